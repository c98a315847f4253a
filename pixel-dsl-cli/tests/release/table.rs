//! Runs and records tables, whose rows are a command line, its exit status and a result.
//!
//! Commands run in `fixtures`. Spaces separate words, `< FILE` is standard input, and a word
//! `out.EXTENSION` is a file in a temporary folder.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/release");

pub struct Run<'a> {
    pub line: &'a str,
    pub output: Output,
    /// Where the word `out.EXTENSION` pointed.
    pub file: Option<PathBuf>,
}

fn release() -> Option<PathBuf> {
    std::env::var_os("PIXEL_DSL_RECORD").map(PathBuf::from)
}

/// The command under test, which is the release's while that records.
pub fn binary() -> PathBuf {
    release().unwrap_or_else(|| env!("CARGO_BIN_EXE_pixel-dsl").into())
}

/// Compares each row of a table with what `describe` makes of its run.
pub fn check(name: &str, describe: fn(&Run) -> String) {
    check_with(name, describe, |recorded, found| recorded == found);
}

/// The same for results that may grow: `is_kept` takes the recorded one and then the present one.
pub fn check_with(name: &str, describe: fn(&Run) -> String, is_kept: fn(&str, &str) -> bool) {
    let (release, binary) = (release(), binary());
    let path = Path::new(FOLDER).join(name);
    let text = fs::read_to_string(&path).unwrap();
    let (mut rows, mut faults) = (String::new(), Vec::new());
    for (number, row) in (1..).zip(text.lines()) {
        rows += row;
        if !row.is_empty() && !row.starts_with('#') {
            let (line, recorded) = row.split_once('\t').unwrap_or((row, ""));
            let folder = tempfile::tempdir().unwrap();
            let run = run(&binary, line, folder.path());
            let status = run.output.status.code().unwrap_or_else(|| panic!("killed: {line}"));
            let result = describe(&run);
            let found = format!("{status}\t{result}");
            let recorded_result = recorded.strip_prefix(&format!("{status}\t"));
            if recorded.is_empty() && release.is_some() {
                rows += &format!("\t{found}");
            } else if !recorded_result.is_some_and(|it| is_kept(it, &result)) {
                let recorded = if recorded.is_empty() { "(not recorded)" } else { recorded };
                faults.push(format!(
                    "{name}:{number}: {line}\n  released: {recorded}\n  now:      {found}\n{}",
                    String::from_utf8_lossy(&run.output.stderr)
                ));
            }
        }
        rows.push('\n');
    }
    assert!(faults.is_empty(), "rows that differ: {}\n{}", faults.len(), faults.join("\n"));
    if release.is_some() && rows != text {
        fs::write(path, rows).unwrap();
    }
}

/// The result that a table's text has for a command line that succeeded.
#[track_caller]
pub fn recorded<'a>(table: &'a str, line: &str) -> &'a str {
    let result = table.lines().find_map(|row| row.strip_prefix(line)?.strip_prefix("\t0\t"));
    result.unwrap_or_else(|| panic!("no such row: {line}"))
}

fn run<'a>(binary: &Path, line: &'a str, folder: &Path) -> Run<'a> {
    let fixtures = Path::new(FOLDER).join("fixtures");
    let (words, input) = match line.split_once(" < ") {
        Some((words, name)) => (words, File::open(fixtures.join(name)).unwrap().into()),
        None => (line, Stdio::null()),
    };
    let (mut command, mut file) = (Command::new(binary), None);
    for word in words.split(' ') {
        if word.starts_with("out.") {
            command.arg(file.insert(folder.join(word)));
        } else {
            command.arg(word);
        }
    }
    let output = command.current_dir(fixtures).stdin(input).output().expect("the binary starts");
    Run { line, output, file }
}
