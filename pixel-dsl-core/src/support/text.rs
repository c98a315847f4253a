//! The standard text searches, compiled once. Each further kind of pattern would add to a user's
//! cold build.

use alloc::string::String;

/// Whether `part` stands anywhere in `text`. `str::contains` would compile a second searcher.
pub fn holds(text: &str, part: &str) -> bool {
    text.find(part).is_some()
}

/// `text` with each `old` replaced by `new`.
pub fn replaced(text: &str, old: &str, new: &str) -> String {
    text.replace(old, new)
}
