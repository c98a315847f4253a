//! Reading sources, and writing results whole or not at all.

use crate::report::{Failure, Outcome, Reporter, bad_flag};
use crate::usage::stray_word;
use pixel_dsl_core::wording::printable;
use pixel_dsl_core::{Code, Diagnostic, Origin, limits};
use pixel_dsl_pipeline::files::why_missing;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

const UNWRITABLE: Code = Code::new("file.unwritable");

/// Why a file could not be read.
pub struct ReadError {
    /// Empty if the message names the file.
    name: String,
    error: Diagnostic,
}

impl ReadError {
    pub fn report(&self, reporter: &Reporter) -> Failure {
        reporter.fail_in(&self.name, "", self.error.clone())
    }
}

/// What messages call a file.
pub fn name(path: &Path) -> String {
    if is_standard(path) { "<stdin>".into() } else { printable(&path.to_string_lossy()) }
}

/// The text in a file's bytes.
pub fn decode(path: &Path, bytes: &[u8], reporter: &Reporter) -> Outcome<String> {
    let text = pixel_dsl_pipeline::decode_text(bytes).map(String::from);
    text.map_err(|error| reporter.fail_in(&name(path), "", error))
}

/// Whether the path stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The bytes of a source. One that is too long is refused before it is read.
pub fn read_source(path: &Path) -> Result<Vec<u8>, ReadError> {
    limits::check_source_length(fs::metadata(path).map_or(0, |file| file.len()))
        .map_err(|error| ReadError { name: name(path), error })?;
    read(path, limits::MAX_SOURCE_BYTES)
}

/// Reads at most one byte more than `limit`, so that an endless device is only too long.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    let result = if is_standard(path) {
        io::stdin().take(limit + 1).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
    };
    result
        .map(|_| bytes)
        .map_err(|error| ReadError { name: String::new(), error: unreadable(path, &error) })
}

pub fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    let (code, hint) = match error.kind() {
        ErrorKind::NotFound => {
            let typed = path.to_string_lossy();
            let why = || why_missing(&typed, &[Path::new(".")]);
            (Code::NOT_FOUND, stray_word(&typed).or_else(why).unwrap_or("check the path".into()))
        }
        _ => (Code::UNREADABLE, "give the path of a readable file".into()),
    };
    let message = format!("cannot read `{}`: {}", path.display(), reason(path, error));
    Diagnostic::error(code, Origin::Whole, &message, &hint)
}

fn reason(path: &Path, error: &io::Error) -> String {
    let text = if path.is_dir() { "it is a folder".into() } else { error.to_string() };
    text.split(" (os error").next().unwrap_or_default().to_lowercase()
}

pub fn print(bytes: &[u8], reporter: &Reporter) -> Outcome {
    let mut out = io::stdout().lock();
    check_printed(out.write_all(bytes).and_then(|()| out.flush()), reporter)
}

pub fn check_printed(result: io::Result<()>, reporter: &Reporter) -> Outcome {
    result.map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => reporter.fail(unwritable(Path::new("<stdout>"), &error)),
    })
}

pub fn write(path: &Path, bytes: &[u8], reporter: &Reporter) -> Outcome {
    if is_standard(path) {
        return print(bytes, reporter);
    }
    replace(path, bytes).map_err(|error| reporter.fail(unwritable(path, &error)))
}

pub fn exists(path: &Path, hint: &str) -> Diagnostic {
    let message = format!("`{}` exists already", path.display());
    Diagnostic::error(UNWRITABLE, Origin::Whole, &message, hint)
}

pub fn unwritable(path: &Path, error: &io::Error) -> Diagnostic {
    let message = format!("cannot write `{}`: {}", path.display(), reason(path, error));
    Diagnostic::error(
        UNWRITABLE,
        Origin::Whole,
        &message,
        "name a file in a folder that exists and is writable",
    )
}

/// Writes beside the file and renames, unless that would change more than its contents.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = match fs::metadata(path) {
        Ok(old) => old,
        Err(error) if error.kind() == ErrorKind::NotFound => {
            let path = follow_links(path)?;
            return finish(new_beside(&path)?, &path, bytes);
        }
        Err(error) => return Err(error),
    };
    if !old.is_file() {
        // A device or a pipe must not be renamed over.
        return fs::write(path, bytes);
    }
    if old.permissions().readonly() {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let path = follow_links(path)?;
    match new_beside(&path) {
        Ok(new) if take_identity(new.as_file(), &old) => finish(new, &path, bytes),
        _ => overwrite(&path, bytes),
    }
}

/// Where a chain of symbolic links ends, even if nothing is there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 64;
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

fn new_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = path.parent().ok_or(ErrorKind::IsADirectory)?;
    // Made as any new file is, so that it gets the usual permissions.
    tempfile::Builder::new().make_in(folder, |path| File::create_new(path))
}

fn finish(mut new: NamedTempFile, path: &Path, bytes: &[u8]) -> io::Result<()> {
    new.write_all(bytes)?;
    new.persist(path).map(drop).map_err(|error| error.error)
}

/// Gives `new` the owner and permissions of `old`, and tells whether it can now stand in for it.
#[cfg(unix)]
fn take_identity(new: &File, old: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    old.nlink() == 1
        && fchown(new, Some(old.uid()), Some(old.gid())).is_ok()
        && new.set_permissions(old.permissions()).is_ok()
}

/// Owners and links cannot be read here, so only the file itself is sure to have them.
#[cfg(not(unix))]
fn take_identity(_: &File, _: &Metadata) -> bool {
    false
}

/// Writes in place. The file grows first, so that a full disk is met while the old bytes stand.
fn overwrite(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::options().write(true).open(path)?;
    let old_length = file.seek(SeekFrom::End(0))?;
    let (head, tail) = bytes.split_at(old_length.min(bytes.len() as u64) as usize);
    if let Err(error) = file.write_all(tail) {
        file.set_len(old_length)?;
        return Err(error);
    }
    file.rewind()?;
    file.write_all(head)?;
    file.set_len(bytes.len() as u64)
}

/// Refuses to write a result over what it is made from.
pub fn check_distinct(input: &Path, output: &Path, reporter: &Reporter) -> Outcome {
    match (identity(input), identity(output)) {
        (Ok(input), Ok(output)) if input == output => {
            Err(reporter.fail(bad_flag("the output would replace the input", "name another file")))
        }
        _ => Ok(()),
    }
}

/// What all the names of a file have in common.
#[cfg(unix)]
fn identity(path: &Path) -> io::Result<(u64, u64)> {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(path).map(|file| (file.dev(), file.ino()))
}

#[cfg(not(unix))]
fn identity(path: &Path) -> io::Result<PathBuf> {
    fs::canonicalize(path)
}
