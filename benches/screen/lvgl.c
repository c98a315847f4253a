/* The screen of screen.rs.in in LVGL, with the same lines of output. lvgl.py writes the art and the fonts. */
#include "lvgl.h"

enum { SIDE = 240, STRIP_ROWS = 16, BANDS = SIDE / STRIP_ROWS, PAINTED_WORDS = 2048 };
enum { SYS_OPEN = 1, SYS_WRITE = 5, SYS_EXIT = 0x18, FOR_WRITING = 4 };

extern const lv_image_dsc_t background, bands[BANDS], sun, rain, spinner, logo, button;

/* The board's first timer, which QEMU counts down once in 40 instructions. */
static volatile uint32_t *const timer = (volatile uint32_t *)0x40000000;
static _Alignas(4) uint8_t strip[SIDE * STRIP_ROWS * 2];
/* While this is open, the strips are written to it. */
static uintptr_t frame_file;

/* The arguments and the result are in the registers of any call. */
__attribute__((naked, noipa)) static uintptr_t semihost(__attribute__((unused)) uintptr_t operation,
                                                        __attribute__((unused)) const void *block) {
  __asm__("bkpt 0xab\n bx lr");
}

static uintptr_t open_file(const char *name) {
  return semihost(SYS_OPEN, (uintptr_t[]){(uintptr_t)name, FOR_WRITING, lv_strlen(name)});
}

static void write_to(uintptr_t file, const void *bytes, size_t length) {
  semihost(SYS_WRITE, (uintptr_t[]){file, (uintptr_t)bytes, length});
}

static void print(const char *name, uint32_t instructions, uint32_t bytes) {
  char numbers[] = "\t00000000\t00000000\n";
  for (int at = 0; at < 8; at++) {
    numbers[8 - at] = "0123456789abcdef"[instructions >> 4 * at & 15];
    numbers[17 - at] = "0123456789abcdef"[bytes >> 4 * at & 15];
  }
  write_to(open_file(":tt"), name, lv_strlen(name));
  write_to(open_file(":tt"), numbers, sizeof numbers - 1);
}

static void flush(lv_display_t *display, const lv_area_t *area, uint8_t *pixels) {
  if (frame_file) write_to(frame_file, pixels, lv_area_get_size(area) * 2);
  lv_display_flush_ready(display);
}

/* The bytes are those of the stack, and the most of the heap so far. */
static void measure(const char *name, lv_area_t area) {
  lv_refr_now(NULL);
  volatile uint32_t *top;
  __asm__ volatile("mov %0, sp" : "=r"(top));
  for (int depth = 1; depth < PAINTED_WORDS; depth++) top[-depth] = 0xdeadbeef;
  timer[2] = timer[1] = UINT32_MAX;
  timer[0] = 1;
  lv_obj_invalidate_area(lv_screen_active(), &area);
  lv_refr_now(NULL);
  uint32_t ticks = UINT32_MAX - timer[1];
  int depth = PAINTED_WORDS - 1;
  while (top[-depth] == 0xdeadbeef) depth--;
  lv_mem_monitor_t heap;
  lv_mem_monitor(&heap);
  print(name, 40 * ticks, 4 * (uint32_t)depth + heap.max_used);
}

static lv_obj_t *image(const lv_image_dsc_t *source, int x, int y) {
  lv_obj_t *object = lv_image_create(lv_screen_active());
  lv_image_set_src(object, source);
  lv_obj_set_pos(object, x, y);
  return object;
}

static void icon(const lv_image_dsc_t *source, uint32_t color, int x, int y) {
  lv_obj_set_style_image_recolor(image(source, x, y), lv_color_hex(color), 0);
}

/* LVGL's line starts at the top of the ink, so text is placed by its baseline. */
static void label(const lv_font_t *font, const char *text, int x, int baseline) {
  lv_obj_t *object = lv_label_create(lv_screen_active());
  lv_obj_set_style_text_font(object, font, 0);
  lv_obj_set_style_text_color(object, lv_color_white(), 0);
  lv_label_set_text_static(object, text);
  lv_obj_set_pos(object, x, baseline - font->line_height + font->base_line);
}

static void reset(void) {
  const lv_area_t all = {0, 0, SIDE - 1, SIDE - 1};
  lv_init();
  lv_display_t *display = lv_display_create(SIDE, SIDE);
  lv_display_set_color_format(display, LV_COLOR_FORMAT_RGB565_SWAPPED);
  lv_display_set_buffers(display, strip, NULL, sizeof strip, LV_DISPLAY_RENDER_MODE_PARTIAL);
  lv_display_set_flush_cb(display, flush);

  /* Layers that hold nothing would still be visited for each strip. */
  lv_obj_add_flag(lv_layer_bottom(), LV_OBJ_FLAG_HIDDEN);
  lv_obj_add_flag(lv_layer_top(), LV_OBJ_FLAG_HIDDEN);
  lv_obj_add_flag(lv_layer_sys(), LV_OBJ_FLAG_HIDDEN);
  lv_obj_remove_flag(lv_screen_active(), LV_OBJ_FLAG_SCROLLABLE);

  lv_obj_set_style_bg_image_src(lv_screen_active(), &background, 0);
  measure("background", all);
  icon(&sun, 0xffff00, 10, 8);
  icon(&rain, 0xffffff, 50, 8);
  icon(&spinner, 0xffffff, 190, 140);
  label(&clock_font, "10:48", 18, 108);
  label(&body_font, "21.5°C", 170, 29);
  image(&logo, 16, 126);
  image(&button, 50, 194);
  label(&body_font, "Start run", 80, 218);
  measure("plain", all);
  measure("time", (lv_area_t){18, 60, 18 + 204 - 1, 60 + 52 - 1});

  /* A compressed image is decoded whole into RAM, so each strip has one of its own. */
  lv_obj_set_style_bg_image_src(lv_screen_active(), NULL, 0);
  for (int band = 0; band < BANDS; band++) {
    lv_obj_move_to_index(image(&bands[band], 0, band * STRIP_ROWS), 0);
  }
  measure("compressed", all);

  frame_file = open_file("frame.bin");
  lv_obj_invalidate(lv_screen_active());
  lv_refr_now(NULL);
  semihost(SYS_EXIT, (const void *)0x20026);
}

__attribute__((used, section(".reset_vector"))) static void (*const reset_vector)(void) = reset;
