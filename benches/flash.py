#!/usr/bin/env python3
"""Prints the flash that a sprite and its drawing code take on a Cortex-M3, beside tinybmp."""
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / ".ci"))
from thumb import OUTPUT, ROOT, build_programs, sections

CRATE = OUTPUT / "flash"
DEPENDENCIES = f"""cortex-m-rt = "0.7"
embedded-graphics = "0.8"
pixel-dsl = {{ path = "{ROOT}", features = ["embedded-graphics"] }}
tinybmp = "0.7"
"""
# Values pass through black_box, so the code serves any sprite at any place.
PROGRAM = """#![no_std]
#![no_main]
#![allow(unused)]
use core::{convert::Infallible, hint::black_box, marker::PhantomData};
use embedded_graphics::{image::Image, pixelcolor::*, prelude::*, primitives::Rectangle};
#[path = "%s/benches/device/src/bmp.rs"]
mod bmp;
struct Panel<C>(PhantomData<C>);
impl<C> OriginDimensions for Panel<C> {
    fn size(&self) -> Size { Size::new(128, 64) }
}
impl<C: PixelColor> DrawTarget for Panel<C> {
    type Color = C;
    type Error = Infallible;
    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for pixel in pixels { black_box(pixel); }
        Ok(())
    }
    fn fill_contiguous<I: IntoIterator<Item = C>>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible> {
        black_box(area);
        for color in colors { black_box(color); }
        Ok(())
    }
}
fn draw(image: &impl ImageDrawable) {
    let Ok(()) = Image::new(black_box(image), black_box(Point::zero())).draw(&mut Panel(PhantomData));
}
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
#[cortex_m_rt::entry]
fn main() -> ! { %s loop {} }
"""
FORMATS = "rgba8888 rgb888 bgra8888 bgr888 rgb565 rgb565_le rgb565a8 gray8 gray4 gray2 mono xbm ssd1306 alpha8 alpha4 alpha2 alpha1 indexed planes gba4 gameboy wasm4"


def body(format, sprite):
    call = f'pixel_dsl::include_pix!("{ROOT}/examples/art/splash.pix", sprite = "{sprite}", format = %s)'
    if format == "tinybmp":
        call %= "indexed, bits = 4"
        return f"""static FILE: [u8; bmp::length(&{call})] = bmp::file(&{call});
            if let Ok(bmp) = tinybmp::Bmp::<Rgb565>::from_slice(black_box(&FILE)) {{ draw(&bmp); }}"""
    converted = ".converted::<Rgb565>()" if format in ("rgba8888", "indexed", "planes") else ""
    if format.startswith("alpha"):
        converted = ".blended(Rgb565::WHITE, Rgb565::BLUE)"
    return f"draw(&const {{ {call % format}{converted} }});"


rows = [*FORMATS.split(), "tinybmp"]
programs = {f"{format}_{sprite}": body(format, sprite) for format in rows for sprite in ("icon", "splash")}
build_programs(CRATE, DEPENDENCIES, {name: PROGRAM % (ROOT, text) for name, text in {**programs, "empty": ""}.items()})


def added(program, section):
    """What the program has over an empty one, without the 28 bytes of the `Sprite` itself."""
    handle = 28 + 4 * ("alpha" in program) if section == ".rodata" and "tinybmp" not in program else 0
    return f"{len(sections(program)[section]) - len(sections('empty')[section]) - handle:,}"


print("| Format | Data, 16x16 | Data, 128x64 | Drawing code |\n|---|---|---|---|")
for format in rows:
    small, large = f"{format}_icon", f"{format}_splash"
    print(f"| `{format}` | {added(small, '.rodata')} | {added(large, '.rodata')} | {added(large, '.text')} |")
