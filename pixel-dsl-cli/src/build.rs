//! `pixel-dsl build`.

use crate::flags::Build;
use crate::report::{Failure, Outcome, Reporter, bad_flag};
use crate::watch::Watch;
use crate::{files, job, write};
use pixel_dsl_pipeline::{Door, Job, Output};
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
    let job = Job::new(Door::Command, output, settings);
    for input in &flags.inputs {
        files::check_distinct(input, &main_file(flags), reporter)?;
    }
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

fn build(flags: &Build, job: &Job, reporter: &Reporter) -> Outcome {
    let made = job::run(job, &flags.inputs, reporter)?;
    let artwork = &made.artwork;
    let clips = artwork.clips();
    let bytes = match (job.output, clips.first()) {
        (Output::Png, Some(clip)) => write::png(clip.frames[0], job.settings.encoding().format),
        (Output::Gif, Some(clip)) => write::gif(&job::pictures(job, clip), &clip.timing),
        (Output::Header, _) => {
            let stem = flags.output.file_stem().unwrap_or_default().to_string_lossy();
            write::c_header(artwork, &job.settings, &stem).map(Vec::from)
        }
        _ if job.settings.all => {
            Ok(write::binary(&Vec::from_iter(&artwork.encoded), &job.settings))
        }
        (_, Some(clip)) => Ok(write::binary(&clip.frames, &job.settings)),
        (_, None) => Ok(made.text.into()),
    };
    let bytes =
        bytes.map_err(|error| reporter.fail_in(&files::name(&flags.inputs[0]), "", error))?;
    let file = main_file(flags);
    files::write(&file, &bytes, reporter)?;
    let Some(atlas) = artwork.atlas.as_ref().filter(|_| job.settings.json) else { return Ok(()) };
    let json =
        write::sheet_json(artwork, atlas, &file.file_name().unwrap_or_default().to_string_lossy());
    let beside = if file == flags.output { &file.with_extension("json") } else { &flags.output };
    files::write(beside, json.as_bytes(), reporter)
}
