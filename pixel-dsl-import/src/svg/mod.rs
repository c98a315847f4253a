//! SVG files. resvg draws them, without its fonts and with no way to open another file.

mod arcs;
mod crossings;
mod element;
mod expansion;
mod limits;
mod rewrite;
mod style;
mod unsupported;
mod work;

use crate::resize::{Placement, Span};
use crate::{BAD_IMAGE, Drawing, Drawn, bad_image};
use pixel_dsl_core::__private::{Area, ImageKind, text_of};
use pixel_dsl_core::limits::{MAX_SOURCE_BYTES, check_source_length};
use pixel_dsl_core::{Diagnostic, Image, Origin};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, ImageHrefResolver, roxmltree};
use std::borrow::Cow;
use std::io::Read;

/// resvg flattens curves coarsely, which shows in an icon. Up to this size, edges are sampled twice
/// as finely each way.
const MOST_FINE_PIXELS: u64 = 64 * 64;

/// A file's shapes.
pub struct Svg {
    tree: usvg::Tree,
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
        let rewritten = rewrite::rewrite(&original, &styles)?;
        let document = parse(&rewritten)?;
        expansion::check(&document)?;
        let image_href_resolver = ImageHrefResolver {
            resolve_data: Box::new(|_, _, _| None),
            resolve_string: Box::new(|_, _| None),
        };
        let options = usvg::Options { image_href_resolver, ..Default::default() };
        let tree = usvg::Tree::from_xmltree(&document, &options)
            .map_err(|error| bad_image(&error.to_string()))?;
        work::check_outlines(tree.root())?;
        Ok(Self { tree, warnings: unsupported::warnings(&original, &styles) })
    }

    /// From the tree's units to the covered part of the result, when `area` is drawn.
    fn transform(&self, area: Area, placement: &Placement) -> Transform {
        let axis = |span: Span, start: u32, rounded: u32, exact: f32| {
            let zoom = span.resized as f64 / f64::from(span.original);
            let shift = span.offset().min(0) as f64 - f64::from(start) * zoom;
            ((zoom * f64::from(rounded) / f64::from(exact)) as f32, shift as f32)
        };
        let ((width, height), exact) = (self.size(), self.tree.size());
        let (zoom_x, shift_x) = axis(placement.across, area.left, width, exact.width());
        let (zoom_y, shift_y) = axis(placement.down, area.top, height, exact.height());
        Transform::from_row(zoom_x, 0.0, 0.0, zoom_y, shift_x, shift_y)
    }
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

/// Whether all that a group draws has one colour, which is left in `found`, and no rectangle fills
/// the `canvas`, which is an area.
fn is_plain_shape(group: &usvg::Group, canvas: f32, found: &mut Option<usvg::Color>) -> bool {
    let is_plain = group.filters().is_empty() && group.blend_mode() == usvg::BlendMode::Normal;
    is_plain && group.children().iter().all(|node| match node {
        usvg::Node::Group(inner) => is_plain_shape(inner, canvas, found),
        usvg::Node::Path(path) => {
            let may_fill = path.fill().is_some() && path.data().points().len() <= 5
                && path.abs_bounding_box().is_some_and(|it| it.width() * it.height() > 0.9 * canvas);
            let mut paints = path.fill().map(|it| it.paint()).into_iter().chain(path.stroke().map(|it| it.paint()));
            !may_fill && paints.all(|it| matches!(it, usvg::Paint::Color(color) if found.get_or_insert(*color) == color))
        }
        _ => true,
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
        is_plain_shape(self.tree.root(), size.width() * size.height(), &mut None)
    }

    fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    fn draw(&self, areas: &[Area], placement: &Placement) -> Result<Drawn, Diagnostic> {
        let (columns, rows) = (placement.across.covered(), placement.down.covered());
        let (width, height) = (columns.len() as u32, rows.len() as u32);
        let fineness = if u64::from(width) * u64::from(height) <= MOST_FINE_PIXELS { 2 } else { 1 };
        let transform =
            |area| self.transform(area, placement).post_scale(fineness as f32, fineness as f32);
        let transforms: Vec<_> = areas.iter().map(|&area| transform(area)).collect();
        work::check(self.tree.root(), &transforms, width * fineness, height * fineness)?;
        let draw = |&area: &Area| {
            let mut pixmap = Pixmap::new(width * fineness, height * fineness)
                .ok_or_else(|| bad_image("it has no pixels"))?;
            resvg::render(&self.tree, transform(area), &mut pixmap.as_mut());
            if fineness == 2 {
                pixmap = halved(&pixmap);
            }
            let drawn = Image::from_rgba(width, height, pixmap.take_demultiplied())
                .expect("a pixmap has pixels");
            let mut image = Image::transparent(placement.across.result, placement.down.result);
            image.grid.paste(&drawn.grid, columns.start as u32, rows.start as u32);
            Ok(image)
        };
        Ok(Drawn {
            images: areas.iter().map(draw).collect::<Result<_, _>>()?,
            warnings: Vec::new(),
        })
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
