//! From a sheet's pictures to the bytes of a format, alone and in an atlas.

#[cfg(feature = "compress")]
mod compress;
mod lost_mask;

use crate::model::Sprite;
use crate::{Job, Key, Pixels, Report, import};
use pixel_dsl_core::{Atlas, Code, Diagnostics, Encoded};

/// `None` if there are errors, from this stage or an earlier one.
pub(crate) fn apply(sprites: Vec<Sprite>, job: &Job, report: &mut Report) -> Option<Pixels> {
    if !job.may_go_on(report) {
        return None;
    }
    let pixels = encode_all(sprites, job, report);
    if pixels.is_none() {
        let ways = ways_to_fewer_colors(job);
        for file in &mut report.files {
            file.diagnostics.extend_hints(Code::TOO_MANY_COLORS, &ways);
        }
    }
    pixels
}

fn encode_all(sprites: Vec<Sprite>, job: &Job, report: &mut Report) -> Option<Pixels> {
    let settings = &job.settings;
    let mut pixels = Pixels { sprites: Vec::new(), atlas: None };
    let mut for_atlas = Vec::new();
    for mut sprite in sprites {
        sprite.picture = sprite.picture.enlarged(settings.scale.unwrap_or(1));
        for_atlas.extend(settings.atlas.then(|| sprite.picture.clone()));
        let errors = &mut report.files[sprite.place.file].diagnostics;
        pixels.sprites.extend(encode_one(sprite, job, errors));
    }
    if settings.atlas && !report.has_errors() {
        let atlas = Atlas::pack(for_atlas, &settings.encoding(), &settings.arrangement());
        pixels.atlas = atlas.map_err(|error| report.push(0, error)).ok();
    }
    (!report.has_errors()).then_some(pixels)
}

fn encode_one(sprite: Sprite, job: &Job, errors: &mut Diagnostics) -> Option<Encoded> {
    let Sprite { picture, subject, size_origin, .. } = sprite;
    let encoded = job.settings.encoding().encode_picture(picture, &subject, size_origin, errors)?;
    #[cfg(feature = "compress")]
    if let Some(method) = job.settings.compress {
        return compress::apply(encoded, method, &subject, job)
            .map_err(|error| errors.push_once(error))
            .ok();
    }
    if job.wants().data_alone
        && let Some(warning) = lost_mask::check(&encoded, &subject, job.caller)
    {
        errors.push_once(warning);
    }
    Some(encoded)
}

fn ways_to_fewer_colors(job: &Job) -> String {
    let ways = job.caller.fill_in(
        "; {} reduces a picture to that many, {palette} maps an image to a palette of yours, \
         and {dither} mixes what the format holds",
        Key::Colors,
    );
    if import::IS_ON { ways } else { ways + " (with the feature `import`)" }
}
