//! `pixel-dsl check`.

use crate::files::Input;
use crate::flags::Check;
use crate::language::Language;
use crate::report::{Failure, Outcome, Reporter};
use pixel_dsl_core::{Diagnostics, Severity, tools};

pub fn run(flags: &Check, reporter: &Reporter) -> Outcome {
    let mut outcome = Ok(());
    for path in &flags.files {
        let Ok(input) = Input::read(path, reporter) else {
            outcome = Err(Failure::Fault);
            continue;
        };
        let found = diagnose(&input.text, Language::of(path));
        let failure = reporter.source(&input, &found);
        if found.as_slice().iter().any(|it| flags.deny_warnings || it.severity() == Severity::Error)
        {
            outcome = Err(failure);
        }
    }
    outcome
}

pub fn diagnose(source: &str, language: Language) -> Diagnostics {
    let fault = match language {
        Language::Pix => return tools::lint(source),
        Language::Pikchr(dialect) => pixel_dsl_pikchr::compile(source, dialect).err(),
    };
    fault.map(Diagnostics::from).unwrap_or_default()
}
