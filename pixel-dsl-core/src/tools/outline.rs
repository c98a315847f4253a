//! What is where in a source, which may be half typed.

use super::tokens;
use crate::parse::lex::{Kind, OP_NAMES, OpKind, Token};
use crate::parse::syntax::{Binding, Entry, Palette, Program, Sprite};
use crate::wording::counted;
use crate::{Diagnostics, Image, Others, Request, Rgba, Select, Sheet, Span, parse};
use alloc::{format, string::String, vec::Vec};

/// A parsed source, to be asked about places in it.
pub struct Outline<'a> {
    source: &'a str,
    program: Program<'a>,
}

/// The token at a place.
pub struct Symbol {
    /// Where it appears.
    pub span: Span,
    /// Where it is declared.
    pub definition: Option<Span>,
    /// What it is, in Markdown.
    pub description: String,
    /// What it looks like, if it names a sprite that has no mistake and is quick to draw.
    pub picture: Option<Image>,
}

/// A word that could be typed at a place.
pub struct Completion {
    /// The word.
    pub text: String,
    /// What it is.
    pub kind: CompletionKind,
    /// A few words on it.
    pub detail: String,
}

/// What a completion is.
#[derive(Clone, Copy)]
pub enum CompletionKind {
    /// A word of the language.
    Keyword,
    /// A palette's name.
    Palette,
    /// A short name, with its colour as it is written.
    Color(Option<Rgba>),
}

impl<'a> Outline<'a> {
    /// Parses a source within the limit, skipping its errors.
    pub fn new(source: &'a str) -> Self {
        Self { source, program: parse::parse(source, &mut Diagnostics::default()) }
    }

    /// Every colour that is written in hex.
    pub fn colors(&self) -> Vec<(Span, Rgba)> {
        let color = |token: Token| Some((token.span, Rgba::from_hex(self.text(token))?));
        tokens(self.source, 0).filter_map(color).collect()
    }

    /// The token that holds or ends at `offset`, if there is something to say of it.
    pub fn symbol_at(&self, offset: usize) -> Option<Symbol> {
        let mut recent = [None; 2];
        for token in tokens(self.source, 0).take_while(|token| token.span.start() <= offset) {
            recent = [recent[1], Some(token)];
        }
        let token = recent[1].filter(|token| offset <= token.span.end())?;
        let (text, before) = (self.text(token), recent[0].map(|token| token.kind));
        let (definition, description) = match (before, token.kind) {
            (_, Kind::Op(op)) => (None, format!("`{}`", op.usage())),
            (_, Kind::Dot) => (None, "Transparent".into()),
            (_, Kind::Hex) => {
                let Rgba { r, g, b, a } = Rgba::from_hex(text)?;
                (None, format!("Red {r}, green {g}, blue {b}, alpha {a}"))
            }
            (Some(Kind::Sprite), Kind::Word) => return Some(self.sprite_symbol(token)),
            (Some(Kind::Palette | Kind::Equals), Kind::Word) => {
                let palette = self.palette_named(text)?;
                let entries: Vec<_> = palette.entries.iter().take(32).map(describe_entry).collect();
                let count = counted(palette.entries.len() as u64, "colour");
                (
                    Some(palette.name?.span),
                    format!("Palette `{text}`, {count}\n\n- {}", entries.join("\n- ")),
                )
            }
            (Some(Kind::Op(OpKind::Flip)), _) => return None,
            (_, Kind::Word) => {
                let entry = match self.body_at(offset) {
                    Some(sprite) => {
                        self.palette_of(sprite)?.entries.iter().find(|it| it.short.text == text)
                    }
                    None => (self.program.palettes.iter().flat_map(|palette| &palette.entries))
                        .find(|entry| [entry.long.span, entry.short.span].contains(&token.span)),
                }?;
                (Some(entry.short.span), describe_entry(entry))
            }
            _ => return None,
        };
        Some(Symbol { span: token.span, definition, description, picture: None })
    }

    /// What could be typed at `offset`, instead of any word that has been started there.
    pub fn completions(&self, offset: usize) -> Vec<Completion> {
        let start = self.source[..offset]
            .trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '_')
            .len();
        let (mut before, mut is_in_block) = (None::<Token>, false);
        for token in tokens(&self.source[..start], 0) {
            is_in_block = (is_in_block || token.kind == Kind::Open) && token.kind != Kind::Close;
            before = Some(token);
        }
        let gap = &self.source[before.map_or(0, |token| token.span.end())..start];
        let is_in_comment = gap.rsplit(['\r', '\n']).next().is_some_and(|line| line.contains("//"));
        let keywords = |words: &[&str]| {
            let keyword = |&word: &&str| Completion {
                text: word.into(),
                kind: CompletionKind::Keyword,
                detail: String::new(),
            };
            words.iter().map(keyword).collect::<Vec<_>>()
        };
        match (before.map(|token| token.kind), self.body_at(start).filter(|_| is_in_block)) {
            _ if is_in_comment || self.source[..start].ends_with('#') => Vec::new(),
            (Some(Kind::Op(OpKind::Flip)), _) => keywords(&["h", "v"]),
            (Some(Kind::Size), _) => keywords(&["palette="]),
            (Some(Kind::Equals), _) => (self.program.palettes.iter())
                .filter_map(|palette| {
                    let detail = counted(palette.entries.len() as u64, "colour");
                    Some(Completion {
                        text: palette.name?.text.into(),
                        kind: CompletionKind::Palette,
                        detail,
                    })
                })
                .collect(),
            (_, Some(sprite)) => {
                let entries = self.palette_of(sprite).map_or(&[][..], |palette| &palette.entries);
                let shorts = entries.iter().map(|Entry { long, short, hex }| Completion {
                    text: short.text.into(),
                    kind: CompletionKind::Color(Rgba::from_hex(hex.text)),
                    detail: format!("{} {}", long.text, hex.text),
                });
                let is_grid = sprite.body.ops.is_empty() && sprite.body.cell_count > 1;
                shorts.chain(keywords(if is_grid { &[] } else { &OP_NAMES })).collect()
            }
            (None | Some(Kind::Close), _) => keywords(&["palette", "sprite"]),
            _ => Vec::new(),
        }
    }

    fn text(&self, token: Token) -> &'a str {
        &self.source[token.span.range()]
    }

    /// The sprite whose body is the last block that opens before `offset`.
    fn body_at(&self, offset: usize) -> Option<&Sprite<'a>> {
        let opens = tokens(self.source, 0).take_while(|token| token.span.end() <= offset);
        let start = opens.filter(|token| token.kind == Kind::Open).last()?.span.end();
        self.program.sprites.iter().find(|sprite| sprite.body.start == start)
    }

    fn palette_named(&self, name: &str) -> Option<&Palette<'a>> {
        self.program.palettes.iter().find(|palette| palette.name.is_some_and(|it| it.text == name))
    }

    fn palette_of(&self, sprite: &Sprite<'a>) -> Option<&Palette<'a>> {
        match sprite.palette {
            Binding::Named(name) => self.palette_named(name.text),
            Binding::FirstPalette | Binding::Unknown => self.program.palettes.first(),
        }
    }

    fn sprite_symbol(&self, token: Token) -> Symbol {
        const MOST_PIXELS: u32 = 256 * 256;
        let name = self.text(token);
        let request =
            Request { select: Select::Named(name), others: Others::Ignored, ..Request::default() };
        let sheet = Sheet::compile(self.source, &request).unwrap_or_default();
        let mut description = format!("Sprite `{name}`");
        let mut picture = None;
        if let Some(sprite) = sheet.sprites().first() {
            description += &format!(", {}x{}", sprite.width(), sprite.height());
            picture = (sprite.width() * sprite.height() <= MOST_PIXELS).then(|| sprite.render());
        }
        Symbol { span: token.span, definition: Some(token.span), description, picture }
    }
}

fn describe_entry(Entry { long, short, hex }: &Entry<'_>) -> String {
    format!("`{}` is `{}`, `{}`", short.text, long.text, hex.text)
}
