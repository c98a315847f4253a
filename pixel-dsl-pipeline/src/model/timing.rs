//! When the frames of an animation are shown.

use pixel_dsl_core::art::Direction;
use std::num::NonZeroU16;

/// How an animation plays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Timing {
    /// How long each frame lasts.
    pub pace: Pace,
    /// In which order they come.
    pub direction: Direction,
    /// How often it plays, if its artist said.
    pub repeats: Option<NonZeroU16>,
}

/// How long frames last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pace {
    /// All alike, at this many a second.
    PerSecond(u32),
    /// The milliseconds of each, as its file gives them.
    Own(Vec<u32>),
}

/// A frame, for as long as it is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    /// Its place among the frames.
    pub frame: usize,
    /// Milliseconds from the start of the animation.
    pub start: f64,
    /// The start of the next step.
    pub end: f64,
}

impl Timing {
    /// Forward and for ever, at this many frames a second.
    pub fn steady(rate: u32) -> Self {
        Self { pace: Pace::PerSecond(rate), direction: Direction::Forward, repeats: None }
    }

    /// The whole milliseconds of each of `count` frames. Each makes up for the rounding of those
    /// before it, so that a second stays a second.
    pub fn durations(&self, count: usize) -> Vec<u32> {
        let rate = match &self.pace {
            Pace::Own(durations) => return durations.clone(),
            Pace::PerSecond(rate) => u64::from(*rate),
        };
        let start = |frame: u64| (frame * 1000 + rate / 2) / rate;
        (0..count as u64).map(|frame| (start(frame + 1) - start(frame)) as u32).collect()
    }

    /// Every step of an animation that has `repeats` and goes to and fro. Each way counts as once.
    pub fn bounces(&self, count: usize) -> Option<impl ExactSizeIterator<Item = Step> + use<>> {
        let is_ping_pong =
            matches!(self.direction, Direction::PingPong | Direction::PingPongReverse);
        let ways = usize::from(self.repeats.filter(|_| is_ping_pong && count > 1)?.get());
        let period = self.steps(count);
        let length = period.last()?.end;
        Some((0..ways * (count - 1) + 1).map(move |at| {
            let (Step { frame, start, end }, before) =
                (period[at % period.len()], (at / period.len()) as f64 * length);
            Step { frame, start: before + start, end: before + end }
        }))
    }

    /// One period of an animation of `count` frames, which is at least 1.
    pub fn steps(&self, count: usize) -> Vec<Step> {
        use Direction::{PingPong, PingPongReverse, Reverse};
        let back =
            if matches!(self.direction, PingPong | PingPongReverse) { 1..count - 1 } else { 0..0 };
        let mut steps: Vec<Step> = Vec::new();
        for outward in (0..count).chain(back.rev()) {
            let is_reversed = matches!(self.direction, Reverse | PingPongReverse);
            let frame = if is_reversed { count - 1 - outward } else { outward };
            let start = steps.last().map_or(0.0, |step| step.end);
            let end = match &self.pace {
                Pace::PerSecond(rate) => (steps.len() + 1) as f64 * 1000.0 / f64::from(*rate),
                Pace::Own(durations) => start + f64::from(durations[frame]),
            };
            steps.push(Step { frame, start, end });
        }
        steps
    }
}
