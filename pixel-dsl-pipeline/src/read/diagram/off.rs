//! Stands in for `diagram` when none of its languages is built.

use super::Reading;
use crate::{Job, Language, Report};
use pixel_dsl_core::Diagnostic;

pub(crate) enum Scenes {}

impl Scenes {
    pub(crate) fn draw(self, _: &Job, _: &mut Report) -> Reading {
        match self {}
    }
}

pub(super) fn read(
    _: usize,
    _: &str,
    language: Language,
    _: &Job,
    _: &mut Report,
) -> Result<Option<Reading>, Diagnostic> {
    Err(language.missing_feature())
}

pub(super) fn svg(
    _: usize,
    language: Language,
    _: &Job,
    _: &mut Report,
) -> Result<String, Diagnostic> {
    Err(language.missing_feature())
}
