//! The files that the command would write.

use crate::{Form, Reply, problems};
use pixel_dsl_pipeline::write::{self, Listing};
use pixel_dsl_pipeline::{Caller, Job, Key, Language, Output, Report};
use serde_json::json;

/// A kind of file that `pixel-dsl build` makes.
pub struct FileKind {
    output: Output,
    extension: &'static str,
}

pub const PNG: FileKind = FileKind { output: Output::Png, extension: "png" };
pub const BIN: FileKind = FileKind { output: Output::Bytes, extension: "bin" };
pub const HEADER: FileKind = FileKind { output: Output::Header, extension: "h" };

pub fn build(form: &Form<'_>, FileKind { output, extension }: FileKind) -> Reply {
    let has_several = !form.has(Key::Sprite) && !form.has(Key::Atlas) && count(form) > 1;
    let form = if has_several { form.with(Key::All, "") } else { form.clone() };
    // The page has its own words for this.
    let allowed = form.text(Key::Allow).map_or(String::new(), |names| format!("{names},"));
    let form = form.with(Key::Allow, &(allowed + "first_frame"));
    let (job, made) =
        form.fitted_to(Caller::Command, output).run(Caller::Command, output, Job::artwork);
    let Some(artwork) = &made.made else { return refusal(&made.report) };
    let mut notes = warnings(&made.report);
    if has_several && output == Output::Png {
        notes.push("it holds only the first sprite; choose another, or turn on `atlas`".into());
    }
    let lacks_parts =
        artwork.pixels.sprites.iter().any(|it| it.mask.is_some() || !it.table.is_empty());
    if output == Output::Bytes && lacks_parts {
        notes.push("it holds the pixels alone; the `.h` has the mask or colour table too".into());
    }
    if output != Output::Png && form.has(Key::Compress) {
        notes.push("`pixel-dsl decoder` writes a C decoder for it".into());
    }
    match write::file(job.output, &job.settings, artwork, form.stem()) {
        Ok(bytes) => file(&form, extension, bytes, &notes),
        Err(error) => failure(&problems::in_a_line(&error)),
    }
}

/// Text as it is, and an image as `pixel-dsl import` writes it.
pub fn source(form: &Form<'_>) -> Reply {
    if form.source.language == Language::Pix {
        return file(form, "pix", form.source.bytes.into(), &[]);
    }
    let (_, made) = form.only(|key| Listing::OPTIONS.contains(&key)).run(
        Caller::Command,
        Output::Source,
        Job::pictures,
    );
    let Some(pictures) = made.made else { return refusal(&made.report) };
    match Listing::used_colors(pictures).and_then(|listing| listing.write(form.stem())) {
        Ok(text) => {
            let mut reply = file(form, "pix", text.into(), &warnings(&made.report));
            // The format may have guided dithering, but the text is not in it.
            let applied = Listing::OPTIONS.iter().filter(|key| **key != Key::Format);
            reply.json["applied"] = applied.map(|key| key.row().name).collect();
            reply
        }
        Err(errors) => failure(&problems::in_a_line(&errors.as_slice()[0])),
    }
}

fn count(form: &Form<'_>) -> usize {
    let form = form.without(Key::Compress).fitted_to(Caller::Command, Output::Screen);
    form.run(Caller::Command, Output::Screen, Job::pictures).1.made.map_or(0, |it| it.len())
}

fn warnings(report: &Report) -> Vec<String> {
    report.files.iter().flat_map(|it| it.diagnostics.as_slice()).map(problems::in_a_line).collect()
}

fn file(form: &Form<'_>, extension: &str, bytes: Vec<u8>, notes: &[String]) -> Reply {
    Reply { json: json!({ "name": format!("{}.{extension}", form.stem()), "notes": notes }), bytes }
}

fn refusal(report: &Report) -> Reply {
    failure(&problems::first_error(report).unwrap_or_default())
}

fn failure(message: &str) -> Reply {
    json!({ "failure": message }).into()
}
