//! Encoded pictures, and what is known of them.

use crate::model::Sheet;
use crate::{Animation, Grouping, ImageFile, Name, Namespaces, Place, Timing};
use pixel_dsl_core::__private::sort_by_key;
use pixel_dsl_core::art::Slice;
use pixel_dsl_core::{Atlas, Encoded, Rgba};
use std::borrow::Cow;

/// Named, encoded pictures.
#[derive(Debug)]
pub struct Artwork {
    /// What they are called, and how they play.
    pub catalog: Catalog,
    /// Their bytes.
    pub pixels: Pixels,
}

/// All that is known of some sprites but their pixels. It outlives an error.
#[derive(Debug)]
pub struct Catalog {
    /// The selected sprites, in source order.
    pub sprites: Vec<SpriteName>,
    /// The animations among them.
    pub animations: Vec<Animation>,
    /// The image files that they came from.
    pub images: Vec<ImageFile>,
    /// Where the things of each file belong.
    pub namespaces: Namespaces,
    /// How a picture plays that is in no animation, as a GIF of it must say.
    still: Timing,
}

/// A sprite's name.
#[derive(Debug)]
pub struct SpriteName {
    /// As it is written.
    pub name: Name,
    /// Where it is declared.
    pub place: Place,
    /// The frame of an image file that it is, or was cut from.
    pub frame: usize,
}

/// The bytes of some sprites.
#[derive(Debug)]
pub struct Pixels {
    /// One for each of [`Catalog::sprites`].
    pub sprites: Vec<Encoded>,
    /// All of them in one texture, if that was asked for.
    pub atlas: Option<Atlas>,
    /// What changes from one to the next, if that was asked for. They are then not compressed themselves.
    pub delta: Option<Delta>,
}

/// An animation as its first frame and what changes.
#[derive(Debug)]
pub struct Delta {
    /// The bytes that docs/delta-format.md specifies.
    pub data: Vec<u8>,
    /// That of its frames, which may have gained a transparent entry.
    pub table: Vec<Rgba>,
}

impl Delta {
    /// What a macro stores of it: the bytes, the colour table and a duration for each of its frames.
    pub fn flash(&self, frames: usize) -> usize {
        self.data.len() + size_of_val(&self.table[..]) + frames * size_of::<u32>()
    }
}

/// What is shown or written as one thing: an animation, the atlas, or a sprite as its only frame.
#[derive(Debug)]
pub struct Clip<'a> {
    /// What the option `sprite` calls it.
    pub name: String,
    /// At least one place among [`Pixels::stored`].
    pub frames: Cow<'a, [usize]>,
    /// How it plays.
    pub timing: &'a Timing,
    /// What made it an animation, if it is one.
    pub grouping: Option<Grouping>,
}

impl Catalog {
    /// Takes from a sheet all but its sprites and palettes.
    pub(crate) fn take(sheet: &mut Sheet, fps: Option<u32>) -> Self {
        Self {
            sprites: sheet
                .sprites
                .iter()
                .map(|it| SpriteName {
                    name: it.name.clone(),
                    place: it.place,
                    frame: it.frame.map_or(0, |it| it.number),
                })
                .collect(),
            animations: std::mem::take(&mut sheet.animations),
            images: std::mem::take(&mut sheet.images),
            namespaces: std::mem::take(&mut sheet.namespaces),
            still: Timing::steady(fps.unwrap_or(sheet.default_fps)),
        }
    }

    /// The slices of every image, each with its file.
    pub fn slices(&self) -> impl Iterator<Item = (Place, &Slice)> {
        self.images.iter().flat_map(|image| image.slices.iter().map(|slice| (image.place, slice)))
    }
}

impl Pixels {
    /// The atlas alone if there is one, or else the sprites.
    pub fn stored(&self) -> &[Encoded] {
        self.atlas.as_ref().map_or(&self.sprites, |atlas| std::slice::from_ref(&atlas.texture))
    }
}

impl Artwork {
    /// The atlas, or else each animation and each sprite that is in none, in source order.
    pub fn clips(&self) -> Vec<Clip<'_>> {
        let Catalog { sprites, animations, still, namespaces, .. } = &self.catalog;
        if self.pixels.atlas.is_some() {
            return vec![Clip {
                name: "atlas".into(),
                frames: vec![0].into(),
                timing: still,
                grouping: None,
            }];
        }
        let mut is_still = vec![true; sprites.len()];
        let mut clips = Vec::new();
        for Animation { name, place, frames, timing, grouping } in animations {
            frames.iter().for_each(|&frame| is_still[frame] = false);
            clips.push(Clip {
                name: namespaces.lookup_name(place.file, name, 0),
                frames: frames.into(),
                timing,
                grouping: Some(*grouping),
            });
        }
        for (at, sprite) in sprites.iter().enumerate().filter(|&(at, _)| is_still[at]) {
            clips.push(Clip {
                name: namespaces.lookup_name(sprite.place.file, &sprite.name, 0),
                grouping: None,
                frames: vec![at].into(),
                timing: still,
            });
        }
        sort_by_key(&mut clips, |clip| clip.frames[0]);
        clips
    }

    /// The pictures of a clip.
    pub fn frames(&self, clip: &Clip<'_>) -> Vec<&Encoded> {
        clip.frames.iter().map(|&at| &self.pixels.stored()[at]).collect()
    }
}
