//! Named rectangles.

use crate::Place;
pub use pixel_dsl_core::art::Rectangle;

/// A named part of an imported picture.
#[derive(Debug)]
pub struct Slice {
    /// An identifier.
    pub name: String,
    /// Where it is declared.
    pub place: Place,
    /// The whole picture.
    pub canvas: Rectangle,
    /// On the canvas, which it may overhang.
    pub bounds: Rectangle,
    /// The middle of a nine-slice, from the top left corner of `bounds`.
    pub center: Option<Rectangle>,
    /// A point from the top left corner of `bounds`, as a rectangle of no size.
    pub pivot: Option<Rectangle>,
}

impl Slice {
    pub(crate) fn enlarge(&mut self, scale: u32) {
        let enlarge = |Rectangle { x, y, width, height }| {
            let scale = i64::from(scale);
            Rectangle { x: x * scale, y: y * scale, width: width * scale, height: height * scale }
        };
        self.canvas = enlarge(self.canvas);
        self.bounds = enlarge(self.bounds);
        self.center = self.center.map(enlarge);
        self.pivot = self.pivot.map(enlarge);
    }
}
