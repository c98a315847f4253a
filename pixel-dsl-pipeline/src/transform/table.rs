//! Gives imported pictures their colour table.

use crate::sheet::{Item, Sheet};
use crate::{Key, Report, Settings};
use pixel_dsl_core::__private::{ColorTable, Owner, Picture, number_by_appearance, renumber};
use pixel_dsl_core::{Code, Diagnostic, Format, Image, Rgba};
use std::cmp::Reverse;
use std::rc::Rc;

const HIDDEN_COLOR: Code = Code::new("import.hidden_color");

/// The Game Boy's shades.
pub(super) const SHADES: [Rgba; 4] = [grey(255), grey(170), grey(85), grey(0)];

const fn grey(level: u8) -> Rgba {
    Rgba::new(level, level, level, 255)
}

/// Ends each file's own table at the last entry that its pictures use.
pub(super) fn trim(sheet: &mut Sheet) {
    for items in sheet.imported_files() {
        let Some(gamut) = items[0].picture.gamut.clone() else { continue };
        let mut highest = 0;
        for item in &*items {
            let mut rest = item.picture.image.pixels();
            while let [[index, ..], tail @ ..] = rest {
                highest = if *index > highest { *index } else { highest };
                rest = tail;
            }
        }
        let kept = Rc::new(ColorTable {
            colors: gamut.colors[..=highest.into()].into(),
            owner: Owner::Sprite,
        });
        items.iter_mut().for_each(|item| item.picture.gamut = Some(kept.clone()));
    }
}

/// Gives a table to each file that has none, or one that suits the Game Boy to a file of greys.
pub(super) fn provide(sheet: &mut Sheet, settings: &Settings, report: &mut Report) {
    let encoding = settings.encoding();
    // An atlas has one table, so files that bring none are given one together.
    if settings.atlas && sheet.items.iter().all(|item| item.picture.gamut.is_none()) {
        return number(&mut sheet.items, encoding.format);
    }
    let has_shades = encoding.format == Format::GameBoy && !encoding.compact;
    for items in sheet.imported_files() {
        match items[0].picture.gamut.as_ref().map(|gamut| gamut.colors.as_slice()) {
            None => number(items, encoding.format),
            Some(colors) if has_shades && colors.len() > 4 && are_greys(colors) => {
                number(items, encoding.format);
            }
            Some(colors)
                if encoding.format.reserves_clear() && colors[0].a > 0 && uses_index_0(items) =>
            {
                report.push(items[0].place.file, hidden_color(&items[0].subject, colors[0]));
            }
            Some(_) => {}
        }
    }
}

/// Numbers pictures from light to dark, so that editing a pixel shuffles nothing.
pub(super) fn number(items: &mut [Item], format: Format) {
    let mut images = Vec::new();
    for item in &mut *items {
        item.picture.resolve();
        images.push(std::mem::replace(&mut item.picture.image, Image::transparent(1, 1)));
    }
    let found = number_by_appearance(&mut images, format.reserves_clear());
    let shaded = if format == Format::GameBoy { shades(&found) } else { None };
    let (colors, numbers) = shaded.unwrap_or_else(|| {
        let mut colors = Vec::with_capacity(found.len());
        let mut numbers = vec![0; found.len()];
        for at in light_to_dark(&found) {
            numbers[at] = colors.len() as u32;
            colors.push(found[at]);
        }
        (colors, numbers)
    });
    let gamut = Rc::new(ColorTable { colors, owner: Owner::Sprite });
    for (item, mut image) in items.iter_mut().zip(images) {
        renumber(&mut image, &numbers);
        item.picture = Picture { image, gamut: Some(gamut.clone()) };
    }
}

/// The places of `colors`, with transparency first.
pub(super) fn light_to_dark(colors: &[Rgba]) -> Vec<usize> {
    let rank = |color: Rgba| (color.a == 0, color.luma(), color.to_array());
    let mut order: Vec<usize> = (0..colors.len()).collect();
    order.sort_by_cached_key(|&at| Reverse(rank(colors[at])));
    order
}

pub(super) fn are_greys(colors: &[Rgba]) -> bool {
    colors.iter().all(|&color| color.a == 0 || color == grey(color.r))
}

/// The four shades, and the nearest to each colour, if all are greys. Transparency takes white's
/// place, so a picture that has both is numbered like any other.
fn shades(colors: &[Rgba]) -> Option<(Vec<Rgba>, Vec<u32>)> {
    let shade = |color: &Rgba| if color.a == 0 { 0 } else { (u32::from(255 - color.r) + 42) / 85 };
    let numbers: Vec<u32> = colors.iter().map(shade).collect();
    let mut table = SHADES.to_vec();
    if colors[0].a == 0 {
        table[0] = Rgba::TRANSPARENT;
    }
    let is_lossy = colors[0].a == 0 && numbers[1..].contains(&0);
    (are_greys(colors) && !is_lossy).then_some((table, numbers))
}

fn uses_index_0(items: &[Item]) -> bool {
    items.iter().any(|item| item.picture.image.pixels().contains(&[0; 4]))
}

fn hidden_color(subject: &str, color: Rgba) -> Diagnostic {
    let message = format!("{subject} paints `{color}` with index 0, which `gba4` never draws");
    let hint = format!(
        "if that is its ground, make `{color}` the `key`; if not, move it in the file's table"
    );
    Diagnostic::warning(HIDDEN_COLOR, Key::Format.origin(), &message, &hint)
}
