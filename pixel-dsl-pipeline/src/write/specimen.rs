//! A picture of a font's glyphs.

use crate::Font;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Image, limits};

/// Each is shown if the font has all of its characters.
const SENTENCES: [&str; 2] =
    ["The quick brown fox jumps over the lazy dog.", "Съешь же ещё этих мягких французских булок."];
const MARGIN: i32 = 4;

/// The letters of the caption, at 3x5 pixels: an octal digit for each row.
const CAPTION_LETTERS: [(char, u16); 16] = [
    ('0', 0o75557),
    ('1', 0o26227),
    ('2', 0o61247),
    ('3', 0o61216),
    ('4', 0o55711),
    ('5', 0o74616),
    ('6', 0o34757),
    ('7', 0o71222),
    ('8', 0o75757),
    ('9', 0o75716),
    (',', 0o00024),
    ('b', 0o65656),
    ('y', 0o55222),
    ('t', 0o72222),
    ('e', 0o74647),
    ('s', 0o34216),
];
const CAPTION_SCALE: i32 = 2;

impl Font {
    /// Its glyphs, format, height and size in flash, in words.
    pub fn summary(&self) -> String {
        let (line, glyphs) =
            (self.typeface.line, counted(self.typeface.glyphs.len() as u64, "glyph"));
        let (format, bytes) = (self.format.name(), counted(self.data.len() as u64, "byte"));
        format!(
            "{glyphs} in {format}, lines of {} pixels, {bytes} of flash",
            line.ascent + line.descent
        )
    }

    /// A sentence and then every glyph, in white on transparent, in lines of about `width` pixels. It
    /// stops where it would pass the limit on pixels.
    pub fn sample(&self, width: u32) -> Image {
        self.draw(width as i32, 0)
    }

    /// The same in black on white, under its size in bytes.
    pub fn specimen(&self) -> Image {
        let line = self.typeface.line;
        let mut image = self
            .draw((24 * (line.ascent + line.descent)).clamp(240, 4096), 5 * CAPTION_SCALE + MARGIN);
        let width = image.width() as i32;
        for (place, letter) in (0..).zip(counted(self.data.len() as u64, "byte").chars()) {
            let bits = CAPTION_LETTERS.iter().find(|it| it.0 == letter).map_or(0, |it| it.1);
            for (x, y) in (0..15 * CAPTION_SCALE.pow(2))
                .map(|at| (at % (3 * CAPTION_SCALE), at / (3 * CAPTION_SCALE)))
            {
                let is_on = bits >> (14 - y / CAPTION_SCALE * 3 - x / CAPTION_SCALE) & 1;
                image.pixels_mut()
                    [((MARGIN + y) * width + MARGIN + place * 4 * CAPTION_SCALE + x) as usize][3] =
                    150 * is_on as u8;
            }
        }
        image
            .pixels_mut()
            .iter_mut()
            .for_each(|pixel| *pixel = [!pixel[3], !pixel[3], !pixel[3], 255]);
        image
    }

    fn draw(&self, width: i32, top: i32) -> Image {
        let face = &self.typeface;
        let width = face.glyphs.values().map(|it| it.advance + 2 * MARGIN).fold(width, i32::max);
        let sentences =
            SENTENCES.iter().filter(|it| it.chars().all(|it| face.glyphs.contains_key(&it)));
        let texts = sentences.map(|it| it.to_string()).chain([face.glyphs.keys().collect()]);
        let (height, most_rows) =
            (face.line.ascent + face.line.descent, (limits::MAX_PIXELS / width as u64) as i32);
        let (mut placed, mut y) = (Vec::new(), top + MARGIN);
        for text in texts {
            let (mut x, mut before) = (MARGIN, '\n');
            for (letter, glyph) in text.chars().map(|it| (it, &face.glyphs[&it])) {
                x += face.kerning.get(&(before, letter)).unwrap_or(&0);
                if x + glyph.advance > width - MARGIN {
                    (x, y) = (MARGIN, y.saturating_add(height));
                }
                placed.push((x + glyph.left, y + face.line.ascent + glyph.top, glyph));
                (x, before) = (x + glyph.advance, letter);
            }
            y += height;
        }
        let rows = (y + MARGIN).min(most_rows);
        let mut image = Image::transparent(width as u32, rows as u32);
        for (left, top, glyph) in placed {
            for (at, &coverage) in glyph.coverage.iter().enumerate().filter(|(_, it)| **it > 0) {
                let (x, y) = (left + (at % glyph.width) as i32, top + (at / glyph.width) as i32);
                if (0..width).contains(&x) && (0..rows).contains(&y) {
                    let pixel = &mut image.pixels_mut()[(y * width + x) as usize];
                    *pixel = [255, 255, 255, pixel[3].max(coverage)];
                }
            }
        }
        image
    }
}
