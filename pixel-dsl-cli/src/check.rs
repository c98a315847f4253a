//! `pixel-dsl check`.

use crate::flags::Check;
use crate::report::{Failure, Outcome, Reporter};
use crate::{files, fmt, font, job};
use pixel_dsl_core::tools::fix_source;
use pixel_dsl_core::wording::counted;
use pixel_dsl_pipeline::{Language, lint};
use std::cell::Cell;
use std::path::Path;

pub fn run(flags: &Check, reporter: &Reporter) -> Outcome {
    let settings = job::settings(&flags.options.settings, &flags.files);
    let (found, has_warnings) = job::find(&flags.files, &settings, reporter)?;
    let (fonts, paths): (Vec<_>, Vec<_>) =
        found.into_iter().map(|it| it.0).partition(|it| job::language(it).is_font());
    let mut inputs: Vec<_> = paths.iter().map(|path| job::Input::read(path)).collect();
    let mut has_failed = flags.deny_warnings && has_warnings;
    for path in fonts.chunks(1) {
        let report = font::run(path, &flags.options.settings, reporter).map(|it| it.report);
        has_failed |= report.map_or(true, |it| {
            reporter.verdict(&it).is_err() || (flags.deny_warnings && !it.is_empty())
        });
    }
    for (path, input) in paths.iter().zip(&mut inputs) {
        if let (true, Ok(input)) = (flags.fix, input) {
            has_failed |= fix(path, &mut input.bytes, reporter) == Err(Failure::Fault);
        }
    }
    let sources: Vec<_> = inputs.iter().flatten().map(job::Input::source).collect();
    let mut reports = lint(&sources, &settings).into_iter();
    for input in &inputs {
        let report = input.as_ref().map(|_| reports.next().unwrap_or_default());
        has_failed |= match report.map_err(|unread| unread.report(reporter)) {
            Ok(report) => {
                reporter.verdict(&report).is_err() || (flags.deny_warnings && !report.is_empty())
            }
            Err(_) => true,
        };
    }
    if has_failed { Err(Failure::Fault) } else { Ok(()) }
}

/// Applies the certain fixes to the file and to `bytes`. Standard input goes to standard output.
fn fix(path: &Path, bytes: &mut Vec<u8>, reporter: &Reporter) -> Outcome {
    // What is not text is left for the check to report.
    if job::language(path) != Language::Pix || pixel_dsl_core::decode(bytes).is_err() {
        return Ok(());
    }
    let edits = Cell::new(0);
    let new = fmt::rewrite(path, bytes, reporter, |text| {
        let fixed = fix_source(text);
        edits.set(fixed.edits);
        Ok(fixed.text)
    })?;
    if edits.get() == 0 {
        return if files::is_standard(path) { files::print(bytes, reporter) } else { Ok(()) };
    }
    files::write(path, &new, reporter)?;
    let corrections = counted(edits.get() as u64, "correction");
    reporter.note(&format!("{}: made {corrections}", files::name(path)));
    *bytes = new;
    Ok(())
}
