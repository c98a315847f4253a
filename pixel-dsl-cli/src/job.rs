//! Runs the pipeline on files, and reports what it says.

use crate::files;
use crate::report::{Failure, Outcome, Reporter};
use pixel_dsl_core::{Image, tools::decode_pixels};
use pixel_dsl_pipeline::{self as pipeline, Artwork, Job, Language, Source};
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
pub fn read(paths: &[PathBuf], reporter: &Reporter) -> Outcome<Vec<Input>> {
    let inputs: Vec<_> =
        paths.iter().map(|path| Input::read(path).map_err(|it| it.report(reporter))).collect();
    inputs.into_iter().collect()
}

pub fn sources(inputs: &[Input]) -> Vec<Source<'_>> {
    inputs.iter().map(Input::source).collect()
}

/// Reports what a job says, and gives what it made.
pub fn finish<T>(outcome: pipeline::Outcome<T>, reporter: &Reporter) -> Outcome<T> {
    reporter.verdict(&outcome.report)?;
    outcome.made.ok_or(Failure::Fault)
}

/// What a display would show of each stored picture.
pub fn pictures(job: &Job, artwork: &Artwork) -> Vec<Image> {
    let format = job.settings.encoding().format;
    artwork.pixels.stored().iter().map(|picture| decode_pixels(picture, format)).collect()
}
