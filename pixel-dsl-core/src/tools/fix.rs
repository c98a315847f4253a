//! Applies the fixes that involve no guess.

use crate::{Diagnostic, Request, Sheet};
use alloc::string::String;

/// One fix can uncover the next, but not for ever.
const MOST_ROUNDS: usize = 100;

/// The source with every certain fix applied. Errors that need a choice remain.
pub fn apply_certain_fixes(source: &str) -> String {
    let mut text = String::from(source);
    for _ in 0..MOST_ROUNDS {
        let errors = Sheet::analyze(&text, &Request::default()).1;
        let mut untouched = usize::MAX;
        for fix in errors.as_slice().iter().rev().filter_map(Diagnostic::fix) {
            if fix.is_certain && fix.span.end() < untouched {
                text.replace_range(fix.span.range(), &fix.replacement);
                untouched = fix.span.start();
            }
        }
        if untouched == usize::MAX {
            break;
        }
    }
    text
}
