//! Points and rectangles.

use std::ops::{Add, Div, Mul, Sub};

/// A place or an offset.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// To the right.
    pub x: f64,
    /// Downward, in a scene.
    pub y: f64,
}

impl Point {
    /// The origin.
    pub const ZERO: Self = Self::new(0.0, 0.0);

    /// A point from its coordinates.
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The offset of length 1 at an angle from the x axis towards the y axis. Quarter turns are exact.
    pub fn at_degrees(degrees: f64) -> Self {
        let (sin, cos) = libm::sincos((degrees % 360.0).to_radians());
        if degrees % 90.0 == 0.0 {
            Self::new(cos.round() + 0.0, sin.round() + 0.0)
        } else {
            Self::new(cos, sin)
        }
    }

    /// The angle of this offset, as [`at_degrees`](Self::at_degrees) takes it.
    pub fn degrees(self) -> f64 {
        libm::atan2(self.y, self.x).to_degrees()
    }

    /// The distance from the origin.
    pub fn length(self) -> f64 {
        libm::hypot(self.x, self.y)
    }

    /// The offset of length 1 in this direction, unless it has none.
    pub fn unit(self) -> Option<Self> {
        let length = self.length();
        (length > 0.0).then(|| self / length)
    }

    /// Turned a quarter, from the x axis towards the y axis.
    pub fn perpendicular(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// Turned about the origin.
    pub fn rotated(self, degrees: f64) -> Self {
        let turn = Self::at_degrees(degrees);
        self * turn.x + self.perpendicular() * turn.y
    }

    /// The point that is `part` of the way to `other`.
    pub fn towards(self, other: Self, part: f64) -> Self {
        other * part + self * (1.0 - part)
    }

    /// Each coordinate times that of `factors`.
    pub fn scaled(self, factors: Self) -> Self {
        Self::new(self.x * factors.x, self.y * factors.y)
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl Div<f64> for Point {
    type Output = Self;
    fn div(self, divisor: f64) -> Self {
        Self::new(self.x / divisor, self.y / divisor)
    }
}

/// An upright rectangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The corner with the least coordinates.
    pub min: Point,
    /// The corner with the greatest.
    pub max: Point,
}

impl Bounds {
    /// The bounds of no points.
    pub const EMPTY: Self = Self {
        min: Point::new(f64::INFINITY, f64::INFINITY),
        max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    /// The least rectangle that holds `points`.
    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        let mut bounds = Self::EMPTY;
        points.into_iter().for_each(|point| bounds.add(point));
        bounds
    }

    /// The rectangle that reaches as far as `reach` each way from `center`.
    pub fn around(center: Point, reach: Point) -> Self {
        Self::of([center - reach, center + reach])
    }

    /// Grows to hold a point.
    pub fn add(&mut self, point: Point) {
        self.merge(Self { min: point, max: point });
    }

    /// Grows to hold another rectangle.
    pub fn merge(&mut self, Self { min, max }: Self) {
        self.min = Point::new(self.min.x.min(min.x), self.min.y.min(min.y));
        self.max = Point::new(self.max.x.max(max.x), self.max.y.max(max.y));
    }

    /// Whether it holds no point.
    pub fn is_empty(self) -> bool {
        self.min.x > self.max.x
    }

    /// Whether it holds a point, on its edge or within.
    pub fn contains(self, Point { x, y }: Point) -> bool {
        (self.min.x..=self.max.x).contains(&x) && (self.min.y..=self.max.y).contains(&y)
    }

    /// The width and height.
    pub fn size(self) -> Point {
        self.max - self.min
    }

    /// The middle.
    pub fn center(self) -> Point {
        (self.max + self.min) / 2.0
    }
}
