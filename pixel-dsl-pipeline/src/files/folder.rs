//! Lists and searches folders.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// The names in a folder, in order.
pub(super) fn names_in(folder: &Path) -> io::Result<Vec<String>> {
    let name = |entry: io::Result<fs::DirEntry>| Ok(entry?.file_name().to_string_lossy().into());
    let mut names = fs::read_dir(folder)?.map(name).collect::<io::Result<Vec<String>>>()?;
    names.sort();
    Ok(names)
}

/// `root` and up to a thousand folders under it, the shallowest first.
pub fn folders_under(root: &Path) -> Vec<PathBuf> {
    const MOST_FOLDERS: usize = 1000;
    let mut folders = vec![root.to_path_buf()];
    for next in 0..MOST_FOLDERS {
        let Some(folder) = folders.get(next).cloned() else { break };
        for name in names_in(&folder).unwrap_or_default() {
            if !name.starts_with('.') && name != "target" && folder.join(&name).is_dir() {
                folders.push(folder.join(name));
            }
        }
    }
    folders
}

/// Whether `path` leads to anything from `folder`.
pub fn holds(folder: &Path, path: &str) -> bool {
    folder.join(path).exists()
}

/// The text of a Rust file, if it can be read.
pub fn rust_source(file: &Path) -> Option<String> {
    fs::read_to_string(file).ok()
}

/// The text of each Rust file in a folder.
pub fn rust_sources_in(folder: &Path) -> impl Iterator<Item = String> {
    let names = names_in(folder).unwrap_or_default().into_iter();
    names.filter(|name| name.ends_with(".rs")).filter_map(|name| rust_source(&folder.join(name)))
}
