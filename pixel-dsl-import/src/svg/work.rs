//! Refuses a drawing that would take too long or too much memory, before any of it is drawn.

use super::crossings::{self, Pen};
use super::layers::{self, ResvgLayer};
use super::tree::{any_node, is_layer, paints};
use crate::SLOW_PHOTO;
use pixel_dsl_core::{Code, Diagnostic, Origin, limits};
use resvg::tiny_skia::{IntSize, PathSegment, Rect, Transform};
use resvg::usvg::filter::{Filter, Kind};
use resvg::usvg::{Group, LineJoin, Node, Paint, Path};

/// A unit is about the work of filling one pixel.
const MOST_WORK: f64 = (1u64 << 28) as f64;
/// Beyond that, for each pixel of the result, since a larger picture has more to fill and to filter.
/// It cannot be spent on paths.
const WORK_PER_PIXEL: f64 = 2048.0;
const MOST_WORK_ON_PIXELS: f64 = 1080.0 * 1080.0 * WORK_PER_PIXEL;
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

struct Budget {
    work: f64,
    /// What is left for pixels, before they count against `work`.
    for_pixels: f64,
    held: f64,
    /// Otherwise every edge of a path is taken to cross every other, which most files can afford.
    counts_crossings: bool,
}

/// What is drawn on.
#[derive(Clone, Copy)]
struct Surface {
    size: IntSize,
    /// If resvg makes the layers on it, what it cuts them to.
    limit: Option<Rect>,
}

fn area(size: IntSize) -> f64 {
    f64::from(size.width()) * f64::from(size.height())
}

/// Checks the work of drawing `root` with each of `transforms`, on a canvas of this size. Gives
/// a warning if a macro would be slow over it.
pub(super) fn check(
    root: &Group,
    has_layers: bool,
    transforms: &[Transform],
    size: IntSize,
) -> Result<Option<Diagnostic>, Diagnostic> {
    let canvas = Surface { size, limit: layers::limit_of(size).filter(|_| !has_layers) };
    let for_pixels =
        (area(size) * transforms.len() as f64 * WORK_PER_PIXEL).min(MOST_WORK_ON_PIXELS);
    let spent = |counts_crossings| {
        let mut budget = Budget { work: 0.0, for_pixels, held: 0.0, counts_crossings };
        transforms.iter().try_for_each(|&transform| budget.children(root, transform, canvas))?;
        Some(for_pixels - budget.for_pixels)
    };
    let on_pixels = spent(false).or_else(|| spent(true)).ok_or_else(too_much_work)?;
    Ok((on_pixels > MOST_WORK).then(slow_drawing))
}

fn slow_drawing() -> Diagnostic {
    let message = "the SVG's layers and filters are much work at this size, which slows every build of this crate";
    let hint = "draw it once, as with `pixel-dsl build art.svg --width 800 -o art.png`, or keep the art in a crate of its own";
    Diagnostic::warning(SLOW_PHOTO, Origin::Whole, message, hint)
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

/// How many times longer a filter's step takes than the work that it counts as.
fn slowness(step: &Kind, zoom: f32) -> f64 {
    // resvg blurs by under two pixels in a slower way.
    let blur = |x: f32, y: f32| if x.max(y) * zoom < 2.0 { 11.0 } else { 4.0 };
    match step {
        Kind::GaussianBlur(it) => blur(it.std_dev_x().get(), it.std_dev_y().get()),
        Kind::DropShadow(it) => blur(it.std_dev_x().get(), it.std_dev_y().get()) + 2.0,
        Kind::DiffuseLighting(_) | Kind::SpecularLighting(_) | Kind::ConvolveMatrix(_) => 4.0,
        Kind::Turbulence(_) => 3.0,
        Kind::ComponentTransfer(_) => 2.0,
        Kind::Flood(_) | Kind::Offset(_) | Kind::ColorMatrix(_) => 0.25,
        _ => 1.0,
    }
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

    /// What is there for pixels goes by their true time, which is `slowness` times their `work`.
    fn spend_on_pixels(&mut self, work: f64, slowness: f64) -> Option<()> {
        let allowed = work.min(self.for_pixels / slowness);
        self.for_pixels = (self.for_pixels - allowed * slowness).max(0.0);
        self.spend(work - allowed)
    }

    fn children(&mut self, group: &Group, transform: Transform, surface: Surface) -> Option<()> {
        group.children().iter().try_for_each(|node| self.node(node, transform, surface))
    }

    /// It follows `draw`, and resvg wherever that takes over.
    fn node(&mut self, node: &Node, mut transform: Transform, mut surface: Surface) -> Option<()> {
        let held_before = self.held;
        self.spend(NODE_WORK)?;
        if surface.limit.is_none() {
            let needs_resvg = match node {
                Node::Group(group) => {
                    let inner = transform.pre_concat(group.transform());
                    if layers::visible_bounds(group, inner, surface.size).is_none() {
                        return Some(());
                    }
                    layers::needs_resvg(group)
                }
                Node::Path(_) | Node::Image(_) | Node::Text(_) => true,
            };
            if needs_resvg {
                let canvas = layers::canvas_for(node, transform, surface.size)?;
                if canvas.size() != surface.size {
                    self.hold(canvas.size())?;
                }
                transform = transform.post_translate(-canvas.x() as f32, -canvas.y() as f32);
                surface =
                    Surface { size: canvas.size(), limit: Some(layers::limit_of(canvas.size())?) };
            }
        }
        match node {
            Node::Group(group) => {
                self.group(group, transform.pre_concat(group.transform()), surface)?
            }
            Node::Path(path) => self.path(path, transform, surface)?,
            Node::Image(_) | Node::Text(_) => {}
        }
        self.held = held_before;
        Some(())
    }

    /// `transform` includes the group's own.
    fn group(&mut self, group: &Group, transform: Transform, surface: Surface) -> Option<()> {
        if !group.should_isolate() {
            return self.children(group, transform, surface);
        }
        let placed = match surface.limit {
            None => layers::visible_bounds(group, transform, surface.size).map(|it| {
                (it.size(), Transform::from_translate(-it.x() as f32, -it.y() as f32), None)
            }),
            Some(limit) => ResvgLayer::of(group, transform, limit).and_then(|layer| {
                layer.place().map(|(size, to_layer)| (size, to_layer, Some(layer.limit)))
            }),
        };
        let Some((size, to_layer, limit)) = placed else { return Some(()) };
        let (transform, layer) = (transform.post_concat(to_layer), Surface { size, limit });
        self.hold(size)?;
        for filter in group.filters() {
            self.filter(filter, transform, size)?;
        }
        for clip in std::iter::successors(group.clip_path(), |it| it.clip_path()) {
            self.hold(size)?;
            self.clip(clip.root(), transform.pre_concat(clip.transform()), layer)?;
        }
        for mask in layers::masks(group) {
            self.hold(size)?;
            self.children(mask.root(), transform, layer)?;
        }
        self.children(group, transform, layer)
    }

    /// Within a clip, resvg makes every layer as large as what is clipped.
    fn clip(&mut self, shapes: &Group, transform: Transform, layer: Surface) -> Option<()> {
        let (mut nodes, mut layers) = (0.0, 0.0);
        any_node(shapes, &mut |it| {
            (nodes, layers) = (nodes + 1.0, layers + f64::from(is_layer(it)));
            false
        });
        self.spend(nodes * SEGMENT_WORK)?;
        self.spend_on_pixels(layers * 2.0 * LAYER_WORK * area(layer.size), 1.0)?;
        self.children(shapes, transform, layer)
    }

    fn hold(&mut self, layer: IntSize) -> Option<()> {
        self.held += area(layer);
        self.spend(NODE_WORK)?;
        self.spend_on_pixels(area(layer) * LAYER_WORK, 1.0)
    }

    fn path(&mut self, path: &Path, transform: Transform, surface: Surface) -> Option<()> {
        let bounds =
            path.stroke_bounding_box().and_then(|it| it.transform(transform)?.outset(2.0, 2.0));
        let whole = layers::rect_of(surface.size);
        let (width, height) = (bounds.unwrap_or(whole).intersect(&whole))
            .map_or((0.0, 0.0), |it| (f64::from(it.width()), f64::from(it.height())));
        let points = path.data().points();
        let length: f64 = points.windows(2).map(|ends| f64::from(ends[0].distance(ends[1]))).sum();
        let dashes = path.stroke().and_then(|stroke| stroke.dasharray()).map_or(0.0, |dashes| {
            // Closing a shape can double its length.
            2.0 * length * dashes.len() as f64 / f64::from(dashes.iter().sum::<f32>())
        });
        let segments = points.len() as f64 + dashes;
        let (zoom_x, zoom_y) = transform.get_scale();
        let zoom = zoom_x.max(zoom_y);
        let rows = (length * f64::from(zoom)).min(segments * height);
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
        for paint in paints(path) {
            self.spend(NODE_WORK + segments * SEGMENT_WORK + rows * 4.0)?;
            let for_each_pixel = match paint {
                Paint::Color(_) => 0.0,
                Paint::LinearGradient(it) => it.stops().len() as f64,
                Paint::RadialGradient(it) => it.stops().len() as f64,
                Paint::Pattern(pattern) => {
                    let (zoom, size) = layers::tile_of(pattern, transform);
                    self.hold(size?)?;
                    self.children(pattern.root(), zoom, Surface { size: size?, ..surface })?;
                    LAYER_WORK
                }
            };
            let slowness = if let Paint::Color(_) = paint { 5.0 } else { 2.0 };
            self.spend_on_pixels(width * height * (1.0 + for_each_pixel), slowness)?;
        }
        Some(())
    }

    fn crossings(&mut self, path: &Path, segments: f64, pen: Option<Pen>) -> Option<()> {
        self.spend(match self.counts_crossings {
            true => crossings::estimate(path.data(), pen),
            false => crossings::at_most(segments, pen),
        })
    }

    fn filter(&mut self, filter: &Filter, transform: Transform, layer: IntSize) -> Option<()> {
        let (zoom_x, zoom_y) = transform.get_scale();
        for step in filter.primitives() {
            self.hold(layer)?;
            let for_each_pixel = match step.kind() {
                Kind::Turbulence(noise) => 16.0 * f64::from(noise.num_octaves()),
                Kind::ConvolveMatrix(it) => it.matrix().data().len() as f64,
                Kind::Morphology(it) => {
                    let side = |radius: f32, most: f64| (2.0 * f64::from(radius) + 2.0).min(most);
                    side(it.radius_x().get() * zoom_x, layer.width().into())
                        * side(it.radius_y().get() * zoom_y, layer.height().into())
                }
                Kind::Image(it) => {
                    let limit = Some(layers::rect_of(layer));
                    let (x, y) = (step.rect().x() * zoom_x, step.rect().y() * zoom_y);
                    let inner = Transform::from_row(
                        zoom_x,
                        0.0,
                        0.0,
                        zoom_y,
                        transform.tx + x,
                        transform.ty + y,
                    );
                    self.children(it.root(), inner, Surface { size: layer, limit })?;
                    0.0
                }
                Kind::Merge(it) => LAYER_WORK * it.inputs().len() as f64,
                _ => LAYER_WORK,
            };
            self.spend_on_pixels(
                area(layer) * for_each_pixel,
                slowness(step.kind(), zoom_x.max(zoom_y)),
            )?;
        }
        Some(())
    }
}
