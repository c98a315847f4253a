//! Finds the file or folder that a macro call names, and reads files.

use super::not_found::why_missing;
use pixel_dsl_core::wording::printable;
use pixel_dsl_core::{Code, Diagnostic, Origin, limits};
use std::path::{Path, PathBuf};
use std::{env, fs};

const AMBIGUOUS: Code = Code::new("file.ambiguous");

/// A path that leads somewhere.
#[derive(Debug)]
pub struct ResolvedPath {
    /// The path for messages. It holds nothing of this machine.
    pub name: String,
    /// The path with its variables replaced.
    pub expanded: String,
    /// Where it leads.
    pub absolute: PathBuf,
    /// Whether that is a folder.
    pub is_folder: bool,
}

/// A file that has been read.
#[derive(Debug)]
pub struct LoadedFile {
    /// The path for messages. It holds nothing of this machine.
    pub name: String,
    /// The path with its variables replaced.
    pub expanded: String,
    /// Where it is.
    pub absolute: String,
    /// Its contents.
    pub bytes: Vec<u8>,
}

/// The folder of the `Cargo.toml` of the crate that is being compiled.
pub fn crate_root() -> PathBuf {
    let working = env::current_dir().unwrap_or_default();
    working.join(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default())
}

/// Tries `expanded` beside the calling file and in the crate's root. `shown` is the same path with
/// its variables by name. `guess` is the calling file's folder, for when there is no `caller`.
///
/// # Errors
/// It leads nowhere, or to two different things.
pub fn locate(
    shown: &str,
    expanded: &str,
    caller: Option<&Path>,
    guess: Option<&Path>,
) -> Result<ResolvedPath, Diagnostic> {
    let error =
        |code, message: &str, hint: &str| Diagnostic::error(code, Origin::Whole, message, hint);
    let (working, root) = (env::current_dir().unwrap_or_default(), crate_root());
    let caller = caller.map(|file| working.join(file));
    let name =
        if Path::new(shown).is_absolute() { portable(shown.as_ref(), &root) } else { shown.into() };
    let from_root = root.join(expanded);
    let beside = match &caller {
        Some(caller) => Some(caller.with_file_name("").join(expanded)),
        None if from_root.exists() => None,
        None => guess.map(|folder| working.join(folder).join(expanded)),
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
            return Err(error(AMBIGUOUS, &message, &hint));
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
            let mut hint = match Path::new(expanded).is_absolute() {
                true => "there is no file at that absolute path".into(),
                false => format!("looked {}", places()),
            };
            if expanded.contains('{') && expanded.contains(char::is_whitespace) {
                let hint = "give source to `pix!`, and a path to `include_pix!`";
                return Err(error(Code::NOT_FOUND, "this is source, not the path of a file", hint));
            } else if root.join("Cargo.toml.orig").exists() {
                hint = "`cargo package` left it out: keep it inside the crate's folder, and see \
                        that `include`, `exclude` and `.gitignore` let it in"
                    .into();
            } else if let Some(why) = why_missing(expanded, &[folder, &root]) {
                // A variable's value is not for a message.
                hint = format!("{hint}; {}", why.replace(&format!("{}/", root.display()), ""));
            } else if expanded.starts_with("../") {
                hint += "; if it is outside the crate's folder, move it in, as a package cannot hold it";
            }
            return Err(error(
                Code::NOT_FOUND,
                &format!("cannot find `{}`", printable(&name)),
                &hint,
            ));
        }
    };

    Ok(ResolvedPath { name, expanded: expanded.into(), is_folder: path.is_dir(), absolute: path })
}

impl ResolvedPath {
    /// Reads the file at `inner` in this folder, or with no `inner` this very file.
    ///
    /// # Errors
    /// It is not a regular file, cannot be read, or is too long.
    pub fn read(&self, inner: &str) -> Result<LoadedFile, Diagnostic> {
        let join = |path: &str| match inner {
            "" => path.into(),
            _ => format!("{}/{inner}", path.trim_end_matches('/')),
        };
        let name = join(&self.name);
        let unreadable = |why: &str| {
            let message = format!("cannot read `{name}`: {why}");
            Diagnostic::error(
                Code::UNREADABLE,
                Origin::Whole,
                &message,
                "give the path of a readable file",
            )
        };
        let path =
            join(self.absolute.to_str().ok_or_else(|| unreadable("its full path is not UTF-8"))?);
        let metadata =
            fs::metadata(&path).map_err(|error| unreadable(&error.kind().to_string()))?;
        if !metadata.is_file() {
            // Reading a pipe or a device might never end.
            return Err(unreadable("it is not a regular file"));
        }
        limits::check_source_length(metadata.len())?;
        let bytes = fs::read(&path).map_err(|error| unreadable(&error.kind().to_string()))?;
        Ok(LoadedFile { name, expanded: join(&self.expanded), absolute: path, bytes })
    }
}

/// `path` from the crate's root, or just its last part if it lies elsewhere.
fn portable(path: &Path, root: &Path) -> String {
    let relative = path.strip_prefix(root).unwrap_or(path.file_name().unwrap_or_default().as_ref());
    relative.to_string_lossy().replace('\\', "/")
}
