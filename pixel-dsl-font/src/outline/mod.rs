//! TrueType and OpenType fonts, which skrifa scales and hints.

mod kerning;

use crate::raster::Polygons;
use crate::{Glyph, Line, MOST_METRIC, SAVE_AS_BDF, bad_font, check_outline_kind, unsupported};
use pixel_dsl_core::{Diagnostic, Origin};
use skrifa::raw::TableProvider;
use skrifa::{DrawMemory, Font, GlyphId, HintOptions, PathSink, RasterTarget, ScalerFont, Tag};
use std::ops::RangeInclusive;

const WEIGHT: Tag = Tag::new(b"wght");

/// What fits outlines to the grid of pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hinter {
    /// The font's own hints, or the automatic hinter if it has none.
    #[default]
    Font,
    /// The automatic hinter.
    Auto,
    /// Nothing.
    None,
}

/// One font of a file.
pub struct Face(Font);

/// How many fonts a file holds.
pub fn face_count(bytes: &[u8]) -> u32 {
    match bytes {
        [b't', b't', b'c', b'f', _, _, _, _, a, b, c, d, ..] => {
            u32::from_be_bytes([*a, *b, *c, *d])
        }
        _ => 1,
    }
}

impl Face {
    /// The font of this number, from 0.
    ///
    /// # Errors
    /// The file is damaged, or is a kind of font that is not read.
    pub fn open(bytes: &[u8], number: u32) -> Result<Self, Diagnostic> {
        check_outline_kind(bytes)?;
        let damaged = || bad_font(Origin::Whole, "it is damaged or cut short");
        let file = skrifa::raw::FontRef::from_index(bytes, number).map_err(|_| damaged())?;
        let records = file.table_directory().table_records();
        if records
            .iter()
            .any(|it| u64::from(it.offset()) + u64::from(it.length()) > bytes.len() as u64)
        {
            return Err(damaged());
        }
        let has_any =
            |tags: &[&[u8; 4]]| tags.iter().any(|tag| file.data_for_tag(Tag::new(tag)).is_some());
        if has_any(&[b"COLR", b"CBDT", b"sbix", b"SVG "]) {
            let hint = "use its monochrome version, such as Noto Emoji for Noto Color Emoji, or give its \
                        pictures as PNG or SVG files to `include_pix!`";
            return Err(unsupported("a colour font", hint));
        } else if has_any(&[b"EBDT", b"bdat"])
            && file.glyf().is_err()
            && !has_any(&[b"CFF ", b"CFF2"])
        {
            return Err(unsupported("a font of bitmaps with no outlines", SAVE_AS_BDF));
        }
        let font = Font::new(bytes.to_vec(), number).ok_or_else(damaged)?;
        let has_outlines =
            ScalerFont::force_unhinted(font.clone(), None).outline_source().is_some();
        if !has_outlines || font.units_per_em() == 0 || !font.charmap().has_unicode() {
            return Err(bad_font(Origin::Whole, "it has no outlines, or no table of characters"));
        }
        Ok(Self(font))
    }

    /// The weights that it can have, if it is a variable font.
    pub fn weights(&self) -> Option<RangeInclusive<f32>> {
        self.0.axes().get_by_tag(WEIGHT).map(|axis| axis.min_value()..=axis.max_value())
    }

    /// The same at one of its [`weights`](Self::weights).
    #[must_use]
    pub fn with_weight(self, weight: f32) -> Self {
        Self(self.0.instance_builder().variations([(WEIGHT, weight)]).build())
    }

    /// Ready to draw at `size` pixels to the em, for one bit a pixel or for more.
    pub fn scaled(self, size: u32, hinter: Hinter, bits: u32) -> Scaled {
        let options = match hinter {
            Hinter::Font => HintOptions::auto_fallback(),
            Hinter::Auto => HintOptions::auto(),
            Hinter::None => {
                return Scaled {
                    scaler: ScalerFont::unhinted(self.0, Some(size as f32)),
                    size,
                    bits,
                };
            }
        };
        let target = if bits == 1 { RasterTarget::Mono } else { RasterTarget::Normal };
        let options = options.with_target(target).with_classic_cleartype(true);
        Scaled { scaler: ScalerFont::hinted(self.0, size as f32, options), size, bits }
    }
}

/// A font at one size.
pub struct Scaled {
    scaler: ScalerFont,
    size: u32,
    bits: u32,
}

impl Scaled {
    /// Its line, in whole pixels.
    ///
    /// # Errors
    /// The font claims one that is empty or too large.
    pub fn line(&self) -> Result<Line, Diagnostic> {
        let line = self.scaler.metrics().h_line().map_or_else(Line::default, |it| {
            let gap = it.line_gap.round().clamp(0.0, MOST_METRIC as f32) as i32;
            let rows = |length: f32| length.abs().ceil().min(2.0 * MOST_METRIC as f32) as i32;
            Line {
                ascent: rows(it.ascender) + gap / 2,
                descent: rows(it.descender) + gap - gap / 2,
            }
        });
        let fits = (1..=MOST_METRIC).contains(&(line.ascent + line.descent));
        fits.then_some(line).ok_or_else(|| {
            bad_font(Origin::Whole, "its lines have no height, or one of over 4,096 pixels")
        })
    }

    fn glyph_id(&self, letter: char) -> Option<GlyphId> {
        self.scaler.font().charmap().map_unicode(letter).filter(|&it| it != GlyphId::NOTDEF)
    }

    /// Whether it has a glyph for a character.
    pub fn has(&self, letter: char) -> bool {
        self.glyph_id(letter).is_some()
    }

    /// The glyph of a character that it [`has`](Self::has).
    ///
    /// # Errors
    /// The glyph or its hints are damaged, or it is too large.
    pub fn glyph(&self, letter: char) -> Result<Glyph, Diagnostic> {
        let error = |fault: &str| {
            bad_font(
                Origin::Whole,
                &format!("its glyph for U+{:04X} is {fault}", u32::from(letter)),
            )
        };
        if self.scaler.hinting_error().is_some() {
            let hint = "set the option `hinting` to `auto`";
            return Err(Diagnostic::error(
                crate::BAD_FONT,
                Origin::Whole,
                "cannot read the font: its hints are damaged",
                hint,
            ));
        }
        let (id, mut polygons) = (self.glyph_id(letter).unwrap_or_default(), Polygons::default());
        let outline = self.scaler.outline(id).ok_or_else(|| error("damaged"))?;
        let drawn =
            outline.draw(DrawMemory::Scratch, &mut polygons).map_err(|_| error("damaged"))?;
        polygons.close();
        let advance = drawn
            .h_advance
            .unwrap_or_else(|| self.scaler.linear_glyph_metrics().h_advance(id))
            .round() as i32;
        let glyph =
            if self.bits == 1 { polygons.mono(drawn.dropout_control) } else { polygons.grey() };
        let glyph = glyph
            .filter(|_| advance <= MOST_METRIC)
            .ok_or_else(|| error("over 4,096 pixels large, or too intricate"))?;
        Ok(Glyph { advance: advance.max(0), ..glyph })
    }

    /// The whole pixels to add between two of these characters, wherever that is not 0. They are
    /// given by their places in `letters`.
    pub fn kerning(&self, letters: &[char]) -> Vec<(usize, usize, i32)> {
        let font = self.scaler.font();
        let glyphs: Vec<_> =
            letters.iter().map(|&it| self.glyph_id(it).unwrap_or_default()).collect();
        let scale = f64::from(self.size) / f64::from(font.units_per_em());
        let mut pairs = Vec::new();
        kerning::for_each(font, &glyphs, |first, second, units| {
            let pixels = (units * scale).round() as i32;
            if pixels != 0 {
                pairs.push((first, second, pixels.clamp(-MOST_METRIC, MOST_METRIC)));
            }
        });
        pairs
    }
}
