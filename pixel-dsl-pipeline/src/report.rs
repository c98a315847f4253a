//! The diagnostics of a job, with the texts that they point into.

use crate::Settings;
use pixel_dsl_core::{Code, Diagnostic, Diagnostics, Lines, Origin, Span};

/// Everything that a job has to say.
#[derive(Debug, Default)]
pub struct Report {
    /// About the settings alone.
    pub settings: Diagnostics,
    /// The texts that were read, in order.
    pub files: Vec<File>,
    /// The lines that a diagram printed.
    pub printed: Vec<String>,
}

/// A source as text, or what a program printed.
#[derive(Debug, Default)]
pub struct File {
    /// What messages call it.
    pub name: String,
    /// Empty if the source is not text.
    pub text: String,
    /// The place among the job's sources of the one that it came from.
    pub source: usize,
    /// What was found in it, or in what was made from it.
    pub diagnostics: Diagnostics,
    /// How many pixels it gives, as far as that is known.
    pub pixels: u128,
}

/// Where something was declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// A place among [`Report::files`].
    pub file: usize,
    /// The part of that file.
    pub origin: Origin,
}

impl Place {
    /// Its bytes, if it is a part of a text.
    pub fn span(self) -> Option<Span> {
        if let Origin::Source(span) = self.origin { Some(span) } else { None }
    }
}

/// A drawing or a font has nothing in it.
#[allow(dead_code, reason = "only SVG, diagrams and fonts can be, and they may be left out")]
pub(crate) const BLANK_PICTURE: Code = Code::new("import.blank_picture");

impl Report {
    /// A place in words: "on line 3 of `a.pix`", or "in `a.png`".
    pub fn describe(&self, place: Place) -> String {
        let File { name, text, .. } = &self.files[place.file];
        match place.span() {
            Some(span) => {
                format!("on line {} of `{name}`", Lines::new(text).position(span.start()).line)
            }
            None => format!("in `{name}`"),
        }
    }

    /// Whether there is neither an error nor a warning.
    pub fn is_empty(&self) -> bool {
        self.settings.is_empty() && self.files.iter().all(|file| file.diagnostics.is_empty())
    }

    /// Whether the job failed.
    pub fn has_errors(&self) -> bool {
        self.settings.has_errors() || self.files.iter().any(|file| file.diagnostics.has_errors())
    }

    /// Those about the settings, and then those of each file.
    pub fn diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        let in_files = self.files.iter().flat_map(|file| file.diagnostics.as_slice());
        self.settings.as_slice().iter().chain(in_files)
    }

    /// A report on the same files that has nothing to say yet.
    pub(crate) fn emptied(&self) -> Self {
        let emptied = |File { name, text, source, diagnostics, .. }: &File| File {
            name: name.clone(),
            text: text.clone(),
            source: *source,
            diagnostics: diagnostics.emptied(),
            pixels: 0,
        };
        Self { files: self.files.iter().map(emptied).collect(), ..Self::default() }
    }

    /// Adds a diagnostic to a file.
    pub fn push(&mut self, file: usize, diagnostic: Diagnostic) {
        self.files[file].diagnostics.push(diagnostic);
    }

    /// Adds diagnostics to a file.
    pub(crate) fn append(&mut self, file: usize, diagnostics: Diagnostics) {
        self.files[file].diagnostics.append(diagnostics);
    }

    /// Adds a file with no text yet, and returns its place.
    pub(crate) fn open(&mut self, source: usize, name: String, settings: &Settings) -> usize {
        let diagnostics = Diagnostics::allowing(settings.allowed());
        self.files.push(File { name, source, diagnostics, ..File::default() });
        self.files.len() - 1
    }
}
