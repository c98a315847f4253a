//! Pixiedust, Stephen Leppik's assembly language of `*`, `+` and `.`. This interpreter serves
//! `pixel-dsl`'s macros and command, and has no stable API of its own.
//!
//! ```
//! // Print the character that is read, and then number 33.
//! let printed = pixel_dsl_pixiedust::capture("++ *+ \n ++ .* +....+", b"a")?;
//! assert_eq!(printed, "a!");
//! # Ok::<(), pixel_dsl_core::Diagnostics>(())
//! ```

#![no_std]

extern crate alloc;

mod machine;
mod parse;

pub use machine::Console;
pub use parse::Program;

use alloc::string::String;
use core::ops::ControlFlow;
use pixel_dsl_core::Diagnostics;

/// Runs a program as a build does, with limits on its steps and output, and returns what it prints.
/// What it writes to standard error is dropped.
///
/// # Errors
/// Every fault of syntax, or the first of the run.
pub fn capture(source: &str, input: &[u8]) -> Result<String, Diagnostics> {
    let mut capture = Capture { input, output: String::new() };
    machine::run(&Program::parse(source)?, &mut capture, machine::BUILD_LIMITS)?;
    Ok(capture.output)
}

struct Capture<'a> {
    input: &'a [u8],
    output: String,
}

impl Console for Capture<'_> {
    fn read(&mut self) -> Option<u8> {
        self.input.split_off_first().copied()
    }

    fn print(&mut self, c: char) -> ControlFlow<()> {
        self.output.push(c);
        ControlFlow::Continue(())
    }

    fn write_error(&mut self, _: u8) {}
}
