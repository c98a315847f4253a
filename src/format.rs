//! Byte layouts, as types.

/// Four bytes a pixel: R, G, B and straight alpha.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rgba8888 {}
