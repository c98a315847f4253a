//! All sprites of a sheet in one texture.

mod gamut;
mod skyline;

use crate::encode::{Encoded, Encoding, VISIBLE, direct, table::Table};
use crate::raster::picture::Picture;
use crate::support::sort::first_copies;
use crate::{Diagnostic, Diagnostics, Image, Origin, Setting, Sheet, limits};
use alloc::{vec, vec::Vec};

/// One texture that holds every selected sprite.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Atlas {
    /// The texture. Its gaps are transparent, or index 0, or black where no sprite has a mask.
    pub texture: Encoded,
    /// The top left corner of each of [`Sheet::sprites`]. Identical sprites share one.
    pub corners: Vec<(u32, u32)>,
}

impl Sheet {
    /// Packs the selected sprites into one texture, with `padding` pixels between them.
    ///
    /// Sprites of one palette keep its table. Otherwise colours stand in order of appearance.
    ///
    /// # Errors
    /// Options and colours that do not fit the format, and a texture over the pixel limit.
    pub fn atlas(&self, encoding: &Encoding, padding: u32) -> Result<Atlas, Diagnostics> {
        encoding.check()?;
        let mut pictures = Vec::with_capacity(self.selected.len());
        let painted = self.pictures(encoding).map_err(|(_, error)| error)?;
        for (picture, sprite) in painted.into_iter().zip(&self.selected) {
            pictures.push(picture.enlarged(sprite.scale));
        }
        Ok(Atlas::pack(pictures, encoding, padding)?)
    }
}

impl Atlas {
    /// Like [`Sheet::atlas`], for pictures from any source.
    #[doc(hidden)]
    pub fn pack(
        pictures: Vec<Picture>,
        encoding: &Encoding,
        padding: u32,
    ) -> Result<Self, Diagnostic> {
        let mut images = Vec::new();
        let mut table = None;
        if encoding.format.has_table() {
            let gamut;
            (images, gamut) = gamut::unite(pictures, encoding.format);
            table = Some(Table::new(&mut images, &gamut, encoding, "the atlas")?);
        } else {
            for picture in pictures {
                images.push(picture.into_colors());
            }
        }

        let key = |at: usize| (images[at].width, &images[at].data);
        let originals = first_copies(images.len(), &|a, b| key(a).cmp(&key(b)));
        // Whole tiles stay on tile boundaries. More padding than this fails the limit anyway.
        let tile = u64::from(encoding.format.tile_side());
        let padding = u64::from(padding).min(limits::MAX_PIXELS).next_multiple_of(tile);
        let padded = |side: u32| u64::from(side).next_multiple_of(tile) + padding;
        let (mut sizes, mut slots) = (Vec::new(), vec![0; images.len()]);
        for (at, image) in images.iter().enumerate() {
            slots[at] = if originals[at] == at { sizes.len() } else { slots[originals[at]] };
            if originals[at] == at {
                sizes.push((padded(image.width), padded(image.height)));
            }
        }
        let packing = skyline::pack(&sizes);
        let side = |padded: u64| padded.saturating_sub(padding).max(tile);
        let (width, height) = (side(packing.size.0), side(packing.size.1));
        let origin = Origin::Setting(Setting::Atlas);
        limits::check_pixels(u128::from(width) * u128::from(height), "the atlas", origin)?;

        let mut canvas = Image::transparent(width as u32, height as u32);
        let mut corners = Vec::with_capacity(images.len());
        for (image, slot) in images.iter().zip(slots) {
            let (x, y) = packing.places[slot];
            canvas.paste(image, x as usize, y as usize);
            corners.push((x as u32, y as u32));
        }
        let mut texture = match table {
            Some(table) => table.encode(&canvas),
            None => direct::encode(canvas, encoding),
        };
        if texture.mask.is_some() && images.iter().all(|image| image.has_no_alpha_under(VISIBLE)) {
            (texture.mask, texture.solid) = (None, true);
        }
        Ok(Atlas { texture, corners })
    }
}
