//! `palette NAME { LONG SHORT #HEX ... }`

use super::loose::Context;
use super::{ErrorReported, Parser};
use crate::parse::lex::{Kind, word_at};
use crate::parse::syntax::{Entry, Name, Palette};
use alloc::vec::Vec;

const HEADER: &str = "a palette starts `palette NAME {`";
const ENTRY: &str = "an entry is a long name, a short name and a colour, as in `black k #000`";

impl<'a> Parser<'a, '_> {
    pub(super) fn palette(&mut self) -> Palette<'a> {
        let start = self.bump();
        let name = self.expect(Kind::Word, "the palette's name", HEADER).ok();
        let mut palette = Palette { name, entries: Vec::new(), salvaged: Vec::new() };
        if self.token.kind != Kind::Open {
            if name.is_some() {
                self.unexpected("`{`", HEADER);
            }
            if self.block_follows() {
                while self.token.kind != Kind::Open {
                    self.bump();
                }
            } else if self.at_declaration() {
                return palette;
            }
        }
        let open = if self.token.kind == Kind::Open { self.bump() } else { start };
        self.context = Context::Palette;
        while self.close_block(open).is_none() {
            let first = self.token.span;
            match self.entry(&mut palette.salvaged) {
                Ok(entry) => palette.entries.push(entry),
                Err(ErrorReported) => self.skip_entry(first.start(), &mut palette.salvaged),
            }
        }
        palette
    }

    fn entry(&mut self, salvaged: &mut Vec<&'a str>) -> Result<Entry<'a>, ErrorReported> {
        let long = self.expect(Kind::Word, "a colour's long name", ENTRY)?;
        let short = if self.token.starts_line && self.ahead() == [Kind::Word, Kind::Hex] {
            Err(self.unexpected("a short name", ENTRY))
        } else {
            self.expect(Kind::Word, "a short name", ENTRY)
        };
        let short = short.inspect_err(|_| salvaged.push(long.text))?;
        let hex = self.expect(Kind::Hex, "a colour such as `#ff0044`", ENTRY);
        let mut hex = hex.inspect_err(|_| salvaged.extend_from_slice(&[long.text, short.text]))?;

        // `#ff00gg` is a colour and a word. Unless that word starts an entry, it is a typo.
        let touches = self.token.span.start() == hex.span.end();
        if touches && self.token.kind == Kind::Word && self.ahead() != [Kind::Word, Kind::Hex] {
            let span = hex.span.to(word_at(self.text, self.bump().start()));
            hex = Name { text: &self.text[span.range()], span };
        }
        Ok(Entry { long, short, hex })
    }

    /// Skips to the next line, or to the next thing that looks like an entry.
    fn skip_entry(&mut self, entry_start: usize, salvaged: &mut Vec<&'a str>) {
        while self.token.kind != Kind::Close && !self.at_declaration() {
            let is_word = self.token.kind == Kind::Word;
            let is_entry = is_word && self.ahead() == [Kind::Word, Kind::Hex];
            let is_past = self.token.span.start() > entry_start
                && self.token.span.start() >= self.repaired_until;
            if is_past && (is_entry || self.token.starts_line) {
                return;
            }
            let skipped = self.take();
            let word = skipped.text.trim_matches(['"', '\'']);
            if !word.is_empty() {
                salvaged.push(word);
            }
        }
    }
}
