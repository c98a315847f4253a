//! From posed shapes to scenes.

mod label;
mod line;

use crate::fault::{BAD_VALUE, Outcome};
use crate::model::attribute::Attribute;
use crate::model::diagram::{Diagram, Shape as Figure};
use crate::model::palette::PAGE;
use crate::model::pose::Pose;
use crate::stage::moments::telling_moments;
use crate::stage::{PosedShape, Stage};
use crate::syntax::literal::FONT_SIZE;
use crate::syntax::words::Kind;
use pixel_dsl_core::{Diagnostic, Origin, Rgba};
use pixel_dsl_scene::budget::Steps;
use pixel_dsl_scene::{
    Bounds, Item, Point, Polyline, Rotation, Scene, Segment, Shape, Stroke, Tag, flatten,
};
use std::rc::Rc;
use std::sync::Arc;

const MARGIN: f64 = 0.2;
const PIXELS_A_UNIT: f64 = 96.0;
/// How far a flattened curve may stray.
const TOLERANCE: f64 = 0.0005;

pub(crate) fn frames(diagram: &Diagram, times: &[f64]) -> Outcome<Vec<Scene>> {
    let stage = Stage::new(diagram);
    let mut view = Bounds::EMPTY;
    let steps = Steps::default();
    for time in telling_moments(diagram) {
        view.merge(frame(&stage, time, &steps)?.1);
    }
    if view.is_empty() {
        view = Bounds::of([Point::ZERO, Point::new(10.0, 7.0)]);
    }
    let view = Bounds {
        min: view.min - Point::new(MARGIN, MARGIN),
        max: view.max + Point::new(MARGIN, MARGIN),
    };
    if ![view.min.x, view.min.y, view.max.x, view.max.y].iter().all(|edge| edge.abs() < 1e9) {
        return Err(Diagnostic::error(
            BAD_VALUE,
            Origin::Whole,
            "the diagram has no usable size",
            "check its largest numbers",
        ));
    }
    let (page, steps) = (
        Scene {
            pixels_per_unit: PIXELS_A_UNIT,
            font_size: FONT_SIZE,
            paper: PAGE,
            ..Scene::new(view)
        },
        Steps::default(),
    );
    times
        .iter()
        .map(|&time| Ok(Scene { items: frame(&stage, time, &steps)?.0, ..page.clone() }))
        .collect()
}

fn frame(stage: &Stage<'_>, time: f64, steps: &Steps) -> Outcome<(Vec<Item>, Bounds)> {
    let mut items = Vec::new();
    let mut bounds = Bounds::EMPTY;
    stage.each_actor(time, steps, |PosedShape { figure, pose, groups, opacity, tags }| {
        let mut brush =
            Brush { figure, pose, groups, opacity, tags, items: &mut items, bounds: &mut bounds };
        let work = if figure.kind.is_line() { brush.line() } else { brush.block() };
        steps.take(work, figure.span)
    })?;
    Ok((items, bounds))
}

/// Paints one shape.
struct Brush<'a> {
    figure: &'a Figure,
    pose: &'a Pose,
    groups: Vec<Rc<Pose>>,
    opacity: f64,
    tags: Vec<Arc<Tag>>,
    items: &'a mut Vec<Item>,
    bounds: &'a mut Bounds,
}

impl Brush<'_> {
    fn on_page(&self, point: Point) -> Point {
        self.groups.iter().fold(point, |point, group| group.carry(point))
    }

    fn faded(&self, color: Rgba) -> Option<Rgba> {
        Some(Rgba { a: (f64::from(color.a) * self.opacity).round() as u8, ..color })
            .filter(|color| color.a > 0)
    }

    fn stroke(&self) -> Option<Stroke> {
        let (attributes, width) =
            (&self.pose.attributes, self.pose.attributes.number(Attribute::Thickness));
        let dash = match attributes.word(Attribute::LineStyle) {
            "dashed" => Some((2.0 * width, width)),
            "dotted" => Some((0.75 * width, 3.0 * width)),
            _ => None,
        };
        let color = self.faded(attributes.color(Attribute::Stroke)).filter(|_| width > 0.0)?;
        Some(Stroke { color, width, dash, round_joins: true })
    }

    fn drawn(&self) -> f64 {
        self.pose.attributes.number(Attribute::Drawn).clamp(0.0, 1.0)
    }

    fn add(
        &mut self,
        shape: Shape,
        fill: Option<Rgba>,
        stroke: Option<Stroke>,
        rotation: Option<Rotation>,
    ) {
        if fill.is_some() || stroke.is_some() {
            let rotation = rotation.filter(|rotation| rotation.degrees % 360.0 != 0.0);
            self.items.push(Item {
                shape,
                fill,
                stroke,
                rotation,
                class: self.figure.class.clone(),
                tags: self.tags.clone(),
            });
        }
    }

    fn cover(&mut self, Bounds { min, max }: Bounds, rotation: Rotation) {
        let corners = [min, Point::new(min.x, max.y), max, Point::new(max.x, min.y)];
        self.bounds.merge(Bounds::of(corners.map(|corner| rotation.apply(corner))));
    }

    /// Returns the steps that it took.
    fn block(&mut self) -> usize {
        let (pose, center, half) =
            (self.pose, self.on_page(self.pose.center), self.pose.size / 2.0);
        let degrees = pose.rotation + self.groups.iter().map(|group| group.rotation).sum::<f64>();
        let (rotation, area) = (Rotation { degrees, pivot: center }, Bounds::around(center, half));
        let corner = |axis, most: f64| pose.attributes.number(axis).min(most);
        let is_round = matches!(pose.kind, Kind::Circle | Kind::Ellipse);
        let radii = if is_round {
            half
        } else {
            Point::new(corner(Attribute::Rx, half.x), corner(Attribute::Ry, half.y))
        };
        let outline = Segment::rectangle(area, radii);
        let shape = match pose.kind {
            Kind::Circle => Shape::Circle { center, radius: half.x },
            Kind::Ellipse => Shape::Ellipse { center, radii },
            _ => Shape::Path(outline.clone()),
        };
        self.cover(
            area,
            if pose.kind == Kind::Circle {
                Rotation { degrees: 0.0, ..rotation }
            } else {
                rotation
            },
        );

        let mut work = 8;
        if pose.kind != Kind::Label {
            let (fill, stroke) =
                (self.faded(pose.attributes.color(Attribute::Fill)), self.stroke());
            self.add(shape, fill, stroke.filter(|_| self.drawn() == 1.0), Some(rotation));
            if (f64::MIN_POSITIVE..1.0).contains(&self.drawn()) {
                let whole: &Polyline = &flatten(&outline, TOLERANCE)[0];
                let part = whole.parts([(0.0, whole.length() * self.drawn())]).remove(0);
                self.add(Shape::Path(Segment::lines(&part.points)), None, stroke, Some(rotation));
                work += whole.points.len();
            }
        }
        self.labels_within(area, rotation);
        work
    }
}
