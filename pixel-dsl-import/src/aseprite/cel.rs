//! Frames, cels and tile sets, with their pixels still compressed.

use super::bytes::Bytes;
use super::validate::require;
use crate::bad_image;
use pixel_dsl_core::Diagnostic;

/// A frame before it is flattened.
pub struct LayeredFrame<'a> {
    pub milliseconds: u32,
    /// An index into `palettes`.
    pub palette: usize,
    /// In the order of their layers.
    pub cels: Vec<Cel<'a>>,
}

impl<'a> LayeredFrame<'a> {
    pub fn cel(&self, layer: usize) -> Option<&Cel<'a>> {
        self.cels.binary_search_by_key(&layer, |cel| cel.layer).ok().map(|at| &self.cels[at])
    }
}

/// What one layer has in one frame.
pub struct Cel<'a> {
    pub layer: usize,
    pub x: i64,
    pub y: i64,
    pub opacity: u8,
    pub z_index: i64,
    pub grid: Grid<'a>,
}

/// Rows of pixels or tiles, which linked cels share.
#[derive(Clone, Copy)]
pub struct Grid<'a> {
    pub width: usize,
    pub height: usize,
    pub encoding: Encoding,
    pub data: &'a [u8],
}

#[derive(Clone, Copy)]
pub enum Encoding {
    Raw,
    Compressed,
    Tiles(Masks),
}

/// The meaning of the bits of a tile map's entry.
#[derive(Clone, Copy)]
pub struct Masks {
    pub id: u32,
    pub flip_x: u32,
    pub flip_y: u32,
    pub flip_diagonal: u32,
}

pub struct TileSet<'a> {
    pub id: u32,
    pub count: usize,
    pub width: usize,
    pub height: usize,
    /// The entry that draws nothing.
    pub empty: u32,
    pub data: &'a [u8],
}

impl<'a> Cel<'a> {
    pub fn read(mut chunk: Bytes<'a>, earlier: &[LayeredFrame<'a>]) -> Result<Self, Diagnostic> {
        let layer = chunk.word()?;
        let x = chunk.short()?;
        let y = chunk.short()?;
        let opacity = chunk.byte()?;
        let kind = chunk.word()?;
        let z_index = chunk.short()?;
        chunk.take(5)?;
        let grid = if kind == 1 {
            let linked = earlier.get(chunk.word()?).and_then(|frame| frame.cel(layer));
            linked.ok_or_else(|| bad_image("a cel is linked to one that does not exist"))?.grid
        } else {
            Grid::read(chunk, kind)?
        };
        Ok(Self { layer, x, y, opacity, z_index, grid })
    }
}

impl<'a> Grid<'a> {
    fn read(mut chunk: Bytes<'a>, kind: usize) -> Result<Self, Diagnostic> {
        let width = chunk.word()?;
        let height = chunk.word()?;
        let encoding = match kind {
            0 => Encoding::Raw,
            2 => Encoding::Compressed,
            3 => {
                require(chunk.word()? == 32, "a tile map does not have 32 bits for each tile")?;
                let masks = Masks {
                    id: chunk.dword()?,
                    flip_x: chunk.dword()?,
                    flip_y: chunk.dword()?,
                    flip_diagonal: chunk.dword()?,
                };
                chunk.take(10)?;
                Encoding::Tiles(masks)
            }
            _ => return Err(bad_image("a cel is of an unknown kind")),
        };
        Ok(Self { width, height, encoding, data: chunk.0 })
    }
}

impl<'a> TileSet<'a> {
    const EXTERNAL: u32 = 1;
    const EMBEDDED: u32 = 2;
    const ZERO_IS_EMPTY: u32 = 4;

    pub fn read(mut chunk: Bytes<'a>) -> Result<Self, Diagnostic> {
        let id = chunk.dword()?;
        let flags = chunk.dword()?;
        let count = chunk.dword()? as usize;
        let width = chunk.word()?;
        let height = chunk.word()?;
        require(width > 0 && height > 0, "its tiles have no pixels")?;
        require(flags & Self::EMBEDDED != 0, "a tile set is kept in an external file")?;
        chunk.take(16)?;
        chunk.string()?;
        if flags & Self::EXTERNAL != 0 {
            chunk.take(8)?;
        }
        let length = chunk.dword()? as usize;
        let empty = if flags & Self::ZERO_IS_EMPTY != 0 { 0 } else { u32::MAX };
        Ok(Self { id, count, width, height, empty, data: chunk.take(length)? })
    }

    pub fn pixels(&self) -> u128 {
        self.count as u128 * (self.width * self.height) as u128
    }
}
