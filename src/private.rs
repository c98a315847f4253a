//! What the macros expand to. Not part of the API.

pub use crate::animation::animation;
#[cfg(feature = "compress")]
pub use crate::compressed::{compressed, unpack};
#[cfg(feature = "compress")]
pub use crate::delta::delta;
#[cfg(feature = "font")]
pub use crate::font::font;
#[cfg(all(feature = "font", feature = "embedded-graphics"))]
pub use crate::graphics::text::mono_font::{CellMapping, MonoFont, mono_font};
pub use crate::hints::{declared, with_type};
pub use crate::region::{region, trimmed};
pub use crate::slice::slice;
pub use crate::sprite::{Metadata, sprite};
use crate::{Rgba, Sprite};

/// Bytes with the alignment of `A`, which is an empty array.
#[repr(C)]
pub struct Aligned<const N: usize, A = [Word; 0]>(pub A, pub [u8; N]);

/// Aligned to 4 even on targets where `u32` is not.
#[repr(align(4))]
pub struct Word;

/// [`with_type`] of [`sprite`], as one call for rustc to resolve at each rebuild.
#[inline(always)]
pub const fn sprite_with_type<F>(
    width: u32,
    height: u32,
    data: &'static [u8],
    metadata: Metadata,
) -> ([Sprite<F>; 0], Sprite<F>) {
    with_type(sprite(width, height, data, metadata))
}

pub const fn stand_in<F>() -> Sprite<F> {
    sprite(0, 0, &[], Metadata::Solid)
}

/// A value that only an editor is given: it checks the type, and has nothing to print.
pub const fn unknown<T>() -> T {
    panic!("this expansion was meant for an editor")
}

pub const fn colors<const N: usize>(bytes: &[u8]) -> [Rgba; N] {
    let (mut colors, mut index) = ([Rgba::TRANSPARENT; N], 0);
    while index < N {
        let [r, g, b, a] = bytes.as_chunks().0[index];
        colors[index] = Rgba { r, g, b, a };
        index += 1;
    }
    colors
}

pub const fn by_name<T: Copy>(names: &[&str], items: &[T], name: &str) -> Option<T> {
    let mut index = 0;
    while index < names.len() {
        if are_equal(names[index].as_bytes(), name.as_bytes()) {
            return Some(items[index]);
        }
        index += 1;
    }
    None
}

/// `==` is not yet `const`. Frames differ at their ends, so this starts there.
pub const fn are_equal(a: &[u8], b: &[u8]) -> bool {
    let mut left = a.len();
    while a.len() == b.len() && left > 0 && a[left - 1] == b[left - 1] {
        left -= 1;
    }
    a.len() == b.len() && left == 0
}
