//! Turns any source into a sheet. Each kind of source has one reader here.

#[cfg(any(feature = "pikchr", feature = "picjs"))]
pub(crate) mod diagram;
#[cfg(feature = "font")]
pub(crate) mod font;
#[cfg(feature = "import")]
mod image;
mod namespaces;
#[cfg(feature = "import")]
mod panic;
mod pix;
pub(crate) mod unsupported;
mod unused_palette;

pub use unsupported::decode_text;
pub(crate) use unsupported::is_wrong_kind;

use crate::model::Sheet;
use crate::options::{FileSettings, OutputNeeds};
use crate::{Caller, Dialect, Feature, Language, Report, Settings, Source};
use pixel_dsl_core::__private::sort_by_key;

/// The frames a second of an animation of sprites, unless an option or its file says otherwise.
const DEFAULT_FPS: u32 = 8;

/// What was read.
#[derive(Default)]
pub(crate) struct Reading {
    pub(crate) sheet: Sheet,
    /// The frames of a long animation that are not in the sheet.
    pub(crate) undrawn: Option<DrawRest>,
}

/// Draws the next part of an animation.
pub(crate) type DrawRest = Box<dyn FnOnce(&mut Report) -> Reading>;

/// A source that has been added to the report.
#[derive(Clone, Copy)]
pub(crate) struct Opened {
    /// The file of the report to draw from, which for a program is what it prints.
    file: usize,
    /// That file's language.
    language: Language,
}

/// Adds each source to the report. One that cannot be opened has its error there.
pub(crate) fn open_all(
    sources: &[Source<'_>],
    shared: &Settings,
    report: &mut Report,
) -> Vec<Option<Opened>> {
    let open_one = |(at, &source): (usize, &Source<'_>)| {
        let merged = source.entry.settings.map(|own| shared.with(own));
        open(at, source, merged.as_ref().unwrap_or(shared), report)
    };
    sources.iter().enumerate().map(open_one).collect()
}

/// Reads what [`open_all`] made of `sources`.
pub(crate) fn sheet(
    sources: &[Source<'_>],
    opened: &[Option<Opened>],
    settings: &FileSettings<'_>,
    needs: OutputNeeds,
    caller: Caller,
    report: &mut Report,
) -> Reading {
    let mut reading = Reading::default();
    reading.sheet.default_fps = DEFAULT_FPS;
    reading.sheet.has_folder = sources.iter().any(|it| it.entry.in_folder.is_some());
    let (mut sprite_files, mut images) = (Vec::new(), Vec::new());
    let mut is_complete = opened.iter().all(Option::is_some);
    for &Opened { file, language } in opened.iter().flatten() {
        let source = sources[report.files[file].source];
        match language {
            Language::Pix => sprite_files.push(file),
            Language::Image | Language::Svg if Feature::IMPORT.is_on => images.push((file, source)),
            #[cfg(any(feature = "pikchr", feature = "picjs"))]
            _ if language.is_diagram() => {
                match diagram::read(
                    file,
                    source.path,
                    language,
                    settings.shared,
                    needs,
                    caller,
                    report,
                ) {
                    Ok(drawn) => reading = drawn.unwrap_or(reading),
                    Err(error) => report.push(file, error),
                }
            }
            _ => {
                report.push(file, source.missing_feature(language));
                is_complete &= language.is_diagram();
            }
        }
    }
    let sheet = &mut reading.sheet;
    sheet.namespaces = namespaces::of_files(sources, settings.shared.nested, report);
    #[cfg(feature = "import")]
    {
        is_complete &= image::read(&images, settings, needs, caller, sheet, report);
    }
    // A file that could not be read may hold the palette that the others want.
    if is_complete && !sprite_files.is_empty() {
        pix::read(&sprite_files, settings, needs, caller, sheet, report);
    }
    // Text files were read after the images.
    sort_by_key(&mut sheet.sprites, |sprite| sprite.place.file);
    for file in report.files.iter_mut().filter(|file| file.diagnostics.has_errors()) {
        let Source { path, bytes, .. } = sources[file.source];
        if !file.name.is_empty() {
            unsupported::explain(file, path, bytes);
        }
    }
    namespaces::find_single_pictures(sheet);
    reading
}

/// A diagram as SVG, or what a program prints.
#[allow(unused_variables, reason = "only diagrams ask for `needs`, and they may be left out")]
pub(crate) fn text(
    sources: &[Source<'_>],
    settings: &Settings,
    needs: OutputNeeds,
    report: &mut Report,
) -> Option<String> {
    let Opened { file, language } = open(0, *sources.first()?, settings, report)?;
    let text = match language {
        Language::Pix => Ok(report.files[file].text.clone()),
        #[cfg(any(feature = "pikchr", feature = "picjs"))]
        _ if language.is_diagram() => diagram::svg(file, language, settings, needs, report),
        _ => Err(language.missing_feature()),
    };
    text.map_err(|error| report.push(file, error)).ok()
}

/// Adds a source's text to the report.
fn open(at: usize, source: Source<'_>, settings: &Settings, report: &mut Report) -> Option<Opened> {
    let file = report.open(at, source.name.into(), settings);
    if let language @ (Language::Image | Language::Svg) = source.real_language() {
        return Some(Opened { file, language });
    }
    let text = decode_text(source.bytes);
    report.files[file].text = text.map_err(|error| report.push(file, error)).ok()?.into_owned();
    let language = match (source.language, settings.dialect) {
        #[cfg(feature = "pixiedust")]
        (Language::Pixiedust, _) => {
            return Some(Opened { file: run(file, settings, report)?, language: Language::Pix });
        }
        (Language::ClassicPicjs, Some(Dialect::Pikchr)) => Language::Pikchr,
        (Language::Pikchr, Some(Dialect::Picjs)) => Language::ClassicPicjs,
        (language, _) => language,
    };
    Some(Opened { file, language })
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
