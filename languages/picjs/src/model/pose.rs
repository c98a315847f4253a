//! A shape at one moment.

use crate::model::arc;
use crate::model::attribute::{Attribute, Attributes};
use crate::model::text::Block;
use crate::model::value::Value;
use crate::syntax::words::Kind;
use pixel_dsl_scene::{Bounds, Point};

pub(crate) struct Pose {
    pub(crate) kind: Kind,
    pub(crate) center: Point,
    /// Where the centre of a group's members, or of a line's points, was before it was placed.
    origin: Point,
    pub(crate) size: Point,
    pub(crate) rotation: f64,
    /// A line's ends and corners.
    pub(crate) points: Vec<Point>,
    pub(crate) attributes: Attributes,
    /// A `Label`'s own text, and then the shape's labels.
    pub(crate) blocks: Vec<Block>,
}

impl Pose {
    /// For a shape that is not finished.
    pub(crate) fn blank(kind: Kind) -> Self {
        let (zero, attributes) = (Point::ZERO, Attributes::default());
        Self {
            kind,
            center: zero,
            origin: zero,
            size: zero,
            rotation: 0.0,
            points: Vec::new(),
            attributes,
            blocks: Vec::new(),
        }
    }

    /// With its size, but not yet placed. `contents` is the centre and size of a group's members.
    pub(crate) fn new(
        kind: Kind,
        contents: (Point, Point),
        blocks: Vec<Block>,
        mut attributes: Attributes,
        points: Vec<Point>,
    ) -> Self {
        let text = Self::stacked(&blocks);
        let (origin, size) = match kind {
            Kind::Line | Kind::Arc => {
                let bounds = line_bounds(kind, &points, &attributes);
                (bounds.center(), bounds.size())
            }
            Kind::Group => {
                let inset = match attributes.0.get(&Attribute::Pad) {
                    Some(Value::Position(inset)) => *inset,
                    _ => Point::new(1.0, 1.0) * attributes.number(Attribute::Pad),
                };
                (contents.0, contents.1 + inset * 2.0)
            }
            Kind::Label => (Point::ZERO, text),
            _ if attributes.0.get(&Attribute::Fit) == Some(&Value::Boolean(true))
                && !blocks.is_empty() =>
            {
                let margin = blocks
                    .iter()
                    .map(|block| block.style.number(Attribute::FontSize))
                    .fold(0.0, f64::max);
                let size = text + Point::new(margin, margin) * 2.0;
                let size = if kind == Kind::Circle {
                    Point::new(1.0, 1.0) * size.x.max(size.y)
                } else {
                    size
                };
                attributes.0.extend([
                    (Attribute::Width, Value::Number(size.x)),
                    (Attribute::Height, Value::Number(size.y)),
                ]);
                (Point::ZERO, size)
            }
            _ => (
                Point::ZERO,
                Point::new(
                    attributes.number(Attribute::Width).max(0.0),
                    attributes.number(Attribute::Height).max(0.0),
                ),
            ),
        };
        if kind == Kind::Oval {
            for corner in [Attribute::Rx, Attribute::Ry] {
                attributes.0.entry(corner).or_insert(Value::Number(size.x.min(size.y) / 2.0));
            }
        }
        let rotation = attributes.number(Attribute::Rotation);
        Self { kind, center: origin, origin, size, rotation, points, attributes, blocks }
    }

    /// Takes a line's points along to where it has been moved and turned.
    pub(crate) fn carry_points(&mut self) {
        self.points = self.points.iter().map(|&point| self.carry(point)).collect();
        let bounds = line_bounds(self.kind, &self.points, &self.attributes);
        self.size = bounds.size();
        if self.kind == Kind::Arc {
            self.center = bounds.center();
        }
    }

    /// The size of labels that stand one below the other.
    pub(crate) fn stacked(blocks: &[Block]) -> Point {
        blocks.iter().fold(Point::ZERO, |all, block| {
            Point::new(all.x.max(block.size.x), all.y + block.size.y)
        })
    }

    /// Where a point that was made inside this group has got to.
    pub(crate) fn carry(&self, point: Point) -> Point {
        self.center + (point - self.origin).rotated(self.rotation)
    }

    /// The reverse of [`carry`](Self::carry).
    pub(crate) fn fetch(&self, point: Point) -> Point {
        self.origin + (point - self.center).rotated(-self.rotation)
    }

    /// From the centre to a cardinal point.
    pub(crate) fn offset(&self, cardinal: Point) -> Point {
        self.offset_at(cardinal, self.rotation)
    }

    pub(crate) fn offset_at(&self, cardinal: Point, rotation: f64) -> Point {
        match self.kind {
            Kind::Circle => cardinal.unit().unwrap_or(cardinal).scaled(self.size / 2.0),
            Kind::Ellipse | Kind::Line | Kind::Arc => cardinal.scaled(self.size / 2.0),
            _ => cardinal.scaled(self.size / 2.0).rotated(rotation),
        }
    }

    /// From the centre to the outline, along a ray.
    pub(crate) fn reach(&self, ray: Point) -> Point {
        let (Some(ray), half) = (ray.unit(), self.size / 2.0) else { return Point::ZERO };
        let to_side =
            |half: f64, part: f64| if part == 0.0 { f64::INFINITY } else { half / part.abs() };
        match self.kind {
            Kind::Circle | Kind::Ellipse => ray.scaled(half),
            _ => ray * to_side(half.x, ray.x).min(to_side(half.y, ray.y)),
        }
    }
}

fn line_bounds(kind: Kind, points: &[Point], attributes: &Attributes) -> Bounds {
    match (kind, points) {
        (Kind::Arc, &[from, to]) => arc::bounds(from, to, attributes.number(Attribute::Turn)),
        _ => Bounds::of(points.iter().copied()),
    }
}
