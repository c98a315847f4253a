//! Makes one colour of imported pictures transparent.

use super::each_image;
use super::table::{set_table, table_of};
use crate::model::Sheet;
use crate::{Key, Report, Settings};
use pixel_dsl_core::{Code, Diagnostic, Rgba};

const UNUSED_KEY: Code = Code::new("import.unused_key");

/// An entry of a table keeps its index.
pub(crate) fn key(sheet: &mut Sheet, settings: &Settings, report: &mut Report) {
    let Some(key) = settings.key else { return };
    let mut is_found = false;
    for sprites in each_image(sheet) {
        if let Some(table) = table_of(sprites) {
            let mut colors = table.colors.clone();
            for color in &mut colors {
                if color.a > 0 && (Rgba { a: key.a, ..*color }) == key {
                    *color = Rgba::TRANSPARENT;
                    is_found = true;
                }
            }
            set_table(sprites, colors);
            continue;
        }
        for sprite in sprites {
            let mut rest = sprite.picture.make_colors().pixels_mut();
            while let [pixel, tail @ ..] = rest {
                if pixel[0] == key.r && pixel[1] == key.g && pixel[2] == key.b && pixel[3] > 0 {
                    *pixel = [0; 4];
                    is_found = true;
                }
                rest = tail;
            }
        }
    }
    if !is_found {
        let message = format!("no image has the colour `{key}`, so nothing became transparent");
        let hint = "give the exact colour of the picture's ground";
        report.push(0, Diagnostic::warning(UNUSED_KEY, Key::Key.origin(), &message, hint));
    }
}
