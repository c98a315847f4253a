//! From a sheet's pictures to the bytes of a format, alone and in an atlas.

mod blank;
#[cfg(feature = "compress")]
mod compress;

use crate::model::Sprite;
use crate::{Homes, Job, Key, Pixels, Report, import};
use pixel_dsl_core::{Atlas, Code, Diagnostic, Diagnostics, Encoded};

/// `None` if there are errors, from this stage or an earlier one.
pub(crate) fn apply(
    sprites: Vec<Sprite>,
    homes: &Homes,
    job: &Job,
    report: &mut Report,
) -> Option<Pixels> {
    if !job.may_go_on(report) {
        return None;
    }
    let pixels = encode_all(sprites, homes, job, report);
    if pixels.is_none() {
        let ways = ways_to_fewer_colors(job);
        for file in &mut report.files {
            file.diagnostics.extend_hints(Code::TOO_MANY_COLORS, &ways);
        }
    }
    pixels
}

fn encode_all(
    sprites: Vec<Sprite>,
    homes: &Homes,
    job: &Job,
    report: &mut Report,
) -> Option<Pixels> {
    let settings = &job.settings;
    let mut pixels = Pixels { sprites: Vec::new(), atlas: None };
    let mut for_atlas = Vec::new();
    // One flat tile or frame is no mistake, so the warning waits for the last of its subject.
    let (mut flat, mut has_content) = (None, false);
    let mut sprites = sprites.into_iter().peekable();
    while let Some(mut sprite) = sprites.next() {
        let is_last = sprites.peek().is_none_or(|next| next.subject != sprite.subject);
        sprite.picture =
            sprite.picture.enlarged(homes.settings(sprite.place.file, job).scale.unwrap_or(1));
        for_atlas.extend(settings.atlas.then(|| sprite.picture.clone()));
        let errors = &mut report.files[sprite.place.file].diagnostics;
        if let Some((encoded, warning)) = encode_one(sprite, job, errors) {
            has_content |= !encoded.is_flat;
            flat = flat.or(warning);
            pixels.sprites.push(encoded);
        }
        if is_last && let (Some(warning), false) = (flat.take(), std::mem::take(&mut has_content)) {
            errors.push(warning);
        }
    }
    if settings.atlas && !report.has_errors() {
        let atlas = Atlas::pack(for_atlas, &settings.encoding(), &settings.arrangement());
        pixels.atlas = atlas.map_err(|error| report.push(0, error)).ok();
    }
    (!report.has_errors()).then_some(pixels)
}

/// The bytes, and a warning if they are flat when the picture was not.
fn encode_one(
    sprite: Sprite,
    job: &Job,
    errors: &mut Diagnostics,
) -> Option<(Encoded, Option<Diagnostic>)> {
    let Sprite { picture, subject, size_origin, variety, .. } = sprite;
    let encoding = job.settings.encoding();
    let kept = encoding.format.is_one_bit().then(|| picture.clone());
    let encoded = encoding.encode_picture(picture, &subject, size_origin, errors)?;
    let loses_mask = job.wants().data_alone && job.settings.compress.is_none();
    if loses_mask && let Some(warning) = blank::lost_mask(&encoded, &subject, job) {
        errors.push_once(warning);
        return Some((encoded, None));
    }
    let warning = blank::is_flattened(&encoded, variety)
        .then(|| blank::flat_picture(&subject, variety, kept, job));
    #[cfg(feature = "compress")]
    if let Some(method) = job.settings.compress {
        let compressed = compress::apply(encoded, method, &subject, job);
        return Some((compressed.map_err(|error| errors.push_once(error)).ok()?, warning));
    }
    Some((encoded, warning))
}

fn ways_to_fewer_colors(job: &Job) -> String {
    let ways = job.caller.fill_in(
        "; {} reduces a picture to that many, {palette} maps an image to a palette of yours, \
         and {dither} mixes what the format holds",
        Key::Colors,
    );
    if import::IS_ON { ways } else { ways + " (with the feature `import`)" }
}
