//! Turns any source into a sheet. Each kind of source has one reader here.

#[cfg(any(feature = "pikchr", feature = "picjs"))]
pub(crate) mod diagram;
#[cfg(feature = "import")]
mod image;
mod namespaces;
mod pix;
mod unsupported;

use crate::model::Sheet;
use crate::{Dialect, Feature, Job, Language, Report, Settings, Source};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::Code;
use pixel_dsl_core::wording::missing_feature;

/// The frames a second of an animation of sprites, unless an option or its file says otherwise.
const DEFAULT_FPS: u32 = 8;

/// A drawing has nothing in it.
#[allow(dead_code, reason = "only SVG and diagrams can be, and they may be left out")]
pub(crate) const BLANK: Code = Code::new("import.blank_picture");

/// What was read.
#[derive(Default)]
pub(crate) struct Reading {
    pub(crate) sheet: Sheet,
    /// The frames of a long animation that are not in the sheet.
    pub(crate) undrawn: Option<DrawRest>,
}

/// Draws the next part of an animation.
pub(crate) type DrawRest = Box<dyn FnOnce(&Job, &mut Report) -> Reading>;

pub(crate) fn sheet(sources: &[Source<'_>], job: &Job, report: &mut Report) -> Reading {
    let mut reading = Reading::default();
    reading.sheet.default_fps = DEFAULT_FPS;
    let mut sprite_files = Vec::new();
    let mut images = Vec::new();
    let mut is_complete = true;
    for (at, &source) in sources.iter().enumerate() {
        let own = source.entry.settings.map(|own| job.settings.with(own));
        let Some((file, language)) =
            open(at, source, own.as_ref().unwrap_or(&job.settings), report)
        else {
            is_complete = false;
            continue;
        };
        let result: Result<(), _> = match language {
            Language::Pix => {
                sprite_files.push(file);
                continue;
            }
            Language::Image | Language::Svg if Feature::IMPORT.is_on => {
                images.push((file, source));
                continue;
            }
            Language::Image | Language::Svg => Err(missing_feature(
                ImageKind::of(source.bytes).map_or("import", ImageKind::feature),
            )),
            #[cfg(any(feature = "pikchr", feature = "picjs"))]
            _ if language.is_diagram() => diagram::read(file, source.path, language, job, report)
                .map(|drawn| reading = drawn.unwrap_or(std::mem::take(&mut reading))),
            _ => Err(language.missing_feature()),
        };
        if let Err(error) = result {
            report.push(file, error);
            is_complete &= language.is_diagram();
        }
    }
    reading.sheet.namespaces = namespaces::of_files(sources, job, report);
    #[cfg(feature = "import")]
    {
        is_complete &= image::read(&images, job, &mut reading.sheet, report);
    }
    // A file that could not be read may hold the palette that the others want.
    if is_complete && !sprite_files.is_empty() {
        pix::read(&sprite_files, job, &mut reading.sheet, report);
    }
    // Text files were read after the images.
    reading.sheet.sprites.sort_by_key(|sprite| sprite.place.file);
    for file in report.files.iter_mut().filter(|file| file.diagnostics.has_errors()) {
        let Source { path, bytes, .. } = sources[file.source];
        if !file.name.is_empty() {
            unsupported::see_through(file, path, bytes);
        }
    }
    namespaces::find_single_pictures(&mut reading.sheet);
    reading
}

/// A diagram as SVG, or what a program prints.
pub(crate) fn text(sources: &[Source<'_>], job: &Job, report: &mut Report) -> Option<String> {
    let (file, language) = open(0, *sources.first()?, &job.settings, report)?;
    let text = match language {
        Language::Pix => Ok(report.files[file].text.clone()),
        #[cfg(any(feature = "pikchr", feature = "picjs"))]
        _ if language.is_diagram() => diagram::svg(file, language, job, report),
        _ => Err(language.missing_feature()),
    };
    text.map_err(|error| report.push(file, error)).ok()
}

/// Adds a source's text to the report. Returns the file to draw from, which for a program is what
/// it prints, and that file's language.
fn open(
    at: usize,
    source: Source<'_>,
    settings: &Settings,
    report: &mut Report,
) -> Option<(usize, Language)> {
    let file = report.open(at, source.name.into(), settings);
    if let language @ (Language::Image | Language::Svg) = source.real_language() {
        return Some((file, language));
    }
    let text = pixel_dsl_core::decode(source.bytes);
    report.files[file].text = text.map_err(|error| report.push(file, error)).ok()?.into_owned();
    let language = match (source.language, settings.dialect) {
        #[cfg(feature = "pixiedust")]
        (Language::Pixiedust, _) => return Some((run(file, settings, report)?, Language::Pix)),
        (Language::ClassicPicjs, Some(Dialect::Pikchr)) => Language::Pikchr,
        (Language::Pikchr, Some(Dialect::Picjs)) => Language::ClassicPicjs,
        (language, _) => language,
    };
    Some((file, language))
}

/// Runs a Pixiedust program, and adds what it prints as a file of its own.
#[cfg(feature = "pixiedust")]
fn run(file: usize, settings: &Settings, report: &mut Report) -> Option<usize> {
    let program = &mut report.files[file];
    let input = settings.input.as_deref().unwrap_or("");
    let printed = pixel_dsl_pixiedust::capture(&program.text, input.as_bytes());
    let printed = printed.map_err(|errors| program.diagnostics = errors).ok()?;
    let (source, name) = (program.source, format!("{} (output)", program.name));
    let output = report.open(source, name, settings);
    report.files[output].text = printed;
    Some(output)
}
