#!/usr/bin/env python3
"""Prints the code and the stack that drawing a compressed picture takes on a Cortex-M3, in QEMU,
and the stack for a plain sprite with transparency.

It fails if a program can panic: the handler calls a function that does not exist.
"""
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / ".ci"))
from thumb import OUTPUT, ROOT, build_programs, cargo, sections

CRATE = OUTPUT / "compressed"
WIDTH = 256
# It lies among the constants, with the picture.
STEP_TABLE_BYTES = 64
CELL_BYTES = {"mono": 1, "gray4": 1, "indexed": 1, "gray8": 2, "rgb565": 2, "rgb888": 4, "rgba8888": 4}
DEPENDENCIES = f"""cortex-m-rt = "0.7"
cortex-m-semihosting = "0.6"
embedded-graphics-core = "0.4"
pixel-dsl = {{ path = "{ROOT}", features = ["compress", "embedded-graphics"] }}
tinyqoi = "0.2"
"""
# Values pass through black_box, so the code serves any picture of its type, clipped in any way.
PROGRAM = """#![no_std]
#![no_main]
#![allow(unused)]
use core::{convert::Infallible, hint::black_box, marker::PhantomData};
use cortex_m_semihosting::{debug, syscall};
use embedded_graphics_core::{image::ImageDrawable, pixelcolor::*, prelude::*, primitives::Rectangle};
struct Panel<C>(PhantomData<C>);
impl<C> OriginDimensions for Panel<C> {
    fn size(&self) -> Size { black_box(Size::new(320, 240)) }
}
impl<C: PixelColor> DrawTarget for Panel<C> {
    type Color = C;
    type Error = Infallible;
    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, _: I) -> Result<(), Infallible> { Ok(()) }
    fn fill_contiguous<I: IntoIterator<Item = C>>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible> {
        black_box(area);
        for color in colors { black_box(color); }
        Ok(())
    }
}
#[inline(never)]
fn draw(image: &impl ImageDrawable) {
    let area = Rectangle::new(Point::zero(), Size::new(320, 240));
    let Ok(()) = black_box(image).draw_sub_image(&mut Panel(PhantomData), black_box(&area));
}
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" { safe fn there_is_panic_code() -> !; }
    there_is_panic_code()
}
#[cortex_m_rt::entry]
fn main() -> ! {
    // Paints the free stack, draws, and finds the deepest word that changed.
    let top: *mut u32;
    unsafe { core::arch::asm!("mov {}, sp", out(reg) top) };
    for depth in 1..2048 { unsafe { top.sub(depth).write_volatile(0xdead_beef) } }
    %s
    let used = (1..2048).rev().find(|&depth| unsafe { top.sub(depth).read_volatile() } != 0xdead_beef);
    let used = used.unwrap_or(0) * 4;
    let digits = [used / 1000, used / 100, used / 10, used].map(|it| b'0' + (it %% 10) as u8);
    unsafe {
        let console = syscall!(OPEN, b":tt\\0".as_ptr(), 4, 3);
        syscall!(WRITE, console, digits.as_ptr(), 4);
    }
    loop { debug::exit(debug::EXIT_SUCCESS) }
}
"""


def body(format, stream):
    call = f'pixel_dsl::include_pix!("{ROOT}/examples/art/splash.pix", sprite = "splash", scale = 2, format = {format}, compress = {stream})'
    converted = ".converted::<Rgb565>()" if format in ("rgba8888", "indexed") else ""
    return f"draw(&const {{ {call}{converted} }});"


STREAMS = ("fast", "small")
programs = {f"{it}_{stream}": PROGRAM % body(it, stream) for it in CELL_BYTES for stream in STREAMS} | {"nothing": PROGRAM % ""}
CUT_OUTS = {
    "rgb565": "", "mono": "", "rgba8888": ".converted::<Rgb565>()", "indexed": ".converted::<Rgb565>()",
    "planes": ".with_colors(&[Rgb565::RED; 8])", "alpha4": ".tinted(Rgb565::RED)",
}
for format, way in CUT_OUTS.items():
    call = f'pixel_dsl::include_pix!("{ROOT}/examples/art/slime.pix", scale = 8, format = {format}, allow = silhouette)'
    programs[f"{format}_plain"] = PROGRAM % f"draw(&const {{ {call}{way} }});"
# The peer may panic, so its program gets a handler that exists.
peer = 'if let Ok(qoi) = tinyqoi::Qoi::new(black_box(&[0; 32])) { let Ok(()) = black_box(&qoi).draw(&mut Panel(PhantomData)); }'
programs["peer"] = (PROGRAM % peer).replace("    there_is_panic_code()\n", "    loop {}\n")
build_programs(CRATE, DEPENDENCIES, programs)


def cost(format, stream):
    name = f"{format}_{stream}"
    code = len(sections(name)[".text"]) - len(sections("nothing")[".text"])
    if name == "rgb565_fast":
        code += STEP_TABLE_BYTES
    return f"{code:,} | {int(cargo(CRATE, 'run', '--bin', name)) - WIDTH * CELL_BYTES[format]:,}"


print("| Format | Row, a pixel | `fast`, code | Stack | `small`, code | Stack |\n|---" + "|--:" * 5 + "|")
for format, cell in CELL_BYTES.items():
    print(f"| `{format}` | {cell} | " + " | ".join(cost(format, stream) for stream in STREAMS) + " |")
print(f"tinyqoi's code, drawing RGB888 with no clipping: {len(sections('peer')['.text']) - len(sections('nothing')['.text']):,}")
print("Stack for a plain sprite with transparency:", *(f"{it} {int(cargo(CRATE, 'run', '--bin', f'{it}_plain'))}" for it in CUT_OUTS))
