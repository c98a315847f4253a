//! Checks a call's options, and runs the stages for it. Each kind of result has a method.

#[cfg(feature = "font")]
mod font;
mod pictures;

use crate::options::{OutputNeeds, rules};
use crate::read::{self, Reading};
use crate::{
    Artwork, Caller, Catalog, Language, Module, Names, Outcome, Output, Report, Settings, Source,
    folder_errors, thumbnail,
};
use pictures::PictureStages;
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::{Diagnostics, Format};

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
    pub fn new(caller: Caller, output: Output, mut settings: Settings) -> Self {
        if output == Output::Font {
            settings.format.get_or_insert(Format::Alpha1);
        }
        Self { caller, output, settings, default_width: None }
    }

    /// Checks that the options suit these languages, the output and each other. Every way to run
    /// the job does this too.
    pub fn check_options(&self, languages: &[Language]) -> Diagnostics {
        rules::check(self.caller, self.output, &self.settings, languages)
    }

    /// Checks the options of one entry of a list against the job's, and the sources that it stands for.
    pub fn check_entry(&self, own: &Settings, sources: &[Source<'_>]) -> Diagnostics {
        if sources.iter().any(read::is_wrong_kind) {
            return Diagnostics::default();
        }
        rules::check_entry(self.caller, self.output, &self.settings, own, sources)
    }

    /// The encoded sprites.
    pub fn artwork(&self, sources: &[Source<'_>]) -> Outcome<Artwork> {
        let mut outcome = self.stages().artwork(sources, self.new_report(sources));
        folder_errors::merge(sources, self.caller, &mut outcome.report);
        outcome
    }

    /// Like [`artwork`](Self::artwork), for an animation that may be too long to hold at once.
    /// Each part has its next frames, and a report of what is new.
    pub fn artwork_in_parts(
        &self,
        sources: &[Source<'_>],
    ) -> impl Iterator<Item = Outcome<Artwork>> + use<'_> {
        let (stages, mut report) = (self.stages(), self.new_report(sources));
        let (reading, settings) = stages.read(sources, &mut report);
        let mut next = Some((reading, report));
        std::iter::from_fn(move || {
            let (Reading { sheet, undrawn }, report) = next.take()?;
            let part = stages.finish_artwork(sheet, &settings, report);
            next = undrawn.filter(|_| part.made.is_some()).map(|draw_rest| {
                let mut report = part.report.emptied();
                (draw_rest(&mut report), report)
            });
            Some(part)
        })
    }

    /// A Rust module. After an error it still has the names that were declared.
    pub fn module(&self, sources: &[Source<'_>]) -> (Module, Report) {
        let (stages, mut report) = (self.stages(), self.new_report(sources));
        let (mut sheet, settings) = stages.prepared(sources, &mut report);
        let catalog = Catalog::take(&mut sheet, self.settings.fps);
        let is_drawn = stages.can_make_pixels(&report);
        let thumbnails =
            sheet.sprites.iter().map(|it| is_drawn.then(|| thumbnail(&it.picture))?).collect();
        let pixels = stages.encode(sheet.sprites, &settings, &mut report);
        let palettes = sheet.palettes;
        let names = Names::assign(&catalog, &palettes, &self.settings, self.caller, &mut report);
        folder_errors::merge(sources, self.caller, &mut report);
        (Module { catalog, palettes, names, thumbnails, pixels }, report)
    }

    /// What the sprites are called, even if there are errors.
    pub fn catalog(&self, sources: &[Source<'_>]) -> Catalog {
        let (mut sheet, _) = self.stages().prepared(sources, &mut self.new_report(sources));
        Catalog::take(&mut sheet, self.settings.fps)
    }

    /// The pictures as they would be encoded.
    pub fn pictures(&self, sources: &[Source<'_>]) -> Outcome<Vec<Picture>> {
        let (stages, mut report) = (self.stages(), self.new_report(sources));
        let sprites = stages.prepared(sources, &mut report).0.sprites.into_iter();
        let scale = self.settings.scale.unwrap_or(1);
        let pictures = || sprites.map(|sprite| sprite.picture.enlarged(scale)).collect();
        Outcome::new(stages.can_make_pixels(&report).then(pictures), report)
    }

    /// A font. Sources in [`Language::Text`] are those of the option `chars_from`.
    #[cfg(feature = "font")]
    pub fn font(&self, sources: &[Source<'_>]) -> Outcome<crate::Font> {
        let fonts =
            Vec::from_iter(sources.iter().copied().filter(|it| it.language != Language::Text));
        font::run(sources, &self.settings, self.caller, self.new_report(&fonts).settings)
    }

    /// A diagram as SVG, or what a program prints.
    pub fn text(&self, sources: &[Source<'_>]) -> Outcome<String> {
        let mut report = self.new_report(sources);
        Outcome::new(read::text(sources, &self.settings, self.needs(), &mut report), report)
    }

    fn needs(&self) -> OutputNeeds {
        let needs = self.output.needs(self.caller, &self.settings);
        OutputNeeds { default_width: self.default_width, ..needs }
    }

    fn new_report(&self, sources: &[Source<'_>]) -> Report {
        let language = |it: &Source<'_>| {
            if read::is_wrong_kind(it) { Language::Image } else { it.real_language() }
        };
        let languages: Vec<_> = sources.iter().map(language).collect();
        let mut settings = self.check_options(&languages);
        if let Some(error) = rules::check_layers(self.caller, &self.settings, sources)
            && !sources.iter().any(read::is_wrong_kind)
        {
            settings.push_once(error);
        }
        Report { settings, ..Report::default() }
    }

    fn stages(&self) -> PictureStages<'_> {
        PictureStages { caller: self.caller, needs: self.needs(), settings: &self.settings }
    }
}
