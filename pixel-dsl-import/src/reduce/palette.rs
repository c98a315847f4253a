//! Turns pixels into places in a palette.

use super::diffuse::{Target, diffuse};
use super::{Color, Dither, VISIBLE, bayer_rank, color_of, nearest::Nearest, pattern::Patterns};
use pixel_dsl_core::{Image, Rgba};
use std::collections::BTreeMap;

/// Replaces each pixel by its place in `colors`, as a little-endian `u32`.
///
/// A pixel with an alpha under 128 becomes `clear`. The others take the nearest entry whose alpha
/// is not 0: the first among equals, unless one equals the pixel in all four channels. The caller
/// ensures that there is such an entry if any pixel is visible, and at most 4,096 entries.
pub fn to_palette(images: Vec<&mut Image>, colors: &[Rgba], clear: u32, dither: Option<Dither>) {
    // Its caches serve every tile of a sheet.
    let mut palette = Palette::new(colors);
    for image in images {
        map(image, &mut palette, clear, dither);
    }
}

fn map(image: &mut Image, palette: &mut Palette, clear: u32, dither: Option<Dither>) {
    let width = image.width() as usize;
    // Diffusion overwrites the alphas that tell which pixels are visible.
    let source = image.clone();
    let source = source.pixels();
    if dither == Some(Dither::FloydSteinberg) {
        let limit = palette.patterns.error_limit;
        diffuse(image, palette, limit);
    }
    let pixels = image.pixels_mut();
    let mut at = 0;
    while at < pixels.len() {
        let pixel = &mut pixels[at];
        if source[at][3] < VISIBLE {
            *pixel = clear.to_le_bytes();
        } else if dither != Some(Dither::FloydSteinberg) {
            let is_exact = palette.store_nearest(pixel);
            if !is_exact && dither == Some(Dither::Ordered) {
                let picks = &palette.patterns.of(color_of(source[at])).picks;
                let pick = picks[bayer_rank(at, width) * picks.len() / 64];
                *pixel = palette.places[pick as usize].to_le_bytes();
            }
        }
        at += 1;
    }
}

struct Palette {
    /// The distinct colours of the entries whose alpha is not 0.
    colors: Vec<Color>,
    /// The first entry of each of `colors`.
    places: Vec<u32>,
    /// The entries that repeat an earlier one's colour.
    repeats: BTreeMap<[u8; 4], u32>,
    nearest: Nearest,
    patterns: Patterns,
}

impl Palette {
    fn new(entries: &[Rgba]) -> Self {
        let mut colors = Vec::new();
        let mut places = Vec::new();
        let mut repeats = BTreeMap::new();
        let mut first_alphas = BTreeMap::new();
        for (place, entry) in (0..).zip(entries).filter(|(_, entry)| entry.a != 0) {
            let color = color_of(entry.to_array());
            match first_alphas.get(&color) {
                None => {
                    first_alphas.insert(color, entry.a);
                    colors.push(color);
                    places.push(place);
                }
                Some(&alpha) if alpha == entry.a => {}
                Some(_) => _ = repeats.entry(entry.to_array()).or_insert(place),
            }
        }
        let nearest = Nearest::new(&colors);
        let patterns = Patterns::new(&colors);
        Self { colors, places, repeats, nearest, patterns }
    }

    /// Replaces `pixel` by its nearest entry, and tells whether that has the very same colour.
    fn store_nearest(&mut self, pixel: &mut [u8; 4]) -> bool {
        let color = color_of(*pixel);
        let found = self.nearest.find(color);
        let is_exact = self.colors[found] == color;
        let repeat = if is_exact { self.repeats.get(pixel) } else { None };
        *pixel = repeat.unwrap_or(&self.places[found]).to_le_bytes();
        is_exact
    }
}

impl Target for Palette {
    fn aim(&mut self, pixel: &mut [u8; 4]) -> Option<Color> {
        let color = color_of(*pixel);
        if self.store_nearest(pixel) {
            return None;
        }
        // An error that no mixture can pay back would pile up and smear.
        Some(self.patterns.of(color).substitute.unwrap_or(color))
    }

    fn store(&mut self, wanted: Color, pixel: &mut [u8; 4]) -> Color {
        let found = self.nearest.find(wanted);
        *pixel = self.places[found].to_le_bytes();
        self.colors[found]
    }
}
