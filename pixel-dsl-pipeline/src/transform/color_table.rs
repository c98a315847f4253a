//! Gives imported pictures their colour table.

use crate::model::{Sheet, Sprite};
use crate::{Key, Report, Settings};
use pixel_dsl_core::__private::{
    ColorTable, IndexedImages, Picture, SharedTable, TableSharing, sort_by_key,
};
use pixel_dsl_core::{Code, Diagnostic, Encoding, Format, Image, Rgba};
use std::cmp::Reverse;

const HIDDEN_COLOR: Code = Code::new("import.hidden_color");

/// The Game Boy's shades.
pub(super) const SHADES: [Rgba; 4] = [grey(255), grey(170), grey(85), grey(0)];

const fn grey(level: u8) -> Rgba {
    Rgba::new(level, level, level, 255)
}

impl Sheet {
    /// The sprites of each image file.
    pub(super) fn sprites_by_image(&mut self) -> impl Iterator<Item = &mut [Sprite]> {
        let files = self.sprites.chunk_by_mut(|a, b| a.place.file == b.place.file);
        files.filter(|sprites| sprites[0].frame.is_some())
    }
}

/// The table of the first of these sprites, which is that of them all if they are one file's.
pub(super) fn table_of(sprites: &[Sprite]) -> Option<&SharedTable> {
    Some(&sprites.first()?.picture.indexed()?.table)
}

/// Gives the indexed pictures among these another table.
pub(super) fn set_table(sprites: &mut [Sprite], colors: Vec<Rgba>) {
    let table = ColorTable::new(colors, TableSharing::PerSprite);
    for sprite in sprites {
        if let Picture::Indexed(indexed) = &mut sprite.picture {
            indexed.table = table.clone();
        }
    }
}

/// Ends each file's own table at the last entry that its pictures use.
pub(super) fn trim(sheet: &mut Sheet) {
    for sprites in sheet.sprites_by_image() {
        let Some(table) = table_of(sprites) else { continue };
        let mut highest = 0;
        for indexed in sprites.iter().filter_map(|sprite| sprite.picture.indexed()) {
            let mut rest = indexed.indices.cells();
            while let [index, tail @ ..] = rest {
                highest = if *index > highest { *index } else { highest };
                rest = tail;
            }
        }
        set_table(sprites, table.colors[..=highest as usize].into());
    }
}

/// Makes a file's pictures opaque. Its own table keeps its order, unless index 0 would be hidden.
pub(super) fn blend(sprites: &mut [Sprite], background: Rgba, format: Format) {
    match table_of(sprites).filter(|_| !format.reserves_clear()) {
        Some(table) => {
            set_table(sprites, table.colors.iter().map(|color| color.onto(background)).collect());
        }
        None => sprites.iter_mut().for_each(|it| it.picture.make_colors().blend_onto(background)),
    }
}

/// Gives a table to each file that has none, or one that suits the Game Boy to a file of greys.
pub(super) fn provide(sheet: &mut Sheet, settings: &Settings, most: usize, report: &mut Report) {
    let encoding = settings.encoding();
    // An atlas has one table, so files that bring none are given one together.
    if settings.atlas && sheet.sprites.iter().all(|sprite| sprite.picture.indexed().is_none()) {
        return number(&mut sheet.sprites, most, &encoding);
    }
    // So has a delta animation, whatever tables its frames bring.
    let differ = |pair: &[Sprite]| {
        table_of(pair).zip(table_of(&pair[1..])).is_none_or(|(a, b)| a.colors != b.colors)
    };
    if settings.delta && sheet.sprites.windows(2).any(differ) {
        return number(&mut sheet.sprites, most, &encoding);
    }
    let has_shades = encoding.format == Format::GameBoy && !encoding.compact;
    for sprites in sheet.sprites_by_image() {
        if encoding.format.tile_side() > 1 {
            clear_to_index_0(sprites);
        }
        match table_of(sprites).map(|table| table.colors.as_slice()) {
            None => number(sprites, most, &encoding),
            Some(colors) if has_shades && colors.len() > 4 && are_greys(colors) => {
                number(sprites, most, &encoding);
            }
            Some(colors)
                if encoding.format.reserves_clear()
                    && colors[0].a > 0
                    && uses_index(sprites, 0) =>
            {
                report.push(sprites[0].place.file, hidden_color(&sprites[0].subject, colors[0]));
            }
            Some(_) => {}
        }
    }
}

/// The consoles leave out index 0 and no other, so a transparent entry changes places with that.
fn clear_to_index_0(sprites: &mut [Sprite]) {
    let Some(table) = table_of(sprites).filter(|table| table.sharing == TableSharing::PerSprite)
    else {
        return;
    };
    let mut colors = table.colors.clone();
    let is_clear = |&index: &usize| colors[index].a == 0;
    let Some(used) = (1..colors.len()).filter(is_clear).find(|&it| uses_index(sprites, it as u32))
    else {
        return;
    };
    let mut numbers: Vec<u32> =
        (0..colors.len()).map(|it| if is_clear(&it) { 0 } else { it as u32 }).collect();
    if !is_clear(&0) {
        numbers[0] = used as u32;
        colors.swap(0, used);
    }
    for sprite in &mut *sprites {
        if let Picture::Indexed(indexed) = &mut sprite.picture {
            indexed.indices.renumber(&numbers);
        }
    }
    set_table(sprites, colors);
}

/// Numbers pictures from light to dark, so that editing a pixel shuffles nothing. With more than
/// `most` colours they are left as they are, for `encode` to refuse if they are selected.
fn number(sprites: &mut [Sprite], most: usize, encoding: &Encoding) {
    let format = encoding.format;
    if let Some(indexed) = IndexedImages::of(&colors_of(sprites), format.reserves_clear(), most) {
        assign_sorted(indexed, sprites, format == Format::GameBoy);
    } else if encoding.compact {
        // Each tile or frame may yet have few enough of them.
        for alone in sprites.chunks_mut(1) {
            if let Some(indexed) =
                IndexedImages::of(&colors_of(alone), format.reserves_clear(), most)
            {
                assign_sorted(indexed, alone, false);
            }
        }
    }
}

/// The colours of each picture, which take the place of any indices.
pub(super) fn colors_of(sprites: &mut [Sprite]) -> Vec<&Image> {
    sprites.iter_mut().map(|sprite| &*sprite.picture.make_colors()).collect()
}

/// Gives `sprites` these pictures, renumbered from light to dark.
pub(super) fn assign_sorted(
    IndexedImages { colors: found, mut indices }: IndexedImages,
    sprites: &mut [Sprite],
    prefers_shades: bool,
) {
    let shaded = if prefers_shades { shades(&found) } else { None };
    let (colors, numbers) = shaded.unwrap_or_else(|| {
        let order = light_to_dark(&found);
        let mut numbers = vec![0; found.len()];
        for (number, &at) in (0..).zip(&order) {
            numbers[at] = number;
        }
        (order.iter().map(|&at| found[at]).collect(), numbers)
    });
    indices.iter_mut().for_each(|grid| grid.renumber(&numbers));
    assign(IndexedImages { colors, indices }, TableSharing::PerSprite, sprites);
}

pub(super) fn assign(indexed: IndexedImages, sharing: TableSharing, sprites: &mut [Sprite]) {
    for (sprite, picture) in sprites.iter_mut().zip(indexed.into_pictures(sharing)) {
        sprite.picture = Picture::Indexed(picture);
    }
}

/// The places of `colors`, with transparency first.
pub(super) fn light_to_dark(colors: &[Rgba]) -> Vec<usize> {
    let rank = |color: Rgba| (color.a == 0, color.luma(), color.to_array());
    let mut order: Vec<usize> = (0..colors.len()).collect();
    sort_by_key(&mut order, |&at| Reverse(rank(colors[at])));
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

fn uses_index(sprites: &[Sprite], index: u32) -> bool {
    sprites
        .iter()
        .filter_map(|sprite| sprite.picture.indexed())
        .any(|it| it.indices.cells().contains(&index))
}

fn hidden_color(subject: &str, color: Rgba) -> Diagnostic {
    let message = format!("{subject} paints `{color}` with index 0, which `gba4` never draws");
    let hint = format!(
        "if that is its ground, make `{color}` the `key`; if not, move it in the file's table"
    );
    Diagnostic::warning(HIDDEN_COLOR, Key::Format.origin(), &message, &hint)
}
