//! All that the page shows of a form: problems, pictures, sizes and the macro call.

use crate::{Form, Reply, call, controls, flash, problems};
use pixel_dsl_core::{Format, tools::decode_pixels};
use pixel_dsl_pipeline::{Artwork, Caller, Catalog, Job, Key, Language, Output, Task};
use serde_json::{Value, json};
use std::collections::HashMap;

/// More than these would make the page slow.
const MOST_CLIPS: usize = 100;
const MOST_NAMES: usize = 2000;
/// RGB565 changes a channel by no more.
const UNNOTICED_LEVELS: u8 = 4;

pub fn make(form: &Form<'_>) -> Reply {
    let run = |form: &Form<'_>, output| {
        form.fitted_to(Caller::Macro, output).run(Caller::Macro, output, Job::artwork)
    };
    let plain = form.without(Key::Compress);
    let (job, outcome) = run(
        &plain,
        if form.has(Key::Sprite) && !form.has(Key::Atlas) { Output::Value } else { Output::Module },
    );
    let names = match &outcome.made {
        Some(artwork) if !form.has(Key::Sprite) => names(&artwork.catalog),
        _ => names(&catalog(form)),
    };
    let is_module = form.has(Key::Atlas) || (!form.has(Key::Sprite) && names.len() > 1);
    let output = if is_module { Output::Module } else { Output::Value };
    let compressed = |stream| run(&form.with(Key::Compress, stream), output).1;
    let streams = outcome.made.is_some().then(|| ["fast", "small"].map(compressed));

    let chosen = match (&streams, form.text(Key::Compress)) {
        (Some([fast, _]), Some("fast")) => fast,
        (Some([_, small]), Some("small")) => small,
        (Some(_), Some(unknown)) => &compressed(unknown),
        _ => &outcome,
    };
    let mut reply = Reply::from(problems::list(&chosen.report, form.source.bytes));
    let has_warnings = chosen.made.is_some() && !chosen.report.is_empty();
    reply.json["applying"] = controls::that_apply(form, names.len(), has_warnings).into();
    reply.json["names"] = names.into();
    let (Some(artwork), Some(streams), Some(_)) = (&outcome.made, &streams, &chosen.made) else {
        return reply;
    };
    let [fast, small] = streams.each_ref().map(|outcome| match &outcome.made {
        Some(artwork) => flash::sizes(artwork),
        None => json!({ "reason": problems::first_error(&outcome.report) }),
    });

    let format = job.settings.encoding().format;
    let clips = frames_of(artwork, format, &mut reply.bytes);
    let result_length = reply.bytes.len();
    let (_, original) = run(&form.only(keeps_colors), job.output);
    let originals = original.made.map(|it| frames_of(&it, Format::Rgba8888, &mut reply.bytes));
    // Text is its own original, so a picture of it is worth its room only if it looks different.
    let (result, before) = reply.bytes.split_at(result_length);
    let looks_alike = || result.iter().zip(before).all(|(a, b)| a.abs_diff(*b) <= UNNOTICED_LEVELS);
    let is_shown = form.source.language != Language::Pix || !looks_alike();
    reply.json["result"] = json!({
        "hiddenClips": artwork.clips().len() - clips.len(),
        "clips": clips,
        "originals": originals.filter(|_| is_shown),
        "format": format.name(),
        "isAlpha": format.is_coverage(),
        "plain": flash::sizes(artwork),
        "fast": fast,
        "small": small,
        "call": call::write(&form.fitted_to(Caller::Macro, output), output, format, artwork),
    });
    reply
}

/// The original has only such options, so it has the size and the frames of the result.
fn keeps_colors(key: Key) -> bool {
    !matches!(key, Key::Format | Key::Dither | Key::Background | Key::Compress)
        && !matches!(key.row().task, Task::Colors | Task::Bytes)
}

/// Each sprite or animation with its timing. The RGBA of its frames is added to `bytes`.
fn frames_of(artwork: &Artwork, format: Format, bytes: &mut Vec<u8>) -> Vec<Value> {
    let mut shown = Vec::new();
    // Animations may share their frames, so each is decoded once.
    let mut decoded = HashMap::new();
    for clip in artwork.clips().iter().take(MOST_CLIPS) {
        let frames = Vec::from_iter(clip.frames.iter().map(|&place| {
            let frame = &artwork.pixels.stored()[place];
            let at = *decoded.entry(place).or_insert_with(|| {
                let at = bytes.len();
                bytes.extend(decode_pixels(frame, format).data());
                at
            });
            json!({ "width": frame.width, "height": frame.height, "at": at })
        }));
        let steps = clip.timing.steps(frames.len());
        let steps =
            Vec::from_iter(steps.iter().map(|it| json!({ "frame": it.frame, "end": it.end })));
        shown.push(json!({ "name": clip.name, "frames": frames, "steps": steps }));
    }
    shown
}

/// The sprites that the source declares, even if it has mistakes.
fn catalog(form: &Form<'_>) -> Catalog {
    let form = form.only(|key| [Key::Tile, Key::Margin, Key::Spacing].contains(&key));
    form.job(Caller::Macro, Output::Module).0.catalog(&[form.source])
}

fn names(catalog: &Catalog) -> Vec<String> {
    catalog.sprites.iter().take(MOST_NAMES).map(|it| it.name.identifier().into()).collect()
}
