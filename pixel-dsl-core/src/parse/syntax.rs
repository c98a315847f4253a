//! The syntax tree. It is complete enough to check even where the source has errors.

use crate::Span;
use alloc::vec::Vec;

#[derive(Default)]
pub(crate) struct Program<'a> {
    pub(crate) palettes: Vec<Palette<'a>>,
    pub(crate) sprites: Vec<Sprite<'a>>,
    /// Recovery skipped what may have been a declaration, so a missing name proves nothing.
    pub(crate) lost_declaration: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Name<'a> {
    pub(crate) text: &'a str,
    pub(crate) span: Span,
}

pub(crate) struct Palette<'a> {
    pub(crate) name: Option<Name<'a>>,
    pub(crate) entries: Vec<Entry<'a>>,
    /// The words of broken entries. Using one as a short is not a second error.
    pub(crate) salvaged: Vec<&'a str>,
}

pub(crate) struct Entry<'a> {
    pub(crate) long: Name<'a>,
    pub(crate) short: Name<'a>,
    pub(crate) hex: Name<'a>,
}

pub(crate) struct Sprite<'a> {
    pub(crate) keyword: Span,
    pub(crate) name: Option<Name<'a>>,
    pub(crate) size: Option<Size>,
    pub(crate) palette: Binding<'a>,
    pub(crate) body: Body<'a>,
}

#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) span: Span,
}

impl Size {
    pub(crate) fn area(self) -> u64 {
        self.width as u64 * self.height as u64
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Binding<'a> {
    FirstPalette,
    Named(Name<'a>),
    /// The header is broken where the palette's name would stand.
    Unknown,
}

#[derive(Default)]
pub(crate) struct Body<'a> {
    /// The offset after `{`.
    pub(crate) start: usize,
    /// Each distinct spelling of a colour, in order of appearance.
    pub(crate) values: Vec<Value<'a>>,
    /// Indices into `values`. Cells beyond the sprite's size are only counted.
    pub(crate) cells: Vec<u32>,
    pub(crate) cell_count: u64,
    pub(crate) first_cell: Option<Span>,
    pub(crate) ops: Vec<Op>,
    /// The words after `flip` that are neither `h` nor `v`.
    pub(crate) bad_axes: Vec<Name<'a>>,
    /// Part of it did not parse, so its cells cannot be counted.
    pub(crate) damaged: bool,
}

/// Up to this many uses of a bad value are slips, each an error. More are one mistake.
pub(crate) const FEW: usize = 3;

/// A short, a hex colour or `.`.
pub(crate) struct Value<'a> {
    pub(crate) text: &'a str,
    /// Its first `use_count` uses.
    pub(crate) uses: [Span; FEW],
    /// Stops counting once it passes [`FEW`].
    pub(crate) use_count: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Op {
    pub(crate) shape: Shape,
    /// An index into the body's values; 0 for a flip.
    pub(crate) value: u32,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape {
    Fill,
    /// Opposite corners, in any order. `pixel` is a rect of one.
    Rect(Point, Point),
    Line(Point, Point),
    Disc(Point, u32),
    FlipHorizontal,
    FlipVertical,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Point {
    pub(crate) x: u32,
    pub(crate) y: u32,
}
