//! Bounds that keep any source from exhausting time or memory.

use crate::wording::grouped;
use crate::{Code, Diagnostic, Origin, Setting};
use alloc::format;

/// The most pixels that one request may produce, after scaling.
pub const MAX_PIXELS: u64 = 1 << 24;

/// The longest source, in bytes.
pub const MAX_SOURCE_BYTES: u64 = 64 << 20;

/// The greatest coordinate, radius or side.
pub const MAX_NUMBER: u32 = i32::MAX as u32;

/// The most painting that one request may do.
///
/// An op costs one unit for each pixel of its clipped bounds and 128 for each row of them. A line
/// costs 32 for each step across the canvas.
pub const MAX_PAINT: u64 = 1 << 31;

/// Refuses a source of `length` bytes, so that a file can be turned down before it is read.
///
/// # Errors
/// [`Code::LIMIT_SOURCE`] above [`MAX_SOURCE_BYTES`].
pub fn check_source_length(length: u64) -> Result<(), Diagnostic> {
    if length <= MAX_SOURCE_BYTES {
        return Ok(());
    }
    Err(Diagnostic::error(
        Code::LIMIT_SOURCE,
        Origin::Whole,
        "the source is longer than the limit of 64 MiB",
        "split it into several files",
    ))
}

/// Refuses to produce `pixels` pixels. `what` names them in the message: "sprite `hero`".
///
/// # Errors
/// [`Code::LIMIT_PIXELS`] above [`MAX_PIXELS`].
#[doc(hidden)]
pub fn check_pixels(pixels: u128, what: &str, origin: Origin) -> Result<(), Diagnostic> {
    if pixels <= u128::from(MAX_PIXELS) {
        return Ok(());
    }
    Err(Diagnostic::error(
        Code::LIMIT_PIXELS,
        origin,
        &format!("{what} would have {} pixels", grouped(pixels)),
        "the limit is 16,777,216 pixels (4096x4096) in all; draw less, or smaller",
    ))
}

/// Refuses to enlarge `pixels` pixels, which are within the limit, by `scale`.
#[doc(hidden)]
pub fn check_scale(pixels: u128, scale: u32, what: &str) -> Result<(), Diagnostic> {
    let origin = Origin::Setting(Setting::Scale);
    if scale == 0 {
        let hint = "a scale is a whole number from 1 up";
        return Err(Diagnostic::error(Code::BAD_SCALE, origin, "cannot scale by 0", hint));
    }
    let scaled = pixels * u128::from(scale) * u128::from(scale);
    check_pixels(scaled, &format!("at scale {scale}, {what}"), origin)
}

pub(crate) fn check_paint(cost: u64, origin: Origin) -> Result<(), Diagnostic> {
    if cost <= MAX_PAINT {
        return Ok(());
    }
    Err(Diagnostic::error(
        Code::LIMIT_PAINT,
        origin,
        "the ops paint more than the budget of 2,147,483,648 units",
        "remove ops that later ones paint over, or use a smaller canvas",
    ))
}
