//! TrueType and OpenType fonts, which skrifa scales and hints.

mod kerning;
mod strikes;

use crate::raster::Polygons;
use crate::{Glyph, Line, MOST_METRIC, bad_font, check_outline_kind, unsupported};
use pixel_dsl_core::{Diagnostic, Origin};
use skrifa::raw::TableProvider;
use skrifa::{DrawMemory, Font, GlyphId, HintOptions, PathSink, RasterTarget, ScalerFont, Tag};
use std::ops::RangeInclusive;
use strikes::Strike;

const WEIGHT: Tag = Tag::new(b"wght");
const OPTICAL_SIZE: Tag = Tag::new(b"opsz");
const REGULAR: f32 = 400.0;
/// Less than this of a row comes from rounding to the font's units, and would not show.
const SLIVER: f32 = 1.0 / 32.0;

/// What fits outlines to the grid of pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hinter {
    /// The font's own bitmaps of that size, or else its hints, or the automatic hinter if it has none.
    #[default]
    Font,
    /// The automatic hinter.
    Auto,
    /// Nothing.
    None,
}

/// One font of a file.
pub struct Face<'a> {
    font: Font,
    has_outlines: bool,
    strikes: Vec<Strike<'a>>,
}

/// How many fonts a file holds.
pub fn face_count(bytes: &[u8]) -> u32 {
    match bytes {
        [b't', b't', b'c', b'f', _, _, _, _, a, b, c, d, ..] => {
            u32::from_be_bytes([*a, *b, *c, *d])
        }
        _ => 1,
    }
}

impl<'a> Face<'a> {
    /// The font of this number, from 0.
    ///
    /// # Errors
    /// The file is damaged, or is a kind of font that is not read.
    pub fn open(bytes: &'a [u8], number: u32) -> Result<Self, Diagnostic> {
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
        }
        let font = Font::new(bytes.to_vec(), number).ok_or_else(damaged)?;
        // A font of bitmaps may have a table of outlines that is empty.
        let has_outlines =
            ScalerFont::force_unhinted(font.clone(), None).outline_source().is_some()
                && font.units_per_em() > 0
                && file.data_for_tag(Tag::new(b"glyf")).is_none_or(|it| !it.is_empty());
        let strikes = strikes::all(&file);
        if (!has_outlines && strikes.is_empty()) || !font.charmap().has_unicode() {
            return Err(bad_font(Origin::Whole, "it has no glyphs, or no table of characters"));
        }
        Ok(Self { font, has_outlines, strikes })
    }

    /// If it has only bitmaps, their sizes from the least up.
    pub fn only_sizes(&self) -> Option<Vec<u32>> {
        let sizes = std::collections::BTreeSet::from_iter(self.strikes.iter().map(Strike::size));
        (!self.has_outlines).then(|| sizes.into_iter().collect())
    }

    /// The weights that it can have, if it is a variable font.
    pub fn weights(&self) -> Option<RangeInclusive<f32>> {
        self.font.axes().get_by_tag(WEIGHT).map(|axis| axis.min_value()..=axis.max_value())
    }

    /// Ready to draw at `size` pixels to the em, for one bit a pixel or for more. As in CSS, a variable font
    /// is regular unless it is given one of its [`weights`](Self::weights), and its optical size is `size`.
    pub fn scaled(self, size: u32, weight: Option<f32>, hinter: Hinter, bits: u32) -> Scaled<'a> {
        // Some old fonts count their weights from 0 to 3.
        let weight = weight.or(self.weights().filter(|it| *it.end() >= 100.0).map(|_| REGULAR));
        let Self { mut font, has_outlines, strikes } = self;
        if !font.axes().is_empty() {
            let place =
                weight.map(|it| (WEIGHT, it)).into_iter().chain([(OPTICAL_SIZE, size as f32)]);
            font = font.instance_builder().variations(place).build();
        }
        // Bitmaps show only the default of a variable font.
        let is_varied = font.normalized_coords().iter().any(|it| it.to_bits() != 0);
        let may_use_bitmaps = !has_outlines || (hinter == Hinter::Font && !is_varied);
        let strike = strikes.into_iter().find(|it| may_use_bitmaps && it.size() == size);
        let target = if bits == 1 { RasterTarget::Mono } else { RasterTarget::Normal };
        let options = match hinter {
            Hinter::Font if has_outlines => Some(HintOptions::auto_fallback()),
            Hinter::Auto if has_outlines => Some(HintOptions::auto()),
            _ => None,
        };
        let scaler = match options.map(|it| it.with_target(target).with_classic_cleartype(true)) {
            Some(options) => ScalerFont::hinted(font, size as f32, options),
            None => ScalerFont::unhinted(font, Some(size as f32)),
        };
        Scaled { scaler, strike, has_outlines, size, bits }
    }
}

/// A font at one size.
pub struct Scaled<'a> {
    scaler: ScalerFont,
    /// Its glyphs come before those of the outlines.
    strike: Option<Strike<'a>>,
    has_outlines: bool,
    size: u32,
    bits: u32,
}

impl Scaled<'_> {
    /// Its line, in whole pixels.
    ///
    /// # Errors
    /// The font claims one that is empty or too large.
    pub fn line(&self) -> Result<Line, Diagnostic> {
        let line = self.scaler.metrics().h_line().map_or_else(Line::default, |it| {
            let gap = it.line_gap.round().clamp(0.0, MOST_METRIC as f32) as i32;
            let rows =
                |length: f32| (length.abs() - SLIVER).ceil().min(2.0 * MOST_METRIC as f32) as i32;
            Line {
                ascent: rows(it.ascender) + gap / 2,
                descent: rows(it.descender) + gap - gap / 2,
            }
        });
        let line = self.strike.as_ref().filter(|_| !self.has_outlines).map_or(line, Strike::line);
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
        let Some(id) = self.glyph_id(letter) else { return false };
        // Its other sizes may have more characters.
        let has_bitmap = |it: &Strike<'_>| !matches!(it.glyph(id), Ok(None));
        self.has_outlines || letter.is_whitespace() || self.strike.as_ref().is_some_and(has_bitmap)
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
        let id = self.glyph_id(letter).unwrap_or_default();
        let linear_advance = || self.scaler.linear_glyph_metrics().h_advance(id);
        match self
            .strike
            .as_ref()
            .map_or(Ok(None), |it| it.glyph(id))
            .map_err(|_| error("damaged"))?
        {
            Some(glyph) => return Ok(glyph),
            // A space needs no bitmap.
            None if !self.has_outlines => {
                let advance = (linear_advance().round() as i32).clamp(0, MOST_METRIC);
                return Ok(Glyph { advance, ..Glyph::default() });
            }
            None => {}
        }
        if self.scaler.hinting_error().is_some() {
            let hint = "set the option `hinting` to `auto`";
            return Err(Diagnostic::error(
                crate::BAD_FONT,
                Origin::Whole,
                "cannot read the font: its hints are damaged",
                hint,
            ));
        }
        let mut polygons = Polygons::default();
        let outline = self.scaler.outline(id).ok_or_else(|| error("damaged"))?;
        let drawn =
            outline.draw(DrawMemory::Scratch, &mut polygons).map_err(|_| error("damaged"))?;
        polygons.close();
        let advance = drawn.h_advance.unwrap_or_else(linear_advance).round() as i32;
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
        let scale = f64::from(self.size) / f64::from(font.units_per_em().max(1));
        let mut pairs = Vec::new();
        kerning::for_each(font, letters, &glyphs, |first, second, units| {
            let pixels = (units * scale).round() as i32;
            if pixels != 0 {
                pairs.push((first, second, pixels.clamp(-MOST_METRIC, MOST_METRIC)));
            }
        });
        pairs
    }
}
