//! `pixel-dsl check`.

use crate::flags::Check;
use crate::job::Input;
use crate::report::{Failure, Outcome, Reporter};
use pixel_dsl_pipeline::lint;

pub fn run(flags: &Check, reporter: &Reporter) -> Outcome {
    let inputs: Vec<_> = flags.files.iter().flat_map(|path| Input::read(path, reporter)).collect();
    let mut has_failed = inputs.len() < flags.files.len();
    let sources: Vec<_> = inputs.iter().map(Input::source).collect();
    for report in lint(&sources, &flags.options.settings) {
        has_failed |=
            reporter.verdict(&report).is_err() || (flags.deny_warnings && !report.is_empty());
    }
    if has_failed { Err(Failure::Fault) } else { Ok(()) }
}
