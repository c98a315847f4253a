//! The command line.

use crate::options::{AllOptions, ImportOptions, Options, ReadOptions};
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use pixel_dsl_core::__private::ImageKind;
use std::path::PathBuf;

/// Convert, preview and check images, fonts and text sprites for firmware and games.
#[derive(Parser)]
#[command(name = "pixel-dsl", version)]
#[command(
    after_help = "Exit status: 0 on success, 1 for an error in a source or file, 2 for a bad flag."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// How diagnostics are written to standard error
    #[arg(long, global = true, value_name = "STYLE", default_value = "human")]
    pub message_format: MessageFormat,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum MessageFormat {
    /// With source excerpts on a terminal, and as `short` otherwise
    Human,
    /// One line and a hint
    Short,
    /// One JSON object per line
    Json,
}

#[derive(Subcommand)]
pub enum Command {
    /// Convert sprites, images or a font to a PNG, a GIF, raw bytes, a C header or an atlas
    Build(Build),
    /// Report every error and warning
    Check(Check),
    /// Preview sprites, images or a font in the terminal
    Show(Show),
    #[command(about = format!("Turn a {} file into a .pix text sprite", ImageKind::listed()))]
    Import(Import),
    /// Format .pix files
    Fmt(Fmt),
    /// Run a Pixiedust program on standard input, output and error
    Run(Run),
    /// Write the C decoder for headers that were built with --compress
    Decoder {
        /// The file to write, instead of standard output
        #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
        output: PathBuf,
    },
    /// Print a one-page description of the .pix language, for a language model's prompt
    Grammar,
    /// Print or install instructions that teach a coding agent to draw sprites
    #[command(subcommand)]
    Skill(Skill),
    /// Run the language server on standard input and output
    Lsp {
        /// Some editors always pass this
        #[arg(long, hide = true)]
        stdio: bool,
        /// Some pass this too. The server ends with its input, so it need not watch the process
        #[arg(long = "clientProcessId", hide = true)]
        client_process_id: Option<u32>,
    },
}

#[derive(Args)]
pub struct Build {
    /// The files and folders, which are combined, or - for standard input
    #[arg(required = true)]
    pub inputs: Vec<PathBuf>,
    /// The file to write: .png, .gif (an animation), .bin or .raw (raw pixel data), .h (a C header), .json (an atlas) or .svg
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    pub output: PathBuf,
    /// Build again whenever a source changes
    #[arg(short, long)]
    pub watch: bool,
    #[command(flatten)]
    pub options: Options<AllOptions>,
}

#[derive(Args)]
pub struct Check {
    /// The files and folders, or - for standard input
    #[arg(required = true)]
    pub files: Vec<PathBuf>,
    /// Fail on warnings too
    #[arg(long)]
    pub deny_warnings: bool,
    /// Apply the fixes that involve no guess, then report what remains
    #[arg(long)]
    pub fix: bool,
    #[command(flatten)]
    pub options: Options<ReadOptions>,
}

#[derive(Args)]
pub struct Show {
    /// The files and folders, which are combined, or - for standard input
    #[arg(required = true)]
    pub inputs: Vec<PathBuf>,
    /// Draw again whenever a source changes
    #[arg(short, long)]
    pub watch: bool,
    /// How often to play the longest animation; --watch plays for ever
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = value_parser!(u32).range(1..))]
    pub loops: u32,
    #[command(flatten)]
    pub options: Options<AllOptions>,
}

#[derive(Args)]
pub struct Import {
    /// The image, or - for standard input
    pub image: PathBuf,
    /// The file to write, instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The sprite's name, instead of the file's
    #[arg(long)]
    pub name: Option<String>,
    /// Keep the order of the colour table that `build` makes, with its unused and repeated colours
    #[arg(long)]
    pub keep_indices: bool,
    #[command(flatten)]
    pub options: Options<ImportOptions>,
}

#[derive(Args)]
pub struct Fmt {
    /// The sources to rewrite, or - to format standard input to standard output
    #[arg(required = true)]
    pub files: Vec<PathBuf>,
    /// Change nothing; list the files that would change, and fail if there are any
    #[arg(long)]
    pub check: bool,
}

#[derive(Args)]
pub struct Run {
    /// The program
    pub program: PathBuf,
}

#[derive(Subcommand)]
pub enum Skill {
    /// Print the instructions
    Print,
    /// Write them to PATH/pixel-dsl/SKILL.md
    Install {
        /// The folder that your agent reads skills from
        #[arg(long, value_name = "PATH")]
        dir: Option<PathBuf>,
        /// Replace the file if it exists
        #[arg(long)]
        force: bool,
    },
}
