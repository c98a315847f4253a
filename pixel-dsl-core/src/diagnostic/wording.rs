//! Helpers that word diagnostics the same way in every front end.

use crate::{Code, Diagnostic, Origin};
use alloc::{format, string::String, vec::Vec};

/// The hint for U+FFFD, which [`decode`](crate::decode) leaves where it cannot read a file.
pub const NOT_UTF8: &str = "these bytes are not UTF-8; save the file as UTF-8";

/// Longer names are cut short in messages, and never offered as a near miss.
const LONGEST_NAME: usize = 40;

/// Spells out the characters that a terminal would obey or hide, as `\u{1b}`.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        let hidden = matches!(
            c,
            '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
                | '\u{2060}'..='\u{2069}' | '\u{feff}'
        );
        if hidden || c.is_control() {
            shown += &format!("\\u{{{:x}}}", c as u32);
        } else {
            shown.push(c);
        }
    }
    shown
}

/// Puts a user's text in backticks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_NAME) {
        Some((cut, _)) => format!("`{}...`", &text[..cut]),
        None => format!("`{text}`"),
    }
}

/// Writes a count with its noun: "1 cell", "2,000 cells".
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count.into()), if count == 1 { "" } else { "s" })
}

/// Writes a number with commas between its thousands.
pub fn grouped(number: u128) -> String {
    match number {
        0..1000 => format!("{number}"),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// The hint for a Cargo feature that is off.
pub fn how_to_enable(feature: &str) -> String {
    format!("add `features = [\"{feature}\"]` to `pixel-dsl` in Cargo.toml")
}

/// The error for a file whose reader was not built.
pub fn missing_feature(feature: &str) -> Diagnostic {
    let message = format!("reading this file needs the feature `{feature}`");
    Diagnostic::error(Code::NOT_TEXT, Origin::Whole, &message, &how_to_enable(feature))
}

/// Lists the first eight names, quoted: "`a`, `b`, `c`".
pub fn listed(names: &[&str]) -> String {
    const SHOWN: usize = 8;
    let mut list = names.iter().take(SHOWN).map(|name| quoted(name)).collect::<Vec<_>>().join(", ");
    if names.len() > SHOWN {
        list += &format!(" and {} more", names.len() - SHOWN);
    }
    list
}

/// The candidate that `typed` is most likely a slip for, if any is close.
///
/// ```
/// use pixel_dsl_core::wording::nearest;
/// assert_eq!(nearest("cirlce", &["rect", "circle"]), Some("circle"));
/// assert_eq!(nearest("blob", &["rect", "circle"]), None);
/// ```
pub fn nearest<'a>(typed: &str, candidates: &[&'a str]) -> Option<&'a str> {
    /// Keeps a hint cheap among a huge number of names.
    const MOST_COMPARED: usize = 1000;
    if typed.len() > LONGEST_NAME {
        return None;
    }
    let mut best = None;
    // One slip in three letters, and one in a name of two. Single letters must match but for case.
    let mut allowed = if typed.len() == 2 { 1 } else { typed.len() / 3 };
    for &candidate in &candidates[..candidates.len().min(MOST_COMPARED)] {
        if candidate.len().abs_diff(typed.len()) > allowed {
            continue;
        }
        match slips(typed.as_bytes(), candidate.as_bytes()) {
            0 => return Some(candidate),
            count if count <= allowed => (best, allowed) = (Some(candidate), count - 1),
            _ => {}
        }
    }
    best
}

/// A hint for an unknown name: the nearest known one, or else all of them as "`plural` are ...".
pub fn suggestion(typed: &str, known: &[&str], plural: &str) -> String {
    match nearest(typed, known) {
        Some(name) => format!("did you mean {}?", quoted(name)),
        None => format!("{plural} are {}", listed(known)),
    }
}

/// Edit distance that ignores case and counts swapped neighbours as one slip.
fn slips(a: &[u8], b: &[u8]) -> usize {
    let (a, b) = (a.to_ascii_lowercase(), b.to_ascii_lowercase());
    let stride = b.len() + 1;
    let mut costs: Vec<usize> = alloc::vec![0; (a.len() + 1) * stride];
    for i in 0..a.len() + 1 {
        for j in 0..stride {
            let at = i * stride + j;
            if i == 0 || j == 0 {
                costs[at] = i + j;
                continue;
            }
            let replace = costs[at - stride - 1] + usize::from(a[i - 1] != b[j - 1]);
            costs[at] = replace.min(costs[at - 1] + 1).min(costs[at - stride] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                costs[at] = costs[at].min(costs[at - 2 * stride - 2] + 1);
            }
        }
    }
    costs[costs.len() - 1]
}
