//! From a sheet's pictures to the bytes of a format, alone and in an atlas.

mod bleed;
#[cfg(feature = "compress")]
mod compress;
#[cfg(feature = "compress")]
mod delta;
#[cfg(feature = "font")]
pub(crate) mod font;
mod lost_detail;
pub(crate) mod translucency;
mod unlit;
pub(crate) mod windows;

use crate::model::Sprite;
use crate::options::{FileSettings, OutputNeeds};
use crate::{Caller, Catalog, Feature, Key, Pixels, Report, Settings, parallel};
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{__private::Picture, Atlas, Code, Diagnostic, Diagnostics, Encoded, Image};

const LARGE_ARRAY: Code = Code::new("format.large_array");
const NO_SAVING: Code = Code::new("format.no_saving");

/// avr-gcc measures an array with a signed 16-bit number.
const MOST_AVR_BYTES: usize = i16::MAX as usize;

/// `None` if there are errors.
pub(crate) fn apply(
    sprites: Vec<Sprite>,
    file_settings: &FileSettings<'_>,
    needs: OutputNeeds,
    caller: Caller,
    report: &mut Report,
) -> Option<Pixels> {
    let pixels = encode_all(sprites, file_settings, needs, caller, report);
    if pixels.is_none() {
        let ways = ways_to_fewer_colors(caller);
        for file in &mut report.files {
            file.diagnostics.extend_hints(Code::TOO_MANY_COLORS, &ways);
        }
    }
    pixels
}

/// With the option `delta`, adds what changes from frame to frame of the catalog's one animation.
#[cfg_attr(not(feature = "compress"), allow(unused))]
pub(crate) fn add_delta(
    mut pixels: Pixels,
    catalog: &Catalog,
    settings: &Settings,
    caller: Caller,
) -> Result<Pixels, Diagnostic> {
    #[cfg(feature = "compress")]
    if let Some(method) = settings.compression().filter(|_| settings.delta) {
        let animation = catalog.animations.first();
        let name = animation.map_or(&catalog.sprites[0].name, |it| &it.name);
        let subject = &format!("`{}`", catalog.namespaces.identifier(name));
        let compressor =
            compress::Compressor { method, format: settings.encoding().format, subject, caller };
        pixels.delta =
            Some(delta::encode(&pixels.sprites, animation.map(|it| &it.timing), compressor)?);
    }
    Ok(pixels)
}

fn encode_all(
    mut sprites: Vec<Sprite>,
    file_settings: &FileSettings<'_>,
    needs: OutputNeeds,
    caller: Caller,
    report: &mut Report,
) -> Option<Pixels> {
    let settings = file_settings.shared;
    let mut for_atlas = Vec::new();
    let mut pictures = Vec::new();
    for sprite in &mut sprites {
        let picture =
            std::mem::replace(&mut sprite.picture, Picture::Colors(Image::transparent(1, 1)));
        let picture = picture.enlarged(file_settings.of(sprite.place.file).scale.unwrap_or(1));
        for_atlas.extend(settings.atlas.then(|| picture.clone()));
        pictures.push((picture, &*sprite));
    }
    // The atlas is one long task, so it runs beside the sprites.
    let (results, atlas) = parallel::join(
        || {
            parallel::map(pictures, |(picture, sprite)| {
                encode_one(picture, sprite, settings, needs, caller)
            })
        },
        settings.atlas.then_some(|| encode_atlas(for_atlas, settings, caller)),
    );

    let mut pixels = Pixels { sprites: Vec::new(), atlas: None, delta: None };
    // One flat tile or frame is no mistake, so the warning waits for the last of its subject.
    let (mut flat, mut has_content, mut plain_bytes) = (None, false, 0);
    let mut told = Vec::new();
    for (at, EncodedSprite { encoded, found, if_all_are_flat, if_first, plain_length }) in
        results.into_iter().enumerate()
    {
        let errors = &mut report.files[sprites[at].place.file].diagnostics;
        found.as_slice().iter().for_each(|it| errors.push_once(it.clone()));
        for warning in if_first {
            let (code, count) = (warning.code(), errors.as_slice().len());
            if !told.contains(&code) {
                errors.push(warning);
                // This file's entry may allow it, where the next one's does not.
                told.extend((errors.as_slice().len() > count).then_some(code));
            }
        }
        has_content |= encoded.as_ref().is_none_or(|it| !it.is_flat);
        plain_bytes += plain_length;
        flat = flat.or(if_all_are_flat);
        pixels.sprites.extend(encoded);
        if sprites.get(at + 1).is_none_or(|next| next.subject != sprites[at].subject)
            && let (Some(warning), false) = (flat.take(), std::mem::take(&mut has_content))
        {
            errors.push(warning);
        }
    }
    match atlas.filter(|_| !report.has_errors()) {
        Some(Ok((atlas, plain_length))) => {
            (pixels.atlas, plain_bytes) = (Some(atlas), plain_length)
        }
        Some(Err(error)) => report.push(0, error),
        None => {}
    }
    let stored_bytes = pixels.stored().iter().map(|it| it.data.len()).sum();
    if stored_bytes > plain_bytes && !report.has_errors() {
        report.push(sprites[0].place.file, no_saving(plain_bytes, stored_bytes, settings, caller));
    }
    let longest = pixels.stored().iter().enumerate().max_by_key(|(_, it)| it.data.len());
    if let Some((at, sprite)) =
        longest.filter(|(_, it)| settings.progmem && it.data.len() > MOST_AVR_BYTES)
        && !report.has_errors()
    {
        report.push(sprites[at].place.file, large_array(sprite.data.len(), caller));
    }
    (!report.has_errors()).then_some(pixels)
}

fn large_array(length: usize, caller: Caller) -> Diagnostic {
    let length = counted(length as u64, "byte");
    let message = format!("an array takes {length}, and on AVR none may take over 32,767");
    let hint = "add {compress}, choose a smaller {format}, or cut an image into parts with {tile}";
    Diagnostic::warning(
        LARGE_ARRAY,
        Key::Progmem.origin(),
        &message,
        &caller.fill_in(hint, Key::Progmem),
    )
}

/// The atlas, and its length before any compression.
#[cfg_attr(not(feature = "compress"), expect(unused_variables))]
fn encode_atlas(
    pictures: Vec<Picture>,
    settings: &Settings,
    caller: Caller,
) -> Result<(Atlas, usize), Diagnostic> {
    let encoding = settings.encoding();
    let mut atlas = Atlas::pack(pictures, &encoding, &settings.arrangement())?;
    if settings.bleed {
        bleed::apply(&mut atlas.texture);
    }
    let plain_length = plain_length(&atlas.texture);
    #[cfg(feature = "compress")]
    if let Some(method) = settings.compress {
        atlas.texture =
            compress::Compressor { method, format: encoding.format, subject: "the atlas", caller }
                .apply(atlas.texture)?;
    }
    Ok((atlas, plain_length))
}

fn plain_length(Encoded { data, mask, .. }: &Encoded) -> usize {
    data.len() + mask.as_ref().map_or(0, Vec::len)
}

/// What came of one sprite.
#[derive(Default)]
struct EncodedSprite {
    encoded: Option<Encoded>,
    found: Diagnostics,
    if_all_are_flat: Option<Diagnostic>,
    /// Warnings that a call gives once, as a folder of black icons is one mistake.
    if_first: Vec<Diagnostic>,
    /// The bytes of its data and its mask, before any compression.
    plain_length: usize,
}

fn encode_one(
    picture: Picture,
    sprite @ Sprite { subject: whole, size_origin, detail, .. }: &Sprite,
    settings: &Settings,
    needs: OutputNeeds,
    caller: Caller,
) -> EncodedSprite {
    let (encoding, mut result) = (settings.encoding(), EncodedSprite::default());
    let subject = &sprite.own_subject();
    // Whoever writes a sprite as text chooses each pixel, and may well mean black.
    let may_vanish = sprite.frame.is_some() && unlit::concerns(encoding.format);
    let kept = (may_vanish || encoding.format.is_one_bit()).then(|| picture.clone());
    if sprite.was_translucent {
        result.if_first.extend(translucency::warning(&picture, subject, settings, caller));
    }
    let Some(mut encoded) =
        encoding.encode_picture(picture, subject, whole, *size_origin, &mut result.found)
    else {
        return result;
    };
    if settings.bleed {
        bleed::apply(&mut encoded);
    }
    result.plain_length = plain_length(&encoded);
    let loses_mask = needs.data_alone && settings.compress.is_none() && !settings.delta;
    if loses_mask && let Some(warning) = lost_detail::lost_mask(&encoded, subject, settings, caller)
    {
        result.found.push(warning);
    } else if lost_detail::is_flattened(&encoded, *detail) {
        let image = kept.map(Picture::into_colors);
        result.if_all_are_flat =
            Some(lost_detail::flat_picture(subject, *detail, image, settings, needs, caller));
    } else if let Some(picture) = kept.filter(|_| may_vanish && encoded.mask.is_some()) {
        let cure = unlit::cure(&picture.into_colors(), settings);
        result.if_first.extend(cure.map(|it| unlit::warning(subject, it, settings, caller)));
    }
    #[cfg(feature = "compress")]
    if let Some(method) = settings
        .compress
        .filter(|_| !settings.delta && (!settings.atlas || needs.sprites_beside_atlas))
    {
        result.encoded = compress::Compressor { method, format: encoding.format, subject, caller }
            .apply(encoded)
            .map_err(|it| result.found.push(it))
            .ok();
        return result;
    }
    EncodedSprite { encoded: Some(encoded), ..result }
}

fn no_saving(plain: usize, compressed: usize, settings: &Settings, caller: Caller) -> Diagnostic {
    let [plain, compressed] = [plain, compressed].map(|it| counted(it as u64, "byte"));
    let message = format!("{{}} makes the data larger: {compressed} in place of {plain}");
    let hint = match settings.dither {
        Some(_) => "remove {}, or {dither}, whose noise does not compress",
        None => "remove {}; tiny pictures and noise do not compress",
    };
    let [message, hint] = [&message, hint].map(|it| caller.fill_in(it, Key::Compress));
    Diagnostic::warning(NO_SAVING, Key::Compress.origin(), &message, &hint)
}

fn ways_to_fewer_colors(caller: Caller) -> String {
    let ways = caller.fill_in(
        "; {} reduces a picture to that many, {palette} maps an image to a palette of yours, \
         and {dither} mixes what the format holds",
        Key::Colors,
    );
    if Feature::IMPORT.is_on { ways } else { ways + " (with the feature `import`)" }
}
