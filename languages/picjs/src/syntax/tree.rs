//! The syntax tree. Every statement is an expression.

use crate::syntax::easing::Easing;
use crate::syntax::literal::Literal;
use crate::syntax::operator::Operator;
use crate::syntax::words::{Kind, Side};
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;

pub(crate) struct Expr {
    pub(crate) kind: Box<ExprKind>,
    pub(crate) span: Span,
}

pub(crate) enum ExprKind {
    Literal(Literal),
    Variable(String),
    /// A string with values in it.
    Join(Vec<Expr>),
    /// `~red` or `~#{name}`.
    Color(Expr),
    Position(Expr, Expr),
    List(Vec<Expr>),
    Range(Expr, Expr),
    Negate(Expr),
    Not(Expr),
    /// Operators of one precedence. A list, so that a long sum does not make a deep tree.
    Chain(Expr, Vec<(Operator, Expr)>),
    Member(Expr, String),
    Index(Expr, Expr),
    Call(Expr, Vec<Expr>),
    Function(Function),
    Block(Vec<Expr>),
    If {
        condition: Expr,
        then: Expr,
        otherwise: Option<Expr>,
    },
    Assign {
        target: Expr,
        operator: Option<Operator>,
        value: Expr,
    },
    Inspect(Expr),
    /// `@.now`, or another property of the timeline.
    Timeline(String),
    /// `@@`.
    CatchUp,
    /// `Box.fill` or `Box.big.fill`. With no kind, `Shape.fill`.
    Default {
        kind: Option<Kind>,
        class: Option<String>,
        name: String,
    },
    /// The value of a `Skip.x = 1`.
    SkipDefault(Expr),
    /// `2nd last box`. With no kind, `2nd last Shape`.
    Nth {
        kind: Option<Kind>,
        number: usize,
        from_end: bool,
    },
    Shape(ShapeExpr),
    Aside(Vec<Expr>),
    Cursor(CursorMove),
    Animate(Animation),
}

pub(crate) struct Function {
    pub(crate) parameters: Vec<String>,
    pub(crate) body: Expr,
}

pub(crate) struct ShapeExpr {
    pub(crate) kind: Kind,
    /// A group's statements.
    pub(crate) body: Vec<Expr>,
    pub(crate) options: Options,
}

pub(crate) type Options = Vec<(ShapeOption, Span)>;

pub(crate) enum ShapeOption {
    Set(&'static str, Expr),
    Class(String),
    Label(LabelExpr),
    At(Expr),
    RotateAbout {
        degrees: Expr,
        pivot: Expr,
    },
    /// The point that is pinned: a cardinal of the shape, or of the member at `path`.
    With {
        path: Vec<String>,
        cardinal: Point,
        target: Expr,
    },
    /// `attr name value`, or `id value`.
    Tag {
        name: Expr,
        value: Expr,
    },
    Same,
    Behind(Expr),
    From(Expr),
    Leg(Leg<Expr>),
    Close,
}

pub(crate) struct LabelExpr {
    pub(crate) text: Expr,
    /// Only `Set` and `Class`.
    pub(crate) options: Options,
    pub(crate) along: Option<Expr>,
    pub(crate) side: Option<Side>,
}

/// A part of a line, with its values as expressions or as formulas.
pub(crate) enum Leg<T> {
    To(T),
    /// The sum of some directions, each times its distance or else the line's length.
    By(Vec<(Point, Option<T>)>),
    Until(Point, T),
}

pub(crate) enum CursorMove {
    Face(Expr),
    Gap(Option<Point>, Option<Expr>),
    SameGap,
    Goto(Option<Point>, Option<Expr>),
}

pub(crate) struct Animation {
    pub(crate) action: Action,
    /// It starts when the one before it ends.
    pub(crate) follows: bool,
    pub(crate) take: Option<Expr>,
    pub(crate) ease: Option<EaseExpr>,
}

pub(crate) enum EaseExpr {
    Named(Easing),
    Computed(Expr),
}

pub(crate) enum Action {
    MoveTo(Expr, Expr),
    MoveBy(Expr, Point, Option<Expr>),
    Rotate { shape: Expr, degrees: Expr, pivot: Option<Expr> },
    Set(Expr, Expr),
    Draw(Expr),
    Pause,
}
