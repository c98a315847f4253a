//! The firmware's sprites, which two crates use.

#![no_std]
#![forbid(unsafe_code)]

use pixel_dsl::format::{Indexed, Mono, Rgb565};
use pixel_dsl::{Compressed, Sprite, include_pix};

pub const SLIME: Sprite<Rgb565> = include_pix!("../../art/slime.pix", format = rgb565);
pub const LARGE_SLIME: Sprite = include_pix!("../../art/slime.pix", scale = 2);
/// Its pixels and its colour table are in the memory that memory.x calls QSPI.
pub const POTION: Sprite<Indexed> =
    include_pix!("../../art/things.pix", format = indexed, section = ".qspi");
pub const OUTLINE: Sprite<Mono> =
    include_pix!("../../art/slime.pix", format = mono, background = "#fff", invert);

/// Decoded as it is drawn.
pub const PACKED_SLIME: Compressed<Indexed, 24> =
    include_pix!("../../art/slime.pix", scale = 2, format = indexed, compress);

/// Nothing draws this, so it takes no flash.
pub const UNUSED: Sprite = include_pix!("../../art/things.pix");
