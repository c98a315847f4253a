//! Runs the pipeline on files, and reports what it says.

use crate::files;
use crate::report::{Failure, Outcome, Reporter};
use pixel_dsl_core::{Diagnostic, Image, tools::decode_pixels};
use pixel_dsl_pipeline::files::{FoundFile, ListedPath, gather};
use pixel_dsl_pipeline::{self as pipeline, Artwork, Entry, Job, Language, Settings, Source};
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
    folders: Vec<String>,
}

impl Input {
    pub fn read(path: &Path) -> Result<Self, files::ReadError> {
        let bytes = files::read_source(path)?;
        Ok(Self { name: files::name(path), language: language(path), bytes, folders: Vec::new() })
    }

    pub fn source(&self) -> Source<'_> {
        let entry = Entry { folders: &self.folders, ..Entry::default() };
        Source { entry, ..Source::new(&self.name, self.language, &self.bytes) }
    }
}

/// Files, each with the folders that it is named by.
type Files = Vec<(PathBuf, Vec<String>)>;

/// What some paths stand for. The error is about the path at that place.
pub fn find(paths: &[PathBuf]) -> Result<Files, (usize, Diagnostic)> {
    let list: Vec<_> =
        paths.iter().map(|path| ListedPath { path, as_typed: path, name: None }).collect();
    let path = |found: &FoundFile| match found.inner.as_str() {
        "" => paths[found.listed].clone(),
        inner => paths[found.listed].join(inner),
    };
    Ok(gather(&list)?.into_iter().map(|found| (path(&found), found.folders)).collect())
}

/// Like [`find`], and reports the error.
pub fn find_or_report(paths: &[PathBuf], reporter: &Reporter) -> Outcome<Files> {
    find(paths).map_err(|(at, error)| reporter.fail_in(&files::name(&paths[at]), "", error))
}

/// The options, with nested names if any path is a folder.
pub fn settings(options: &Settings, paths: &[PathBuf]) -> Settings {
    let mut settings = options.clone();
    settings.nested |= paths.iter().any(|path| path.is_dir());
    settings
}

/// Every file is tried, even if one cannot be read.
pub fn read(paths: &[PathBuf], reporter: &Reporter) -> Outcome<Vec<Input>> {
    let read = |(path, folders): (PathBuf, _)| {
        Ok(Input { folders, ..Input::read(&path).map_err(|it| it.report(reporter))? })
    };
    let inputs: Vec<_> = find_or_report(paths, reporter)?.into_iter().map(read).collect();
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
