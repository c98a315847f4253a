//! From pictures to source.

use pixel_dsl_core::tools::format_source;
use pixel_dsl_core::{Diagnostics, Image, Rgba, limits};
use pixel_dsl_pipeline::identifier;
use std::collections::{BTreeMap, BTreeSet};

/// Source that draws exactly `pictures`: one is called `name`, several `name_0`, `name_1` and so on.
///
/// The palette lists the colours that are used: those of `order` first, in that order.
///
/// # Errors
/// A source over the limit.
pub fn write_source(
    name: &str,
    pictures: &[Image],
    order: &[[u8; 4]],
) -> Result<String, Diagnostics> {
    let (name, mut unlisted) = (identifier(name), BTreeSet::new());
    let pixels = pictures.iter().flat_map(Image::pixels).filter(|&&pixel| pixel != [0; 4]);
    let used: Vec<_> = pixels.filter(|&&pixel| unlisted.insert(pixel)).collect();
    let colors: Vec<_> = order.iter().chain(used).filter(|&color| unlisted.remove(color)).collect();

    let (mut source, mut shorts) = (String::new(), BTreeMap::new());
    let (mut letters, mut counts) = (BTreeSet::new(), BTreeMap::new());
    for (number, &color) in colors.into_iter().enumerate() {
        let (tone, hue) = describe(color);
        let count = counts.entry((tone, hue)).and_modify(|count| *count += 1).or_insert(1);
        let long =
            if *count == 1 { format!("{tone}{hue}") } else { format!("{tone}{hue}_{count}") };
        let initial = if hue == "black" { 'k' } else { char::from(hue.as_bytes()[0]) };
        let wishes = [initial, initial.to_ascii_uppercase()].into_iter().chain(hue.chars());
        let short = match wishes.chain('a'..='z').chain('A'..='Z').find(|&c| letters.insert(c)) {
            Some(letter) => letter.into(),
            None => format!("{initial}{number}"),
        };
        source += &format!("{long} {short} {}\n", Rgba::from_array(color));
        shorts.insert(color, short);
    }
    if !source.is_empty() {
        source = format!("palette {name} {{\n{source}}}\n");
    }
    for (number, picture) in pictures.iter().enumerate() {
        let suffix = if pictures.len() > 1 { format!("_{number}") } else { String::new() };
        source += &format!("sprite {name}{suffix} {}x{} {{", picture.width(), picture.height());
        for pixel in picture.pixels() {
            source.extend([" ", shorts.get(pixel).map_or(".", String::as_str)]);
        }
        source += " }\n";
    }
    let source = format_source(&source)?;
    limits::check_source_length(source.len() as u64)?;
    Ok(source)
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
            let color = |_| [rng.u8(..), rng.u8(..), rng.u8(..), [0, 9, 255][rng.usize(..3)]];
            colors.extend((0..count).map(color));
            let originals = [(31, 17), (1, 2)].map(|(width, height)| {
                let pixels = (0..width * height).flat_map(|_| colors[rng.usize(..colors.len())]);
                Image::from_rgba(width, height, pixels.collect()).unwrap()
            });
            let source = write_source("sprite", &originals, &[[1, 2, 3, 4]]).unwrap();
            let mut request = Request::default();
            request.select = Select::All;
            let sheet = Sheet::compile(&source, &request).unwrap();
            assert_eq!(sheet.sprites().iter().map(Sprite::render).collect::<Vec<_>>(), originals);
            assert!(lint(&source).is_empty());
        }
    }
}
