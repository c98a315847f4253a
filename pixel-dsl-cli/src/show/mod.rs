//! `pixel-dsl show`.

mod page;

use crate::art::{self, Wanted};
use crate::files;
use crate::flags::Show;
use crate::language::Language;
use crate::report::{Outcome, Reporter};
use crate::watch::Watch;
use page::{Page, Screen};
use std::io::{self, IsTerminal};
use std::time::Duration;
use std::{env, thread};

const CLEAR_SCREEN: &str = "\x1b[H\x1b[2J";

pub fn run(flags: &Show, reporter: &Reporter) -> Outcome {
    let language = Language::with_flags(&flags.input, &flags.art, reporter)?;
    if !flags.watch {
        let (page, delay) = load(flags, language, reporter)?;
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
        let Ok((page, delay)) = load(flags, language, reporter) else {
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

fn load(flags: &Show, language: Language, reporter: &Reporter) -> Outcome<(Page, Duration)> {
    let input = language.source(&flags.input, flags.art.program_input.as_deref(), reporter)?;
    let screen = Screen {
        size: terminal_size::terminal_size_of(io::stdout()).map(|(w, h)| (w.0.into(), h.0.into())),
        has_color: env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
    };
    let mut fitted = flags.art.clone();
    if language.is_diagram() && fitted.size() == Default::default() {
        fitted.width = Some(screen.width_in_pixels());
    }
    let art = art::draw(&input, language, &fitted, Wanted::Everything, reporter)
        .map_err(|errors| reporter.source(&input, &errors))?;
    Ok((Page::new(&art, screen), Duration::from_secs(1) / art.frames_per_second))
}

/// Each frame after the first is drawn over the one before.
fn draw(page: &Page, frame: usize, reporter: &Reporter) -> Outcome {
    let lines = page.lines(frame);
    let up = if frame == 0 { String::new() } else { format!("\x1b[{}A", lines.len()) };
    files::print(format!("{up}{}\n", lines.join("\n")).as_bytes(), reporter)
}
