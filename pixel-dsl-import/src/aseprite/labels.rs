//! Tags and slices.

use super::budget::check_count;
use super::bytes::{Bytes, require};
use crate::{Direction, Rectangle, Slice, Tag, bad_image};
use pixel_dsl_core::Diagnostic;

/// Each tag may hold every frame, so their number bounds the work on them.
const MOST_TAGS: usize = 1024;

const HAS_CENTER: u32 = 1;
const HAS_PIVOT: u32 = 2;

pub fn read_tags(mut chunk: Bytes, frames: usize, tags: &mut Vec<Tag>) -> Result<(), Diagnostic> {
    let count = chunk.word()?;
    check_count(tags.len() + count, MOST_TAGS, "tag")?;
    chunk.take(8)?;
    for _ in 0..count {
        let first = chunk.word()?;
        let last = chunk.word()?;
        require(first <= last && last < frames, "a tag covers frames that do not exist")?;
        let direction = match chunk.byte()? {
            0 => Direction::Forward,
            1 => Direction::Reverse,
            2 => Direction::PingPong,
            3 => Direction::PingPongReverse,
            _ => return Err(bad_image("a tag has an unknown direction")),
        };
        chunk.take(12)?;
        tags.push(Tag { name: chunk.string()?, frames: first..last + 1, direction });
    }
    Ok(())
}

/// The slice's first key, if it has one.
pub fn read_slice(mut chunk: Bytes) -> Result<Option<Slice>, Diagnostic> {
    let keys = chunk.dword()?;
    let flags = chunk.dword()?;
    chunk.take(4)?;
    let name = chunk.string()?;
    if keys == 0 {
        return Ok(None);
    }
    chunk.take(4)?;
    let mut slice = Slice { name, bounds: rectangle(&mut chunk)?, center: None, pivot: None };
    if flags & HAS_CENTER != 0 {
        slice.center = Some(rectangle(&mut chunk)?);
    }
    if flags & HAS_PIVOT != 0 {
        slice.pivot = Some((chunk.dword()? as i32, chunk.dword()? as i32));
    }
    Ok(Some(slice))
}

fn rectangle(chunk: &mut Bytes) -> Result<Rectangle, Diagnostic> {
    let x = chunk.dword()? as i32;
    let y = chunk.dword()? as i32;
    Ok(Rectangle { x, y, width: chunk.dword()?, height: chunk.dword()? })
}
