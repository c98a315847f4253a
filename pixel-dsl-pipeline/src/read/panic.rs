//! Catches a decoder's panic, so that it can be an error on its file.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_CATCHING: Cell<bool> = const { Cell::new(false) };
}

/// `None` if it panics. Nothing that `decode` has changed may be looked at after a panic.
pub(super) fn catch<T>(decode: impl FnOnce() -> T) -> Option<T> {
    // The usual hook would print the panic beside the error.
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_CATCHING.get() {
                usual(panic);
            }
        }));
    });
    IS_CATCHING.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(decode));
    IS_CATCHING.set(false);
    result.ok()
}
