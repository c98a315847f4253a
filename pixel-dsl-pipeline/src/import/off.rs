//! Stands in for `import` when that feature is off. No image is read and the options are refused,
//! so the later stages have nothing to do.

use crate::model::Sheet;
use crate::transform::Turn;
use crate::{Job, Language, Report, Settings, Source, Timing};
use pixel_dsl_core::Diagnostic;

pub(crate) const IS_ON: bool = false;

pub(crate) fn read(_: usize, _: Source<'_>, _: &mut Sheet) -> Result<(), Diagnostic> {
    Err(Language::Image.missing())
}

pub(crate) fn finish_reading(_: &[usize], _: &mut Sheet, _: &mut Report) {}
pub(crate) fn cut(_: &mut Sheet, _: &Settings, _: &mut Report) {}
pub(crate) fn key(_: &mut Sheet, _: &Settings, _: &mut Report) {}
pub(crate) fn turn_slices(_: &mut Sheet, _: Turn) {}
pub(crate) fn reduce(_: &mut Sheet, _: &Job, _: &mut Report) {}
pub(crate) fn animate(_: &mut Sheet, _: &Timing, _: &Settings, _: &mut Report) {}
pub(crate) fn select(_: &mut Sheet, _: &Job, _: &mut Report) {}
pub(crate) fn scale_slices(_: &mut Sheet, _: u32) {}
