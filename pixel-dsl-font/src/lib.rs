//! Reads fonts for `pixel-dsl`. This crate has no stable API of its own.

pub mod bdf;
#[cfg(feature = "ttf")]
pub mod outline;
#[cfg(feature = "ttf")]
mod raster;

use pixel_dsl_core::{Code, Diagnostic, Origin};

/// The file is damaged, or is no font.
pub const BAD_FONT: Code = Code::new("font.bad_font");
/// It is a kind of font that is not read.
pub const UNSUPPORTED: Code = Code::new("font.unsupported");

/// No metric of a glyph or a line may be further from 0, in pixels.
pub const MOST_METRIC: i32 = 4096;

/// The pixels of one glyph, and where they go.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Glyph {
    /// How far it moves the pen.
    pub advance: i32,
    /// From the pen to its first column.
    pub left: i32,
    /// From the baseline down to its first row, so negative for a letter.
    pub top: i32,
    /// The length of a row.
    pub width: usize,
    /// How much of each pixel it covers, from 0 to 255, row by row.
    pub coverage: Vec<u8>,
}

impl Glyph {
    /// The number of its rows.
    pub fn height(&self) -> usize {
        self.coverage.len().checked_div(self.width).unwrap_or(0)
    }
}

/// The rows of a line of text, with any gap between lines shared out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Line {
    /// Those above the baseline.
    pub ascent: i32,
    /// Those below it.
    pub descent: i32,
}

/// The error for a font that cannot be read, and why.
pub fn bad_font(origin: Origin, why: &str) -> Diagnostic {
    let message = format!("cannot read the font: {why}");
    Diagnostic::error(BAD_FONT, origin, &message, "download or export it again")
}

/// The error for a file that is no outline font, with the way to convert it if it is a font at all.
///
/// # Errors
/// It does not start as a TrueType or an OpenType font does.
pub fn check_outline_kind(bytes: &[u8]) -> Result<(), Diagnostic> {
    let (kind, hint) = match bytes.first_chunk() {
        Some(b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf") => return Ok(()),
        Some(b"wOFF") => ("a WOFF file", UNPACK),
        Some(b"wOF2") => ("a WOFF2 file", UNPACK),
        Some(b"\x01fcp") => ("a PCF file", "convert it, as with `pcf2bdf -o font.bdf FILE`"),
        Some([0x1f, 0x8b, ..]) => ("compressed with gzip", "unpack it, as with `gzip -d FILE`"),
        Some([b'P', b'K', 3, 4]) => ("a ZIP archive", "unpack it, and give one of its fonts"),
        Some([0x80, 1, ..] | [b'%', b'!', ..]) => {
            ("a PostScript font", "save it as OTF with FontForge")
        }
        Some([0x36, 4, ..] | [0x72, 0xb5, 0x4a, 0x86] | [b'M', b'Z', ..]) => {
            ("a console's or Windows' bitmap font", SAVE_AS_BDF)
        }
        _ if bytes.trim_ascii_start().starts_with(b"<") => {
            let message = "cannot read the font: it is a web page or other XML";
            let hint = "download the raw file, not the page that shows it";
            return Err(Diagnostic::error(BAD_FONT, Origin::Whole, message, hint));
        }
        _ => {
            let message =
                "cannot read the font: it is no TTF, OTF or BDF file, image or `.pix` file";
            let hint = "download the raw file again; in a Git repository, run `git lfs pull`";
            return Err(Diagnostic::error(BAD_FONT, Origin::Whole, message, hint));
        }
    };
    Err(unsupported(kind, hint))
}

const UNPACK: &str = "convert it, as with `fonttools ttLib FILE -o font.ttf`";
const SAVE_AS_BDF: &str = "save it as BDF with FontForge";

fn unsupported(kind: &str, hint: &str) -> Diagnostic {
    Diagnostic::error(
        UNSUPPORTED,
        Origin::Whole,
        &format!("cannot read the font: it is {kind}"),
        hint,
    )
}
