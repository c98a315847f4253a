//! Ways of storing bytes that PNG, GIF and BMP have in common.

use crate::bad_image;
use pixel_dsl_core::{Diagnostic, Rgba};
use std::rc::Rc;

pub(crate) fn cut_short() -> Diagnostic {
    bad_image("it is cut short")
}

/// The `length` bytes at `start`, which the file must have.
pub(crate) fn span(bytes: &[u8], start: usize, length: usize) -> Result<&[u8], Diagnostic> {
    bytes.get(start..).and_then(|rest| rest.get(..length)).ok_or_else(cut_short)
}

/// Colours of three bytes each. Those beyond `alphas` are opaque.
pub(crate) fn rgb_table(colors: &[u8], alphas: &[u8]) -> Rc<[Rgba]> {
    let alphas = alphas.iter().chain(std::iter::repeat(&255));
    colors.as_chunks().0.iter().zip(alphas).map(|(&[r, g, b], &a)| Rgba::new(r, g, b, a)).collect()
}

/// Fills `indices` from a row of 1, 2, 4 or 8 `bits` each, high bits first.
pub(crate) fn unpack(row: &[u8], bits: usize, indices: &mut [u8]) {
    if bits == 8 {
        return indices.copy_from_slice(&row[..indices.len()]);
    }
    let mut at = 0;
    while at < indices.len() {
        indices[at] = row[at * bits / 8] << (at * bits % 8) >> (8 - bits);
        at += 1;
    }
}
