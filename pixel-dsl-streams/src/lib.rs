//! What the encoder and the decoder of the compressed streams must agree on, as docs/streams.md of
//! `pixel-dsl` specifies it. One runs in the compiler and the other on the target, so neither can
//! depend on the other. This crate has no stable API of its own.

#![no_std]
#![expect(missing_docs, reason = "the specification explains each name")]

/// The flags in a stream's first byte.
pub mod flag {
    pub const STORED: u8 = 1;
    pub const MASKED: u8 = 2;
}

/// The stream `fast`.
pub mod fast {
    pub const VERSION: u8 = 2;
    pub const BAND_ROWS: u32 = 16;

    // The first byte of each kind of op. Those under `RECENT` depend on the depth.
    pub const WIDE_LONG_STEP: u8 = 0x40;
    pub const RECENT: u8 = 0x80;
    pub const KEEP: u8 = 0xc0;
    pub const REPEAT: u8 = 0xd0;
    pub const LITERAL: u8 = 0xe0;
    pub const END: u8 = 0xf0;
    pub const LONG_STEP: u8 = 0xf8;
}

/// The stream `small`.
pub mod small {
    pub const VERSION: u8 = 1;

    // The first context of each question.
    pub const REPEATS: usize = 0;
    pub const RUN: usize = 12;
    pub const WHOLE_RUN: usize = 24;
    pub const LEFT: usize = 32;
    pub const UP: usize = 96;
    pub const UP_RIGHT: usize = 128;
    pub const RECENT: usize = 144;
    pub const RANK: usize = 152;
    pub const GREEN: usize = 164;
    pub const RED_BLUE: usize = 200;
    pub const ALPHA: usize = 236;
    pub const UNSEEN: usize = GREEN;

    /// The values around a pixel.
    #[derive(Clone, Copy)]
    pub struct Neighbors<T> {
        pub left: T,
        pub up: T,
        pub up_left: T,
        pub up_right: T,
    }

    /// Which of three sets of contexts suits a difference of this size.
    #[inline]
    pub fn class(size: i32) -> usize {
        12 * ((size > 1) as usize + (size > 6) as usize)
    }
}
