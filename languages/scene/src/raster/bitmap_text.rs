//! Small text in the X11 bitmap fonts, which stay readable where outlines turn to mush.

use super::{Style, canvas::Canvas, coverage::Coverage};
use crate::{Bounds, Family, Point, Text};
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{MonoFont, iso_8859_1 as fonts};

/// Each font, after the least size in pixels that it stands in for.
const FONTS: [(f64, &MonoFont<'static>); 7] = [
    (0.0, &fonts::FONT_4X6),
    (0.0, &fonts::FONT_5X8),
    (8.0, &fonts::FONT_6X10),
    (11.0, &fonts::FONT_6X13),
    (12.5, &fonts::FONT_7X14),
    (14.0, &fonts::FONT_9X15),
    (16.0, &fonts::FONT_10X20),
];

/// The size in pixels from which outlines look better, with and without anti-aliasing.
const SMOOTH_FROM: f64 = 8.0;
const CRISP_FROM: f64 = 19.0;

/// Text this small is no longer part of a small diagram, but a detail of a large one.
pub(super) const ILLEGIBLE_BELOW: f64 = 2.0;

/// The distance between lines of text, in units of its size.
const LINE_PITCH: f64 = 1.2;

/// The first character that these fonts do not have.
pub(super) fn lacking(text: &Text) -> Option<char> {
    text.characters().find(|c| !matches!(c, ' '..='~' | '\u{a0}'..='ÿ'))
}

/// A line of text that has been set.
pub(super) struct Line {
    /// For each character, its left edge and then its dots: from that edge, and from the middle.
    glyphs: Vec<(i32, Vec<(i32, i32)>)>,
    width: i32,
    anchor: f64,
    /// How much further apart than planned the lines of its block must be.
    spread: f64,
}

impl Line {
    /// In the largest font that suits the size and fits the room. `None` if outlines serve better.
    pub(super) fn set(text: &Text, zoom: f64, style: Style) -> Option<Self> {
        let size = text.size * zoom;
        let sizes =
            if style == Style::Smooth { ILLEGIBLE_BELOW..SMOOTH_FROM } else { 0.0..CRISP_FROM };
        if !sizes.contains(&size) || lacking(text).is_some() {
            return None;
        }
        // A block's lines have room above and below only if the text is not far too small.
        let is_cramped = text.at.y != text.block_y && size < 5.5;
        let suiting = FONTS.iter().filter(|(least, _)| size >= *least).take(if is_cramped {
            1
        } else {
            FONTS.len()
        });
        let mut line = None;
        for (_, font) in suiting.collect::<Vec<_>>().into_iter().rev() {
            if f64::from(line.insert(Self::in_font(text, font, size)).width) <= text.room * zoom {
                break;
            }
        }
        line
    }

    fn in_font(text: &Text, font: &MonoFont<'_>, size: f64) -> Self {
        let (cell, columns) = (font.character_size, 16);
        let [cell_width, cell_height] = [cell.width, cell.height].map(|side| side as i32);
        let dots_of = |c: char| {
            let index = font.glyph_mapping.index(c) as i32;
            let is_on = |&(x, y): &(i32, i32)| {
                let at = (index % columns * cell_width + x, index / columns * cell_height + y);
                font.image.pixel(at.into()).is_some_and(|dot| dot.is_on())
            };
            (0..cell_height)
                .flat_map(|y| (0..cell_width).map(move |x| (x, y)))
                .filter(is_on)
                .collect::<Vec<_>>()
        };
        let capital = dots_of('H');
        let (top, bottom) = (capital[0].1, capital[capital.len() - 1].1);
        let middle = (top + bottom + 1) / 2;

        let (mut glyphs, mut pen) = (Vec::new(), 0);
        for (run, c) in text.runs.iter().flat_map(|run| run.text.chars().map(move |c| (run, c))) {
            let mut dots = dots_of(c);
            // Smaller letters have no room between their stems to grow into.
            let weight = i32::from(run.bold && cell_width >= 6);
            let xs = || dots.iter().map(|dot| dot.0);
            let (left, advance) = match (xs().min(), xs().max()) {
                _ if text.family == Family::Mono => (0, cell_width),
                (Some(left), Some(right)) => (left, right - left + 2),
                _ => (0, cell_width / 2),
            };
            let bolder: Vec<_> = dots.iter().map(|&(x, y)| (x + weight, y)).collect();
            dots.extend(bolder);
            let slant =
                |y: i32| if run.italic && cell_width >= 6 { (middle - y).div_euclid(5) } else { 0 };
            glyphs.push((
                pen,
                dots.iter().map(|&(x, y)| (x - left + slant(y), y - middle)).collect(),
            ));
            pen += advance + weight;
        }
        let spread = (f64::from(bottom - top + 3) / (size * LINE_PITCH)).max(1.0);
        Self { glyphs, width: pen - 1, anchor: text.anchor.part(), spread }
    }

    /// Where its anchor goes, in the scene's units.
    pub(super) fn place(&self, text: &Text) -> Point {
        Point::new(text.at.x, text.block_y + (text.at.y - text.block_y) * self.spread)
    }

    pub(super) fn cover(&self, at: Point, degrees: f64, canvas: &Canvas) -> Option<Coverage> {
        let dots = self.dots(at, degrees, (canvas.width, canvas.height)).concat();
        let mut coverage = canvas.coverage(Bounds::of(dots.iter().copied()), 1.0)?;
        for dot in dots {
            coverage.set(dot.x.floor() as i64, dot.y.floor() as i64);
        }
        Some(coverage)
    }

    /// The whole pixels that each letter spans, on a canvas with these sides.
    pub(super) fn letters(&self, at: Point, degrees: f64, sides: (u32, u32)) -> Vec<Bounds> {
        let corner = |dot: Point| Point::new(dot.x.floor(), dot.y.floor());
        let pixels = |dots: Vec<Point>| {
            let Bounds { min, max } = Bounds::of(dots);
            Bounds { min: corner(min), max: corner(max) + Point::new(1.0, 1.0) }
        };
        let letters = self.dots(at, degrees, sides);
        letters.into_iter().filter(|dots| !dots.is_empty()).map(pixels).collect()
    }

    /// The dots of each letter. Letters turn only by quarters, and step along any other slope.
    fn dots(&self, at: Point, degrees: f64, sides: (u32, u32)) -> Vec<Vec<Point>> {
        let (slope, upright) = (Point::at_degrees(degrees), (degrees / 90.0).round() * 90.0);
        let (slope, across) =
            (slope / slope.x.abs().max(slope.y.abs()), Point::at_degrees(upright));
        let start = at - slope * (f64::from(self.width) * self.anchor) + across * 0.5;
        let mut letters: Vec<Vec<Point>> = Vec::new();
        for (left, glyph) in &self.glyphs {
            let corner = start + slope * f64::from(*left) + Point::new(1e-6, 1e-6);
            letters.push(
                glyph
                    .iter()
                    .map(|&(x, y)| corner + across * x.into() + across.perpendicular() * y.into())
                    .collect(),
            );
        }
        // Text that has grown must not run off the canvas.
        let Bounds { min, max } = Bounds::of(letters.iter().flatten().copied());
        let inward = |min: f64, max: f64, side: u32| {
            let shift = (-min.floor()).max(0.0) + (f64::from(side) - 1.0 - max.floor()).min(0.0);
            if shift.abs() < max - min { shift } else { 0.0 }
        };
        let shift = Point::new(inward(min.x, max.x, sides.0), inward(min.y, max.y, sides.1));
        letters.iter_mut().flatten().for_each(|dot| *dot = *dot + shift);
        letters
    }
}
