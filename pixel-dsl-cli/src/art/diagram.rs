//! From a diagram's source to pictures.

use super::{Art, Clip, Wanted};
use crate::files::Input;
use crate::flags;
use crate::language::Language;
use crate::report::Reporter;
use pixel_dsl_core::{Diagnostics, tools::identifier};
use pixel_dsl_picjs::Sampling;
use pixel_dsl_scene::Scene;
use std::path::Path;

/// The frames a second at which a timeline is played.
const USUAL_RATE: u32 = 20;

/// The frames of a diagram, after passing on what it prints.
pub fn scenes(
    input: &Input,
    language: Language,
    flags: &flags::Art,
    wanted: Wanted,
    reporter: &Reporter,
) -> Result<Vec<Scene>, Diagnostics> {
    let (scenes, printed) = match language {
        Language::Pikchr(dialect) => {
            let diagram = pixel_dsl_pikchr::compile(&input.text, dialect)?;
            (vec![diagram.scene], diagram.printed)
        }
        Language::Picjs => {
            let sampling = match (flags.time, flags.fps) {
                (None, Some(rate)) => Sampling::PerSecond(rate),
                (None, None) if wanted != Wanted::Sprite => Sampling::PerSecond(USUAL_RATE),
                (time, _) => Sampling::At(time.unwrap_or(0.0)),
            };
            let film = pixel_dsl_picjs::compile(&input.text, sampling)?;
            (film.frames, film.printed)
        }
        Language::Pix | Language::Pixiedust => return Ok(Vec::new()),
    };
    printed.iter().for_each(|line| reporter.note(line));
    Ok(scenes)
}

pub fn draw(
    input: &Input,
    scenes: &[Scene],
    flags: &flags::Art,
    wanted: Wanted,
) -> Result<Art, Diagnostics> {
    let mut encoding = flags.encoding();
    // Neither a GIF nor a checkerboard does justice to thin lines on nothing.
    if wanted != Wanted::Sprite {
        encoding.background = encoding.background.or(scenes.first().map(|scene| scene.paper));
    }
    let name =
        identifier(&Path::new(&input.name).file_stem().unwrap_or_default().to_string_lossy());
    let frames = pixel_dsl_scene::encode(scenes, flags.size(), &encoding)?;
    let frames_per_second = flags.fps.unwrap_or(USUAL_RATE);
    Ok(Art { frames_per_second, ..Art::new(vec![Clip { name, frames }], flags) })
}
