//! Finds text that is damaged by the size that it is drawn at.
//!
//! Outlines keep their proportions, so they show what the author planned. Bitmap letters may be
//! larger, and are blamed only for meeting what the outlines would have missed.

use super::bitmap_text::{self, ILLEGIBLE_BELOW, Line};
use super::{Style, coverage::near, painter::path_of, vector_text::Fonts};
use crate::{Bounds, Item, Point, Rotation, Scene, Segment, Shape, Text, flatten};
use std::cell::{Cell, OnceCell};

/// The size in pixels from which outlines can be read.
const LEGIBLE_OUTLINES: f64 = 6.0;
/// What setting a letter costs, where comparing two boxes costs 1.
const LETTER_COST: usize = 200;

/// What is wrong with a line of text.
#[derive(Clone, Copy)]
pub(super) enum TextDefect {
    CutOff,
    OverShape,
    OverText,
    Tiny,
    /// The bitmap fonts lack this, and outlines are too small to read.
    NoSmallGlyph(char),
}

/// How a scene lies on a canvas.
#[derive(Clone, Copy)]
pub(super) struct Viewport {
    pub(super) sides: (u32, u32),
    pub(super) zoom: f64,
    pub(super) offset: Point,
    pub(super) style: Style,
}

/// A scene, and the edges of those of its items that have been needed so far.
pub(super) struct EdgeCache<'a> {
    pub(super) scene: &'a Scene,
    edges: Vec<OnceCell<Edges>>,
    work: &'a Cell<usize>,
}

/// A shape's outline, or the rectangle around a text's outlines, in the scene's units.
struct Edges {
    lines: Vec<[Point; 2]>,
    bounds: Bounds,
    /// The bounds before the item is turned.
    upright: Bounds,
}

impl<'a> EdgeCache<'a> {
    pub(super) fn new(scene: &'a Scene, work: &'a Cell<usize>) -> Self {
        Self { scene, edges: scene.items.iter().map(|_| OnceCell::new()).collect(), work }
    }

    fn spend(&self, cost: usize) {
        self.work.set(self.work.get().saturating_add(cost));
    }

    fn edges(&self, at: usize) -> &Edges {
        self.edges[at].get_or_init(|| Edges::of(&self.scene.items[at], self.scene.font_size / 50.0))
    }

    /// The pixels that each letter spans, unless it is drawn as outlines.
    fn letters(&self, item: &Item, text: &Text, port: Viewport) -> Option<Vec<Bounds>> {
        let line = Line::set(text, port.zoom, port.style)?;
        let at = near(turned(item, line.place(text)) * port.zoom + port.offset);
        let letters = line.letters(at, item.rotation.map_or(0.0, |it| it.degrees), port.sides);
        self.spend(letters.len() * LETTER_COST);
        Some(letters)
    }

    /// What is wrong with the item at this place, if it is text.
    pub(super) fn damage(&self, at: usize, port: Viewport) -> Option<TextDefect> {
        let item = &self.scene.items[at];
        let text = visible_text(item)?;
        let Some(letters) = self.letters(item, text, port) else {
            return self.illegibility(text, port);
        };
        let in_scene = |Bounds { min, max }| {
            Bounds::of([min, max].map(|corner| (corner - port.offset) / port.zoom))
        };
        let drawn = Bounds::of(letters.iter().flat_map(|letter| [letter.min, letter.max]));
        let planned = self.edges(at);
        let canvas =
            Bounds::of([Point::ZERO, Point::new(port.sides.0.into(), port.sides.1.into())]);
        let slack = Point::new(text.size, text.size) / 4.0;
        if !holds(canvas, drawn) && holds(grown(self.scene.view, slack), planned.bounds) {
            return Some(TextDefect::CutOff);
        }

        // A letter can be read though something grazes its top or bottom row.
        let is_upright = item.rotation.is_none_or(|it| Point::at_degrees(it.degrees).x.abs() > 0.7);
        let graze = if is_upright { Point::new(0.0, -1.0) } else { Point::new(-1.0, 0.0) };
        let cores: Vec<_> = letters.iter().map(|&it| grown(it, graze)).collect();
        let cores: Vec<_> =
            cores.into_iter().filter(|it| it.min.x < it.max.x && it.min.y < it.max.y).collect();
        let half_pixel = Point::new(0.5, 0.5);
        let drawn = in_scene(grown(drawn, half_pixel));
        self.spend(self.scene.items.len());
        for (other_at, other) in self.scene.items.iter().enumerate().rev() {
            if other_at == at || !is_visible(other) {
                continue;
            }
            if let Shape::Text(neighbour) = &other.shape {
                if !overlap(drawn, reach(other, neighbour, port.zoom)) {
                    continue;
                }
                if let Some(theirs) = self.letters(other, neighbour, port) {
                    let meets = |&core: &Bounds| theirs.iter().any(|&it| overlap(core, it));
                    if cores.iter().any(meets)
                        && !self.is_planned(at, other_at)
                        && !self.is_planned(other_at, at)
                    {
                        return Some(TextDefect::OverText);
                    }
                    continue;
                }
            }
            let edges = self.edges(other_at);
            if !overlap(drawn, edges.bounds) {
                continue;
            }
            self.spend(edges.lines.len());
            // In one bit, a shape with no outline is given one, just inside its edge.
            let is_edged =
                port.style == Style::OneBit && other.stroke.is_none_or(|it| it.width <= 0.0);
            let margin = if is_edged { half_pixel } else { Point::ZERO };
            let mut close = edges.lines.iter().filter(|&&line| crosses(line, drawn));
            let is_struck = close
                .any(|&line| cores.iter().any(|&it| crosses(line, in_scene(grown(it, margin)))));
            if is_struck && !self.is_planned(at, other_at) {
                let is_text = matches!(other.shape, Shape::Text(_));
                return Some(if is_text { TextDefect::OverText } else { TextDefect::OverShape });
            }
            // What lies under the text's ground is hidden.
            if other_at < at
                && other.fill.is_some_and(|it| it.a == 255)
                && edges.surround(drawn.center())
            {
                break;
            }
        }
        None
    }

    fn illegibility(&self, text: &Text, port: Viewport) -> Option<TextDefect> {
        let size = text.size * port.zoom;
        if size >= LEGIBLE_OUTLINES || text.size * self.scene.pixels_per_unit < ILLEGIBLE_BELOW {
            return None;
        }
        Some(bitmap_text::lacking(text).map_or(TextDefect::Tiny, TextDefect::NoSmallGlyph))
    }

    /// Whether the text at `at` meets the other item at any size.
    fn is_planned(&self, at: usize, other_at: usize) -> bool {
        let area = self.edges(at).upright;
        let back = self.scene.items[at].rotation.map(|it| Rotation { degrees: -it.degrees, ..it });
        let upright = |point| back.map_or(point, |back| back.apply(point));
        self.edges(other_at).lines.iter().any(|line| crosses(line.map(upright), area))
    }
}

impl Edges {
    fn of(item: &Item, tolerance: f64) -> Self {
        let points = |path: &[Segment]| flatten(path, tolerance).into_iter().map(|it| it.points);
        let path = match &item.shape {
            Shape::Text(text) => {
                let ink = Bounds::of(points(&Fonts::default().path(text)).flatten());
                if ink.is_empty() { Vec::new() } else { Segment::rectangle(ink, Point::ZERO) }
            }
            shape => path_of(shape),
        };
        let outlines: Vec<_> = points(&path).collect();
        let pairs = outlines.iter().flat_map(|outline| outline.windows(2));
        let lines: Vec<_> =
            pairs.map(|ends| [ends[0], ends[1]].map(|it| turned(item, it))).collect();
        let bounds = Bounds::of(lines.iter().flatten().copied());
        Self { lines, bounds, upright: Bounds::of(outlines.into_iter().flatten()) }
    }

    fn surround(&self, Point { x, y }: Point) -> bool {
        let is_to_the_right = |&&[a, b]: &&[Point; 2]| {
            (a.y > y) != (b.y > y) && a.towards(b, (y - a.y) / (b.y - a.y)).x > x
        };
        self.lines.iter().filter(is_to_the_right).count() % 2 == 1
    }
}

/// Its text, if that leaves a mark.
pub(super) fn visible_text(item: &Item) -> Option<&Text> {
    let Shape::Text(text) = &item.shape else { return None };
    (is_visible(item) && text.characters().any(|c| !c.is_whitespace())).then_some(text)
}

/// What has mostly faded is not there to be read, nor in the way.
fn is_visible(item: &Item) -> bool {
    item.fill.is_some_and(|color| color.a >= 128)
        || item.stroke.is_some_and(|stroke| stroke.width > 0.0 && stroke.color.a >= 128)
}

fn turned(item: &Item, point: Point) -> Point {
    item.rotation.map_or(point, |rotation| rotation.apply(point))
}

/// Bounds that a text stays within in any font, found without setting it.
fn reach(item: &Item, text: &Text, zoom: f64) -> Bounds {
    let letter = text.size.max(6.0 / zoom);
    let length = text.runs.iter().map(|run| run.text.len()).sum::<usize>() as f64 * letter;
    let height = letter * (1.0 + 2.0 * (text.at.y - text.block_y).abs() / text.size);
    let reach = match item.rotation {
        Some(_) => Point::new(length + height, length + height),
        None => Point::new(length, height),
    };
    Bounds::around(turned(item, text.at), reach)
}

fn grown(Bounds { min, max }: Bounds, by: Point) -> Bounds {
    Bounds { min: min - by, max: max + by }
}

fn holds(outer: Bounds, inner: Bounds) -> bool {
    outer.contains(inner.min) && outer.contains(inner.max)
}

fn overlap(a: Bounds, b: Bounds) -> bool {
    a.min.x < b.max.x && b.min.x < a.max.x && a.min.y < b.max.y && b.min.y < a.max.y
}

/// Whether any of a line is inside `area`.
fn crosses([from, to]: [Point; 2], area: Bounds) -> bool {
    let normal = (to - from).perpendicular();
    let (away, half) = (area.center() - from, area.size() / 2.0);
    overlap(Bounds::of([from, to]), area)
        && (away.x * normal.x + away.y * normal.y).abs()
            <= half.x * normal.x.abs() + half.y * normal.y.abs()
}
