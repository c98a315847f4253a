//! Draws a diagram's scenes as sheets of frames.

use crate::model::{Extent, Item, Sheet};
use crate::{Job, Key, Output, Place, Report};
use pixel_dsl_core::{Code, Diagnostic, Origin, Setting, limits};
use pixel_dsl_scene::{Scene, Size};

/// The most pixels of an animation that is made in parts.
const MOST_PIXELS: u128 = 1 << 30;

/// The scenes that have yet to be drawn.
#[derive(Debug)]
pub(crate) struct Scenes {
    pub(super) scenes: Vec<Scene>,
    pub(super) drawn: usize,
    pub(super) name: String,
    pub(super) file: usize,
    pub(super) size: Size,
    /// The frames a second, unless it is one moment.
    pub(super) rate: Option<u32>,
}

impl Scenes {
    /// Draws the next part into `sheet`, and leaves itself there if there is more.
    pub(crate) fn draw(mut self, job: &Job, sheet: &mut Sheet, report: &mut Report) {
        let is_first_part = self.drawn == 0;
        let drawing = self.draw_part(job, sheet);
        if is_first_part && drawing.is_ok() {
            self.warn_of_text(job, report);
        }
        match drawing {
            Ok(()) if self.drawn < self.scenes.len() => sheet.rest = Some(self),
            Ok(()) => {}
            Err(error) => {
                report.push(self.file, error);
                if self.scenes.len() > 1 {
                    let ways =
                        job.caller.fill_in(": lower {}, or give a smaller {width}", Key::Fps);
                    for code in [Code::LIMIT_PIXELS, Code::LIMIT_PAINT] {
                        report.files[self.file].diagnostics.extend_hints(code, &ways);
                    }
                }
            }
        }
    }

    /// These are found from the scenes alone, so no limit on pixels can make a check fail.
    pub(super) fn warn_of_text(&self, job: &Job, report: &mut Report) {
        let format = job.settings.encoding().format;
        for warning in pixel_dsl_scene::text_warnings(&self.scenes, self.size, format) {
            report.push(self.file, warning);
        }
    }

    fn draw_part(&mut self, job: &Job, sheet: &mut Sheet) -> Result<(), Diagnostic> {
        let encoding = job.settings.encoding();
        let rest = &self.scenes[self.drawn..];
        let part = &rest[..self.frames_at_once(job)?.min(rest.len())];
        // Neither a GIF nor a checkerboard does justice to thin lines on nothing.
        let page = encoding.background.or(job.output.plays().then(|| self.scenes[0].paper));
        let images = pixel_dsl_scene::draw(part, self.size, encoding.format, page)?;
        for picture in encoding.frames(images) {
            sheet.items.push(Item {
                name: self
                    .rate
                    .map_or(self.name.clone(), |_| format!("{}_{}", self.name, self.drawn)),
                place: Place { file: self.file, origin: Origin::Whole },
                subject: "the picture".into(),
                size_origin: Origin::Setting(Setting::Format),
                picture,
                frame: None,
            });
            self.drawn += 1;
        }
        sheet.extent = if self.rate.is_some() { Extent::Wanted } else { Extent::One };
        sheet.usual_rate = self.rate.unwrap_or(super::USUAL_RATE);
        Ok(())
    }

    /// A GIF is written as its frames come, so only each part of it must be within the limit.
    fn frames_at_once(&self, job: &Job) -> Result<usize, Diagnostic> {
        let (width, height) =
            pixel_dsl_scene::sides(&self.scenes[0], self.size, job.settings.encoding().format);
        let scale = u128::from(self.size.scale.unwrap_or(1));
        let frame = u128::from(width) * u128::from(height) * scale * scale;
        let fitting = (u128::from(limits::MAX_PIXELS) / frame) as usize;
        if job.output != Output::Gif || fitting == 0 {
            return Ok(self.scenes.len());
        }
        if frame * self.scenes.len() as u128 > MOST_PIXELS {
            let message =
                format!("the GIF would have {} frames of {frame} pixels", self.scenes.len());
            let hint = "the limit is 1,073,741,824 pixels in all";
            return Err(Diagnostic::error(Code::LIMIT_PIXELS, Key::Fps.origin(), &message, hint));
        }
        Ok(fitting)
    }
}
