//! Paints sprites as pictures, with their colours numbered in the order of their palette.

use super::FileError;
use crate::encode::coverage::Opacity;
use crate::picture::indexed::{ColorTable, Indexed, SharedTable, TableSharing};
use crate::picture::{Picture, color_map::ColorMap};
use crate::support::sort::sort_by_key;
use crate::wording::quoted;
use crate::{Encoding, Origin, Rgba, Sheet, Sprite, limits};
use alloc::{format, vec, vec::Vec};

impl Sheet {
    /// The selected sprites before scaling, numbered as `encoding`'s table wants them.
    ///
    /// # Errors
    /// Too much painting among the sprites that share a table.
    #[doc(hidden)]
    pub fn pictures(&self, encoding: &Encoding) -> Result<Vec<Picture>, FileError> {
        if !encoding.format.has_table() {
            return Ok(self.selected.iter().map(Sprite::picture).collect());
        }
        let mut pictures = Vec::with_capacity(self.selected.len());
        let sharers = self.sharers();
        let mut numbering = Numbering { sheet: self, encoding, pixels: 0, paint: 0 };
        let mut families: Vec<_> = sharers.iter().map(|_| None).collect();
        for sprite in &self.selected {
            let Some(palette) = sprite.palette else {
                pictures.push(numbering.family(None, &[sprite])?.paint(sprite));
                continue;
            };
            let family = match families[palette].take() {
                Some(known) => known,
                None => numbering.family(Some(palette), &sharers[palette])?,
            };
            pictures.push(family.paint(sprite));
            families[palette] = Some(family);
        }
        Ok(pictures)
    }

    /// The same, with all the frames of an animation agreeing on what covers in an alpha format.
    pub(crate) fn settled_pictures(&self, encoding: &Encoding) -> Result<Vec<Picture>, FileError> {
        let mut pictures = self.pictures(encoding)?;
        if encoding.needs_opacity() {
            let mut opacities: Vec<_> =
                pictures.iter_mut().map(|it| Opacity::of(it.make_colors())).collect();
            if let [only] = &mut opacities[..] {
                *only = self.with_unselected_frames(&self.selected[0], *only)?;
            }
            for group in self.frame_groups() {
                let all = group.frames.iter().map(|&at| opacities[at]).reduce(Opacity::and);
                group
                    .frames
                    .iter()
                    .zip(all.iter().cycle())
                    .for_each(|(&at, all)| opacities[at] = *all);
            }
            pictures
                .iter_mut()
                .zip(opacities)
                .for_each(|(it, opacity)| opacity.settle(it.make_colors()));
        }
        Ok(pictures)
    }

    /// The opacity of a sprite's whole animation, given its `own`.
    ///
    /// # Errors
    /// Too much painting among those frames.
    #[doc(hidden)]
    pub fn with_unselected_frames(
        &self,
        sprite: &Sprite,
        own: Opacity,
    ) -> Result<Opacity, FileError> {
        let (mut opacity, mut pixels, mut paint) = (own, 0, 0);
        for frame in self.unselected_frames(sprite).take_while(|_| own != Opacity::Transparent) {
            pixels += u128::from(frame.width()) * u128::from(frame.height());
            limits::check_pixels(pixels, "the animation's other frames", frame.span.into())
                .map_err(|error| (frame.file, error))?;
            paint = frame.add_paint_cost(paint)?;
            opacity = opacity.and(Opacity::of(&frame.paint()));
        }
        Ok(opacity)
    }

    /// For each palette, the sprites that share its table, in source order.
    fn sharers(&self) -> Vec<Vec<&Sprite>> {
        let mut drawn_with: Vec<usize> = (0..self.palettes.len()).collect();
        // A colour swap takes the whole family along, so that it changes the table alone.
        for sprite in &self.selected {
            if let (Some(own), Some(swap)) = (sprite.own_palette, sprite.palette)
                && own != swap
            {
                drawn_with[own] = swap;
            }
        }
        let mut sharers = vec![Vec::new(); self.palettes.len()];
        for (at, sprite) in self.selected.iter().chain(&self.others).enumerate() {
            if let Some(palette) = sprite.palette {
                sharers[if at < self.selected.len() { palette } else { drawn_with[palette] }]
                    .push(sprite);
            }
        }
        for family in &mut sharers {
            sort_by_key(family, |sprite: &&Sprite| sprite.order);
        }
        sharers
    }
}

impl Sprite {
    /// A grid's cells are indices already, which makes a picture for its documentation cheap.
    fn picture(&self) -> Picture {
        if self.drawing.cells.is_empty() {
            return Picture::Colors(self.paint());
        }
        let colors = self.inks.iter().map(|ink| Rgba::from_array(ink.color)).collect();
        let indices = self.drawing.paint(&Vec::from_iter(0..self.inks.len() as u32), 0);
        Picture::Indexed(Indexed {
            indices,
            table: ColorTable::new(colors, TableSharing::PerSprite),
        })
    }
}

/// The sprites of one palette, or one sprite that has none.
struct PaletteGroup {
    table: SharedTable,
    /// For each member in source order: its place in that order, and the slot of each of its inks.
    /// Slot 0 is transparency, then come the palette's entries, then inline colours.
    members: Vec<(usize, Vec<u32>)>,
    /// The slot that is number 0: 1 if transparency needs no place of its own.
    first_slot: u32,
    /// The slot of what is transparent, which is not 0 if there is a background.
    clear_slot: u32,
}

impl PaletteGroup {
    fn paint(&self, member: &Sprite) -> Picture {
        let place = self.members.partition_point(|&(order, _)| order < member.order);
        let slots = self.members[place].1.iter();
        let index =
            |slot| if slot == 0 { self.clear_slot } else { slot }.saturating_sub(self.first_slot);
        let indices: Vec<u32> = slots.map(|&slot| index(slot)).collect();
        Picture::Indexed(Indexed {
            indices: member.drawing.paint(&indices, index(0)),
            table: self.table.clone(),
        })
    }
}

struct Numbering<'a> {
    sheet: &'a Sheet,
    encoding: &'a Encoding,
    /// What has been spent on finding which sprites have transparency.
    pixels: u128,
    paint: u64,
}

impl Numbering<'_> {
    fn family(
        &mut self,
        palette: Option<usize>,
        of: &[&Sprite],
    ) -> Result<PaletteGroup, FileError> {
        let palette = palette.map(|palette| &self.sheet.palettes[palette]);
        let mut colors = vec![Rgba::TRANSPARENT];
        let mut known = ColorMap::default();
        for entry in palette.map_or(&[][..], |palette| &palette.entries) {
            known.index_of(entry.color.to_array(), colors.len() as u32);
            colors.push(entry.color);
        }
        // A compact table drops the transparency again if it is not used.
        let is_compact = self.encoding.compact;
        let mut starts_clear = is_compact;
        let mut members = Vec::with_capacity(of.len());
        for sprite in of {
            let mut slots = Vec::with_capacity(sprite.inks.len());
            for ink in &sprite.inks {
                let next = colors.len() as u32;
                let slot = match ink.entry {
                    _ if ink.color[3] == 0 => 0,
                    Some(entry) => entry + 1,
                    None => known.index_of(ink.color, next),
                };
                if slot == next {
                    colors.push(Rgba::from_array(ink.color));
                }
                slots.push(slot);
            }
            members.push((sprite.order, slots));
            starts_clear = starts_clear || self.is_clear(sprite)?;
        }
        let reserves_clear = self.encoding.format.reserves_clear();
        // A palette that starts with a transparent entry has provided index 0 itself.
        let provides_clear = !is_compact && colors.len() > 1 && colors[1].a == 0;
        let mut clear_slot = 0;
        if let Some(background) = self.encoding.background {
            let kept = 1 + usize::from(reserves_clear && provides_clear);
            colors[kept..].iter_mut().for_each(|color| *color = color.onto(background));
            if starts_clear {
                clear_slot = colors.iter().position(|&it| it == background).unwrap_or(colors.len());
                colors.resize(colors.len().max(clear_slot + 1), background);
            }
            starts_clear = false;
        }
        starts_clear |= reserves_clear;
        let first_slot = u32::from(!starts_clear || provides_clear);
        if first_slot == 1 {
            colors.remove(0);
        }
        let sharing = match palette {
            Some(palette) => TableSharing::Palette(format!("palette {}", quoted(&palette.name))),
            None => TableSharing::PerSprite,
        };
        Ok(PaletteGroup {
            table: ColorTable::new(colors, sharing),
            members,
            first_slot,
            clear_slot: clear_slot as u32,
        })
    }

    /// Sprites that were not selected are drawn here too, so the limits are checked again.
    fn is_clear(&mut self, sprite: &Sprite) -> Result<bool, FileError> {
        if sprite.drawing.cells.is_empty() {
            self.pixels += u128::from(sprite.drawing.area());
            limits::check_pixels(self.pixels, "the sprites that share a table", Origin::Whole)
                .map_err(|error| (sprite.file, error))?;
            self.paint = sprite.add_paint_cost(self.paint)?;
            return Ok(!sprite.paint().has_no_alpha_under(1));
        }
        // A grid shows every ink.
        Ok(sprite.inks.iter().any(|ink| ink.color[3] == 0))
    }
}
