//! `pixel-dsl show`.

mod page;

use crate::flags::Show;
use crate::report::{Failure, Outcome, Reporter};
use crate::watch::Watch;
use crate::{files, font, job};
use page::{Page, Preview, Screen};
use pixel_dsl_core::wording::counted;
use pixel_dsl_pipeline::{Caller, Job, Output, Timing};
use std::io::{self, IsTerminal};
use std::time::Duration;
use std::{env, thread};

const CLEAR_SCREEN: &str = "\x1b[H\x1b[2J";

pub fn run(flags: &Show, reporter: &Reporter) -> Outcome {
    let job = Job::new(
        Caller::Command,
        Output::Screen,
        job::settings(&flags.options.settings, &flags.inputs),
    );
    if !flags.watch {
        let page = load(flags, &job, reporter)?;
        let end = page.period() * f64::from(flags.loops);
        return play(&page, reporter, |time, wait| {
            let wait = wait.filter(|_| time < end - 1e-3);
            wait.map(thread::sleep).is_some()
        });
    }
    let watch = Watch::new(&font::files(&flags.inputs, &job.settings), &job.settings, reporter)?;
    loop {
        if io::stdout().is_terminal() {
            files::print(CLEAR_SCREEN.as_bytes(), reporter)?;
        }
        match load(flags, &job, reporter) {
            Ok(page) => play(&page, reporter, |_, wait| !watch.wait(wait))?,
            Err(Failure::BadFlag) => return Err(Failure::BadFlag),
            Err(_) => drop(watch.wait(None)),
        }
    }
}

fn load(flags: &Show, job: &Job, reporter: &Reporter) -> Outcome<Page> {
    let screen = Screen {
        size: terminal_size::terminal_size_of(io::stdout()).map(|(w, h)| (w.0.into(), h.0.into())),
        has_color: env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
    };
    if font::is_meant(&flags.inputs, &job.settings) {
        let font = font::make(&flags.inputs, &job.settings, reporter)?;
        let (sample, timing) = (font.sample(screen.width_in_pixels()), &Timing::steady(1));
        return Ok(Page::new(
            &[Preview { name: &font.summary(), frames: vec![&sample], timing }],
            screen,
        ));
    }
    // The size of a delta animation is that of the picture as it would be built.
    let default_width = (!job.settings.delta).then(|| screen.width_in_pixels());
    let job = Job { default_width, ..job.clone() };
    let inputs = job::read(&flags.inputs, &job.settings, reporter)?;
    let artwork = job::finish(job.artwork(&job::sources(&inputs)), reporter)?;
    let (pictures, clips) = (job::pictures(&job, &artwork), artwork.clips());
    let summary = artwork.pixels.delta.as_ref().map(|delta| {
        let bytes = counted(delta.flash(pictures.len()) as u64, "byte");
        format!("{}, {bytes} of flash,", clips[0].name)
    });
    let previews = clips.iter().map(|clip| Preview {
        name: summary.as_deref().unwrap_or(&clip.name),
        frames: clip.frames.iter().map(|&at| &pictures[at]).collect(),
        timing: clip.timing,
    });
    Ok(Page::new(&previews.collect::<Vec<_>>(), screen))
}

/// Draws each frame over the one before. `pause` is told the time and how long the frame lasts,
/// and says whether to go on.
fn play(
    page: &Page,
    reporter: &Reporter,
    mut pause: impl FnMut(f64, Option<Duration>) -> bool,
) -> Outcome {
    let mut time = 0.0;
    loop {
        let lines = page.lines(time);
        let up = if time == 0.0 { String::new() } else { format!("\x1b[{}A", lines.len()) };
        files::print(format!("{up}{}\n", lines.join("\n")).as_bytes(), reporter)?;
        let wait = page.wait_after(time);
        if !pause(time, wait.map(|wait| Duration::from_secs_f64(wait / 1000.0))) {
            return Ok(());
        }
        time += wait.unwrap_or(0.0);
    }
}
