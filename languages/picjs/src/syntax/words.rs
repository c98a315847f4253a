//! The words for shapes, sides, directions and attributes.

use crate::syntax::literal::Literal;
use pixel_dsl_scene::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Box,
    Circle,
    Ellipse,
    Oval,
    Line,
    Arc,
    Label,
    Group,
}

impl Kind {
    pub(crate) fn named(word: &str) -> Option<Self> {
        Some(match word {
            "Box" | "box" => Self::Box,
            "Circle" | "circle" => Self::Circle,
            "Ellipse" | "ellipse" => Self::Ellipse,
            "Oval" | "oval" => Self::Oval,
            "Line" | "line" => Self::Line,
            "Arc" | "arc" => Self::Arc,
            "Label" => Self::Label,
            "Group" => Self::Group,
            _ => return None,
        })
    }

    pub(crate) fn is_line(self) -> bool {
        matches!(self, Self::Line | Self::Arc)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Above,
    Below,
    /// Of an arc.
    Outside,
    Inside,
}

/// The offset that a direction's name stands for. Diagonals are not of length 1.
pub(crate) fn direction(word: &str) -> Option<Point> {
    let (x, y) = match word {
        "n" | "north" | "up" => (0.0, -1.0),
        "s" | "south" | "down" => (0.0, 1.0),
        "e" | "east" | "right" => (1.0, 0.0),
        "w" | "west" | "left" => (-1.0, 0.0),
        "ne" | "northeast" => (1.0, -1.0),
        "se" | "southeast" => (1.0, 1.0),
        "sw" | "southwest" => (-1.0, 1.0),
        "nw" | "northwest" => (-1.0, -1.0),
        _ => return None,
    };
    Some(Point::new(x, y))
}

/// From a shape's centre to one of its points, in half widths and heights.
pub(crate) fn cardinal(word: &str) -> Option<Point> {
    match word {
        "c" | "center" => Some(Point::ZERO),
        "up" | "down" | "left" | "right" => None,
        _ => direction(word),
    }
}

/// Each name that takes a value as an option, with its abbreviations.
pub(crate) const NAMES: [&[&str]; 22] = [
    &["x"],
    &["y"],
    &["width", "wid"],
    &["height", "ht"],
    &["radius", "rad", "r"],
    &["rx"],
    &["ry"],
    &["pad", "padding"],
    &["rotation", "rot"],
    &["opacity"],
    &["fill"],
    &["stroke"],
    &["thickness", "thick", "stroke_width"],
    &["length", "len"],
    &["maxwidth"],
    &["line_height"],
    &["font_family"],
    &["font_size"],
    &["font_style"],
    &["font_weight"],
    &["font_variant"],
    &["font_stretch"],
];

pub(crate) fn full_name(word: &str) -> Option<&'static str> {
    NAMES.iter().find(|names| names.contains(&word)).map(|names| names[0])
}

/// What a word with no value sets.
pub(crate) fn flag(word: &str) -> Option<(&'static str, Literal)> {
    Some(match word {
        "solid" | "dotted" | "dashed" => ("line_style", word.into()),
        "straight" => ("line_path", word.into()),
        "stepped" | "step" => ("line_path", "stepped".into()),
        "smooth" | "curve" | "curved" => ("line_path", "smooth".into()),
        "cw" => ("turn", Literal::Number(90.0)),
        "ccw" => ("turn", Literal::Number(-90.0)),
        "nodraw" => ("draw_progress", Literal::Number(0.0)),
        "fit" => ("fit", Literal::Boolean(true)),
        _ => return None,
    })
}

/// The flag that turns this one off. `solid` and `straight` have two rivals, and so none.
pub(crate) fn opposite_flag(word: &str) -> Option<&'static str> {
    match word {
        "dotted" | "dashed" => Some("solid"),
        "stepped" | "step" | "smooth" | "curve" | "curved" => Some("straight"),
        "cw" => Some("ccw"),
        "ccw" => Some("cw"),
        _ => None,
    }
}
