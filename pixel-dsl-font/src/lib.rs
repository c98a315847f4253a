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
        Some(b"\x01fcp") => ("a PCF file", FROM_PCF),
        Some([0x1f, 0x8b, ..]) => ("compressed with gzip", "unpack it, as with `gzip -d FILE`"),
        Some([b'P', b'K', 3, 4]) => ("a ZIP archive", "unpack it, and give one of its fonts"),
        Some([0x80, 1, ..] | [b'%', b'!', ..]) => {
            ("a PostScript font", "save it as OTF with FontForge")
        }
        Some([0x36, 4, ..] | [0x72, 0xb5, 0x4a, 0x86]) => ("a console font (PSF)", CONVERT),
        Some([b'M', b'Z', ..] | [0, 2 | 3, ..]) => ("a Windows bitmap font", CONVERT),
        _ if is_bmfont(bytes) => (
            "a BMFont file",
            "give the TTF or OTF file that it was made from, or convert it, as with `monobit-convert FILE to font.bdf`",
        ),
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
const FROM_PCF: &str = "convert it, as with `pcf2bdf -o font.bdf FILE`";
const CONVERT: &str = "convert it, as with `monobit-convert FILE to font.bdf`";

/// It may be binary, text, XML or JSON.
fn is_bmfont(bytes: &[u8]) -> bool {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]);
    start.starts_with("BMF") || (start.contains("lineHeight") && start.contains("scaleW"))
}

/// Tells a kind of font that is compressed with gzip by its name.
///
/// # Errors
/// It is a PCF or a console font, which unpacking alone would not cure.
pub fn check_packed_kind(path: &str) -> Result<(), Diagnostic> {
    match path.to_ascii_lowercase().strip_suffix(".gz").and_then(|it| it.rsplit('.').next()) {
        Some("pcf") => Err(unsupported("a PCF file, compressed with gzip", FROM_PCF)),
        Some("psf" | "psfu") => {
            Err(unsupported("a console font (PSF), compressed with gzip", CONVERT))
        }
        _ => Ok(()),
    }
}

fn unsupported(kind: &str, hint: &str) -> Diagnostic {
    Diagnostic::error(
        UNSUPPORTED,
        Origin::Whole,
        &format!("cannot read the font: it is {kind}"),
        hint,
    )
}
