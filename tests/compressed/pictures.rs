//! Random pictures, compressed at run time, beside their plain sprites.

use fastrand::Rng;
use pixel_dsl::__private::{Metadata, compressed, sprite};
use pixel_dsl::{Compressed, Sprite, stream::Stream};
use pixel_dsl_core::Format;
use pixel_dsl_pipeline::{Caller, Job, Key, Language, Output, Settings, Source};

pub const ROW: usize = 300;

pub struct Pair<F, S> {
    pub plain: Sprite<F>,
    pub packed: Compressed<F, ROW, S>,
}

/// Runs a generic function for each stream, and each format that can be compressed.
macro_rules! for_each_format {
    ($check:ident $(, $more:expr)?) => {
        for_each_format!($check [$($more)?] Mono Xbm Gray2 Gray4 Gray8 Indexed Rgb565 Rgb565Le Rgb888 Bgr888 Rgba8888 Bgra8888)
    };
    ($check:ident $more:tt $($format:ident)*) => {{
        $(for_each_format!(@both $check $format $more);)*
    }};
    (@both $check:ident $format:ident [$($more:expr)?]) => {{
        $check::<pixel_dsl::format::$format, Small>(pixel_dsl_core::Format::$format $(, $more)?);
        $check::<pixel_dsl::format::$format, Fast>(pixel_dsl_core::Format::$format $(, $more)?);
    }};
}
pub(crate) use for_each_format;

pub fn is_fast<S: Stream>() -> bool {
    std::any::type_name::<S>().ends_with("Fast")
}

/// Anything from noise to smooth or flat stretches and repeated rows, solid or not.
pub fn random<F, S: Stream>(format: Format, rng: &mut Rng) -> Pair<F, S> {
    let (width, height) = match rng.u8(..8) {
        0 => (rng.usize(200..=ROW), rng.usize(1..20)),
        // These are often stored plain.
        1..4 => (rng.usize(1..=9), rng.usize(1..=2)),
        _ => (rng.usize(1..40), rng.usize(1..40)),
    };
    let most = if format == Format::Indexed { 255 } else { 2000 };
    let count = [1, 2, 4, 16, most][rng.usize(..5)];
    let alphas: &[u8] = if rng.bool() { &[255] } else { &[255, 255, 128, 127, 0] };
    // Near colours are coded as steps.
    let (spread, base) = ([255, 255, 3, 12, 40][rng.usize(..5)], rng.u8(..));
    let level = |rng: &mut Rng| base.wrapping_add(rng.u8(..=spread));
    let colors: Vec<[u8; 4]> = (0..count)
        .map(|_| [level(rng), level(rng), level(rng), alphas[rng.usize(..alphas.len())]])
        .map(|color| if color[3] == 0 { [0; 4] } else { color })
        .collect();
    let calm = [1, 2, 5, 200][rng.usize(..4)];
    let mut pixels: Vec<[u8; 4]> = Vec::new();
    for y in 0..height {
        let is_repeat = y > 0 && calm > 1 && rng.u8(..4) == 0;
        for _ in 0..width {
            let back = if is_repeat { width } else { [1, width, width.max(2) - 1][rng.usize(..3)] };
            let copied = pixels.len().checked_sub(back).filter(|_| is_repeat || rng.u8(..calm) > 0);
            pixels.push(copied.map_or_else(|| colors[rng.usize(..count)], |at| pixels[at]));
        }
    }
    pair(format, width as u32, &pixels)
}

pub fn pair<F, S: Stream>(format: Format, width: u32, pixels: &[[u8; 4]]) -> Pair<F, S> {
    let mut bytes = Vec::new();
    let mut file = png::Encoder::new(&mut bytes, width, pixels.len() as u32 / width);
    file.set_color(png::ColorType::Rgba);
    file.write_header().unwrap().write_image_data(&pixels.concat()).unwrap();

    let source = Source::new("a.png", Language::Image, &bytes);
    let mut job = Job::new(Caller::Macro, Output::Value, Settings::default());
    job.settings.format = Some(format);
    let plain = job.artwork(&[source]).made.unwrap().pixels.sprites.remove(0);
    job.settings.set(Key::Compress, if is_fast::<S>() { "fast" } else { "small" }).unwrap();
    let packed = job.artwork(&[source]).made.unwrap().pixels.sprites.remove(0);
    assert_eq!(packed.table, plain.table);

    let colors: &[_] =
        Vec::from_iter(plain.table.iter().map(|color| color.to_array().into())).leak();
    let metadata = match plain.mask {
        Some(mask) => Metadata::Mask(mask.leak()),
        None if format.has_table() => {
            Metadata::Table { colors, bits: plain.bits as u8, solid: plain.solid }
        }
        None if plain.solid => Metadata::Solid,
        None => Metadata::Alpha,
    };
    Pair {
        plain: sprite(plain.width, plain.height, plain.data.leak(), metadata),
        packed: compressed(packed.data.leak(), colors, packed.solid),
    }
}
