//! `pixel-dsl fmt`.

use crate::flags::Fmt;
use crate::report::{Failure, Outcome, Reporter, bad_flag};
use crate::{files, job};
use pixel_dsl_core::tools::format_source;
use pixel_dsl_pipeline::Language;
use std::path::Path;

const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

pub fn run(flags: &Fmt, reporter: &Reporter) -> Outcome {
    // Every file is tried, and the first failure counts.
    flags.files.iter().map(|path| format_file(path, flags, reporter)).fold(Ok(()), Result::and)
}

fn format_file(path: &Path, flags: &Fmt, reporter: &Reporter) -> Outcome {
    if job::language(path) != Language::Pix {
        let message =
            format!("`{}` is not Pixel-DSL, which is all that `fmt` knows", path.display());
        return Err(reporter.fail(bad_flag(&message, "name only `.pix` files")));
    }
    let old = files::read_source(path).map_err(|it| it.report(reporter))?;
    let name = files::name(path);
    let format = |text: &str| format_source(text).map_err(|it| reporter.fail_in(&name, text, it));
    let new = rewrite(path, &old, reporter, format)?;
    match (flags.check, new == old) {
        (true, false) => {
            // A closed pipe must not turn the failure into success.
            let _ = files::print(format!("{name}\n").as_bytes(), reporter);
            Err(Failure::Fault)
        }
        (false, is_same) if !is_same || files::is_standard(path) => {
            files::write(path, &new, reporter)
        }
        _ => Ok(()),
    }
}

/// The bytes of a file after a change to its text. The file keeps its encoding.
pub fn rewrite(
    path: &Path,
    old: &[u8],
    reporter: &Reporter,
    change: impl Fn(&str) -> Outcome<String>,
) -> Outcome<Vec<u8>> {
    let text = change(&files::decode(path, old, reporter)?)?;
    let utf16 = |bytes_of: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(bytes_of).collect()
    };
    let (mark, unmarked) =
        old.split_at(if old.starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 });
    Ok(match unmarked {
        [0xff, 0xfe, ..] => utf16(u16::to_le_bytes),
        [0xfe, 0xff, ..] => utf16(u16::to_be_bytes),
        _ if str::from_utf8(unmarked).is_ok() => [mark, text.as_bytes()].concat(),
        _ => {
            // Comments in an unknown code page pass through, each byte as one character.
            let widened: String = unmarked.iter().copied().map(char::from).collect();
            mark.iter().copied().chain(change(&widened)?.chars().map(|c| c as u8)).collect()
        }
    })
}
