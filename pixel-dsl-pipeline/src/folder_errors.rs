//! Errors that a folder has as a whole. Each is given once, with the files that cause it and the
//! `exclude` that cures it.

use crate::files::pattern;
use crate::{Caller, Report, Source};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::limits::MAX_PIXELS;
use pixel_dsl_core::wording::{grouped, how_to_enable, listed, missing_feature, quoted};
use pixel_dsl_core::{Code, Diagnostic, Origin};
use std::cmp::Reverse;

/// The most files that a hint lists.
const MOST_NAMED: usize = 8;

/// A file of the report, and its path in its folder.
type Member<'a> = (usize, &'a str);

pub(crate) fn merge(sources: &[Source<'_>], caller: Caller, report: &mut Report) {
    if !report.has_errors() {
        return;
    }
    let in_folder = |at: usize| Some((at, sources[report.files[at].source].entry.in_folder?));
    let members: Vec<_> = (0..report.files.len()).filter_map(in_folder).collect();
    if members.is_empty() {
        return;
    }
    for feature in ImageKind::features() {
        merge_missing(feature, &members, caller, report);
    }
    merge_too_large(members, caller, report);
}

fn merge_missing(feature: &str, members: &[Member<'_>], caller: Caller, report: &mut Report) {
    let error = missing_feature(feature);
    let needs_it =
        |&&(at, _): &&Member<'_>| report.files[at].diagnostics.as_slice().contains(&error);
    let (files, paths): (Vec<_>, Vec<_>) = members.iter().filter(needs_it).copied().unzip();
    let Some(&first) = files.first() else { return };
    files.iter().for_each(|&at| remove(report, at, |it| *it == error));
    let message = format!("reading {} needs the feature `{feature}`", listed(&paths));
    let (enable, exclude) = (how_to_enable(feature), caller.exclusion(&pattern::for_kinds(&paths)));
    let hint = format!("{enable}, or leave such files out with {exclude}");
    report.push(first, Diagnostic::error(error.code(), Origin::Whole, &message, &hint));
}

fn merge_too_large(mut members: Vec<Member<'_>>, caller: Caller, report: &mut Report) {
    let is_limit = |it: &Diagnostic| it.code() == Code::LIMIT_PIXELS;
    if !report.diagnostics().any(is_limit) {
        return;
    }
    let pixels: Vec<u128> = report.files.iter().map(|file| file.pixels).collect();
    members.sort_by_key(|&(at, _)| Reverse(pixels[at]));
    let total: u128 = pixels.iter().sum();
    if total <= MAX_PIXELS.into() {
        let exclude = caller.exclusion(&[pattern::for_path(members[0].1)]);
        let more = format!(", or leave out files, the largest first, as with {exclude}");
        return report
            .files
            .iter_mut()
            .for_each(|it| it.diagnostics.extend_hints(Code::LIMIT_PIXELS, &more));
    }
    let mut left = total;
    let is_needed = |&&(at, _): &&Member<'_>| {
        let is_over = left > MAX_PIXELS.into();
        left -= pixels[at];
        is_over
    };
    let needed: Vec<_> =
        members.iter().take_while(is_needed).map(|it| pattern::for_path(it.1)).collect();
    let sized = |&(at, path): &Member<'_>| format!("{} has {}", quoted(path), grouped(pixels[at]));
    let largest: Vec<_> =
        members.iter().take(needed.len().clamp(3, MOST_NAMED)).map(sized).collect();
    let message = format!(
        "the files would have {} pixels or more, of which {}",
        grouped(total),
        largest.join(", ")
    );
    let mut hint = format!(
        "the limit is 16,777,216 pixels (4096x4096) for one call; leave out the largest with {}",
        caller.exclusion(&needed[..needed.len().min(MOST_NAMED)])
    );
    if needed.len() > MOST_NAMED {
        hint += &format!(" and {} more, or whole folders, as `name/`", needed.len() - MOST_NAMED);
    }
    (0..report.files.len()).for_each(|at| remove(report, at, is_limit));
    report
        .push(members[0].0, Diagnostic::error(Code::LIMIT_PIXELS, Origin::Whole, &message, &hint));
}

fn remove(report: &mut Report, file: usize, is_merged: impl Fn(&Diagnostic) -> bool) {
    let old = &mut report.files[file].diagnostics;
    if old.as_slice().iter().any(&is_merged) {
        let mut new = old.emptied();
        old.as_slice().iter().filter(|it| !is_merged(it)).for_each(|it| new.push(it.clone()));
        *old = new;
    }
}
