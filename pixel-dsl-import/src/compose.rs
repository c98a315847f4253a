//! Turns the patches that a file stores into whole frames, on indices where that is exact.

use crate::bad_image;
use pixel_dsl_core::__private::{ColorTable, Grid, Indexed, Picture, Pixel, TableSharing};
use pixel_dsl_core::art::{Art, TimedPicture};
use pixel_dsl_core::{Diagnostic, Image, Rgba};
use std::rc::Rc;

/// What a file stores for one frame.
pub(crate) struct StoredFrame {
    pub area: Area,
    pub pixels: Pixels,
    pub blend: Blend,
    pub disposal: Disposal,
    /// Zero if the file gives none.
    pub milliseconds: u32,
}

/// A rectangle within the canvas.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

pub(crate) enum Pixels {
    Colors(Vec<Pixel>),
    /// One byte each. `clear` is transparent in this patch alone, and may be beyond the table.
    Indices {
        indices: Vec<u8>,
        table: Rc<[Rgba]>,
        clear: Option<u8>,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Blend {
    Replace,
    Over,
}

/// What becomes of a patch's area once its frame has been shown.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Disposal {
    Keep,
    Clear,
    Restore,
}

impl StoredFrame {
    /// The only patch of a still picture.
    pub fn whole(width: u32, height: u32, pixels: Pixels) -> Self {
        let area = Area { x: 0, y: 0, width: width as usize, height: height as usize };
        Self { area, pixels, blend: Blend::Replace, disposal: Disposal::Keep, milliseconds: 0 }
    }
}

/// What a canvas is made of while frames are composited: colours, or entries of a table.
trait CanvasPixel: Copy {
    const BLANK: Self;

    fn of_entry(index: u8, color: Rgba) -> Self;

    fn of_colors(colors: &[Pixel]) -> Vec<Self>;

    fn hidden(self) -> Self;

    /// Source-over, rounded once. `None` if indices would have to be mixed.
    fn blend_row(above: &[Self], below: &mut [Self]) -> Option<()>;
}

impl CanvasPixel for Pixel {
    const BLANK: Self = [0; 4];

    fn of_entry(_: u8, color: Rgba) -> Self {
        color.to_array()
    }

    fn of_colors(colors: &[Pixel]) -> Vec<Self> {
        colors.to_vec()
    }

    fn hidden(self) -> Self {
        [self[0], self[1], self[2], 0]
    }

    fn blend_row(above: &[Self], below: &mut [Self]) -> Option<()> {
        let mut at = 0;
        while at < above.len() {
            let (top, bottom) = (above[at], &mut below[at]);
            if top[3] == 255 || bottom[3] == 0 {
                *bottom = top;
            } else if top[3] != 0 {
                let top_share = top[3] as u32 * 255;
                let bottom_share = bottom[3] as u32 * (255 - top[3] as u32);
                let total = top_share + bottom_share;
                let mix = |top: u8, bottom: u8| {
                    ((top as u32 * top_share + bottom as u32 * bottom_share + total / 2) / total)
                        as u8
                };
                let alpha = ((total + 127) / 255) as u8;
                *bottom =
                    [mix(top[0], bottom[0]), mix(top[1], bottom[1]), mix(top[2], bottom[2]), alpha];
            }
            at += 1;
        }
        Some(())
    }
}

/// A pixel that keeps its index. Nothing has painted one that has none.
#[derive(Clone, Copy)]
struct Entry {
    index: Option<u8>,
    alpha: u8,
}

impl CanvasPixel for Entry {
    const BLANK: Self = Self { index: None, alpha: 0 };

    fn of_entry(index: u8, color: Rgba) -> Self {
        Self { index: Some(index), alpha: color.a }
    }

    fn of_colors(_: &[Pixel]) -> Vec<Self> {
        unreachable!("entries are composited only when every patch has one table")
    }

    fn hidden(self) -> Self {
        Self { alpha: 0, ..self }
    }

    fn blend_row(above: &[Self], below: &mut [Self]) -> Option<()> {
        let mut at = 0;
        while at < above.len() {
            if above[at].alpha == 255 || below[at].alpha == 0 {
                below[at] = above[at];
            } else if above[at].alpha != 0 {
                return None;
            }
            at += 1;
        }
        Some(())
    }
}

fn expand<P: CanvasPixel>(pixels: &Pixels) -> Result<Vec<P>, Diagnostic> {
    let (indices, table, clear) = match pixels {
        Pixels::Colors(colors) => return Ok(P::of_colors(colors)),
        Pixels::Indices { indices, table, clear } => (&indices[..], table, *clear),
    };
    let mut lookup = [None; 256];
    for (index, &color) in (0..=255).zip(table.iter()) {
        lookup[usize::from(index)] = Some(P::of_entry(index, color));
    }
    if let Some(clear) = clear.map(usize::from) {
        lookup[clear] = Some(lookup[clear].map_or(P::BLANK, P::hidden));
    }
    let mut expanded = vec![P::BLANK; indices.len()];
    let (pixels, mut at) = (expanded.as_mut_slice(), 0);
    while at < indices.len() {
        let Some(pixel) = lookup[indices[at] as usize] else {
            return Err(beyond_table(indices[at]));
        };
        pixels[at] = pixel;
        at += 1;
    }
    Ok(expanded)
}

fn beyond_table(index: u8) -> Diagnostic {
    bad_image(&format!("a pixel has index {index}, which is beyond its table"))
}

/// A picture that is stored whole. It may be very large, so it is copied no more than it must be.
pub(crate) fn still(width: u32, height: u32, pixels: Pixels) -> Result<Art, Diagnostic> {
    let picture = match pixels {
        Pixels::Colors(colors) => Picture::Colors(Image { grid: Grid::new(width, height, colors) }),
        Pixels::Indices { indices, table, clear: None } => {
            let mut grid = Grid::blank(width, height);
            let (from, to, count, mut at) = (&indices[..], grid.cells_mut(), table.len(), 0);
            while at < from.len() {
                if from[at] as usize >= count {
                    return Err(beyond_table(from[at]));
                }
                to[at] = from[at] as u32;
                at += 1;
            }
            let table = ColorTable::new(table.to_vec(), TableSharing::PerSprite);
            Picture::Indexed(Indexed { indices: grid, table })
        }
        pixels => return compose(width, height, &[StoredFrame::whole(width, height, pixels)]),
    };
    let frames = vec![TimedPicture { picture, milliseconds: None }];
    Ok(Art { frames, tags: Vec::new(), slices: Vec::new(), warnings: Vec::new() })
}

/// The frames as they are seen. The size is within the limits.
pub(crate) fn compose(width: u32, height: u32, patches: &[StoredFrame]) -> Result<Art, Diagnostic> {
    let indexed = match shared_table(patches) {
        Some(table) => play(width, height, patches)?
            .and_then(|canvases| settle_indices(width, height, table, patches, canvases)),
        None => None,
    };
    let pictures = match indexed {
        Some(pictures) => pictures,
        None => {
            let picture =
                |pixels| Picture::Colors(Image { grid: Grid::new(width, height, pixels) });
            play(width, height, patches)?.into_iter().flatten().map(picture).collect()
        }
    };
    let frame = |(picture, patch): (Picture, &StoredFrame)| {
        // Browsers show a frame with no delay for a tenth of a second.
        let delay = if patch.milliseconds == 0 { 100 } else { patch.milliseconds };
        TimedPicture { picture, milliseconds: (patches.len() > 1).then_some(delay) }
    };
    let frames = pictures.into_iter().zip(patches).map(frame).collect();
    Ok(Art { frames, tags: Vec::new(), slices: Vec::new(), warnings: Vec::new() })
}

fn shared_table(patches: &[StoredFrame]) -> Option<Vec<Rgba>> {
    let Pixels::Indices { table: first, .. } = &patches.first()?.pixels else { return None };
    let shares = |patch: &StoredFrame| matches!(&patch.pixels, Pixels::Indices { table, .. } if table == first);
    patches.iter().all(shares).then(|| first.to_vec())
}

/// The canvas after each patch, unless indices would have to be mixed.
fn play<P: CanvasPixel>(
    width: u32,
    height: u32,
    patches: &[StoredFrame],
) -> Result<Option<Vec<Vec<P>>>, Diagnostic> {
    let whole = Area { x: 0, y: 0, width: width as usize, height: height as usize };
    if patches.len() == 1 && patches[0].area == whole {
        return Ok(Some(vec![expand(&patches[0].pixels)?]));
    }
    let mut canvas = vec![P::BLANK; whole.width * whole.height];
    let mut shown = Vec::new();
    for patch in patches {
        let area = patch.area;
        let source = expand(&patch.pixels)?;
        let mut frame = canvas.clone();
        for row in 0..area.height {
            let start = (area.y + row) * whole.width + area.x;
            let span = start..start + area.width;
            let above = &source[row * area.width..][..area.width];
            let below = &mut frame[span.clone()];
            match patch.blend {
                Blend::Replace => below.copy_from_slice(above),
                Blend::Over if P::blend_row(above, below).is_some() => {}
                Blend::Over => return Ok(None),
            }
            match patch.disposal {
                Disposal::Keep => canvas[span].copy_from_slice(below),
                Disposal::Clear => canvas[span].fill(P::BLANK),
                Disposal::Restore => {}
            }
        }
        shown.push(frame);
    }
    Ok(Some(shown))
}

/// Gives each entry one alpha for all frames, and each pixel an index. `None` if clear pixels
/// need an entry and the table is full.
fn settle_indices(
    width: u32,
    height: u32,
    mut table: Vec<Rgba>,
    patches: &[StoredFrame],
    canvases: Vec<Vec<Entry>>,
) -> Option<Vec<Picture>> {
    let mut visible = [false; 256];
    for canvas in &canvases {
        let mut rest = canvas.as_slice();
        while let [pixel, tail @ ..] = rest {
            if let Entry { index: Some(index), alpha: 1.. } = *pixel {
                visible[index as usize] = true;
            }
            rest = tail;
        }
    }
    for patch in patches {
        if let Pixels::Indices { clear: Some(index), .. } = patch.pixels
            && !visible[usize::from(index)]
            && let Some(entry) = table.get_mut(usize::from(index))
        {
            entry.a = 0;
        }
    }
    let stand_in = table.iter().position(|entry| entry.a == 0).unwrap_or(table.len());
    let mut grids = Vec::new();
    for canvas in canvases {
        let mut grid = Grid::blank(width, height);
        let (pixels, indices, mut at) = (canvas.as_slice(), grid.cells_mut(), 0);
        while at < pixels.len() {
            indices[at] = match pixels[at] {
                Entry { index: Some(index), alpha } if alpha > 0 || !visible[index as usize] => {
                    index
                }
                _ => {
                    if stand_in == table.len() {
                        table.push(Rgba::TRANSPARENT);
                    }
                    u8::try_from(stand_in).ok()?
                }
            } as u32;
            at += 1;
        }
        grids.push(grid);
    }
    let table = ColorTable::new(table, TableSharing::PerSprite);
    Some(
        grids
            .into_iter()
            .map(|indices| Picture::Indexed(Indexed { indices, table: table.clone() }))
            .collect(),
    )
}
