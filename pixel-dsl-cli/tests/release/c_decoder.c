/* Uses each public name of the decoder, on the stream on standard input. Writes its plain bytes, or
 * with the argument `mask` its mask. Exits with 2 if the stream does not open. */
#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#ifdef CONFIGURED
/* The bytes are stored inverted, so that a read that avoids the macro goes wrong. */
#define PIXEL_DSL_READ(address) ((uint8_t)(*(address) ^ 0xff))
#define PIXEL_DSL_VALUE uint16_t
enum { STORED = 0xff, VALUE_BYTES = 2 };
#elif defined(SMALLEST)
#define PIXEL_DSL_VALUE uint8_t
#define PIXEL_DSL_FAST_ONLY
enum { STORED = 0, VALUE_BYTES = 1 };
#elif defined(IN_PROGMEM)
/* A header made with --progmem has the decoder read through pgm_read_byte, here inverted too. */
#define pgm_read_byte(address) ((uint8_t)(*(address) ^ 0xff))
#include "in_progmem.h"
enum { STORED = 0xff, VALUE_BYTES = 4 };
#else
enum { STORED = 0, VALUE_BYTES = 4 };
#endif

#include "pixel_dsl_decode.h"
/* Again, as its guard allows. */
#include "pixel_dsl_decode.h"

typedef int opener(struct pixel_dsl_decoder *, const uint8_t *, size_t, pixel_dsl_value *, size_t,
                   uint16_t);
static opener *const open_fast = pixel_dsl_open_fast;
#ifdef PIXEL_DSL_FAST_ONLY
static opener *const open_small = NULL;
#else
static opener *const open_small = pixel_dsl_open_small;
#endif
static int (*const next_row)(pixel_dsl_decoder *, uint8_t *, uint8_t *) = pixel_dsl_next_row;

static uint8_t stream[4096], data[64][512], mask[64][16], row[512];
static pixel_dsl_value values[128];

int main(int count, char **words) {
  size_t length = fread(stream, 1, sizeof stream, stdin);
  int is_fast = stream[0] >> 4 == 2, is_masked = stream[0] >> 1 & 1;
  uint16_t width = stream[2], height = stream[4];
  uint8_t bits = stream[1] & 63;
  size_t stride = (width * bits + 7u) / 8;
  opener *own = is_fast ? open_fast : open_small, *other = is_fast ? open_small : open_fast;
  for (size_t at = 0; at < length; at++) stream[at] ^= STORED;

  pixel_dsl_decoder d;
  assert(sizeof(pixel_dsl_value) == VALUE_BYTES);
  assert(!other || !other(&d, stream, length, values, width, 0));
  assert(!own(&d, stream, length, values, width - 1u, 0));
  if (!own(&d, stream, length, values, width, 0)) return 2;

  const uint16_t *sides[] = {&d.width, &d.height, &d.y};
  const uint8_t *kinds[] = {&d.bits, &d.is_masked};
  assert(*sides[0] == width && *sides[1] == height && *kinds[0] == bits && !*kinds[1] == !is_masked);
  for (uint16_t y = 0; y < height; y++) {
    assert(*sides[2] == y && next_row(&d, data[y], mask[y]));
    if (count > 1 && !strcmp(words[1], "mask")) fwrite(mask[y], 1, (width + 7u) / 8, stdout);
    else fwrite(data[y], 1, stride, stdout);
  }
  assert(d.y == height && !next_row(&d, row, NULL));

  assert(own(&d, stream, length, values, width, height - 1) && d.y == height - 1);
  assert(next_row(&d, row, NULL) && !memcmp(row, data[height - 1], stride));
  return 0;
}
