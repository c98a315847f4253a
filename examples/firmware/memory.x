/* The LM3S6965 evaluation board, which QEMU emulates. It has no external flash, so the end of its own
   stands for that. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 240K
  QSPI  : ORIGIN = 0x0003C000, LENGTH = 16K
  RAM   : ORIGIN = 0x20000000, LENGTH = 64K
}

SECTIONS
{
  .qspi : { *(.qspi) } > QSPI
} INSERT AFTER .rodata;
