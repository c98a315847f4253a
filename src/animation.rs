//! Frames with their timing.

use crate::Sprite;

/// The frames of an animation, and how long each is shown.
///
/// A macro call with `mod` makes one in its submodule `animation` for each animated file, each Aseprite
/// tag, and each group of sprites that are numbered like `walk_0` and `walk_1`.
///
/// ```
/// pixel_dsl::pix!(
///     mod art,
///     { sprite blink_0 1x1 { #fff } sprite blink_1 1x1 { . } },
///     fps = 4
/// );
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
    first_frame: u16,
    /// 0 if it has no end.
    repeats: u16,
}

/// The order in which an [`Animation`] plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// From the first frame to the last: 0, 1, 2.
    Forward,
    /// From the last frame to the first: 2, 1, 0.
    Reverse,
    /// Forwards and then backwards, with each end shown once: 0, 1, 2, 1.
    PingPong,
    /// Backwards and then forwards, with each end shown once: 2, 1, 0, 1.
    PingPongReverse,
}

/// `frames` is not empty, and has one duration each.
#[doc(hidden)]
pub const fn animation<T: Copy>(
    frames: &'static [T],
    durations: &'static [u32],
    direction: Direction,
    [first_frame, repeats]: [u16; 2],
) -> Animation<T> {
    let mut animation = Animation { frames, durations, direction, period: 0, first_frame, repeats };
    animation.period = animation.start_of(animation.steps());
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

    /// The order in which the frames play.
    #[must_use]
    pub const fn direction(&self) -> Direction {
        self.direction
    }

    /// The length of one loop, in milliseconds.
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
        if self.period == 0 { 0 } else { self.index_of(self.step_at(milliseconds).0) }
    }

    /// The step of a period that is shown at a time, and for how much longer.
    pub(crate) const fn step_at(&self, milliseconds: u32) -> (usize, u32) {
        let Some(mut left) = milliseconds.checked_rem(self.period) else { return (0, 0) };
        let mut step = 0;
        while let Some(later) = left.checked_sub(self.duration_of(step)) {
            left = later;
            step += 1;
        }
        (step, self.duration_of(step) - left)
    }

    /// The number of its first frame among all the frames of its file. Add the result of
    /// [`index_at`](Self::index_at) to get the frame number that [`Slice::at`](crate::Slice::at) takes.
    #[must_use]
    pub const fn first_frame(&self) -> usize {
        self.first_frame as usize
    }

    /// How often it plays, or `None` if it has no end. As in Aseprite, each way of a ping-pong
    /// counts as once.
    #[must_use]
    pub const fn repeats(&self) -> Option<u32> {
        if self.repeats == 0 { None } else { Some(self.repeats as u32) }
    }

    /// A copy that [`play`](Self::play) shows once. A ping-pong goes forwards and back.
    ///
    /// ```
    /// pixel_dsl::pix!(mod art, { sprite pop_0 1x1 { #fff } sprite pop_1 1x1 { . } }, fps = 4);
    ///
    /// let pop = art::animation::POP.once();
    /// assert_eq!((pop.play(499), pop.has_ended(499)), (art::POP_1, false));
    /// assert_eq!((pop.play(500), pop.has_ended(500)), (art::POP_1, true));
    /// ```
    #[must_use]
    pub const fn once(self) -> Self {
        Self { repeats: if self.bounces() { 2 } else { 1 }, ..self }
    }

    /// The frame that is shown this many milliseconds after the start. Unlike
    /// [`frame_at`](Self::frame_at), it stays on its last frame once its [`repeats`](Self::repeats) are over.
    #[must_use]
    pub const fn play(&self, milliseconds: u32) -> T {
        self.frames[self.play_index(milliseconds)]
    }

    /// The index of [`play`](Self::play) among the frames.
    #[must_use]
    pub const fn play_index(&self, milliseconds: u32) -> usize {
        if !self.has_ended(milliseconds) {
            return self.index_at(milliseconds);
        }
        self.index_of(self.last_step().1)
    }

    /// The step of a period that [`play`](Self::play) shows.
    #[cfg(all(feature = "compress", feature = "embedded-graphics"))]
    pub(crate) const fn play_step(&self, milliseconds: u32) -> usize {
        if self.has_ended(milliseconds) { self.last_step().1 } else { self.step_at(milliseconds).0 }
    }

    /// Whether all its [`repeats`](Self::repeats) are over, this many milliseconds after the start.
    #[must_use]
    pub const fn has_ended(&self, milliseconds: u32) -> bool {
        if self.repeats == 0 {
            return false;
        }
        let (periods, step) = self.last_step();
        milliseconds as u64 >= periods as u64 * self.period as u64 + self.start_of(step + 1) as u64
    }

    /// For an animation that ends: the whole periods before its last step, and which step that is.
    const fn last_step(&self) -> (u16, usize) {
        let last = self.frames.len() - 1;
        match self.repeats {
            repeats if !self.bounces() => (repeats - 1, last),
            repeats if repeats % 2 == 1 => (repeats / 2, last),
            repeats => (repeats / 2, 0),
        }
    }

    const fn bounces(&self) -> bool {
        matches!(self.direction, Direction::PingPong | Direction::PingPongReverse)
            && self.frames.len() > 1
    }

    /// The milliseconds from the start of a period to one of its steps.
    const fn start_of(&self, mut step: usize) -> u32 {
        let mut time = 0u32;
        while step > 0 {
            step -= 1;
            time = time.saturating_add(self.duration_of(step));
        }
        time
    }

    /// Indexing would link panic code, though every step has a duration.
    const fn duration_of(&self, step: usize) -> u32 {
        let index = self.index_of(step);
        if index < self.durations.len() { self.durations[index] } else { u32::MAX }
    }

    /// How many frames are shown in one period.
    pub(crate) const fn steps(&self) -> usize {
        let count = self.frames.len();
        if self.bounces() { 2 * count - 2 } else { count }
    }

    pub(crate) const fn index_of(&self, step: usize) -> usize {
        let last = self.frames.len() - 1;
        let outward = if step <= last { step } else { 2 * last - step };
        match self.direction {
            Direction::Forward | Direction::PingPong => outward,
            Direction::Reverse | Direction::PingPongReverse => last - outward,
        }
    }
}
