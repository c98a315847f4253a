//! Turns any source into a sheet. Each kind of source has one reader here.

#[cfg(any(feature = "pikchr", feature = "picjs"))]
pub(crate) mod diagram;
mod pix;
pub(crate) mod source;

use crate::model::Sheet;
use crate::{Dialect, Job, Language, Report, Settings, Source};

/// The frames a second of a group of sprites, unless an option or its file says otherwise.
const USUAL_RATE: u32 = 8;

pub(crate) fn sheet(sources: &[Source<'_>], job: &Job, report: &mut Report) -> Sheet {
    let mut sheet = Sheet { usual_rate: USUAL_RATE, ..Sheet::default() };
    let mut sprite_files = Vec::new();
    let mut is_complete = true;
    for (at, &source) in sources.iter().enumerate() {
        match open(at, source, &job.settings, report) {
            None => is_complete = false,
            Some((file, Language::Pix)) => sprite_files.push(file),
            #[cfg(feature = "import")]
            Some((file, Language::Image)) => {
                if let Err(error) = crate::import::read::read(file, source, &mut sheet) {
                    report.push(file, error);
                    is_complete = false;
                }
            }
            #[cfg(any(feature = "pikchr", feature = "picjs"))]
            Some((file, language)) if language.is_diagram() => {
                if let Err(error) =
                    diagram::read(file, source.path, language, job, &mut sheet, report)
                {
                    report.push(file, error);
                }
            }
            Some((file, language)) => {
                report.push(file, language.missing());
                is_complete = false;
            }
        }
    }
    // A file that could not be read may hold the palette that the others want.
    if is_complete && !sprite_files.is_empty() {
        pix::read(&sprite_files, job, &mut sheet, report);
    }
    #[cfg(feature = "import")]
    {
        for &file in &sprite_files {
            blame_the_name(&mut report.files[file]);
        }
        // The sprites of all text files were read together, after the images.
        sheet.items.sort_by_key(|item| item.place.file);
    }
    sheet
}

/// A file that is called an image but is neither that nor source is most likely a broken image.
#[cfg(feature = "import")]
fn blame_the_name(file: &mut crate::File) {
    use pixel_dsl_core::__private::ImageKind;
    let is_error =
        |it: &pixel_dsl_core::Diagnostic| it.severity() == pixel_dsl_core::Severity::Error;
    if file.diagnostics.as_slice().iter().any(is_error) && ImageKind::of_path(&file.name).is_some()
    {
        let why = match file.text.as_str() {
            "" => "it is empty",
            text if text.starts_with("version https://git-lfs") => "it is only a Git LFS pointer",
            _ => &format!("it does not start like a {} file", ImageKind::listed()),
        };
        file.diagnostics = pixel_dsl_import::bad_image(why).into();
    }
}

/// A diagram as SVG, or what a program prints.
pub(crate) fn text(sources: &[Source<'_>], job: &Job, report: &mut Report) -> Option<String> {
    match open(0, *sources.first()?, &job.settings, report)? {
        (file, Language::Pix) => Some(report.files[file].text.clone()),
        #[cfg(any(feature = "pikchr", feature = "picjs"))]
        (file, language) if language.is_diagram() => {
            let svg = diagram::svg(file, language, job, report);
            svg.map_err(|error| report.push(file, error)).ok()
        }
        (file, language) => {
            report.push(file, language.missing());
            None
        }
    }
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
    if source.real_language() == Language::Image {
        return Some((file, Language::Image));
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
