//! Runs the pipeline on files, and reports what it says.

use crate::files;
use crate::report::{Outcome, Reporter};
use pixel_dsl_core::{Image, tools::decode_pixels};
use pixel_dsl_pipeline::{self as pipeline, Clip, Job, Language, Source};
use std::path::{Path, PathBuf};

/// A file's language goes by its extension. Any other file holds sprites.
pub fn language(path: &Path) -> Language {
    Language::of_path(&path.to_string_lossy()).unwrap_or(Language::Pix)
}

/// A file that has been read.
pub struct Input {
    name: String,
    language: Language,
    pub bytes: Vec<u8>,
}

impl Input {
    pub fn read(path: &Path) -> Result<Self, files::Unread> {
        let bytes = files::read_source(path)?;
        Ok(Self { name: files::name(path), language: language(path), bytes })
    }

    pub fn source(&self) -> Source<'_> {
        Source { name: &self.name, path: &self.name, language: self.language, bytes: &self.bytes }
    }
}

/// Every file is tried, even if one cannot be read.
pub fn run(job: &Job, paths: &[PathBuf], reporter: &Reporter) -> Outcome<pipeline::Outcome> {
    let inputs: Vec<_> =
        paths.iter().map(|path| Input::read(path).map_err(|it| it.report(reporter))).collect();
    let inputs = inputs.into_iter().collect::<Outcome<Vec<_>>>()?;
    let outcome = job.run(&inputs.iter().map(Input::source).collect::<Vec<_>>());
    reporter.verdict(&outcome.report).map(|()| outcome)
}

/// What a display would show of each frame.
pub fn pictures(job: &Job, clip: &Clip<'_>) -> Vec<Image> {
    let format = job.settings.encoding().format;
    clip.frames.iter().map(|frame| decode_pixels(frame, format)).collect()
}
