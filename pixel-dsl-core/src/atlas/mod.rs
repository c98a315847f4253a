//! All sprites of a sheet in one texture.

mod skyline;

use crate::encode::{Encoded, Encoding, direct, palette::Tables, table::Table};
use crate::support::sort::first_copies;
use crate::{Diagnostics, Image, Origin, Setting, Sheet, Sprite, limits};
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
        let sprites: Vec<&Sprite> = self.selected.iter().collect();
        let palettes = sprites.first().map(|first| first.palette);
        let shares_palette = sprites.iter().all(|sprite| Some(sprite.palette) == palettes);
        let (mut table, mut images) = (None, Vec::new());
        if encoding.format.has_table() && shares_palette && palettes.is_some() {
            let indexed = Tables::new(self, encoding).index(&sprites, "the atlas")?;
            (table, images) = (Some(indexed.0), indexed.1);
        } else {
            images.extend(sprites.iter().map(|sprite| sprite.render()));
            if encoding.format.has_table() {
                table = Some(Table::index(&mut images, encoding, "the atlas")?);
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
        if texture.mask.is_some() && images.iter().all(|image| direct::is_solid(&image.data)) {
            (texture.mask, texture.solid) = (None, true);
        }
        Ok(Atlas { texture, corners })
    }
}
