//! The syntax tree.

use crate::object::{Class, Direction, Edge};
use crate::text::TextAttributes;
use pixel_dsl_core::Span;

pub(crate) enum Statement {
    Face(Direction),
    Assign { name: String, operator: Option<Operator>, value: Expr },
    Object { label: Option<String>, base: Base, attributes: Vec<(Attribute, Span)>, span: Span },
    Place { label: String, position: Position, span: Span },
    Print(Vec<Value>),
    AssertNumbers(Expr, Expr, Span),
    AssertPositions(Position, Position, Span),
    For { name: String, over: Sequence, body: Vec<Statement>, span: Span },
}

pub(crate) enum Sequence {
    List(Vec<Value>),
    Range { from: Expr, to: Expr, step: Option<Expr> },
}

pub(crate) enum Value {
    Number(Expr),
    String(Vec<StringPart>),
}

/// Part of a string.
pub(crate) enum StringPart {
    /// As written, with its backslashes and entities.
    Plain(String, Span),
    Computed(Expr),
}

pub(crate) enum Base {
    Class(Class),
    Sublist(Vec<Statement>),
}

pub(crate) enum Attribute {
    Set(Property, Amount),
    /// `dashed` or `dotted`.
    Dash(Property, Option<Expr>),
    /// With no direction, the current one.
    Go(Option<Direction>, Amount),
    GoUntil(Direction, Position),
    GoHeading(Amount, Expr),
    From(Position),
    To(Position),
    Then,
    Close,
    Chop,
    At(Edge, Position),
    Same(Option<Reference>),
    Behind(Reference),
    Text(Vec<StringPart>, TextAttributes),
    Fit,
    Clockwise(bool),
    Arrows {
        at_start: bool,
        at_end: bool,
    },
    /// `thick` or `thin`.
    Thicken(f64),
    Solid,
    Invisible,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Property {
    Width,
    Height,
    Radius,
    Diameter,
    Thickness,
    Dashed,
    Dotted,
    Fill,
    Color,
}

pub(crate) enum Amount {
    Default,
    Exactly(Expr),
    Percent(Expr),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

#[derive(Clone, Copy)]
pub(crate) enum Function {
    Abs,
    Cos,
    Int,
    Max,
    Min,
    Sin,
    Sqrt,
    ToRadians,
    ToDegrees,
    Rgb,
    Hsl,
    Oklch,
}

pub(crate) struct Expr {
    pub(crate) kind: Box<ExprKind>,
    pub(crate) span: Span,
}

pub(crate) enum ExprKind {
    Number(f64),
    /// A variable, or else a colour.
    Name(String),
    Negate(Expr),
    /// Operators of one precedence. A list, so that a long sum does not make a deep tree.
    Chain(Expr, Vec<(Operator, Expr)>),
    Call(Function, Vec<Expr>),
    Distance(Position, Position),
    X(Place),
    Y(Place),
    Property(Reference, Property),
}

pub(crate) enum Position {
    Pair(Expr, Expr),
    Place(Place),
    Offset {
        from: Place,
        sign: f64,
        x: Expr,
        y: Expr,
    },
    /// The x of the first and the y of the second.
    Cross(Box<Position>, Box<Position>),
    Between(Expr, Box<Position>, Box<Position>),
    Beside(Expr, Direction, Box<Position>),
    Heading {
        distance: Expr,
        degrees: Expr,
        from: Box<Position>,
    },
}

pub(crate) enum Place {
    Edge(Reference, Edge),
    Vertex(usize, Reference),
}

/// An object: the first step is taken in the current list, and each other in the sublist before it.
pub(crate) struct Reference {
    pub(crate) steps: Vec<(Step, Span)>,
    pub(crate) span: Span,
}

pub(crate) enum Step {
    This,
    Named(String),
    Nth { number: usize, from_end: bool, class: Option<Class> },
}
