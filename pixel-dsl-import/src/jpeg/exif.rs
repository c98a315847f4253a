//! The one thing that is read of EXIF: which way up the camera was.

use pixel_dsl_core::__private::Turn;

const ORIENTATION: usize = 0x112;
const ENTRY_BYTES: usize = 12;

/// What makes the picture upright. `block` is laid out as a TIFF file.
pub(super) fn turn(block: &[u8]) -> Option<Turn> {
    let is_little = block.starts_with(b"II");
    let number = |at: usize, length: usize| {
        let bytes = block.get(at..)?.get(..length)?;
        let join = |number: usize, &byte: &u8| number << 8 | usize::from(byte);
        Some(if is_little { bytes.iter().rev().fold(0, join) } else { bytes.iter().fold(0, join) })
    };
    let directory = number(4, 4)?;
    let mut entries = (0..number(directory, 2)?).map(|at| directory + 2 + at * ENTRY_BYTES);
    let entry = entries.find(|&entry| number(entry, 2) == Some(ORIENTATION))?;
    let orientation = number(entry + 8, 2)?;
    Some(Turn {
        mirrors_x: matches!(orientation, 2 | 3 | 7 | 8),
        mirrors_y: matches!(orientation, 3 | 4 | 6 | 7),
        transposes: matches!(orientation, 5..=8),
    })
}
