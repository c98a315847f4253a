//! Reads the diagram languages.

mod scenes;

use scenes::Scenes;

use super::Reading;
use crate::options::OutputNeeds;
use crate::options::selection::FIRST_FRAME;
use crate::report::BLANK_PICTURE;
use crate::{Caller, Language, Name, Report, Settings};
use pixel_dsl_core::{Diagnostic, Origin};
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
    is_animated: bool,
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
            Ok(Film {
                scenes: vec![diagram.scene],
                is_animated: false,
                printed: diagram.printed,
                warnings: Vec::new(),
            })
        }
        #[cfg(feature = "picjs")]
        Language::Picjs => {
            use pixel_dsl_picjs::{Sampling, compile};
            let sampling = match moments {
                Moments::At(time) => Sampling::At(time),
                Moments::PerSecond(rate) => Sampling::PerSecond(rate),
            };
            let film = compile(text, sampling)?;
            Ok(Film {
                scenes: film.frames,
                is_animated: film.seconds > 0.0,
                printed: film.printed,
                warnings: film.warnings,
            })
        }
        _ => Err(language.missing_feature()),
    }
}

/// `None` if no pixels are wanted, or none can be made.
pub(super) fn read(
    file: usize,
    path: &str,
    language: Language,
    settings: &Settings,
    needs: OutputNeeds,
    caller: Caller,
    report: &mut Report,
) -> Result<Option<Reading>, Diagnostic> {
    let Film { scenes, is_animated, .. } = checked_film(file, language, settings, needs, report)?;
    if is_animated
        && caller == Caller::Macro
        && settings.time.is_none()
        && settings.fps.is_none()
        && !settings.delta
    {
        let hint = "add `fps` for all of its frames, or name a moment with `time`";
        let message = "only the start of the animation is drawn";
        report.push(file, Diagnostic::warning(FIRST_FRAME, Origin::Whole, message, hint));
    }
    let rate =
        if let Moments::PerSecond(rate) = moments(settings, needs) { Some(rate) } else { None };
    let undrawn = Scenes {
        scenes,
        drawn: 0,
        name: Name::of_file(path),
        file,
        size: size(settings, needs),
        rate,
        encoding: settings.encoding(),
        needs,
        caller,
    };
    if !needs.pixels {
        undrawn.warn_of_text(report);
    }
    Ok(needs.can_make_pixels(settings, report).then(|| undrawn.draw(report)))
}

pub(super) fn svg(
    file: usize,
    language: Language,
    settings: &Settings,
    needs: OutputNeeds,
    report: &mut Report,
) -> Result<String, Diagnostic> {
    Ok(checked_film(file, language, settings, needs, report)?.scenes[0]
        .on_page(settings.background)
        .to_svg(size(settings, needs)))
}

/// It has at least one scene. What it prints and warns of goes to the report.
fn checked_film(
    file: usize,
    language: Language,
    settings: &Settings,
    needs: OutputNeeds,
    report: &mut Report,
) -> Result<Film, Diagnostic> {
    let mut film = film(&report.files[file].text, language, moments(settings, needs))?;
    for warning in film.warnings.drain(..) {
        report.push(file, warning);
    }
    if film.scenes.iter().all(|scene| scene.items.is_empty())
        && (needs.pixels || language != Language::Picjs)
    {
        let hint = "give it a shape, such as `box`; is this the right file, and is it saved?";
        report.push(
            file,
            Diagnostic::warning(BLANK_PICTURE, Origin::Whole, "the diagram draws nothing", hint),
        );
    }
    if needs.pixels {
        report.printed.append(&mut film.printed);
    }
    Ok(film)
}

fn moments(settings: &Settings, needs: OutputNeeds) -> Moments {
    match (settings.time, settings.fps) {
        (None, Some(rate)) => Moments::PerSecond(rate),
        (None, None) if needs.plays() => Moments::PerSecond(DEFAULT_FPS),
        (time, _) => Moments::At(time.unwrap_or(0.0)),
    }
}

fn size(settings: &Settings, needs: OutputNeeds) -> Size {
    let size = Size { width: settings.width, height: settings.height, scale: settings.scale };
    if size == Size::default() { Size { width: needs.default_width, ..size } } else { size }
}
