//! Bitmap fonts in Adobe's Glyph Bitmap Distribution Format.

use crate::{Glyph, Line, MOST_METRIC, bad_font, unsupported};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Diagnostic, Origin, Span};
use std::collections::BTreeMap;

/// The cure for a font in another character set.
pub const REENCODE: &str = "use its ISO10646 version, or reencode it with FontForge";

/// What was wanted of a file.
#[derive(Debug, Default)]
pub struct Bdf {
    /// Its line.
    pub line: Line,
    /// Those of its glyphs that were asked for.
    pub glyphs: BTreeMap<char, Glyph>,
    /// The character set that it names, if that is not Unicode or a part of it.
    pub other_charset: Option<Charset>,
    /// The numbers that were asked for and have a glyph, but were left out as [`Charset`] says.
    pub dropped: Vec<char>,
}

/// A character set that agrees with Unicode only for ASCII.
#[derive(Clone, Debug)]
pub struct Charset {
    /// Such as `ISO8859-15`.
    pub name: String,
    /// Whether its other glyphs are left out. If not, their numbers are taken for Unicode's.
    pub is_only_ascii: bool,
}

/// Whether a file starts as one does, in UTF-8 or UTF-16.
pub fn is_bdf(bytes: &[u8]) -> bool {
    let start: Vec<u8> = bytes.iter().copied().take(64).filter(u8::is_ascii_graphic).collect();
    start.starts_with(b"STARTFONT") || start.starts_with(b"COMMENT")
}

/// Reads the glyphs of the characters that are wanted.
///
/// # Errors
/// The text is cut short or malformed, or its characters are not numbered as in Unicode.
pub fn read(text: &str, is_wanted: impl Fn(char) -> bool) -> Result<Bdf, Diagnostic> {
    let mut lines = Lines { text, start: 0, end: 0 };
    let header = Header::read(&mut lines)?;
    let other_charset = header.other_charset()?;
    let is_only_ascii = other_charset.as_ref().is_some_and(|it| it.is_only_ascii);
    let (mut glyphs, mut dropped) = (BTreeMap::new(), Vec::new());
    loop {
        match lines.next()? {
            ("ENDFONT", _) => return Ok(Bdf { line: header.line, glyphs, other_charset, dropped }),
            ("ENCODING", values) => {
                let [code] = lines.numbers(values, i32::MAX)?;
                let letter = u32::try_from(code).ok().and_then(char::from_u32);
                match letter.filter(|&it| is_wanted(it)) {
                    Some(letter) if is_only_ascii && !letter.is_ascii() => {
                        dropped.push(letter);
                        lines.skip_glyph()?;
                    }
                    Some(letter) => _ = glyphs.entry(letter).or_insert(glyph(&mut lines, &header)?),
                    None => lines.skip_glyph()?,
                }
            }
            ("BITMAP", _) => return Err(lines.error("this glyph has no `ENCODING`")),
            _ => {}
        }
    }
}

#[derive(Default)]
struct Header {
    line: Line,
    advance: Option<i32>,
    /// FontForge writes grey glyphs with more than 1.
    bits: usize,
    registry: String,
    encoding: String,
    /// The X11 name, whose last two parts are a registry and an encoding too.
    name: String,
}

impl Header {
    fn read(lines: &mut Lines<'_>) -> Result<Self, Diagnostic> {
        let mut header = Self { bits: 1, ..Self::default() };
        let (mut ascent, mut descent) = (None, None);
        loop {
            let (keyword, values) = lines.next()?;
            let word = || values.trim_matches('"').to_ascii_uppercase();
            match keyword {
                "CHARS" | "STARTCHAR" => break,
                "FONT_ASCENT" => ascent = Some(lines.numbers::<1>(values, MOST_METRIC)?[0]),
                "FONT_DESCENT" => descent = Some(lines.numbers::<1>(values, MOST_METRIC)?[0]),
                "DWIDTH" => header.advance = Some(lines.numbers::<1>(values, MOST_METRIC)?[0]),
                "FONT" => header.name = word(),
                "CHARSET_REGISTRY" => header.registry = word(),
                "CHARSET_ENCODING" => header.encoding = word(),
                "FONTBOUNDINGBOX" => {
                    let [_, height, _, bottom] = lines.numbers(values, MOST_METRIC)?;
                    header.line = Line { ascent: height + bottom, descent: -bottom };
                }
                "SIZE" => match values.split_whitespace().nth(3).map(str::parse) {
                    None => {}
                    Some(Ok(bits @ (1 | 2 | 4 | 8))) => header.bits = bits,
                    _ => return Err(lines.error("a pixel must have 1, 2, 4 or 8 bits")),
                },
                _ => {}
            }
        }
        let (ascent, descent) =
            (ascent.unwrap_or(header.line.ascent), descent.unwrap_or(header.line.descent));
        if ascent + descent < 1 {
            return Err(
                lines.error("no `FONTBOUNDINGBOX` or `FONT_ASCENT` before this gives it a height")
            );
        }
        Ok(Self { line: Line { ascent: ascent.max(0), descent: descent.max(0) }, ..header })
    }

    fn other_charset(&self) -> Result<Option<Charset>, Diagnostic> {
        let parts = Vec::from_iter(self.name.split('-'));
        let is_stated = !self.registry.is_empty();
        let name = match parts[..] {
            _ if is_stated => format!("{}-{}", self.registry, self.encoding),
            ["", .., registry, encoding] if parts.len() >= 15 => format!("{registry}-{encoding}"),
            _ => return Ok(None),
        };
        let is_any = |starts: &[&str]| starts.iter().any(|it| name.starts_with(it));
        // In a set that is the font's own, the numbers are all that there is to go by.
        let is_own = name.contains("FONTSPECIFIC") || !name.contains(char::is_alphabetic);
        if is_own || name == "ISO8859-1" || is_any(&["ISO10646", "UNICODE", "UCS"]) {
            return Ok(None);
        }
        if is_stated
            && is_any(&["JISX0208", "JISX0212", "JISX0213", "GB", "KSC", "KSX", "BIG5", "CNS"])
        {
            let kind = format!("numbered as {}, not as Unicode", quoted(&name));
            return Err(unsupported(&kind, REENCODE));
        }
        // Which glyphs a file gives cannot change, so this list cannot grow.
        let known = ["ISO8859", "KOI8", "MICROSOFT", "IBM", "CP", "JISX0201", "TIS620"];
        Ok(Some(Charset { is_only_ascii: is_stated && is_any(&known), name }))
    }
}

/// From the line after its `ENCODING` to its `ENDCHAR`.
fn glyph(lines: &mut Lines<'_>, header: &Header) -> Result<Glyph, Diagnostic> {
    let (mut advance, mut bounds) = (header.advance, None);
    loop {
        match lines.next()? {
            ("DWIDTH", values) => advance = Some(lines.numbers::<1>(values, MOST_METRIC)?[0]),
            ("BBX", values) => bounds = Some(lines.numbers(values, MOST_METRIC)?),
            ("BITMAP", _) => break,
            ("ENDCHAR" | "STARTCHAR" | "ENDFONT", _) => {
                return Err(lines.error("this glyph has no `BITMAP`"));
            }
            _ => {}
        }
    }
    let Some([width @ 0..=MOST_METRIC, height @ 0..=MOST_METRIC, left, bottom]) = bounds else {
        return Err(lines.error("no `BBX` before this gives the glyph a size"));
    };
    let advance = advance.unwrap_or(width + left).max(0);
    let mut glyph =
        Glyph { advance, left, top: -bottom - height, width: width as usize, coverage: Vec::new() };
    let (bits, full) = (header.bits, (1 << header.bits) - 1);
    for _ in (0..height).filter(|_| width > 0) {
        let (row, _) = lines.next()?;
        let digits: Option<Vec<u32>> = row.chars().map(|it| it.to_digit(16)).collect();
        let Some(digits) = digits.filter(|it| it.len() * 4 >= glyph.width * bits) else {
            return Err(
                lines.error(&format!("this is not a row in hex of a glyph of {width}x{height}"))
            );
        };
        let mut bit = 0;
        while bit < glyph.width * bits {
            let level = match bits {
                8 => digits[bit / 4] << 4 | digits[bit / 4 + 1],
                _ => digits[bit / 4] >> (4 - bits - bit % 4) & full,
            };
            glyph.coverage.push((level * 255 / full) as u8);
            bit += bits;
        }
    }
    // Some writers give a glyph of no pixels a row all the same.
    if glyph.coverage.is_empty() {
        lines.skip_glyph()?;
    } else if lines.next()?.0 != "ENDCHAR" {
        return Err(lines.error("the glyph has more rows than its `BBX` says"));
    }
    Ok(glyph)
}

/// A text, and the line of it that was read last.
struct Lines<'a> {
    text: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Lines<'a> {
    /// The keyword and the values of the next line that has any.
    fn next(&mut self) -> Result<(&'a str, &'a str), Diagnostic> {
        let bytes = self.text.as_bytes();
        let mut at = self.end;
        while at < bytes.len() && bytes[at] <= b' ' {
            at += 1;
        }
        if at == bytes.len() {
            return Err(self.error("it ends here, before `ENDFONT`"));
        }
        self.start = at;
        while at < bytes.len() && bytes[at] > b' ' {
            at += 1;
        }
        self.end = at;
        while self.end < bytes.len() && bytes[self.end] != b'\n' && bytes[self.end] != b'\r' {
            self.end += 1;
        }
        Ok((&self.text[self.start..at], self.text[at..self.end].trim_ascii()))
    }

    /// Most glyphs of a large font are not wanted, so this looks at each byte only once.
    fn skip_glyph(&mut self) -> Result<(), Diagnostic> {
        let (bytes, mut at) = (self.text.as_bytes(), self.end);
        while at < bytes.len() {
            // No hex digit is an N.
            if bytes[at] == b'N' && bytes[at - 1..].starts_with(b"ENDCHAR") {
                self.end = at - 1;
                return self.next().map(drop);
            }
            at += 1;
        }
        Err(self.error("this glyph has no `ENDCHAR`"))
    }

    /// The first `N` of a line's values, none further from 0 than `most`.
    fn numbers<const N: usize>(&self, values: &str, most: i32) -> Result<[i32; N], Diagnostic> {
        let (mut numbers, mut words) = ([0; N], values.split_ascii_whitespace());
        for number in &mut numbers {
            *number = match words.next().map(|it| it.trim_matches('"').parse::<i32>()) {
                Some(Ok(number)) if (-most..=most).contains(&number) => number,
                Some(Ok(_)) => return Err(self.error("a number here is beyond 4,096 pixels")),
                _ => return Err(self.error("this line lacks a whole number")),
            };
        }
        Ok(numbers)
    }

    fn error(&self, why: &str) -> Diagnostic {
        bad_font(Origin::Source(Span::new(self.start, self.end)), why)
    }
}
