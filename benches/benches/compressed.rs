//! Times drawing a compressed picture beside tinyqoi. `PICTURE` names a solid image of up to 256
//! colours and 512 pixels across, in place of the project's own. A relative path starts at the top
//! of the repository.

use embedded_graphics::{image::Image, pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use pixel_dsl::{__private::compressed, Rgba, format::Indexed};
use pixel_dsl_pipeline::{Caller, Job, Key, Language, Output, Settings, Source};
use std::{convert::Infallible, env, fs, hint::black_box, path::Path, time::Instant};

const REPOSITORY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// A frame buffer that takes areas as a panel's driver does.
struct Screen {
    size: Size,
    pixels: Vec<Rgb888>,
}

impl OriginDimensions for Screen {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Screen {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, _: I) -> Result<(), Infallible> {
        unreachable!("both images are drawn as areas")
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Rgb888>,
    {
        assert_eq!(*area, self.bounding_box(), "the picture is not solid");
        for (pixel, color) in self.pixels.iter_mut().zip(colors) {
            *pixel = color;
        }
        Ok(())
    }
}

/// Microseconds a draw, over a batch of them.
#[inline(never)]
fn time(image: &impl ImageDrawable<Color = Rgb888>, screen: &mut Screen) -> f64 {
    let start = Instant::now();
    for _ in 0..5 {
        let Ok(()) = Image::new(black_box(image), Point::zero()).draw(screen);
        black_box(&mut *screen);
    }
    start.elapsed().as_secs_f64() * 1e6 / 5.0
}

fn main() {
    let path = env::var("PICTURE").unwrap_or("docs/img/game.png".into());
    let bytes = fs::read(Path::new(REPOSITORY).join(&path)).expect("the picture is readable");
    let mut settings = Settings::default();
    settings.set(Key::Format, "indexed").expect("a format's name");
    settings.compress = true;
    let source = Source { name: &path, path: &path, language: Language::Image, bytes: &bytes };
    let outcome = Job::new(Caller::Command, Output::Bytes, settings).artwork(&[source]);
    let encoded = outcome.made.expect("the picture fits `indexed`").pixels.sprites.remove(0);
    let table: Vec<Rgba> = encoded.table.iter().map(|color| color.to_array().into()).collect();
    let ours = compressed::<Indexed, 512>(encoded.data.leak(), table.leak(), encoded.solid);

    let rgb: Vec<u8> = ours.pixels().flat_map(|color| [color.r, color.g, color.b]).collect();
    let file = qoi::encode_to_vec(rgb, ours.width(), ours.height()).expect("the picture fits");
    let peer = tinyqoi::Qoi::new(&file).expect("a valid QOI file");

    let pixels = vec![Rgb888::BLACK; (ours.width() * ours.height()) as usize];
    let mut one = Screen { size: ours.size(), pixels: pixels.clone() };
    let mut other = Screen { size: ours.size(), pixels };
    let rounds = (0..201).map(|_| (time(&ours, &mut one), time(&peer, &mut other)));
    let times: (Vec<f64>, Vec<f64>) = rounds.unzip();
    assert!(one.pixels == other.pixels, "they drew different pictures");
    let [ours, peer] = <[_; 2]>::from(times).map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    });
    println!("{path}: {ours:.0} µs, tinyqoi {peer:.0} µs, ratio {:.2}", ours / peer);
    println!("The QOI file has {} bytes.", file.len());
}
