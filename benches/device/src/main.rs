//! Prints a line for each way to draw each picture: its names, then the instructions, the pixels,
//! the bytes of its data and a checksum.

#![no_std]
#![no_main]

mod bmp;
mod screens;

use core::hint::black_box;
use cortex_m as _;
use cortex_m_semihosting::{debug, hprintln};
use embedded_graphics::image::{Image, ImageRaw, ImageRawBE};
use embedded_graphics::pixelcolor::raw::{BigEndian, LittleEndian};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use pixel_dsl::{Sprite, format::Indexed, include_pix};
use screens::{Bus, Driver, Panel, driver};

/// The board's first timer: its control, value and reload registers.
const TIMER: *mut u32 = 0x4000_0000 as _;
/// With `-icount shift=0`, QEMU counts the timer down once in this many instructions.
const INSTRUCTIONS_A_TICK: u32 = 40;

fn timer(register: usize) -> *mut u32 {
    TIMER.wrapping_add(register)
}

/// `work` gives the checksum.
#[inline(never)]
fn count([picture, way]: [&str; 2], size: Size, bytes: usize, work: &mut dyn FnMut() -> u32) {
    // SAFETY: the register exists on this board, and reading it changes nothing.
    let now = || unsafe { timer(1).read_volatile() };
    let start = now();
    let sum = work();
    let instructions = (start - now()) * INSTRUCTIONS_A_TICK;
    hprintln!(
        "{}\t{}\t{}\t{}\t{}\t{}",
        picture,
        way,
        instructions,
        size.width * size.height,
        bytes,
        sum
    );
}

enum Screen {
    Panel,
    Driver,
}

/// Each program has one kind of screen, as firmware has. With two, less would be inlined.
#[inline(always)]
fn measure(
    screen: Screen,
    names: [&str; 2],
    size: Size,
    bytes: usize,
    work: &mut dyn FnMut() -> u32,
) {
    if matches!(screen, Screen::Driver) == cfg!(feature = "mipidsi") {
        count(names, size, bytes, work);
    }
}

fn draw<T>(names: [&str; 2], bytes: usize, picture: &T)
where
    T: ImageDrawable<Color: IntoStorage<Storage: Into<u32>>>,
{
    measure(Screen::Panel, names, picture.size(), bytes, &mut || {
        let mut panel = Panel::new();
        let Ok(()) = Image::new(black_box(picture), Point::zero()).draw(black_box(&mut panel));
        panel.sum
    });
}

/// Its checksum is the number of bytes on the bus.
fn send(names: [&str; 2], size: Size, paint: &dyn Fn(&mut Driver<'_>)) {
    let (bus, mut buffer) = (Bus::default(), [0; 512]);
    let mut display = driver(&bus, &mut buffer);
    bus.sent.set(0);
    measure(Screen::Driver, names, size, 0, &mut || {
        paint(&mut display);
        bus.sent.get()
    });
}

fn drive(names: [&str; 2], picture: &impl ImageDrawable<Color = Rgb565>) {
    send(names, picture.size(), &|display| {
        Image::new(black_box(picture), Point::zero()).draw(display).expect("the bus cannot fail");
    });
}

/// A 32x32 patch near the bottom right corner.
fn patch(names: [&str; 2], picture: &impl ImageDrawable<Color = Rgb565>) {
    let corner = Point::zero() + picture.size() - Point::new(40, 40);
    draw(names, 0, &picture.sub_image(&Rectangle::new(corner, Size::new(32, 32))));
}

macro_rules! opaque {
    ($name:literal, $path:literal, $qoi:literal) => {{
        let plain = include_pix!($path, format = rgb565);
        let raw = ImageRawBE::<Rgb565>::new(plain.data(), plain.width());
        let indexed = include_pix!($path, format = indexed, colors = 256, bits = 8);
        let fast = include_pix!($path, format = rgb565, compress = fast);
        let small = include_pix!($path, format = rgb565, compress = small);
        let file = include_bytes!($qoi);
        let qoi = tinyqoi::Qoi::new(file).expect("a QOI file");

        draw([$name, "ImageRaw"], plain.data().len(), &raw);
        draw([$name, "plain"], plain.data().len(), &plain);
        draw(
            [$name, "indexed"],
            indexed.data().len() + 4 * indexed.table().len(),
            &indexed.converted::<Rgb565>(),
        );
        draw([$name, "fast"], fast.data().len(), &fast);
        draw([$name, "small"], small.data().len(), &small);
        measure(Screen::Panel, [$name, "tinyqoi"], qoi.size(), file.len(), &mut || {
            let mut panel = Panel::<Rgb565>::new();
            let image = Image::new(black_box(&qoi), Point::zero());
            let Ok(()) = image.draw(&mut black_box(&mut panel).color_converted());
            panel.sum
        });
        patch([$name, "plain patch"], &plain);
        patch([$name, "fast patch"], &fast);
        patch([$name, "small patch"], &small);
        measure(Screen::Panel, [$name, "fast rows"], fast.size(), 0, &mut || {
            let (mut rows, mut buffer) = (black_box(&fast).rows_from(0), [0; 4096]);
            while let Ok(bytes @ [_, ..]) = rows.decode_into(&mut buffer) {
                black_box(bytes);
            }
            0
        });
        drive([$name, "ImageRaw"], &raw);
        drive([$name, "plain"], &plain);
        drive([$name, "fast"], &fast);
        send([$name, "tinyqoi"], qoi.size(), &|display| {
            let image = Image::new(black_box(&qoi), Point::zero());
            image.draw(&mut display.color_converted()).expect("the bus cannot fail");
        });
    }};
}

macro_rules! cut_out {
    ($name:literal, $($source:tt)*) => {{
        let whole = include_pix!($($source)*, format = rgb565, background = "#f0f");
        let raw = ImageRawBE::<Rgb565>::new(whole.data(), whole.width());
        let plain = include_pix!($($source)*, format = rgb565);
        let clipped = plain.sub_image(&Rectangle::new(Point::new(1, 0), plain.size()));
        let indexed = include_pix!($($source)*, format = indexed, colors = 16);
        let planes = include_pix!($($source)*, format = planes, colors = 16);
        let tinted = include_pix!($($source)*, format = alpha4, allow = silhouette).tinted(Rgb565::RED);
        let fast = include_pix!($($source)*, format = rgb565, compress = fast);
        draw([$name, "ImageRaw, whole"], 0, &raw);
        draw([$name, "rgb565"], 0, &plain);
        draw([$name, "rgb565, clipped"], 0, &clipped);
        draw([$name, "rgba8888"], 0, &include_pix!($($source)*).converted::<Rgb565>());
        draw([$name, "indexed"], 0, &indexed.converted::<Rgb565>());
        draw([$name, "with_colors"], 0, &indexed.with_colors(black_box(&[Rgb565::RED; 16])));
        draw([$name, "planes"], 0, &planes.with_colors(black_box(&[Rgb565::RED; 16])));
        draw([$name, "tinted"], 0, &tinted);
        draw([$name, "fast"], 0, &fast);
        drive([$name, "ImageRaw, whole"], &raw);
        drive([$name, "rgb565"], &plain);
        drive([$name, "tinted"], &tinted);
        drive([$name, "fast"], &fast);
    }};
}

macro_rules! formats {
    ($($format:ident: $color:ty, $order:ty;)*) => {$({
        let sprite = include_pix!("../../docs/img/dial.png", format = $format, background = "#fff");
        let raw = ImageRaw::<$color, $order>::new(sprite.data(), sprite.width());
        draw([stringify!($format), "plain"], sprite.data().len(), &sprite);
        draw([stringify!($format), "ImageRaw"], sprite.data().len(), &raw);
    })*};
}

fn four_bit_indices() {
    const SPRITE: Sprite<Indexed> = include_pix!(
        "../../examples/art/splash.pix",
        sprite = "splash",
        format = indexed,
        bits = 4
    );
    static FILE: [u8; bmp::length(&SPRITE)] = bmp::file(&SPRITE);
    let peer = tinybmp::Bmp::<Rgb565>::from_slice(&FILE).expect("a BMP file");
    draw(["indexed, 4 bits", "plain"], 0, &SPRITE.converted::<Rgb565>());
    draw(["indexed, 4 bits", "tinybmp"], 0, &peer);
}

macro_rules! icons {
    ($($name:literal: $side:literal, $format:ident;)*) => {$({
        let icon = include_pix!("../../examples/displays/art/icons/rain.svg", width = $side, format = $format);
        let colored = include_pix!("../../examples/displays/art/icons/rain.svg", width = $side, format = rgb565, background = "#fff");
        let raw = ImageRawBE::<Rgb565>::new(colored.data(), $side);
        let (color, background) = black_box((Rgb565::GREEN, Rgb565::BLUE));
        draw([$name, "blended"], icon.data().len(), &icon.blended(color, background));
        draw([$name, "tinted"], icon.data().len(), &icon.tinted(color));
        draw([$name, "ImageRaw of rgb565"], colored.data().len(), &raw);
    })*};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    for (register, value) in [(2, u32::MAX), (1, u32::MAX), (0, 1)] {
        // SAFETY: the registers exist on this board, and nothing else uses the timer.
        unsafe { timer(register).write_volatile(value) };
    }
    include!(concat!(env!("OUT_DIR"), "/pictures.rs"));
    cut_out!("slime.pix at scale 4", "../../examples/art/slime.pix", scale = 4);
    cut_out!("hero.aseprite", "../../examples/art/hero.aseprite", sprite = "hero_0");
    cut_out!("checkerboard", concat!(env!("OUT_DIR"), "/checkerboard.pix"));
    formats! {
        mono: BinaryColor, BigEndian;
        gray2: Gray2, BigEndian;
        gray4: Gray4, BigEndian;
        gray8: Gray8, BigEndian;
        rgb565: Rgb565, BigEndian;
        rgb565_le: Rgb565, LittleEndian;
        rgb888: Rgb888, BigEndian;
        bgr888: Rgb888, LittleEndian;
    }
    four_bit_indices();
    icons! {
        "alpha4, 16x16": 16, alpha4;
        "alpha4, 48x48": 48, alpha4;
        "alpha8, 48x48": 48, alpha8;
    }
    exit(debug::EXIT_SUCCESS)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(debug::EXIT_FAILURE)
}
