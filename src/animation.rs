//! Frames with their timing.

use crate::Sprite;

/// The frames of a group, and when each is shown. A module has one for each group, in `animation`.
///
/// ```
/// pixel_dsl::pix!(mod art, { sprite blink_0 1x1 { #fff } sprite blink_1 1x1 { . } }, fps = 4);
///
/// let blink = art::animation::BLINK;
/// assert_eq!(blink.durations(), [250, 250]);
/// assert_eq!(blink.frame_at(300), art::BLINK_1);
/// assert_eq!(blink.frame_at(500), art::BLINK_0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Animation<T: 'static = Sprite> {
    frames: &'static [T],
    durations: &'static [u32],
    direction: Direction,
    period: u32,
}

/// The order in which an [`Animation`] plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// First to last: 0, 1, 2.
    Forward,
    /// Last to first: 2, 1, 0.
    Reverse,
    /// There and back, with each end shown once: 0, 1, 2, 1.
    PingPong,
    /// The same from the last frame: 2, 1, 0, 1.
    PingPongReverse,
}

/// `frames` is not empty, and has one duration each.
#[doc(hidden)]
pub const fn animation<T: Copy>(
    frames: &'static [T],
    durations: &'static [u32],
    direction: Direction,
) -> Animation<T> {
    let mut animation = Animation { frames, durations, direction, period: 0 };
    let mut step = 0;
    while step < animation.steps() {
        animation.period = animation.period.saturating_add(durations[animation.index_of(step)]);
        step += 1;
    }
    animation
}

impl<T: Copy> Animation<T> {
    /// The frames in the order in which they were drawn, whatever the direction.
    #[must_use]
    pub const fn frames(&self) -> &'static [T] {
        self.frames
    }

    /// How long each of [`frames`](Self::frames) is shown, in milliseconds.
    #[must_use]
    pub const fn durations(&self) -> &'static [u32] {
        self.durations
    }

    /// The order of play.
    #[must_use]
    pub const fn direction(&self) -> Direction {
        self.direction
    }

    /// The milliseconds after which it starts again.
    #[must_use]
    pub const fn period(&self) -> u32 {
        self.period
    }

    /// The frame that is shown this many milliseconds after the start. It loops for ever.
    #[must_use]
    pub const fn frame_at(&self, milliseconds: u32) -> T {
        self.frames[self.index_at(milliseconds)]
    }

    /// The index of [`frame_at`](Self::frame_at) among the frames. Firmware can redraw only when
    /// this changes.
    #[must_use]
    pub const fn index_at(&self, milliseconds: u32) -> usize {
        let Some(mut left) = milliseconds.checked_rem(self.period) else { return 0 };
        let mut step = 0;
        while let Some(later) = left.checked_sub(self.durations[self.index_of(step)]) {
            left = later;
            step += 1;
        }
        self.index_of(step)
    }

    /// How many frames are shown in one period.
    const fn steps(&self) -> usize {
        let count = self.frames.len();
        match self.direction {
            Direction::PingPong | Direction::PingPongReverse if count > 2 => 2 * count - 2,
            _ => count,
        }
    }

    const fn index_of(&self, step: usize) -> usize {
        let last = self.frames.len() - 1;
        let outward = if step <= last { step } else { 2 * last - step };
        match self.direction {
            Direction::Forward | Direction::PingPong => outward,
            Direction::Reverse | Direction::PingPongReverse => last - outward,
        }
    }
}
