//! Numbers the colours of sprites in the order of their palette.

use super::{Encoding, Format, table::Table};
use crate::raster::image::Pixel;
use crate::support::names::Names;
use crate::support::sort::sorted;
use crate::wording::quoted;
use crate::{Diagnostic, Image, Origin, Rgba, Sheet, Sprite, limits};
use alloc::{format, vec, vec::Vec};

/// Every colour that the sprites of one palette may use, or those of sprites that have none.
struct Gamut {
    /// Transparency, the palette's entries, then inline colours. A place here is a slot.
    colors: Vec<Pixel>,
    /// For each member in source order: where its name stands, and the slot of each of its inks.
    members: Vec<(usize, Vec<usize>)>,
    has_transparency: bool,
}

/// Makes the tables of a sheet.
pub(crate) struct Tables<'a> {
    sheet: &'a Sheet,
    encoding: &'a Encoding,
    /// For each palette, the sprites that share its table.
    sharers: Vec<Vec<&'a Sprite>>,
    gamuts: Vec<Option<Gamut>>,
    /// The pixels and paint spent on finding which sprites have transparency.
    spent: (u128, u64),
}

impl<'a> Tables<'a> {
    pub(crate) fn new(sheet: &'a Sheet, encoding: &'a Encoding) -> Self {
        let (mut sharers, mut gamuts, mut drawn_with) = (Vec::new(), Vec::new(), Vec::new());
        for palette in 0..sheet.palettes.len() {
            sharers.push(Vec::new());
            gamuts.push(None);
            drawn_with.push(palette);
        }
        // A colour swap takes the whole family along, so that it changes the table alone.
        let mut sprites: Vec<&Sprite> = Vec::new();
        for sprite in sheet.selected.iter().chain(&sheet.others) {
            if let (Some(own), Some(swap)) = (sprite.own_palette, sprite.palette) {
                drawn_with[own] = if own == swap { drawn_with[own] } else { swap };
            }
            sprites.push(sprite);
        }
        for at in sorted(sprites.len(), &|a, b| sprites[a].span.start() < sprites[b].span.start()) {
            if let Some(palette) = sprites[at].palette {
                sharers[drawn_with[palette]].push(sprites[at]);
            }
        }
        Self { sheet, encoding, sharers, gamuts, spent: (0, 0) }
    }

    /// One table for `sprites`, which have one palette or none, and their indices.
    pub(crate) fn index(
        &mut self,
        sprites: &[&Sprite],
        what: &str,
    ) -> Result<(Table, Vec<Image>), Diagnostic> {
        let palette = sprites[0].palette;
        let gamut = match palette.map(|palette| (palette, self.gamuts[palette].take())) {
            Some((_, Some(known))) => known,
            Some((index, None)) => self.gamut(palette, &self.sharers[index].clone())?,
            None => self.gamut(None, sprites)?,
        };
        let kept = gamut.kept_slots(sprites, self.encoding);
        let colors = kept.iter().map(|&slot| Rgba::from_array(gamut.colors[slot])).collect();
        let table = match palette {
            Some(palette) if !self.encoding.compact => {
                let what = format!("palette {}", quoted(&self.sheet.palettes[palette].name));
                let fewer = "add `compact` to drop the colours that a sprite does not use";
                Table::new(colors, self.encoding, &what, fewer)
            }
            _ => Table::new(colors, self.encoding, what, "use fewer colours"),
        };
        let mut images = Vec::with_capacity(sprites.len());
        for sprite in if table.is_ok() { sprites } else { &[] } {
            let mut paints = Vec::with_capacity(sprite.inks.len());
            for &slot in gamut.slots(sprite) {
                paints.push([kept.partition_point(|&kept| kept < slot) as u8, 0, 0, 0]);
            }
            images.push(sprite.drawing.paint(&paints).enlarged(sprite.scale));
        }
        if let Some(palette) = palette {
            self.gamuts[palette] = Some(gamut);
        }
        Ok((table?, images))
    }

    fn gamut(&mut self, palette: Option<usize>, of: &[&Sprite]) -> Result<Gamut, Diagnostic> {
        let entries = palette.map_or(&[][..], |palette| &self.sheet.palettes[palette].entries);
        let mut declared = vec![[0; 4]];
        declared.extend(entries.iter().map(|entry| entry.color.to_array()));
        let mut gamut =
            Gamut { colors: declared.clone(), members: Vec::new(), has_transparency: false };
        let mut known = Names::default();
        for (slot, color) in declared.iter().enumerate() {
            known.insert_bytes(color, slot);
        }
        for sprite in of {
            let mut slots = Vec::with_capacity(sprite.inks.len());
            for ink in &sprite.inks {
                let next = gamut.colors.len();
                slots.push(match ink.entry {
                    _ if ink.color[3] == 0 => 0,
                    Some(entry) => entry as usize + 1,
                    None => known.insert_bytes(&ink.color, next).unwrap_or_else(|| {
                        gamut.colors.push(ink.color);
                        next
                    }),
                });
            }
            gamut.members.push((sprite.span.start(), slots));
            if !gamut.has_transparency && !self.encoding.compact {
                gamut.has_transparency = self.is_clear(sprite)?;
            }
        }
        Ok(gamut)
    }

    /// Sprites that were not selected are drawn here too, so the limits are checked again.
    fn is_clear(&mut self, sprite: &Sprite) -> Result<bool, Diagnostic> {
        if !sprite.drawing.ops.is_empty() {
            let (pixels, paint) = &mut self.spent;
            *pixels += u128::from(sprite.drawing.area());
            limits::check_pixels(*pixels, "the sprites that share a table", Origin::Whole)?;
            *paint = sprite.add_paint_cost(*paint)?;
        }
        Ok(sprite.usage().1)
    }
}

impl Gamut {
    fn slots(&self, member: &Sprite) -> &[usize] {
        &self.members[self.members.partition_point(|&(name, _)| name < member.span.start())].1
    }

    /// The slots that make up the table of `sprites`, in rising order.
    fn kept_slots(&self, sprites: &[&Sprite], encoding: &Encoding) -> Vec<usize> {
        let mut starts_clear = encoding.format == Format::Gba4 || self.has_transparency;
        let mut kept = Vec::new();
        if encoding.compact {
            let mut used = Vec::new();
            for sprite in sprites {
                let ((inks, is_clear), slots) = (sprite.usage(), self.slots(sprite));
                starts_clear |= is_clear;
                for ink in inks {
                    used.push(slots[ink]);
                }
            }
            for at in sorted(used.len(), &|a, b| used[a] < used[b]) {
                if used[at] > 0 && kept.last() != Some(&used[at]) {
                    kept.push(used[at]);
                }
            }
        } else {
            kept = (1..self.colors.len()).collect();
        }
        // A palette that starts with a transparent entry has provided index 0 itself.
        if starts_clear && kept.first().is_none_or(|&first| self.colors[first][3] > 0) {
            kept.insert(0, 0);
        }
        kept
    }
}
