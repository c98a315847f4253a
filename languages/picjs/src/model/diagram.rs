//! What a program leaves behind: shapes, and the changes that are planned for them.
//!
//! A shape keeps the coordinates that it was made in. Its group carries it from there.

use crate::model::attribute::{Attribute, Attributes};
use crate::model::formula::Formula;
use crate::model::palette::Palette;
use crate::model::pose::Pose;
use crate::model::value::{ShapeId, Value};
use crate::syntax::easing::Easing;
use crate::syntax::tree::Leg;
use crate::syntax::words::{Kind, Side};
use pixel_dsl_core::Span;
use pixel_dsl_scene::{Point, Tag};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

/// How long a shape that is made after time 0 takes to appear.
pub(crate) const FADE_SECONDS: f64 = 0.3;

#[derive(Default)]
pub(crate) struct Diagram {
    pub(crate) shapes: Vec<Shape>,
    pub(crate) variables: Vec<Variable>,
    /// When the last change or fade ends.
    pub(crate) duration: f64,
}

pub(crate) struct Variable {
    pub(crate) value: Value,
    /// Each `set`, with its time.
    pub(crate) changes: Vec<(f64, Value)>,
}

/// An attribute's value, and the factor from that to what is stored.
pub(crate) type Settings = BTreeMap<Attribute, (Rc<Formula>, f64)>;

pub(crate) struct Shape {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
    pub(crate) parent: Option<ShapeId>,
    /// For a group, the shape after its last member.
    pub(crate) end: ShapeId,
    /// For a group, the centre and size of its members where they were made.
    pub(crate) contents: (Point, Point),
    pub(crate) born: f64,
    pub(crate) class: String,
    /// Its `id` and `attr`s.
    pub(crate) tag: Option<Arc<Tag>>,
    /// The one that it was made under.
    pub(crate) palette: Palette,
    pub(crate) defaults: Attributes,
    pub(crate) settings: Settings,
    pub(crate) labels: Vec<Label>,
    pub(crate) placement: Placement,
    pub(crate) route: Option<Route>,
    pub(crate) behind: Option<ShapeId>,
    /// In order of their start.
    pub(crate) changes: Vec<Change>,
    /// Where the program sees it: with its assignments, but not its animations.
    pub(crate) pose: Rc<Pose>,
}

pub(crate) enum Placement {
    /// Where its route or its members put it.
    Natural,
    Flowed(Point),
    At(Formula),
    /// The point at this cardinal, and then this offset, follows a target.
    Pinned {
        cardinal: Point,
        offset: Point,
        target: Formula,
    },
}

pub(crate) struct Label {
    pub(crate) text: Formula,
    pub(crate) defaults: Attributes,
    pub(crate) settings: Settings,
    /// How far along a line it stands.
    pub(crate) along: f64,
    pub(crate) side: Option<Side>,
}

pub(crate) struct Route {
    pub(crate) start: Start,
    /// With none, it goes on in `heading`.
    pub(crate) legs: Vec<Leg<Formula>>,
    pub(crate) heading: Point,
    pub(crate) is_closed: bool,
    /// The shape that was put at its open end, which the end then follows.
    pub(crate) attached: Option<ShapeId>,
}

pub(crate) enum Start {
    Given(Formula),
    After(ShapeId),
    Point(Point),
}

pub(crate) struct Change {
    pub(crate) start: f64,
    pub(crate) seconds: f64,
    pub(crate) easing: Easing,
    pub(crate) effect: Effect,
    /// An assignment, which the rest of the program sees.
    pub(crate) is_seen: bool,
}

pub(crate) enum Effect {
    /// Brings a cardinal point to a target, on the axes whose weight is 1.
    MoveTo {
        cardinal: Point,
        target: Point,
        axes: Point,
    },
    MoveBy(Point),
    Rotate {
        degrees: f64,
        pivot: Option<Point>,
    },
    Set(Attribute, Value),
    Draw,
}
