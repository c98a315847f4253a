//! PNG and GIF.

use pixel_dsl_core::tools::{decode_indices, decode_pixels, shown_table};
use pixel_dsl_core::{Code, Diagnostic, Encoded, Format, Image, Origin, limits};
use pixel_dsl_pipeline::{Pace, Timing};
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

/// Frames share the top left corner. A frame of up to 256 colours keeps them exactly.
pub fn gif(frames: &[Image], timing: &Timing) -> Result<Vec<u8>, Diagnostic> {
    let side = |of: fn(&Image) -> u32| {
        let longest = frames.iter().map(of).max().unwrap_or(1);
        u16::try_from(longest).map_err(|_| too_large("GIF", "a side is over 65,535 pixels"))
    };
    let (width, height) = (side(Image::width)?, side(Image::height)?);
    let area = u128::from(width) * u128::from(height);
    limits::check_pixels(area * frames.len() as u128, "the animation", Origin::Whole)?;

    let failed = |error| too_large("GIF", error);
    let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[]).map_err(failed)?;
    encoder.set_repeat(gif::Repeat::Infinite).map_err(failed)?;
    // Browsers slow down any frame that is shorter than two hundredths, so faster ones are dropped.
    let kept = match timing.pace {
        Pace::PerSecond(rate) => rate.div_ceil(50) as usize,
        Pace::Own(_) => 1,
    };
    // Each delay makes up for the rounding of those before.
    let hundredths = |milliseconds: f64| (milliseconds / 10.0).round() as u64;
    for step in timing.steps(frames.len()).iter().step_by(kept) {
        let picture = &frames[step.frame];
        let end = step.end + (step.end - step.start) * (kept - 1) as f64;
        let points = (0..height).flat_map(|y| (0..width).map(move |x| (x.into(), y.into())));
        let visible = |(x, y)| picture.pixel(x, y).filter(|color| color.a >= 128);
        let mut pixels: Vec<u8> =
            points.flat_map(|at| visible(at).map_or([0; 4], |it| it.to_array())).collect();
        let mut frame = gif::Frame::from_rgba_speed(width, height, &mut pixels, 10);
        frame.delay = (hundredths(end) - hundredths(step.start)).clamp(2, u16::MAX.into()) as u16;
        frame.dispose = gif::DisposalMethod::Background;
        encoder.write_frame(&frame).map_err(failed)?;
    }
    encoder.into_inner().map_err(failed)
}
