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
    /// Whether it holds every repeat of a ping-pong.
    is_unrolled: bool,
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
        let fits = |count: usize| {
            limits::check_pixels(area * count as u128, "the animation", Origin::Whole)
        };
        fits(frames.len())?;
        // A ping-pong ends part of the way through a period, so all of it is written out if it fits.
        let bounces = timing.bounces(frames.len()).map(|steps| steps.len());
        let is_unrolled = bounces.is_some_and(|count| fits(count).is_ok());
        let plays = timing.repeats.map(|repeats| match bounces {
            Some(_) if is_unrolled => 1,
            Some(_) => repeats.get().div_ceil(2),
            None => repeats.get(),
        });
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[]).map_err(failed)?;
        // A GIF counts the times that it plays again, and with no count it plays once.
        match plays {
            None => encoder.set_repeat(gif::Repeat::Infinite).map_err(failed)?,
            Some(1) => {}
            Some(plays) => encoder.set_repeat(gif::Repeat::Finite(plays - 1)).map_err(failed)?,
        }
        let mut gif = Self { encoder, width, height, given: 0, is_unrolled };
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
        let count = self.given + frames.len();
        let steps = timing
            .bounces(count)
            .filter(|_| self.is_unrolled)
            .map_or_else(|| timing.steps(count), Vec::from_iter);
        for step in steps.iter().step_by(kept) {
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
