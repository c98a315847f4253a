//! Puts colours where shapes cover.

use super::{Style, coverage::Coverage};
use crate::Bounds;
use pixel_dsl_core::{Image, Rgba};

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];

pub(super) struct Canvas {
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) style: Style,
    pixels: Vec<[u8; 4]>,
    /// In one bit: the true colour of the paper or the last fill, which ink must stand out from.
    ground: Vec<Rgba>,
}

fn is_light(color: Rgba) -> bool {
    color.luma() >= 128
}

fn tone(is_light: bool) -> [u8; 4] {
    if is_light { WHITE } else { BLACK }
}

impl Canvas {
    pub(super) fn new(width: u32, height: u32, paper: Option<Rgba>, style: Style) -> Self {
        let (paper, area) = (paper.unwrap_or(Rgba::TRANSPARENT), width as usize * height as usize);
        let (pixels, ground) = match style {
            Style::OneBit => ([tone(is_light(paper))].repeat(area), [paper].repeat(area)),
            _ => ([paper.to_array()].repeat(area), Vec::new()),
        };
        Self { width, height, style, pixels, ground }
    }

    /// Whether a colour leaves a mark. Without blending, it is all or nothing.
    pub(super) fn shows(&self, color: Rgba) -> bool {
        color.a >= if self.style == Style::Smooth { 1 } else { 128 }
    }

    /// An empty coverage for whatever is within `reach` of `bounds`.
    pub(super) fn coverage(&self, bounds: Bounds, reach: f64) -> Option<Coverage> {
        Coverage::new(bounds, reach, (self.width, self.height), self.style)
    }

    /// Paints an area, and perhaps its outline. The outline stands out from what was there before.
    pub(super) fn paint(&mut self, area: Option<(Coverage, Rgba)>, ink: Option<(Coverage, Rgba)>) {
        let Self { width, style, pixels, ground, .. } = self;
        for (layer, is_ink) in [(&area, false), (&ink, true)] {
            let Some((coverage, color)) = layer else { continue };
            let (opaque, own_tone) = (Rgba { a: 255, ..*color }, is_light(*color));
            coverage.each(*width, |at, amount| {
                pixels[at] = match style {
                    Style::Smooth => over(*color, amount, pixels[at]),
                    Style::Crisp => opaque.to_array(),
                    // Ink in the very colour of its ground is meant to be unseen.
                    Style::OneBit if is_ink && ground[at] != opaque => tone(!is_light(ground[at])),
                    Style::OneBit => tone(own_tone),
                };
            });
        }
        if let (Some((coverage, color)), Style::OneBit) = (area, style) {
            coverage.each(*width, |at, _| ground[at] = Rgba { a: 255, ..color });
        }
    }

    pub(super) fn finish(self) -> Option<Image> {
        Image::from_rgba(self.width, self.height, self.pixels.into_flattened())
    }
}

/// Source-over with straight alpha, for a pixel that is covered by `amount` of 255.
fn over(color: Rgba, amount: u8, below: [u8; 4]) -> [u8; 4] {
    let alpha = (color.a as u32 * amount as u32 + 127) / 255;
    let (near, far) = (alpha * 255, below[3] as u32 * (255 - alpha));
    if far == 0 {
        return if alpha == 0 { below } else { [color.r, color.g, color.b, alpha as u8] };
    }
    let total = near + far;
    let mix =
        |top: u8, below: u8| ((top as u32 * near + below as u32 * far + total / 2) / total) as u8;
    [
        mix(color.r, below[0]),
        mix(color.g, below[1]),
        mix(color.b, below[2]),
        ((total + 127) / 255) as u8,
    ]
}
