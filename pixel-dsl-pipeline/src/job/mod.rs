//! Runs the stages in order. Each kind of result has a method.

use crate::model::{Selection, Sheet, Sprite};
use crate::options::{FileSettings, OutputNeeds, rules};
use crate::read::{self, Reading};
use crate::{
    Artwork, Caller, Catalog, Language, Module, Names, Outcome, Output, Pixels, Report, Settings,
    Source, animate, encode, folder_errors, thumbnail, transform,
};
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
        let (reading, settings, report) = self.read(sources);
        let mut outcome = self.finish_artwork(reading.sheet, &settings, report);
        folder_errors::merge(sources, self.caller, &mut outcome.report);
        outcome
    }

    /// Like [`artwork`](Self::artwork), for an animation that may be too long to hold at once.
    /// Each part has its next frames, and a report of what is new.
    pub fn artwork_in_parts(
        &self,
        sources: &[Source<'_>],
    ) -> impl Iterator<Item = Outcome<Artwork>> + use<'_> {
        let (reading, settings, report) = self.read(sources);
        let mut next = Some((reading, report));
        std::iter::from_fn(move || {
            let (Reading { sheet, undrawn }, report) = next.take()?;
            let part = self.finish_artwork(sheet, &settings, report);
            next = undrawn.filter(|_| part.made.is_some()).map(|draw_rest| {
                let mut report = part.report.emptied();
                (draw_rest(&mut report), report)
            });
            Some(part)
        })
    }

    /// A Rust module. After an error it still has the names that were declared.
    pub fn module(&self, sources: &[Source<'_>]) -> (Module, Report) {
        let (reading, settings, mut report) = self.read(sources);
        let mut sheet = self.prepare(reading.sheet, &settings, &mut report);
        let catalog = Catalog::take(&mut sheet, self.settings.fps);
        let is_drawn = self.can_make_pixels(&report);
        let thumbnails =
            sheet.sprites.iter().map(|it| is_drawn.then(|| thumbnail(&it.picture))?).collect();
        let pixels = self.encode(sheet.sprites, &settings, &mut report);
        let palettes = sheet.palettes;
        let names = Names::assign(&catalog, &palettes, &self.settings, self.caller, &mut report);
        folder_errors::merge(sources, self.caller, &mut report);
        (Module { catalog, palettes, names, thumbnails, pixels }, report)
    }

    /// What the sprites are called, even if there are errors.
    pub fn catalog(&self, sources: &[Source<'_>]) -> Catalog {
        let (reading, settings, mut report) = self.read(sources);
        Catalog::take(&mut self.prepare(reading.sheet, &settings, &mut report), self.settings.fps)
    }

    /// The pictures as they would be encoded.
    pub fn pictures(&self, sources: &[Source<'_>]) -> Outcome<Vec<Picture>> {
        let (reading, settings, mut report) = self.read(sources);
        let sprites = self.prepare(reading.sheet, &settings, &mut report).sprites.into_iter();
        let scale = self.settings.scale.unwrap_or(1);
        let pictures = || sprites.map(|sprite| sprite.picture.enlarged(scale)).collect();
        Outcome::new(self.can_make_pixels(&report).then(pictures), report)
    }

    /// A font. Sources in [`Language::Text`] are those of the option `chars_from`.
    #[cfg(feature = "font")]
    pub fn font(&self, sources: &[Source<'_>]) -> Outcome<crate::Font> {
        let fonts =
            Vec::from_iter(sources.iter().copied().filter(|it| it.language != Language::Text));
        let mut report = self.new_report(&fonts);
        let allowed = self.settings.allowed();
        let found = std::mem::replace(&mut report.settings, Diagnostics::allowing(allowed));
        report.settings.append(found);
        let settings =
            FileSettings::new(&self.settings, sources.iter().map(|it| it.entry.settings));
        for (at, source) in sources.iter().enumerate() {
            report.open(at, source.name.into(), settings.of(at));
        }
        if !self.can_make_pixels(&report) {
            return Outcome::new(None, report);
        }
        let sheet = |(at, source)| self.glyph_sheet(source, settings.of(at), &mut report.files[at]);
        let sheets: Vec<_> = sources.iter().enumerate().map(sheet).collect();
        let typeface = (!report.has_errors())
            .then(|| read::font::read(sources, &sheets, &settings, self.caller, &mut report));
        let encoded = typeface
            .filter(|_| !report.has_errors())
            .map(|it| encode::font::encode(it, self.settings.encoding().format));
        let font = encoded.and_then(|it| it.map_err(|error| report.push(0, error)).ok());
        font.iter().filter_map(encode::font::check_ink).for_each(|it| report.push(0, it));
        Outcome::new(font, report)
    }

    /// The pictures of an image or a `.pix` file, which a job of their own makes. Other sources have none.
    #[cfg(feature = "font")]
    fn glyph_sheet(
        &self,
        source: &Source<'_>,
        settings: &Settings,
        file: &mut crate::File,
    ) -> Vec<pixel_dsl_core::Encoded> {
        use crate::Key;
        let language = source.real_language();
        if language.is_font() || language == Language::Text {
            return Vec::new();
        }
        let is_kept = |key: Key| {
            matches!(key, Key::Format | Key::Allow)
                || (key.is_for_glyph_sheets() && key.row().suits(language))
        };
        let job = Self::new(self.caller, Output::Source, settings.only(is_kept));
        let Outcome { made, mut report } = job.artwork(&[Source {
            language: Language::Pix,
            entry: Default::default(),
            ..*source
        }]);
        *file = crate::File { source: file.source, ..report.files.remove(0) };
        file.diagnostics.append(report.settings);
        made.map_or_else(Vec::new, |it| it.pixels.sprites)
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

    fn can_make_pixels(&self, report: &Report) -> bool {
        self.needs().can_make_pixels(&self.settings, report)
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

    fn read(&self, sources: &[Source<'_>]) -> (Reading, FileSettings<'_>, Report) {
        let mut report = self.new_report(sources);
        let opened = read::open_all(sources, &self.settings, &mut report);
        let own = report.files.iter().map(|file| sources[file.source].entry.settings);
        let settings = FileSettings::new(&self.settings, own);
        let reading =
            read::sheet(sources, &opened, &settings, self.needs(), self.caller, &mut report);
        (reading, settings, report)
    }

    /// The stages between reading and encoding.
    fn prepare(&self, mut sheet: Sheet, settings: &FileSettings<'_>, report: &mut Report) -> Sheet {
        let (needs, caller) = (self.needs(), self.caller);
        // Animations go by names alone, and the frames of one are transformed alike.
        animate::apply(&mut sheet, settings, report);
        if self.can_make_pixels(report) {
            transform::apply(&mut sheet, settings, needs.most_colors, caller, report);
        }
        if sheet.selection == Selection::Pending && !self.settings.has_unreadable() {
            animate::select(&mut sheet, &self.settings, needs, caller, report);
        }
        if self.can_make_pixels(report) {
            transform::scale(&mut sheet, settings, report);
        }
        sheet
    }

    fn encode(
        &self,
        sprites: Vec<Sprite>,
        settings: &FileSettings<'_>,
        report: &mut Report,
    ) -> Option<Pixels> {
        self.can_make_pixels(report)
            .then(|| encode::apply(sprites, settings, self.needs(), self.caller, report))?
    }

    fn finish_artwork(
        &self,
        sheet: Sheet,
        settings: &FileSettings<'_>,
        mut report: Report,
    ) -> Outcome<Artwork> {
        let mut sheet = self.prepare(sheet, settings, &mut report);
        let catalog = Catalog::take(&mut sheet, self.settings.fps);
        let pixels = self.encode(sheet.sprites, settings, &mut report);
        Outcome::new(pixels.map(|pixels| Artwork { catalog, pixels }), report)
    }
}
