//! What a job makes.

use crate::{Direction, Pace, Place, Slice, Timing};
use pixel_dsl_core::{__private::Picture, Atlas, Encoded, Rgba};

/// Named, encoded pictures. After an error it has the names that were declared, but no pixels.
#[derive(Debug, Default)]
pub struct Artwork {
    /// The selected sprites, in source order.
    pub sprites: Vec<Sprite>,
    /// The pixels of each of `sprites`, or nothing after an error.
    pub encoded: Vec<Encoded>,
    /// For [`Output::Source`](crate::Output::Source), the pixels in place of `encoded`.
    pub pictures: Vec<Picture>,
    /// The animations among them.
    pub groups: Vec<Group>,
    /// For a module, the palettes of the sources.
    pub palettes: Vec<Palette>,
    /// The named rectangles of imported files.
    pub slices: Vec<Slice>,
    /// All sprites in one texture, if that was asked for.
    pub atlas: Option<Atlas>,
    /// How many a second of a picture that is in no group, as a GIF of it must say.
    pub(crate) still_rate: u32,
}

/// A picture's name.
#[derive(Debug)]
pub struct Sprite {
    /// An identifier, as the source writes it.
    pub name: String,
    /// Where it is declared.
    pub place: Place,
    /// For a module, a `data:` URL that shows it, unless it has many pixels or colours.
    pub thumbnail: Option<String>,
}

/// The frames of an animation.
#[derive(Debug)]
pub struct Group {
    /// An identifier.
    pub name: String,
    /// Where it is declared.
    pub place: Place,
    /// Places among [`Artwork::sprites`], in the order of their numbers.
    pub frames: Vec<usize>,
    /// How it plays.
    pub timing: Timing,
}

/// A named list of colours.
#[derive(Debug)]
pub struct Palette {
    /// An identifier.
    pub name: String,
    /// Where it is declared.
    pub place: Place,
    /// Its colours, in source order.
    pub colors: Vec<Color>,
}

/// One colour of a palette.
#[derive(Debug)]
pub struct Color {
    /// Its long name.
    pub name: String,
    /// Where it is declared.
    pub place: Place,
    /// The colour.
    pub value: Rgba,
}

/// What is shown or written as one thing: a group, the atlas, or a sprite as its only frame.
#[derive(Debug)]
pub struct Clip<'a> {
    /// An identifier.
    pub name: &'a str,
    /// At least one.
    pub frames: Vec<&'a Encoded>,
    /// How it plays.
    pub timing: Timing,
}

impl Artwork {
    /// The atlas, or else each group and each sprite that is in none, in source order.
    #[inline]
    pub fn clips(&self) -> Vec<Clip<'_>> {
        let still = |name, frame| {
            let pace = Pace::PerSecond(self.still_rate);
            Clip {
                name,
                frames: vec![frame],
                timing: Timing { pace, direction: Direction::Forward },
            }
        };
        if let Some(atlas) = &self.atlas {
            return vec![still("atlas", &atlas.texture)];
        }
        let mut is_grouped = vec![false; self.encoded.len()];
        let mut starting = Vec::new();
        starting.resize_with(self.encoded.len(), Vec::new);
        for group in if self.encoded.is_empty() { &[][..] } else { &self.groups } {
            let mut frames = Vec::new();
            for &frame in &group.frames {
                is_grouped[frame] = true;
                frames.push(&self.encoded[frame]);
            }
            starting[group.frames[0]].push(Clip {
                name: &group.name,
                frames,
                timing: group.timing.clone(),
            });
        }
        let mut clips = Vec::new();
        for at in 0..self.encoded.len() {
            clips.append(&mut starting[at]);
            if !is_grouped[at] {
                clips.push(still(&self.sprites[at].name, &self.encoded[at]));
            }
        }
        clips
    }
}
