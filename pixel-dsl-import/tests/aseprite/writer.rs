//! Writes Aseprite files, chunk by chunk.

use miniz_oxide::deflate::compress_to_vec_zlib;

pub type Chunk = Vec<u8>;

pub fn words(values: &[i32]) -> Vec<u8> {
    values.iter().flat_map(|&value| (value as u16).to_le_bytes()).collect()
}

pub fn dwords(values: &[i32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

pub fn string(text: &str) -> Vec<u8> {
    [&words(&[text.len() as i32]), text.as_bytes()].concat()
}

/// A file, frame or chunk: its length, its kind and its parts.
pub fn block(kind: i32, parts: &[&[u8]]) -> Vec<u8> {
    let body = parts.concat();
    [dwords(&[body.len() as i32 + 6]), words(&[kind]), body].concat()
}

pub struct File {
    pub width: i32,
    pub height: i32,
    pub bits: i32,
    pub flags: i32,
    pub transparent: i32,
}

pub const INDEXED: File = File { width: 2, height: 1, bits: 8, flags: 1, transparent: 0 };
pub const RGBA: File = File { bits: 32, ..INDEXED };

impl File {
    pub fn write(&self, frames: &[Vec<u8>]) -> Vec<u8> {
        let size = words(&[frames.len() as i32, self.width, self.height, self.bits]);
        let mut header =
            [size, words(&[self.flags, 0, 100, 0, 0, 0, 0, self.transparent])].concat();
        header.resize(122, 0);
        block(0xa5e0, &[&header, &frames.concat()])
    }

    pub fn still(&self, chunks: &[Chunk]) -> Vec<u8> {
        self.write(&[frame(100, chunks)])
    }
}

pub fn frame(milliseconds: i32, chunks: &[Chunk]) -> Vec<u8> {
    let count = chunks.len() as i32;
    block(0xf1fa, &[&words(&[count, milliseconds, 0, count, 0]), &chunks.concat()])
}

pub struct Layer {
    pub name: &'static str,
    pub flags: i32,
    pub kind: i32,
    pub level: i32,
    pub mode: i32,
    pub opacity: i32,
}

pub const LAYER: Layer = Layer { name: "", flags: 3, kind: 0, level: 0, mode: 0, opacity: 255 };

impl Layer {
    pub fn chunk(&self) -> Chunk {
        let fields = words(&[self.flags, self.kind, self.level, 0, 0, self.mode, self.opacity, 0]);
        let tile_set = if self.kind == 2 { dwords(&[0]) } else { Vec::new() };
        block(0x2004, &[&fields, &string(self.name), &tile_set])
    }
}

#[derive(Clone, Copy)]
pub struct Cel {
    pub layer: i32,
    pub x: i32,
    pub y: i32,
    pub opacity: u8,
    pub z_index: i32,
}

pub fn on(layer: i32) -> Cel {
    Cel { layer, x: 0, y: 0, opacity: 255, z_index: 0 }
}

impl Cel {
    pub fn chunk(&self, kind: i32, fields: &[i32], data: &[u8]) -> Chunk {
        let place = words(&[self.layer, self.x, self.y]);
        let kind = words(&[kind, self.z_index]);
        block(0x2005, &[&place, &[self.opacity], &kind, &[0; 5], &words(fields), data])
    }

    pub fn image(&self, width: i32, height: i32, pixels: &[u8]) -> Chunk {
        self.chunk(2, &[width, height], &compress_to_vec_zlib(pixels, 6))
    }

    pub fn link(&self, frame: i32) -> Chunk {
        self.chunk(1, &[frame], &[])
    }

    /// One row of tiles.
    pub fn tiles(&self, entries: &[i32]) -> Chunk {
        let masks = dwords(&[0x1fff_ffff, FLIP_X, FLIP_Y, FLIP_DIAGONAL]);
        let data = [masks, vec![0; 10], compress_to_vec_zlib(&dwords(entries), 6)].concat();
        self.chunk(3, &[entries.len() as i32, 1, 32], &data)
    }
}

pub const FLIP_X: i32 = 1 << 31;
pub const FLIP_Y: i32 = 1 << 30;
pub const FLIP_DIAGONAL: i32 = 1 << 29;

/// Tiles of 2x2.
pub fn tile_set(flags: i32, count: i32, pixels: &[u8]) -> Chunk {
    let data = compress_to_vec_zlib(pixels, 6);
    let length = dwords(&[data.len() as i32]);
    block(0x2023, &[&dwords(&[0, flags, count]), &words(&[2, 2, 1]), &[0; 16], &length, &data])
}

/// Colours are `0xRRGGBBAA`.
pub fn palette(colors: &[u32]) -> Chunk {
    let count = colors.len() as i32;
    let entries = colors.iter().flat_map(|color| [&[0, 0][..], &color.to_be_bytes()].concat());
    block(0x2019, &[&dwords(&[count, 0, count - 1, 0, 0]), &entries.collect::<Vec<_>>()])
}

pub fn tag(name: &str, first: i32, last: i32, direction: u8) -> Vec<u8> {
    [words(&[first, last]), vec![direction], vec![0; 12], string(name)].concat()
}

pub fn tags(tags: &[Vec<u8>]) -> Chunk {
    block(0x2018, &[&words(&[tags.len() as i32, 0, 0, 0, 0]), &tags.concat()])
}

/// `key` is the bounds, then the centre and the pivot if `flags` says so.
pub fn slice(name: &str, flags: i32, key: &[i32]) -> Chunk {
    block(0x2022, &[&dwords(&[1, flags, 0]), &string(name), &dwords(&[0]), &dwords(key)])
}
