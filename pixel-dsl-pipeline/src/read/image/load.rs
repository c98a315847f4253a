//! From one image file to its sprites: orient, crop, cut, key and resize.
//!
//! These run as each file is read, so that photographs are never all held at their full size.

use super::repeats::constant;
use super::table::{set_table, table_of};
use super::{coverage, cut, fit, key, slices};
use crate::model::{Frame, Sprite};
use crate::options::Filter;
use crate::read::BLANK;
use crate::{Detail, ImageFile, Key, Name, Place, Settings, Source};
use pixel_dsl_core::__private::{Area, Picture};
use pixel_dsl_core::art::{self, Art};
use pixel_dsl_core::{Diagnostic, Image, Origin, Rgba, Setting, limits};
use pixel_dsl_import::resize::{self, Placement};
use pixel_dsl_import::{Drawing, MAX_PHOTO_PIXELS, Opened};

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
    let may_shrink = settings
        .is_none_or(|it| [Key::Width, Key::Height, Key::Crop].iter().any(|&key| it.has(key)));
    let most = if may_shrink { MAX_PHOTO_PIXELS } else { limits::MAX_PIXELS };
    let layers = settings.and_then(|it| it.layers.as_deref()).unwrap_or_default();
    let (art, drawing) = match pixel_dsl_import::open(source.bytes, most, layers)? {
        Opened::Art(art) => (art, None),
        Opened::Drawing(drawing) => (Image::transparent(1, 1).into(), Some(drawing)),
    };
    let Art { frames, tags, slices, warnings } = art;
    let original = drawing.as_ref().map_or(frames[0].picture.size(), |it| it.size());
    let (name, place) = (Name::Free(source.stem()), Place { file, origin: Origin::Whole });
    // A sprite and an animation cannot share a name.
    let is_numbered =
        frames.len() > 1 || tags.iter().any(|tag| constant(&tag.name) == constant(&source.stem()));
    let sprite = |(number, art::Frame { picture, milliseconds })| Sprite {
        name: if is_numbered { name.numbered(number) } else { name.clone() },
        place,
        subject: format!("`{}`", source.name),
        size_origin: Origin::Setting(Setting::Format),
        picture: if settings.is_some() {
            picture
        } else {
            Picture::Colors(Image::transparent(1, 1))
        },
        frame: Some(Frame { number, milliseconds }),
        detail: Detail::Flat,
    };
    let mut loaded = Loaded {
        sprites: frames.into_iter().enumerate().map(sprite).collect(),
        image: ImageFile { place, canvas: original, tags, slices },
        warnings: drawing.as_ref().map_or(warnings, |it| it.warnings().into()),
        has_key: false,
        original,
    };
    if let Some(settings) = settings {
        loaded.shape(drawing.as_deref(), settings)?;
    }
    Ok(loaded)
}

impl Loaded {
    pub(super) fn pixels(&self) -> u64 {
        self.sprites.iter().map(|sprite| sprite.picture.area()).sum()
    }

    fn shape(
        &mut self,
        drawing: Option<&dyn Drawing>,
        settings: &Settings,
    ) -> Result<(), Diagnostic> {
        let subject = self.sprites[0].subject.clone();
        let kept = cut::crop(self.original, &subject, settings)?;
        let areas = cut::tiles(kept, self.sprites.len(), &subject, settings)?;
        let placement = fit::placement((areas[0].width, areas[0].height), settings)?;
        let (width, height) = placement.size();
        let count = self.sprites.len() * areas.len();
        limits::check_pixels(
            u128::from(width) * u128::from(height) * count as u128,
            &subject,
            Origin::Whole,
        )?;
        slices::follow(&mut self.image, kept, &placement, areas.len() > 1);

        let mut drawn = drawing.map(|it| it.draw(&areas, &placement)).transpose()?;
        if drawn.as_ref().is_some_and(|images| images.iter().all(is_blank))
            && self.warnings.is_empty()
        {
            let hint = "its shapes may be only in `<defs>` or `<symbol>`, hidden, or outside its `viewBox`";
            self.warnings.push(Diagnostic::warning(
                BLANK,
                Origin::Whole,
                &format!("{subject} draws nothing"),
                hint,
            ));
        }
        for frame in std::mem::take(&mut self.sprites) {
            let pictures = match drawn.take() {
                Some(images) => images.into_iter().map(Picture::Colors).collect(),
                None => parts(frame.picture, &areas),
            };
            for picture in pictures {
                let mut sprite =
                    Sprite { name: frame.name.clone(), subject: subject.clone(), picture, ..frame };
                if settings.tile.is_some() {
                    sprite.name = sprite.name.numbered(self.sprites.len());
                    (sprite.subject, sprite.size_origin) =
                        (format!("a tile of {subject}"), Key::Tile.origin());
                }
                self.sprites.push(sprite);
            }
        }
        self.has_key = settings.key.is_some_and(|color| key::apply(&mut self.sprites, color));
        let covers = settings.encoding().format.is_coverage() && settings.background.is_none();
        let covers_by_luma = covers && coverage::are_opaque(&mut self.sprites);
        for sprite in &mut self.sprites {
            if drawing.is_none() {
                resize(&mut sprite.picture, &placement, settings.filter);
            }
            if covers && !covers_by_luma {
                coverage::alpha_to_grey(&mut sprite.picture);
            }
        }
        if covers_by_luma {
            coverage::fill_borders(&mut self.sprites, settings.invert);
        }
        unify_invisible(&mut self.sprites);
        Ok(())
    }
}

fn is_blank(image: &Image) -> bool {
    image.pixels().iter().all(|pixel| pixel[3] == 0)
}

fn parts(picture: Picture, areas: &[Area]) -> Vec<Picture> {
    match areas {
        [area] if (area.width, area.height) == picture.size() => vec![picture],
        _ => areas.iter().map(|area| picture.reshaped(area)).collect(),
    }
}

fn resize(picture: &mut Picture, placement: &Placement, filter: Option<Filter>) {
    if !placement.keeps_pixels() && filter != Some(Filter::Nearest) {
        *picture = Picture::Colors(resize::smooth(picture.make_colors(), placement));
    } else if !placement.keeps_pixels() || placement.size() != picture.size() {
        *picture = resize::nearest(picture, placement);
    }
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
