//! Reads pictures that were drawn in other programs.

use crate::model::name;
use crate::model::{Extent, Frame, Item, Sheet, Tag, set_table, table_of};
use crate::{Place, Rectangle, Slice, Source, identifier};
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::art::{self, Art};
use pixel_dsl_core::{Diagnostic, Image, Origin, Rgba, Setting, limits};
use pixel_dsl_import as import;
use std::rc::Rc;

pub(crate) fn read(file: usize, source: Source<'_>, sheet: &mut Sheet) -> Result<(), Diagnostic> {
    let Art { frames, tags, slices } = import::decode(source.bytes)?;
    let (width, height) = frames[0].picture.size();
    let pixels = sheet.pixels() + u128::from(width) * u128::from(height) * frames.len() as u128;
    limits::check_pixels(pixels, "the files", Origin::Whole)?;

    let stem: Rc<str> = name::of_file(source.path).into();
    let place = Place { file, origin: Origin::Whole };
    let mut is_numbered = frames.len() > 1;
    for tag in tags {
        let name = identifier(&tag.name);
        // A sprite and a group cannot share a name.
        is_numbered |= name.eq_ignore_ascii_case(&stem);
        sheet.tags.push(Tag { name, place, frames: tag.frames, direction: tag.direction });
    }
    for slice in slices {
        sheet.slices.push(Slice {
            name: identifier(&slice.name),
            place,
            canvas: Rectangle { x: 0, y: 0, width: width.into(), height: height.into() },
            bounds: slice.keys[0].bounds,
            center: slice.keys[0].center,
            pivot: slice.keys[0].pivot.map(|(x, y)| Rectangle { x, y, width: 0, height: 0 }),
        });
    }
    let first = sheet.items.len();
    for (number, art::Frame { mut picture, milliseconds }) in frames.into_iter().enumerate() {
        if let Picture::Colors(image) = &mut picture {
            unify_invisible(image);
        }
        sheet.items.push(Item {
            name: if is_numbered { format!("{stem}_{number}") } else { stem.to_string() },
            place,
            subject: format!("`{}`", source.name),
            size_origin: Origin::Setting(Setting::Format),
            picture,
            frame: Some(Frame { stem: stem.clone(), number, milliseconds }),
        });
    }
    let items = &mut sheet.items[first..];
    if let Some(table) = table_of(items) {
        let unified = |&color: &Rgba| if color.a == 0 { Rgba::TRANSPARENT } else { color };
        set_table(items, table.colors.iter().map(unified).collect());
    }
    sheet.extent = Extent::Everything;
    Ok(())
}

/// Editors leave all sorts of colours under an alpha of 0.
fn unify_invisible(image: &mut Image) {
    let mut rest = image.pixels_mut();
    while let [pixel, tail @ ..] = rest {
        if pixel[3] == 0 {
            *pixel = [0; 4];
        }
        rest = tail;
    }
}
