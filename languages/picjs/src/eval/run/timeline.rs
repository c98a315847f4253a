//! The program's clock, and when a change takes place.

use crate::fault::{Outcome, unknown};
use crate::model::value::Value;
use crate::syntax::easing::Easing;
use pixel_dsl_core::Span;

#[derive(Default)]
pub(super) struct Timeline {
    pub(super) now: f64,
    /// Delays the next animation.
    pub(super) start_from: f64,
    /// The start and end of the animation that was declared last.
    pub(super) last: (f64, f64),
    /// The latest end of an animation, since a layout's step began.
    pub(super) latest_end: f64,
}

impl Timeline {
    pub(super) fn read(&self, name: &str, duration: f64, span: Span) -> Outcome<Value> {
        let names = ["now", "start_from", "max_time", "last_animation_start", "last_animation_end"];
        let values = [self.now, self.start_from, duration, self.last.0, self.last.1];
        match names.iter().position(|known| *known == name) {
            Some(at) => Ok(Value::Number(values[at])),
            None => unknown("timeline property", name, span, &names, "try `@.now` or `@.max_time`"),
        }
    }

    pub(super) fn write(&mut self, name: &str, seconds: f64, span: Span) -> Outcome {
        match name {
            "now" => self.now = seconds,
            "start_from" => self.start_from = seconds,
            _ => {
                return unknown(
                    "settable timeline property",
                    name,
                    span,
                    &[],
                    "only `@.now` and `@.start_from` can be set",
                );
            }
        }
        Ok(())
    }

    pub(super) fn record(&mut self, start: f64, seconds: f64) {
        self.last = (start, start + seconds);
        self.latest_end = self.latest_end.max(start + seconds);
    }

    pub(super) fn catch_up(&mut self) -> Value {
        self.now = self.last.1;
        Value::Number(self.now)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Timing {
    pub(super) start: f64,
    pub(super) seconds: f64,
    pub(super) easing: Easing,
    pub(super) is_seen: bool,
}

impl Timing {
    pub(super) fn assignment(now: f64) -> Self {
        Self { start: now, seconds: 0.0, easing: Easing::Linear, is_seen: true }
    }
}
