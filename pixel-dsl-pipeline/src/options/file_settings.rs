//! The options that hold for each file of a list.

use super::Settings;

/// The options of a call or a command line, and those of the files that have some of their own.
pub(crate) struct FileSettings<'a> {
    /// What holds for a file with no options of its own.
    pub(crate) shared: &'a Settings,
    /// For each of [`Report::files`](crate::Report::files), its own laid over the shared ones.
    merged: Vec<Option<Settings>>,
}

impl<'a> FileSettings<'a> {
    /// `own` has an item for each file.
    pub(crate) fn new<'b>(
        shared: &'a Settings,
        own: impl Iterator<Item = Option<&'b Settings>>,
    ) -> Self {
        Self { shared, merged: own.map(|own| Some(shared.with(own?))).collect() }
    }

    pub(crate) fn of(&self, file: usize) -> &Settings {
        self.merged[file].as_ref().unwrap_or(self.shared)
    }

    pub(crate) fn has_own(&self, file: usize) -> bool {
        self.merged[file].is_some()
    }
}
