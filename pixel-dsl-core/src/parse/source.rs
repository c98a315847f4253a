//! From the bytes of a file to its text.

use crate::image_kind::ImageKind;
use crate::{Code, Diagnostic, Origin, limits};
use alloc::{borrow::Cow, format, string::String, vec::Vec};

/// Reads a file's bytes as text: UTF-8, or UTF-16 with a byte-order mark.
///
/// Bytes that are not valid become U+FFFD. That lets a legacy code page pass inside comments,
/// and gives an error with a position anywhere else.
///
/// ```
/// assert_eq!(pixel_dsl_core::decode(b"\xff\xfek\0 \0.\0").unwrap(), "k .");
/// ```
///
/// # Errors
/// [`Code::NOT_TEXT`] for an image or another encoding, and [`Code::LIMIT_SOURCE`].
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    limits::check_source_length(bytes.len() as u64)?;
    match ImageKind::of(bytes) {
        None => text_of(bytes),
        Some(kind @ ImageKind::Unsupported(_)) => {
            Err(not_text(&kind.description(), "give a text file"))
        }
        Some(kind) => {
            let hint = format!(
                "`include_pix!` reads it with the feature `{}`, and `pixel-dsl import` turns it into source",
                kind.feature()
            );
            Err(not_text(&kind.description(), &hint))
        }
    }
}

/// Like [`decode`], for any text.
pub fn text_of(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(not_text("UTF-32", RESAVE)),
        [0xff, 0xfe, rest @ ..] => Ok(utf16(rest, u16::from_le_bytes).into()),
        [0xfe, 0xff, rest @ ..] => Ok(utf16(rest, u16::from_be_bytes).into()),
        [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..] => {
            Err(not_text("UTF-16 without a byte-order mark", RESAVE))
        }
        [0xef, 0xbb, 0xbf, text @ ..] | text => Ok(match str::from_utf8(text) {
            Ok(text) => text.into(),
            Err(_) => String::from_utf8_lossy(text),
        }),
    }
}

const RESAVE: &str = "save it as UTF-8";

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd) = bytes.as_chunks();
    let mut units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
    if !odd.is_empty() {
        units.push(0xfffd);
    }
    String::from_utf16_lossy(&units)
}

fn not_text(what: &str, hint: &str) -> Diagnostic {
    let message = format!("the file is {what}, not source text");
    Diagnostic::error(Code::NOT_TEXT, Origin::Whole, &message, hint)
}
