//! Cuts an area of the screen into canvases that fit a buffer.

use crate::Canvas;
use crate::format::{CanvasFormat, Rgb565};
use core::marker::PhantomData;

/// Cuts a rectangle of the screen into strips, from the top down. Each is a [`Canvas`] in its place,
/// with as many rows as a buffer holds.
///
/// Give it the whole screen, or only the rectangle that has changed. One after another, the strips'
/// bytes are the rectangle's pixels row by row, so one address window serves them all. With the feature
/// `embedded-graphics`, it is also made `from` a `Rectangle`.
///
/// ```
/// use pixel_dsl::{Rgba, Strips, format::Rgb565};
///
/// let mut buffer = [0; 240 * 16 * 2];
/// let mut strips = Strips::<Rgb565>::new(20, 60, 200, 50);
/// let mut sent = Vec::new();
/// while let Some(mut canvas) = strips.next_in(&mut buffer) {
///     canvas.clear(Rgba::new(0, 0, 255, 255));
///     sent.push((canvas.y(), canvas.height()));
/// }
/// assert_eq!(sent, [(60, 19), (79, 19), (98, 12)]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Strips<F = Rgb565> {
    x: i32,
    y: i32,
    width: u32,
    rows_left: u32,
    /// How much of row `y` has been given, where a buffer was shorter than a row.
    columns_done: u32,
    format: PhantomData<F>,
}

impl<F: CanvasFormat> Strips<F> {
    /// For the rectangle that has its top left corner at a point.
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self { x, y, width, rows_left: height, columns_done: 0, format: PhantomData }
    }

    /// The next strip, at the start of `buffer`, or `None` after the last. It holds whatever the buffer
    /// held, so draw the background first.
    ///
    /// Each call may take another buffer, of any length from two bytes up. One that is shorter than a row
    /// gets a part of that row.
    pub fn next_in<'a>(&mut self, buffer: &'a mut [u8]) -> Option<Canvas<'a, F>> {
        let room = u32::try_from(buffer.len() / 2).unwrap_or(u32::MAX);
        let (x, y) = (self.x.saturating_add_unsigned(self.columns_done), self.y);
        let width = room.min(self.width - self.columns_done);
        let most_rows = if width == self.width { room.checked_div(width)? } else { 1 };
        let rows = most_rows.min(self.rows_left);
        let bytes = buffer.get_mut(..(width * rows) as usize * 2).filter(|it| !it.is_empty())?;
        self.columns_done += width;
        if self.columns_done == self.width {
            (self.columns_done, self.rows_left) = (0, self.rows_left - rows);
            self.y = y.saturating_add_unsigned(rows);
        }
        Some(Canvas::new(bytes, width)?.at(x, y))
    }
}
