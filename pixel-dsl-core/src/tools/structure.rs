//! The part that each token plays. It goes by tokens alone, so a half-typed source has one too.

use super::tokens;
use crate::Span;
use crate::parse::lex::{Kind, OpKind};
use alloc::vec::Vec;

/// What a piece of text is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// From `//` to the end of the line.
    Comment,
    /// A word of the language.
    Keyword,
    /// A palette's name.
    Palette,
    /// A sprite's name.
    Sprite,
    /// A colour's long name.
    LongName,
    /// A colour's short name.
    Short,
    /// A number or a size.
    Number,
    /// A colour in hex.
    Hex,
}

/// A palette, a sprite or a colour.
pub struct Declaration {
    /// The role of its name.
    pub role: Role,
    /// Its name.
    pub name: Span,
    /// All of it.
    pub whole: Span,
    /// A sprite's size, or a colour's hex.
    pub detail: Option<Span>,
    /// A palette's colours.
    pub entries: Vec<Declaration>,
}

/// The comments, words, numbers and colours in order. None spans lines.
pub fn roles(source: &str) -> Vec<(Span, Role)> {
    let mut found = Vec::new();
    let mut rest = tokens(source, 0).peekable();
    let mut before = Kind::End;
    let mut end = 0;
    let mut is_in_palette = false;
    while let Some(token) = rest.next() {
        add_comments(source, Span::new(end, token.span.start()), &mut found);
        let after = rest.peek().map(|token| token.kind);
        match token.kind {
            Kind::Palette if after != Some(Kind::Equals) => is_in_palette = true,
            Kind::Sprite | Kind::Close => is_in_palette = false,
            _ => {}
        }
        let role = match (before, token.kind) {
            (_, Kind::Palette | Kind::Sprite | Kind::Op(_)) => Some(Role::Keyword),
            (Kind::Op(OpKind::Flip), Kind::Word) => Some(Role::Keyword),
            (Kind::Palette | Kind::Equals, Kind::Word) => Some(Role::Palette),
            (Kind::Sprite, Kind::Word) => Some(Role::Sprite),
            (Kind::Open | Kind::Hex, Kind::Word) if is_in_palette => Some(Role::LongName),
            (_, Kind::Word) => Some(Role::Short),
            (_, Kind::Number | Kind::Size) => Some(Role::Number),
            (_, Kind::Hex) => Some(Role::Hex),
            _ => None,
        };
        found.extend(role.map(|role| (token.span, role)));
        before = token.kind;
        end = token.span.end();
    }
    add_comments(source, Span::new(end, source.len()), &mut found);
    found
}

/// Between tokens stand only spaces and comments.
fn add_comments(source: &str, gap: Span, found: &mut Vec<(Span, Role)>) {
    let mut start = gap.start();
    for line in source[gap.range()].split(['\r', '\n']) {
        if let Some(at) = line.find("//") {
            found.push((Span::new(start + at, start + line.len()), Role::Comment));
        }
        start += line.len() + 1;
    }
}

/// The named palettes and sprites in order, up to `most` names in all.
pub fn declarations(source: &str, most: usize) -> Vec<Declaration> {
    let mut found = Vec::new();
    let mut open = None::<Declaration>;
    let mut before = Kind::End;
    let mut rest = tokens(source, 0).peekable();
    let mut count = 0;
    while let Some(token) = rest.next().filter(|_| count < most) {
        let name = rest.peek().filter(|it| it.kind == Kind::Word).map(|it| it.span);
        let mut declare = |role, name, whole| {
            count += 1;
            Declaration { role, name, whole, detail: None, entries: Vec::new() }
        };
        match (token.kind, name, &mut open) {
            (Kind::Palette | Kind::Sprite, Some(name), _) => {
                let role = if token.kind == Kind::Sprite { Role::Sprite } else { Role::Palette };
                found.extend(open.replace(declare(role, name, token.span.to(name))));
            }
            (kind, _, Some(open)) => {
                open.whole = open.whole.to(token.span);
                match (open.role, before, kind) {
                    (Role::Sprite, _, Kind::Size) => open.detail = open.detail.or(Some(token.span)),
                    (Role::Palette, Kind::Open | Kind::Hex, Kind::Word) => {
                        open.entries.push(declare(Role::LongName, token.span, token.span));
                    }
                    (Role::Palette, Kind::Word, Kind::Hex) => {
                        if let Some(entry) = open.entries.last_mut() {
                            entry.whole = entry.whole.to(token.span);
                            entry.detail = Some(token.span);
                        }
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        found.extend(open.take_if(|_| token.kind == Kind::Close));
        before = token.kind;
    }
    found.extend(open);
    found
}
