//! Makes up for what rust-analyzer does not tell a macro: positions, and the calling file.

pub(crate) mod hover;

use crate::parse::SourceArgument;
use crate::parse::path::PathArgument;
use pixel_dsl_pipeline::files;
use proc_macro::{Span, TokenStream};
use std::path::PathBuf;

/// Whether an editor is asking. To the compiler, no call ends where it starts.
pub(crate) fn is_asking() -> bool {
    let (start, end) = (Span::call_site(), Span::call_site().end());
    start.line() == end.line() && start.column() == end.column() && start.local_file().is_none()
}

/// A hint about tokens that all claim to be on the first line.
pub(crate) fn without_lines(hint: &str) -> String {
    hint.replace(", on line 1,", "").replace("is on line 1", "is above").replace(" on line 1", "")
}

/// The folders that the calling file may be in. Empty if that is known, or does not matter.
pub(crate) fn calling_folders(sources: &[SourceArgument], call: &TokenStream) -> Vec<PathBuf> {
    let root = files::crate_root();
    let mut paths = Vec::new();
    for source in sources {
        if let SourceArgument::Path(tokens, _) = source
            && let Ok(path) = PathArgument::evaluate(tokens)
            && path.span.local_file().is_none()
            && !files::holds(&root, &path.expanded)
        {
            paths.push(path.expanded);
        }
    }
    if paths.is_empty() {
        return Vec::new();
    }
    let mut folders = files::folders_under(&root);
    folders.retain(|folder| paths.iter().all(|path| files::holds(folder, path)));
    let call = squeezed(&call.to_string());
    let has_call = |folder: &&PathBuf| {
        files::rust_sources_in(folder).any(|text| squeezed(&text).contains(&call))
    };
    let callers: Vec<_> = folders.iter().filter(has_call).cloned().collect();
    // A call that is not saved yet, or that a macro wrote, is in no file.
    if callers.is_empty() { folders } else { callers }
}

fn squeezed(text: &str) -> String {
    text.split_ascii_whitespace().collect()
}
