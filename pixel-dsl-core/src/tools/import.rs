//! From pictures to source.

use super::format_source;
use crate::parse::lex::{Kind, Lexer};
use crate::{Diagnostics, Image};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{format, string::String, vec::Vec};

/// Turns any text, such as a file's name, into a name that the language and C accept.
pub fn identifier(text: &str) -> String {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    match words.collect::<Vec<_>>().join("_") {
        name if name.is_empty() => "image".into(),
        name if Lexer::at(&name, 0).next().kind == Kind::Word => name,
        name => format!("image_{name}"),
    }
}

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
        source += &format!("{long} {short} {}\n", crate::Rgba::from_array(color));
        shorts.insert(color, short);
    }
    if !source.is_empty() {
        source = format!("palette {name} {{\n{source}}}\n");
    }
    for (number, picture) in pictures.iter().enumerate() {
        let suffix = if pictures.len() > 1 { format!("_{number}") } else { String::new() };
        source += &format!("sprite {name}{suffix} {}x{} {{", picture.width, picture.height);
        for pixel in picture.pixels() {
            source.extend([" ", shorts.get(pixel).map_or(".", String::as_str)]);
        }
        source += " }\n";
    }
    let source = format_source(&source)?;
    crate::limits::check_source_length(source.len() as u64)?;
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
