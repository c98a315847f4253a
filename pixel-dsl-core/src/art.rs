//! What an image file holds, as the artist wrote it. Decoders make it, and the pipeline keeps it.

use crate::{Diagnostic, Image, picture::Picture};
use alloc::{string::String, vec::Vec};
use core::{num::NonZeroU16, ops::Range};

/// The contents of a file.
#[derive(Debug, PartialEq)]
pub struct Art {
    /// At least one, all of one size, each as it is seen.
    pub frames: Vec<TimedPicture>,
    /// The named runs of frames.
    pub tags: Vec<Tag>,
    /// The named rectangles.
    pub slices: Vec<Slice>,
    /// What the file has that is not in its frames.
    pub warnings: Vec<Diagnostic>,
}

impl From<Image> for Art {
    fn from(image: Image) -> Self {
        let frame = TimedPicture { picture: Picture::Colors(image), milliseconds: None };
        Self {
            frames: alloc::vec![frame],
            tags: Vec::new(),
            slices: Vec::new(),
            warnings: Vec::new(),
        }
    }
}

/// One picture of a file.
#[derive(Debug, PartialEq)]
pub struct TimedPicture {
    /// It is indexed, with the artist's whole table, if every pixel of every frame is an entry.
    pub picture: Picture,
    /// How long it is shown, from 1 up, if the format says.
    pub milliseconds: Option<u32>,
}

/// A named run of frames.
#[derive(Debug, PartialEq)]
pub struct Tag {
    /// Any text.
    pub name: String,
    /// At least one of [`Art::frames`].
    pub frames: Range<usize>,
    /// In which order they play.
    pub direction: Direction,
    /// How often it plays, if the artist said. Each way of a ping-pong counts as once.
    pub repeats: Option<NonZeroU16>,
}

/// The order of play. `pixel_dsl` gives each the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// First to last.
    Forward,
    /// Last to first.
    Reverse,
    /// There and back, with each end shown once.
    PingPong,
    /// The same from the last frame.
    PingPongReverse,
}

/// A named rectangle, which may move from frame to frame.
#[derive(Debug, PartialEq)]
pub struct Slice {
    /// Any text.
    pub name: String,
    /// At least one, in the order of their frames. It is absent from a key that has no area.
    pub keys: Vec<SliceKey>,
}

/// A slice from one frame until its next key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SliceKey {
    /// A place among [`Art::frames`], or beyond them.
    pub frame: usize,
    /// On the canvas, which it may overhang.
    pub bounds: Rectangle,
    /// The middle of a nine-slice, from the top left corner of `bounds`.
    pub center: Option<Rectangle>,
    /// An x and a y, from the top left corner of `bounds`.
    pub pivot: Option<(i64, i64)>,
}

/// A rectangle, with room to turn and enlarge any that a file can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rectangle {
    /// The left edge.
    pub x: i64,
    /// The top edge.
    pub y: i64,
    /// The width.
    pub width: i64,
    /// The height.
    pub height: i64,
}
