//! The structure of a file: its header, layers and frames. Nothing is inflated here.

use super::blend::Mode;
use super::bytes::Bytes;
use super::cel::{Cel, Encoding, LayeredFrame, TileSet};
use super::palette::{self, Palette};
use super::tags_and_slices;
use super::validate::{check_count, require};
use crate::{bad_image, check_size};
use pixel_dsl_core::__private::sort_by_key;
use pixel_dsl_core::Diagnostic;
use pixel_dsl_core::art::{Slice, Tag};

// The header's flags.
const LAYERS_HAVE_OPACITY: u32 = 1;
const GROUPS_BLEND: u32 = 2;
// A layer's flags.
const VISIBLE: usize = 1;
const BACKGROUND: usize = 8;
const REFERENCE: usize = 64;

#[derive(Default)]
pub struct Document<'a> {
    pub width: usize,
    pub height: usize,
    /// Bytes for each pixel: 1 if indexed, 2 if grey, or 4.
    pub depth: usize,
    pub transparent: usize,
    pub layers: Vec<Layer>,
    /// The layers that are drawn straight onto a frame, hidden ones too.
    pub stack: Vec<usize>,
    pub frames: Vec<LayeredFrame<'a>>,
    /// One for the first frame, and one for each frame that changes it.
    pub palettes: Vec<Palette>,
    pub tile_sets: Vec<TileSet<'a>>,
    pub tags: Vec<Tag>,
    pub slices: Vec<Slice>,
    slice_keys: usize,
    flags: u32,
    /// The groups that the next layer may be in, outermost first.
    path: Vec<usize>,
    palette: Palette,
    has_new_palette: bool,
}

pub struct Layer {
    pub name: String,
    /// The group that it is in.
    pub parent: Option<usize>,
    /// Whether its own eye is open.
    pub is_shown: bool,
    /// A guide for the artist, which is never drawn.
    pub is_reference: bool,
    /// Whether it is drawn.
    pub visible: bool,
    pub background: bool,
    pub mode: Mode,
    pub opacity: u8,
    /// An index into `tile_sets`, for a tile map.
    pub tile_set: Option<usize>,
    /// The children of a group that is flattened on its own first.
    pub stack: Vec<usize>,
}

impl<'a> Document<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Self, Diagnostic> {
        let mut file = Bytes(bytes);
        let length = file.dword()? as usize;
        require(file.word()? == 0xa5e0, "it is not an aseprite file")?;
        let frames = file.word()?;
        let width = file.word()?;
        let height = file.word()?;
        check_size(width as u32, height as u32, frames as u64)?;
        let bits = file.word()?;
        require(matches!(bits, 8 | 16 | 32), "it has an unknown colour depth")?;
        let flags = file.dword()?;
        let speed = file.word()?;
        file.take(8)?;
        let transparent = file.byte()? as usize;
        file.take(99)?;

        let depth = bits / 8;
        let mut document = Self { width, height, depth, transparent, flags, ..Self::default() };
        for _ in 0..frames {
            document.read_frame(file.block()?, frames, speed)?;
        }
        let whole = file.0.is_empty() || bytes.len() - file.0.len() == length;
        require(whole, "it goes on after its last frame")?;
        Ok(document)
    }

    fn read_frame(
        &mut self,
        mut block: Bytes<'a>,
        frames: usize,
        speed: usize,
    ) -> Result<(), Diagnostic> {
        require(block.word()? == 0xf1fa, "a frame has a corrupt header")?;
        let old_count = block.word()? as u32;
        let duration = block.word()?;
        block.take(2)?;
        let count = block.dword()?;
        let mut cels = Vec::new();
        for _ in 0..if count == 0 { old_count } else { count } {
            let mut chunk = block.block()?;
            match chunk.word()? {
                0x0004 if !self.has_new_palette => palette::read_old(chunk, 8, &mut self.palette)?,
                0x0011 if !self.has_new_palette => palette::read_old(chunk, 6, &mut self.palette)?,
                0x2004 => self.read_layer(chunk)?,
                0x2005 => cels.push(Cel::read(chunk, &self.frames)?),
                0x2018 => tags_and_slices::read_tags(chunk, frames, &mut self.tags)?,
                0x2019 => {
                    self.has_new_palette = true;
                    palette::read(chunk, &mut self.palette)?;
                }
                0x2022 => {
                    self.slices.extend(tags_and_slices::read_slice(chunk, &mut self.slice_keys)?)
                }
                0x2023 => {
                    self.tile_sets.push(TileSet::read(chunk)?);
                    check_count(self.tile_sets.len(), 1024, "tile set")?;
                }
                _ => {}
            }
        }
        require(block.0.is_empty(), "a frame goes on after its last chunk")?;

        sort_by_key(&mut cels, |cel| cel.layer);
        for (at, cel) in cels.iter().enumerate() {
            require(cel.layer < self.layers.len(), "a cel is on a layer that does not exist")?;
            require(at == 0 || cels[at - 1].layer != cel.layer, "two cels are in one place")?;
            let tiled = matches!(cel.grid.encoding, Encoding::Tiles(_));
            let layer = &self.layers[cel.layer];
            let suits = tiled == layer.tile_set.is_some() && layer.stack.is_empty();
            require(suits, "a cel is on the wrong kind of layer")?;
        }
        if self.palettes.last() != Some(&self.palette) {
            self.palettes.push(self.palette.clone());
        }
        let milliseconds = if duration == 0 { speed.max(1) } else { duration } as u32;
        self.frames.push(LayeredFrame { milliseconds, palette: self.palettes.len() - 1, cels });
        Ok(())
    }

    fn read_layer(&mut self, mut chunk: Bytes) -> Result<(), Diagnostic> {
        let flags = chunk.word()?;
        let kind = chunk.word()?;
        let level = chunk.word()?;
        chunk.take(4)?;
        let mode = chunk.word()?;
        let opacity = chunk.byte()?;
        chunk.take(3)?;
        let name = chunk.string()?;
        let index = self.layers.len();
        check_count(index + 1, 65_536, "layer")?;
        check_count(level, 64, "nested group")?;
        require(level <= self.path.len(), "a layer is in a group that does not exist")?;
        self.path.truncate(level);
        let parent = self.path.last().copied();

        let background = flags & BACKGROUND != 0;
        let mut layer = Layer {
            name,
            parent,
            is_shown: flags & VISIBLE != 0,
            is_reference: flags & REFERENCE != 0,
            visible: flags & (VISIBLE | REFERENCE) == VISIBLE
                && parent.is_none_or(|parent| self.layers[parent].visible),
            background,
            mode: Mode::Normal,
            opacity: 255,
            tile_set: None,
            stack: Vec::new(),
        };
        if !background {
            layer.mode = Mode::numbered(mode)?;
            if self.flags & LAYERS_HAVE_OPACITY != 0 {
                layer.opacity = opacity;
            }
        }
        match kind {
            0 => {}
            1 => self.path.push(index),
            2 => {
                let id = chunk.dword()?;
                layer.tile_set = self.tile_sets.iter().position(|set| set.id == id);
                require(layer.tile_set.is_some(), "a layer uses a tile set that does not exist")?;
            }
            _ => return Err(bad_image("a layer is of an unknown kind")),
        }
        match parent {
            Some(parent) if self.flags & GROUPS_BLEND != 0 => self.layers[parent].stack.push(index),
            _ => self.stack.push(index),
        }
        self.layers.push(layer);
        Ok(())
    }
}
