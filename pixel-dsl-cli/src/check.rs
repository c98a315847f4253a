//! `pixel-dsl check`.

use crate::flags::Check;
use crate::job::Input;
use crate::report::{Failure, Outcome, Reporter};
use pixel_dsl_pipeline::lint;

pub fn run(flags: &Check, reporter: &Reporter) -> Outcome {
    let inputs: Vec<_> = flags.files.iter().map(|path| Input::read(path)).collect();
    let sources: Vec<_> = inputs.iter().flatten().map(Input::source).collect();
    let mut reports = lint(&sources, &flags.options.settings).into_iter();
    let mut has_failed = false;
    for input in &inputs {
        let report = input.as_ref().map(|_| reports.next().unwrap_or_default());
        has_failed |= match report.map_err(|unread| unread.report(reporter)) {
            Ok(report) => {
                reporter.verdict(&report).is_err() || (flags.deny_warnings && !report.is_empty())
            }
            Err(_) => true,
        };
    }
    if has_failed { Err(Failure::Fault) } else { Ok(()) }
}
