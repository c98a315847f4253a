//! Reading sources, and writing results whole or not at all.

use crate::report::{Failure, Outcome, Reporter, bad_flag};
use pixel_dsl_core::wording::printable;
use pixel_dsl_core::{Code, Diagnostic, Origin, limits};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

const UNWRITABLE: Code = Code::new("file.unwritable");

/// Why a file could not be read.
pub struct Unread {
    /// Empty if the message names the file.
    name: String,
    error: Diagnostic,
}

impl Unread {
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
    let text = pixel_dsl_core::decode(bytes).map(String::from);
    text.map_err(|error| reporter.fail_in(&name(path), "", error))
}

/// Whether the path stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The bytes of a source. One that is too long is refused before it is read.
pub fn read_source(path: &Path) -> Result<Vec<u8>, Unread> {
    limits::check_source_length(fs::metadata(path).map_or(0, |file| file.len()))
        .map_err(|error| Unread { name: name(path), error })?;
    read(path, limits::MAX_SOURCE_BYTES)
}

/// Reads at most one byte more than `limit`, so that an endless device is only too long.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, Unread> {
    let mut bytes = Vec::new();
    let result = if is_standard(path) {
        io::stdin().take(limit + 1).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
    };
    result
        .map(|_| bytes)
        .map_err(|error| Unread { name: String::new(), error: unreadable(path, &error) })
}

pub fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    let (code, hint) = match error.kind() {
        ErrorKind::NotFound => (Code::NOT_FOUND, "check the path"),
        _ => (Code::UNREADABLE, "give the path of a readable file"),
    };
    let message = format!("cannot read `{}`: {}", path.display(), reason(path, error));
    Diagnostic::error(code, Origin::Whole, &message, hint)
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

fn unwritable(path: &Path, error: &io::Error) -> Diagnostic {
    let message = format!("cannot write `{}`: {}", path.display(), reason(path, error));
    Diagnostic::error(
        UNWRITABLE,
        Origin::Whole,
        &message,
        "name a file in a folder that exists and is writable",
    )
}

/// Writes beside the file and renames, keeping its permissions and any link to it.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let old = fs::metadata(&path).ok();
    match &old {
        // A device or a pipe must not be renamed over.
        Some(old) if !old.is_file() => return fs::write(&path, bytes),
        Some(old) if old.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        _ => {}
    }
    let folder = path.parent().ok_or(ErrorKind::IsADirectory)?;
    // Made as any new file is, so that it gets the usual permissions.
    let mut new = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    new.write_all(bytes)?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    new.persist(&path).map(drop).map_err(|error| error.error)
}

/// Refuses to write a result over what it is made from.
pub fn check_distinct(input: &Path, output: &Path, reporter: &Reporter) -> Outcome {
    match (fs::canonicalize(input), fs::canonicalize(output)) {
        (Ok(input), Ok(output)) if input == output => {
            Err(reporter.fail(bad_flag("the output would replace the input", "name another file")))
        }
        _ => Ok(()),
    }
}
