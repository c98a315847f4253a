//! From pictures to source.

use crate::options::MOST_IN_SOURCE;
use crate::{Key, identifier};
use pixel_dsl_core::__private::{Grid, IndexedImages, Picture};
use pixel_dsl_core::tools::format_source;
use pixel_dsl_core::{Code, Diagnostic, Diagnostics, Format, Image, Origin, Rgba, limits};
use std::collections::{BTreeMap, BTreeSet};

/// Pictures, and the palette that their source is to have.
pub struct Listing {
    /// A transparent pixel that is in no entry is written `.`.
    entries: Vec<Rgba>,
    /// Each pixel is a place among the entries, or beyond them for `.`.
    numbered: Vec<Grid<u32>>,
}

impl Listing {
    /// The options that make sense on the way to source.
    pub const OPTIONS: &[Key] = &[
        Key::Width,
        Key::Height,
        Key::Fit,
        Key::Filter,
        Key::Crop,
        Key::Layers,
        Key::Tile,
        Key::Margin,
        Key::Spacing,
        Key::Key,
        Key::Flip,
        Key::Rotate,
        Key::Colors,
        Key::Dither,
        Key::Format,
        Key::Allow,
    ];

    /// The whole table of pictures that share one.
    pub fn every_entry(pictures: Vec<Picture>) -> Result<Self, Diagnostics> {
        let indexed: Option<Vec<_>> = pictures.iter().map(Picture::indexed).collect();
        let indexed = indexed.ok_or_else(too_long)?;
        let entries = indexed.first().map_or(Vec::new(), |first| first.table.colors.clone());
        Ok(Self { entries, numbered: indexed.iter().map(|it| it.indices.clone()).collect() })
    }

    /// The visible colours that are used, in the order of the file's table or else of appearance.
    pub fn used_colors(pictures: Vec<Picture>) -> Result<Self, Diagnostics> {
        let table = pictures.first().and_then(Picture::indexed).map(|first| first.table.clone());
        let images: Vec<Image> = pictures.into_iter().map(Picture::into_colors).collect();
        let IndexedImages { colors: found, indices: mut numbered } =
            IndexedImages::of(&Vec::from_iter(&images), true, MOST_IN_SOURCE)
                .ok_or_else(too_long)?;
        let mut unlisted: BTreeMap<_, _> =
            found.iter().enumerate().skip(1).map(|(at, color)| (color.to_array(), at)).collect();
        let mut entries = Vec::new();
        let mut numbers = vec![u32::MAX; found.len()];
        for &color in table.iter().flat_map(|table| &table.colors).chain(&found) {
            if let Some(at) = unlisted.remove(&color.to_array()) {
                numbers[at] = entries.len() as u32;
                entries.push(color);
            }
        }
        numbered.iter_mut().for_each(|grid| grid.renumber(&numbers));
        Ok(Self { entries, numbered })
    }

    /// Whether building the source will put a transparent index 0 before the entries.
    pub fn moves_in(&self, format: Format) -> bool {
        let is_clear = |at: usize| self.entries.get(at).is_none_or(|color| color.a == 0);
        let mut numbers = self.numbered.iter().flat_map(Grid::cells).map(|&index| index as usize);
        (format.reserves_clear() && !is_clear(0)) || numbers.any(|at| at > 0 && is_clear(at))
    }

    /// Source that draws exactly the pictures: one is called `name`, and several `name_0`,
    /// `name_1` and so on. It fails only on being too long.
    pub fn write(&self, name: &str) -> Result<String, Diagnostics> {
        let name = identifier(name);
        let mut source = format!("palette {name} {{\n");
        let mut shorts = Vec::new();
        let mut letters = BTreeSet::new();
        let mut counts = BTreeMap::new();
        for (number, color) in self.entries.iter().enumerate() {
            let (tone, hue) = describe(color.to_array());
            let count = counts.entry((tone, hue)).and_modify(|count| *count += 1).or_insert(1);
            let long =
                if *count == 1 { format!("{tone}{hue}") } else { format!("{tone}{hue}_{count}") };
            let initial = if hue == "black" { 'k' } else { char::from(hue.as_bytes()[0]) };
            let wishes = [initial, initial.to_ascii_uppercase()].into_iter().chain(hue.chars());
            let short = match wishes.chain('a'..='z').chain('A'..='Z').find(|&c| letters.insert(c))
            {
                Some(letter) => letter.into(),
                None => format!("{initial}{number}"),
            };
            source += &format!("{long} {short} {color}\n");
            shorts.push(short);
        }
        source += "}\n";
        for (at, image) in self.numbered.iter().enumerate() {
            let suffix = if self.numbered.len() > 1 { format!("_{at}") } else { String::new() };
            let (width, height) = (image.width(), image.height());
            // With the palette named, the sprite keeps its colours when files are joined.
            source += &format!("sprite {name}{suffix} {width}x{height} palette={name} {{");
            for &index in image.cells() {
                source.extend([" ", shorts.get(index as usize).map_or(".", String::as_str)]);
            }
            source += " }\n";
        }
        // Laying it out only makes it longer.
        check_length(&source)?;
        let source = format_source(&source)?;
        check_length(&source).map(|()| source)
    }
}

fn check_length(source: &str) -> Result<(), Diagnostics> {
    limits::check_source_length(source.len() as u64).map_err(|_| too_long())
}

fn too_long() -> Diagnostics {
    let message = "the source would be longer than the limit of 64 MiB";
    let hint = "use the image as it is, or give it fewer `colors` or pixels";
    Diagnostic::error(Code::LIMIT_SOURCE, Origin::Whole, message, hint).into()
}

/// An everyday name for a colour, as a prefix and a hue: `dark_` and `red`.
fn describe([r, g, b, a]: [u8; 4]) -> (&'static str, &'static str) {
    let [r, g, b] = [r, g, b].map(i32::from);
    let (most, least) = (r.max(g).max(b), r.min(g).min(b));
    let (chroma, lightness) = (most - least, (most + least) / 2);
    let degrees = || match most {
        _ if most == r => (60 * (g - b) / chroma).rem_euclid(360),
        _ if most == g => 120 + 60 * (b - r) / chroma,
        _ => 240 + 60 * (r - g) / chroma,
    };
    let hue = match (chroma, lightness) {
        _ if a == 0 => return ("", "clear"),
        (..24, ..32) => return ("", "black"),
        (..24, 232..) => return ("", "white"),
        (..24, _) => "grey",
        _ => match degrees() {
            15..45 if lightness < 120 => "brown",
            15..45 => "orange",
            45..70 => "yellow",
            70..165 => "green",
            165..195 => "cyan",
            195..255 => "blue",
            255..310 => "purple",
            310..345 => "pink",
            _ => "red",
        },
    };
    match lightness {
        ..80 => ("dark_", hue),
        180.. => ("light_", hue),
        _ => ("", hue),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use fastrand::Rng;
    use pixel_dsl_core::{Request, Select, Sheet, Sprite, tools::lint};

    #[test]
    fn written_source_draws_its_pictures_without_a_warning() {
        let mut rng = Rng::with_seed(8);
        for count in [0, 1, 5, 60, 400] {
            let mut colors = vec![[0; 4]];
            let color = |_| [rng.u8(..), rng.u8(..), rng.u8(..), [1, 9, 255][rng.usize(..3)]];
            colors.extend((0..count).map(color));
            let originals = [(31, 17), (1, 2)].map(|(width, height)| {
                let pixels = (0..width * height).flat_map(|_| colors[rng.usize(..colors.len())]);
                Image::from_rgba(width, height, pixels.collect()).unwrap()
            });
            let source = Listing::used_colors(originals.clone().map(Picture::Colors).into())
                .unwrap()
                .write("sprite")
                .unwrap();
            let mut request = Request::default();
            request.select = Select::All;
            let sheet = Sheet::compile(&source, &request).unwrap();
            assert_eq!(sheet.sprites().iter().map(Sprite::render).collect::<Vec<_>>(), originals);
            assert!(lint(&source).is_empty());
        }
    }
}
