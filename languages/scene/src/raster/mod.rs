//! A scene as pixels, drawn to suit the format that they will be kept in.

mod bitmap_text;
mod canvas;
mod coverage;
mod legibility;
mod painter;
mod text_defects;
mod vector_text;

use crate::{Point, Scene, Size};
use canvas::Canvas;
pub use legibility::text_warnings;
use painter::Painter;
use pixel_dsl_core::{Code, Diagnostic, Format, Image, Origin, Rgba, Setting, limits};

/// Where no size is asked for, a larger scene is shrunk to this side.
const LONGEST_NATURAL_SIDE: f64 = 2048.0;

/// Well within the distance at which coverage stops telling points apart.
const LONGEST_SIDE: u32 = 16_384;

#[derive(Clone, Copy, PartialEq)]
enum Style {
    /// Anti-aliased and blended.
    Smooth,
    /// Only the scene's own colours, with lines on whole pixels.
    Crisp,
    /// Crisp, and black or white such that nothing vanishes.
    OneBit,
}

impl Style {
    fn of(format: Format) -> Self {
        match format {
            _ if format.is_one_bit() => Self::OneBit,
            _ if format.has_table() => Self::Crisp,
            _ => Self::Smooth,
        }
    }
}

/// Draws frames that have one view, to suit `format`, on a page of this colour or of the format's.
/// `size.scale` counts against the limit on pixels, but the caller does the enlarging.
///
/// # Errors
/// Too many pixels, or too much painting.
pub fn draw(
    frames: &[Scene],
    size: Size,
    format: Format,
    page: Option<Rgba>,
) -> Result<Vec<Image>, Diagnostic> {
    let Some(first) = frames.first() else { return Ok(Vec::new()) };

    let (width, height, zoom) = fit(first, size, format.tile_side());
    let setting = if size.width.is_some() { Setting::Width } else { Setting::Height };
    let pixels = u128::from(width) * u128::from(height) * frames.len() as u128;
    let what = if frames.len() == 1 { "the diagram" } else { "the frames" };
    limits::check_pixels(pixels, what, Origin::Setting(setting))?;
    if width.max(height) > LONGEST_SIDE {
        let message = format!("the diagram would be {width}x{height} pixels");
        let hint = "a side may have 16,384 before scaling";
        return Err(Diagnostic::error(
            Code::LIMIT_PIXELS,
            Origin::Setting(setting),
            &message,
            hint,
        ));
    }
    limits::check_scale(pixels, size.scale.unwrap_or(1), what)?;

    let style = Style::of(format);
    let paper = page.or(format.takes_mask().then_some(first.paper));
    let offset = Point::new(width.into(), height.into()) / 2.0 - first.view.center() * zoom;
    let mut painter = Painter::new(zoom, offset);
    let mut images: Vec<Image> = Vec::new();
    for (at, scene) in frames.iter().enumerate() {
        if at > 0 && *scene == frames[at - 1] {
            images.push(images[at - 1].clone());
            continue;
        }
        let mut canvas = Canvas::new(width, height, paper, style);
        painter.paint(scene, &mut canvas)?;
        images.extend(canvas.finish());
    }
    Ok(images)
}

/// The width and height that [`draw`] gives a scene.
pub fn sides(scene: &Scene, size: Size, format: Format) -> (u32, u32) {
    let (width, height, _) = fit(scene, size, format.tile_side());
    (width, height)
}

/// The canvas's sides, and the pixels of a unit.
fn fit(scene: &Scene, size: Size, tile: u32) -> (u32, u32, f64) {
    let extent = scene.view.size();
    let fitting = |side: Option<u32>, extent: f64| {
        side.map_or(f64::INFINITY, |side| f64::from(side) / extent)
    };
    let zoom = match size {
        Size { width: None, height: None, .. } => {
            scene.pixels_per_unit.min(LONGEST_NATURAL_SIDE / extent.x.max(extent.y))
        }
        _ => fitting(size.width, extent.x).min(fitting(size.height, extent.y)),
    };
    let side = |asked: Option<u32>, extent: f64| {
        let natural = (extent * zoom - 1e-6).ceil().clamp(1.0, limits::MAX_NUMBER.into());
        asked.unwrap_or((natural as u32).next_multiple_of(tile)).max(1)
    };
    (side(size.width, extent.x), side(size.height, extent.y), zoom)
}
