//! Counts the curves that arcs become. resvg keeps each within a tenth of a unit of its arc, however
//! large that is.

use resvg::usvg::roxmltree::{Document, Node};
use std::str::FromStr;
use svgtypes::{Length, LengthUnit, NumberListParser, PathParser, PathSegment};

/// Upper bounds on what relative lengths are measured against.
pub(super) struct Radii {
    viewport: f64,
    font_size: f64,
}

impl Radii {
    pub(super) fn of(document: &Document<'_>) -> Self {
        let mut radii = Self { viewport: 100.0, font_size: 16.0 };
        for element in document.descendants() {
            let sides = NumberListParser::from(element.attribute("viewBox").unwrap_or_default());
            radii.viewport = sides.map_while(Result::ok).fold(radii.viewport, f64::max);
            if let Some(size) = element.attribute("font-size") {
                radii.font_size = radii.font_size.max(radii.length(size, radii.font_size));
            }
            for side in ["width", "height"]
                .iter()
                .filter(|_| element.has_tag_name("svg") || element.has_tag_name("use"))
            {
                radii.viewport = radii.viewport.max(
                    radii.length(element.attribute(*side).unwrap_or_default(), radii.viewport),
                );
            }
        }
        radii
    }

    /// Beyond those that an arc of any usual size has.
    pub(super) fn extra_curves(&self, element: Node<'_, '_>) -> f64 {
        if let Some(data) = element.attribute("d") {
            return if data.contains('a') || data.contains('A') { in_path(data) } else { 0.0 };
        }
        let radii = ["r", "rx", "ry"].into_iter().filter_map(|name| element.attribute(name));
        radii.map(|it| for_radius(self.length(it, self.viewport))).fold(0.0, f64::max)
    }

    /// `whole` is what a percentage is a part of.
    fn length(&self, text: &str, whole: f64) -> f64 {
        let Ok(Length { number, unit }) = Length::from_str(text) else { return 0.0 };
        number.abs()
            * match unit {
                LengthUnit::None | LengthUnit::Px => 1.0,
                LengthUnit::Percent => whole / 100.0,
                LengthUnit::Em | LengthUnit::Ex => self.font_size,
                _ => 96.0,
            }
    }
}

/// For a whole turn. The error of a curve falls with the sixth power of its angle.
fn for_radius(radius: f64) -> f64 {
    if radius < 1e6 { 0.0 } else { (radius.min(f64::MAX) * 11.2).powf(1.0 / 6.0) }
}

fn in_path(data: &str) -> f64 {
    // No point is further from the origin than all of the steps together.
    let (mut reach, mut curves) = (0.0, 0.0);
    for segment in PathParser::from(data).map_while(Result::ok) {
        let (x, y) = match segment {
            PathSegment::MoveTo { x, y, .. }
            | PathSegment::LineTo { x, y, .. }
            | PathSegment::CurveTo { x, y, .. }
            | PathSegment::SmoothCurveTo { x, y, .. }
            | PathSegment::Quadratic { x, y, .. }
            | PathSegment::SmoothQuadratic { x, y, .. }
            | PathSegment::EllipticalArc { x, y, .. } => (x, y),
            PathSegment::HorizontalLineTo { x, .. } => (x, 0.0),
            PathSegment::VerticalLineTo { y, .. } => (0.0, y),
            PathSegment::ClosePath { .. } => (0.0, 0.0),
        };
        let step = x.abs() + y.abs();
        reach = if segment.is_abs() { step.max(reach) } else { reach + step };
        if let PathSegment::EllipticalArc { rx, ry, abs, .. } = segment
            && rx != 0.0
            && ry != 0.0
        {
            // Radii that are too short for the two ends grow until they fit.
            let (least, most) = (rx.abs().min(ry.abs()), rx.abs().max(ry.abs()));
            let half_chord = if abs { reach } else { step };
            curves += for_radius(most * (half_chord / least).max(1.0));
        }
    }
    curves
}
