//! A crate outside this workspace, built with the real Cargo.

#![allow(dead_code, reason = "each test file uses its own part")]

pub mod encoded;

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

pub struct Project {
    folder: tempfile::TempDir,
}

/// A manifest that depends on this checkout. `name` must be unique among the tests.
pub fn manifest(name: &str, edition: &str) -> String {
    let path = env!("CARGO_MANIFEST_DIR");
    format!(
        "[package]\nname = {name:?}\nedition = {edition:?}\n[dependencies]\npixel-dsl = {{ path = {path:?} }}\n"
    )
}

impl Project {
    pub fn new(manifest: &str) -> Self {
        let project =
            Self { folder: tempfile::Builder::new().prefix("café art ").tempdir().unwrap() };
        project.write("Cargo.toml", manifest);
        project.write("Cargo.lock", include_str!("../../Cargo.lock"));
        project
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        let path = self.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command.args(["--quiet", "--offline", "--color=never"]).args(arguments.split(' '));
        // Incremental state takes long to write, and most of these crates are built once.
        command.current_dir(self.path()).env("CARGO_INCREMENTAL", "0");
        command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("outside"));
        command
    }

    /// Runs Cargo, expects success without warnings, and returns what was printed.
    #[track_caller]
    pub fn succeeds(&self, arguments: &str) -> String {
        let Output { status, stdout, stderr } = self.command(arguments).output().unwrap();
        assert!(status.success() && stderr.is_empty(), "{}", String::from_utf8_lossy(&stderr));
        String::from_utf8(stdout).unwrap()
    }

    /// Runs Cargo, expects failure, and returns the errors.
    #[track_caller]
    pub fn fails(&self, arguments: &str) -> String {
        let Output { status, stderr, .. } = self.command(arguments).output().unwrap();
        assert!(!status.success());
        String::from_utf8(stderr).unwrap()
    }
}
