//! The built command, end to end.

mod advice;
mod art;
mod avr;
mod build;
mod c_decoder;
mod check;
mod compress;
mod cures;
mod diagram_text;
mod diagrams;
mod exclude;
#[cfg(unix)]
mod files;
mod folders;
mod fonts;
mod headers;
mod images;
mod import;
mod inks;
#[cfg(target_os = "linux")]
mod limits;
mod lists;
mod lsp;
mod manual;
#[expect(dead_code, reason = "only the compressed half of each pair is needed")]
#[path = "../../../tests/compressed/pictures.rs"]
mod pictures;
mod resize;
mod shadows;
mod sheet_json;
mod show;
mod skill;
mod svg;
mod svg_styles;
mod unlit;
mod warnings;
#[cfg(unix)]
mod watch;
#[expect(dead_code, reason = "a few kinds of chunk are enough")]
#[path = "../../../pixel-dsl-import/tests/aseprite/writer.rs"]
mod writer;

use image::RgbaImage;
use std::fs;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// A folder to run the command in.
struct Folder(tempfile::TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::Builder::new().prefix("café art ").tempdir().unwrap());
        folder.write(name, contents);
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).with_file_name("")).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap_or_default()
    }

    fn picture(&self, name: &str) -> RgbaImage {
        image::open(self.path(name)).unwrap().into_rgba8()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pixel-dsl"));
        command.args(arguments.split(' ')).current_dir(&self.0).env_remove("NO_COLOR");
        command
    }

    fn run(&self, arguments: &str) -> Run {
        let output = self.command(arguments).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Run { status: output.status.code().unwrap(), out, err }
    }

    /// Expects success and no diagnostics, and returns what was printed.
    #[track_caller]
    fn succeeds(&self, arguments: &str) -> String {
        let Run { status, out, err } = self.run(arguments);
        assert_eq!((status, err.as_str()), (0, ""), "{arguments}");
        out
    }

    #[track_caller]
    fn fails(&self, arguments: &str, status: i32, message: &str) {
        let run = self.run(arguments);
        assert!(
            run.status == status && run.err.contains(message),
            "{arguments}: {} {}",
            run.status,
            run.err
        );
    }

    /// Starts a command that goes on, with its output in the files `out` and `err`.
    fn start(&self, arguments: &str) -> Running {
        let file = |name| Stdio::from(fs::File::create(self.path(name)).unwrap());
        Running(self.command(arguments).stdout(file("out")).stderr(file("err")).spawn().unwrap())
    }

    #[track_caller]
    fn wait_for(&self, name: &str, bytes: &[u8]) {
        let start = Instant::now();
        while !self.read(name).windows(bytes.len()).any(|part| part == bytes) {
            assert!(start.elapsed() < Duration::from_secs(60), "{name} never held {bytes:?}");
            std::thread::sleep(Duration::from_millis(10));
        }
    }
}

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}
