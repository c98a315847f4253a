//! Tags and slices.

use super::bytes::Bytes;
use super::validate::{check_count, require};
use crate::bad_image;
use pixel_dsl_core::__private::sort_by_key;
use pixel_dsl_core::Diagnostic;
use pixel_dsl_core::art::{Direction, Rectangle, Slice, SliceKey, Tag};
use std::num::NonZeroU16;

/// Each tag may hold every frame, so their number bounds the work on them.
const MOST_TAGS: usize = 1024;

/// Of all slices together.
const MOST_KEYS: usize = 65_536;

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
        let repeats = NonZeroU16::new(chunk.word()? as u16);
        chunk.take(10)?;
        tags.push(Tag { name: chunk.string()?, frames: first..last + 1, direction, repeats });
    }
    Ok(())
}

/// The slice, unless it has no key. `total` counts the keys of the file.
pub fn read_slice(mut chunk: Bytes, total: &mut usize) -> Result<Option<Slice>, Diagnostic> {
    let count = chunk.dword()?;
    *total = total.saturating_add(count as usize);
    check_count(*total, MOST_KEYS, "slice key")?;
    let flags = chunk.dword()?;
    chunk.take(4)?;
    let name = chunk.string()?;
    let mut keys: Vec<_> =
        (0..count).map(|_| read_key(&mut chunk, flags)).collect::<Result<_, _>>()?;
    sort_by_key(&mut keys, |key| key.frame);
    Ok((count > 0).then_some(Slice { name, keys }))
}

fn read_key(chunk: &mut Bytes, flags: u32) -> Result<SliceKey, Diagnostic> {
    Ok(SliceKey {
        frame: chunk.dword()? as usize,
        bounds: rectangle(chunk)?,
        center: (flags & HAS_CENTER != 0).then(|| rectangle(chunk)).transpose()?,
        pivot: (flags & HAS_PIVOT != 0).then(|| point(chunk)).transpose()?,
    })
}

fn point(chunk: &mut Bytes) -> Result<(i64, i64), Diagnostic> {
    Ok(((chunk.dword()? as i32).into(), (chunk.dword()? as i32).into()))
}

fn rectangle(chunk: &mut Bytes) -> Result<Rectangle, Diagnostic> {
    let (x, y) = point(chunk)?;
    Ok(Rectangle { x, y, width: chunk.dword()?.into(), height: chunk.dword()?.into() })
}
