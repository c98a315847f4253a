//! Font sizes, and the `font` option of CSS.

use super::cursor::{Parser, after_space, is_word_char};
use super::is_reserved;
use super::literal::{number_of, unit};
use super::shape::is_option_word;
use crate::fault::Outcome;
use crate::syntax::literal::{FONT_SIZE, Literal};
use crate::syntax::tree::{ExprKind, Options};
use crate::syntax::words::direction;

#[rustfmt::skip]
const NAMED_SIZES: [(&str, f64); 10] = [
    ("xx-small", 0.6), ("x-small", 0.75), ("smaller", 0.83), ("small", 0.89), ("medium", 1.0),
    ("large", 1.2), ("larger", 1.2), ("x-large", 1.5), ("xx-large", 2.0), ("xxx-large", 3.0),
];

/// The names of options, with their values.
type FontParts = Vec<(&'static str, Literal)>;

/// The option that a word of a font belongs to.
fn option_of(word: &str) -> Option<&'static str> {
    match word {
        "italic" | "oblique" => Some("font_style"),
        "small-caps" => Some("font_variant"),
        "bold" | "bolder" | "lighter" | "darker" | "normal" => Some("font_weight"),
        _ => (word.ends_with("condensed") || word.ends_with("expanded")).then_some("font_stretch"),
    }
}

/// The slant after `oblique`.
fn is_angle(word: &str) -> bool {
    matches!(number_of(word.trim_start_matches('-')), Some((_, "deg" | "grad" | "rad" | "turn")))
}

/// Whether `text` starts with a part of a font that comes before its family.
fn precedes_family(text: &str) -> bool {
    let word = css_word_of(text);
    number_of(word).is_some()
        || option_of(word).is_some()
        || NAMED_SIZES.iter().any(|(name, _)| *name == word)
}

/// A word such as `x-large`, or a number with its unit.
fn css_word_of(text: &str) -> &str {
    &text[..text.find(|c| !is_word_char(c) && !"-.%".contains(c)).unwrap_or(text.len())]
}

/// The size that a string such as `"14pt"` or `"large"` names.
pub(crate) fn font_size_in(text: &str) -> Option<f64> {
    let mut parser = Parser::new(text);
    parser.any_font_size().filter(|_| parser.rest().is_empty())
}

/// The options that a string such as `"bold 14pt Georgia"` sets.
pub(crate) fn font_in(text: &str) -> Option<FontParts> {
    let mut parser = Parser::new(text);
    parser.font_parts().ok().filter(|_| parser.rest().is_empty())
}

impl<'a> Parser<'a> {
    fn css_word(&self) -> &'a str {
        css_word_of(self.rest())
    }

    /// Takes `14pt` or `large`, if that is next.
    pub(super) fn font_size(&mut self) -> Option<f64> {
        let word = self.css_word();
        let size = match number_of(word) {
            Some((number, suffix)) => number * unit(suffix.strip_prefix('.').unwrap_or(suffix))?,
            None if self.keyword().is_empty() => return None,
            None => NAMED_SIZES.iter().find(|(name, _)| *name == word)?.1 * FONT_SIZE,
        };
        self.advance(word.len());
        Some(size)
    }

    /// Takes a bare word of CSS, such as `bold`, as the value of the option `name`.
    pub(super) fn font_keyword(&mut self, name: &str) -> Option<Literal> {
        if name == "font_size" {
            return self.font_size().map(Literal::Number);
        }
        let word = self.css_word();
        let is_general = matches!(word, "normal" | "serif" | "sans-serif" | "monospace");
        (option_of(word) == Some(name) || (is_general && name.starts_with("font_")))
            .then(|| self.advance(word.len()).into())
    }

    fn percentage(&mut self) -> Option<f64> {
        let (number, _) = number_of(self.css_word()).filter(|(_, suffix)| *suffix == "%")?;
        self.advance(self.css_word().len());
        Some(number / 100.0)
    }

    fn any_font_size(&mut self) -> Option<f64> {
        self.font_size().or_else(|| self.percentage().map(|part| part * FONT_SIZE))
    }

    /// Takes `150%`, of the usual size, if that is next.
    pub(super) fn relative_font_size(&mut self, options: &mut Options) -> bool {
        let start = self.at;
        let Some(part) = self.percentage() else { return false };
        options.push(self.set("font_size", Literal::Number(part * FONT_SIZE), start));
        true
    }

    /// On a new line, a statement or an option shows that the family was forgotten.
    fn starts_family(&self) -> bool {
        let word = self.keyword();
        let is_other = word.is_empty()
            || is_reserved(word)
            || is_option_word(word)
            || self.after_word().starts_with('(');
        !self.word().is_empty() && (self.is_on_same_line() || !is_other)
    }

    /// A name without quotes, which ends with its line, or at an option or a statement.
    fn family_words(&mut self) -> String {
        let mut name = String::from(self.advance(self.css_word().len()));
        loop {
            let word = self.keyword();
            let is_other = word.is_empty()
                || is_reserved(word)
                || is_option_word(word)
                || direction(word).is_some()
                || NAMED_SIZES.iter().any(|(size, _)| *size == word)
                || self.rest()[word.len()..].starts_with(['(', '-']);
            if is_other || !self.is_on_same_line() {
                return name;
            }
            name.extend([" ", self.take_word()]);
        }
    }

    /// What follows `font`.
    pub(super) fn font(&mut self, start: usize, options: &mut Options) -> Outcome {
        let parts = self.font_parts()?;
        options.extend(parts.into_iter().map(|(name, value)| self.set(name, value, start)));
        Ok(())
    }

    /// `[style] [variant] [weight] [stretch] size[/height] family, ...`.
    fn font_parts(&mut self) -> Outcome<FontParts> {
        let mut parts = FontParts::new();
        loop {
            self.eat("+");
            let word = match self.css_word() {
                word if word.strip_prefix("oblique").is_some_and(is_angle) => "oblique",
                word => word,
            };
            let next = after_space(&self.rest()[word.len()..]);
            let name = match (option_of(word), number_of(word)) {
                (Some(name), _) => name,
                (_, Some((0.0..=900.0, ""))) if word.len() >= 3 && !word.contains('.') => {
                    "font_weight"
                }
                // Of two sizes, a percentage first is the stretch.
                (_, Some((_, "%"))) if precedes_family(next) => "font_stretch",
                _ if is_angle(word) => {
                    self.advance(word.len());
                    continue;
                }
                _ => break,
            };
            self.count_node()?;
            parts.push((name, self.advance(word.len()).into()));
        }
        let Some(size) = self.any_font_size() else {
            return self
                .unexpected("a font size", "write it like `font bold 14pt \"Georgia\", serif`");
        };
        parts.push(("font_size", Literal::Number(size)));
        if self.touches() && self.eat("/") && !self.eat("normal") {
            let factor = |parser: &mut Self| {
                let (number, _) = number_of(parser.css_word())
                    .filter(|(_, suffix)| matches!(*suffix, "" | "."))?;
                parser.advance(parser.css_word().len());
                Some(number)
            };
            let relative = |parser: &mut Self| {
                parser.percentage().or_else(|| factor(parser)).map(|it| it * size)
            };
            let Some(height) = self.font_size().or_else(|| relative(self)) else {
                return self.unexpected("a line height", "write it like `14pt/1.2`");
            };
            parts.push(("line_height", Literal::Number(height)));
        }
        let mut families = Vec::new();
        while families.is_empty() || self.eat(",") {
            families.push(match self.string()? {
                Some(ExprKind::Literal(Literal::Text(name))) => name.to_string(),
                None if self.starts_family() => self.family_words(),
                _ => {
                    return self.unexpected(
                        "a font family",
                        "end the font with one, such as `sans-serif`",
                    );
                }
            });
        }
        parts.push(("font_family", families.join(", ").as_str().into()));
        Ok(parts)
    }
}
