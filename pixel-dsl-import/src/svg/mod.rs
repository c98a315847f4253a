//! SVG files. resvg draws them, without its fonts and with no way to open another file.

mod arcs;
mod crossings;
mod draw;
mod element;
mod expansion;
mod layers;
mod limits;
mod rewrite;
mod style;
mod tree;
mod unsupported;
mod work;

use crate::resize::{Placement, Span};
use crate::{BAD_IMAGE, Drawing, Drawn, bad_image};
use pixel_dsl_core::__private::{Area, ImageKind, text_of};
use pixel_dsl_core::limits::{MAX_SOURCE_BYTES, check_source_length};
use pixel_dsl_core::{Diagnostic, Image, Origin};
use resvg::tiny_skia::{IntSize, Pixmap, Transform};
use resvg::usvg::{self, ImageHrefResolver, roxmltree};
use rewrite::Shapes;
use std::borrow::Cow;
use std::io::Read;

/// resvg flattens curves coarsely, which shows in an icon. Up to this size, edges are sampled twice
/// as finely each way.
const MOST_FINE_PIXELS: f64 = 64.0 * 64.0;

/// A file's shapes.
pub struct Svg {
    tree: usvg::Tree,
    has_layers: bool,
    warnings: Vec<Diagnostic>,
}

impl Svg {
    /// Reads a file, which may be compressed with gzip.
    ///
    /// # Errors
    /// It is not SVG, or is beyond the limits on nesting and references.
    pub fn read(bytes: &[u8]) -> Result<Self, Diagnostic> {
        let bytes = gunzip(bytes)?;
        let text = text_of(&bytes)?;
        limits::check(&text)?;
        let original = parse(&text)?;
        if !original.root_element().has_tag_name("svg") {
            return Err(bad_image("its outermost element is not `<svg>`"));
        }
        let styles = style::Styles::compute(&original)?;
        let rewritten = rewrite::rewrite(&original, &styles, Shapes::AsTheyAre)?;
        let document = parse(&rewritten)?;
        expansion::check(&document)?;
        let mut tree = tree_of(&document)?;
        work::check_outlines(tree.root())?;
        let has_layers = tree::any_node(tree.root(), &mut tree::is_layer);
        if has_layers && tree::any_node(tree.root(), &mut tree::is_straight_stroke) {
            tree = tree_of(&parse(&rewrite::rewrite(&original, &styles, Shapes::InGroups)?)?)?;
        }
        let warnings = unsupported::warnings(&original, &styles, &tree);
        Ok(Self { tree, has_layers, warnings })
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

fn tree_of(document: &roxmltree::Document<'_>) -> Result<usvg::Tree, Diagnostic> {
    let image_href_resolver = ImageHrefResolver {
        resolve_data: Box::new(|_, _, _| None),
        resolve_string: Box::new(|_, _| None),
    };
    let options = usvg::Options { image_href_resolver, ..Default::default() };
    usvg::Tree::from_xmltree(document, &options).map_err(|error| bad_image(&error.to_string()))
}

fn gunzip(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Diagnostic> {
    if !ImageKind::is_gzip(bytes) {
        return Ok(bytes.into());
    }
    let mut plain = Vec::new();
    let read =
        flate2::read::GzDecoder::new(bytes).take(MAX_SOURCE_BYTES + 1).read_to_end(&mut plain);
    read.map_err(|_| bad_image("its gzip compression is corrupt or cut short"))?;
    check_source_length(plain.len() as u64)?;
    if ImageKind::of(&plain) != Some(ImageKind::Svg) || ImageKind::is_gzip(&plain) {
        let message = "cannot read the image: it is compressed with gzip, and is no SVG";
        return Err(Diagnostic::error(
            BAD_IMAGE,
            Origin::Whole,
            message,
            "unpack it, as with `gzip -d FILE`",
        ));
    }
    Ok(plain.into())
}

fn parse(text: &str) -> Result<roxmltree::Document<'_>, Diagnostic> {
    // Illustrator writes a DTD. What that refers to is never fetched.
    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        nodes_limit: limits::MOST_NODES,
        ..Default::default()
    };
    roxmltree::Document::parse_with_options(text, options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => limits::too_large("too many elements"),
        error => {
            let message = format!("cannot read the SVG: {error}");
            Diagnostic::error(
                BAD_IMAGE,
                Origin::Whole,
                &message,
                "mend its XML there, or save it again",
            )
        }
    })
}

impl Drawing for Svg {
    fn size(&self) -> (u32, u32) {
        let size = self.tree.size().to_int_size();
        (size.width(), size.height())
    }

    fn exact_size(&self) -> (f64, f64) {
        (self.tree.size().width().into(), self.tree.size().height().into())
    }

    fn is_plain_shape(&self) -> bool {
        let size = self.tree.size();
        tree::is_plain_shape(self.tree.root(), size.width() * size.height(), &mut None)
    }

    fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    fn draw(&self, areas: &[Area], placement: &Placement) -> Result<Drawn, Diagnostic> {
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
