//! Draws a diagram's scenes as sheets of frames.

use crate::model::{Selection, Sheet, Sprite};
use crate::options::OutputNeeds;
use crate::read::{DrawRest, Reading};
use crate::{Caller, Key, Name, Place, Report};
use pixel_dsl_core::{Code, Diagnostic, Encoding, Origin, Setting, limits};
use pixel_dsl_scene::{Scene, Size};

/// The most pixels of an animation that is made in parts.
const MOST_PIXELS: u128 = 1 << 30;

/// The scenes that have yet to be drawn.
pub(super) struct Scenes {
    pub(super) scenes: Vec<Scene>,
    pub(super) drawn: usize,
    pub(super) name: Name,
    pub(super) file: usize,
    pub(super) size: Size,
    /// The frames a second, unless it is one moment.
    pub(super) rate: Option<u32>,
    pub(super) encoding: Encoding,
    pub(super) needs: OutputNeeds,
    pub(super) caller: Caller,
}

impl Scenes {
    /// Draws the next part.
    pub(super) fn draw(mut self, report: &mut Report) -> Reading {
        let is_first_part = self.drawn == 0;
        match self.draw_part() {
            Ok(sheet) => {
                if is_first_part {
                    self.warn_of_text(report);
                }
                let has_more = self.drawn < self.scenes.len();
                let draw_rest: DrawRest = Box::new(|report| self.draw(report));
                Reading { sheet, undrawn: has_more.then_some(draw_rest) }
            }
            Err(error) => {
                report.push(self.file, error);
                if self.scenes.len() > 1 {
                    let ways =
                        self.caller.fill_in(": lower {}, or give a smaller {width}", Key::Fps);
                    for code in [Code::LIMIT_PIXELS, Code::LIMIT_PAINT] {
                        report.files[self.file].diagnostics.extend_hints(code, &ways);
                    }
                }
                Reading::default()
            }
        }
    }

    /// These are found from the scenes alone, so no limit on pixels can make a check fail.
    pub(super) fn warn_of_text(&self, report: &mut Report) {
        let format = self.encoding.format;
        for warning in pixel_dsl_scene::text_warnings(&self.scenes, self.size, format) {
            report.push(self.file, warning);
        }
    }

    fn draw_part(&mut self) -> Result<Sheet, Diagnostic> {
        let encoding = self.encoding;
        let rest = &self.scenes[self.drawn..];
        let part = &rest[..self.frames_at_once()?.min(rest.len())];
        // Neither a GIF nor a checkerboard does justice to thin lines on nothing.
        let page = encoding.background.or(self.needs.plays().then(|| self.scenes[0].paper));
        let images = pixel_dsl_scene::draw(part, self.size, encoding.format, page)?;
        let sprite = |(number, picture)| Sprite {
            name: self.rate.map_or(self.name.clone(), |_| self.name.numbered(number)),
            place: Place { file: self.file, origin: Origin::Whole },
            subject: "the picture".into(),
            is_tile: false,
            size_origin: Origin::Setting(Setting::Format),
            picture,
            frame: None,
            detail: crate::Detail::Flat,
            was_translucent: false,
            appearance: None,
        };
        let sprites: Vec<_> = (self.drawn..).zip(encoding.frames(images)).map(sprite).collect();
        self.drawn += sprites.len();
        Ok(Sheet {
            sprites,
            selection: if self.rate.is_some() { Selection::Done } else { Selection::OneSprite },
            default_fps: self.rate.unwrap_or(super::DEFAULT_FPS),
            ..Sheet::default()
        })
    }

    /// A GIF is written as its frames come, so only each part of it must be within the limit.
    fn frames_at_once(&self) -> Result<usize, Diagnostic> {
        let (width, height) =
            pixel_dsl_scene::sides(&self.scenes[0], self.size, self.encoding.format);
        let scale = u128::from(self.size.scale.unwrap_or(1));
        let frame = u128::from(width) * u128::from(height) * scale * scale;
        let fitting = (u128::from(limits::MAX_PIXELS) / frame) as usize;
        if !self.needs.frames_in_parts || fitting == 0 {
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
