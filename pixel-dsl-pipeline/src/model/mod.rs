//! What every source is read into. Nothing that takes a sheet asks which language it came from.

pub(crate) mod appearance;
pub(crate) mod detail;
#[cfg(feature = "font")]
pub(crate) mod font;
pub(crate) mod name;
pub(crate) mod namespace;
pub(crate) mod timing;

use crate::{Detail, Name, Namespaces, Place, Timing};
use appearance::Appearance;
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::art::{Slice, Tag};
use pixel_dsl_core::{Origin, Rgba};

/// Named pictures, with all else that their sources say of them.
#[derive(Debug, Default)]
pub struct Sheet {
    /// In the order of their files.
    pub sprites: Vec<Sprite>,
    /// Whether those are only the wanted ones.
    pub selection: Selection,
    /// Where the things of each file belong.
    pub namespaces: Namespaces,
    /// The image files among its sources.
    pub images: Vec<ImageFile>,
    /// The palettes of its text files, where they are wanted.
    pub palettes: Vec<Palette>,
    /// Empty until the stage `animate`.
    pub animations: Vec<Animation>,
    /// The frames a second of its animations, unless an option or a file says otherwise.
    pub default_fps: u32,
    /// Whether any of its files came from a listed folder.
    pub has_folder: bool,
}

/// Whether a sheet holds only the sprites that are wanted.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Selection {
    /// The one picture that is wanted, which is no animation whatever its name.
    #[default]
    OneSprite,
    /// The pictures that are wanted.
    Done,
    /// Every picture, of which the wanted ones are still to be selected.
    Pending,
}

/// A named picture.
#[derive(Debug)]
pub struct Sprite {
    /// Its name.
    pub name: Name,
    /// Where it is declared.
    pub place: Place,
    /// What messages call it: "sprite `hero`". Sprites with one subject share their errors.
    pub subject: String,
    /// Whether it is one tile of that.
    pub is_tile: bool,
    /// What to blame for a size that does not fit the format.
    pub size_origin: Origin,
    /// Its pixels.
    pub picture: Picture,
    /// What it had before it lost any colours, once the stage `transform` has run.
    pub detail: Detail,
    /// Whether it had a shadow or a translucent area that the options may lose, once `transform` has run.
    pub was_translucent: bool,
    /// For an alpha format, if its source has more to it than this picture.
    pub appearance: Option<Appearance>,
    /// Only a picture from an image file has one.
    pub frame: Option<SourceFrame>,
}

impl Sprite {
    /// What a message calls it alone, apart from any other tiles of its file.
    pub(crate) fn own_subject(&self) -> String {
        if self.is_tile { format!("a tile of {}", self.subject) } else { self.subject.clone() }
    }
}

/// The frame of an image file that a picture is, or was cut from.
#[derive(Clone, Copy, Debug)]
pub struct SourceFrame {
    /// Its place in the file.
    pub number: usize,
    /// How long it is shown, if the file says.
    pub milliseconds: Option<u32>,
}

/// What an image file holds beside its pictures.
#[derive(Debug)]
pub struct ImageFile {
    /// The whole file.
    pub place: Place,
    /// The width and the height of the frames, which slices are measured on.
    pub canvas: (u32, u32),
    /// Its named runs of frames.
    pub tags: Vec<Tag>,
    /// Its named rectangles.
    pub slices: Vec<Slice>,
}

/// Sprites that play one after another.
#[derive(Debug)]
pub struct Animation {
    /// Its tag, or its sprites' name without their numbers.
    pub name: Name,
    /// Where it is declared.
    pub place: Place,
    /// Places among the sprites, in order.
    pub frames: Vec<usize>,
    /// How it plays.
    pub timing: Timing,
    /// What made it one.
    pub grouping: Grouping,
}

/// Why some sprites are taken for an animation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    /// Their names are like `walk_0`, as those of a file's frames are.
    NumberedNames,
    /// Their files' names are like `run01`. It is taken in place of one sprite only by name.
    TrailingDigits,
    /// A tag of their file.
    Tag,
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
