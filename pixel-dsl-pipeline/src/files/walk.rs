//! Finds the files under a folder that can be read.

use super::folder::names_in;
use crate::model::name::stem;
use crate::{Feature, Language};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::{Code, Diagnostic, Origin};
use std::fs;
use std::path::{Path, PathBuf};

/// Far more than any art needs. Links can make a small tree endless.
const MOST_ENTRIES: usize = 100_000;
const MOST_DEPTH: usize = 32;

#[derive(Default)]
pub(super) struct FolderWalk {
    /// The names that lead to each usable file.
    files: Vec<Vec<String>>,
    way: Vec<String>,
    /// Where each folder on the way really is.
    entered: Vec<PathBuf>,
    entries: usize,
}

impl FolderWalk {
    pub(super) fn of(folder: &Path) -> Result<Vec<Vec<String>>, Diagnostic> {
        let mut walk = Self::default();
        walk.enter(folder)?;
        if walk.files.is_empty() {
            let hint = format!(
                "it needs a `.pix` file or a {} file that is not hidden",
                ImageKind::listed()
            );
            return Err(Diagnostic::error(
                Code::UNREADABLE,
                Origin::Whole,
                "the folder has nothing to read",
                &hint,
            ));
        }
        Ok(walk.files)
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
            let path = folder.join(&name);
            self.way.push(name);
            if path.is_dir() {
                self.enter(&path)?;
            } else if is_usable {
                self.files.push(self.way.clone());
            }
            self.way.pop();
        }
        self.entered.pop();
        Ok(())
    }
}
