//! From tokens to the syntax tree, recovering after each error.

mod body;
pub(crate) mod lex;
mod loose;
mod palette;
pub(crate) mod repair;
pub(crate) mod source;
pub(crate) mod syntax;
mod unexpected;

use crate::parse::lex::{Kind, Lexer, Token};
use crate::parse::syntax::{Binding, Name, Program, Size, Sprite};
use crate::wording::{nearest, quoted};
use crate::{Code, Diagnostic, Diagnostics, Lines, Span, limits};
use alloc::{format, string::String, vec::Vec};
use loose::Context;

const DECLARATIONS: &str = "a source holds `palette NAME { ... }` and `sprite NAME WxH { ... }`";
const HEADER: &str = "a sprite starts `sprite NAME WxH {` or `sprite NAME WxH palette=NAME {`";

pub(crate) fn parse<'a>(text: &'a str, errors: &mut Diagnostics) -> Program<'a> {
    let mut lexer = Lexer::at(text, 0);
    let token = lexer.next();
    let previous = Span::new(0, 0);
    Parser {
        text,
        lexer,
        token,
        previous,
        errors,
        context: Context::Source,
        habits: Vec::new(),
        last_fault: None,
        tried_until: 0,
        repaired_until: 0,
    }
    .program()
}

/// The error has been reported; the caller only has to recover.
struct ErrorReported;

struct Parser<'a, 'e> {
    text: &'a str,
    /// Stands after `token`.
    lexer: Lexer<'a>,
    token: Token,
    previous: Span,
    errors: &'e mut Diagnostics,
    context: Context,
    /// The mistakes that are made throughout a source if at all, and have had their one error.
    habits: Vec<String>,
    /// The end of the last line that a repair was sought for. No text is tried twice.
    tried_until: usize,
    /// The end of the last line that has a repair, and so needs no second error.
    repaired_until: usize,
    /// A token is blamed only once, however many rules trip over it.
    last_fault: Option<Span>,
}

impl<'a> Parser<'a, '_> {
    fn bump(&mut self) -> Span {
        self.previous = self.token.span;
        self.token = self.lexer.next();
        self.previous
    }

    fn current(&self) -> Name<'a> {
        Name { text: &self.text[self.token.span.range()], span: self.token.span }
    }

    fn take(&mut self) -> Name<'a> {
        let name = self.current();
        self.bump();
        name
    }

    /// The kinds of the two tokens after the current one.
    fn ahead(&self) -> [Kind; 2] {
        let mut lexer = self.lexer;
        [lexer.next().kind, lexer.next().kind]
    }

    fn skip_repaired(&mut self) {
        while self.token.span.start() < self.repaired_until {
            self.bump();
        }
    }

    fn expect(&mut self, kind: Kind, what: &str, hint: &str) -> Result<Name<'a>, ErrorReported> {
        if self.token.kind == kind { Ok(self.take()) } else { Err(self.unexpected(what, hint)) }
    }

    /// Whether a new declaration or the end of the source is next.
    fn at_declaration(&self) -> bool {
        match self.token.kind {
            Kind::Palette => matches!(self.ahead(), [Kind::Word, Kind::Open]),
            Kind::Sprite => matches!(self.ahead(), [Kind::Word, Kind::Size]),
            kind => matches!(kind, Kind::End),
        }
    }

    fn program(mut self) -> Program<'a> {
        let mut program = Program::default();
        loop {
            self.context = Context::Source;
            let kind = match self.token.kind {
                Kind::End => break,
                Kind::Word => self.misspelt_declaration(),
                kind => kind,
            };
            match kind {
                Kind::Palette => program.palettes.push(self.palette()),
                Kind::Sprite => program.sprites.push(self.sprite()),
                _ => {
                    let hint = match self.token.kind {
                        Kind::Comma => "declarations follow one another with no comma between them",
                        _ => DECLARATIONS,
                    };
                    self.unexpected("`palette` or `sprite`", hint);
                    program.lost_declaration |= self.skip_to_declaration();
                }
            }
        }
        // With no sprite and a syntax error, the sprite is most likely inside the error.
        program.lost_declaration |= program.sprites.is_empty() && !self.errors.is_empty();
        program
    }

    /// Reports `Sprite` or `pallete`, and returns the keyword to go on with.
    fn misspelt_declaration(&mut self) -> Kind {
        let word = self.current();
        let Some(keyword) = nearest(word.text, &["palette", "sprite"]) else {
            return Kind::Word;
        };
        self.errors.report(|| {
            let message = format!("expected `palette` or `sprite`, found {}", quoted(word.text));
            let hint = if word.text.eq_ignore_ascii_case(keyword) {
                format!("keywords are lower case, write `{keyword}`")
            } else {
                format!("did you mean `{keyword}`?")
            };
            Diagnostic::error(Code::UNEXPECTED, word.span.into(), &message, &hint)
                .with_certain_fix(word.span, keyword)
        });
        if keyword == "sprite" { Kind::Sprite } else { Kind::Palette }
    }

    /// Returns whether a block was among the skipped text.
    fn skip_to_declaration(&mut self) -> bool {
        let mut skipped_block = false;
        loop {
            skipped_block |= self.token.kind == Kind::Open;
            self.bump();
            let keyword = matches!(self.token.kind, Kind::Palette | Kind::Sprite);
            if self.at_declaration() || (keyword && self.token.starts_line) {
                return skipped_block;
            }
        }
    }

    fn sprite(&mut self) -> Sprite<'a> {
        let keyword = self.bump();
        let (mut name, mut size, mut palette) = (None, None, Binding::FirstPalette);
        let header = self.header(&mut name, &mut size, &mut palette);
        if header.is_err() && self.block_follows() {
            while self.token.kind != Kind::Open {
                if self.token.kind == Kind::Palette && self.ahead() == [Kind::Equals, Kind::Word] {
                    self.bump();
                    self.bump();
                    palette = Binding::Named(self.current());
                } else if self.token.starts_line || self.token.kind == Kind::Equals {
                    palette = Binding::Unknown;
                }
                self.bump();
            }
        }
        let body = match self.open_block(header, HEADER) {
            Some(open) => self.body(open, size),
            None => crate::parse::syntax::Body { damaged: true, ..Default::default() },
        };
        Sprite { keyword, name, size, palette, body }
    }

    /// Fills in as much as it can read.
    fn header(
        &mut self,
        name: &mut Option<Name<'a>>,
        size: &mut Option<Size>,
        palette: &mut Binding<'a>,
    ) -> Result<(), ErrorReported> {
        *name = Some(self.expect(Kind::Word, "the sprite's name", HEADER)?);
        let Name { text, span } = self.expect(Kind::Size, "a size such as `16x16`", HEADER)?;
        let x = span.start() + text.find('x').unwrap_or(0);
        let width = self.number_at(Span::new(span.start(), x));
        let height = self.number_at(Span::new(x + 1, span.end()));
        if let (Ok(width), Ok(height)) = (width, height) {
            *size = Some(Size { width, height, span });
        }
        if self.token.kind == Kind::Palette {
            *palette = Binding::Unknown;
            self.bump();
            self.expect(Kind::Equals, "`=`", HEADER)?;
            *palette = Binding::Named(self.expect(Kind::Word, "a palette's name", HEADER)?);
        }
        if self.token.kind == Kind::Open {
            return Ok(());
        }
        if self.block_follows() {
            *palette = Binding::Unknown;
        }
        Err(self.unexpected("`{`", HEADER))
    }

    /// Whether a `{` comes before this declaration ends.
    fn block_follows(&self) -> bool {
        let (mut lexer, mut token) = (self.lexer, self.token);
        loop {
            let next = lexer.next();
            match (token.kind, next.kind) {
                (Kind::Open, _) => return true,
                (Kind::Close | Kind::End, _) => return false,
                (Kind::Sprite | Kind::Palette, Kind::Word) if token.starts_line => return false,
                (Kind::Sprite, Kind::Word) if { lexer }.next().kind == Kind::Size => return false,
                _ => token = next,
            }
        }
    }

    /// Steps over `{`. If that is missing, goes on as if it were there, unless no body follows.
    fn open_block(&mut self, header: Result<(), ErrorReported>, hint: &str) -> Option<Span> {
        if self.token.kind == Kind::Open {
            return Some(self.bump());
        }
        if header.is_ok() {
            self.unexpected("`{`", hint);
        }
        while !self.at_declaration() && self.token.kind != Kind::Close {
            self.bump();
        }
        if self.token.kind == Kind::Close {
            self.bump();
        }
        None
    }

    /// Steps over `}` if the block ends here, and reports it if it is missing.
    fn close_block(&mut self, open: Span) -> Option<Result<(), ErrorReported>> {
        if matches!(self.token.kind, Kind::Close) {
            self.bump();
            return Some(Ok(()));
        }
        if !self.at_declaration() {
            return None;
        }
        if self.last_fault != Some(self.token.span) {
            let (text, found, span) = (self.text, self.found(), self.after_previous());
            let next = self.token;
            let is_thorough = self.errors.is_thorough;
            let is_in_comment = text[self.previous.range()].starts_with("/*");
            self.errors.report(|| {
                // Nobody reads a thorough search's hints, and counting lines for each is slow.
                let on_line =
                    if is_thorough { "".into() } else { Lines::new(text).on_line(open.start()) };
                let hint = format!("the `{{`{on_line} is never closed; add `}}`");
                let message = format!("expected `}}`, found {found}");
                let gap = &text[span.end()..next.span.start()];
                let at = span.end() + gap.find(['\n', '\r']).unwrap_or(0);
                let brace = match text.as_bytes()[at..] {
                    [b'\r', b'\n', ..] => "\r\n}",
                    [b'\r', ..] => "\r}",
                    [b'\n', ..] => "\n}",
                    _ => " }",
                };
                Diagnostic::error(Code::UNEXPECTED, span.into(), &message, &hint)
                    .with_related(open, "opened here")
                    .with_fix(Span::new(at, at), brace)
                    .certain_if(!is_in_comment)
            });
        }
        Some(Err(ErrorReported))
    }

    fn number_at(&mut self, span: Span) -> Result<u32, ErrorReported> {
        let (bytes, end) = (self.text.as_bytes(), span.end());
        let (mut at, mut number) = (span.start(), 0u64);
        while at < end {
            number = number * 10 + (bytes[at] - b'0') as u64;
            if number > limits::MAX_NUMBER as u64 {
                let digits = &self.text[span.range()];
                self.errors.report(|| {
                    let message = format!("the number {} is too large", quoted(digits));
                    let hint = "numbers go up to 2147483647";
                    Diagnostic::error(Code::LIMIT_NUMBER, span.into(), &message, hint)
                });
                return Err(ErrorReported);
            }
            at += 1;
        }
        Ok(number as u32)
    }
}
