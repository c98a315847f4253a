//! `pixel-dsl check`.

use crate::files::Input;
use crate::flags::Check;
use crate::report::{Failure, Outcome, Reporter};
use pixel_dsl_core::{Severity, tools};

pub fn run(flags: &Check, reporter: &Reporter) -> Outcome {
    let mut outcome = Ok(());
    for path in &flags.files {
        let Ok(input) = Input::read(path, reporter) else {
            outcome = Err(Failure::Fault);
            continue;
        };
        let found = tools::lint(&input.text);
        let failure = reporter.source(&input, &found);
        if found.as_slice().iter().any(|it| flags.deny_warnings || it.severity() == Severity::Error)
        {
            outcome = Err(failure);
        }
    }
    outcome
}
