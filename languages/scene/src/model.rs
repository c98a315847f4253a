//! What a scene is made of. As in SVG, y grows downward and angles turn clockwise.

use crate::{Bounds, Point, Tag};
use pixel_dsl_core::{Rgba, Span};
use std::sync::Arc;

/// A picture, in units of its language's choice.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// The part that is shown.
    pub view: Bounds,
    /// The pixels of a unit, where no size is asked for.
    pub pixels_per_unit: f64,
    /// The width and height that the SVG states, if it states any.
    pub stated_size: Option<Point>,
    /// The size of plain text.
    pub font_size: f64,
    /// The page that the colours were chosen for. It is painted where there can be no transparency.
    pub paper: Rgba,
    /// What is drawn, from back to front.
    pub items: Vec<Item>,
}

impl Scene {
    /// An empty white page whose units are pixels.
    pub fn new(view: Bounds) -> Self {
        let paper = Rgba::new(255, 255, 255, 255);
        Self {
            view,
            pixels_per_unit: 1.0,
            stated_size: None,
            font_size: 16.0,
            paper,
            items: Vec::new(),
        }
    }

    /// With the view filled behind everything, if there is a colour for that.
    #[must_use]
    pub fn on_page(&self, fill: Option<Rgba>) -> Self {
        let page =
            Item { fill, ..Item::new(Shape::Path(Segment::rectangle(self.view, Point::ZERO))) };
        let items = fill.map(|_| page).into_iter().chain(self.items.iter().cloned()).collect();
        Self { items, ..*self }
    }
}

/// The size to draw a scene at. With both sides, it is fitted and centred on a canvas of that size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    /// The width in pixels.
    pub width: Option<u32>,
    /// The height in pixels.
    pub height: Option<u32>,
    /// Enlarges each pixel afterwards.
    pub scale: Option<u32>,
}

/// A shape and its paint.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    /// Its geometry.
    pub shape: Shape,
    /// The colour of its inside, or of its letters.
    pub fill: Option<Rgba>,
    /// Its outline. Text has none.
    pub stroke: Option<Stroke>,
    /// How it is turned.
    pub rotation: Option<Rotation>,
    /// Its CSS classes in SVG, separated by spaces.
    pub class: String,
    /// The SVG groups around it, outermost first. Neighbours that share one are in one group.
    pub tags: Vec<Arc<Tag>>,
}

impl Item {
    /// A shape with no paint.
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            fill: None,
            stroke: None,
            rotation: None,
            class: String::new(),
            tags: Vec::new(),
        }
    }
}

/// A turn about a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rotation {
    /// How far.
    pub degrees: f64,
    /// The point that stays.
    pub pivot: Point,
}

impl Rotation {
    /// Where `point` goes.
    pub fn apply(self, point: Point) -> Point {
        self.pivot + (point - self.pivot).rotated(self.degrees)
    }
}

/// How an outline is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// Its colour.
    pub color: Rgba,
    /// Its width.
    pub width: f64,
    /// The lengths of a dash and of a gap.
    pub dash: Option<(f64, f64)>,
    /// Corners are round, not mitred.
    pub round_joins: bool,
}

/// Geometry.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are named as in SVG")]
pub enum Shape {
    /// Lines and curves.
    Path(Vec<Segment>),
    /// A solid polygon that is part of a line, such as an arrowhead, and stays visible as one.
    Marker(Vec<Point>),
    /// A circle.
    Circle { center: Point, radius: f64 },
    /// An upright ellipse.
    Ellipse { center: Point, radii: Point },
    /// One line of text.
    Text(Text),
}

/// A step of a path. Each ends at its last point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are named as in SVG")]
pub enum Segment {
    /// Starts a new outline.
    Move(Point),
    /// A straight line.
    Line(Point),
    /// A quadratic curve.
    Quad(Point, Point),
    /// A cubic curve.
    Cubic(Point, Point, Point),
    /// At most half of an upright ellipse.
    Arc { radii: Point, clockwise: bool, to: Point },
    /// A line back to the outline's start.
    Close,
}

impl Segment {
    /// Straight lines through `points`.
    pub fn lines(points: &[Point]) -> Vec<Self> {
        let step = |(at, &point)| if at == 0 { Self::Move(point) } else { Self::Line(point) };
        points.iter().enumerate().map(step).collect()
    }

    /// Straight lines through `points`, and back to the first.
    pub fn polygon(points: &[Point]) -> Vec<Self> {
        [Self::lines(points), vec![Self::Close]].concat()
    }

    /// A rectangle, anticlockwise from its bottom left, with corners of these radii.
    pub fn rectangle(Bounds { min, max }: Bounds, radii: Point) -> Vec<Self> {
        let corners = [Point::new(min.x, max.y), max, Point::new(max.x, min.y), min];
        if radii.x <= 0.0 || radii.y <= 0.0 {
            return Self::polygon(&corners);
        }
        let headings =
            [0.0, -90.0, 180.0, 90.0].map(|degrees| Point::at_degrees(degrees).scaled(radii));
        let mut path = vec![Self::Move(corners[0] + headings[0])];
        for side in 0..4 {
            let (corner, next) = (corners[(side + 1) % 4], headings[(side + 1) % 4]);
            path.push(Self::Line(corner - headings[side]));
            path.push(Self::Arc { radii, clockwise: false, to: corner + next });
        }
        path.push(Self::Close);
        path
    }

    /// The same step with each point moved by `place`, which may only shift and mirror.
    pub fn map(self, place: impl Fn(Point) -> Point) -> Self {
        match self {
            Self::Move(to) => Self::Move(place(to)),
            Self::Line(to) => Self::Line(place(to)),
            Self::Quad(a, to) => Self::Quad(place(a), place(to)),
            Self::Cubic(a, b, to) => Self::Cubic(place(a), place(b), place(to)),
            Self::Arc { radii, clockwise, to } => Self::Arc { radii, clockwise, to: place(to) },
            Self::Close => Self::Close,
        }
    }
}

/// One line of text.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// The place of its anchor, halfway up the line.
    pub at: Point,
    /// Which part of it stands there.
    pub anchor: Anchor,
    /// Its parts.
    pub runs: Vec<Run>,
    /// Its typeface.
    pub family: Family,
    /// Its size.
    pub size: f64,
    /// The y that its block is centred on. If it must grow to be read, it moves away from there.
    pub block_y: f64,
    /// The width that it may take.
    pub room: f64,
    /// Where its label was written.
    pub span: Span,
}

/// Text in one style.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Run {
    /// The characters, with no markup.
    pub text: String,
    /// Bold.
    pub bold: bool,
    /// Italic.
    pub italic: bool,
}

/// The part of a text that is at its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// Its left end.
    Start,
    /// Its middle.
    Middle,
    /// Its right end.
    End,
}

impl Anchor {
    /// How much of the text's width lies left of the anchor.
    pub fn part(self) -> f64 {
        match self {
            Self::Start => 0.0,
            Self::Middle => 0.5,
            Self::End => 1.0,
        }
    }
}

/// A kind of typeface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Without serifs.
    Sans,
    /// With serifs.
    Serif,
    /// With one width for all characters.
    Mono,
}
