//! From the paths of a list to its files, each with the folders that it is named by.

use super::walk::FolderWalk;
use crate::model::name::stem;
use pixel_dsl_core::__private::first_copies;
use pixel_dsl_core::Diagnostic;
use std::fs;
use std::path::{Component, Path, PathBuf};

/// One path of a list.
#[derive(Clone, Copy, Debug)]
pub struct ListedPath<'a> {
    /// Where it is.
    pub path: &'a Path,
    /// How it is written, which gives the folders that may tell it from another.
    pub as_typed: &'a Path,
    /// What it is to be called instead.
    pub name: Option<&'a str>,
}

/// A file that a list stands for.
#[derive(Clone, Debug)]
pub struct FoundFile {
    /// The place in the list of the path that it is, or is under.
    pub listed: usize,
    /// The way from that path to it, with `/` between the names. Empty if it is the path itself.
    pub inner: String,
    /// The modules around it.
    pub folders: Vec<String>,
    /// The outermost listed path that it is under, and the names that lead from there to it.
    order: (usize, Vec<String>),
    /// Its last module, or its constant.
    name: String,
    /// The folders that could still be put before `folders`.
    spare: Vec<String>,
}

/// The files of a list, in an order that is the same on every system. A path that lies in a listed
/// folder takes the place of what the folder found there.
///
/// # Errors
/// The place of a folder that cannot be read or has nothing to read, and why.
pub fn gather(list: &[ListedPath<'_>]) -> Result<Vec<FoundFile>, (usize, Diagnostic)> {
    let folders: Vec<usize> = (0..list.len()).filter(|&at| list[at].path.is_dir()).collect();
    let places: Vec<PathBuf> = list
        .iter()
        .map(|it| if folders.is_empty() { it.path.into() } else { place_of(it.path) })
        .collect();
    let lies_in = |inner: usize, outer: usize| {
        places[inner] != places[outer] && places[inner].starts_with(&places[outer])
    };
    let mut files = Vec::new();
    for (listed, &ListedPath { path, name, .. }) in list.iter().enumerate() {
        let is_outermost = |&&it: &&usize| !folders.iter().any(|&other| lies_in(it, other));
        let root = *folders
            .iter()
            .filter(|&&it| lies_in(listed, it))
            .find(is_outermost)
            .unwrap_or(&listed);
        let lead = names(places[listed].strip_prefix(&places[root]).unwrap_or(Path::new("")));
        let mut outer =
            Vec::from_iter(list[root].name.filter(|_| root != listed).map(String::from));
        outer.extend_from_slice(&lead[..lead.len().saturating_sub(1)]);
        let mut spare = names(list[root].as_typed);
        if !folders.contains(&listed) {
            spare.truncate(spare.len().saturating_sub(usize::from(root == listed)));
            let name = name.map_or_else(|| stem(&path.to_string_lossy()), String::from);
            files.push(FoundFile {
                listed,
                inner: String::new(),
                folders: outer,
                order: (root, lead),
                name,
                spare,
            });
            continue;
        }
        outer.extend(name.map(String::from).or(lead.last().cloned()));
        let overriders: Vec<usize> =
            (0..list.len()).filter(|&other| lies_in(other, listed)).collect();
        for way in FolderWalk::of(path).map_err(|error| (listed, error))? {
            let (inner, (file, within)) =
                (way.join("/"), way.split_last().expect("a file has a name"));
            if !overriders
                .iter()
                .any(|&other| places[listed].join(&inner).starts_with(&places[other]))
            {
                let (folders, order) =
                    ([&outer, within].concat(), (root, [&lead[..], &way].concat()));
                files.push(FoundFile {
                    listed,
                    inner,
                    folders,
                    order,
                    name: stem(file),
                    spare: spare.clone(),
                });
            }
        }
    }
    files.sort_by(|a, b| a.order.cmp(&b.order));
    while tell_apart(&mut files) {}
    Ok(files)
}

/// Gives one more folder to files from different places that have one name. Tells whether any got one.
fn tell_apart(files: &mut [FoundFile]) -> bool {
    let keys: Vec<_> = files
        .iter()
        .map(|it| format!("{}/{}", it.folders.join("/"), it.name).to_lowercase())
        .collect();
    let firsts = first_copies(&keys, |key| key);
    let mut is_ambiguous = vec![false; files.len()];
    for (file, &first) in files.iter().zip(&firsts) {
        is_ambiguous[first] |= file.spare != files[first].spare;
    }
    for (file, &first) in files.iter_mut().zip(&firsts) {
        if is_ambiguous[first]
            && let Some(folder) = file.spare.pop()
        {
            file.folders.insert(0, folder);
        }
    }
    is_ambiguous.contains(&true)
}

/// The same for each way to write a path. A file that is a link stays where the link is.
fn place_of(path: &Path) -> PathBuf {
    match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) if !path.is_dir() => {
            place_of(&Path::new(".").join(folder)).join(name)
        }
        _ => fs::canonicalize(path).unwrap_or_else(|_| path.into()),
    }
}

fn names(path: &Path) -> Vec<String> {
    let parts = path.components().filter(|part| matches!(part, Component::Normal(_)));
    parts.map(|part| part.as_os_str().to_string_lossy().into()).collect()
}
