//! Turns pixels into places in a palette.

use super::diffuse::{Target, diffuse};
use super::{Color, Dither, Method, VISIBLE, bayer_rank, color_of};
use super::{light::Light, nearest::Nearest, pattern::Patterns};
use pixel_dsl_core::__private::Grid;
use pixel_dsl_core::{Image, Rgba};
use std::collections::BTreeMap;

/// For each image, the place of each pixel in `colors`.
///
/// A pixel with an alpha under 128 becomes `clear`. The others take the nearest entry whose alpha
/// is not 0: the first among equals, unless one equals the pixel in all four channels. The caller
/// ensures that there is such an entry if any pixel is visible, and at most 4,096 entries.
pub fn to_palette(
    images: &[&Image],
    colors: &[Rgba],
    clear: u32,
    dither: Option<Dither>,
) -> Vec<Grid<u32>> {
    // Its caches serve every tile of a sheet.
    let mut palette = Palette::new(colors, dither.and_then(|it| it.gamma));
    images.iter().map(|image| map(image, &mut palette, clear, dither.map(|it| it.method))).collect()
}

fn map(image: &Image, palette: &mut Palette, clear: u32, dither: Option<Method>) -> Grid<u32> {
    let mut grid = Grid::blank(image.width(), image.height());
    let (width, pixels, indices) = (image.width() as usize, image.pixels(), grid.cells_mut());
    let is_diffused = dither == Some(Method::FloydSteinberg);
    let is_ordered = dither == Some(Method::Ordered);
    if is_diffused {
        let limit = palette.patterns.error_limit;
        diffuse(image, indices, palette, limit);
    }
    let mut at = 0;
    while at < pixels.len() {
        if pixels[at][3] < VISIBLE {
            indices[at] = clear;
        } else if !is_diffused && !palette.store_nearest(pixels[at], &mut indices[at]) && is_ordered
        {
            let picks = &palette.patterns.of(color_of(pixels[at])).picks;
            let pick = picks[bayer_rank(at, width) * picks.len() / 64];
            indices[at] = palette.places[pick as usize];
        }
        at += 1;
    }
    grid
}

struct Palette {
    /// The distinct colours of the entries whose alpha is not 0.
    colors: Vec<Color>,
    /// The first entry of each of `colors`.
    places: Vec<u32>,
    /// The entries that repeat an earlier one's colour.
    repeats: BTreeMap<[u8; 4], u32>,
    nearest: Nearest,
    /// With a gamma, a search among the amounts of light of `colors`.
    in_light: Option<Nearest>,
    patterns: Patterns,
}

impl Palette {
    fn new(entries: &[Rgba], gamma: Option<f64>) -> Self {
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
        // Any finer, and distances would overflow.
        let light = Light::new(gamma, 16);
        let amounts: Vec<Color> = colors.iter().map(|&color| light.of(color)).collect();
        let in_light = gamma.map(|_| Nearest::new(&amounts));
        Self {
            colors,
            places,
            repeats,
            nearest,
            in_light,
            patterns: Patterns::new(&amounts, light),
        }
    }

    /// Stores the entry nearest to `pixel`, and tells whether that has the very same colour.
    fn store_nearest(&mut self, pixel: [u8; 4], index: &mut u32) -> bool {
        let color = color_of(pixel);
        let found = self.nearest.find(color);
        let is_exact = self.colors[found] == color;
        let repeat = if is_exact { self.repeats.get(&pixel) } else { None };
        *index = *repeat.unwrap_or(&self.places[found]);
        is_exact
    }
}

impl Target for Palette {
    type Stored = u32;

    fn aim(&mut self, pixel: [u8; 4], index: &mut u32) -> Option<Color> {
        let color = color_of(pixel);
        if self.store_nearest(pixel, index) {
            return None;
        }
        // An error that no mixture can pay back would pile up and smear.
        match self.patterns.of(color).substitute {
            None => Some(self.patterns.light.of(color)),
            substitute => substitute,
        }
    }

    fn store(&mut self, wanted: Color, index: &mut u32) -> Color {
        let nearest =
            if let Some(nearest) = &mut self.in_light { nearest } else { &mut self.nearest };
        let found = nearest.find(wanted);
        *index = self.places[found];
        nearest.colors[found]
    }
}
