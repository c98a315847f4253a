//! Fonts, for `build`, `show` and `check`.

use crate::job::{self, Input};
use crate::report::{Outcome, Reporter, bad_flag};
use pixel_dsl_core::{Encoding, Format};
use pixel_dsl_pipeline::{
    self as pipeline, Caller, Font, Job, Language, Output, Settings, Source, write,
};
use std::path::{Path, PathBuf};

/// An outline font is looked at in this size, unless a flag gives one.
const USUAL_SIZE: u32 = 16;

/// Whether the files are a font, or are to be taken as the glyphs of one.
pub fn is_meant(paths: &[PathBuf], settings: &Settings) -> bool {
    settings.chars.is_some()
        || settings.chars_from.is_some()
        || paths.iter().any(|it| job::language(it).is_font())
}

/// The files that a font is made from.
pub fn files(paths: &[PathBuf], settings: &Settings) -> Vec<PathBuf> {
    paths.iter().cloned().chain(settings.chars_from.iter().flatten().map(PathBuf::from)).collect()
}

pub fn run(
    paths: &[PathBuf],
    settings: &Settings,
    reporter: &Reporter,
) -> Outcome<pipeline::Outcome<Font>> {
    let read = |path: &PathBuf| Input::read(path).map_err(|it| it.report(reporter));
    let inputs = files(paths, settings).iter().map(read).collect::<Outcome<Vec<_>>>()?;
    let mut sources: Vec<Source<'_>> = job::sources(&inputs);
    for (at, source) in sources.iter_mut().enumerate() {
        source.language = match source.language {
            _ if at >= paths.len() => Language::Text,
            // Standard input has no name to tell what it is.
            Language::Pix if Path::new(source.path).extension().is_some() => Language::Font,
            language => language,
        };
    }
    let mut job = Job::new(Caller::Command, Output::Font, settings.clone());
    if sources.iter().any(|it| it.real_language() == Language::Font) {
        job.settings.size.get_or_insert(USUAL_SIZE);
    }
    Ok(job.font(&sources))
}

pub fn make(paths: &[PathBuf], settings: &Settings, reporter: &Reporter) -> Outcome<Font> {
    job::finish(run(paths, settings, reporter)?, reporter)
}

/// The contents of the file that `build` writes.
pub fn build(paths: &[PathBuf], job: &Job, reporter: &Reporter) -> Outcome<Vec<u8>> {
    let (message, hint) = match job.output {
        Output::Bytes => return Ok(make(paths, &job.settings, reporter)?.data),
        Output::Png if !job.settings.json => {
            let specimen = make(paths, &job.settings, reporter)?.specimen();
            let encoded = Encoding::from(Format::Gray8)
                .encode(vec![specimen])
                .map_err(|it| reporter.fail(it))?;
            return write::png(&encoded[0], Format::Gray8).map_err(|it| reporter.fail(it));
        }
        Output::Header => (
            "a font cannot be written to a C header, as only the Rust crate can draw its compressed glyphs",
            "use `include_font!` in Rust; for C, use your graphics library's own converter",
        ),
        _ => (
            "a font can only be written as a `.png` specimen or a `.bin` of its data",
            "end the output's name in one of those",
        ),
    };
    Err(reporter.fail(bad_flag(message, hint)))
}
