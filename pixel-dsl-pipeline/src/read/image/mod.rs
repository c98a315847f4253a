//! Reads pictures that were drawn in other programs.

mod budget;
mod duplicate_names;
mod load;

use crate::model::{Selection, Sheet};
use crate::options::{FileSettings, OutputNeeds};
use crate::parallel;
use crate::transform::image::key;
use crate::{Caller, Report, Settings, Source};
use budget::PixelBudget;
use load::{Loaded, load};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::{Diagnostic, Origin, Rgba, limits};
use pixel_dsl_import::SLOW_PHOTO;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// An unoptimised macro takes up to a second over this many pixels of JPEG.
const SLOW_PIXELS: u64 = 5_000_000;

/// Reads each source into its file of the report, and tells whether all could be read.
pub(super) fn read(
    images: &[(usize, Source<'_>)],
    file_settings: &FileSettings<'_>,
    needs: OutputNeeds,
    caller: Caller,
    sheet: &mut Sheet,
    report: &mut Report,
) -> bool {
    let shared = file_settings.shared;
    let needs_pixels = needs.can_make_pixels(shared, report);
    let needs_names = needs.every_sprite || shared.sprite.is_some();
    let mut is_complete = true;
    // Each colour of `key`, with the first file that it is for, and whether any of those has it.
    let mut keys: Vec<(Rgba, usize, bool)> = Vec::new();
    let (mut pixels, mut photo_pixels) = (0, 0);
    let settings_of = |file| needs_pixels.then(|| file_settings.of(file));
    let loaded_early = load_early(images, settings_of);
    for (&(file, source), early) in images.iter().zip(&loaded_early) {
        report.files[file].pixels = match early {
            Some(Ok(loaded)) => loaded.pixels(),
            _ => expected_pixels(source, file_settings.of(file)),
        }
        .into();
    }
    for (&(file, source), early) in images.iter().zip(loaded_early) {
        let settings = settings_of(file);
        let mut loaded = match early.unwrap_or_else(|| load(file, source, settings)) {
            Ok(loaded) => loaded,
            Err(error) => {
                report.push(file, error);
                is_complete = false;
                continue;
            }
        };
        pixels += u128::from(loaded.pixels());
        if let Err(error) = limits::check_pixels(pixels, "the files", Origin::Whole) {
            report.push(file, error);
            return false;
        }
        let repeats = duplicate_names::number(&mut loaded.image, &loaded.sprites, needs);
        loaded.warnings.extend(repeats.into_iter().filter(|_| needs_names));
        loaded.warnings.retain(|it| it.code() != SLOW_PHOTO || caller == Caller::Macro);
        loaded.warnings.into_iter().for_each(|warning| report.push(file, warning));
        let original = u64::from(loaded.original.0) * u64::from(loaded.original.1);
        photo_pixels += match ImageKind::of(source.bytes) {
            Some(ImageKind::Jpeg) => original,
            Some(ImageKind::Svg | ImageKind::Unsupported(_)) | None => 0,
            Some(
                ImageKind::Png
                | ImageKind::Gif
                | ImageKind::Bmp
                | ImageKind::Qoi
                | ImageKind::Aseprite,
            ) => {
                if original > limits::MAX_PIXELS {
                    original
                } else {
                    0
                }
            }
        };
        if let Some(color) = settings.and_then(|it| it.key) {
            match keys.iter_mut().find(|it| it.0 == color) {
                Some((_, _, is_found)) => *is_found |= loaded.has_key,
                None => keys.push((color, file, loaded.has_key)),
            }
        }
        sheet.sprites.append(&mut loaded.sprites);
        sheet.images.push(loaded.image);
        sheet.selection = Selection::Pending;
    }
    for (color, file, _) in keys.into_iter().filter(|&(_, _, is_found)| is_complete && !is_found) {
        report.push(file, key::unused(color));
    }
    if shared.json {
        duplicate_names::warn_across_files(&sheet.images, &sheet.namespaces, caller, report);
    }
    if photo_pixels > SLOW_PIXELS && caller == Caller::Macro {
        report.push(images[0].0, slow_photo(photo_pixels));
    }
    is_complete
}

/// Loads files side by side, until the limit on pixels is passed. If any that it leaves out come
/// before that place in the list, the caller loads them in turn.
fn load_early<'a>(
    images: &[(usize, Source<'_>)],
    settings_of: impl Fn(usize) -> Option<&'a Settings> + Sync,
) -> Vec<Option<Result<Loaded, Diagnostic>>> {
    let (pixels, budget) = (AtomicU64::new(0), PixelBudget::default());
    parallel::map(images.to_vec(), |(file, source)| {
        budget.spend(source, settings_of(file), || {
            if pixels.load(Relaxed) > limits::MAX_PIXELS {
                return None;
            }
            let loaded = load(file, source, settings_of(file));
            pixels.fetch_add(loaded.as_ref().map_or(0, Loaded::pixels), Relaxed);
            Some(loaded)
        })
    })
}

/// What a file that has not been loaded will give at least, by its header.
fn expected_pixels(source: Source<'_>, settings: &Settings) -> u64 {
    let keeps_size = settings.width.or(settings.height).is_none() && settings.crop.is_none();
    let size = pixel_dsl_import::size(source.bytes).filter(|_| keeps_size);
    size.map_or(0, |(width, height)| u64::from(width) * u64::from(height))
}

fn slow_photo(pixels: u64) -> Diagnostic {
    let message = format!(
        "{} million pixels are decoded at every build of this crate, which slows it",
        (pixels + 500_000) / 1_000_000
    );
    let hint = "shrink the file once, as with `pixel-dsl build photo.jpg --width 800 -o photo.png`, \
                or keep the art in a crate of its own";
    Diagnostic::warning(SLOW_PHOTO, Origin::Whole, &message, hint)
}
