//! What every kind of file is decoded into.

use pixel_dsl_core::__private::Picture;

/// The contents of a file.
#[derive(Clone, Debug, PartialEq)]
pub struct Art {
    /// At least one, all of one size, each as it is seen.
    pub frames: Vec<Frame>,
    /// The named runs of frames.
    pub tags: Vec<Tag>,
    /// The named rectangles.
    pub slices: Vec<Slice>,
}

/// One picture of a file.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// It is indexed, with the artist's whole table, if every pixel of every frame is an entry.
    pub picture: Picture,
    /// How long it is shown, from 1 up, if the format says.
    pub milliseconds: Option<u32>,
}

/// A named run of frames.
#[derive(Clone, Debug, PartialEq)]
pub struct Tag {
    /// Any text.
    pub name: String,
    /// At least one of [`Art::frames`].
    pub frames: std::ops::Range<usize>,
    /// How it plays.
    pub direction: Direction,
}

/// The order in which frames play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// First to last.
    Forward,
    /// Last to first.
    Reverse,
    /// First to last, and back.
    PingPong,
    /// Last to first, and back.
    PingPongReverse,
}

/// A named rectangle, as it is in the first frame that has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Slice {
    /// Any text.
    pub name: String,
    /// On the canvas, which it may overhang.
    pub bounds: Rectangle,
    /// The middle of a nine-slice, from the top left corner of `bounds`.
    pub center: Option<Rectangle>,
    /// An x and a y, from the top left corner of `bounds`.
    pub pivot: Option<(i32, i32)>,
}

/// A rectangle of pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rectangle {
    /// The left edge.
    pub x: i32,
    /// The top edge.
    pub y: i32,
    /// The width.
    pub width: u32,
    /// The height.
    pub height: u32,
}
