//! Objects and their geometry, in inches with y growing upward.

use crate::text::Label;
use crate::variables::Variables;
use pixel_dsl_scene::{Bounds, Point};

/// The cosine of 45 degrees, and 1 less that. The last bit decides whether an oval has a side.
const DIAGONAL: f64 = 1.0 / std::f64::consts::SQRT_2;
const CORNER: f64 = 1.0 - DIAGONAL;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Class {
    Arc,
    Arrow,
    Box,
    Circle,
    Cylinder,
    Diamond,
    Dot,
    Ellipse,
    File,
    Line,
    Move,
    Oval,
    Spline,
    Text,
    Sublist,
    /// A labelled position.
    Place,
}

impl Class {
    #[rustfmt::skip]
    pub(crate) const NAMES: [(&str, Self); 14] = [
        ("arc", Self::Arc), ("arrow", Self::Arrow), ("box", Self::Box), ("circle", Self::Circle),
        ("cylinder", Self::Cylinder), ("diamond", Self::Diamond), ("dot", Self::Dot),
        ("ellipse", Self::Ellipse), ("file", Self::File), ("line", Self::Line), ("move", Self::Move),
        ("oval", Self::Oval), ("spline", Self::Spline), ("text", Self::Text),
    ];

    pub(crate) fn named(word: &str) -> Option<Self> {
        Self::NAMES.iter().find(|(name, _)| *name == word).map(|&(_, class)| class)
    }

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(_, class)| *class == self).map_or("[]", |(name, _)| name)
    }

    pub(crate) fn is_line(self) -> bool {
        matches!(self, Self::Arc | Self::Arrow | Self::Line | Self::Move | Self::Spline)
    }

    /// Whether `chop` stops lines at its edge.
    pub(crate) fn is_solid(self) -> bool {
        !self.is_line() && !matches!(self, Self::Sublist | Self::Place)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Direction {
    Right,
    Down,
    Left,
    Up,
}

impl Direction {
    pub(crate) fn named(word: &str) -> Option<Self> {
        let at = ["right", "down", "left", "up"].iter().position(|name| *name == word)?;
        Some(Self::Right.turned(at))
    }

    /// After some quarter turns clockwise.
    pub(crate) fn turned(self, quarters: usize) -> Self {
        [Self::Right, Self::Down, Self::Left, Self::Up][(self as usize + quarters) % 4]
    }

    pub(crate) fn is_vertical(self) -> bool {
        matches!(self, Self::Up | Self::Down)
    }

    pub(crate) fn unit(self) -> Point {
        let (x, y) = [(1.0, 0.0), (0.0, -1.0), (-1.0, 0.0), (0.0, 1.0)][self as usize];
        Point::new(x, y)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Edge {
    Center,
    /// Each coordinate is -1, 0 or 1.
    Compass(Point),
    Start,
    End,
}

impl Edge {
    pub(crate) fn named(word: &str) -> Option<Self> {
        let (x, y) = match word {
            "c" | "center" => return Some(Self::Center),
            "start" => return Some(Self::Start),
            "end" => return Some(Self::End),
            "n" | "north" | "t" | "top" => (0.0, 1.0),
            "s" | "south" | "bot" | "bottom" => (0.0, -1.0),
            "e" | "east" | "right" => (1.0, 0.0),
            "w" | "west" | "left" => (-1.0, 0.0),
            "ne" => (1.0, 1.0),
            "se" => (1.0, -1.0),
            "sw" => (-1.0, -1.0),
            "nw" => (-1.0, 1.0),
            _ => return None,
        };
        Some(Self::Compass(Point::new(x, y)))
    }

    /// The degrees clockwise from north of a point of the compass.
    pub(crate) fn bearing(word: &str) -> Option<f64> {
        let Self::Compass(Point { x, y }) =
            Self::named(word).filter(|_| Direction::named(word).is_none())?
        else {
            return None;
        };
        Some(Point::new(y, x).degrees().round().rem_euclid(360.0))
    }
}

/// What `same` copies.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub(crate) radius: f64,
    /// Negative for an invisible object.
    pub(crate) thickness: f64,
    pub(crate) dashed: f64,
    pub(crate) dotted: f64,
    pub(crate) fill: f64,
    pub(crate) color: f64,
    pub(crate) is_clockwise: bool,
    /// At the start and at the end.
    pub(crate) arrows: [bool; 2],
    pub(crate) is_closed: bool,
    pub(crate) is_chopped: bool,
    pub(crate) layer: i64,
}

pub(crate) struct Object {
    pub(crate) class: Class,
    pub(crate) label: Option<String>,
    pub(crate) center: Point,
    pub(crate) size: Point,
    pub(crate) entry: Point,
    pub(crate) exit: Point,
    pub(crate) bounds: Bounds,
    pub(crate) style: Style,
    pub(crate) path: Vec<Point>,
    pub(crate) labels: Vec<Label>,
    pub(crate) children: Vec<Object>,
}

impl Object {
    /// An object at `at`, as its class and the variables make it.
    pub(crate) fn new(class: Class, at: Point, variables: &Variables) -> Self {
        let get = |name| variables.setting(name);
        let (width, height, radius) = match class {
            Class::Arc => (get("arcrad"), get("arcrad"), 0.0),
            Class::Arrow | Class::Line => (get("linewid"), get("lineht"), get("linerad")),
            Class::Box => (get("boxwid"), get("boxht"), get("boxrad")),
            Class::Circle => (get("circlerad") * 2.0, get("circlerad") * 2.0, get("circlerad")),
            Class::Cylinder => (get("cylwid"), get("cylht"), get("cylrad")),
            Class::Diamond => (get("diamondwid"), get("diamondht"), 0.0),
            Class::Dot => (get("dotrad") * 6.0, get("dotrad") * 6.0, get("dotrad")),
            Class::Ellipse => (get("ellipsewid"), get("ellipseht"), 0.0),
            Class::File => (get("filewid"), get("fileht"), get("filerad")),
            Class::Move => (get("movewid"), get("movewid"), 0.0),
            Class::Oval => (get("ovalwid"), get("ovalht"), get("ovalwid").min(get("ovalht")) / 2.0),
            Class::Spline => (get("linewid"), get("lineht"), 1000.0),
            Class::Text | Class::Sublist | Class::Place => (0.0, 0.0, 0.0),
        };
        let (thickness, fill, color) = match class {
            Class::Move => (-1.0, -1.0, -1.0),
            Class::Dot => (get("thickness"), get("color"), get("color")),
            Class::Text => (0.0, get("fill"), get("color")),
            Class::Sublist | Class::Place => (0.0, 0.0, 0.0),
            _ => (get("thickness"), get("fill"), get("color")),
        };
        let style = Style {
            radius,
            thickness,
            dashed: 0.0,
            dotted: 0.0,
            fill,
            color,
            is_clockwise: false,
            arrows: [false, class == Class::Arrow],
            is_closed: false,
            is_chopped: false,
            layer: variables.get("layer").map_or(1000, |layer| (layer as i64).max(0)),
        };
        let (size, bounds) = (Point::new(width, height), Bounds::EMPTY);
        let (path, labels, children) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            class,
            label: None,
            center: at,
            size,
            entry: at,
            exit: at,
            bounds,
            style,
            path,
            labels,
            children,
        }
    }

    pub(crate) fn shift(&mut self, by: Point) {
        let corners = [&mut self.bounds.min, &mut self.bounds.max];
        for point in [&mut self.center, &mut self.entry, &mut self.exit]
            .into_iter()
            .chain(corners)
            .chain(&mut self.path)
        {
            *point = *point + by;
        }
        self.children.iter_mut().for_each(|child| child.shift(by));
    }

    /// The middle of the side of its box that faces `direction`.
    pub(crate) fn side(&self, direction: Direction) -> Point {
        self.center + direction.unit().scaled(self.size * 0.5)
    }

    pub(crate) fn leave_towards(&mut self, direction: Direction) {
        if !self.class.is_line() || self.style.is_closed {
            self.exit = self.side(direction);
        }
    }

    pub(crate) fn edge(&self, edge: Edge) -> Point {
        match edge {
            Edge::Center => self.center,
            Edge::Compass(signs) => self.center + self.reach(signs),
            Edge::Start => self.entry,
            Edge::End => self.exit,
        }
    }

    /// From the centre to a point of the compass.
    pub(crate) fn reach(&self, signs: Point) -> Point {
        let (half, radius) = (self.size * 0.5, self.style.radius);
        let inset = |by: f64| half - Point::new(by, by);
        let reach = match self.class {
            Class::Dot => Point::ZERO,
            _ if signs.x == 0.0 || signs.y == 0.0 => half,
            Class::Circle | Class::Ellipse => half * DIAGONAL,
            Class::Cylinder => Point::new(half.x, half.y - radius),
            Class::Diamond => half * 0.5,
            Class::File if signs.x > 0.0 && signs.y > 0.0 => inset(self.fold() * 0.5),
            Class::File => half,
            _ if radius <= 0.0 => half,
            _ => inset(radius.min(half.x).min(half.y) * CORNER),
        };
        reach.scaled(signs)
    }

    /// The side of a file's folded corner.
    pub(crate) fn fold(&self) -> f64 {
        let most = self.size.x.min(self.size.y) * 0.5;
        self.style.radius.min(most).max(most * 0.25)
    }

    /// Where a line from `from` to the centre ends once it is chopped.
    pub(crate) fn chop(&self, from: Point) -> Point {
        let (offset, Point { x: width, y: height }) = (from - self.center, self.size);
        if matches!(self.class, Class::Circle | Class::Dot) {
            let is_outside = offset.length() >= self.style.radius && offset.length() > 0.0;
            return if is_outside {
                self.center + offset * self.style.radius / offset.length()
            } else {
                self.center
            };
        }
        if width <= 0.0 || height <= 0.0 {
            return self.center;
        }
        // As if the shape were squeezed to a square.
        let squared = Point::new(offset.x * height / width, offset.y);
        if self.class == Class::Ellipse {
            let is_outside = squared.length() >= height;
            return if is_outside {
                self.center + offset * (0.5 * height / squared.length())
            } else {
                self.center
            };
        }
        // The nearest of the eight points of the compass.
        let run = squared.x.abs();
        let (across, up) = match squared.y {
            rise if rise >= 2.414 * run => (0.0, 1.0),
            rise if rise >= 0.414 * run => (1.0, 1.0),
            rise if rise >= -0.414 * run => (1.0, 0.0),
            rise if rise > -2.414 * run => (1.0, -1.0),
            _ => (0.0, -1.0),
        };
        self.center + self.reach(Point::new(if squared.x > 0.0 { across } else { -across }, up))
    }

    /// Grows or shrinks around text of this size. A side of 0 is left alone.
    pub(crate) fn fit(&mut self, text: Point) {
        let Self { size, style, .. } = self;
        let padding = match self.class {
            Class::Box | Class::Ellipse | Class::Oval | Class::Text => [0.0, 0.0],
            Class::Cylinder => [0.25 * style.radius, style.thickness],
            Class::File => [2.0 * style.radius, 0.0],
            Class::Circle => {
                let diameter =
                    if text.x * text.y > 0.0 { text.length() } else { text.x.max(text.y) };
                if diameter > 0.0 {
                    (*size, style.radius) = (Point::new(diameter, diameter), diameter / 2.0);
                }
                return;
            }
            Class::Diamond => {
                let or_text = |side: f64, text: f64| if side > 0.0 { side } else { text * 1.5 };
                *size = Point::new(or_text(size.x, text.x), or_text(size.y, text.y));
                if size.x > 0.0 && size.y > 0.0 {
                    let width = size.x * text.y / size.y + text.x;
                    *size = Point::new(width, size.y * width / size.x);
                }
                return;
            }
            _ => return,
        };
        size.x = if text.x > 0.0 { text.x } else { size.x };
        size.y = if text.y > 0.0 { text.y + padding[0] + padding[1] } else { size.y };
        if self.class == Class::Oval {
            size.x = size.x.max(size.y);
            style.radius = size.y / 2.0;
        }
    }

    /// The control point of an arc's curve.
    pub(crate) fn arc_control(&self) -> Point {
        let (from, to) = (self.path[0], self.path[1]);
        (from + to) * 0.5
            + (to - from).perpendicular() * if self.style.is_clockwise { 0.5 } else { -0.5 }
    }
}
