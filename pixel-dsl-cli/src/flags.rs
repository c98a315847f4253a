//! The command line.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use pixel_dsl_core::{Encoding, Format, Rgba};
use pixel_dsl_scene::Size;
use std::path::PathBuf;

/// Sprites written as text: build, check, show, import and format them.
#[derive(Parser)]
#[command(name = "pixel-dsl", version)]
#[command(
    after_help = "Exit status: 0 on success, 1 for a faulty source or file, 2 for a bad flag."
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
    /// One JSON object a line
    Json,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a sprite as an image, raw bytes or a C header
    Build(Build),
    /// Report every error and warning
    Check(Check),
    /// Draw sprites in the terminal
    Show(Show),
    /// Turn a PNG, GIF or BMP into source
    Import(Import),
    /// Lay sources out in the standard way
    Fmt(Fmt),
    /// Run a Pixiedust program on standard input, output and error
    Run(Run),
    /// Print a short description of the language, fit for a model's prompt
    Grammar,
    /// Run the language server on standard input and output
    Lsp {
        /// Some editors always pass this
        #[arg(long, hide = true)]
        stdio: bool,
    },
}

#[derive(Args)]
pub struct Build {
    /// The source, or - for standard input
    pub input: PathBuf,
    /// The file to write: .png, .gif (a frame group), .bin or .raw (the data alone), .h, or .svg
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    pub output: PathBuf,
    /// Build again whenever the source changes
    #[arg(short, long)]
    pub watch: bool,
    #[command(flatten)]
    pub art: Art,
}

#[derive(Args)]
pub struct Check {
    /// The sources, or - for standard input
    #[arg(required = true)]
    pub files: Vec<PathBuf>,
    /// Fail on warnings too
    #[arg(long)]
    pub deny_warnings: bool,
    /// Read .pikchr and .pic files as this dialect
    #[arg(long)]
    pub dialect: Option<Dialect>,
    /// The standard input of Pixiedust programs
    #[arg(long = "input", value_name = "TEXT", default_value = "", hide_default_value = true)]
    pub program_input: String,
}

#[derive(Args)]
pub struct Show {
    /// The source, or - for standard input
    pub input: PathBuf,
    /// Draw again whenever the source changes
    #[arg(short, long)]
    pub watch: bool,
    /// How often to play the longest animation; --watch plays for ever
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = value_parser!(u32).range(1..))]
    pub loops: u32,
    #[command(flatten)]
    pub art: Art,
}

#[derive(Args)]
pub struct Import {
    /// The image, or - for standard input
    pub image: PathBuf,
    /// The file to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Cut a sheet into sprites of this size, numbered row by row
    #[arg(long, value_name = "WxH", value_parser = size)]
    pub tile: Option<(u32, u32)>,
    /// The sprite's name, in place of the file's
    #[arg(long)]
    pub name: Option<String>,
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

/// The macros' options.
#[derive(Args, Clone)]
pub struct Art {
    /// Which sprite; for a GIF and for `show`, also a frame group
    #[arg(long, value_name = "NAME", conflicts_with = "atlas")]
    pub sprite: Option<String>,
    /// Enlarge each pixel to N by N
    #[arg(short, long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub scale: Option<u32>,
    /// Draw with another palette of the source
    #[arg(long, value_name = "NAME")]
    pub palette: Option<String>,
    /// Pack all sprites into one texture
    #[arg(long)]
    pub atlas: bool,
    /// The pixels between the sprites of an atlas
    #[arg(long, value_name = "N", requires = "atlas")]
    pub padding: Option<u32>,
    /// Fit a diagram to this width
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub width: Option<u32>,
    /// Fit a diagram to this height
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub height: Option<u32>,
    /// Read a .pikchr or .pic file as this dialect
    #[arg(long)]
    pub dialect: Option<Dialect>,
    /// The standard input of a Pixiedust program
    #[arg(long = "input", value_name = "TEXT")]
    pub program_input: Option<String>,
    /// The moment of a picjs animation to draw, in seconds
    #[arg(long, value_name = "SECONDS", value_parser = seconds, conflicts_with = "fps")]
    pub time: Option<f64>,
    /// Frames a second; a GIF and `show` default to 8 for sprites and 20 for picjs
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub fps: Option<u32>,
    /// The byte layout; pictures show what it keeps
    #[arg(long, default_value = "rgba8888", value_parser = format())]
    format: Format,
    /// The bits of an index, in place of the least that fit
    #[arg(long, value_name = "N")]
    bits: Option<u32>,
    /// Drop the table entries that are not used
    #[arg(long)]
    compact: bool,
    /// Swap on and off in a one-bit format
    #[arg(long)]
    invert: bool,
    /// Blend onto this colour, so that there is no mask; for a diagram, its page
    #[arg(long, value_name = "#RGB", value_parser = color)]
    background: Option<Rgba>,
    /// The alignment of a C header's data [default: 4]
    #[arg(long, value_name = "N")]
    align: Option<u32>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Dialect {
    Pikchr,
    Picjs,
}

impl Art {
    pub fn size(&self) -> Size {
        Size { width: self.width, height: self.height, scale: self.scale }
    }

    /// Whether no flag asks for a layout of pixels.
    pub fn is_free_of_pixels(&self) -> bool {
        let mut encoding = self.encoding();
        encoding.background = None;
        encoding == Encoding::default()
    }

    pub fn encoding(&self) -> Encoding {
        let mut encoding = Encoding::from(self.format);
        (encoding.bits, encoding.compact, encoding.invert) = (self.bits, self.compact, self.invert);
        (encoding.background, encoding.align) = (self.background, self.align);
        encoding
    }
}

fn format() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name()))
        .try_map(|name| Format::from_name(&name).ok_or("not a format"))
}

/// The `#` may be left out, as shells take it for a comment.
fn color(text: &str) -> Result<Rgba, &'static str> {
    Rgba::from_hex(&format!("#{}", text.trim_start_matches('#'))).ok_or("write it like '#ff0044'")
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|it| (0.0..f64::INFINITY).contains(it)).ok_or("write it like 1.5")
}

fn size(text: &str) -> Result<(u32, u32), &'static str> {
    let side = |digits: &str| digits.parse().ok().filter(|&side| side > 0);
    let sides = text.split_once(['x', 'X', '×']).and_then(|(w, h)| side(w).zip(side(h)));
    sides.ok_or("write it like 16x16")
}
