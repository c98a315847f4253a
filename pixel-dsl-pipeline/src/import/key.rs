//! Makes one colour of imported pictures transparent.

use crate::model::{Sheet, set_table, table_of};
use crate::{Key, Report};
use pixel_dsl_core::{Code, Diagnostic, Rgba};

const UNUSED_KEY: Code = Code::new("import.unused_key");

/// An entry of a table keeps its index.
pub(crate) fn apply(sheet: &mut Sheet, key: Rgba, report: &mut Report) {
    let mut is_found = false;
    for items in sheet.imported_files() {
        if let Some(table) = table_of(items) {
            let mut colors = table.colors.clone();
            for color in &mut colors {
                if color.a > 0 && (Rgba { a: key.a, ..*color }) == key {
                    *color = Rgba::TRANSPARENT;
                    is_found = true;
                }
            }
            set_table(items, colors);
            continue;
        }
        for item in items {
            let mut rest = item.picture.make_colors().pixels_mut();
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
