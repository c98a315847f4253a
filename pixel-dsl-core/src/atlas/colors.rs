//! One list of colours for all the pictures of an atlas.

use crate::picture::{ColorTable, Owner, Picture, number_by_appearance, renumber};
use crate::support::names::Names;
use crate::{Format, Image, Rgba};
use alloc::{rc::Rc, vec, vec::Vec};

/// Numbers the pictures alike. Those that share a gamut keep it, sprites with colours of their own
/// join their lists, and any other mix is numbered by appearance.
pub(super) fn unite(pictures: Vec<Picture>, format: Format) -> (Vec<Image>, Rc<ColorTable>) {
    let first = pictures.first().and_then(|first| first.gamut.clone());
    let mut is_shared = true;
    let mut own = Vec::new();
    for picture in &pictures {
        match (&picture.gamut, &first) {
            (Some(gamut), Some(first)) => {
                is_shared &= Rc::ptr_eq(gamut, first) || gamut == first;
                if let Owner::Sprite = gamut.owner {
                    own.push(gamut.clone());
                }
            }
            _ => is_shared = false,
        }
    }
    let keeps_numbers = is_shared || own.len() == pictures.len();
    let mut images = Vec::with_capacity(pictures.len());
    for picture in pictures {
        images.push(if keeps_numbers { picture.image } else { picture.into_colors() });
    }
    let gamut = match first {
        Some(first) if is_shared => first,
        Some(_) if keeps_numbers => covering(&own).unwrap_or_else(|| {
            Rc::new(ColorTable { colors: join(&mut images, &own), owner: Owner::Sprite })
        }),
        _ => {
            let colors = number_by_appearance(&mut images, format.reserves_clear());
            Rc::new(ColorTable { colors, owner: Owner::Frames })
        }
    };
    (images, gamut)
}

/// The gamut that all the others are the start of, as with files that use less of one table.
fn covering(gamuts: &[Rc<ColorTable>]) -> Option<Rc<ColorTable>> {
    let mut longest = &gamuts[0];
    for gamut in gamuts {
        if gamut.colors.starts_with(&longest.colors) {
            longest = gamut;
        } else if !longest.colors.starts_with(&gamut.colors) {
            return None;
        }
    }
    Some(longest.clone())
}

/// Renumbers each image from its own gamut to the colours of them all, with transparency first.
fn join(images: &mut [Image], gamuts: &[Rc<ColorTable>]) -> Vec<Rgba> {
    let mut listed = Vec::new();
    let mut starts_clear = false;
    for gamut in gamuts {
        for color in &gamut.colors {
            starts_clear |= color.a == 0;
            listed.push(color.to_array());
        }
    }
    let mut colors = vec![Rgba::TRANSPARENT; starts_clear.into()];
    let mut known = Names::default();
    let mut numbers = Vec::with_capacity(listed.len());
    for color in &listed {
        let next = colors.len();
        let number =
            if color[3] == 0 { 0 } else { known.insert_bytes(color, next).unwrap_or(next) };
        if number == next {
            colors.push(Rgba::from_array(*color));
        }
        numbers.push(number as u32);
    }
    let mut start = 0;
    for at in 0..images.len() {
        renumber(&mut images[at], &numbers[start..]);
        start += gamuts[at].colors.len();
    }
    colors
}
