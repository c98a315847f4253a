//! The type that the macros make.

use crate::Rgba;
use crate::format::Rgba8888;
use core::marker::PhantomData;

/// A picture in static memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sprite<F = Rgba8888> {
    width: u32,
    height: u32,
    data: &'static [u8],
    format: PhantomData<F>,
}

#[doc(hidden)]
pub const fn sprite<F>(width: u32, height: u32, data: &'static [u8]) -> Sprite<F> {
    Sprite { width, height, data, format: PhantomData }
}

impl<F> Sprite<F> {
    /// The width in pixels.
    pub const fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    pub const fn height(&self) -> u32 {
        self.height
    }

    /// The pixel bytes.
    pub const fn data(&self) -> &'static [u8] {
        self.data
    }

    /// The colour at a point, or `None` outside the sprite.
    pub const fn pixel(&self, x: u32, y: u32) -> Option<Rgba> {
        if x >= self.width || y >= self.height {
            return None;
        }
        let (data, at) = (self.data, (y * self.width + x) as usize * 4);
        Some(Rgba::new(data[at], data[at + 1], data[at + 2], data[at + 3]))
    }
}
