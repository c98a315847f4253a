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

/// Does two things at once, if there are two.
pub(crate) fn join<A, B: Send>(
    first: impl FnOnce() -> A,
    second: Option<impl FnOnce() -> B + Send>,
) -> (A, Option<B>) {
    if second.is_none() {
        return (first(), None);
    }
    let second = Mutex::new(second);
    let run = || second.lock().ok()?.take().map(|work| work());
    thread::scope(|scope| {
        let other = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, run);
        let result = first();
        match other {
            Ok(other) => {
                (result, other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            }
            Err(_) => (result, run()),
        }
    })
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
