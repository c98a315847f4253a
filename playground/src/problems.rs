//! A report as JSON, with places counted as JavaScript counts them.

use pixel_dsl_core::{Diagnostic, Lines, Span};
use pixel_dsl_pipeline::{Caller, Key, Report};
use serde_json::{Value, json};

/// `source` is what the editor holds.
pub fn list(report: &Report, source: &[u8]) -> Value {
    let mut all = Vec::from_iter(report.settings.as_slice().iter().map(unplaced));
    let mut omitted = report.settings.omitted();
    for file in &report.files {
        let lines = Lines::new(&file.text);
        // The pipeline's text has lost any byte-order mark.
        let mark = usize::from(source.len() > file.text.len());
        let offset = |at| mark + file.text.get(..at).map_or(0, |it| it.encode_utf16().count());
        let range = |span: Span| json!({ "from": offset(span.start()), "to": offset(span.end()) });
        for diagnostic in file.diagnostics.as_slice() {
            let mut problem = unplaced(diagnostic);
            if let Some(span) = diagnostic.span() {
                problem["range"] = range(span);
                problem["line"] = lines.position(span.start()).line.into();
            }
            if let Some(fix) = diagnostic.fix() {
                problem["fix"] = range(fix.span);
                problem["fix"]["insert"] = fix.replacement.as_str().into();
            }
            all.push(problem);
        }
        omitted += file.diagnostics.omitted();
    }
    json!({ "problems": all, "omitted": omitted })
}

/// The first error, in a line.
pub fn first_error(report: &Report) -> Option<String> {
    report.diagnostics().find(|it| it.severity() == pixel_dsl_core::Severity::Error).map(in_a_line)
}

pub fn in_a_line(diagnostic: &Diagnostic) -> String {
    of_controls(&format!("{}; {}", diagnostic.message(), diagnostic.hint()))
}

/// Calls each flag what the page calls its control.
fn of_controls(text: &str) -> String {
    let names = Key::ALL.iter().map(|key| key.row().name);
    names.fold(text.into(), |text, name| {
        text.replace(&format!("`{}", Caller::Command.spell(name)), &format!("`{name}"))
    })
}

fn unplaced(diagnostic: &Diagnostic) -> Value {
    json!({
        "severity": diagnostic.severity().to_string(),
        "code": diagnostic.code().as_str(),
        "message": diagnostic.message(),
        "hint": of_controls(diagnostic.hint()),
        "option": Key::blamed_by(diagnostic).map(|key| key.row().name),
    })
}
