//! Embedded bitmaps: the tables `EBLC` and `EBDT`, or Apple's `bloc` and `bdat`, which are laid out alike.

use crate::{Glyph, Line};
use skrifa::raw::tables::bitmap::{BitmapContent, BitmapDataFormat, BitmapMetrics, BitmapSize};
use skrifa::raw::tables::{ebdt::Ebdt, eblc::Eblc};
use skrifa::raw::{FontData, FontRead, FontRef, TableProvider};
use skrifa::{GlyphId, Tag};

/// The bitmaps that one glyph may be made of, itself included. Real ones have two or three.
const MOST_PARTS: u32 = 32;

/// A font's bitmaps of one size.
#[derive(Clone)]
pub(super) struct Strike<'a> {
    header: &'a BitmapSize,
    locations: FontData<'a>,
    bitmaps: Ebdt<'a>,
}

/// A glyph's bitmap cannot be read.
pub(super) struct Damaged;

/// Those whose pixels are square, and of a depth that exists.
pub(super) fn all<'a>(file: &FontRef<'a>) -> Vec<Strike<'a>> {
    let read = |(locations, bitmaps): (&[u8; 4], &[u8; 4])| {
        let locations = Eblc::read(file.data_for_tag(Tag::new(locations))?).ok()?;
        Some((locations, Ebdt::read(file.data_for_tag(Tag::new(bitmaps))?).ok()?))
    };
    let tables = [(b"EBLC", b"EBDT"), (b"bloc", b"bdat")].into_iter().find_map(read);
    let Some((index, bitmaps)) = tables else { return Vec::new() };
    let is_usable =
        |it: &&BitmapSize| it.ppem_x() == it.ppem_y() && matches!(it.bit_depth(), 1 | 2 | 4 | 8);
    let strike =
        |header| Strike { header, locations: index.offset_data(), bitmaps: bitmaps.clone() };
    index.bitmap_sizes().iter().filter(is_usable).map(strike).collect()
}

impl Strike<'_> {
    /// In pixels to the em.
    pub(super) fn size(&self) -> u32 {
        self.header.ppem_y().into()
    }

    /// Fonts differ in the sign of the descender, and some leave both numbers at 0.
    pub(super) fn line(&self) -> Line {
        let metrics = self.header.hori();
        let line = |above: i8, below: i8| Line {
            ascent: above.max(0).into(),
            descent: i32::from(below).abs(),
        };
        let stated = line(metrics.ascender(), metrics.descender());
        let of_ink = line(metrics.max_before_bl(), metrics.min_after_bl());
        let of_size = Line { ascent: self.size() as i32, descent: 0 };
        [stated, of_ink].into_iter().find(|&it| it != Line::default()).unwrap_or(of_size)
    }

    /// `None` if the glyph has no bitmap of this size.
    pub(super) fn glyph(&self, id: GlyphId) -> Result<Option<Glyph>, Damaged> {
        self.part(id, &mut { MOST_PARTS })
    }

    fn part(&self, id: GlyphId, parts_left: &mut u32) -> Result<Option<Glyph>, Damaged> {
        *parts_left = parts_left.checked_sub(1).ok_or(Damaged)?;
        let location = self.header.location(self.locations, id);
        let Some(location) = location.ok().filter(|it| !it.is_empty()) else { return Ok(None) };
        let bitmap = self.bitmaps.data(&location).map_err(|_| Damaged)?;
        let (width, height, left, rise, advance) = match bitmap.metrics {
            BitmapMetrics::Small(it) => {
                (it.width(), it.height(), it.bearing_x(), it.bearing_y(), it.advance())
            }
            BitmapMetrics::Big(it) => (
                it.width(),
                it.height(),
                it.hori_bearing_x(),
                it.hori_bearing_y(),
                it.hori_advance(),
            ),
        };
        let (width, height) = (usize::from(width), usize::from(height));
        let coverage = match bitmap.content {
            BitmapContent::Data(layout, bytes) => {
                let bits = usize::from(self.header.bit_depth());
                let padding = if layout == BitmapDataFormat::ByteAligned { 8 } else { 1 };
                let (stride, full) = ((width * bits).next_multiple_of(padding), (1 << bits) - 1);
                let level = |bit: usize| {
                    (u32::from(bytes[bit / 8] << (bit % 8)) >> (8 - bits)) * 255 / full
                };
                (0..width * height)
                    .map(|at| level(at / width * stride + at % width * bits) as u8)
                    .collect()
            }
            BitmapContent::Composite(components) => {
                let mut coverage = vec![0; width * height];
                for component in components {
                    let part =
                        self.part(component.glyph_id().into(), parts_left)?.ok_or(Damaged)?;
                    for (at, &level) in part.coverage.iter().enumerate() {
                        let x = (at % part.width).wrapping_add_signed(component.x_offset().into());
                        let y = (at / part.width).wrapping_add_signed(component.y_offset().into());
                        if x < width && y < height {
                            coverage[y * width + x] |= level;
                        }
                    }
                }
                coverage
            }
        };
        Ok(Some(Glyph {
            advance: advance.into(),
            left: left.into(),
            top: -i32::from(rise),
            width,
            coverage,
        }))
    }
}
