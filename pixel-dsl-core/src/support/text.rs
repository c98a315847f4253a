//! The standard text searches, compiled once. Each further kind of pattern would add to a user's
//! cold build.

use alloc::string::String;

/// Whether `part` stands anywhere in `text`. `str::contains` would compile a second searcher.
pub fn holds(text: &str, part: &str) -> bool {
    text.find(part).is_some()
}

/// Whether `text` starts with one of `0` to `9`.
pub(crate) fn starts_with_digit(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9', ..])
}

/// `text` with each `old` replaced by `new`.
pub fn replaced(text: &str, old: &str, new: &str) -> String {
    text.replace(old, new)
}
