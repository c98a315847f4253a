//! Reads pictures that were drawn in other programs.

use super::table::{set_table, table_of};
use crate::model::{Extent, Frame, Sheet, Sprite};
use crate::{File, ImageFile, Name, Place, Report, Source, identifier};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::art::{self, Art};
use pixel_dsl_core::{Diagnostic, Origin, Rgba, Setting, limits};
use pixel_dsl_import::{bad_image, decode};

pub(crate) fn read(file: usize, source: Source<'_>, sheet: &mut Sheet) -> Result<(), Diagnostic> {
    let Art { frames, tags, slices } = decode(source.bytes)?;
    let added = u128::from(frames[0].picture.area()) * frames.len() as u128;
    limits::check_pixels(sheet.pixels() + added, "the files", Origin::Whole)?;

    let (name, place) = (Name::of_file(source.path), Place { file, origin: Origin::Whole });
    // A sprite and an animation cannot share a name.
    let is_numbered = frames.len() > 1
        || tags.iter().any(|tag| identifier(&tag.name).eq_ignore_ascii_case(&name.identifier()));
    sheet.images.push(ImageFile { place, canvas: frames[0].picture.size(), tags, slices });
    let sprite = |(number, art::Frame { picture, milliseconds })| Sprite {
        name: if is_numbered { name.numbered(number) } else { name.clone() },
        place,
        subject: format!("`{}`", source.name),
        size_origin: Origin::Setting(Setting::Format),
        picture,
        frame: Some(Frame { number, milliseconds }),
    };
    let mut sprites: Vec<_> = frames.into_iter().enumerate().map(sprite).collect();
    unify_invisible(&mut sprites);
    sheet.sprites.append(&mut sprites);
    sheet.extent = Extent::Everything;
    Ok(())
}

/// Editors leave all sorts of colours under an alpha of 0.
fn unify_invisible(sprites: &mut [Sprite]) {
    if let Some(table) = table_of(sprites) {
        let unified = |&color: &Rgba| if color.a == 0 { Rgba::TRANSPARENT } else { color };
        return set_table(sprites, table.colors.iter().map(unified).collect());
    }
    for sprite in sprites {
        let mut rest = sprite.picture.make_colors().pixels_mut();
        while let [pixel, tail @ ..] = rest {
            if pixel[3] == 0 {
                *pixel = [0; 4];
            }
            rest = tail;
        }
    }
}

/// Puts the sprites of these text files, which were read after the images, in their places.
pub(crate) fn finish_reading(texts: &[usize], sheet: &mut Sheet, report: &mut Report) {
    sheet.sprites.sort_by_key(|sprite| sprite.place.file);
    for &file in texts {
        blame_the_name(&mut report.files[file]);
    }
}

/// A file that is called an image but is neither that nor source is most likely a broken image.
fn blame_the_name(file: &mut File) {
    if file.diagnostics.has_errors() && ImageKind::of_path(&file.name).is_some() {
        let why = match file.text.as_str() {
            "" => "it is empty".into(),
            text if text.starts_with("version https://git-lfs") => {
                "it is only a Git LFS pointer".into()
            }
            _ => format!("it does not start like a {} file", ImageKind::listed()),
        };
        file.diagnostics = bad_image(&why).into();
    }
}
