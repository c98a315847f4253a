//! From one image file to its sprites.

use super::duplicate_names::constant;
use crate::model::{SourceFrame, Sprite};
use crate::read::{panic, unsupported};
use crate::report::BLANK_PICTURE;
use crate::transform::image::Transformed;
use crate::{Detail, Filter, ImageFile, Name, Place, Settings, Source, transform};
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::art::{self, Art};
use pixel_dsl_core::{Diagnostic, Image, Origin, Setting};
use pixel_dsl_import::{BAD_IMAGE, Opened, Use};

/// What a file gave.
pub(super) struct Loaded {
    pub(super) sprites: Vec<Sprite>,
    pub(super) image: ImageFile,
    pub(super) warnings: Vec<Diagnostic>,
    /// Whether it has the colour of the option `key`.
    pub(super) has_key: bool,
    /// The width and the height that it came with.
    pub(super) original: (u32, u32),
}

/// Without `settings` only its names are wanted, and each picture is one pixel.
pub(super) fn load(
    file: usize,
    source: Source<'_>,
    settings: Option<&Settings>,
) -> Result<Loaded, Diagnostic> {
    panic::catch(|| decode(file, source, settings)).unwrap_or_else(|| {
        let message = "cannot read the image: its decoder failed on it";
        let hint = "look in it for numbers in the millions, or export it again as a PNG";
        Err(Diagnostic::error(BAD_IMAGE, Origin::Whole, message, hint))
    })
}

fn decode(
    file: usize,
    source: Source<'_>,
    settings: Option<&Settings>,
) -> Result<Loaded, Diagnostic> {
    unsupported::check_image(source.bytes)?;
    let layers = settings.and_then(|it| it.layers.as_deref()).unwrap_or_default();
    let (art, drawing) =
        match pixel_dsl_import::open(source.bytes, settings.map_or(Use::Part, use_of), layers)? {
            Opened::Art(art) => (art, None),
            Opened::Drawing(drawing) => (Image::transparent(1, 1).into(), Some(drawing)),
        };
    let Art { frames, tags, slices, warnings } = art;
    let original = drawing.as_ref().map_or(frames[0].picture.size(), |it| it.size());
    let (name, place) = (Name::Free(source.stem()), Place { file, origin: Origin::Whole });
    // A sprite and an animation cannot share a name.
    let is_numbered =
        frames.len() > 1 || tags.iter().any(|tag| constant(&tag.name) == constant(&source.stem()));
    let sprite = |(number, art::TimedPicture { picture, milliseconds })| Sprite {
        name: if is_numbered { name.numbered(number) } else { name.clone() },
        place,
        subject: format!("`{}`", source.name),
        is_tile: false,
        size_origin: Origin::Setting(Setting::Format),
        picture: if settings.is_some() {
            picture
        } else {
            Picture::Colors(Image::transparent(1, 1))
        },
        frame: Some(SourceFrame { number, milliseconds }),
        detail: Detail::Flat,
        was_translucent: false,
        appearance: None,
    };
    let sprites = frames.into_iter().enumerate().map(sprite).collect();
    let mut image = ImageFile { place, canvas: original, tags, slices };
    let mut warnings = drawing.as_ref().map_or(warnings, |it| it.warnings().into());
    let Some(settings) = settings else {
        return Ok(Loaded { sprites, image, warnings, has_key: false, original });
    };
    let Transformed { sprites, has_key, draws_nothing, warnings: found } =
        transform::image::apply(sprites, drawing.as_deref(), &mut image, settings)?;
    warnings.extend(found);
    if draws_nothing && warnings.is_empty() {
        let message = format!("`{}` draws nothing", source.name);
        let hint =
            "its shapes may be only in `<defs>` or `<symbol>`, hidden, or outside its `viewBox`";
        warnings.push(Diagnostic::warning(BLANK_PICTURE, Origin::Whole, &message, hint));
    }
    Ok(Loaded { sprites, image, warnings, has_key, original })
}

fn use_of(settings: &Settings) -> Use {
    let is_resized = settings.width.is_some() || settings.height.is_some();
    if is_resized && settings.key.is_none() && settings.filter != Some(Filter::Nearest) {
        Use::Smoothed
    } else if is_resized || settings.crop.is_some() {
        Use::Part
    } else {
        Use::Whole
    }
}

impl Loaded {
    pub(super) fn pixels(&self) -> u64 {
        self.sprites.iter().map(|sprite| sprite.picture.area()).sum()
    }
}
