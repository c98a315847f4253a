//! Makes one colour of imported pictures transparent.

use crate::Key;
use crate::model::Sprite;
use crate::transform::color_table::{set_table, table_of};
use pixel_dsl_core::{Code, Diagnostic, Image, Rgba};

const UNUSED_KEY: Code = Code::new("import.unused_key");

/// Tells whether the sprites of a file had that colour. An entry of a table keeps its index.
pub(super) fn apply(sprites: &mut [Sprite], key: Rgba) -> bool {
    if let Some(table) = table_of(sprites) {
        let mut is_found = false;
        let mut colors = table.colors.clone();
        for color in colors.iter_mut().filter(|it| it.a > 0 && (Rgba { a: key.a, ..**it }) == key) {
            *color = Rgba::TRANSPARENT;
            is_found = true;
        }
        set_table(sprites, colors);
        return is_found;
    }
    sprites
        .iter_mut()
        .fold(false, |is_found, it| apply_to_colors(it.picture.make_colors(), key) | is_found)
}

pub(super) fn apply_to_colors(image: &mut Image, key: Rgba) -> bool {
    let (mut rest, mut is_found) = (image.pixels_mut(), false);
    while let [pixel, tail @ ..] = rest {
        if pixel[0] == key.r && pixel[1] == key.g && pixel[2] == key.b && pixel[3] > 0 {
            *pixel = [0; 4];
            is_found = true;
        }
        rest = tail;
    }
    is_found
}

pub(crate) fn unused(key: Rgba) -> Diagnostic {
    let message = format!("no image has the colour `{key}`, so nothing became transparent");
    let hint = "give the exact colour of the picture's ground";
    Diagnostic::warning(UNUSED_KEY, Key::Key.origin(), &message, hint)
}
