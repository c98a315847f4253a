//! Turns the patches that a file stores into whole frames, on indices where that is exact.

use crate::{Art, Frame, bad_image};
use pixel_dsl_core::{Diagnostic, Image, Rgba};
use std::rc::Rc;

/// While indices are composited, a pixel is `[index, 0, 0, alpha]`, or this where it has none.
const NO_INDEX: [u8; 4] = [0, 1, 0, 0];

/// What a file stores for one frame.
pub(crate) struct Patch {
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
    /// Four bytes each.
    Colors(Vec<u8>),
    /// One byte each. `clear` is transparent in this patch alone, and may be beyond the table.
    Indices { indices: Vec<u8>, table: Rc<[Rgba]>, clear: Option<u8> },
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

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Colors,
    Indices,
}

impl Patch {
    /// The only patch of a still picture.
    pub fn whole(width: u32, height: u32, pixels: Pixels) -> Self {
        let area = Area { x: 0, y: 0, width: width as usize, height: height as usize };
        Self { area, pixels, blend: Blend::Replace, disposal: Disposal::Keep, milliseconds: 0 }
    }

    /// Four bytes for each pixel.
    fn expand(&self, mode: Mode) -> Result<Vec<u8>, Diagnostic> {
        let (indices, table, clear) = match &self.pixels {
            Pixels::Colors(colors) => return Ok(colors.clone()),
            Pixels::Indices { indices, table, clear } => (&indices[..], table, *clear),
        };
        let mut lookup = [None; 256];
        for (index, color) in (0..=255).zip(table.iter()) {
            let pixel =
                if mode == Mode::Colors { color.to_array() } else { [index, 0, 0, color.a] };
            lookup[usize::from(index)] = Some(pixel);
        }
        if let Some(clear) = clear {
            lookup[usize::from(clear)].get_or_insert(mode.blank())[3] = 0;
        }
        let mut bytes = vec![0; indices.len() * 4];
        let pixels = bytes.as_chunks_mut().0;
        let mut at = 0;
        while at < indices.len() {
            let Some(pixel) = lookup[indices[at] as usize] else {
                let why = format!("a pixel has index {}, which is beyond its table", indices[at]);
                return Err(bad_image(&why));
            };
            pixels[at] = pixel;
            at += 1;
        }
        Ok(bytes)
    }
}

impl Mode {
    fn blank(self) -> [u8; 4] {
        if self == Self::Colors { [0; 4] } else { NO_INDEX }
    }
}

/// The frames as they are seen. The size has passed `check_size`.
pub(crate) fn compose(width: u32, height: u32, patches: &[Patch]) -> Result<Art, Diagnostic> {
    let mut table = shared_table(patches);
    let mut canvases = Vec::new();
    if let Some(entries) = table.take() {
        canvases = play(width, height, patches, Mode::Indices)?;
        if !canvases.is_empty() {
            table = settle_indices(entries, patches, &mut canvases);
        }
    }
    if table.is_none() {
        canvases.clear();
        canvases = play(width, height, patches, Mode::Colors)?;
    }
    let mut frames = Vec::new();
    for (canvas, patch) in canvases.into_iter().zip(patches) {
        let image = Image::from_rgba(width, height, canvas).expect("the canvas has pixels");
        // Browsers show a frame with no delay for a tenth of a second.
        let delay = if patch.milliseconds == 0 { 100 } else { patch.milliseconds };
        frames.push(Frame { image, milliseconds: (patches.len() > 1).then_some(delay) });
    }
    Ok(Art { frames, table, tags: Vec::new(), slices: Vec::new() })
}

fn shared_table(patches: &[Patch]) -> Option<Vec<Rgba>> {
    let Pixels::Indices { table: first, .. } = &patches.first()?.pixels else { return None };
    let shares =
        |patch: &Patch| matches!(&patch.pixels, Pixels::Indices { table, .. } if table == first);
    patches.iter().all(shares).then(|| first.to_vec())
}

/// The canvas after each patch, or no canvases if indices would have to be mixed.
fn play(
    width: u32,
    height: u32,
    patches: &[Patch],
    mode: Mode,
) -> Result<Vec<Vec<u8>>, Diagnostic> {
    let whole = Area { x: 0, y: 0, width: width as usize, height: height as usize };
    if patches.len() == 1 && patches[0].area == whole {
        return Ok(vec![patches[0].expand(mode)?]);
    }
    let mut canvas = mode.blank().repeat(whole.width * whole.height);
    let mut shown = Vec::new();
    for patch in patches {
        let area = patch.area;
        let source = patch.expand(mode)?;
        let blank = mode.blank().repeat(area.width);
        let mut frame = canvas.clone();
        for row in 0..area.height {
            let start = ((area.y + row) * whole.width + area.x) * 4;
            let span = start..start + blank.len();
            let above = &source[row * blank.len()..][..blank.len()];
            let below = &mut frame[span.clone()];
            match patch.blend {
                Blend::Replace => below.copy_from_slice(above),
                Blend::Over if blend_row(above, below, mode) => {}
                Blend::Over => return Ok(Vec::new()),
            }
            match patch.disposal {
                Disposal::Keep => canvas[span].copy_from_slice(below),
                Disposal::Clear => canvas[span].copy_from_slice(&blank),
                Disposal::Restore => {}
            }
        }
        shown.push(frame);
    }
    Ok(shown)
}

/// Source-over, rounded once. False if indices would have to be mixed.
fn blend_row(above: &[u8], below: &mut [u8], mode: Mode) -> bool {
    let above = above.as_chunks::<4>().0;
    let below = below.as_chunks_mut::<4>().0;
    let mut at = 0;
    while at < above.len() {
        let top = above[at];
        let bottom = &mut below[at];
        if top[3] == 255 || bottom[3] == 0 {
            *bottom = top;
        } else if top[3] != 0 {
            if mode == Mode::Indices {
                return false;
            }
            let top_share = top[3] as u32 * 255;
            let bottom_share = bottom[3] as u32 * (255 - top[3] as u32);
            let total = top_share + bottom_share;
            let mut channel = 0;
            while channel < 3 {
                let sum = top[channel] as u32 * top_share + bottom[channel] as u32 * bottom_share;
                bottom[channel] = ((sum + total / 2) / total) as u8;
                channel += 1;
            }
            bottom[3] = ((total + 127) / 255) as u8;
        }
        at += 1;
    }
    true
}

/// Gives each entry one alpha for all frames, and each pixel a bare index. `None` if clear pixels
/// need an entry and the table is full.
fn settle_indices(
    mut table: Vec<Rgba>,
    patches: &[Patch],
    canvases: &mut [Vec<u8>],
) -> Option<Vec<Rgba>> {
    let mut visible = [false; 256];
    for canvas in canvases.iter() {
        let pixels = canvas.as_chunks::<4>().0;
        let mut at = 0;
        while at < pixels.len() {
            visible[pixels[at][0] as usize] |= pixels[at][3] != 0;
            at += 1;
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
    for canvas in canvases {
        let pixels = canvas.as_chunks_mut::<4>().0;
        let mut at = 0;
        while at < pixels.len() {
            let [mut index, missing, _, alpha] = pixels[at];
            if alpha == 0 && (missing != 0 || visible[index as usize]) {
                index = u8::try_from(stand_in).ok()?;
                if stand_in == table.len() {
                    table.push(Rgba::new(0, 0, 0, 0));
                }
            }
            pixels[at] = [index, 0, 0, 0];
            at += 1;
        }
    }
    Some(table)
}
