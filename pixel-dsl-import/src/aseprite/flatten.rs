//! Draws the layers of each frame into one picture.

use super::blend::{Mode, blend, multiply};
use super::bytes::{Bytes, inflate};
use super::cel::{Cel, Encoding, LayeredFrame, Masks, TileSet};
use super::document::Document;
use crate::error::LEFT_OUT;
use pixel_dsl_core::__private::{ColorTable, Grid, Indexed, Picture, TableSharing, sort_by_key};
use pixel_dsl_core::art::{self, Art};
use pixel_dsl_core::{Diagnostic, Image, Origin, Rgba};
use std::cell::Cell;

/// A colour, and the entry of the palette that it came from, if it is not a mixture.
#[derive(Clone, Copy)]
struct Pixel {
    color: [u8; 4],
    index: Option<u8>,
}

const CLEAR: Pixel = Pixel { color: [0; 4], index: None };

pub fn flatten(document: Document) -> Result<Art, Diagnostic> {
    let inflated = |set: &TileSet| inflate(set.data, set.pixels() as usize * document.depth);
    let tiles: Vec<_> = document.tile_sets.iter().map(inflated).collect::<Result<_, _>>()?;
    let opaque = document.layers.iter().any(|layer| layer.background && layer.visible);
    let indexed = document.depth == 1;
    let area = document.width * document.height;
    let mut table = document.palettes[0].clone();
    if table.len() <= document.transparent {
        table.resize(document.transparent + 1, [0; 4]);
    }
    if !opaque {
        table[document.transparent][3] = 0;
    }

    let (mut canvases, lost) = (Vec::new(), Cell::new(None));
    for frame in &document.frames {
        let palette = &document.palettes[frame.palette];
        let mut base = Pixel { color: [0; 4], index: Some(document.transparent as u8) };
        if indexed && opaque && document.transparent < palette.len() {
            base.color = palette[document.transparent];
        }
        let mut canvas = vec![base; area];
        Painter { document: &document, frame, palette, tiles: &tiles, lost: &lost }
            .draw_stack(&document.stack, &mut canvas)?;
        canvases.push(canvas);
    }

    let (width, height) = (document.width as u32, document.height as u32);
    let indices: Option<Vec<_>> = match indexed && document.palettes.len() == 1 {
        true => canvases.iter().map(|canvas| indices_of(canvas, width, height)).collect(),
        false => None,
    };
    let table =
        ColorTable::new(table.into_iter().map(Rgba::from_array).collect(), TableSharing::PerSprite);
    let pictures: Vec<_> = match indices {
        Some(grids) => grids
            .into_iter()
            .map(|indices| Picture::Indexed(Indexed { indices, table: table.clone() }))
            .collect(),
        None => canvases
            .into_iter()
            .map(|canvas| Picture::Colors(colors_of(&canvas, width, height)))
            .collect(),
    };
    let frame = |(picture, frame): (Picture, &LayeredFrame)| art::TimedPicture {
        picture,
        milliseconds: Some(frame.milliseconds),
    };
    let frames = pictures.into_iter().zip(&document.frames).map(frame).collect();
    let warning = |what| {
        let message = format!("some pixels are transparent, as they use {what}");
        Diagnostic::warning(LEFT_OUT, Origin::Whole, &message, "paint or erase them in Aseprite")
    };
    let warnings = Vec::from_iter(lost.get().map(warning));
    Ok(Art { frames, tags: document.tags, slices: document.slices, warnings })
}

/// `None` if any pixel is a mixture.
fn indices_of(canvas: &[Pixel], width: u32, height: u32) -> Option<Grid<u32>> {
    let mut grid = Grid::blank(width, height);
    let (indices, mut at) = (grid.cells_mut(), 0);
    while at < canvas.len() {
        indices[at] = canvas[at].index? as u32;
        at += 1;
    }
    Some(grid)
}

fn colors_of(canvas: &[Pixel], width: u32, height: u32) -> Image {
    let mut image = Image::transparent(width, height);
    let (pixels, mut at) = (image.pixels_mut(), 0);
    while at < canvas.len() {
        pixels[at] = canvas[at].color;
        at += 1;
    }
    image
}

/// Draws one frame.
struct Painter<'a> {
    document: &'a Document<'a>,
    frame: &'a LayeredFrame<'a>,
    palette: &'a [[u8; 4]],
    /// The pixels of each tile set.
    tiles: &'a [Vec<u8>],
    /// Something that a pixel uses and the file does not have.
    lost: &'a Cell<Option<&'static str>>,
}

impl Painter<'_> {
    fn draw_stack(&self, stack: &[usize], canvas: &mut [Pixel]) -> Result<(), Diagnostic> {
        let layers = &self.document.layers;
        let mut order: Vec<_> =
            (0..).zip(stack).filter(|&(_, &index)| layers[index].visible).collect();
        sort_by_key(&mut order, |&(place, &index)| {
            let z_index = self.frame.cel(index).map_or(0, |cel| cel.z_index);
            // No z-index goes under the background, and the higher one wins a tie.
            (if layers[index].background { i64::MIN } else { place + z_index }, z_index)
        });
        for (_, &index) in order {
            let layer = &layers[index];
            if let Some(cel) = self.frame.cel(index) {
                self.draw_cel(cel, canvas)?;
            } else if !layer.stack.is_empty() {
                let mut group = vec![CLEAR; canvas.len()];
                self.draw_stack(&layer.stack, &mut group)?;
                let group = group.as_slice();
                let mut at = 0;
                while at < group.len() {
                    paint(&mut canvas[at], group[at], layer.opacity, layer.mode);
                    at += 1;
                }
            }
        }
        Ok(())
    }

    fn draw_cel(&self, cel: &Cel, canvas: &mut [Pixel]) -> Result<(), Diagnostic> {
        let Document { width, height, depth, transparent, .. } = *self.document;
        let layer = &self.document.layers[cel.layer];
        let opacity = multiply(cel.opacity as i32, layer.opacity as i32) as u8;
        let grid = cel.grid;
        let cells = grid.width * grid.height;
        if cells == 0 {
            return Ok(());
        }
        let inflated = match grid.encoding {
            Encoding::Raw => Bytes(grid.data).take(cells * depth)?.to_vec(),
            Encoding::Compressed => inflate(grid.data, cells * depth)?,
            Encoding::Tiles(_) => inflate(grid.data, cells * 4)?,
        };
        let mut data = inflated.as_slice();
        let mut map = None;
        let mut right = cel.x + grid.width as i64;
        let mut bottom = cel.y + grid.height as i64;
        if let (Encoding::Tiles(masks), Some(index)) = (grid.encoding, layer.tile_set) {
            let set = &self.document.tile_sets[index];
            map = Some(TileMap { entries: data.as_chunks().0, columns: grid.width, masks, set });
            data = &self.tiles[index];
            right = cel.x + (grid.width * set.width) as i64;
            bottom = cel.y + (grid.height * set.height) as i64;
        }
        let left = cel.x.max(0);
        let right = right.min(width as i64);
        let colors = self.palette.len();
        for y in cel.y.max(0)..bottom.min(height as i64) {
            let row = (y - cel.y) as usize;
            let mut x = left;
            while x < right {
                let column = (x - cel.x) as usize;
                let target = &mut canvas[y as usize * width + x as usize];
                x += 1;
                let at = match &map {
                    None => (row * grid.width + column) * depth,
                    Some(map) => match map.locate(column, row, self.lost) {
                        Some(pixel) => pixel * depth,
                        None => continue,
                    },
                };
                let first = data[at];
                let color = match depth {
                    4 => [first, data[at + 1], data[at + 2], data[at + 3]],
                    2 => [first, first, first, data[at + 1]],
                    _ if first as usize == transparent => continue,
                    _ if (first as usize) < colors => self.palette[first as usize],
                    _ => {
                        self.lost.set(Some("a colour that is not in the palette"));
                        continue;
                    }
                };
                let index = if depth == 1 { Some(first) } else { None };
                paint(target, Pixel { color, index }, opacity, layer.mode);
            }
        }
        Ok(())
    }
}

fn paint(target: &mut Pixel, source: Pixel, opacity: u8, mode: Mode) {
    if source.color[3] == 0 {
        return;
    }
    if source.color[3] == 255 && opacity == 255 && matches!(mode, Mode::Normal) {
        *target = source;
        return;
    }
    let color = blend(target.color, source.color, opacity, mode);
    if source.index.is_some() && color == source.color {
        *target = source;
    } else if target.index.is_none() || color != target.color {
        *target = Pixel { color, index: None };
    }
}

struct TileMap<'a> {
    entries: &'a [[u8; 4]],
    columns: usize,
    masks: Masks,
    set: &'a TileSet<'a>,
}

impl TileMap<'_> {
    /// Which pixel of the tile set a pixel of the map shows, if any.
    fn locate(&self, x: usize, y: usize, lost: &Cell<Option<&str>>) -> Option<usize> {
        let TileSet { width, height, count, empty, .. } = *self.set;
        let entry = u32::from_le_bytes(self.entries[y / height * self.columns + x / width]);
        if entry == empty {
            return None;
        }
        let id = (entry & self.masks.id) as usize;
        if id >= count {
            lost.set(Some("a tile that does not exist"));
            return None;
        }
        let mut x = if entry & self.masks.flip_x == 0 { x % width } else { width - 1 - x % width };
        let mut y =
            if entry & self.masks.flip_y == 0 { y % height } else { height - 1 - y % height };
        if entry & self.masks.flip_diagonal != 0 {
            std::mem::swap(&mut x, &mut y);
        }
        // An oblong tile that is flipped diagonally does not fill its place.
        if x < width && y < height { Some((id * height + y) * width + x) } else { None }
    }
}
