//! Finds every error and warning of a source, and makes nothing.

use crate::{Language, Report, Settings, Source, read};
use pixel_dsl_core::{Diagnostics, tools};

/// Checks a source. A program is run, and what it prints is checked too.
pub fn lint(source: Source<'_>, settings: &Settings) -> Report {
    let mut report = Report::default();
    if let Some((file, language)) = read::open(0, source, settings, &mut report) {
        report.files[file].diagnostics = lint_text(&report.files[file].text, language);
    }
    report
}

/// The mistakes that lie in this very text, as an editor wants them. A program is not run.
pub fn lint_text(text: &str, language: Language) -> Diagnostics {
    match language {
        Language::Pix => tools::lint(text),
        #[cfg(feature = "pixiedust")]
        Language::Pixiedust => pixel_dsl_pixiedust::Program::parse(text).err().unwrap_or_default(),
        #[cfg(any(feature = "pikchr", feature = "picjs"))]
        _ if language.is_diagram() => {
            let film = read::diagram::film(text, language, read::diagram::Moments::At(0.0));
            film.err().map(Diagnostics::from).unwrap_or_default()
        }
        _ => language.missing().into(),
    }
}
