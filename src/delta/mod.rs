//! Animations that are stored as their first frame and what changes.

#[cfg(feature = "embedded-graphics")]
mod patch;
#[cfg(feature = "embedded-graphics")]
mod player;

#[cfg(feature = "embedded-graphics")]
pub use player::DeltaPlayer;

use crate::sprite::{describe, short_name};
use crate::stream::Fast;
use crate::{Animation, Direction, Rgba};
use core::fmt;
use core::marker::PhantomData;

/// An animation that stores and draws only what changes from frame to frame, which the option `delta`
/// makes. Needs the feature `compress`, and `embedded-graphics` to be drawn.
///
/// Its frames are not sprites, as each needs the one before it on the screen. Draw it with its `player`,
/// as [Animated GIFs](crate::manual::animated_gifs) shows. `F` is the [format](mod@crate::format), `WIDTH`
/// the width in pixels, and `S` the [compression method](crate::stream).
///
/// ```
/// use pixel_dsl::{DeltaAnimation, format::Mono, pix};
///
/// const BLINK: DeltaAnimation<Mono, 2> = pix!(
///     { sprite blink_0 2x1 { #fff #000 } sprite blink_1 2x1 { #fff #fff } },
///     format = mono, fps = 4, delta
/// );
/// assert_eq!(BLINK.durations(), [250, 250]);
/// assert_eq!(BLINK.next_frame_in(300), Some(200));
/// assert_eq!(BLINK.once().next_frame_in(300), None);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DeltaAnimation<F, const WIDTH: usize, S = Fast> {
    data: &'static [u8],
    table: &'static [Rgba],
    timing: Animation<()>,
    height: u16,
    is_premultiplied: bool,
    kind: PhantomData<(F, S)>,
}

#[doc(hidden)]
pub const fn delta<F, const WIDTH: usize, S>(
    data: &'static [u8],
    table: &'static [Rgba],
    timing: Animation<()>,
    height: u16,
    is_premultiplied: bool,
) -> DeltaAnimation<F, WIDTH, S> {
    DeltaAnimation { data, table, timing, height, is_premultiplied, kind: PhantomData }
}

/// Its size, format, stream and number of frames, without the bytes.
impl<F, const WIDTH: usize, S> fmt::Debug for DeltaAnimation<F, WIDTH, S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe::<F>(formatter, "DeltaAnimation", self.width(), self.height())
            .field("stream", &format_args!("{}", short_name::<S>()))
            .field("frames", &self.durations().len())
            .finish_non_exhaustive()
    }
}

impl<F, const WIDTH: usize, S> DeltaAnimation<F, WIDTH, S> {
    /// The width in pixels.
    #[must_use]
    pub const fn width(&self) -> u32 {
        WIDTH as u32
    }

    /// The height in pixels.
    #[must_use]
    pub const fn height(&self) -> u32 {
        self.height as u32
    }

    /// [The bytes](crate::manual::delta_format) of all its frames, without the colour table and the durations.
    #[must_use]
    pub const fn data(&self) -> &'static [u8] {
        self.data
    }

    /// The colour table (the palette) of an indexed format. It is empty in other formats.
    #[must_use]
    pub const fn table(&self) -> &'static [Rgba] {
        self.table
    }

    /// How long each frame is shown, in milliseconds.
    #[must_use]
    pub const fn durations(&self) -> &'static [u32] {
        self.timing.durations()
    }

    /// The order in which the frames play.
    #[must_use]
    pub const fn direction(&self) -> Direction {
        self.timing.direction()
    }

    /// The length of one loop, in milliseconds.
    #[must_use]
    pub const fn period(&self) -> u32 {
        self.timing.period()
    }

    /// How often it plays, or `None` if it has no end. As in Aseprite, each way of a ping-pong
    /// counts as once.
    #[must_use]
    pub const fn repeats(&self) -> Option<u32> {
        self.timing.repeats()
    }

    /// A copy that plays once, and then stays on its last frame. A ping-pong goes forwards and back.
    #[must_use]
    pub const fn once(mut self) -> Self {
        self.timing = self.timing.once();
        self
    }

    /// Whether all its [`repeats`](Self::repeats) are over, this many milliseconds after the start.
    #[must_use]
    pub const fn has_ended(&self, milliseconds: u32) -> bool {
        self.timing.has_ended(milliseconds)
    }

    /// How long a program may sleep, this many milliseconds after the start, until the next frame is due.
    /// It is `None` from the last frame of the last repeat on.
    #[must_use]
    pub const fn next_frame_in(&self, milliseconds: u32) -> Option<u32> {
        let (_, left) = self.timing.step_at(milliseconds);
        if self.timing.period() == 0 || self.has_ended(milliseconds.saturating_add(left)) {
            return None;
        }
        Some(left)
    }
}
