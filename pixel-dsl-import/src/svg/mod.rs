//! SVG files. resvg draws them, without its fonts and with no way to open another file.

mod arcs;
mod areas;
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

use crate::resize::Placement;
use crate::{BAD_IMAGE, Drawing, Drawn, bad_image};
use pixel_dsl_core::__private::{Area, ImageKind, text_of};
use pixel_dsl_core::limits::{MAX_SOURCE_BYTES, check_source_length};
use pixel_dsl_core::{Diagnostic, Origin};
use resvg::usvg::{self, ImageHrefResolver, roxmltree};
use rewrite::Shapes;
use std::borrow::Cow;
use std::io::Read;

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
        self.draw_areas(areas, placement)
    }
}
