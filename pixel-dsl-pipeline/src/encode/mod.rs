//! From a sheet's pictures to the bytes of a format, alone and in an atlas.

mod blank;
#[cfg(feature = "compress")]
mod compress;

use crate::model::Sprite;
use crate::{Feature, Job, Key, Namespaces, Pixels, Report, parallel};
use pixel_dsl_core::{__private::Picture, Atlas, Code, Diagnostic, Diagnostics, Encoded, Image};

/// `None` if there are errors, from this stage or an earlier one.
pub(crate) fn apply(
    sprites: Vec<Sprite>,
    namespaces: &Namespaces,
    job: &Job,
    report: &mut Report,
) -> Option<Pixels> {
    if !job.can_make_pixels(report) {
        return None;
    }
    let pixels = encode_all(sprites, namespaces, job, report);
    if pixels.is_none() {
        let ways = ways_to_fewer_colors(job);
        for file in &mut report.files {
            file.diagnostics.extend_hints(Code::TOO_MANY_COLORS, &ways);
        }
    }
    pixels
}

fn encode_all(
    mut sprites: Vec<Sprite>,
    namespaces: &Namespaces,
    job: &Job,
    report: &mut Report,
) -> Option<Pixels> {
    let settings = &job.settings;
    let mut for_atlas = Vec::new();
    let mut pictures = Vec::new();
    for sprite in &mut sprites {
        let picture =
            std::mem::replace(&mut sprite.picture, Picture::Colors(Image::transparent(1, 1)));
        let picture =
            picture.enlarged(namespaces.settings(sprite.place.file, job).scale.unwrap_or(1));
        for_atlas.extend(settings.atlas.then(|| picture.clone()));
        pictures.push((picture, &*sprite));
    }
    let results = parallel::map(pictures, |(picture, sprite)| encode_one(picture, sprite, job));

    let mut pixels = Pixels { sprites: Vec::new(), atlas: None };
    // One flat tile or frame is no mistake, so the warning waits for the last of its subject.
    let (mut flat, mut has_content) = (None, false);
    for (at, EncodedSprite { encoded, found, if_all_are_flat }) in results.into_iter().enumerate() {
        let errors = &mut report.files[sprites[at].place.file].diagnostics;
        found.as_slice().iter().for_each(|it| errors.push_once(it.clone()));
        has_content |= encoded.as_ref().is_none_or(|it| !it.is_flat);
        flat = flat.or(if_all_are_flat);
        pixels.sprites.extend(encoded);
        if sprites.get(at + 1).is_none_or(|next| next.subject != sprites[at].subject)
            && let (Some(warning), false) = (flat.take(), std::mem::take(&mut has_content))
        {
            errors.push(warning);
        }
    }
    if settings.atlas && !report.has_errors() {
        let atlas = Atlas::pack(for_atlas, &settings.encoding(), &settings.arrangement());
        pixels.atlas = atlas.map_err(|error| report.push(0, error)).ok();
    }
    (!report.has_errors()).then_some(pixels)
}

/// What came of one sprite.
#[derive(Default)]
struct EncodedSprite {
    encoded: Option<Encoded>,
    found: Diagnostics,
    if_all_are_flat: Option<Diagnostic>,
}

fn encode_one(
    picture: Picture,
    Sprite { subject, size_origin, detail, .. }: &Sprite,
    job: &Job,
) -> EncodedSprite {
    let (encoding, mut result) = (job.settings.encoding(), EncodedSprite::default());
    let kept = encoding.format.is_one_bit().then(|| picture.clone());
    let Some(encoded) = encoding.encode_picture(picture, subject, *size_origin, &mut result.found)
    else {
        return result;
    };
    let loses_mask = job.needs().data_alone && job.settings.compress.is_none();
    if loses_mask && let Some(warning) = blank::lost_mask(&encoded, subject, job) {
        result.found.push(warning);
    } else if blank::is_flattened(&encoded, *detail) {
        result.if_all_are_flat = Some(blank::flat_picture(subject, *detail, kept, job));
    }
    #[cfg(feature = "compress")]
    if let Some(method) = job.settings.compress {
        result.encoded =
            compress::apply(encoded, method, subject, job).map_err(|it| result.found.push(it)).ok();
        return result;
    }
    EncodedSprite { encoded: Some(encoded), ..result }
}

fn ways_to_fewer_colors(job: &Job) -> String {
    let ways = job.caller.fill_in(
        "; {} reduces a picture to that many, {palette} maps an image to a palette of yours, \
         and {dither} mixes what the format holds",
        Key::Colors,
    );
    if Feature::IMPORT.is_on { ways } else { ways + " (with the feature `import`)" }
}
