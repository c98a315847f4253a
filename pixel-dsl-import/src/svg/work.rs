//! Refuses a drawing that would take too long or too much memory, before any of it is drawn.

use super::crossings::{self, Pen};
use pixel_dsl_core::{Code, Diagnostic, Origin, limits};
use resvg::tiny_skia::{PathSegment, Rect, Transform};
use resvg::usvg::filter::{Filter, Kind};
use resvg::usvg::{Group, LineJoin, Node, Paint, Path};

/// A unit is about the work of filling one pixel.
const MOST_WORK: f64 = (1u64 << 28) as f64;
/// To start on a shape or a layer.
const NODE_WORK: f64 = 512.0;
/// To stroke a dash, and its two caps.
const DASH_WORK: f64 = 512.0;
/// A stroked curve that spans this many pixels takes a unit for each, and the work grows with the
/// square of that. It is split until it is exact, which the arithmetic cannot be so far out.
const FAR_CURVE: f64 = 1e6;
/// For a segment or a dash, beside that for each row that it crosses.
const SEGMENT_WORK: f64 = 32.0;
/// For each pixel of a layer, a pattern or a step of a filter.
const LAYER_WORK: f64 = 8.0;
/// The pixels of all the layers that are held at once.
const MOST_HELD: f64 = (4 * limits::MAX_PIXELS) as f64;
/// resvg keeps a layer within this many canvases, each way.
const LAYER_CANVASES: f64 = 5.0;

struct Budget {
    canvas: Size,
    work: f64,
    held: f64,
    /// Otherwise every edge of a path is taken to cross every other, which most files can afford.
    counts_crossings: bool,
}

#[derive(Clone, Copy)]
struct Size {
    width: f64,
    height: f64,
}

impl Size {
    fn of(rect: Rect, transform: Transform, most: Self) -> Self {
        rect.transform(transform).map_or(most, |it| Self {
            width: (f64::from(it.width()) + 4.0).min(most.width),
            height: (f64::from(it.height()) + 4.0).min(most.height),
        })
    }

    fn area(self) -> f64 {
        self.width * self.height
    }
}

/// Checks the work of drawing `root` with each of `transforms`, on a canvas of this size.
pub(super) fn check(
    root: &Group,
    transforms: &[Transform],
    width: u32,
    height: u32,
) -> Result<(), Diagnostic> {
    let canvas = Size { width: width.into(), height: height.into() };
    let fits = |counts_crossings| {
        let mut budget = Budget { canvas, work: 0.0, held: 0.0, counts_crossings };
        transforms.iter().all(|&transform| budget.group(root, transform, canvas).is_some())
    };
    if fits(false) || fits(true) { Ok(()) } else { Err(too_much_work()) }
}

/// resvg strokes a path in its own units as soon as it is asked for its bounds, so this comes first.
pub(super) fn check_outlines(root: &Group) -> Result<(), Diagnostic> {
    fn work(group: &Group) -> f64 {
        let of_node = |node: &Node| {
            let mut referred = 0.0;
            node.subroots(|root| referred += work(root));
            referred
                + match node {
                    Node::Group(inner) => work(inner),
                    Node::Path(path) => curve_work(path, 1.0),
                    Node::Image(_) | Node::Text(_) => 0.0,
                }
        };
        group.children().iter().map(of_node).sum()
    }
    if work(root) <= MOST_WORK { Ok(()) } else { Err(too_much_work()) }
}

/// That of stroking a path's curves, if they are enormous.
fn curve_work(path: &Path, zoom: f32) -> f64 {
    let Some(width) = path.stroke().map(|it| it.width().get()) else { return 0.0 };
    let bounds = path.data().bounds();
    if f64::from((bounds.width() + bounds.height() + width) * zoom) < FAR_CURVE / 100.0 {
        return 0.0;
    }
    let length = |segment| match segment {
        PathSegment::QuadTo(control, end) => Some(control.distance(end)),
        PathSegment::CubicTo(first, second, end) => {
            Some(first.distance(second).max(second.distance(end)))
        }
        _ => None,
    };
    path.data()
        .segments()
        .filter_map(length)
        .map(|it| f64::from((it + width) * zoom).powi(2) / FAR_CURVE)
        .sum()
}

fn too_much_work() -> Diagnostic {
    let message = "the SVG's shapes, dashes, layers and filters are too much work at this size";
    let hint = "draw it smaller, simplify its paths, remove its filters, or export a PNG";
    Diagnostic::error(Code::LIMIT_PAINT, Origin::Whole, message, hint)
}

impl Budget {
    /// `None` once the budget is spent, or if a size is not a number.
    fn spend(&mut self, work: f64) -> Option<()> {
        self.work += work;
        (self.work <= MOST_WORK && self.held <= MOST_HELD).then_some(())
    }

    /// `surface` is what the group is drawn on.
    fn group(&mut self, group: &Group, transform: Transform, mut surface: Size) -> Option<()> {
        let (transform, held_before) = (transform.pre_concat(group.transform()), self.held);
        self.spend(NODE_WORK)?;
        if group.should_isolate() {
            let Size { width, height } = self.canvas;
            let most = Size { width: width * LAYER_CANVASES, height: height * LAYER_CANVASES };
            surface = group
                .layer_bounding_box()
                .map_or(most, |it| Size::of(it.to_rect(), transform, most));
            self.hold(surface)?;
            for filter in group.filters() {
                self.filter(filter, transform, surface)?;
            }
            let mut clip = group.clip_path();
            while let Some(path) = clip {
                self.hold(surface)?;
                self.group(path.root(), transform.pre_concat(path.transform()), surface)?;
                clip = path.clip_path();
            }
            let mut mask = group.mask();
            while let Some(layer) = mask {
                self.hold(surface)?;
                self.group(layer.root(), transform, surface)?;
                mask = layer.mask();
            }
        }
        for node in group.children() {
            match node {
                Node::Group(inner) => self.group(inner, transform, surface)?,
                Node::Path(path) => self.path(path, transform, surface)?,
                Node::Image(_) | Node::Text(_) => {}
            }
        }
        self.held = held_before;
        Some(())
    }

    fn hold(&mut self, layer: Size) -> Option<()> {
        self.held += layer.area();
        self.spend(NODE_WORK + layer.area() * LAYER_WORK)
    }

    fn path(&mut self, path: &Path, transform: Transform, surface: Size) -> Option<()> {
        let size =
            path.stroke_bounding_box().map_or(surface, |it| Size::of(it, transform, surface));
        let points = path.data().points();
        let length: f64 = points.windows(2).map(|ends| f64::from(ends[0].distance(ends[1]))).sum();
        let dashes = path.stroke().and_then(|stroke| stroke.dasharray()).map_or(0.0, |dashes| {
            // Closing a shape can double its length.
            2.0 * length * dashes.len() as f64 / f64::from(dashes.iter().sum::<f32>())
        });
        let segments = points.len() as f64 + dashes;
        let (zoom_x, zoom_y) = transform.get_scale();
        let zoom = zoom_x.max(zoom_y);
        let rows = (length * f64::from(zoom)).min(segments * size.height);
        self.spend(dashes * DASH_WORK)?;
        if path.fill().is_some() {
            self.crossings(path, points.len() as f64, None)?;
        }
        // A stroke of under a pixel is drawn line by line.
        if let Some(stroke) = path.stroke().filter(|it| it.width().get() * zoom > 1.0) {
            let width = stroke.width().get();
            self.spend(curve_work(path, zoom))?;
            let dash = (dashes > 0.0).then(|| (4.0 * length / dashes) as f32);
            let pen = Pen { width, dash, has_round_joins: stroke.linejoin() == LineJoin::Round };
            self.crossings(path, segments, Some(pen))?;
        }
        for paint in
            path.fill().map(|it| it.paint()).into_iter().chain(path.stroke().map(|it| it.paint()))
        {
            self.spend(NODE_WORK + size.area() + segments * SEGMENT_WORK + rows * 4.0)?;
            match paint {
                Paint::Color(_) => {}
                Paint::LinearGradient(it) => self.spend(size.area() * it.stops().len() as f64)?,
                Paint::RadialGradient(it) => self.spend(size.area() * it.stops().len() as f64)?,
                Paint::Pattern(pattern) => {
                    let (zoom_x, zoom_y) = transform.pre_concat(pattern.transform()).get_scale();
                    let side = |length: f32, zoom: f32| f64::from(length * zoom) + 1.0;
                    let tile = Size {
                        width: side(pattern.rect().width(), zoom_x),
                        height: side(pattern.rect().height(), zoom_y),
                    };
                    self.hold(tile)?;
                    self.spend(size.area() * LAYER_WORK)?;
                    self.group(pattern.root(), Transform::from_scale(zoom_x, zoom_y), tile)?;
                    self.held -= tile.area();
                }
            }
        }
        Some(())
    }

    fn crossings(&mut self, path: &Path, segments: f64, pen: Option<Pen>) -> Option<()> {
        self.spend(match self.counts_crossings {
            true => crossings::estimate(path.data(), pen),
            false => crossings::at_most(segments, pen),
        })
    }

    fn filter(&mut self, filter: &Filter, transform: Transform, layer: Size) -> Option<()> {
        let (zoom_x, zoom_y) = transform.get_scale();
        for step in filter.primitives() {
            self.hold(layer)?;
            let for_each_pixel = match step.kind() {
                Kind::Turbulence(noise) => 16.0 * f64::from(noise.num_octaves()),
                Kind::ConvolveMatrix(it) => it.matrix().data().len() as f64,
                Kind::Morphology(it) => {
                    let side = |radius: f32, most: f64| (2.0 * f64::from(radius) + 2.0).min(most);
                    side(it.radius_x().get() * zoom_x, layer.width)
                        * side(it.radius_y().get() * zoom_y, layer.height)
                }
                Kind::Image(it) => {
                    self.group(it.root(), transform, layer)?;
                    0.0
                }
                Kind::Merge(it) => LAYER_WORK * it.inputs().len() as f64,
                _ => LAYER_WORK,
            };
            self.spend(layer.area() * for_each_pixel)?;
        }
        Some(())
    }
}
