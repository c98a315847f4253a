//! Times drawing to a frame buffer, beside `ImageRaw` and tinybmp on the same picture.

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::pixelcolor::{BinaryColor, Gray4, Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use pixel_dsl::include_pix;
use std::convert::Infallible;
use std::hint::black_box;
use std::time::Instant;
use tinybmp::Bmp;

#[path = "support/bmp.rs"]
mod bmp;

const WIDTH: usize = 160;

/// A frame buffer that takes areas as a panel's driver does.
struct Screen<C>(Vec<C>);

impl<C> OriginDimensions for Screen<C> {
    fn size(&self) -> Size {
        Size::new(WIDTH as u32, 128)
    }
}

impl<C: PixelColor> DrawTarget for Screen<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(at, color) in pixels {
            self.0[at.y as usize * WIDTH + at.x as usize] = color;
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = C>,
    {
        let mut colors = colors.into_iter();
        for y in area.rows() {
            let row = &mut self.0[y as usize * WIDTH + area.top_left.x as usize..];
            for (pixel, color) in row[..area.size.width as usize].iter_mut().zip(&mut colors) {
                *pixel = color;
            }
        }
        Ok(())
    }
}

/// Microseconds a draw, over a batch of them.
#[inline(never)]
fn time<T: ImageDrawable>(image: &T, screen: &mut Screen<T::Color>) -> f64 {
    let start = Instant::now();
    for _ in 0..50 {
        let Ok(()) = Image::new(black_box(image), black_box(Point::new(9, 7))).draw(screen);
        black_box(&mut *screen);
    }
    start.elapsed().as_secs_f64() * 1e6 / 50.0
}

fn compare<C: PixelColor + Default>(
    name: &str,
    ours: impl ImageDrawable<Color = C>,
    peer_name: &str,
    peer: impl ImageDrawable<Color = C>,
) {
    let [mut one, mut other] = [(); 2].map(|()| Screen(vec![C::default(); WIDTH * 128]));
    let rounds = (0..201).map(|_| (time(&ours, &mut one), time(&peer, &mut other)));
    let (ours, peer): (Vec<f64>, Vec<f64>) = rounds.unzip();
    assert!(one.0 == other.0, "{name} and {peer_name} drew different pictures");
    let [ours, peer] = [ours, peer].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    });
    println!("| {name} | {ours:.1} µs | {peer_name} | {peer:.1} µs | {:.2} |", ours / peer);
}

macro_rules! splash {
    ($($option:tt)*) => { include_pix!("../examples/art/splash.pix", $($option)*) };
}

fn main() {
    println!("| 128x64 sprite | Time | Peer | Time | Ratio |\n|---|---|---|---|---|");
    let sprite = splash!(format = rgb565);
    compare("`rgb565`", sprite, "`ImageRaw`", ImageRaw::<Rgb565>::new(sprite.data(), 128));
    let sprite = splash!(format = rgb888);
    compare("`rgb888`", sprite, "`ImageRaw`", ImageRaw::<Rgb888>::new(sprite.data(), 128));
    let sprite = splash!(format = gray4);
    compare("`gray4`", sprite, "`ImageRaw`", ImageRaw::<Gray4>::new(sprite.data(), 128));
    let sprite = splash!(format = mono);
    compare("`mono`", sprite, "`ImageRaw`", ImageRaw::<BinaryColor>::new(sprite.data(), 128));
    for sprite in [splash!(format = indexed, bits = 4), splash!(format = indexed, bits = 8)] {
        let file = bmp::file::<{ bmp::length(&splash!(format = indexed, bits = 8)) }>(&sprite);
        let peer = Bmp::<Rgb565>::from_slice(&file).expect("a valid BMP");
        let name = format!("`indexed`, {} bits, to `Rgb565`", sprite.bits());
        compare(&name, sprite.converted(), "tinybmp", peer);
    }
}
