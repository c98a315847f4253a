/* QEMU's mps2-an386, which loads .data in place and starts with cleared RAM. */
SECTIONS {
  . = 0;
  .text : { LONG(0x20100000) KEEP(*(.reset_vector)) *(.text*) }
  .rodata : { *(.rodata*) *(.ARM.exidx*) }
  . = 0x20000000;
  .data : { *(.data*) }
  .bss : { *(.bss*) }
}
