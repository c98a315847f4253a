//! Finds the file or folder that a call names, and reads files.

use crate::fault::Fault;
use crate::written::PathArgument;
use pixel_dsl_core::wording::printable;
use pixel_dsl_core::{Code, limits};
use pixel_dsl_pipeline::files::why_missing;
use proc_macro::Span;
use std::path::{Path, PathBuf};
use std::{env, fs};

const AMBIGUOUS: Code = Code::new("file.ambiguous");

/// A path that leads somewhere.
pub(crate) struct ResolvedPath {
    /// The path for messages. It holds nothing of this machine.
    pub(crate) name: String,
    /// The path with its variables replaced.
    pub(crate) expanded: String,
    pub(crate) absolute: PathBuf,
    pub(crate) variables: Vec<String>,
    pub(crate) literal: Span,
}

/// Its paths are as in [`ResolvedPath`].
pub(crate) struct File {
    pub(crate) name: String,
    pub(crate) expanded: String,
    pub(crate) absolute: String,
    pub(crate) bytes: Vec<u8>,
}

/// `guess` is the calling file's folder, for when the path's tokens do not tell.
pub(crate) fn locate(path: PathArgument, guess: Option<&Path>) -> Result<ResolvedPath, Fault> {
    let PathArgument { shown, expanded, variables, span: literal, .. } = path;
    let fault = |code, message: &str, hint: &str| Fault::new(literal.into(), code, message, hint);
    let working = env::current_dir().unwrap_or_default();
    let root = working.join(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let caller = literal.local_file().map(|file| working.join(file));
    let name =
        if Path::new(&shown).is_absolute() { portable(shown.as_ref(), &root) } else { shown };
    let from_root = root.join(&expanded);
    let beside = match &caller {
        Some(caller) => Some(caller.with_file_name("").join(&expanded)),
        None if from_root.exists() => None,
        None => guess.map(|folder| working.join(folder).join(&expanded)),
    };
    let places = || match &caller {
        Some(caller) => format!("beside `{}` and beside `Cargo.toml`", portable(caller, &root)),
        None => "beside the calling file and beside `Cargo.toml`".into(),
    };

    // Links are resolved only to compare: their targets would escape `--remap-path-prefix`.
    let found = |path: &PathBuf| path.exists().then(|| path.clone());
    let differ =
        |one: &Path, other: &Path| fs::canonicalize(one).ok() != fs::canonicalize(other).ok();
    let path = match (beside.as_ref().and_then(found), found(&from_root)) {
        (Some(one), Some(other)) if one.is_file() == other.is_file() && differ(&one, &other) => {
            let kind = if one.is_file() { "files" } else { "folders" };
            let message = format!("`{name}` names two different {kind}: {}", places());
            let hint = format!("rename one, or write `$CARGO_MANIFEST_DIR/{name}` for the second");
            return Err(fault(AMBIGUOUS, &message, &hint));
        }
        (Some(path), None) | (None, Some(path)) => path,
        (Some(one), Some(other)) => {
            if one.is_file() {
                one
            } else {
                other
            }
        }
        (None, None) => {
            let folder = caller.as_deref().and_then(Path::parent).unwrap_or(&root);
            let mut hint = match Path::new(&expanded).is_absolute() {
                true => "there is no file at that absolute path".into(),
                false => format!("looked {}", places()),
            };
            if expanded.contains('{') && expanded.contains(char::is_whitespace) {
                let hint = "give source to `pix!`, and a path to `include_pix!`";
                return Err(fault(Code::NOT_FOUND, "this is source, not the path of a file", hint));
            } else if root.join("Cargo.toml.orig").exists() {
                hint = "`cargo package` left it out: keep it inside the crate's folder, and see \
                        that `include`, `exclude` and `.gitignore` let it in"
                    .into();
            } else if let Some(why) = why_missing(&expanded, &[folder, &root]) {
                // A variable's value is not for a message.
                hint = format!("{hint}; {}", why.replace(&format!("{}/", root.display()), ""));
            } else if expanded.starts_with("../") {
                hint += "; if it is outside the crate's folder, move it in, as a package cannot hold it";
            }
            return Err(fault(
                Code::NOT_FOUND,
                &format!("cannot find `{}`", printable(&name)),
                &hint,
            ));
        }
    };

    Ok(ResolvedPath { name, expanded, absolute: path, variables, literal })
}

impl ResolvedPath {
    /// Reads the file at `inner` in this folder, or with no `inner` this very file.
    pub(crate) fn read(&self, inner: &str) -> Result<File, Fault> {
        let join = |path: &str| match inner {
            "" => path.into(),
            _ => format!("{}/{inner}", path.trim_end_matches('/')),
        };
        let (name, place) = (join(&self.name), self.literal.into());
        let unreadable = |why: &str| {
            let message = format!("cannot read `{name}`: {why}");
            Fault::new(place, Code::UNREADABLE, &message, "give the path of a readable file")
        };
        let path =
            join(self.absolute.to_str().ok_or_else(|| unreadable("its full path is not UTF-8"))?);
        let metadata =
            fs::metadata(&path).map_err(|error| unreadable(&error.kind().to_string()))?;
        if !metadata.is_file() {
            // Reading a pipe or a device might never end.
            return Err(unreadable("it is not a regular file"));
        }
        limits::check_source_length(metadata.len())
            .map_err(|error| Fault::from_diagnostic(place, &error, None))?;
        let bytes = fs::read(&path).map_err(|error| unreadable(&error.kind().to_string()))?;
        Ok(File { name, expanded: join(&self.expanded), absolute: path, bytes })
    }
}

/// `path` from the crate's root, or just its last part if it lies elsewhere.
fn portable(path: &Path, root: &Path) -> String {
    let relative = path.strip_prefix(root).unwrap_or(path.file_name().unwrap_or_default().as_ref());
    relative.to_string_lossy().replace('\\', "/")
}
