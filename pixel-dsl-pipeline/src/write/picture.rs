//! PNG and GIF.

use crate::{Pace, Timing};
use pixel_dsl_core::tools::{decode_indices, decode_pixels, shown_table};
use pixel_dsl_core::{Code, Diagnostic, Encoded, Format, Image, Origin, limits};
use std::fmt::Display;

/// Writing to memory fails only on a size that the file format cannot state.
fn too_large(kind: &str, why: impl Display) -> Diagnostic {
    let message = format!("the picture does not fit in a {kind}: {why}");
    Diagnostic::error(Code::LIMIT_PIXELS, Origin::Whole, &message, "make it smaller")
}

/// What a display would show. A format with a table gives an indexed PNG with the same indices.
pub fn png(encoded: &Encoded, format: Format) -> Result<Vec<u8>, Diagnostic> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, encoded.width, encoded.height);
    let table = shown_table(encoded, format);
    let data = if table.is_empty() {
        encoder.set_color(png::ColorType::Rgba);
        decode_pixels(encoded, format).data().to_vec()
    } else {
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(table.iter().flat_map(|it| [it.r, it.g, it.b]).collect::<Vec<_>>());
        if table.iter().any(|color| color.a < 255) {
            encoder.set_trns(table.iter().map(|color| color.a).collect::<Vec<_>>());
        }
        decode_indices(encoded, format)
    };
    let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(&data));
    written.map(|()| file).map_err(|error| too_large("PNG", error))
}

/// A GIF in the making. Frames share the top left corner, and one of up to 256 colours keeps them.
pub struct Gif {
    encoder: gif::Encoder<Vec<u8>>,
    width: u16,
    height: u16,
    /// How many frames it has been given.
    given: usize,
}

impl Gif {
    /// Starts with a canvas that holds each of `frames`, and adds them.
    pub fn new(frames: &[&Image], timing: &Timing) -> Result<Self, Diagnostic> {
        let side = |of: fn(&Image) -> u32| {
            let longest = frames.iter().copied().map(of).max().unwrap_or(1);
            u16::try_from(longest).map_err(|_| too_large("GIF", "a side is over 65,535 pixels"))
        };
        let (width, height) = (side(Image::width)?, side(Image::height)?);
        let area = u128::from(width) * u128::from(height);
        limits::check_pixels(area * frames.len() as u128, "the animation", Origin::Whole)?;
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[]).map_err(failed)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(failed)?;
        let mut gif = Self { encoder, width, height, given: 0 };
        gif.add(frames, timing)?;
        Ok(gif)
    }

    /// Adds frames. After the first time, they play forward at the same steady pace.
    pub fn add(&mut self, frames: &[&Image], timing: &Timing) -> Result<(), Diagnostic> {
        // Browsers slow down any frame under two hundredths of a second, so faster ones are dropped.
        let kept = match timing.pace {
            Pace::PerSecond(rate) => rate.div_ceil(50) as usize,
            Pace::Own(_) => 1,
        };
        // Each delay makes up for the rounding of those before.
        let hundredths = |milliseconds: f64| (milliseconds / 10.0).round() as u64;
        for step in timing.steps(self.given + frames.len()).iter().step_by(kept) {
            let Some(at) = step.frame.checked_sub(self.given) else { continue };
            let end = step.end + (step.end - step.start) * (kept - 1) as f64;
            let mut frame = self.frame(frames[at]);
            frame.delay =
                (hundredths(end) - hundredths(step.start)).clamp(2, u16::MAX.into()) as u16;
            frame.dispose = gif::DisposalMethod::Background;
            self.encoder.write_frame(&frame).map_err(failed)?;
        }
        self.given += frames.len();
        Ok(())
    }

    /// The whole file.
    pub fn finish(self) -> Result<Vec<u8>, Diagnostic> {
        self.encoder.into_inner().map_err(failed)
    }

    fn frame(&self, picture: &Image) -> gif::Frame<'static> {
        let mut canvas = vec![[0; 4]; usize::from(self.width) * usize::from(self.height)];
        let rows = picture.pixels().chunks(picture.width() as usize);
        for (line, row) in canvas.chunks_mut(self.width.into()).zip(rows) {
            for (to, from) in line.iter_mut().zip(row).filter(|(_, from)| from[3] >= 128) {
                *to = *from;
            }
        }
        gif::Frame::from_rgba_speed(self.width, self.height, canvas.as_flattened_mut(), 10)
    }
}

fn failed(error: gif::EncodingError) -> Diagnostic {
    too_large("GIF", error)
}
