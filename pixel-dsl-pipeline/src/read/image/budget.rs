//! Bounds the memory of files that are read side by side.

use crate::{Settings, Source};
use std::sync::{Condvar, Mutex, PoisonError};

/// The pixels that may be in work at once. Each takes up to 12 bytes.
const MOST_IN_WORK: u64 = 1 << 24;
/// For each pixel of a result, as an SVG is drawn through layers.
const RESULT_COPIES: u64 = 2;

#[derive(Default)]
pub(super) struct PixelBudget {
    in_work: Mutex<u64>,
    freed: Condvar,
}

impl PixelBudget {
    /// Runs `work` once there is room for the file. One that needs more than there is runs alone.
    pub(super) fn spend<T>(
        &self,
        source: Source<'_>,
        settings: Option<&Settings>,
        work: impl FnOnce() -> T,
    ) -> T {
        let (width, height) =
            settings.map_or((None, None), |it| (it.width.or(it.height), it.height.or(it.width)));
        let result = u64::from(width.unwrap_or(0)) * u64::from(height.unwrap_or(0));
        let pixels = pixel_dsl_import::pixels_to_read(source.bytes)
            .saturating_add(result.saturating_mul(RESULT_COPIES))
            .min(MOST_IN_WORK);
        let lock = || self.in_work.lock().unwrap_or_else(PoisonError::into_inner);
        let room = self.freed.wait_while(lock(), |in_work| *in_work + pixels > MOST_IN_WORK);
        *room.unwrap_or_else(PoisonError::into_inner) += pixels;
        let done = work();
        *lock() -= pixels;
        self.freed.notify_all();
        done
    }
}
