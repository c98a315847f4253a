//! Draws a tree that has layers. `layers` says which are ours and why; resvg paints every shape.

use super::layers::{canvas_for, masks, needs_resvg, visible_bounds};
use resvg::tiny_skia::{
    BlendMode, FillRule, IntSize, Mask, MaskType, PathBuilder, Pixmap, PixmapPaint, Transform,
};
use resvg::usvg::{self, Group, Node};

/// resvg starts a filter's layer at the pixel that holds its corner, and rounding errors must not
/// move a corner that is on the grid into the pixel before.
const NUDGE: f32 = 1.0 / 512.0;

/// `work::check` has seen that every canvas and layer can be had.
pub(super) fn children(group: &Group, transform: Transform, surface: &mut Pixmap) {
    for node in group.children() {
        let Node::Group(group) = node else {
            with_resvg(node, transform, surface);
            continue;
        };
        let inner = transform.pre_concat(group.transform());
        let Some(bounds) = visible_bounds(group, inner, size_of(surface)) else { continue };
        if needs_resvg(group) {
            let nudge = if group.filters().is_empty() { 0.0 } else { NUDGE };
            with_resvg(node, transform.post_translate(nudge, nudge), surface);
        } else if group.should_isolate() {
            let (x, y) = (bounds.x(), bounds.y());
            let layer = layer(group, inner.post_translate(-x as f32, -y as f32), bounds.size());
            let paint = PixmapPaint { opacity: group.opacity().get(), ..PixmapPaint::default() };
            surface.draw_pixmap(x, y, layer.as_ref(), &paint, Transform::identity(), None);
        } else {
            children(group, inner, surface);
        }
    }
}

/// A group's contents, clipped and masked.
fn layer(group: &Group, transform: Transform, size: IntSize) -> Pixmap {
    let drawn = |contents, transform| {
        let mut pixmap = blank(size);
        children(contents, transform, &mut pixmap);
        pixmap
    };
    let mut layer = drawn(group, transform);
    for clip in std::iter::successors(group.clip_path(), |it| it.clip_path()) {
        let shapes = drawn(clip.root(), transform.pre_concat(clip.transform()));
        layer.apply_mask(&Mask::from_pixmap(shapes.as_ref(), MaskType::Alpha));
    }
    for mask in masks(group) {
        let kind = match mask.kind() {
            usvg::MaskType::Luminance => MaskType::Luminance,
            usvg::MaskType::Alpha => MaskType::Alpha,
        };
        let mut coverage = Mask::from_pixmap(drawn(mask.root(), transform).as_ref(), kind);
        let region = PathBuilder::from_rect(mask.rect().to_rect());
        coverage.intersect_path(&region, FillRule::Winding, true, transform);
        layer.apply_mask(&coverage);
    }
    layer
}

fn with_resvg(node: &Node, transform: Transform, surface: &mut Pixmap) {
    let size = size_of(surface);
    let (Some(bounds), Some(canvas)) =
        (node.abs_layer_bounding_box(), canvas_for(node, transform, size))
    else {
        return;
    };
    // resvg moves a lone node to the corner, which this takes back.
    let transform = transform.pre_translate(bounds.x(), bounds.y());
    if canvas.size() == size {
        resvg::render_node(node, transform, &mut surface.as_mut());
        return;
    }
    let copy = PixmapPaint { blend_mode: BlendMode::Source, ..PixmapPaint::default() };
    let (x, y, mut larger) = (canvas.x(), canvas.y(), blank(canvas.size()));
    larger.draw_pixmap(-x, -y, surface.as_ref(), &copy, Transform::identity(), None);
    resvg::render_node(node, transform.post_translate(-x as f32, -y as f32), &mut larger.as_mut());
    surface.draw_pixmap(x, y, larger.as_ref(), &copy, Transform::identity(), None);
}

fn size_of(pixmap: &Pixmap) -> IntSize {
    IntSize::from_wh(pixmap.width(), pixmap.height()).expect("a pixmap has pixels")
}

pub(super) fn blank(size: IntSize) -> Pixmap {
    Pixmap::new(size.width(), size.height()).expect("its size has been checked")
}
