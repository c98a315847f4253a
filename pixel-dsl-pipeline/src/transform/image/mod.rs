//! The transforms that only images have: crop, cut, key and resize.
//!
//! They run as each file is read, so that photographs are never all held at their full size.

mod appearance;
mod cut;
pub(crate) mod key;
mod resize;
mod slices;

use super::color_table::{set_table, table_of};
use crate::{Appearance, ImageFile, Key, Settings, Sprite};
use pixel_dsl_core::__private::{Area, Picture};
use pixel_dsl_core::{Diagnostic, Image, Origin, Rgba, limits};
use pixel_dsl_import::{Drawing, Drawn};

/// The sprites of one file, at their final size.
pub(crate) struct Transformed {
    pub(crate) sprites: Vec<Sprite>,
    /// Whether they had the colour of the option `key`.
    pub(crate) has_key: bool,
    /// Whether they come from shapes, of which none shows.
    pub(crate) draws_nothing: bool,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// `frames` are those of `file`. Any `drawing` gives the pixels of the only one.
pub(crate) fn apply(
    mut frames: Vec<Sprite>,
    drawing: Option<&dyn Drawing>,
    file: &mut ImageFile,
    settings: &Settings,
) -> Result<Transformed, Diagnostic> {
    let subject = frames[0].subject.clone();
    let kept = cut::crop(file.canvas, &subject, settings)?;
    let areas = cut::tiles(kept, frames.len(), &subject, settings)?;
    let (part, whole) = ((areas[0].width, areas[0].height), file.canvas);
    let exact = drawing.map_or((whole.0.into(), whole.1.into()), Drawing::exact_size);
    let exact = (
        exact.0 / f64::from(whole.0) * f64::from(part.0),
        exact.1 / f64::from(whole.1) * f64::from(part.1),
    );
    let placement = resize::placement(part, exact, settings)?;
    let (width, height) = placement.size();
    let pixels = u128::from(width) * u128::from(height) * (frames.len() * areas.len()) as u128;
    limits::check_pixels(pixels, &subject, Origin::Whole)?;
    slices::follow(file, kept, &placement, areas.len() > 1);

    let (mut drawn, warnings) = match drawing.map(|it| it.draw(&areas, &placement)).transpose()? {
        Some(Drawn { images, warnings }) => (Some(images), warnings),
        None => (None, Vec::new()),
    };
    let draws_nothing = drawn.as_ref().is_some_and(|images| images.iter().all(is_blank));
    let mut opacity = None;
    if settings.encoding().needs_opacity() {
        match drawing {
            Some(drawing) => {
                frames[0].appearance = Some(appearance::of_drawing(drawing, settings.key)?)
            }
            None => opacity = Some(appearance::opacity(&frames, settings.key)),
        }
    }
    let mut sprites = Vec::new();
    for frame in frames {
        let pictures = match drawn.take() {
            Some(images) => images.into_iter().map(Picture::Colors).collect(),
            None => parts(frame.picture, &areas),
        };
        for picture in pictures {
            let mut sprite =
                Sprite { name: frame.name.clone(), subject: subject.clone(), picture, ..frame };
            if settings.tile.is_some() {
                sprite.name = sprite.name.numbered(sprites.len());
                (sprite.is_tile, sprite.size_origin) = (true, Key::Tile.origin());
            }
            sprites.push(sprite);
        }
    }
    let has_key = settings.key.is_some_and(|color| key::apply(&mut sprites, color));
    for sprite in sprites.iter_mut().filter(|_| drawing.is_none()) {
        sprite.appearance = opacity.map(|it| Appearance::of(sprite.picture.make_colors(), it));
        resize::apply(&mut sprite.picture, &placement, settings.filter);
    }
    unify_invisible(&mut sprites);
    Ok(Transformed { sprites, has_key, draws_nothing, warnings })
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
