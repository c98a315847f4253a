/* Decodes each stream that is named to standard output: from row 0 and then from row 19, each row
 * followed by its mask. Every buffer has its exact size, so that a sanitizer sees any overrun. */
#include "pixel_dsl_decode.h"
#include <stdio.h>
#include <stdlib.h>

static void decode(const uint8_t *stream, size_t length, uint16_t y) {
  size_t room = length < 4 ? 1 : (size_t)(stream[2] | stream[3] << 8);
  pixel_dsl_value *values = (pixel_dsl_value *)malloc(room * sizeof *values);
  pixel_dsl_decoder d;
  if (pixel_dsl_open_fast(&d, stream, length, values, room, y) ||
      pixel_dsl_open_small(&d, stream, length, values, room, y)) {
    size_t stride = ((size_t)d.width * d.bits + 7) / 8, mask_stride = (d.width + 7u) / 8;
    uint8_t *data = (uint8_t *)malloc(stride), *mask = (uint8_t *)malloc(mask_stride);
    while (pixel_dsl_next_row(&d, data, mask)) {
      fwrite(data, 1, stride, stdout);
      fwrite(mask, 1, mask_stride, stdout);
    }
    free(data);
    free(mask);
  }
  free(values);
}

int main(int count, char **names) {
  for (int at = 1; at < count; at++) {
    FILE *file = fopen(names[at], "rb");
    if (!file || fseek(file, 0, SEEK_END)) return 1;
    size_t length = (size_t)ftell(file);
    uint8_t *stream = (uint8_t *)malloc(length);
    rewind(file);
    if (fread(stream, 1, length, file) != length) return 1;
    fclose(file);
    decode(stream, length, 0);
    decode(stream, length, 19);
    free(stream);
  }
  return 0;
}
