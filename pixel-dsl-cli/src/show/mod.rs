//! `pixel-dsl show`.

mod page;

use crate::flags::Show;
use crate::report::{Outcome, Reporter};
use crate::watch::Watch;
use crate::{files, job};
use page::{Page, Screen};
use pixel_dsl_pipeline::{Door, Job, Output};
use std::io::{self, IsTerminal};
use std::time::Duration;
use std::{env, thread};

const CLEAR_SCREEN: &str = "\x1b[H\x1b[2J";

pub fn run(flags: &Show, reporter: &Reporter) -> Outcome {
    let job = Job::new(Door::Command, Output::Screen, flags.options.settings.clone());
    job::check_flags(&job, &flags.input, reporter)?;
    if !flags.watch {
        let (page, delay) = load(flags, &job, reporter)?;
        let last = if page.frames() > 1 { page.frames() * flags.loops as usize } else { 0 };
        for frame in 0..=last {
            thread::sleep(if frame == 0 { Duration::ZERO } else { delay });
            draw(&page, frame, reporter)?;
        }
        return Ok(());
    }
    let watch = Watch::new(&flags.input, reporter)?;
    loop {
        if io::stdout().is_terminal() {
            files::print(CLEAR_SCREEN.as_bytes(), reporter)?;
        }
        let Ok((page, delay)) = load(flags, &job, reporter) else {
            watch.wait(None);
            continue;
        };
        for frame in 0.. {
            draw(&page, frame, reporter)?;
            if watch.wait((page.frames() > 1).then_some(delay)) {
                break;
            }
        }
    }
}

fn load(flags: &Show, job: &Job, reporter: &Reporter) -> Outcome<(Page, Duration)> {
    let screen = Screen {
        size: terminal_size::terminal_size_of(io::stdout()).map(|(w, h)| (w.0.into(), h.0.into())),
        has_color: env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
    };
    let job = Job { usual_width: Some(screen.width_in_pixels()), ..job.clone() };
    let artwork = job::run(&job, &flags.input, reporter)?.artwork;
    let clips: Vec<_> =
        artwork.clips().iter().map(|it| (it.name, job::pictures(&job, it))).collect();
    Ok((Page::new(&clips, screen), Duration::from_secs(1) / artwork.frames_per_second))
}

/// Each frame after the first is drawn over the one before.
fn draw(page: &Page, frame: usize, reporter: &Reporter) -> Outcome {
    let lines = page.lines(frame);
    let up = if frame == 0 { String::new() } else { format!("\x1b[{}A", lines.len()) };
    files::print(format!("{up}{}\n", lines.join("\n")).as_bytes(), reporter)
}
