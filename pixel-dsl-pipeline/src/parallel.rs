//! Spreads work over the processor's cores.

use std::sync::Mutex;
use std::thread;

/// More would mostly wait, as Cargo builds other crates meanwhile.
const MOST_THREADS: usize = 8;
/// That of a main thread, which the readers' limits on nesting allow for.
const STACK_BYTES: usize = 8 << 20;

/// Does `work` on each item, and gives the results in the order of the items. Where no thread can be
/// had, as in a browser, the caller's does it all.
pub(crate) fn map<T: Send, R: Send>(items: Vec<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    let mut slots: Vec<_> = items.into_iter().map(|item| (Some(item), None)).collect();
    let count = slots.len();
    let left = Mutex::new(slots.iter_mut());
    on_threads(count, || {
        let next = || left.lock().ok()?.next();
        while let Some((item, result)) = next() {
            *result = item.take().map(&work);
        }
    });
    slots.into_iter().filter_map(|(_, result)| result).collect()
}

/// Runs `work` on up to `most` threads at once.
fn on_threads(most: usize, work: impl Fn() + Sync) {
    if most < 2 {
        return work();
    }
    let count = thread::available_parallelism().map_or(1, usize::from).min(most).min(MOST_THREADS);
    thread::scope(|scope| {
        for _ in 1..count {
            let _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work);
        }
        work();
    });
}
