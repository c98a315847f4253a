//! All sprites of a sheet in one texture.

mod colors;
mod fit;
pub(crate) mod part;
mod skyline;

use crate::encode::{Encoded, Encoding, VISIBLE, direct, table::Table};
use crate::picture::Picture;
use crate::support::duplicates::first_copies;
use crate::{Diagnostic, Diagnostics, Image, Origin, Setting, Sheet, limits};
use alloc::{vec, vec::Vec};
use part::Part;

/// One texture that holds every selected sprite.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Atlas {
    /// The texture. Its gaps are transparent, or index 0, or black where no sprite has a mask.
    pub texture: Encoded,
    /// The top left corner of each of [`Sheet::sprites`]. Identical sprites share one.
    pub corners: Vec<(u32, u32)>,
    /// What is at each corner, which is less than the sprite if that was trimmed.
    #[doc(hidden)]
    pub parts: Vec<Part>,
}

/// How sprites are laid out in an atlas.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arrangement {
    /// The pixels between them.
    pub padding: u32,
    /// How far their edges are repeated outwards. Not for formats of tiles.
    pub extrude: u32,
    /// Drops their transparent borders. Not for formats of tiles.
    pub trim: bool,
    /// Makes each side of the texture a power of two.
    pub power_of_two: bool,
    /// The most that a side of the texture may be.
    pub max_size: Option<u32>,
}

impl Sheet {
    /// Packs the selected sprites into one texture, with `padding` pixels between them.
    ///
    /// Sprites of one palette keep its table. Otherwise colours are listed in order of appearance.
    ///
    /// # Errors
    /// Options and colours that do not fit the format, and a texture over the pixel limit.
    #[inline]
    pub fn atlas(&self, encoding: &Encoding, padding: u32) -> Result<Atlas, Diagnostics> {
        encoding.check()?;
        let mut pictures = Vec::with_capacity(self.selected.len());
        let painted = self.pictures(encoding).map_err(|(_, error)| error)?;
        for (picture, sprite) in painted.into_iter().zip(&self.selected) {
            pictures.push(picture.enlarged(sprite.scale));
        }
        Ok(Atlas::pack(pictures, encoding, &Arrangement { padding, ..Arrangement::default() })?)
    }
}

impl Atlas {
    /// Like [`Sheet::atlas`], for pictures from any source.
    #[doc(hidden)]
    pub fn pack(
        pictures: Vec<Picture>,
        encoding: &Encoding,
        arrangement: &Arrangement,
    ) -> Result<Self, Diagnostic> {
        let mut images = Vec::new();
        let mut table = None;
        if encoding.format.has_table() {
            let gamut;
            (images, gamut) = colors::unite(pictures, encoding.format);
            table = Some(Table::new(&mut images, &gamut, encoding, "the atlas")?);
        } else {
            for picture in pictures {
                images.push(picture.into_colors());
            }
        }

        let mut parts = Vec::with_capacity(images.len());
        for image in &mut images {
            parts.push(match arrangement.trim {
                true => part::trim(image, table.as_ref().map(Table::colors)),
                false => Part::whole(image),
            });
        }

        let originals = first_copies(images.iter().map(|image| (image.width, &image.data)));
        // Whole tiles stay on tile boundaries. More padding than this fails the limit anyway.
        let tile = u64::from(encoding.format.tile_side());
        let padding = u64::from(arrangement.padding).min(limits::MAX_PIXELS).next_multiple_of(tile);
        let extrusion = u64::from(arrangement.extrude).min(limits::MAX_PIXELS);
        let padded = |side: u32| u64::from(side).next_multiple_of(tile) + 2 * extrusion + padding;
        let (mut sizes, mut slots) = (Vec::new(), vec![0; images.len()]);
        for (at, image) in images.iter().enumerate() {
            slots[at] = if originals[at] == at { sizes.len() } else { slots[originals[at]] };
            if originals[at] == at {
                sizes.push((padded(image.width), padded(image.height)));
            }
        }
        let packing = fit::pack(&sizes, padding, tile, arrangement)?;
        let (width, height) = packing.size;
        let origin = Origin::Setting(Setting::Atlas);
        limits::check_pixels(u128::from(width) * u128::from(height), "the atlas", origin)?;

        let mut canvas = Image::transparent(width as u32, height as u32);
        let mut corners = Vec::with_capacity(images.len());
        for (at, image) in images.iter().enumerate() {
            let (x, y) = packing.places[slots[at]];
            let (x, y) = ((x + extrusion) as usize, (y + extrusion) as usize);
            canvas.paste(image, x, y);
            part::extrude(&mut canvas, x, y, parts[at], extrusion as usize);
            corners.push((x as u32, y as u32));
        }
        let mut texture = match table {
            Some(table) => table.encode(&canvas),
            None => direct::encode(canvas.into(), encoding),
        };
        if texture.mask.is_some() && images.iter().all(|image| image.has_no_alpha_under(VISIBLE)) {
            (texture.mask, texture.solid) = (None, true);
        }
        Ok(Atlas { texture, corners, parts })
    }
}
