//! Where layers lie.
//!
//! resvg cuts each layer to five times its canvas, and does not move that limit along with a layer
//! that holds others. So on a small canvas it loses nested layers and the far side of a blur. Layers
//! for clips, masks and opacity are therefore ours, and are only as large as what shows of them.
//! Filters and blend modes need resvg, which gets a canvas on which its limit cuts nothing that counts.

use super::tree::{is_straight_stroke, paints};
use pixel_dsl_core::limits::MAX_PIXELS;
use resvg::tiny_skia::{IntRect, IntSize, Rect, Transform};
use resvg::usvg::filter::Kind;
use resvg::usvg::{BlendMode, Group, Mask, Node, Paint, Pattern};

/// The room around a layer's shapes, for their antialiasing.
const MARGIN: f32 = 2.0;
/// How far a blur reaches, in standard deviations.
const BLUR_REACH: f32 = 4.0;
/// Farther than any canvas.
const EVERYWHERE: f32 = 1e7;

/// Whether a group is handed to resvg whole.
pub(super) fn needs_resvg(group: &Group) -> bool {
    !group.filters().is_empty()
        || group.blend_mode() != BlendMode::Normal
        || group.children().iter().any(is_straight_stroke)
}

/// The pixels of a surface that a group may touch. `transform` includes the group's own.
pub(super) fn visible_bounds(
    group: &Group,
    transform: Transform,
    surface: IntSize,
) -> Option<IntRect> {
    let bounds = group.layer_bounding_box()?.to_rect().transform(transform)?;
    bounds.outset(MARGIN, MARGIN)?.intersect(&rect_of(surface))?.round_out()
}

/// The canvas on which resvg draws all of `node` that shows on a surface, in the surface's pixels.
/// `None` if it would be too large.
pub(super) fn canvas_for(node: &Node, transform: Transform, surface: IntSize) -> Option<IntRect> {
    let mut margin = 0;
    loop {
        let canvas = surface.to_int_rect(0, 0).make_outset(margin, margin)?;
        let shift = Transform::from_translate(margin as f32, margin as f32);
        let needed = rect_of(surface).transform(shift)?;
        if is_kept(node, transform.post_concat(shift), limit_of(canvas.size())?, needed) {
            return Some(canvas);
        } else if u64::from(canvas.width()) * u64::from(canvas.height()) > MAX_PIXELS {
            return None;
        }
        margin += margin / 2 + 8;
    }
}

pub(super) fn rect_of(size: IntSize) -> Rect {
    size.to_int_rect(0, 0).to_rect()
}

/// What resvg cuts layers to, on a canvas of this size.
pub(super) fn limit_of(canvas: IntSize) -> Option<Rect> {
    let (width, height) = (canvas.width() as f32, canvas.height() as f32);
    Rect::from_ltrb(-2.0 * width, -2.0 * height, 3.0 * width, 3.0 * height)
}

/// A layer that resvg makes.
pub(super) struct ResvgLayer {
    /// From the surface under it to its own axes. A filter runs before any rotation or skew.
    upright: Transform,
    /// Along those axes, as are the other rectangles.
    uncut: Rect,
    pub(super) limit: Rect,
}

impl ResvgLayer {
    /// `transform` includes the group's own. `None` if nothing is drawn.
    pub(super) fn of(group: &Group, transform: Transform, limit: Rect) -> Option<Self> {
        let mut upright = Transform::identity();
        if !group.filters().is_empty() {
            let (zoom_x, zoom_y) =
                (transform.sx.hypot(transform.ky), transform.kx.hypot(transform.sy));
            let linear = Transform { tx: 0.0, ty: 0.0, ..transform };
            upright = linear.pre_scale(1.0 / zoom_x, 1.0 / zoom_y).invert()?;
        }
        let bounds =
            group.layer_bounding_box()?.to_rect().transform(transform.post_concat(upright))?;
        Some(Self {
            upright,
            uncut: bounds.outset(MARGIN, MARGIN)?,
            limit: limit.transform(upright)?,
        })
    }

    /// Its size, and the transform from the surface under it to its pixels.
    pub(super) fn place(&self) -> Option<(IntSize, Transform)> {
        let bounds = self.uncut.intersect(&self.limit)?.round_out()?;
        Some((bounds.size(), self.upright.post_translate(-bounds.x() as f32, -bounds.y() as f32)))
    }
}

/// The transform of a pattern's contents, and the size of its tile.
pub(super) fn tile_of(pattern: &Pattern, transform: Transform) -> (Transform, Option<IntSize>) {
    let (zoom_x, zoom_y) = transform.pre_concat(pattern.transform()).get_scale();
    let side = |length: f32| (length + 1.0).min(EVERYWHERE) as u32;
    let (width, height) = (pattern.rect().width() * zoom_x, pattern.rect().height() * zoom_y);
    (Transform::from_scale(zoom_x, zoom_y), IntSize::from_wh(side(width), side(height)))
}

/// A group's mask, and the masks of that.
pub(super) fn masks(group: &Group) -> impl Iterator<Item = &Mask> {
    std::iter::successors(group.mask(), |it| it.mask())
}

/// Whether resvg's `limit` leaves all of a node that changes the `needed` pixels.
fn is_kept(node: &Node, transform: Transform, limit: Rect, needed: Rect) -> bool {
    let are_kept = |group: &Group, transform, limit, needed| {
        group.children().iter().all(|it| is_kept(it, transform, limit, needed))
    };
    let group = match node {
        Node::Group(group) => group,
        Node::Path(path) => {
            return paints(path).all(|paint| {
                let Paint::Pattern(pattern) = paint else { return true };
                let (zoom, tile) = tile_of(pattern, transform);
                tile.is_none_or(|tile| are_kept(pattern.root(), zoom, limit, rect_of(tile)))
            });
        }
        Node::Image(_) | Node::Text(_) => return true,
    };
    let transform = transform.pre_concat(group.transform());
    if !group.should_isolate() {
        return are_kept(group, transform, limit, needed);
    }
    let Some(layer) = ResvgLayer::of(group, transform, limit) else { return true };
    let (zoom_x, zoom_y) = transform.post_concat(layer.upright).get_scale();
    let reach = reach(group, zoom_x.max(zoom_y));
    let needed = needed.transform(layer.upright).and_then(|it| it.outset(reach, reach));
    let Some(needed) = needed.and_then(|it| it.intersect(&layer.uncut)) else { return true };
    let (true, Some((_, to_layer))) =
        (needed.intersect(&layer.limit) == Some(needed), layer.place())
    else {
        return false;
    };
    let transform = transform.post_concat(to_layer);
    needed.transform(Transform::from_translate(to_layer.tx, to_layer.ty)).is_none_or(|needed| {
        let mut contents = masks(group).map(Mask::root).chain([&**group]);
        contents.all(|it| are_kept(it, transform, layer.limit, needed))
    })
}

/// From how many pixels away a group's filters may take what they give a pixel.
fn reach(group: &Group, zoom: f32) -> f32 {
    let of_step = |step: &Kind| match step {
        Kind::GaussianBlur(it) => {
            BLUR_REACH * it.std_dev_x().get().max(it.std_dev_y().get()) * zoom
        }
        Kind::DropShadow(it) => {
            let blur = BLUR_REACH * it.std_dev_x().get().max(it.std_dev_y().get());
            (blur + it.dx().abs().max(it.dy().abs())) * zoom
        }
        Kind::Offset(it) => it.dx().abs().max(it.dy().abs()) * zoom,
        Kind::Morphology(it) => it.radius_x().get().max(it.radius_y().get()) * zoom,
        Kind::DisplacementMap(it) => it.scale().abs() / 2.0 * zoom,
        Kind::ConvolveMatrix(it) => it.matrix().columns().max(it.matrix().rows()) as f32,
        Kind::Tile(_) => EVERYWHERE,
        Kind::Turbulence(it) if it.stitch_tiles() => EVERYWHERE,
        Kind::Blend(_)
        | Kind::ColorMatrix(_)
        | Kind::ComponentTransfer(_)
        | Kind::Composite(_)
        | Kind::DiffuseLighting(_)
        | Kind::Flood(_)
        | Kind::Image(_)
        | Kind::Merge(_)
        | Kind::SpecularLighting(_)
        | Kind::Turbulence(_) => 0.0,
    };
    let steps = group.filters().iter().flat_map(|it| it.primitives());
    // One more for each, as lighting looks at a pixel's neighbours and the others round.
    steps.map(|it| of_step(it.kind()) + 1.0).sum::<f32>().min(EVERYWHERE)
}
