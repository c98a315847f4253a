/* Decodes the streams of `pixel-dsl build --compress`, row by row, with no allocation.
 * Made by `pixel-dsl decoder`. C99 or C++; MIT OR Apache-2.0.
 *
 *   pixel_dsl_value values[LOGO_WIDTH];
 *   uint8_t row[(LOGO_WIDTH * LOGO_BITS + 7) / 8];
 *   pixel_dsl_decoder decoder;
 *   if (pixel_dsl_open_fast(&decoder, logo_data, sizeof logo_data, values, LOGO_WIDTH, 0))
 *     while (pixel_dsl_next_row(&decoder, row, NULL)) send(row, sizeof row);
 *
 * A program holds only the code of the streams that it opens. Damaged bytes give a wrong picture,
 * and never a read or a write out of bounds. Define these before including it, if need be:
 *
 *   PIXEL_DSL_VALUE      uint8_t or uint16_t saves RAM. It must hold a pixel's bits, and one more
 *                        for a picture of eight bits that has a mask.
 *   PIXEL_DSL_FAST_ONLY  Leaves out `small`, whose tables are most of a decoder's RAM.
 *   PIXEL_DSL_READ       Gives the byte at an address. It is pgm_read_byte if a header that was made
 *                        with --progmem is included before this one, and otherwise a plain read.
 */
#ifndef PIXEL_DSL_DECODE_INCLUDED
#define PIXEL_DSL_DECODE_INCLUDED

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifndef PIXEL_DSL_VALUE
#define PIXEL_DSL_VALUE uint32_t
#endif
#ifndef PIXEL_DSL_READ
#if defined(PXD_STREAM_IN_PROGMEM) && defined(PXD_STREAM_IN_RAM)
#error "one decoder cannot read both RAM and program memory: make every compressed header with --progmem"
#elif defined(PXD_STREAM_IN_PROGMEM)
#define PIXEL_DSL_READ(address) pgm_read_byte(address)
#define PXD_READS_PROGMEM
#else
#define PIXEL_DSL_READ(address) (*(address))
#define PXD_READS_RAM
#endif
#endif

typedef PIXEL_DSL_VALUE pixel_dsl_value;

typedef struct pixel_dsl_decoder {
  /* The picture, and the row that comes next. The other fields are private. */
  uint16_t width, height, y;
  uint8_t bits, is_masked;

  uint8_t variant, is_stored, filler, held, seed_count;
  uint16_t repeats, seen;
  uint32_t clear, word, range, code;
  const uint8_t *at, *end, *stream_end, *seeds;
  void (*advance)(struct pixel_dsl_decoder *);
  pixel_dsl_value *row;
  union {
    pixel_dsl_value values[64];
#ifndef PIXEL_DSL_FAST_ONLY
    /* The narrower its values are, the more of them `small` lists. */
    uint16_t halves[96];
    uint8_t bytes[256];
#endif
  } recent;
#ifndef PIXEL_DSL_FAST_ONLY
  uint16_t contexts[248];
#endif
} pixel_dsl_decoder;

/* Names that start with pxd_ are private. */

static inline uint32_t pxd_byte(pixel_dsl_decoder *d) {
  return d->at < d->end ? PIXEL_DSL_READ(d->at++) : d->filler;
}

static inline uint32_t pxd_little(pixel_dsl_decoder *d, unsigned bytes) {
  uint32_t number = 0;
  for (unsigned at = 0; at < bytes; at++) number |= pxd_byte(d) << 8 * at;
  return number;
}

static inline uint32_t pxd_reversed(uint32_t byte) {
  uint32_t reversed = 0;
  for (unsigned at = 0; at < 8; at++) reversed = reversed << 1 | (byte >> at & 1);
  return reversed;
}

/* The next bits, high ones first. Setting `held` to 0 goes on to a whole byte. */
static inline uint32_t pxd_bits(pixel_dsl_decoder *d, unsigned count) {
  for (; d->held < count; d->held += 8) d->word = d->word << 8 | pxd_byte(d);
  d->held -= count;
  return d->word >> d->held & UINT32_MAX >> (32 - count);
}

static inline int pxd_open(pixel_dsl_decoder *d, const uint8_t *stream, size_t length,
                           pixel_dsl_value *values, size_t room, unsigned version) {
  memset(d, 0, sizeof *d);
  d->at = stream;
  d->end = d->stream_end = stream + length;
  uint32_t first = pxd_byte(d), layout = pxd_byte(d), bits = layout & 63;
  uint32_t width = pxd_little(d, 2), height = pxd_little(d, 2);
  int is_depth = bits == 24 || (bits > 0 && (bits & (bits - 1)) == 0);
  /* Up to eight bits, a transparent pixel has the value after the highest. */
  uint32_t value_bits = bits + (bits <= 8 && first >> 1 & 1);
  if (first >> 4 != version || !is_depth || value_bits > 8 * sizeof *values) return 0;
  if (width == 0 || width > room) return 0;
  d->width = (uint16_t)width;
  d->height = (uint16_t)height;
  d->bits = (uint8_t)bits;
  d->variant = (uint8_t)(layout >> 6);
  d->is_stored = first & 1;
  d->is_masked = first >> 1 & 1;
  d->clear = d->is_masked ? pxd_little(d, 4) : 0;
  d->row = values;
  memset(values, 0, width * sizeof *values);
  return 1;
}

static inline void pxd_advance(pixel_dsl_decoder *d) {
  d->advance(d);
  d->y++;
}

/* The stream `fast`. */

static inline pixel_dsl_value pxd_remember(pixel_dsl_decoder *d, uint32_t value) {
  return d->recent.values[(uint32_t)(value * UINT32_C(0x9c2deb13)) >> 26] = (pixel_dsl_value)value;
}

static inline pixel_dsl_value pxd_literal(pixel_dsl_decoder *d) {
  return pxd_remember(d, pxd_bits(d, d->bits + (d->bits <= 8 && d->is_masked)));
}

static inline void pxd_next_band(pixel_dsl_decoder *d) {
  d->at = d->end;
  d->end = d->stream_end;
  uint32_t length = pxd_little(d, 3);
  if (length < (size_t)(d->end - d->at)) d->end = d->at + length;
}

/* Remembers the seeds, and leaves the place after them. */
static inline void pxd_read_seeds(pixel_dsl_decoder *d) {
  d->at = d->seeds;
  d->end = d->stream_end;
  d->held = 0;
  for (unsigned seed = 0; seed < d->seed_count; seed++) pxd_literal(d);
}

static inline uint32_t pxd_step(pixel_dsl_decoder *d, uint32_t op, uint32_t left, uint32_t up) {
  if (d->bits == 16) {
    uint32_t fields = op < 0x80 ? op : op << 8 | pxd_byte(d), middle = op < 0x80 ? 4 : 64;
    uint32_t green = fields >> 2 & (2 * middle - 1), red = fields / (8 * middle) & 3;
    uint32_t half = green / 2 - middle / 2 - 2;
    return (left + ((red + half) << 11) + ((green - middle) << 5) + (fields & 3) + half) & 0xffff;
  }
  uint32_t base = d->y % 16 ? (left & up) + ((left ^ up) >> 1 & UINT32_C(0x7f7f7f7f)) : left;
  uint32_t green = (op >> 4) - 2, high = (op >> 2 & 3) - 2, low = (op & 3) - 2;
  if (op >= 0x40) {
    uint32_t others = pxd_byte(d);
    green = (op & 63) - 32, high = (others >> 4) - 8, low = (others & 15) - 8;
  }
  uint32_t step = ((high + green) << 16) + (green << 8) + low + green;
  return d->bits == 32 ? base + (step << 8) : (base + step) & UINT32_C(0xffffff);
}

static inline void pxd_fast_row(pixel_dsl_decoder *d) {
  pixel_dsl_value *cell = d->row, *row_end = cell + d->width;
  if (d->y % 16 == 0) {
    const uint8_t *band = d->end;
    pxd_read_seeds(d);
    d->end = band;
    pxd_next_band(d);
    for (size_t x = 0; x < d->width; x++) cell[x] = (pixel_dsl_value)d->clear;
    d->repeats = 0;
  }
  if (d->repeats > 0) {
    d->repeats--;
    return;
  }
  pixel_dsl_value left = *cell;
  while (cell < row_end) {
    uint32_t op = pxd_byte(d), count = 1;
    if (op < 0x80 && d->bits <= 8) {
      left = op & 15, count = op / 16 + 1;
    } else if (op < 0x80 || (op >= 0xf8 && d->bits == 16)) {
      left = pxd_remember(d, pxd_step(d, op, left, *cell));
    } else if (op < 0xc0) {
      left = d->recent.values[op & 63];
    } else if (op < 0xf0) {
      count = op & 15 ? op & 15 : 16 + pxd_byte(d);
    } else {
      d->repeats = op & 7;
      return;
    }
    if (count > (size_t)(row_end - cell)) return;
    d->held = 0;
    if (op >> 4 == 0xc) {
      cell += count;
      left = cell[-1];
    } else if (op >> 4 == 0xe) {
      while (count--) *cell++ = left = pxd_literal(d);
    } else {
      while (count--) *cell++ = left;
    }
  }
}

/* Opens a stream that was made with --compress=fast, so that row `y` comes next. `values` has
 * `room` entries, and is in use until the last row. Gives 0 if the stream is of another kind, or
 * if its rows or its values do not fit. */
static inline int pixel_dsl_open_fast(pixel_dsl_decoder *d, const uint8_t *stream, size_t length,
                                      pixel_dsl_value *values, size_t room, uint16_t y) {
  if (!pxd_open(d, stream, length, values, room, 2)) return 0;
  d->advance = pxd_fast_row;
  d->seed_count = (uint8_t)pxd_byte(d);
  d->seeds = d->at;
  d->filler = 0xf7;
  pxd_read_seeds(d);
  d->end = d->at;
  if (y >= d->height) d->y = d->height;
  for (; y < d->height && y - d->y >= 16; d->y += 16) pxd_next_band(d);
  while (d->y < y && d->y < d->height) pxd_advance(d);
  return 1;
}

#ifndef PIXEL_DSL_FAST_ONLY

/* The stream `small`. A context is 12 bits of chance, and then 4 of age. */

static inline int pxd_decide_with(pixel_dsl_decoder *d, uint16_t *context) {
  for (; d->range < UINT32_C(1) << 24; d->range <<= 8) d->code = d->code << 8 | pxd_byte(d);
  unsigned chance = *context >> 4, age = *context & 15;
  unsigned pace = 1u + (age >= 1) + (age >= 3) + (age >= 7) + (age >= 15);
  uint32_t bound = (d->range >> 12) * chance;
  int is_yes = d->code < bound;
  if (is_yes) {
    d->range = bound;
    chance += (4096 - chance) >> pace;
  } else {
    d->range -= bound;
    d->code -= bound;
    chance -= chance >> pace;
  }
  *context = (uint16_t)(chance << 4 | (age + (age < 15)));
  return is_yes;
}

static inline int pxd_decide(pixel_dsl_decoder *d, unsigned context) {
  return pxd_decide_with(d, &d->contexts[context]);
}

static inline unsigned pxd_number(pixel_dsl_decoder *d, unsigned set) {
  unsigned digits = 0, number = 1;
  while (digits < 15 && pxd_decide(d, set + (digits < 7 ? digits : 7))) digits++;
  for (unsigned digit = 0; digit < digits; digit++) {
    uint16_t even = 0x8000, *first = &d->contexts[set + 7 + (digits < 4 ? digits : 4)];
    number = number << 1 | (unsigned)pxd_decide_with(d, digit ? &even : first);
  }
  return number - 1;
}

static inline int pxd_has_channels(const pixel_dsl_decoder *d) {
  return d->variant != 2 && d->bits >= 4;
}

static inline unsigned pxd_class(int32_t size) {
  return size > 6 ? 24 : size > 1 ? 12 : 0;
}

static inline uint32_t pxd_predicted(pixel_dsl_decoder *d, uint32_t left, uint32_t up,
                                     uint32_t up_left) {
  unsigned channels = d->bits <= 8 ? 1 : d->bits == 32 ? 4 : 3;
  uint32_t value = 0;
  int32_t green = 0, last = 0;
  for (unsigned channel = 0; channel < channels; channel++) {
    unsigned shift = 0, width = d->bits + 1u, set = 200 + pxd_class(last);
    if (d->bits == 16) {
      shift = channel == 0 ? 5 : channel == 1 ? 11 : 0, width = channel == 0 ? 6 : 5;
    } else if (d->bits > 16) {
      shift = d->bits - 8u * (channel < 2 ? 2 - channel : channel + 1), width = 8;
    }
    uint32_t top = (UINT32_C(1) << width) - 1;
    int32_t l = (int32_t)(left >> shift & top), u = (int32_t)(up >> shift & top);
    int32_t c = (int32_t)(up_left >> shift & top), least = l < u ? l : u, most = l + u - least;
    int32_t guess = c > most ? least : c < least ? most : l + u - c;
    if (channel == 0) {
      set = 164 + pxd_class(((l > c ? l - c : c - l) + (u > c ? u - c : c - u)) / 2);
    } else if (channel == 3) {
      set = 236;
    } else {
      guess += d->bits == 16 ? green / 2 : green;
    }
    last = (int32_t)pxd_number(d, set);
    int32_t difference = last & 1 ? -(last + 1) / 2 : last / 2;
    if (channel == 0) green = difference;
    value |= ((uint32_t)(guess + difference) & top) << shift;
  }
  return value;
}

/* An entry of the list of recent values, whose last place is `last`. */
static inline pixel_dsl_value pxd_listed(const pixel_dsl_decoder *d, unsigned last, unsigned place) {
  if (last == 255) return d->recent.bytes[place];
  return last == 95 ? (pixel_dsl_value)d->recent.halves[place] : d->recent.values[place];
}

/* Puts a value first in that list, and moves down those that were before `place`. */
static inline void pxd_list_first(pixel_dsl_decoder *d, unsigned last, unsigned place,
                                  pixel_dsl_value value) {
  size_t size = last == 255 ? 1 : last == 95 ? 2 : sizeof value;
  memmove((uint8_t *)&d->recent + size, &d->recent, place * size);
  if (last == 255) d->recent.bytes[0] = (uint8_t)value;
  else if (last == 95) d->recent.halves[0] = (uint16_t)value;
  else d->recent.values[0] = value;
}

/* A value that is not the left one. */
static inline pixel_dsl_value pxd_other(pixel_dsl_decoder *d, unsigned shape, pixel_dsl_value left,
                                        pixel_dsl_value up, pixel_dsl_value up_left,
                                        pixel_dsl_value up_right) {
  if (up != left && pxd_decide(d, 96 + shape)) return up;
  if (up_right != left && up_right != up && pxd_decide(d, 128 + shape % 4 + shape / 8 * 4))
    return up_right;
  unsigned last = !pxd_has_channels(d) || d->bits == 4 ? 255 : d->bits <= 16 ? 95 : 47, place = 0;
  pixel_dsl_value value;
  if (pxd_decide(d, 144 + shape % 8)) {
    for (unsigned rank = pxd_number(d, 152);; place++) {
      value = pxd_listed(d, last, place);
      if (place == last || (value != left && value != up && value != up_right && !rank--)) break;
    }
  } else if (pxd_has_channels(d)) {
    value = (pixel_dsl_value)pxd_predicted(d, left, up, up_left), place = last;
  } else {
    place = (d->seen++ + pxd_number(d, 164)) & 255, value = d->recent.bytes[place];
  }
  pxd_list_first(d, last, place, value);
  return value;
}

/* Before `x` the row holds new values, and from `x` on those of the row above. */
static inline void pxd_coded_row(pixel_dsl_decoder *d) {
  pixel_dsl_value *row = d->row, left = row[0], up_left = row[0];
  size_t width = d->width, flat_end = 0;
  int is_two_valued = d->bits == 1 && !d->is_masked;
  for (size_t x = 0; x < width;) {
    pixel_dsl_value up = row[x], up_right = width - x > 1 ? row[x + 1] : up;
    unsigned shape = (left != up_left) + 2u * (up != up_left) + 4u * (up != up_right) +
                     8u * (left != (x > 1 ? row[x - 2] : up)) +
                     16u * (up_right != (width - x > 2 ? row[x + 2] : up));
    int is_left = 0;
    if (shape == 0) {
      if (flat_end < x) flat_end = x;
      while (flat_end < width && row[flat_end] == up) flat_end++;
      size_t span = flat_end == width ? width - x : flat_end - x - 2;
      unsigned size = 0;
      while (size < 7 && span >> (size + 1)) size++;
      if (pxd_decide(d, 24 + size)) {
        x += span;
        continue;
      }
      size_t run = pxd_number(d, 12);
      x += run < span ? run : span - 1;
    } else {
      unsigned far_left = left != (x > 3 ? row[x - 4] : up);
      unsigned more = is_two_valued ? (left & 1) + 2 * far_left : left != up;
      is_left = pxd_decide(d, 32 + shape + 32 * more);
    }
    if (!is_left) left = is_two_valued ? left ^ 1 : pxd_other(d, shape, left, up, up_left, up_right);
    up_left = up;
    row[x++] = left;
  }
  d->repeats = (uint16_t)pxd_number(d, 0);
}

static inline void pxd_stored_row(pixel_dsl_decoder *d) {
  int is_xbm = d->variant == 1 && d->bits == 1, is_little = d->variant == 1 && d->bits == 16;
  d->held = 0;
  for (size_t x = 0; x < d->width; x++) {
    if (is_xbm && x % 8 == 0) d->word = pxd_reversed(pxd_byte(d)), d->held = 8;
    d->row[x] = (pixel_dsl_value)(is_little ? pxd_little(d, 2) : pxd_bits(d, d->bits));
  }
  d->held = 0;
  for (size_t x = 0; d->is_masked && d->bits <= 8 && x < d->width; x++)
    if (!pxd_bits(d, 1)) d->row[x] = (pixel_dsl_value)d->clear;
}

static inline void pxd_small_row(pixel_dsl_decoder *d) {
  if (d->repeats > 0) {
    d->repeats--;
  } else if (d->is_stored) {
    pxd_stored_row(d);
  } else {
    pxd_coded_row(d);
  }
}

/* Like pixel_dsl_open_fast, for --compress=small, which must decode all the rows above `y`. */
static inline int pixel_dsl_open_small(pixel_dsl_decoder *d, const uint8_t *stream, size_t length,
                                       pixel_dsl_value *values, size_t room, uint16_t y) {
  if (!pxd_open(d, stream, length, values, room, 1)) return 0;
  d->advance = pxd_small_row;
  d->range = d->seen = 1;
  for (unsigned at = 0; at < 248; at++) d->contexts[at] = 0x8000;
  for (unsigned at = 0; at < 256 && !pxd_has_channels(d); at++) d->recent.bytes[at] = (uint8_t)at;
  while (d->y < y && d->y < d->height) pxd_advance(d);
  return 1;
}

#endif

/* Writes the next row as the plain format has it: (width * bits + 7) / 8 bytes of `data`, and
 * (width + 7) / 8 of `mask` unless that is NULL. Gives 0 once no row is left. */
static inline int pixel_dsl_next_row(pixel_dsl_decoder *d, uint8_t *data, uint8_t *mask) {
  if (d->y >= d->height) return 0;
  pxd_advance(d);
  int is_xbm = d->variant == 1 && d->bits == 1, is_little = d->variant == 1 && d->bits == 16;
  unsigned held = 0;
  for (size_t x = 0; x < d->width; x++) {
    int is_clear = d->is_masked && d->row[x] == d->clear;
    uint32_t value = is_clear ? 0 : d->row[x];
    if (mask) mask[x / 8] = (uint8_t)((x % 8 ? mask[x / 8] : 0) | !is_clear << (7 - x % 8));
    if (d->bits < 8) {
      *data = (uint8_t)((held ? *data : 0) | value << (is_xbm ? held : 8 - d->bits - held));
      held = (held + d->bits) % 8;
      data += held == 0;
      continue;
    }
    for (unsigned at = 0; at < d->bits; at += 8)
      *data++ = (uint8_t)(value >> (is_little ? at : d->bits - 8 - at));
  }
  return 1;
}

#endif
