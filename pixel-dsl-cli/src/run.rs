//! `pixel-dsl run`.

use crate::files;
use crate::flags::Run;
use crate::report::{Outcome, Reporter};
use pixel_dsl_pixiedust::{Console, Program};
use std::io::{self, BufReader, Read, StdinLock, StdoutLock, Write};
use std::ops::ControlFlow;

pub fn run(flags: &Run, reporter: &Reporter) -> Outcome {
    let path = &flags.program;
    let text = files::decode(
        path,
        &files::read_source(path).map_err(|it| it.report(reporter))?,
        reporter,
    )?;
    let fail = |errors| reporter.fail_in(&files::name(path), &text, errors);
    let program = Program::parse(&text).map_err(fail)?;
    let mut streams = Streams {
        input: BufReader::new(io::stdin().lock()),
        output: io::stdout().lock(),
        written: Ok(()),
    };
    let ran = program.run(&mut streams);
    files::check_printed(streams.written.and_then(|()| streams.output.flush()), reporter)?;
    ran.map_err(|error| fail(error.into()))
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
