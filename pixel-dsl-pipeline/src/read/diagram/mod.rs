//! Reads the diagram languages.

mod scenes;

use scenes::Scenes;

use super::Reading;
use crate::{Job, Language, Name, Report};
use pixel_dsl_core::Diagnostic;
use pixel_dsl_scene::{Scene, Size};

/// The frames a second of a timeline, unless an option says otherwise.
pub(super) const DEFAULT_FPS: u32 = 20;

/// Which part of a timeline to draw.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "picjs"), expect(dead_code, reason = "only picjs has a timeline"))]
pub(crate) enum Moments {
    At(f64),
    PerSecond(u32),
}

pub(crate) struct Film {
    scenes: Vec<Scene>,
    printed: Vec<String>,
    pub(crate) warnings: Vec<Diagnostic>,
}

pub(crate) fn film(
    text: &str,
    language: Language,
    #[cfg_attr(not(feature = "picjs"), expect(unused_variables))] moments: Moments,
) -> Result<Film, Diagnostic> {
    match language {
        #[cfg(feature = "pikchr")]
        Language::Pikchr | Language::ClassicPicjs => {
            use pixel_dsl_pikchr::{Dialect, compile};
            let is_plain = language == Language::Pikchr;
            let diagram = compile(text, if is_plain { Dialect::Pikchr } else { Dialect::Picjs })?;
            Ok(Film { scenes: vec![diagram.scene], printed: diagram.printed, warnings: Vec::new() })
        }
        #[cfg(feature = "picjs")]
        Language::Picjs => {
            use pixel_dsl_picjs::{Sampling, compile};
            let sampling = match moments {
                Moments::At(time) => Sampling::At(time),
                Moments::PerSecond(rate) => Sampling::PerSecond(rate),
            };
            let film = compile(text, sampling)?;
            Ok(Film { scenes: film.frames, printed: film.printed, warnings: film.warnings })
        }
        _ => Err(language.missing_feature()),
    }
}

/// `None` if the job wants no pixels, or can have none.
pub(super) fn read(
    file: usize,
    path: &str,
    language: Language,
    job: &Job,
    report: &mut Report,
) -> Result<Option<Reading>, Diagnostic> {
    let scenes = scenes(file, language, job, report)?;
    let rate = if let Moments::PerSecond(rate) = moments(job) { Some(rate) } else { None };
    let undrawn =
        Scenes { scenes, drawn: 0, name: Name::of_file(path), file, size: size(job), rate };
    if !job.needs().pixels {
        undrawn.warn_of_text(job, report);
    }
    Ok(job.can_make_pixels(report).then(|| undrawn.draw(job, report)))
}

pub(super) fn svg(
    file: usize,
    language: Language,
    job: &Job,
    report: &mut Report,
) -> Result<String, Diagnostic> {
    Ok(scenes(file, language, job, report)?[0].on_page(job.settings.background).to_svg(size(job)))
}

/// At least one scene.
fn scenes(
    file: usize,
    language: Language,
    job: &Job,
    report: &mut Report,
) -> Result<Vec<Scene>, Diagnostic> {
    let Film { scenes, mut printed, warnings } =
        film(&report.files[file].text, language, moments(job))?;
    for warning in warnings {
        report.push(file, warning);
    }
    if scenes.iter().all(|scene| scene.items.is_empty())
        && (job.needs().pixels || language != Language::Picjs)
    {
        let hint = "give it a shape, such as `box`; is this the right file, and is it saved?";
        report.push(
            file,
            Diagnostic::warning(
                super::BLANK,
                pixel_dsl_core::Origin::Whole,
                "the diagram draws nothing",
                hint,
            ),
        );
    }
    if job.needs().pixels {
        report.printed.append(&mut printed);
    }
    Ok(scenes)
}

fn moments(job: &Job) -> Moments {
    match (job.settings.time, job.settings.fps) {
        (None, Some(rate)) => Moments::PerSecond(rate),
        (None, None) if job.needs().plays() => Moments::PerSecond(DEFAULT_FPS),
        (time, _) => Moments::At(time.unwrap_or(0.0)),
    }
}

fn size(job: &Job) -> Size {
    let settings = &job.settings;
    let size = Size { width: settings.width, height: settings.height, scale: settings.scale };
    if size == Size::default() { Size { width: job.default_width, ..size } } else { size }
}
