//! Finds the folder of the calling file, which rust-analyzer does not tell a macro.

use crate::parse::SourceArgument;
use crate::parse::path::PathArgument;
use pixel_dsl_pipeline::files;
use proc_macro::TokenStream;
use std::path::PathBuf;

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
