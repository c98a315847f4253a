//! From a sheet's pictures to the bytes of a format, alone and in an atlas.

#[cfg(feature = "compress")]
mod compress;
mod lost_mask;

use crate::model::{Item, Sheet};
use crate::module::thumbnail::thumbnail;
use crate::{Artwork, Group, Job, Key, Output, Report, Settings, Sprite};
use pixel_dsl_core::{Atlas, Code};

pub(crate) fn artwork(
    mut sheet: Sheet,
    groups: Vec<Group>,
    job: &Job,
    report: &mut Report,
) -> Artwork {
    let (settings, encoding) = (&job.settings, job.settings.encoding());
    let items = std::mem::take(&mut sheet.items);
    let mut artwork = names(sheet, groups, settings);
    let mut for_atlas = Vec::new();
    for Item { name, place, subject, size_origin, picture, .. } in items {
        let thumbnail = if let Output::Module = job.output { thumbnail(&picture) } else { None };
        artwork.sprites.push(Sprite { name, place, thumbnail });
        let picture = picture.enlarged(settings.scale.unwrap_or(1));
        if job.output == Output::Source {
            artwork.pictures.push(picture);
            continue;
        }
        if settings.atlas {
            for_atlas.push(picture.clone());
        }
        let errors = &mut report.files[place.file].diagnostics;
        let encoded = encoding.encode_picture(picture, &subject, size_origin, errors);
        #[cfg(feature = "compress")]
        let encoded = encoded.map(|mut encoded| {
            if settings.compress
                && let Err(error) =
                    compress::apply(&mut encoded, encoding.format, &subject, job.caller)
            {
                errors.push_once(error);
            }
            encoded
        });
        if let (Some(encoded), Output::Bytes) = (&encoded, job.output)
            && let Some(warning) = lost_mask::check(encoded, &subject, job.caller)
        {
            errors.push_once(warning);
        }
        if let Some(encoded) = encoded {
            artwork.encoded.push(encoded);
        }
    }
    if report.has_errors() {
        artwork.encoded.clear();
    } else if settings.atlas {
        match Atlas::pack(for_atlas, &encoding, &settings.arrangement()) {
            Ok(atlas) => artwork.atlas = Some(atlas),
            Err(error) => report.push(0, error),
        }
    }
    if report.has_errors() {
        let ways = ways_to_fewer_colors(job);
        for file in &mut report.files {
            file.diagnostics.extend_hints(Code::TOO_MANY_COLORS, &ways);
        }
    }
    artwork
}

fn ways_to_fewer_colors(job: &Job) -> String {
    let ways = job.caller.fill_in(
        "; {} reduces a picture to that many, {palette} maps an image to a palette of yours, \
         and {dither} mixes what the format holds",
        Key::Colors,
    );
    if cfg!(feature = "import") { ways } else { ways + " (with the feature `import`)" }
}

/// What is left of a sheet without its pixels.
pub(crate) fn names(sheet: Sheet, groups: Vec<Group>, settings: &Settings) -> Artwork {
    let Sheet { items, palettes, slices, usual_rate, .. } = sheet;
    let mut sprites = Vec::new();
    for Item { name, place, .. } in items {
        sprites.push(Sprite { name, place, thumbnail: None });
    }
    let still_rate = settings.fps.unwrap_or(usual_rate);
    Artwork { sprites, groups, palettes, slices, still_rate, ..Artwork::default() }
}
