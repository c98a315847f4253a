//! The names that C has for sprites and animations.

use crate::{Catalog, identifier};
use pixel_dsl_core::__private::first_copies;

/// Those of the sprites, and then of the animations. C gets only ASCII, so other letters are
/// dropped, or spelt as numbers where two names would otherwise be one.
pub fn all(Catalog { sprites, animations, namespaces, .. }: &Catalog) -> Vec<String> {
    let of_sprites = sprites.iter().map(|it| namespaces.lookup_name(it.place.file, &it.name, 0));
    let labels: Vec<_> = of_sprites
        .chain(animations.iter().map(|it| namespaces.lookup_name(it.place.file, &it.name, 0)))
        .collect();
    let is_plain = |label: &str| label.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'_');
    let mut names: Vec<_> =
        labels.iter().map(|it| if is_plain(it) { it.clone() } else { identifier(it) }).collect();
    let spell = |letter: char| match letter {
        _ if letter.is_ascii() => letter.into(),
        _ => format!("u{:04x}", u32::from(letter)),
    };
    for (at, first) in
        first_copies(&names, |name| name).into_iter().enumerate().filter(|(at, first)| at != first)
    {
        for at in [at, first].into_iter().filter(|&at| !labels[at].is_ascii()) {
            names[at] = identifier(&labels[at].chars().map(spell).collect::<String>());
        }
    }
    names
}
