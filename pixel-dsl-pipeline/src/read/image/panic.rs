//! Turns a decoder's panic into an error on its file.

use pixel_dsl_core::{Diagnostic, Origin};
use pixel_dsl_import::BAD_IMAGE;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_CATCHING: Cell<bool> = const { Cell::new(false) };
}

/// Nothing that `decode` has changed may be looked at after a panic.
pub(super) fn catch<T>(decode: impl FnOnce() -> Result<T, Diagnostic>) -> Result<T, Diagnostic> {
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
    result.unwrap_or_else(|_| {
        let message = "cannot read the image: its decoder failed on it";
        let hint = "look in it for numbers in the millions, or export it again as a PNG";
        Err(Diagnostic::error(BAD_IMAGE, Origin::Whole, message, hint))
    })
}
