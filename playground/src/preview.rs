//! All that the page shows of a form: problems, pictures, sizes and the macro call.

use crate::{Form, Reply, call, flash, problems};
use pixel_dsl_core::tools::decode_pixels;
use pixel_dsl_pipeline::{Caller, Key, Output};
use serde_json::json;

/// More than these would make the page slow.
const MOST_CLIPS: usize = 100;
const MOST_NAMES: usize = 2000;

pub fn make(form: &Form<'_>) -> Reply {
    let run =
        |form: &Form<'_>, output| form.fitted_to(Caller::Macro, output).run(Caller::Macro, output);
    let plain = form.without(Key::Compress);
    let everything = run(&plain.without(Key::Sprite), Output::Module);
    let sprites = &everything.1.artwork.sprites;
    let names = Vec::from_iter(sprites.iter().take(MOST_NAMES).map(|it| it.name.clone()));
    let is_module = form.has(Key::Atlas) || (!form.has(Key::Sprite) && names.len() > 1);
    let output = if is_module { Output::Module } else { Output::Value };
    let (job, made) = if form.has(Key::Sprite) { run(&plain, output) } else { everything };
    let compressed = (!made.report.has_errors()).then(|| run(&form.with(Key::Compress), output).1);

    let chosen = compressed.as_ref().filter(|_| form.has(Key::Compress)).unwrap_or(&made);
    let mut reply = Reply::from(problems::list(&chosen.report, form.source.bytes));
    reply.json["names"] = names.into();
    let Some(compressed) = compressed.as_ref().filter(|_| !chosen.report.has_errors()) else {
        return reply;
    };

    let format = job.settings.encoding().format;
    let clips = made.artwork.clips();
    let mut shown = Vec::new();
    for clip in clips.iter().take(MOST_CLIPS) {
        let mut frames = Vec::new();
        for frame in &clip.frames {
            frames.push(
                json!({ "width": frame.width, "height": frame.height, "at": reply.bytes.len() }),
            );
            reply.bytes.extend(decode_pixels(frame, format).data());
        }
        let steps = clip.timing.steps(frames.len());
        let steps =
            Vec::from_iter(steps.iter().map(|it| json!({ "frame": it.frame, "end": it.end })));
        shown.push(json!({ "name": clip.name, "frames": frames, "steps": steps }));
    }
    reply.json["result"] = json!({
        "hiddenClips": clips.len() - shown.len(),
        "clips": shown,
        "plain": flash::sizes(&made.artwork),
        "compressed": match problems::first_error(&compressed.report) {
            Some(reason) => json!({ "reason": reason }),
            None => flash::sizes(&compressed.artwork),
        },
        "call": call::write(&form.fitted_to(Caller::Macro, output), output, format, &made.artwork),
    });
    reply
}
