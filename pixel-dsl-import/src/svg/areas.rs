//! From areas of an SVG and their placement to the pixels of each.

use super::{Svg, draw, work};
use crate::resize::{Placement, Span};
use crate::{Drawing, Drawn, bad_image};
use pixel_dsl_core::__private::Area;
use pixel_dsl_core::{Diagnostic, Image};
use resvg::tiny_skia::{IntSize, Pixmap, Transform};

/// resvg flattens curves coarsely, which shows in an icon. Up to this size, edges are sampled twice
/// as finely each way.
const MOST_FINE_PIXELS: f64 = 64.0 * 64.0;

impl Svg {
    pub(super) fn draw_areas(
        &self,
        areas: &[Area],
        placement: &Placement,
    ) -> Result<Drawn, Diagnostic> {
        let Drawn { images, warnings } =
            self.tiles(areas, placement).unwrap_or_else(|| self.images(areas, placement))?;
        let [left, top] = [placement.across, placement.down].map(|it| it.covered().start as u32);
        let placed = |part: Image| {
            let mut image = Image::transparent(placement.across.result, placement.down.result);
            image.grid.paste(&part.grid, left, top);
            image
        };
        Ok(Drawn { images: images.into_iter().map(placed).collect(), warnings })
    }

    /// The samples along each side of a pixel. It goes by the whole picture, so that a part of that
    /// is drawn alike.
    fn fineness(&self, Placement { across, down }: &Placement) -> u32 {
        let side = |span: &Span, whole: u32| f64::from(whole) * span.zoom();
        let (width, height) = self.size();
        if side(across, width) * side(down, height) < MOST_FINE_PIXELS + 0.5 { 2 } else { 1 }
    }

    /// Draws the covered part of each area's result.
    fn images(&self, areas: &[Area], placement: &Placement) -> Result<Drawn, Diagnostic> {
        let fineness = self.fineness(placement);
        let [width, height] =
            [placement.across, placement.down].map(|it| it.covered().len() as u32);
        let size = IntSize::from_wh(width * fineness, height * fineness)
            .ok_or_else(|| bad_image("it has no pixels"))?;
        let transform =
            |&area| self.transform(area, placement).post_scale(fineness as f32, fineness as f32);
        let transforms: Vec<_> = areas.iter().map(transform).collect();
        let warning = work::check(self.tree.root(), self.has_layers, &transforms, size)?;
        let draw = |transform| {
            let mut pixmap = draw::blank(size);
            match self.has_layers {
                true => draw::children(self.tree.root(), transform, &mut pixmap),
                false => resvg::render(&self.tree, transform, &mut pixmap.as_mut()),
            }
            if fineness == 2 {
                pixmap = halved(&pixmap);
            }
            Image::from_rgba(width, height, pixmap.take_demultiplied()).expect("it has pixels")
        };
        Ok(Drawn {
            images: transforms.into_iter().map(draw).collect(),
            warnings: Vec::from_iter(warning),
        })
    }

    /// The same from one drawing of them all, if they lie close together and on one grid of pixels.
    /// Each shape and filter is then worked out once.
    fn tiles(&self, areas: &[Area], placement: &Placement) -> Option<Result<Drawn, Diagnostic>> {
        let [first, .., last] = areas else { return None };
        // Where a tile starts among the pixels of all, which must be at a whole one.
        let start = |span: Span, distance: u32| {
            let (scaled, original) = (u64::from(distance) * span.resized, u64::from(span.original));
            u32::try_from(scaled / original).ok().filter(|_| scaled % original == 0)
        };
        let corner = |it: &Area| {
            let x = start(placement.across, it.left.checked_sub(first.left)?)?;
            Some((x, start(placement.down, it.top.checked_sub(first.top)?)?))
        };
        let corners = areas.iter().map(corner).collect::<Option<Vec<_>>>()?;
        let joined = |span: Span, distance: u32| {
            let resized = u64::from(start(span, distance)?) + span.resized;
            Some(Span {
                original: distance + span.original,
                resized,
                result: resized.try_into().ok()?,
            })
        };
        let all = Placement {
            across: joined(placement.across, last.left - first.left)?,
            down: joined(placement.down, last.top - first.top)?,
        };
        let [width, height] =
            [placement.across, placement.down].map(|it| it.covered().len() as u32);
        let apart = areas.len() as u64 * u64::from(width) * u64::from(height);
        if all.across.resized * all.down.resized > 2 * apart {
            return None;
        }
        let [left, top] = [placement.across, placement.down].map(|it| (-it.offset()).max(0) as u32);
        let cut = |Drawn { images, warnings }| {
            let part =
                |(x, y)| Image { grid: images[0].grid.part(x + left, y + top, width, height) };
            Drawn { images: corners.into_iter().map(part).collect(), warnings }
        };
        Some(self.images(&[*first], &all).map(cut))
    }

    /// From the tree's units to the covered part of the result, when `area` is drawn.
    fn transform(&self, area: Area, placement: &Placement) -> Transform {
        let axis = |span: Span, start: u32, rounded: u32, exact: f32| {
            let zoom = span.zoom();
            let shift = span.offset().min(0) as f64 - f64::from(start) * zoom;
            ((zoom * f64::from(rounded) / f64::from(exact)) as f32, shift as f32)
        };
        let ((width, height), exact) = (self.size(), self.tree.size());
        let (zoom_x, shift_x) = axis(placement.across, area.left, width, exact.width());
        let (zoom_y, shift_y) = axis(placement.down, area.top, height, exact.height());
        Transform::from_row(zoom_x, 0.0, 0.0, zoom_y, shift_x, shift_y)
    }
}

/// The mean of each four samples, as antialiasing takes it.
fn halved(fine: &Pixmap) -> Pixmap {
    let mut pixmap = Pixmap::new(fine.width() / 2, fine.height() / 2).expect("both sides are even");
    let (from, stride) = (fine.data(), fine.width() as usize * 4);
    let (to, mut at) = (pixmap.data_mut(), 0);
    while at < to.len() {
        let (y, x) = (at / (stride / 2), at % (stride / 2));
        let first = 2 * y * stride + x / 4 * 8 + x % 4;
        let sum = from[first] as u32
            + from[first + 4] as u32
            + from[first + stride] as u32
            + from[first + stride + 4] as u32;
        to[at] = ((sum + 2) / 4) as u8;
        at += 1;
    }
    pixmap
}
