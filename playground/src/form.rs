//! From what the page sent to sources and settings.

use crate::controls;
use pixel_dsl_core::Diagnostic;
use pixel_dsl_pipeline::{Caller, Job, Key, Kind, Language, Outcome, Output, Settings, Source};
use serde_json::Value;

/// A source and the options that were chosen for it.
#[derive(Clone)]
pub struct Form<'a> {
    pub source: Source<'a>,
    /// In the order of the table. A flag's text is empty.
    pub options: Vec<(Key, String)>,
}

impl<'a> Form<'a> {
    pub fn read(request: &'a Value, bytes: &'a [u8]) -> Self {
        let name = request["name"].as_str().unwrap_or_default();
        let language = if request["isImage"] == true { Language::Image } else { Language::Pix };
        let chosen = |&key: &Key| {
            let row = key.row();
            let text = request["options"][row.name].as_str()?;
            let text = row.bare.filter(|_| text.is_empty()).unwrap_or(text);
            (controls::is_shown(key, language) && Some(text) != row.default)
                .then(|| (key, tidy(text, row.kind)))
        };
        let options = Key::ALL.iter().filter_map(chosen).collect();
        Self { source: Source::new(name, language, bytes), options }
    }

    pub fn has(&self, key: Key) -> bool {
        self.text(key).is_some()
    }

    pub fn text(&self, key: Key) -> Option<&str> {
        self.options.iter().find(|option| option.0 == key).map(|option| option.1.as_str())
    }

    /// The same with an option set. A flag's text is empty.
    pub fn with(&self, key: Key, text: &str) -> Self {
        let mut form = self.without(key);
        form.options.push((key, text.into()));
        form
    }

    pub fn without(&self, key: Key) -> Self {
        self.only(|other| other != key)
    }

    pub fn only(&self, is_kept: impl Fn(Key) -> bool) -> Self {
        let mut form = self.clone();
        form.options.retain(|option| is_kept(option.0));
        form
    }

    /// One form serves every output, so each takes only the options that it has a use for. The
    /// choice of a sprite always stays, so that the pipeline says when it cannot be met.
    pub fn fitted_to(&self, caller: Caller, output: Output) -> Self {
        self.only(|key| {
            key == Key::Sprite || key.is_offered_for(output, caller, self.source.language)
        })
    }

    /// The file's name without its extension.
    pub fn stem(&self) -> &'a str {
        std::path::Path::new(self.source.name)
            .file_stem()
            .and_then(|it| it.to_str())
            .unwrap_or("art")
    }

    /// Runs one of a job's methods on the source.
    pub fn run<T>(
        &self,
        caller: Caller,
        output: Output,
        make: fn(&Job, &[Source<'_>]) -> Outcome<T>,
    ) -> (Job, Outcome<T>) {
        let (job, errors) = self.job(caller, output);
        let mut outcome = make(&job, &[self.source]);
        errors.into_iter().for_each(|error| outcome.report.settings.push(error));
        (job, outcome)
    }

    /// The job, and the errors of the values that could not be read.
    pub fn job(&self, caller: Caller, output: Output) -> (Job, Vec<Diagnostic>) {
        let mut settings = Settings::default();
        let mut errors = Vec::new();
        for (key, text) in &self.options {
            if settings.set(*key, text).is_err() {
                settings.mark_unreadable(Some(*key));
                errors.push(bad_value(*key, text, caller));
            }
        }
        (Job::new(caller, output, settings), errors)
    }
}

/// Spells a value in the one way that both a macro call and a flag accept.
pub fn tidy(text: &str, kind: Kind) -> String {
    let number = |text: &str| text.trim().parse::<u32>().map_or(text.into(), |it| it.to_string());
    match kind {
        Kind::Flag => String::new(),
        Kind::Number { .. } => number(text),
        Kind::Size => Vec::from_iter(text.split(['x', 'X', '×']).map(number)).join("x"),
        Kind::Rectangle => {
            Vec::from_iter(text.trim_matches(['(', ')']).split(',').map(number)).join(",")
        }
        Kind::Names => Vec::from_iter(text.split(',').map(str::trim)).join("\n"),
        Kind::Color => format!("#{}", text.trim().trim_start_matches('#')),
        _ => text.into(),
    }
}

fn bad_value(key: Key, text: &str, caller: Caller) -> Diagnostic {
    let row = key.row();
    let message = format!("`{}` takes {}", caller.spell(row.name), row.description());
    // A control holds the value alone.
    let hint = Caller::Command
        .advise_on_value(key, text.trim_start_matches('#'))
        .replace(&format!("{} ", Caller::Command.spell(row.name)), "");
    let origin = pixel_dsl_core::Origin::Named(row.name);
    Diagnostic::error(row.code.unwrap_or(caller.bad_option()), origin, &message, &hint)
}
