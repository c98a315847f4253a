//! Runs the stages in order.

use crate::model::Sheet;
use crate::options::rules;
use crate::{
    Artwork, Caller, Language, Output, Report, Settings, Source, animate, encode, read, transform,
};
use pixel_dsl_core::Diagnostics;

/// What to make, and who is asking.
#[derive(Clone, Debug)]
pub struct Job {
    /// Decides how messages spell options, and whether a mistake in another sprite matters.
    pub caller: Caller,
    /// Decides which sprites are wanted, and which options make sense.
    pub output: Output,
    /// The options.
    pub settings: Settings,
    /// The width that a diagram is fitted to, unless an option gives it a size.
    pub usual_width: Option<u32>,
}

/// What came of a job. Unless the report has errors, the artwork or the text is whole.
#[derive(Debug, Default)]
pub struct Outcome {
    /// The pictures, for an output of pixels.
    pub artwork: Artwork,
    /// The result, for [`Output::Svg`] and [`Output::Text`].
    pub text: String,
    /// The errors and warnings.
    pub report: Report,
    #[cfg(any(feature = "pikchr", feature = "picjs"))]
    rest: Option<read::diagram::scenes::Scenes>,
}

impl Job {
    /// A job that draws diagrams at their natural size.
    pub fn new(caller: Caller, output: Output, settings: Settings) -> Self {
        Self { caller, output, settings, usual_width: None }
    }

    /// Checks that the options suit these languages, the output and each other.
    /// [`run`](Self::run) does this too.
    pub fn check(&self, languages: &[Language]) -> Diagnostics {
        rules::check(self.caller, self.output, &self.settings, languages)
    }

    /// Reads, transforms and encodes. The sources are checked even if the settings are wrong.
    pub fn run(&self, sources: &[Source<'_>]) -> Outcome {
        let mut languages = Vec::new();
        for source in sources {
            languages.push(source.real_language());
        }
        let mut report = Report { settings: self.check(&languages), ..Report::default() };
        if let Output::Svg | Output::Text = self.output {
            let text = read::text(sources, self, &mut report).unwrap_or_default();
            return Outcome { text, report, ..Outcome::default() };
        }
        let sheet = read::sheet(sources, self, &mut report);
        self.finish(sheet, report)
    }

    /// A GIF of a diagram may be too long to hold at once. Then an outcome has only its first
    /// frames, and this gives the next, with a report of what is new.
    #[cfg(any(feature = "pikchr", feature = "picjs"))]
    pub fn resume(&self, Outcome { mut report, rest, .. }: Outcome) -> Option<Outcome> {
        let mut sheet = Sheet::default();
        report.settings = Diagnostics::default();
        report.printed.clear();
        report.files.iter_mut().for_each(|file| file.diagnostics = file.diagnostics.emptied());
        rest?.draw(self, &mut sheet, &mut report);
        Some(self.finish(sheet, report))
    }

    /// The stages after reading.
    fn finish(&self, mut sheet: Sheet, mut report: Report) -> Outcome {
        #[cfg(any(feature = "pikchr", feature = "picjs"))]
        let rest = sheet.rest.take();
        if self.may_go_on(&report) {
            transform::apply(&mut sheet, &self.settings, &mut report);
        }
        #[cfg_attr(not(feature = "import"), expect(unused_mut))]
        let mut groups = animate::find(&sheet, &self.settings);
        #[cfg(feature = "import")]
        if sheet.extent == crate::model::Extent::Everything && self.settings.is_whole() {
            crate::import::select::apply(&mut sheet, &mut groups, self, &mut report);
        }
        if self.may_go_on(&report) {
            transform::scale(&mut sheet, &self.settings, &mut report);
        }
        let artwork = if self.may_go_on(&report) {
            encode::artwork(sheet, groups, self, &mut report)
        } else {
            encode::names(sheet, groups, &self.settings)
        };
        Outcome {
            artwork,
            report,
            text: String::new(),
            #[cfg(any(feature = "pikchr", feature = "picjs"))]
            rest,
        }
    }

    /// Whether every sprite is wanted, rather than one sprite or one group.
    pub(crate) fn wants_all(&self) -> bool {
        match self.output {
            Output::Module | Output::Check | Output::Source => true,
            Output::Screen => self.settings.sprite.is_none(),
            _ => self.settings.atlas || self.settings.all,
        }
    }

    /// Whether `sprite` may name a frame group.
    pub(crate) fn takes_named_group(&self) -> bool {
        let is_file = matches!(self.output, Output::Header | Output::Bytes);
        self.output.plays() || (is_file && self.caller == Caller::Command)
    }

    /// Whether to take the group of this name and these `frames`, in place of one sprite. Only an
    /// output that plays prefers a group to a sprite of the same name.
    pub(crate) fn takes_group(
        &self,
        name: &str,
        frames: &[usize],
        is_sprite: &dyn Fn(&str) -> bool,
    ) -> bool {
        match &self.settings.sprite {
            None => self.output.plays() && frames.contains(&0),
            Some(wanted) if wanted != name => false,
            Some(_) => self.output.plays() || (self.takes_named_group() && !is_sprite(name)),
        }
    }

    /// Whether to make pixels. An option that could not be read might have made them fit.
    pub(crate) fn may_go_on(&self, report: &Report) -> bool {
        self.output != Output::Check && self.settings.is_whole() && !report.has_errors()
    }
}
