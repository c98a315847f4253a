//! The stages for pictures, in their order: read, animate, transform, select, scale, encode.

use crate::model::{Selection, Sheet, Sprite};
use crate::options::{FileSettings, OutputNeeds};
use crate::read::{self, Reading};
use crate::{Artwork, Caller, Catalog, Outcome, Pixels, Report, Settings, Source};
use crate::{animate, encode, transform};

/// What every stage is told. The settings have been checked.
#[derive(Clone, Copy)]
pub(super) struct PictureStages<'a> {
    pub(super) caller: Caller,
    pub(super) needs: OutputNeeds,
    pub(super) settings: &'a Settings,
}

impl<'a> PictureStages<'a> {
    /// Every stage.
    pub(super) fn artwork(self, sources: &[Source<'_>], mut report: Report) -> Outcome<Artwork> {
        let (reading, settings) = self.read(sources, &mut report);
        self.finish_artwork(reading.sheet, &settings, report)
    }

    /// Every stage before encoding.
    pub(super) fn prepared(
        self,
        sources: &[Source<'_>],
        report: &mut Report,
    ) -> (Sheet, FileSettings<'a>) {
        let (reading, settings) = self.read(sources, report);
        (self.prepare(reading.sheet, &settings, report), settings)
    }

    /// Every stage after reading.
    pub(super) fn finish_artwork(
        self,
        sheet: Sheet,
        settings: &FileSettings<'_>,
        mut report: Report,
    ) -> Outcome<Artwork> {
        let mut sheet = self.prepare(sheet, settings, &mut report);
        let catalog = Catalog::take(&mut sheet, self.settings.fps);
        let first = sheet.sprites.first().map(|it| it.place.file);
        let pixels = self.encode(sheet.sprites, settings, &mut report).and_then(|pixels| {
            let added = encode::add_delta(pixels, &catalog, self.settings, self.caller);
            added.map_err(|error| report.push(first.unwrap_or(0), error)).ok()
        });
        Outcome::new(pixels.map(|pixels| Artwork { catalog, pixels }), report)
    }

    pub(super) fn read(
        self,
        sources: &[Source<'_>],
        report: &mut Report,
    ) -> (Reading, FileSettings<'a>) {
        let opened = read::open_all(sources, self.settings, report);
        let own = report.files.iter().map(|file| sources[file.source].entry.settings);
        let settings = FileSettings::new(self.settings, own);
        (read::sheet(sources, &opened, &settings, self.needs, self.caller, report), settings)
    }

    fn prepare(self, mut sheet: Sheet, settings: &FileSettings<'_>, report: &mut Report) -> Sheet {
        let Self { needs, caller, .. } = self;
        // Animations go by names alone, and the frames of one are transformed alike.
        animate::apply(&mut sheet, settings, report);
        let select = |sheet: &mut Sheet, report: &mut Report| {
            if sheet.selection == Selection::Pending && !self.settings.has_unreadable() {
                animate::select(sheet, self.settings, needs, caller, report);
                sheet.selection = Selection::Done;
            }
        };
        // Colours and dithering must be steady in the one animation that is kept.
        if self.settings.delta {
            select(&mut sheet, report);
        }
        if self.can_make_pixels(report) {
            transform::apply(&mut sheet, settings, needs, caller, report);
        }
        select(&mut sheet, report);
        if self.can_make_pixels(report) {
            transform::scale(&mut sheet, settings, report);
        }
        sheet
    }

    pub(super) fn encode(
        self,
        sprites: Vec<Sprite>,
        settings: &FileSettings<'_>,
        report: &mut Report,
    ) -> Option<Pixels> {
        self.can_make_pixels(report)
            .then(|| encode::apply(sprites, settings, self.needs, self.caller, report))?
    }

    pub(super) fn can_make_pixels(self, report: &Report) -> bool {
        self.needs.can_make_pixels(self.settings, report)
    }
}
