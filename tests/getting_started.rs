//! Follows docs/getting-started.md as a reader would, in a folder outside the checkout.
//!
//! An `sh` block is run, a `rust` block replaces `src/main.rs`, a `diff` block edits it, and a
//! `text` block is what the last command printed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const PAGE: &str = include_str!("../docs/getting-started.md");
const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");

struct Reader {
    folder: PathBuf,
    /// A failure that the page has yet to show.
    error: Option<String>,
    printed: String,
}

impl Reader {
    fn run(&mut self, line: &str) {
        assert_eq!(self.error, None, "before `{line}`");
        let words: Vec<_> =
            line.split(' ').map(|word| word.replace("PATH/TO/pixel-dsl", CHECKOUT)).collect();
        match words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["cargo", ref arguments @ ..] => self.cargo(arguments),
            ["cd", name] => {
                self.folder.push(name);
                // Offline, only the versions that this workspace uses are sure to be there.
                fs::write(self.folder.join("Cargo.lock"), include_str!("../Cargo.lock")).unwrap();
            }
            ["cp", file, folder] => {
                let name = Path::new(file).file_name().unwrap();
                fs::copy(file, self.folder.join(folder).join(name)).unwrap();
            }
            _ => panic!("unknown command `{line}`"),
        }
    }

    fn cargo(&mut self, arguments: &[&str]) {
        let mut command = Command::new(env!("CARGO"));
        command.args(["--quiet", "--offline", "--color=never"]).args(arguments);
        command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("outside"));
        let Output { status, stdout, stderr } = command.current_dir(&self.folder).output().unwrap();
        let stderr = String::from_utf8(stderr).unwrap();
        assert!(!stderr.contains("--> src") || !status.success(), "a warning:\n{stderr}");
        self.error = (!status.success()).then_some(stderr);
        self.printed = String::from_utf8(stdout).unwrap();
    }

    fn main_file(&self) -> PathBuf {
        self.folder.join("src/main.rs")
    }

    fn edit(&self, diff: &str) {
        let (old, new) = diff.strip_prefix('-').unwrap().trim_end().split_once("\n+").unwrap();
        let source = fs::read_to_string(self.main_file()).unwrap();
        assert_eq!(source.matches(old).count(), 1);
        fs::write(self.main_file(), source.replace(old, new)).unwrap();
    }

    fn sees(&mut self, text: &str) {
        match self.error.take() {
            Some(error) => assert!(error.starts_with(text), "{error}"),
            None => assert_eq!(self.printed, text),
        }
    }
}

#[test]
fn the_walk_works_as_written() {
    let home = tempfile::tempdir().unwrap();
    let mut reader = Reader { folder: home.path().into(), error: None, printed: String::new() };
    for block in PAGE.split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
            ("sh", lines) => lines.lines().for_each(|line| reader.run(line)),
            ("rust", source) => fs::write(reader.main_file(), source).unwrap(),
            ("diff", diff) => reader.edit(diff),
            ("text", text) => reader.sees(text),
            (kind, _) => panic!("unknown kind of block `{kind}`"),
        }
    }
    assert_eq!(reader.error, None);
    assert!(reader.printed.contains('#'), "the walk ends with a picture");
}
