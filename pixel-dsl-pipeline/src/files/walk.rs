//! Finds the files under a folder that can be read.

use super::folder::names_in;
use super::pattern::Pattern;
use crate::model::name::stem;
use crate::read::unsupported::is_unread_picture;
use crate::{Feature, Language};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::{Code, Diagnostic, Origin};
use std::cell::Cell;
use std::fs;
use std::path::{Path, PathBuf};

/// Far more than any art needs. Links can make a small tree endless.
const MOST_ENTRIES: usize = 100_000;
const MOST_DEPTH: usize = 32;

/// A pattern of the option `exclude`.
pub(super) struct Exclusion<'a> {
    pub(super) text: &'a str,
    pub(super) pattern: Pattern,
    pub(super) has_matched: Cell<bool>,
}

/// Each path is the names that lead to a file from the folder.
#[derive(Default)]
pub(super) struct FolderWalk<'a> {
    pub(super) files: Vec<Vec<String>>,
    /// The pictures of kinds that are not read.
    pub(super) skipped: Vec<Vec<String>>,
    /// Each with the names that lead to the folder from the one that it is written for.
    exclusions: &'a [(&'a Exclusion<'a>, &'a [String])],
    way: Vec<String>,
    /// Where each folder on the way really is.
    entered: Vec<PathBuf>,
    entries: usize,
}

impl<'a> FolderWalk<'a> {
    pub(super) fn of(
        folder: &Path,
        exclusions: &'a [(&'a Exclusion<'a>, &'a [String])],
    ) -> Result<Self, Diagnostic> {
        let mut walk = Self { exclusions, ..Self::default() };
        walk.enter(folder)?;
        if walk.files.is_empty() {
            let hint = format!(
                "it needs a `.pix` file or a {} file that is not hidden{}",
                ImageKind::listed(),
                if exclusions.is_empty() { "" } else { " or excluded" }
            );
            let message = "the folder has nothing to read";
            return Err(Diagnostic::error(Code::UNREADABLE, Origin::Whole, message, &hint));
        }
        Ok(walk)
    }

    fn enter(&mut self, folder: &Path) -> Result<(), Diagnostic> {
        let unreadable = |error: std::io::Error| {
            let message =
                format!("cannot read the folder `{}/`: {}", self.way.join("/"), error.kind());
            Diagnostic::error(
                Code::UNREADABLE,
                Origin::Whole,
                &message,
                "make it readable, or list the files",
            )
        };
        let real = fs::canonicalize(folder).map_err(unreadable)?;
        // A link that leads back up would go round for ever, or out into everything.
        if self.entered.iter().any(|entered| entered.starts_with(&real)) {
            return Ok(());
        }
        let mut names = names_in(folder).map_err(unreadable)?;
        self.entries += names.len();
        if self.entries > MOST_ENTRIES || self.way.len() > MOST_DEPTH {
            let message = "the folder has more than 100,000 entries, or is over 32 folders deep";
            return Err(Diagnostic::error(
                Code::LIMIT_SIZE,
                Origin::Whole,
                message,
                "name the folder of the art itself",
            ));
        }
        if !self.exclusions.is_empty() {
            names.retain(|name| {
                let (way, path) =
                    ([&self.way[..], std::slice::from_ref(name)].concat(), folder.join(name));
                let is_excluded = self.is_excluded(&way, &path);
                if is_excluded {
                    self.match_within(way, path);
                }
                !is_excluded
            });
        }
        names.retain(|name| !name.starts_with('.'));

        let is_original = |name: &&String| ImageKind::of_path(name) == Some(ImageKind::Aseprite);
        let originals: Vec<String> =
            names.iter().filter(is_original).map(|name| stem(name)).collect();
        let is_svgz = |name: &str| name.to_ascii_lowercase().ends_with(".svgz");
        let is_read = |name: &&String| {
            ImageKind::of_path(name).is_some() || Language::of_path(name) == Some(Language::Pix)
        };
        let others: Vec<String> =
            names.iter().filter(is_read).filter(|it| !is_svgz(it)).map(|name| stem(name)).collect();
        self.entered.push(real);
        for name in names {
            let is_usable = match ImageKind::of_path(&name) {
                // Folders that built before these were read must still build.
                Some(_) if is_svgz(&name) => Feature::SVG.is_on && !others.contains(&stem(&name)),
                // An export has nothing that its Aseprite file lacks.
                Some(kind) => kind == ImageKind::Aseprite || !originals.contains(&stem(&name)),
                None => Language::of_path(&name) == Some(Language::Pix),
            };
            // Beside its export, a paint program's file is not missed.
            let is_missed =
                (is_svgz(&name) || is_unread_picture(&name)) && !others.contains(&stem(&name));
            let path = folder.join(&name);
            self.way.push(name);
            if path.is_dir() {
                self.enter(&path)?;
            } else if is_usable {
                self.files.push(self.way.clone());
            } else if is_missed {
                self.skipped.push(self.way.clone());
            }
            self.way.pop();
        }
        self.entered.pop();
        Ok(())
    }

    /// The last pattern that matches decides.
    fn is_excluded(&self, way: &[String], path: &Path) -> bool {
        let (is_folder, mut is_excluded) = (path.is_dir(), false);
        for (Exclusion { pattern, has_matched, .. }, lead) in self.exclusions {
            if pattern.matches(&[lead, way].concat(), is_folder) {
                // An exception has done nothing unless it takes something back.
                has_matched.set(has_matched.get() || !pattern.is_exception || is_excluded);
                is_excluded = !pattern.is_exception;
            }
        }
        is_excluded
    }

    /// A pattern is no slip if all that it matches is in a folder that another leaves out.
    fn match_within(&self, way: Vec<String>, folder: PathBuf) {
        let unmatched = || {
            self.exclusions
                .iter()
                .filter(|(it, _)| !it.pattern.is_exception && !it.has_matched.get())
        };
        let (mut left, mut entries) = (vec![(way, folder)], 0);
        while let Some((way, folder)) = left.pop()
            && entries < MOST_ENTRIES
            && unmatched().next().is_some()
        {
            for name in names_in(&folder).unwrap_or_default() {
                let (path, way) = (folder.join(&name), [&way[..], &[name]].concat());
                for (exclusion, lead) in unmatched() {
                    exclusion
                        .has_matched
                        .set(exclusion.pattern.matches(&[lead, &way[..]].concat(), path.is_dir()));
                }
                entries += 1;
                left.extend((path.is_dir() && way.len() < MOST_DEPTH).then_some((way, path)));
            }
        }
    }
}
