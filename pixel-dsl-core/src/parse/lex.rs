//! From text to tokens.

use crate::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Word,
    Palette,
    Sprite,
    Op(OpKind),
    Number,
    /// `16x16`.
    Size,
    /// `#` and hex digits, of any count.
    Hex,
    Dot,
    Slash,
    Comma,
    Equals,
    Open,
    Close,
    /// Text that is no part of the language.
    Stray,
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OpKind {
    Fill,
    Rect,
    Pixel,
    Line,
    Circle,
    Flip,
}

pub(crate) const OP_NAMES: [&str; 6] = ["fill", "rect", "pixel", "line", "circle", "flip"];

impl OpKind {
    pub(crate) fn usage(self) -> &'static str {
        match self {
            Self::Fill => "fill COLOUR",
            Self::Rect => "rect X,Y X,Y COLOUR",
            Self::Pixel => "pixel X,Y COLOUR",
            Self::Line => "line X,Y X,Y COLOUR",
            Self::Circle => "circle X,Y RADIUS COLOUR",
            Self::Flip => "flip h` or `flip v",
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
    /// A line break stands before it. Only hints and recovery may depend on this.
    pub(crate) starts_line: bool,
}

/// Marks a byte that [`Lexer::skim_cells`] must leave to the parser.
pub(crate) const UNSEEN: u32 = u32::MAX;

/// A cursor in a source. Copy it to look ahead.
#[derive(Clone, Copy)]
pub(crate) struct Lexer<'a> {
    text: &'a str,
    bytes: &'a [u8],
    at: usize,
}

macro_rules! word_byte {
    () => { b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' };
}

impl<'a> Lexer<'a> {
    pub(crate) fn at(text: &'a str, at: usize) -> Self {
        Self { text, bytes: text.as_bytes(), at }
    }

    pub(crate) fn next(&mut self) -> Token {
        let starts_line = self.skip_space();
        let start = self.at;
        let [first, ..] = self.bytes[start..] else {
            return Token { kind: Kind::End, span: Span::new(start, start), starts_line };
        };
        self.at += 1;
        let kind = match first {
            b'0'..=b'9' => self.number(),
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => self.word(start),
            b'#' => self.hex(),
            b'.' => Kind::Dot,
            b'/' if self.peek() != b'*' => Kind::Slash,
            b',' => Kind::Comma,
            b'=' => Kind::Equals,
            b'{' => Kind::Open,
            b'}' => Kind::Close,
            _ => self.stray(start),
        };
        Token { kind, span: Span::new(start, self.at), starts_line }
    }

    /// Reads one-byte cells for as long as `values` knows them, and returns how many it wrote.
    ///
    /// Nearly all of a large source is such cells; this takes them without making tokens.
    pub(crate) fn skim_cells(&mut self, values: &[u32; 256], cells: &mut [u32]) -> usize {
        let room = cells.len();
        let mut count = 0;
        let mut rest = &self.bytes[self.at..];
        let mut after_space = rest;
        while count < room {
            match *rest {
                [b' ' | b'\n' | b'\r' | b'\t', ref tail @ ..] => rest = tail,
                [byte, b' ' | b'\n' | b'\r' | b'\t', ref tail @ ..] => {
                    let value = values[byte as usize];
                    if value == UNSEEN {
                        break;
                    }
                    cells[count] = value;
                    count += 1;
                    rest = tail;
                    after_space = tail;
                }
                _ => break,
            }
        }
        // The space after the last cell may end a line, which the next token must know.
        if count > 0 {
            self.at = self.bytes.len() - after_space.len() - 1;
        }
        count
    }

    /// The next byte, or 0 at the end.
    fn peek(&self) -> u8 {
        if self.at < self.bytes.len() { self.bytes[self.at] } else { 0 }
    }

    /// Skips white space and comments, and tells whether a line ended there.
    fn skip_space(&mut self) -> bool {
        let (bytes, length) = (self.bytes, self.bytes.len());
        let mut line_ended = self.at == 0;
        while self.at < length {
            match bytes[self.at] {
                b' ' | b'\t' | 0x0b | 0x0c => self.at += 1,
                b'\n' | b'\r' => {
                    line_ended = true;
                    self.at += 1;
                }
                b'/' if self.at + 1 < length && bytes[self.at + 1] == b'/' => {
                    while self.at < length && !matches!(bytes[self.at], b'\n' | b'\r') {
                        self.at += 1;
                    }
                }
                0x80.. => match self.text[self.at..].chars().next() {
                    Some(c) if is_space(c) => self.at += c.len_utf8(),
                    _ => break,
                },
                _ => break,
            }
        }
        line_ended
    }

    fn skip_word(&mut self) {
        let (bytes, length) = (self.bytes, self.bytes.len());
        while self.at < length && matches!(bytes[self.at], word_byte!()) {
            self.at += 1;
        }
    }

    fn skip_digits(&mut self) {
        let (bytes, length) = (self.bytes, self.bytes.len());
        while self.at < length && bytes[self.at].is_ascii_digit() {
            self.at += 1;
        }
    }

    fn word(&mut self, start: usize) -> Kind {
        self.skip_word();
        if self.at - start < 4 {
            return Kind::Word;
        }
        match &self.bytes[start..self.at] {
            b"palette" => Kind::Palette,
            b"sprite" => Kind::Sprite,
            b"fill" => Kind::Op(OpKind::Fill),
            b"rect" => Kind::Op(OpKind::Rect),
            b"pixel" => Kind::Op(OpKind::Pixel),
            b"line" => Kind::Op(OpKind::Line),
            b"circle" => Kind::Op(OpKind::Circle),
            b"flip" => Kind::Op(OpKind::Flip),
            _ => Kind::Word,
        }
    }

    fn number(&mut self) -> Kind {
        self.skip_digits();
        if self.peek() == b'x' && matches!(self.bytes[self.at..], [_, b'0'..=b'9', ..]) {
            self.at += 1;
            self.skip_digits();
            return Kind::Size;
        }
        Kind::Number
    }

    fn hex(&mut self) -> Kind {
        let (bytes, length, start) = (self.bytes, self.bytes.len(), self.at);
        while self.at < length && bytes[self.at].is_ascii_hexdigit() {
            self.at += 1;
        }
        let digits = self.at - start;
        if matches!(digits, 3 | 4 | 6 | 8) {
            return Kind::Hex;
        }
        // Already an error, so take the whole of `#12g456` and report it once.
        self.skip_word();
        if digits > 0 {
            return Kind::Hex;
        }
        if self.at == start {
            // Probably meant as a comment: its words are no further errors.
            self.skip_until(b"\n\r}");
        }
        Kind::Stray
    }

    /// Takes as much text as belongs to one mistake.
    fn stray(&mut self, start: usize) -> Kind {
        match self.bytes[start] {
            b'"' | b'\'' => {
                let quote = self.bytes[start];
                self.skip_until(&[quote, b'\n', b'\r', b'{', b'}']);
                if self.peek() == quote {
                    self.at += 1;
                } else {
                    self.at = start + 1;
                }
            }
            0x1b if self.peek() == b'[' => {
                self.skip_until(b"m\n\r ");
                self.at += usize::from(self.peek() == b'm');
            }
            b'/' => {
                let rest = &self.text[self.at..];
                self.at += rest.find("*/").map_or(rest.len(), |end| end + 2);
            }
            b'`' | b'~' => {
                while self.peek() == self.bytes[start] {
                    self.at += 1;
                }
                if self.at - start >= 3 {
                    self.skip_until(b"\n\r ");
                }
            }
            0x80.. => {
                self.at = start;
                for c in self.text[start..].chars() {
                    if c.is_ascii() || is_space(c) {
                        break;
                    }
                    self.at += c.len_utf8();
                }
            }
            _ => {}
        }
        Kind::Stray
    }

    fn skip_until(&mut self, stops: &[u8]) {
        while self.at < self.bytes.len() && !stops.contains(&self.bytes[self.at]) {
            self.at += 1;
        }
    }
}

/// White space, with the invisible spaces that editors and web pages leave behind.
pub(crate) fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}')
}

/// The run of letters and digits at `start`, whatever tokens it makes: `2ecc71`, `16X16`.
pub(crate) fn word_at(text: &str, start: usize) -> Span {
    let mut lexer = Lexer::at(text, start);
    lexer.skip_word();
    Span::new(start, lexer.at)
}

/// Whether `word` starts with a name, rather than a keyword or a number.
pub fn is_name(word: &str) -> bool {
    Lexer::at(word, 0).next().kind == Kind::Word
}
