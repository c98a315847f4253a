//! `pixel-dsl check`.

use crate::flags::Check;
use crate::report::{Failure, Outcome, Reporter};
use crate::{files, job};
use pixel_dsl_pipeline::{Source, lint};
use std::path::Path;

pub fn run(flags: &Check, reporter: &Reporter) -> Outcome {
    // Every file is tried, and the first failure counts.
    flags.files.iter().map(|path| check_file(path, flags, reporter)).fold(Ok(()), Result::and)
}

fn check_file(path: &Path, flags: &Check, reporter: &Reporter) -> Outcome {
    let bytes = files::read_source(path, reporter)?;
    let source = Source { name: &files::name(path), language: job::language(path), bytes: &bytes };
    let report = lint(source, &flags.options.settings);
    reporter.verdict(&report)?;
    if flags.deny_warnings && !report.is_empty() { Err(Failure::Fault) } else { Ok(()) }
}
