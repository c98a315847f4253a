//! The folders and the file that each name is nested in.

use super::name::rust_word;
use crate::Name;
use std::borrow::Cow;

/// A namespace for each of [`Report::files`](crate::Report::files), or none if all are plain.
#[derive(Debug, Default)]
pub struct Namespaces {
    pub(crate) files: Vec<Namespace>,
    pub(crate) is_nested: bool,
}

#[derive(Debug)]
pub(crate) struct Namespace {
    /// Its folders and then its own name, as written. Empty unless names are nested.
    pub(crate) path: Vec<String>,
    /// Whether it is one picture, which stands in its folder under the file's name.
    pub(crate) is_single_picture: bool,
}

impl Namespaces {
    /// The modules that hold a file's palettes, from the outermost.
    pub(crate) fn path(&self, file: usize) -> &[String] {
        self.files.get(file).map_or(&[], |namespace| &namespace.path)
    }

    /// The modules that hold its pictures, animations and slices.
    pub(crate) fn scope(&self, file: usize) -> &[String] {
        match self.path(file) {
            [folders @ .., _] if self.files[file].is_single_picture => folders,
            path => path,
        }
    }

    /// A name for Rust. Flat names avoid the language's keywords too, so that code which
    /// writes `art::IMAGE_LINE` for `line.png` keeps compiling.
    pub fn identifier<'a>(&self, name: &'a Name) -> Cow<'a, str> {
        if self.is_nested { name.spelled(rust_word) } else { name.identifier() }
    }

    /// A name as it is written, after the folders and the file that it is in: `enemies/bat`.
    pub fn original_path(&self, file: usize, name: &Name) -> String {
        self.qualified(file, &name.original())
    }

    /// What `by_name` and the option `sprite` know a name by, within the first `depth` modules.
    pub fn lookup_name(&self, file: usize, name: &Name, depth: usize) -> String {
        if self.is_nested {
            joined(&self.scope(file)[depth..], &name.original())
        } else {
            name.identifier().into()
        }
    }

    pub(crate) fn qualified(&self, file: usize, text: &str) -> String {
        joined(self.scope(file), text)
    }
}

fn joined(scope: &[String], last: &str) -> String {
    scope.iter().fold(String::new(), |path, part| path + part + "/") + last
}
