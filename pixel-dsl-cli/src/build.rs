//! `pixel-dsl build`.

use crate::flags::Build;
use crate::report::{Failure, Outcome, Reporter, bad_flag};
use crate::sheet_json::sheet_json;
use crate::watch::Watch;
use crate::{files, job};
use pixel_dsl_core::Diagnostic;
use pixel_dsl_pipeline::{self as pipeline, Caller, Job, Output, write};
use std::path::PathBuf;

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
            let hint = "end its name in `.png`, `.gif`, `.bin`, `.raw`, `.h`, `.json` or `.svg`";
            return Err(reporter.fail(bad_flag(&message, hint)));
        }
    };
    let mut settings = flags.options.settings.clone();
    if extension == "json" {
        settings.json = true;
        settings.atlas = true;
    }
    let job = Job::new(Caller::Command, output, settings);
    check_distinct(flags, reporter)?;
    if !flags.watch {
        return build(flags, &job, reporter);
    }
    let watch = Watch::new(&flags.inputs, reporter)?;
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
    flags.inputs.iter().try_for_each(|input| files::check_distinct(input, &output, reporter))
}

fn build(flags: &Build, job: &Job, reporter: &Reporter) -> Outcome {
    let made = job::run(job, &flags.inputs, reporter)?;
    // A watched input may have appeared, or come to lead elsewhere, since the start.
    check_distinct(flags, reporter)?;
    let fail = |error| reporter.fail_in(&files::name(&flags.inputs[0]), "", error);
    if job.output == Output::Gif {
        return files::write(&flags.output, &gif(made, job, reporter, &fail)?, reporter);
    }
    let artwork = &made.artwork;
    let stem = flags.output.file_stem().unwrap_or_default().to_string_lossy();
    let bytes = write::file(job, &made, &stem);
    let file = main_file(flags);
    files::write(&file, &bytes.map_err(fail)?, reporter)?;
    let Some(atlas) = artwork.atlas.as_ref().filter(|_| job.settings.json) else { return Ok(()) };
    let json = sheet_json(artwork, atlas, &file.file_name().unwrap_or_default().to_string_lossy());
    let beside = if file == flags.output { &file.with_extension("json") } else { &flags.output };
    files::write(beside, json.as_bytes(), reporter)
}

/// A long animation comes in parts, so that its frames are never all in memory.
fn gif(
    mut part: pipeline::Outcome,
    job: &Job,
    reporter: &Reporter,
    fail: &dyn Fn(Diagnostic) -> Failure,
) -> Outcome<Vec<u8>> {
    let clip = part.artwork.clips().remove(0);
    let mut gif = write::Gif::new(&job::pictures(job, &clip), &clip.timing).map_err(fail)?;
    while let Some(next) = job.resume(part) {
        reporter.verdict(&next.report)?;
        let clip = next.artwork.clips().remove(0);
        gif.add(&job::pictures(job, &clip), &clip.timing).map_err(fail)?;
        part = next;
    }
    gif.finish().map_err(fail)
}
