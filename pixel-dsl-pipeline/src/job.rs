//! Runs the stages in order. Each kind of result has a method.

use crate::model::{Selection, Sheet};
use crate::options::output::OutputNeeds;
use crate::options::rules;
use crate::read::{self, Reading};
use crate::{
    Artwork, Caller, Catalog, Language, Module, Outcome, Output, Report, Settings, Source, animate,
    encode, transform,
};
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::Diagnostics;

/// What to make, and who is asking. The sources are checked even if the settings are wrong.
#[derive(Clone, Debug)]
pub struct Job {
    /// Decides how messages spell options.
    pub caller: Caller,
    /// Decides which sprites are wanted, and which options make sense.
    pub output: Output,
    /// The options.
    pub settings: Settings,
    /// The width that a diagram is fitted to, unless an option gives it a size.
    pub default_width: Option<u32>,
}

impl Job {
    /// A job that draws diagrams at their natural size.
    pub fn new(caller: Caller, output: Output, settings: Settings) -> Self {
        Self { caller, output, settings, default_width: None }
    }

    /// Checks that the options suit these languages, the output and each other. Every way to run
    /// the job does this too.
    pub fn check_options(&self, languages: &[Language]) -> Diagnostics {
        rules::check(self.caller, self.output, &self.settings, languages)
    }

    /// Checks the options of one entry of a list against the job's, and the sources that it stands for.
    pub fn check_entry(&self, own: &Settings, sources: &[Source<'_>]) -> Diagnostics {
        rules::check_entry(self, own, sources)
    }

    /// The encoded sprites.
    pub fn artwork(&self, sources: &[Source<'_>]) -> Outcome<Artwork> {
        let mut report = self.new_report(sources);
        let sheet = read::sheet(sources, self, &mut report).sheet;
        self.encode(sheet, report)
    }

    /// Like [`artwork`](Self::artwork), for an animation that may be too long to hold at once.
    /// Each part has its next frames, and a report of what is new.
    pub fn artwork_in_parts(
        &self,
        sources: &[Source<'_>],
    ) -> impl Iterator<Item = Outcome<Artwork>> + use<'_> {
        let mut report = self.new_report(sources);
        let mut next = Some((read::sheet(sources, self, &mut report), report));
        std::iter::from_fn(move || {
            let (Reading { sheet, undrawn }, report) = next.take()?;
            let part = self.encode(sheet, report);
            next = undrawn.filter(|_| part.made.is_some()).map(|draw_rest| {
                let mut report = part.report.emptied();
                (draw_rest(self, &mut report), report)
            });
            Some(part)
        })
    }

    /// A Rust module. After an error it still has the names that were declared.
    pub fn module(&self, sources: &[Source<'_>]) -> (Module, Report) {
        let mut report = self.new_report(sources);
        let sheet = read::sheet(sources, self, &mut report).sheet;
        (Module::new(self.prepare(sheet, &mut report), self, &mut report), report)
    }

    /// What the sprites are called, even if there are errors.
    pub fn catalog(&self, sources: &[Source<'_>]) -> Catalog {
        let mut report = self.new_report(sources);
        let sheet = read::sheet(sources, self, &mut report).sheet;
        Catalog::take(&mut self.prepare(sheet, &mut report), &self.settings)
    }

    /// The pictures as they would be encoded.
    pub fn pictures(&self, sources: &[Source<'_>]) -> Outcome<Vec<Picture>> {
        let mut report = self.new_report(sources);
        let sheet = read::sheet(sources, self, &mut report).sheet;
        let sprites = self.prepare(sheet, &mut report).sprites.into_iter();
        let scale = self.settings.scale.unwrap_or(1);
        let pictures = || sprites.map(|sprite| sprite.picture.enlarged(scale)).collect();
        Outcome::new(self.can_make_pixels(&report).then(pictures), report)
    }

    /// A diagram as SVG, or what a program prints.
    pub fn text(&self, sources: &[Source<'_>]) -> Outcome<String> {
        let mut report = self.new_report(sources);
        Outcome::new(read::text(sources, self, &mut report), report)
    }

    pub(crate) fn needs(&self) -> OutputNeeds {
        self.output.needs(self.caller, &self.settings)
    }

    /// The end of a hint for two files that give the same name.
    pub(crate) fn ways_to_part_names(&self) -> &'static str {
        match (self.settings.nested, self.caller) {
            (false, Caller::Macro) => ", or add `nested` to give each file a module of its own",
            (false, Caller::Command) => ", or add `--nested` to start each name with its file's",
            (true, Caller::Macro) => {
                ", or list its file with another name: `(\"PATH\", name = \"other\")`"
            }
            (true, Caller::Command) => "",
        }
    }

    /// Whether to make pixels. An option that could not be read might have made them fit.
    pub(crate) fn can_make_pixels(&self, report: &Report) -> bool {
        self.needs().pixels && !self.settings.has_unreadable() && !report.has_errors()
    }

    fn new_report(&self, sources: &[Source<'_>]) -> Report {
        let languages: Vec<_> = sources.iter().map(Source::real_language).collect();
        let mut settings = self.check_options(&languages);
        if let Some(error) = rules::check_layers(self.caller, &self.settings, sources) {
            settings.push_once(error);
        }
        Report { settings, ..Report::default() }
    }

    /// The stages between reading and encoding.
    fn prepare(&self, mut sheet: Sheet, report: &mut Report) -> Sheet {
        if self.can_make_pixels(report) {
            transform::apply(&mut sheet, self, report);
        }
        animate::apply(&mut sheet, self, report);
        if sheet.selection == Selection::Pending && !self.settings.has_unreadable() {
            animate::select(&mut sheet, self, report);
        }
        if self.can_make_pixels(report) {
            transform::scale(&mut sheet, self, report);
        }
        sheet
    }

    fn encode(&self, sheet: Sheet, mut report: Report) -> Outcome<Artwork> {
        let mut sheet = self.prepare(sheet, &mut report);
        let catalog = Catalog::take(&mut sheet, &self.settings);
        let pixels = encode::apply(sheet.sprites, &catalog.namespaces, self, &mut report);
        Outcome::new(pixels.map(|pixels| Artwork { catalog, pixels }), report)
    }
}
