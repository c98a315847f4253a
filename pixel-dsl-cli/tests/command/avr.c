/* The manual's example on an ATmega328P. Prints a checksum of the rows and the RAM that was used.
 * config.h includes logo.h and the decoder. */
#include "config.h"
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

extern uint8_t __heap_start;

static void print(uint32_t number) {
  for (int digit = 7; digit >= -1; digit--) {
    uint8_t value = digit < 0 ? 0 : number >> 4 * digit & 15;
    while (!(UCSR0A & 1 << UDRE0)) {}
    UDR0 = digit < 0 ? '\n' : value < 10 ? '0' + value : 'a' + value - 10;
  }
}

__attribute__((noinline)) static uint32_t decode(void) {
  uint32_t sum = 0;
  pixel_dsl_value values[LOGO_WIDTH];
  uint8_t row[(LOGO_WIDTH * LOGO_BITS + 7) / 8];
  pixel_dsl_decoder decoder;
  if (OPEN(&decoder, logo_data, sizeof logo_data, values, LOGO_WIDTH, 0))
    while (pixel_dsl_next_row(&decoder, row, NULL))
      for (size_t at = 0; at < sizeof row; at++) sum = sum * 31 + row[at];
  return sum;
}

int main(void) {
  volatile uint8_t *unused = &__heap_start, *at = unused;
  while ((uintptr_t)at < SP - 8u) *at++ = 0xa5;
  uint32_t sum = decode();
  for (at = unused; *at == 0xa5;) at++;
  UCSR0B = 1 << TXEN0;
  print(sum);
  print(RAMEND + 1 - RAMSTART - (at - unused));
  cli();
  sleep_mode();
}
