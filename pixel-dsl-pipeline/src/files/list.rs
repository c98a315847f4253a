//! From the paths of a list to its files, each with the folders that it is named by.

use super::pattern::Pattern;
use super::walk::{Exclusion, FolderWalk};
use super::warnings;
use crate::model::name::stem;
use crate::{Caller, Settings};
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
    /// Any options of its own.
    pub settings: Option<&'a Settings>,
}

impl ListedPath<'_> {
    /// What it is to be called instead.
    fn name(&self) -> Option<&str> {
        self.settings?.name.as_deref()
    }
}

/// What a list stands for.
#[derive(Debug, Default)]
pub struct Gathered {
    /// In an order that is the same on every system.
    pub files: Vec<FoundFile>,
    /// Each with the place in the list of the path that it is about, unless it is about them all.
    pub warnings: Vec<(Option<usize>, Diagnostic)>,
}

/// A file that a list stands for.
#[derive(Clone, Debug)]
pub struct FoundFile {
    /// The place in the list of the path that it is, or is under.
    pub listed: usize,
    /// The way from that path to it, with `/` between the names. Empty if it is the path itself.
    pub inner: String,
    /// The way to it from the outermost listed folder, if a folder gave it.
    pub in_folder: Option<String>,
    /// The modules around it.
    pub folders: Vec<String>,
    /// The outermost listed path that it is under, and the names that lead from there to it.
    order: (usize, Vec<String>),
    /// Its last module, or its constant.
    name: String,
    /// The folders that could still be put before `folders`.
    spare: Vec<String>,
}

/// The files of a list. A path that lies in a listed
/// folder takes the place of what the folder found there.
///
/// # Errors
/// The place of a folder that cannot be read or has nothing to read, and why.
pub fn gather(
    list: &[ListedPath<'_>],
    shared: &Settings,
    caller: Caller,
) -> Result<Gathered, (usize, Diagnostic)> {
    let folders: Vec<usize> = (0..list.len()).filter(|&at| list[at].path.is_dir()).collect();
    let places: Vec<PathBuf> = list
        .iter()
        .map(|it| if folders.is_empty() { it.path.into() } else { place_of(it.path) })
        .collect();
    let lies_in = |inner: usize, outer: usize| {
        places[inner] != places[outer] && places[inner].starts_with(&places[outer])
    };
    let (mut files, mut found) = (Vec::new(), Vec::new());
    let shared_exclusions = exclusions(Some(shared));
    let own_exclusions: Vec<_> = list.iter().map(|it| exclusions(it.settings)).collect();
    for (listed, entry @ &ListedPath { path, settings, .. }) in list.iter().enumerate() {
        let name = entry.name();
        let is_outermost = |&&it: &&usize| !folders.iter().any(|&other| lies_in(it, other));
        let root = *folders
            .iter()
            .filter(|&&it| lies_in(listed, it))
            .find(is_outermost)
            .unwrap_or(&listed);
        let lead = names(places[listed].strip_prefix(&places[root]).unwrap_or(Path::new("")));
        let mut outer =
            Vec::from_iter(list[root].name().filter(|_| root != listed).map(String::from));
        outer.extend_from_slice(&lead[..lead.len().saturating_sub(1)]);
        let mut spare = names(list[root].as_typed);
        if !folders.contains(&listed) {
            spare.truncate(spare.len().saturating_sub(usize::from(root == listed)));
            let name = name.map_or_else(|| stem(&path.to_string_lossy()), String::from);
            files.push(FoundFile {
                listed,
                inner: String::new(),
                in_folder: None,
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
        let of_root = if root == listed { &[][..] } else { &own_exclusions[root] };
        let inherited = shared_exclusions.iter().chain(of_root).map(|it| (it, &lead[..]));
        let patterns: Vec<_> =
            inherited.chain(own_exclusions[listed].iter().map(|it| (it, &[][..]))).collect();
        let walk = FolderWalk::of(path, &patterns).map_err(|error| (listed, error))?;
        let is_own = |way: &Vec<String>| {
            !overriders
                .iter()
                .any(|&other| places[listed].join(way.join("/")).starts_with(&places[other]))
        };
        let whole_way = |way: &Vec<String>| [&lead[..], way].concat();
        let skipped: Vec<_> =
            walk.skipped.iter().filter(|it| is_own(it)).map(|it| whole_way(it).join("/")).collect();
        let warning = warnings::skipped(&skipped, caller);
        found.extend(
            warning
                .filter(|it| !warnings::is_allowed(it, [settings, Some(shared)]))
                .map(|it| (Some(listed), it)),
        );
        for way in walk.files.iter().filter(|it| is_own(it)) {
            let (file, within) = way.split_last().expect("a file has a name");
            files.push(FoundFile {
                listed,
                inner: way.join("/"),
                in_folder: Some(whole_way(way).join("/")),
                folders: [&outer, within].concat(),
                order: (root, whole_way(way)),
                name: stem(file),
                spare: spare.clone(),
            });
        }
    }
    let own = own_exclusions.iter().enumerate().map(|(at, it)| (Some(at), it));
    // Where there is no folder, the option itself is refused.
    for (at, exclusions) in
        own.chain([(None, &shared_exclusions)]).filter(|_| !folders.is_empty() || shared.nested)
    {
        let unused = exclusions.iter().filter(|it| !it.has_matched.get());
        let settings = [at.and_then(|at| list[at].settings), Some(shared)];
        let unused = unused.map(|it| warnings::unused_pattern(it.text, caller));
        found.extend(unused.filter(|it| !warnings::is_allowed(it, settings)).map(|it| (at, it)));
    }
    files.sort_by(|a, b| a.order.cmp(&b.order));
    while tell_apart(&mut files) {}
    Ok(Gathered { files, warnings: found })
}

fn exclusions(settings: Option<&Settings>) -> Vec<Exclusion<'_>> {
    let texts = settings.and_then(|it| it.exclude.as_deref()).unwrap_or_default().iter();
    texts
        .map(|text| Exclusion { text, pattern: Pattern::new(text), has_matched: false.into() })
        .collect()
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
