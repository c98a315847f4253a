//! The three kinds of palette chunk. Each changes the palette of the frame before.

use super::bytes::Bytes;
use super::validate::{check_count, require};
use pixel_dsl_core::Diagnostic;

/// The colours that a pixel's byte can reach: at most 256.
pub type Palette = Vec<[u8; 4]>;

const BLACK: [u8; 4] = [0, 0, 0, 255];
const HAS_NAME: usize = 1;

pub fn read(mut chunk: Bytes, palette: &mut Palette) -> Result<(), Diagnostic> {
    let size = chunk.dword()? as usize;
    check_count(size, 65_536, "colour")?;
    let first = chunk.dword()? as usize;
    let last = chunk.dword()? as usize;
    require(first <= last && last < size, "its palette sets colours that it does not have")?;
    chunk.take(8)?;
    palette.resize(size.min(256), BLACK);
    for index in first..last + 1 {
        let flags = chunk.word()?;
        let color = chunk.dword()?.to_le_bytes();
        if flags & HAS_NAME != 0 {
            chunk.string()?;
        }
        if let Some(entry) = palette.get_mut(index) {
            *entry = color;
        }
    }
    Ok(())
}

/// An old chunk, whose channels have 6 or 8 `bits`.
pub fn read_old(mut chunk: Bytes, bits: u32, palette: &mut Palette) -> Result<(), Diagnostic> {
    let mut index = 0;
    for _ in 0..chunk.word()? {
        index += chunk.byte()? as usize;
        let count = chunk.byte()?.wrapping_sub(1) as usize + 1;
        require(index + count <= 256, "its palette sets colours that it does not have")?;
        palette.resize(palette.len().max(index + count), BLACK);
        for at in 0..count * 3 {
            let level = chunk.byte()? as u32;
            require(level >> bits == 0, "its palette has a colour out of range")?;
            palette[index + at / 3][at % 3] = (level << (8 - bits) | level >> (2 * bits - 8)) as u8;
        }
        index += count;
    }
    Ok(())
}
