//! The checked contents of a source, ready to draw.

pub(crate) mod frames;
mod pictures;

use crate::picture::image::Pixel;
use crate::raster::Drawing;
use crate::{Diagnostic, Diagnostics, Image, Origin, Rgba, Span, limits};
use alloc::{string::String, vec::Vec};

/// An error, after the place of its file among those of the sheet.
pub type FileError = (usize, Diagnostic);

/// The palettes and the selected sprites of a source.
#[derive(Debug, Default)]
pub struct Sheet {
    pub(crate) palettes: Vec<Palette>,
    pub(crate) selected: Vec<Sprite>,
    /// The valid sprites that were not selected. They share colour tables with the selected.
    pub(crate) others: Vec<Sprite>,
    /// For each file, what [`Request::warns`](crate::Request::warns) found.
    #[doc(hidden)]
    pub warnings: Vec<Diagnostics>,
}

impl Sheet {
    /// The selected sprites. After [`compile`](Self::compile) there is at least one.
    pub fn sprites(&self) -> &[Sprite] {
        &self.selected
    }

    /// For each palette, whether any sprite has it.
    #[doc(hidden)]
    pub fn palettes_in_use(&self) -> Vec<bool> {
        let mut is_used = alloc::vec![false; self.palettes.len()];
        let sprites = self.selected.iter().chain(&self.others);
        sprites
            .flat_map(|it| [it.palette, it.own_palette])
            .flatten()
            .for_each(|at| is_used[at] = true);
        is_used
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
        Image { grid: self.paint().grid.enlarged(self.scale) }
    }

    /// Where its size appears.
    #[doc(hidden)]
    pub fn size_span(&self) -> Span {
        self.size_span
    }

    /// Adds this sprite's painting to `cost`, and blames the op that breaks the budget.
    pub(crate) fn add_paint_cost(&self, mut cost: u64) -> Result<u64, FileError> {
        for op in &self.drawing.ops {
            cost += self.drawing.cost(op.shape);
            limits::check_paint(cost, Origin::Source(op.span))
                .map_err(|error| (self.file, error))?;
        }
        Ok(cost)
    }

    /// Its colours before scaling.
    fn paint(&self) -> Image {
        let colors: Vec<Pixel> = self.inks.iter().map(|ink| ink.color).collect();
        Image { grid: self.drawing.paint(&colors, [0; 4]) }
    }
}
