//! Runs the pipeline on files, and reports what it says.

use crate::files;
use crate::report::{Failure, Outcome, Reporter};
use pixel_dsl_core::{Diagnostic, Image, tools::decode_pixels};
use pixel_dsl_pipeline::files::{FoundFile, Gathered, ListedPath};
use pixel_dsl_pipeline::{
    self as pipeline, Artwork, Caller, Entry, File, Job, Language, Report, Settings, Source,
};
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
    in_folder: Option<String>,
}

impl Input {
    pub fn read(path: &Path) -> Result<Self, files::ReadError> {
        let bytes = files::read_source(path)?;
        Ok(Self {
            name: files::name(path),
            language: language(path),
            bytes,
            folders: Vec::new(),
            in_folder: None,
        })
    }

    pub fn source(&self) -> Source<'_> {
        let entry = Entry {
            folders: &self.folders,
            in_folder: self.in_folder.as_deref(),
            ..Entry::default()
        };
        Source { entry, ..Source::new(&self.name, self.language, &self.bytes) }
    }
}

/// A file that some paths stand for.
pub type Found = (PathBuf, FoundFile);

fn gather(paths: &[PathBuf], settings: &Settings) -> Result<Gathered, (usize, Diagnostic)> {
    let list: Vec<_> =
        paths.iter().map(|path| ListedPath { path, as_typed: path, settings: None }).collect();
    pipeline::files::gather(&list, settings, Caller::Command)
}

fn with_paths(files: Vec<FoundFile>, paths: &[PathBuf]) -> Vec<Found> {
    let path = |found: &FoundFile| match found.inner.as_str() {
        "" => paths[found.listed].clone(),
        inner => paths[found.listed].join(inner),
    };
    files.into_iter().map(|found| (path(&found), found)).collect()
}

/// What some paths stand for, or nothing if one cannot be listed.
pub fn find_quietly(paths: &[PathBuf], settings: &Settings) -> Vec<Found> {
    with_paths(gather(paths, settings).unwrap_or_default().files, paths)
}

/// What some paths stand for, and whether there was a warning about them.
pub fn find(
    paths: &[PathBuf],
    settings: &Settings,
    reporter: &Reporter,
) -> Outcome<(Vec<Found>, bool)> {
    let name = |at: usize| files::name(&paths[at]);
    let Gathered { files, warnings } =
        gather(paths, settings).map_err(|(at, error)| reporter.fail_in(&name(at), "", error))?;
    let has_warnings = !warnings.is_empty();
    let file = |(at, warning): (Option<usize>, Diagnostic)| File {
        name: at.map(name).unwrap_or_default(),
        diagnostics: warning.into(),
        ..File::default()
    };
    reporter.verdict(&Report {
        files: warnings.into_iter().map(file).collect(),
        ..Report::default()
    })?;
    Ok((with_paths(files, paths), has_warnings))
}

/// The options, with nested names if any path is a folder.
pub fn settings(options: &Settings, paths: &[PathBuf]) -> Settings {
    let mut settings = options.clone();
    settings.nested |= paths.iter().any(|path| path.is_dir());
    settings
}

/// Every file is tried, even if one cannot be read.
pub fn read(paths: &[PathBuf], settings: &Settings, reporter: &Reporter) -> Outcome<Vec<Input>> {
    let read = |(path, FoundFile { folders, in_folder, .. }): Found| {
        Ok(Input { folders, in_folder, ..Input::read(&path).map_err(|it| it.report(reporter))? })
    };
    let inputs: Vec<_> = find(paths, settings, reporter)?.0.into_iter().map(read).collect();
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
