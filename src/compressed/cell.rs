//! The formats that can be compressed, and what a decoder keeps a pixel of each in.

use crate::format::{self, Format};

/// A format whose pixels are stored row by row, which the option `compress` needs.
pub trait Compressible: Format {
    #[doc(hidden)]
    type Cell: Cell;
}

pub trait Cell: Copy + Eq + Into<u32> + 'static {
    /// The list of recent values, as a ring whose length is a power of two.
    type Recent: AsMut<[Self]> + Clone;
    /// As many contexts as the formats of this cell use.
    type Contexts: AsMut<[u16]> + Clone;
    const ZERO: Self;
    const UNLEARNT: Self::Contexts;
    const ZEROS: Self::Recent;

    fn of(value: u32) -> Self;
}

macro_rules! cells {
    ($($cell:ty, $recent:literal, $contexts:literal: $($format:ident)*;)*) => {$(
        impl Cell for $cell {
            type Recent = [Self; $recent];
            type Contexts = [u16; $contexts];
            const ZERO: Self = 0;
            const UNLEARNT: Self::Contexts = [0; $contexts];
            const ZEROS: Self::Recent = [0; $recent];

            #[inline(always)]
            fn of(value: u32) -> Self {
                value as Self
            }
        }
        $(impl Compressible for format::$format {
            type Cell = $cell;
        })*
    )*};
}

// The cell, its recent values and its contexts.
cells! {
    u8, 256, 200: Mono Xbm Gray2 Gray4 Indexed Alpha1 Alpha2 Alpha4;
    // With a mask, `gray8` has 257 values.
    u16, 128, 236: Gray8 Alpha8 Rgb565 Rgb565Le;
    u32, 64, 248: Rgb888 Bgr888 Rgba8888 Bgra8888;
}
