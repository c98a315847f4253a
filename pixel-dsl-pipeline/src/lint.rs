//! Finds every error and warning, and makes nothing.

use crate::{Caller, Job, Language, Output, Report, Settings, Source};
use pixel_dsl_core::{Code, Diagnostic, Diagnostics};

/// Checks each source by itself. If some of them lack a palette or a sprite that way, the sprite
/// files are checked as one sheet instead. A program is run, and what it prints is checked too.
///
/// There is a report for each source. That of a sheet stands at its first file.
pub fn lint(sources: &[Source<'_>], settings: &Settings) -> Vec<Report> {
    let job = Job::new(Caller::Command, Output::Check, settings.clone());
    let alone: Vec<Report> = sources.iter().map(|&source| job.artwork(&[source]).report).collect();
    let needs_others = |error: &Diagnostic| {
        [Code::NO_PALETTE, Code::UNKNOWN_PALETTE, Code::NO_SPRITES].contains(&error.code())
    };
    let sheet: Vec<_> = sources.iter().copied().filter(|it| !it.language.is_diagram()).collect();
    if sheet.len() < 2 || !alone.iter().any(|report| report.diagnostics().any(needs_others)) {
        return alone;
    }
    let mut together = job.artwork(&sheet).report;
    let choose = |(source, own): (&Source<'_>, Report)| {
        if source.language.is_diagram() { own } else { std::mem::take(&mut together) }
    };
    sources.iter().zip(alone).map(choose).collect()
}

/// The mistakes that lie in this very text, as an editor wants them. A program is not run.
pub fn lint_text(text: &str, language: Language) -> Diagnostics {
    match language {
        // Unlike a job, this keeps the offsets of a text that starts with a byte-order mark.
        Language::Pix => pixel_dsl_core::tools::lint(text),
        #[cfg(feature = "pixiedust")]
        Language::Pixiedust => pixel_dsl_pixiedust::Program::parse(text).err().unwrap_or_default(),
        #[cfg(any(feature = "pikchr", feature = "picjs"))]
        _ if language.is_diagram() => {
            use crate::read::diagram::{Moments, film};
            let mut found = Diagnostics::default();
            match film(text, language, Moments::At(0.0)) {
                Ok(film) => film.warnings.into_iter().for_each(|warning| found.push(warning)),
                Err(error) => found.push(error),
            }
            found
        }
        _ if language.is_font() => Diagnostics::default(),
        _ => language.missing_feature().into(),
    }
}
