//! `pixel-dsl run`.

use crate::files;
use crate::flags::Run;
use crate::report::{Outcome, Reporter, bad_flag};
use pixel_dsl_core::{__private::ImageKind, Diagnostics};
use pixel_dsl_pipeline::Language;
use pixel_dsl_pixiedust::{Console, Program};
use std::io::{self, BufReader, Read, StdinLock, StdoutLock, Write};
use std::ops::ControlFlow;

pub fn run(flags: &Run, reporter: &Reporter) -> Outcome {
    let path = &flags.program;
    let name = path.to_string_lossy();
    let is_named_as_picture = Language::of_path(&name).is_some_and(|it| it != Language::Pixiedust)
        || ImageKind::of_path(&name).is_some();
    let bytes = files::read_source(path).map_err(|it| it.report(reporter))?;
    let fail_in = |text: &str, errors| reporter.fail_in(&files::name(path), text, errors);
    // What such a file holds may yet be a program, so its name counts only if it is not.
    let refuse = |text: &str, errors: Diagnostics| match is_named_as_picture {
        true => {
            let hint = "`run` is for `.dust` programs; use `pixel-dsl show` or `pixel-dsl build`";
            reporter.fail(bad_flag("this file is a picture, not a program", hint))
        }
        false => fail_in(text, errors),
    };
    let text = pixel_dsl_pipeline::decode_text(&bytes).map_err(|error| refuse("", error.into()))?;
    let program = Program::parse(&text).map_err(|errors| refuse(&text, errors))?;
    let mut streams = Streams {
        input: BufReader::new(io::stdin().lock()),
        output: io::stdout().lock(),
        written: Ok(()),
    };
    let ran = program.run(&mut streams);
    files::check_printed(streams.written.and_then(|()| streams.output.flush()), reporter)?;
    ran.map_err(|error| fail_in(&text, error.into()))
}

struct Streams {
    input: BufReader<StdinLock<'static>>,
    output: StdoutLock<'static>,
    written: io::Result<()>,
}

impl Console for Streams {
    fn read(&mut self) -> Option<u8> {
        // A prompt must be seen before the wait. A failure shows again at the next write.
        if self.input.buffer().is_empty() {
            let _ = self.output.flush();
        }
        self.input.by_ref().bytes().next()?.ok()
    }

    fn print(&mut self, c: char) -> ControlFlow<()> {
        self.written = self.output.write_all(c.encode_utf8(&mut [0; 4]).as_bytes());
        if self.written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    fn write_error(&mut self, byte: u8) {
        let _ = (self.output.flush(), io::stderr().write_all(&[byte]));
    }
}
