//! Diagnostics on standard error, for people and for programs.

use crate::flags::MessageFormat;
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use pixel_dsl_core::wording::{counted, printable};
use pixel_dsl_core::{Code, Diagnostic, Diagnostics, Lines, Origin, Severity, SourceFile, Span};
use pixel_dsl_pipeline::{Caller, File, Report};
use serde_json::{Value, json};
use std::io::{self, IsTerminal, Write};

const BAD_FLAG: Code = Caller::Command.bad_option();

/// Why a command stopped. Whatever there is to say has been said.
#[derive(Clone, Copy, PartialEq)]
pub enum Failure {
    Fault,
    BadFlag,
    /// The reader has what it wanted.
    ClosedPipe,
}

pub type Outcome<T = ()> = Result<T, Failure>;

pub fn bad_flag(message: &str, hint: &str) -> Diagnostic {
    Diagnostic::error(BAD_FLAG, Origin::Whole, message, hint)
}

pub struct Reporter(MessageFormat);

impl Reporter {
    pub fn new(format: MessageFormat) -> Self {
        let is_piped = matches!(format, MessageFormat::Human) && !io::stderr().is_terminal();
        Self(if is_piped { MessageFormat::Short } else { format })
    }

    /// Reports a fault that has no place in a source.
    pub fn fail(&self, faults: impl Into<Diagnostics>) -> Failure {
        self.fail_in("", "", faults)
    }

    /// Reports errors in a text of this name.
    pub fn fail_in(&self, name: &str, text: &str, errors: impl Into<Diagnostics>) -> Failure {
        let file = File {
            name: name.into(),
            text: text.into(),
            diagnostics: errors.into(),
            ..File::default()
        };
        self.verdict(&Report { files: vec![file], ..Report::default() })
            .err()
            .unwrap_or(Failure::Fault)
    }

    /// Says all that a report holds, and fails if any of it is an error.
    pub fn verdict(&self, report: &Report) -> Outcome {
        report.printed.iter().for_each(|line| self.note(line));
        self.file(&File { diagnostics: report.settings.clone(), ..File::default() }, &[]);
        report
            .files
            .iter()
            .filter(|file| !file.diagnostics.is_empty())
            .for_each(|it| self.file(it, &report.files));
        let is_usage = |it: &Diagnostic| {
            it.severity() == Severity::Error && [BAD_FLAG, Code::FORMAT_OPTION].contains(&it.code())
        };
        match report.has_errors() {
            false => Ok(()),
            true if report.diagnostics().any(is_usage) => Err(Failure::BadFlag),
            true => Err(Failure::Fault),
        }
    }

    /// `all` are the files that related places may be in.
    fn file(&self, input: &File, all: &[File]) {
        let diagnostics = &input.diagnostics;
        let (file, lines) = (SourceFile::new(&input.name, &input.text), Lines::new(&input.text));
        let shown = matches!(self.0, MessageFormat::Human).then(|| fit_for_terminal(&input.text));
        for diagnostic in diagnostics.as_slice() {
            say(&match (self.0, &shown) {
                (MessageFormat::Json, _) => to_json(input, &lines, diagnostic, all).to_string(),
                (_, Some(text)) => with_excerpt(&input.name, text, diagnostic, all),
                _ if input.name.is_empty() => diagnostic.to_string(),
                _ => file.display(diagnostic).to_string(),
            });
        }
        match (diagnostics.omitted(), self.0) {
            (0, _) => {}
            (count, MessageFormat::Json) => {
                say(&json!({ "file": input.name, "severity": "note", "omitted": count })
                    .to_string());
            }
            (count, _) => self.note(&format!(
                "{}: and {}",
                input.name,
                counted(count as u64, "more diagnostic")
            )),
        }
    }

    /// A remark for people, which JSON output leaves out.
    pub fn note(&self, text: &str) {
        if !matches!(self.0, MessageFormat::Json) {
            say(&printable(text));
        }
    }
}

/// The stream drops colours where they are not wanted, NO_COLOR included.
fn say(text: &str) {
    // With standard error closed there is no one left to tell.
    let _ = writeln!(anstream::stderr(), "{text}");
}

fn to_json(input: &File, lines: &Lines<'_>, diagnostic: &Diagnostic, all: &[File]) -> Value {
    let placed_in = |lines: &Lines<'_>, mut object: Value, span: Span| {
        let (start, end) = (lines.position(span.start()), lines.position(span.end()));
        object["line"] = start.line.into();
        object["column"] = start.column.into();
        object["end_line"] = end.line.into();
        object["end_column"] = end.column.into();
        object
    };
    let with_place = |object, span| placed_in(lines, object, span);
    let related = diagnostic.related().iter().map(|it| match it.file.map(|file| &all[file]) {
        Some(File { name, text, .. }) => {
            placed_in(&Lines::new(text), json!({ "label": it.label, "file": name }), it.span)
        }
        None => with_place(json!({ "label": it.label }), it.span),
    });
    let object = json!({
        "file": Some(&input.name).filter(|name| !name.is_empty()),
        "severity": diagnostic.severity().to_string(),
        "code": diagnostic.code().as_str(),
        "message": diagnostic.message(),
        "hint": diagnostic.hint(),
        "related": related.collect::<Vec<_>>(),
        "fix": diagnostic.fix().map(|fix| with_place(json!({ "replacement": fix.replacement }), fix.span)),
    });
    with_place(object, diagnostic.span().unwrap_or(Span::new(0, 0)))
}

/// The text with every offset in place, but only LF ending lines and nothing for a terminal to obey.
fn fit_for_terminal(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        let is_plain = matches!(c, ' '..='~' | '\n' | '\t');
        shown.push(match c {
            '\r' if text[at..].starts_with("\r\n") => ' ',
            '\r' => '\n',
            _ if is_plain || printable(c.encode_utf8(&mut [0; 4])).starts_with(c) => c,
            _ => ['?', '¿', '\u{fffd}'][c.len_utf8().min(3) - 1],
        });
    }
    shown
}

fn with_excerpt(name: &str, text: &str, diagnostic: &Diagnostic, all: &[File]) -> String {
    let level =
        if diagnostic.severity() == Severity::Warning { Level::WARNING } else { Level::ERROR };
    let title = level.primary_title(diagnostic.message()).id(diagnostic.code().as_str());
    let mut group = annotate_snippets::Group::with_title(title);
    if let Some(span) = diagnostic.span() {
        let related = diagnostic.related().iter().filter(|it| it.file.is_none());
        let snippet = Snippet::source(text)
            .path(name)
            .annotation(AnnotationKind::Primary.span(span.range()))
            .annotations(
                related.map(|it| AnnotationKind::Context.span(it.span.range()).label(&it.label)),
            );
        group = group.element(snippet);
    } else if !name.is_empty() {
        group = group.element(annotate_snippets::Origin::path(name));
    }
    for related in diagnostic.related() {
        if let Some(File { name, text, .. }) = related.file.map(|file| &all[file]) {
            let place = AnnotationKind::Context.span(related.span.range()).label(&related.label);
            group =
                group.element(Snippet::source(fit_for_terminal(text)).path(name).annotation(place));
        }
    }
    let group = group.element(Level::HELP.with_name("hint").message(diagnostic.hint()));
    Renderer::styled().render(&[group]) + "\n"
}
