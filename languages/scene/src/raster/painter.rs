//! Turns each item into coverage, within a budget.

use super::coverage::{Coverage, near};
use super::vector_text::Fonts;
use super::{Style, bitmap_text, canvas::Canvas};
use crate::{Bounds, Item, Point, Polyline, Scene, Segment, Shape, Stroke, Text, flatten};
use pixel_dsl_core::{Code, Diagnostic, Origin, Rgba};

/// How far a flattened curve may stray, in pixels.
const TOLERANCE: f64 = 0.05;

/// The most painting for all frames, in pixels of the items' bounds.
const MOST_PAINT: f64 = (1u32 << 29) as f64;
/// What a pixel of an outline's length costs in an unoptimised build, in the same unit.
const LENGTH_COST: f64 = 128.0;

pub(super) struct Painter {
    zoom: f64,
    offset: Point,
    spent: f64,
    fonts: Fonts,
}

impl Painter {
    pub(super) fn new(zoom: f64, offset: Point) -> Self {
        Self { zoom, offset, spent: 0.0, fonts: Fonts::default() }
    }

    pub(super) fn paint(&mut self, scene: &Scene, canvas: &mut Canvas) -> Result<(), Diagnostic> {
        scene.items.iter().try_for_each(|item| self.item(item, canvas))
    }

    fn spend(&mut self, cost: f64) -> Result<(), Diagnostic> {
        self.spent += cost;
        if self.spent <= MOST_PAINT {
            return Ok(());
        }
        let (message, hint) =
            ("the diagram takes too much painting", "draw less, or at a smaller size");
        Err(Diagnostic::error(Code::LIMIT_PAINT, Origin::Whole, message, hint))
    }

    fn place(&self, item: &Item, point: Point) -> Point {
        near(
            item.rotation.map_or(point, |rotation| rotation.apply(point)) * self.zoom + self.offset,
        )
    }

    /// An item's path as straight lines, in pixels.
    fn outlines(&self, item: &Item, path: &[Segment]) -> Vec<Polyline> {
        let mut outlines = flatten(path, TOLERANCE / self.zoom);
        for point in outlines.iter_mut().flat_map(|outline| &mut outline.points) {
            *point = self.place(item, *point);
        }
        outlines
    }

    /// Empty coverage around `outlines`, paid for. `None` if they are off the canvas.
    fn cover(
        &mut self,
        outlines: &[Polyline],
        reach: f64,
        canvas: &Canvas,
    ) -> Result<Option<Coverage>, Diagnostic> {
        let length: f64 = outlines.iter().map(|it| it.length() + it.points.len() as f64).sum();
        let bounds = Bounds::of(outlines.iter().flat_map(|outline| outline.points.iter().copied()));
        let coverage = canvas.coverage(bounds, reach);
        self.spend(length * LENGTH_COST + coverage.as_ref().map_or(0, Coverage::area) as f64)?;
        Ok(coverage)
    }

    fn item(&mut self, item: &Item, canvas: &mut Canvas) -> Result<(), Diagnostic> {
        let fill = item.fill.filter(|&color| canvas.shows(color));
        let mut stroke =
            item.stroke.filter(|stroke| stroke.width > 0.0 && canvas.shows(stroke.color));
        if let Shape::Text(text) = &item.shape {
            return fill.map_or(Ok(()), |color| self.text(item, text, color, canvas));
        }
        let path = path_of(&item.shape);
        let mut outlines = self.outlines(item, &path);
        let is_marker = matches!(item.shape, Shape::Marker(_));
        if canvas.style != Style::Smooth {
            snap(&mut outlines, item, self.zoom);
            // A thin shape must not slip between pixels, nor a pale one merge with the page.
            let edge = |color| Stroke { color, width: 0.0, dash: None, round_joins: false };
            stroke = stroke.or(fill.map(edge));
        }

        let mut area = None;
        if let (Some(color), Some(mut coverage)) = (fill, self.cover(&outlines, 1.0, canvas)?) {
            coverage.fill(&outlines);
            if is_marker {
                if canvas.style != Style::Smooth {
                    coverage.trace(&outlines, None);
                }
                canvas.paint(None, Some((coverage, color)));
                return Ok(());
            }
            area = Some((coverage, color));
        }
        let ink = match stroke {
            Some(stroke) => self.stroke(outlines, stroke, canvas)?.map(|it| (it, stroke.color)),
            None => None,
        };
        canvas.paint(area, ink);
        Ok(())
    }

    fn stroke(
        &mut self,
        mut outlines: Vec<Polyline>,
        stroke: Stroke,
        canvas: &Canvas,
    ) -> Result<Option<Coverage>, Diagnostic> {
        let is_crisp = canvas.style != Style::Smooth;
        let whole = |length: f64| if is_crisp { length.round() } else { length };
        let pixels = |length: f64| whole(length * self.zoom).max(1.0);
        let (width, dash) =
            (pixels(stroke.width), stroke.dash.map(|(on, off)| (pixels(on), pixels(off))));
        // A mitre reaches up to twice the width from its corner.
        let Some(mut coverage) = self.cover(&outlines, width * 2.0, canvas)? else {
            return Ok(None);
        };
        if is_crisp && width == 1.0 {
            coverage.trace(&outlines, dash.map(|(on, off)| (on as usize, off as usize)));
            return Ok(Some(coverage));
        }
        if let Some((on, off)) = dash {
            let dashes = |outline: &Polyline| {
                let length = outline.length();
                let starts = (0..).map(|count| f64::from(count) * (on + off));
                outline.parts(
                    starts.take_while(|&start| start < length).map(|start| (start, start + on)),
                )
            };
            outlines = outlines.iter().flat_map(dashes).collect();
        }
        let pieces: usize = outlines.iter().map(|outline| outline.points.len()).sum();
        self.spend(pieces as f64 * (4.0 + width.min(canvas.height.into())) * LENGTH_COST)?;
        coverage.stroke(&outlines, width, stroke.round_joins);
        Ok(Some(coverage))
    }

    fn text(
        &mut self,
        item: &Item,
        text: &Text,
        color: Rgba,
        canvas: &mut Canvas,
    ) -> Result<(), Diagnostic> {
        // Paid for before it is flattened. The larger a curve, the more points it becomes.
        let points = 32.0 * ((text.size * self.zoom).sqrt() / 4.0).clamp(1.0, 128.0);
        let bytes: usize = text.runs.iter().map(|run| run.text.len()).sum();
        self.spend(bytes as f64 * points * LENGTH_COST)?;
        let degrees = item.rotation.map_or(0.0, |rotation| rotation.degrees);
        let coverage = match bitmap_text::Line::set(text, self.zoom, canvas.style) {
            Some(line) => line.cover(self.place(item, line.place(text)), degrees, canvas),
            None => {
                let path = self.fonts.path(text);
                let outlines = self.outlines(item, &path);
                let mut coverage = self.cover(&outlines, 1.0, canvas)?;
                if let Some(coverage) = &mut coverage {
                    coverage.fill(&outlines);
                    if canvas.style != Style::Smooth && text.size * self.zoom < 12.0 {
                        coverage.trace(&outlines, None);
                    }
                }
                coverage
            }
        };
        canvas.paint(None, coverage.map(|coverage| (coverage, color)));
        Ok(())
    }
}

/// The outline of a shape. That of text depends on its font, and is left empty.
pub(super) fn path_of(shape: &Shape) -> Vec<Segment> {
    match shape {
        Shape::Text(_) => Vec::new(),
        Shape::Path(path) => path.clone(),
        Shape::Marker(points) => Segment::polygon(points),
        Shape::Circle { center, radius } => ellipse(*center, Point::new(*radius, *radius)),
        Shape::Ellipse { center, radii } => ellipse(*center, *radii),
    }
}

fn ellipse(center: Point, radii: Point) -> Vec<Segment> {
    let at = |degrees| center + Point::at_degrees(degrees).scaled(radii);
    let arcs =
        [90.0, 180.0, 270.0, 0.0].map(|to| Segment::Arc { radii, clockwise: true, to: at(to) });
    [&[Segment::Move(at(0.0))][..], &arcs, &[Segment::Close]].concat()
}

/// Moves outlines by under a pixel, so that lines are even and what is symmetric stays so.
fn snap(outlines: &mut [Polyline], item: &Item, zoom: f64) {
    let is_even =
        item.stroke.is_some_and(|stroke| (stroke.width * zoom).round().max(1.0) % 2.0 == 0.0);
    // The nudge keeps points that differ only by rounding on one side of a pixel's edge.
    let grid =
        |value: f64| if is_even { (value + 1e-6).round() } else { (value + 1e-6).floor() + 0.5 };
    let snapped = |point: Point| Point::new(grid(point.x), grid(point.y));
    for Polyline { points, .. } in outlines {
        let (bounds, tip) = (Bounds::of(points.iter().copied()), points[0]);
        let target = match (&item.shape, &points[..]) {
            // An arrowhead any narrower is only a lump.
            (Shape::Marker(_), &[_, left, right, _]) => {
                let growth = (4.0 / (left - right).length()).clamp(1.0, 2.0);
                points
                    .iter_mut()
                    .for_each(|point| *point = snapped(snapped(tip) + (*point - tip) * growth));
                continue;
            }
            // With no outline to straddle its edge, it takes the pixels that are mostly inside.
            _ if item.stroke.is_none_or(|stroke| stroke.width <= 0.0) => {
                let (half, min) =
                    (Point::new(0.5, 0.5), snapped(bounds.min + Point::new(0.5, 0.5)));
                let max = snapped(bounds.max - half);
                Bounds { min, max: Point::new(max.x.max(min.x), max.y.max(min.y)) }
            }
            (Shape::Circle { .. }, _) => {
                let min = snapped(bounds.min);
                let size = snapped(bounds.max) - min;
                Bounds { min, max: min + Point::new(1.0, 1.0) * size.x.min(size.y) }
            }
            _ if points.len() <= 8 => {
                points.iter_mut().for_each(|point| *point = snapped(*point));
                continue;
            }
            _ => Bounds { min: snapped(bounds.min), max: snapped(bounds.max) },
        };
        let ratio = |new: f64, old: f64| if old > 1e-6 { new / old } else { 0.0 };
        let stretch = Point::new(
            ratio(target.size().x, bounds.size().x),
            ratio(target.size().y, bounds.size().y),
        );
        points
            .iter_mut()
            .for_each(|point| *point = target.min + (*point - bounds.min).scaled(stretch));
    }
}
