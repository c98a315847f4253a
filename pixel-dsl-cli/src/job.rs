//! Runs the pipeline on files, and reports what it says.

use crate::files;
use crate::report::{Outcome, Reporter};
use pixel_dsl_core::{Image, tools::decode_pixels};
use pixel_dsl_pipeline::{self as pipeline, Clip, Job, Language, Report, Source};
use std::path::Path;

/// A file's language goes by its extension. Any other file holds sprites.
pub fn language(path: &Path) -> Language {
    Language::of_path(&path.to_string_lossy()).unwrap_or(Language::Pix)
}

/// Says what is wrong with the flags, once and before any file is touched.
pub fn check_flags(job: &Job, path: &Path, reporter: &Reporter) -> Outcome {
    reporter.verdict(&Report { settings: job.check(&[language(path)]), ..Report::default() })
}

/// Runs a job whose flags have been checked.
pub fn run(job: &Job, path: &Path, reporter: &Reporter) -> Outcome<pipeline::Outcome> {
    let bytes = files::read_source(path, reporter)?;
    let source = Source { name: &files::name(path), language: language(path), bytes: &bytes };
    let mut outcome = job.run(&[source]);
    outcome.report.settings = Default::default();
    reporter.verdict(&outcome.report).map(|()| outcome)
}

/// What a display would show of each frame.
pub fn pictures(job: &Job, clip: &Clip<'_>) -> Vec<Image> {
    let format = job.settings.encoding().format;
    clip.frames.iter().map(|frame| decode_pixels(frame, format)).collect()
}
