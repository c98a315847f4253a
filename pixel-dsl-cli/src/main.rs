//! The `pixel-dsl` command. The languages live in other crates; this one reads, reports and writes.

mod build;
mod check;
mod files;
mod flags;
mod fmt;
mod font;
mod import;
mod job;
mod lsp;
mod options;
mod report;
mod run;
mod sheet_json;
mod show;
mod skill;
mod usage;
mod watch;

use clap::Parser;
use flags::{Arguments, Command, MessageFormat};
use report::{Failure, Reporter};
use std::process::ExitCode;

fn main() -> ExitCode {
    let words = options::join_optional_values(std::env::args_os());
    let Arguments { command, message_format } = match Arguments::try_parse_from(&words) {
        Ok(arguments) => arguments,
        Err(error) => {
            let words: Vec<String> =
                words.iter().skip(1).map(|it| it.to_string_lossy().into()).collect();
            let Some(explained) = usage::explain(&error, &words) else { error.exit() };
            let is_json = words.join("=").contains("--message-format=json");
            Reporter::new(if is_json { MessageFormat::Json } else { MessageFormat::Human })
                .fail(explained);
            return ExitCode::from(2);
        }
    };
    let reporter = Reporter::new(message_format);
    let outcome = match command {
        Command::Build(flags) => build::run(&flags, &reporter),
        Command::Check(flags) => check::run(&flags, &reporter),
        Command::Show(flags) => show::run(&flags, &reporter),
        Command::Import(flags) => import::run(&flags, &reporter),
        Command::Fmt(flags) => fmt::run(&flags, &reporter),
        Command::Run(flags) => run::run(&flags, &reporter),
        Command::Decoder { output } => {
            files::write(&output, include_bytes!("pixel_dsl_decode.h"), &reporter)
        }
        Command::Grammar => files::print(include_bytes!("grammar.md"), &reporter),
        Command::Skill(action) => skill::run(&action, &reporter),
        Command::Lsp { .. } => lsp::run(&reporter),
    };
    ExitCode::from(match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => 0,
        Err(Failure::Fault) => 1,
        Err(Failure::BadFlag) => 2,
    })
}
