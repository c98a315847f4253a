//! Guesses why a path leads nowhere, for the callers that read files.

use super::folder::{folders_under, names_in};
use pixel_dsl_core::wording::{nearest, printable};
use std::fs;
use std::path::{Path, PathBuf};

/// The likely cause and its cure, for a path that was tried from each of `bases`. The last of those
/// is searched for a file of its name.
pub fn why_missing(typed: &str, bases: &[&Path]) -> Option<String> {
    // In a Rust string, `art\tiles.png` has a tab in it.
    let slashed =
        typed.replace('\\', "/").replace('\t', "/t").replace('\n', "/n").replace('\r', "/r");
    let root = bases.last()?;
    if let Some(target) = bases.iter().find_map(|base| fs::read_link(base.join(typed)).ok()) {
        return Some(format!(
            "it is a link to `{}`, which is not there",
            printable(&target.to_string_lossy())
        ));
    }
    let name = slashed.rsplit('/').next().unwrap_or_default();
    let elsewhere = || {
        let relative = |path: PathBuf| {
            Some(path.strip_prefix(root).ok()?.to_string_lossy().replace('\\', "/"))
        };
        // A shell drops the backslashes of a path that is not quoted.
        let is_meant =
            |path: &String| path.rsplit('/').next() == Some(name) || path.replace('/', "") == typed;
        let within = |folder: &PathBuf| {
            names_in(folder)
                .unwrap_or_default()
                .iter()
                .filter_map(|it| relative(folder.join(it)))
                .find(is_meant)
        };
        folders_under(root).iter().find_map(within)
    };
    let meant = bases
        .iter()
        .find_map(|base| similar(base, &slashed))
        .or_else(elsewhere)
        .map(|it| printable(&it));
    Some(match meant {
        _ if typed.contains(['*', '?']) => {
            "there are no patterns: name the folder, or list each file".into()
        }
        _ if typed.starts_with('~') => {
            "only a shell knows `~`; write `$HOME`, or better a path in the project".into()
        }
        Some(meant) if meant.strip_prefix(typed).is_some_and(|rest| rest.starts_with(' ')) => {
            format!("a path with a space needs quotes: `\"{meant}\"`")
        }
        Some(meant) if slashed != typed => {
            format!("write `{meant}`: `/` parts the folders on every system")
        }
        None if slashed != typed => "part the folders with `/`, which works on every system".into(),
        Some(meant) if meant.eq_ignore_ascii_case(typed) => {
            format!("write `{meant}`: upper and lower case differ here")
        }
        meant => format!("did you mean `{}`?", meant?),
    })
}

/// A path from `base` whose every name is like that of `path`.
fn similar(base: &Path, path: &str) -> Option<String> {
    let mut found = Vec::new();
    let mut folder = if path.starts_with('/') { PathBuf::from("/") } else { base.into() };
    for part in path.split('/') {
        let listing = names_in(&folder).unwrap_or_default();
        let names: Vec<&str> = listing.iter().map(String::as_str).collect();
        let stem = |name: &str| name.split('.').next().unwrap_or_default().to_lowercase();
        let name = match part {
            "" | "." | ".." => part,
            _ if names.contains(&part) => part,
            _ => {
                let candidates = || names.iter().copied();
                candidates()
                    .find(|it| it.eq_ignore_ascii_case(part))
                    .or_else(|| candidates().find(|it| stem(it) == stem(part)))
                    .or_else(|| candidates().find(|it| it.starts_with(&format!("{part} "))))
                    .or_else(|| nearest(part, &names))?
            }
        };
        folder.push(name);
        found.push(name.to_owned());
    }
    Some(found.join("/"))
}
