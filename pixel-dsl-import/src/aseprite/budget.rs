//! Refuses a file that would take too long to flatten, before any of it is inflated.

use super::blend::Mode;
use super::document::{Document, Layer};
use pixel_dsl_core::{Code, Diagnostic, Origin, limits::check_pixels};

/// A unit is about the work of drawing one pixel in normal mode.
const MAX_WORK: u64 = 1 << 27;
/// To look for a layer's cel in a frame.
const LAYER_WORK: u64 = 16;
/// To start inflating.
const CEL_WORK: u64 = 512;

pub fn check(document: &Document) -> Result<(), Diagnostic> {
    let tile_pixels = document.tile_sets.iter().map(|set| set.pixels()).sum();
    check_pixels(tile_pixels, "the tile sets", Origin::Whole)?;

    let canvas = (document.width * document.height) as u64;
    let mut work = 0;
    for layer in &document.layers {
        work += LAYER_WORK;
        if layer.visible && !layer.stack.is_empty() {
            work += canvas * weight(layer);
        }
    }
    work *= document.frames.len() as u64;
    for frame in &document.frames {
        for cel in &frame.cels {
            let layer = &document.layers[cel.layer];
            if !layer.visible {
                continue;
            }
            let cells = (cel.grid.width * cel.grid.height) as u64;
            check_pixels(cells.into(), "a cel", Origin::Whole)?;
            let mut pixels = cells;
            if let Some(set) = layer.tile_set {
                let set = &document.tile_sets[set];
                pixels *= (set.width * set.height) as u64;
            }
            // A linked cel is inflated again, and whole, however little of it is on the canvas.
            let inflating = CEL_WORK + cel.grid.data.len() as u64 / 4;
            work += inflating + cells.max(pixels.min(canvas) * weight(layer));
        }
    }
    if work <= MAX_WORK {
        return Ok(());
    }
    let message = "the image has too many layers, frames and pixels to flatten";
    let hint = "the limit is about 134 million pixels in the visible layers of all frames, and an \
                eighth of that with blend modes; merge or hide layers, or split the file";
    Err(Diagnostic::error(Code::LIMIT_PAINT, Origin::Whole, message, hint))
}

fn weight(layer: &Layer) -> u64 {
    if matches!(layer.mode, Mode::Normal) { 1 } else { 8 }
}
