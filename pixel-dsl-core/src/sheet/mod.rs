//! The checked contents of a source, ready to draw.

pub(crate) mod frames;
mod pictures;

use crate::raster::Drawing;
use crate::raster::image::Pixel;
use crate::{Diagnostic, Diagnostics, Image, Rgba, Span, check, limits, parse};
use alloc::{string::String, vec::Vec};

/// Which sprites of a source to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Select<'a> {
    /// The first one.
    First,
    /// The first one of this name.
    Named(&'a str),
    /// The frames of this [group](crate::FrameGroup), in source order.
    Group(&'a str),
    /// All of them, in source order.
    All,
}

/// What to do about render errors in the sprites that were not selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Others {
    /// Report them.
    Checked,
    /// Skip them. Syntax and palette errors are still reported.
    Ignored,
}

/// What to make from a source. By default: the first sprite, as it is written.
///
/// ```
/// use pixel_dsl_core::{Request, Select, Sheet};
///
/// let mut request = Request::default();
/// request.select = Select::Named("b");
/// request.scale = 3;
/// let sheet = Sheet::compile("sprite a 1x1 { . } sprite b 2x1 { . . }", &request)?;
/// assert_eq!(sheet.sprites()[0].width(), 6);
/// # Ok::<(), pixel_dsl_core::Diagnostics>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Request<'a> {
    /// Which sprites.
    pub select: Select<'a>,
    /// Whether the other sprites must be valid too.
    pub others: Others,
    /// Draws the selected sprites with this palette instead of their own.
    pub palette: Option<&'a str>,
    /// Enlarges each pixel to a square of this side.
    pub scale: u32,
    /// The sources need not declare a sprite, as their palettes are wanted for other pictures.
    #[doc(hidden)]
    pub may_be_empty: bool,
    /// Looks for likely mistakes in the selected sprites too.
    #[doc(hidden)]
    pub warns: bool,
}

impl Default for Request<'_> {
    fn default() -> Self {
        Self {
            select: Select::First,
            others: Others::Checked,
            palette: None,
            scale: 1,
            may_be_empty: false,
            warns: false,
        }
    }
}

/// One of several files that make a sheet.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    /// What messages call it.
    pub name: &'a str,
    /// Its source.
    pub text: &'a str,
}

/// An error, after the place of its file among those of the sheet.
pub type InFile = (usize, Diagnostic);

/// The palettes and the selected sprites of a source.
#[derive(Debug, Default)]
pub struct Sheet {
    pub(crate) palettes: Vec<Palette>,
    pub(crate) selected: Vec<Sprite>,
    /// The valid sprites that were not selected. They share colour tables with the selected.
    pub(crate) others: Vec<Sprite>,
    /// For each file, what [`Request::warns`] found.
    #[doc(hidden)]
    pub warnings: Vec<Diagnostics>,
}

impl Sheet {
    /// Parses and checks a source. Nothing is drawn yet, so sizes can be vetted first.
    ///
    /// # Errors
    /// Every independent error of the source and the request.
    #[inline]
    pub fn compile(source: &str, request: &Request<'_>) -> Result<Self, Diagnostics> {
        let (sheet, errors) = Self::analyze(source, request);
        errors.into_result(sheet)
    }

    /// Like [`compile`](Self::compile), but an invalid source still gives the names it declares.
    /// If there is any error, each sprite is one transparent pixel.
    #[inline]
    pub fn analyze(source: &str, request: &Request<'_>) -> (Self, Diagnostics) {
        let mut errors = [Diagnostics::default()];
        let sheet = Self::analyze_files(&[Text { name: "", text: source }], request, &mut errors);
        let [errors] = errors;
        (sheet, errors)
    }

    /// Like [`analyze`](Self::analyze), for one or more files that share their palettes. `errors`
    /// has a list for each.
    #[doc(hidden)]
    pub fn analyze_files(
        files: &[Text<'_>],
        request: &Request<'_>,
        errors: &mut [Diagnostics],
    ) -> Self {
        let mut programs = Vec::new();
        for (file, errors) in files.iter().zip(&mut *errors) {
            if let Err(error) = limits::check_source_length(file.text.len() as u64) {
                errors.push(error);
                return Self::default();
            }
            programs.push(parse::parse(file.text, errors));
        }
        let mut sheet = check::check(files, programs, request, errors);
        if !errors.iter().all(Diagnostics::is_empty) {
            sheet.others.clear();
            for sprite in &mut sheet.selected {
                (sprite.drawing, sprite.scale) = (Drawing::BLANK, 1);
            }
        }
        sheet
    }

    /// The selected sprites. After [`compile`](Self::compile) there is at least one.
    pub fn sprites(&self) -> &[Sprite] {
        &self.selected
    }

    /// The palettes, in source order.
    pub fn palettes(&self) -> &[Palette] {
        &self.palettes
    }
}

/// A named list of colours.
#[derive(Debug)]
#[non_exhaustive]
pub struct Palette {
    /// Its name.
    pub name: String,
    /// Where the name appears.
    pub span: Span,
    /// Its colours, in source order.
    pub entries: Vec<Entry>,
    /// The place of its file among several.
    #[doc(hidden)]
    pub file: usize,
}

/// One colour of a palette.
#[derive(Debug)]
#[non_exhaustive]
pub struct Entry {
    /// The long name.
    pub name: String,
    /// Where the long name appears.
    pub span: Span,
    /// The colour.
    pub color: Rgba,
}

/// What a value in a sprite's body stands for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ink {
    pub(crate) color: Pixel,
    /// Its place in the palette, if it is a short name.
    pub(crate) entry: Option<u32>,
}

/// A checked sprite.
#[derive(Debug)]
pub struct Sprite {
    pub(crate) name: String,
    /// The place of its file among several.
    #[doc(hidden)]
    pub file: usize,
    /// Its place among all the sprites that are declared.
    pub(crate) order: usize,
    pub(crate) span: Span,
    pub(crate) size_span: Span,
    /// The palette that it is drawn with, and the one that it would have without a swap.
    pub(crate) palette: Option<usize>,
    pub(crate) own_palette: Option<usize>,
    pub(crate) inks: Vec<Ink>,
    pub(crate) drawing: Drawing,
    pub(crate) scale: u32,
}

impl Sprite {
    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Where the name appears.
    pub fn span(&self) -> Span {
        self.span
    }

    /// The width after scaling.
    pub fn width(&self) -> u32 {
        self.drawing.width * self.scale
    }

    /// The height after scaling.
    pub fn height(&self) -> u32 {
        self.drawing.height * self.scale
    }

    /// Draws it, in four bytes of memory a pixel.
    pub fn render(&self) -> Image {
        self.paint().enlarged(self.scale)
    }

    /// Where its size appears.
    #[doc(hidden)]
    pub fn size_span(&self) -> Span {
        self.size_span
    }

    /// Its colours before scaling.
    fn paint(&self) -> Image {
        let mut paints = Vec::with_capacity(self.inks.len());
        for ink in &self.inks {
            paints.push(ink.color);
        }
        self.drawing.paint(&paints)
    }
}
