//! Stands in for `import` when that feature is off. No image is read and the options are refused,
//! so the later stages have nothing to do.

use crate::model::Sheet;
use crate::{ImageFile, Job, Report, Source};
use pixel_dsl_core::__private::{ImageKind, Turn};
use pixel_dsl_core::{Code, wording::missing_feature};

pub(crate) const IS_ON: bool = false;
pub(crate) const BAD_IMAGE: Code = Code::NOT_TEXT;

pub(crate) fn read(
    images: &[(usize, Source<'_>)],
    _: &Job,
    _: &mut Sheet,
    report: &mut Report,
) -> bool {
    for (file, source) in images {
        report.push(
            *file,
            missing_feature(ImageKind::of(source.bytes).map_or("import", ImageKind::feature)),
        );
    }
    images.is_empty()
}

pub(crate) fn put_in_order(_: &mut Sheet) {}
pub(crate) fn turn_slices(_: &mut ImageFile, _: Turn) {}
pub(crate) fn reduce(_: &mut Sheet, _: &Job, _: &mut Report) {}
pub(crate) fn animate(_: &mut Sheet, _: &Job, _: &mut Report) {}
pub(crate) fn select(_: &mut Sheet, _: &Job, _: &mut Report) {}
pub(crate) fn scale_slices(_: &mut ImageFile, _: u32) {}

/// Text sprites are too little work for threads.
pub(crate) fn map_in_parallel<T, R>(items: Vec<T>, work: impl Fn(T) -> R) -> Vec<R> {
    items.into_iter().map(work).collect()
}
