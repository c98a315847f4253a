//! `pixel-dsl check`.

use crate::flags::Check;
use crate::language::Language;
use crate::report::{Failure, Outcome, Reporter};
use pixel_dsl_core::{Diagnostics, Severity, tools};

pub fn run(flags: &Check, reporter: &Reporter) -> Outcome {
    let mut outcome = Ok(());
    for path in &flags.files {
        let language = Language::of(path).in_dialect(flags.dialect);
        let Ok(input) = language.source(path, Some(&flags.program_input), reporter) else {
            outcome = Err(Failure::Fault);
            continue;
        };
        let found =
            diagnose(&input.text, if language.is_diagram() { language } else { Language::Pix });
        let failure = reporter.source(&input, &found);
        if found.as_slice().iter().any(|it| flags.deny_warnings || it.severity() == Severity::Error)
        {
            outcome = Err(failure);
        }
    }
    outcome
}

/// The faults that lie in this text. A Pixiedust program is read, but not run.
pub fn diagnose(source: &str, language: Language) -> Diagnostics {
    let fault = match language {
        Language::Pix => return tools::lint(source),
        Language::Pikchr(dialect) => pixel_dsl_pikchr::compile(source, dialect).err(),
        Language::Picjs => {
            pixel_dsl_picjs::compile(source, pixel_dsl_picjs::Sampling::At(0.0)).err()
        }
        Language::Pixiedust => {
            return pixel_dsl_pixiedust::Program::parse(source).err().unwrap_or_default();
        }
    };
    fault.map(Diagnostics::from).unwrap_or_default()
}
