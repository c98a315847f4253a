//! Fonts as styles for the `Text` of embedded-graphics.

mod antialiased;
mod blended;
mod colors;
mod field;
pub(crate) mod mono_font;
mod tinted;

pub use antialiased::AntialiasedText;
pub use blended::BlendedText;
pub use field::TextField;
pub use tinted::TintedText;

use crate::Font;
use crate::font::{Bounds, Pen, Tables};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, renderer::TextMetrics};

/// The top left corner of a line that is drawn at `position`.
fn corner<F>(font: &Font<F>, position: Point, baseline: Baseline) -> Point {
    let last_row = font.line_height().saturating_sub(1);
    let row = match baseline {
        Baseline::Top => 0,
        Baseline::Middle => last_row / 2,
        Baseline::Alphabetic => font.ascent().saturating_sub(1),
        Baseline::Bottom => last_row,
    };
    Point::new(position.x, position.y.saturating_sub_unsigned(row))
}

/// A line's box from its corner, grown to hold any ink that reaches out of it, and its width.
#[inline(never)]
fn extent(tables: &Tables, text: &str, line_height: u32) -> (Bounds, i32) {
    let (mut pen, mut all) =
        (Pen::new(text.as_bytes()), Bounds { bottom: line_height as i32, ..Bounds::default() });
    while let Some(record) = pen.next(tables) {
        let ink = record.at(pen.x, 0);
        all = Bounds {
            left: all.left.min(ink.left),
            top: all.top.min(ink.top),
            right: all.right.max(ink.right),
            bottom: all.bottom.max(ink.bottom),
        };
    }
    (Bounds { right: all.right.max(pen.width()), ..all }, pen.width())
}

fn measure<F>(font: &Font<F>, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
    let (bounds, width) = extent(&Tables::of(font.data()), text, font.line_height());
    TextMetrics {
        bounding_box: placed(&bounds, corner(font, position, baseline)),
        next_position: after(position, width),
    }
}

fn after(position: Point, width: i32) -> Point {
    Point::new(position.x.saturating_add(width), position.y)
}

/// A display's area, measured from a line's corner.
fn screen_from(corner: Point, &Rectangle { top_left, size }: &Rectangle) -> Bounds {
    let axis = |start: i32, length, origin| {
        (start.saturating_sub(origin), start.saturating_add_unsigned(length).saturating_sub(origin))
    };
    let ((left, right), (top, bottom)) =
        (axis(top_left.x, size.width, corner.x), axis(top_left.y, size.height, corner.y));
    Bounds { left, top, right, bottom }
}

/// Where a part of a line is on the display.
#[inline(always)]
fn placed(&Bounds { left, top, right, bottom }: &Bounds, corner: Point) -> Rectangle {
    let at = Point::new(corner.x.wrapping_add(left), corner.y.wrapping_add(top));
    Rectangle::new(at, Size::new(right.wrapping_sub(left) as u32, bottom.wrapping_sub(top) as u32))
}
