//! `pixel-dsl build`.

use crate::flags::Build;
use crate::report::{Failure, Outcome, Reporter, bad_flag};
use crate::sheet_json::sheet_json;
use crate::watch::Watch;
use crate::{files, font, job};
use pixel_dsl_core::{__private::ImageKind, Diagnostic};
use pixel_dsl_pipeline::{Artwork, Caller, Job, Output, write};
use std::fs;
use std::path::{Path, PathBuf};

pub fn run(flags: &Build, reporter: &Reporter) -> Outcome {
    let extension = flags.output.extension().unwrap_or_default().to_ascii_lowercase();
    let output = match extension.to_str() {
        Some("png" | "json") => Output::Png,
        Some("gif") => Output::Gif,
        Some("bin" | "raw") => Output::Bytes,
        Some("h") => Output::Header,
        Some("svg") => Output::Svg,
        _ => {
            let message = format!("cannot tell what to write to `{}`", flags.output.display());
            let hint = match extension.to_str() {
                Some("c" | "cpp" | "hpp" | "ino" | "inc" | "xbm") => {
                    "end its name in `.h`, which suits C and C++"
                }
                Some("rs") => {
                    "Rust needs no file to be built: use the macro `include_pix!`, or write a `.bin`"
                }
                Some("pix") => "`pixel-dsl import IMAGE -o FILE.pix` turns an image into source",
                _ => "end its name in `.png`, `.gif`, `.bin`, `.raw`, `.h`, `.json` or `.svg`",
            };
            return Err(reporter.fail(bad_flag(&message, hint)));
        }
    };
    let mut settings = job::settings(&flags.options.settings, &flags.inputs);
    if extension == "json" {
        settings.json = true;
        settings.atlas = true;
    }
    let job = Job::new(Caller::Command, output, settings);
    check_distinct(flags, reporter)?;
    if !flags.watch {
        return build(flags, &job, reporter);
    }
    let watch = Watch::new(&font::files(&flags.inputs, &job.settings), &job.settings, reporter)?;
    loop {
        match build(flags, &job, reporter) {
            Ok(()) => reporter.note(&format!("wrote {}", flags.output.display())),
            Err(Failure::BadFlag) => return Err(Failure::BadFlag),
            Err(_) => {}
        }
        watch.wait(None);
    }
}

/// Asked for a `.json`, the command writes its texture too.
fn main_file(flags: &Build) -> PathBuf {
    match flags.output.extension() {
        Some(extension) if extension.eq_ignore_ascii_case("json") => {
            flags.output.with_extension("png")
        }
        _ => flags.output.clone(),
    }
}

fn check_distinct(flags: &Build, reporter: &Reporter) -> Outcome {
    let output = main_file(flags);
    let folder = fs::canonicalize(Path::new(".").join(&output).with_file_name(""));
    let holds_it = |input: &PathBuf| {
        fs::canonicalize(input)
            .is_ok_and(|input| folder.as_ref().is_ok_and(|it| it.starts_with(input)))
    };
    if ImageKind::of_path(&output.to_string_lossy()).is_some() && flags.inputs.iter().any(holds_it)
    {
        let message = "the output is in a folder that is read, so it would become an input";
        return Err(reporter.fail(bad_flag(message, "write it somewhere else")));
    }
    flags.inputs.iter().try_for_each(|input| files::check_distinct(input, &output, reporter))
}

fn build(flags: &Build, job: &Job, reporter: &Reporter) -> Outcome {
    if font::is_meant(&flags.inputs, &job.settings) {
        return files::write(&flags.output, &font::build(&flags.inputs, job, reporter)?, reporter);
    }
    let inputs = job::read(&flags.inputs, &job.settings, reporter)?;
    let sources = job::sources(&inputs);
    // A watched input may have appeared, or come to lead elsewhere, since the start.
    check_distinct(flags, reporter)?;
    let fail = |error| reporter.fail_in(&files::name(&flags.inputs[0]), "", error);
    let bytes = match job.output {
        Output::Svg => job::finish(job.text(&sources), reporter)?.into(),
        Output::Gif => {
            let parts = job.artwork_in_parts(&sources).map(|part| job::finish(part, reporter));
            gif(parts, job, fail)?
        }
        _ => {
            let artwork = job::finish(job.artwork(&sources), reporter)?;
            let stem = flags.output.file_stem().unwrap_or_default().to_string_lossy();
            let bytes = write::file(job.output, &job.settings, &artwork, &stem).map_err(fail)?;
            files::write(&main_file(flags), &bytes, reporter)?;
            return if job.settings.json { write_json(flags, &artwork, reporter) } else { Ok(()) };
        }
    };
    files::write(&flags.output, &bytes, reporter)
}

fn write_json(flags: &Build, artwork: &Artwork, reporter: &Reporter) -> Outcome {
    let Some(atlas) = &artwork.pixels.atlas else { return Ok(()) };
    let file = main_file(flags);
    let json = sheet_json(artwork, atlas, &file.file_name().unwrap_or_default().to_string_lossy());
    let beside = if file == flags.output { &file.with_extension("json") } else { &flags.output };
    files::write(beside, json.as_bytes(), reporter)
}

/// A long animation comes in parts, so that its frames are never all in memory.
fn gif(
    parts: impl Iterator<Item = Outcome<Artwork>>,
    job: &Job,
    fail: impl Fn(Diagnostic) -> Failure + Copy,
) -> Outcome<Vec<u8>> {
    let mut gif: Option<write::Gif> = None;
    for part in parts {
        let part = part?;
        let (pictures, clip) = (job::pictures(job, &part), &part.clips()[0]);
        let frames: Vec<_> = clip.frames.iter().map(|&at| &pictures[at]).collect();
        match &mut gif {
            Some(gif) => gif.add(&frames, clip.timing).map_err(fail)?,
            None => gif = Some(write::Gif::new(&frames, clip.timing).map_err(fail)?),
        }
    }
    gif.ok_or(Failure::Fault)?.finish().map_err(fail)
}
