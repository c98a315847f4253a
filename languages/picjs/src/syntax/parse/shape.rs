//! Shapes and their options, which are taken greedily.

use super::cursor::{Parser, after_space, is_word_char, starts_assignment, word_of};
use super::is_reserved;
use crate::fault::Outcome;
use crate::syntax::literal::Literal;
use crate::syntax::tree::{Expr, ExprKind, LabelExpr, Options, ShapeExpr, ShapeOption};
use crate::syntax::words::{Kind, Side, cardinal, direction, flag, full_name};
use pixel_dsl_core::Span;

/// The words that end an optional distance, beside those that set an attribute to a fixed value.
const CONNECTIVES: &str = "align at behind close ease font from same take to turn until with";

/// The start marker, path and end marker of an abbreviation such as `<~>` that `text` starts with.
pub(super) fn arrow(text: &str) -> Option<[&str; 3]> {
    let (start, rest) = text.split_at(text.starts_with(['<', 'o', '|']).into());
    let length = ["--", "~~", "-", "~"].into_iter().find(|path| rest.starts_with(path))?.len();
    let (path, rest) = rest.split_at(length);
    let (end, rest) = rest.split_at((rest.starts_with(['>', '|']) || word_of(rest) == "o").into());
    // `a <-1` and `o-2` are arithmetic.
    let is_shape =
        Kind::named(word_of(rest)).is_some() && !rest[word_of(rest).len()..].starts_with('.');
    let is_sign = end.is_empty()
        && length == 1
        && (start.is_empty()
            || !is_shape && rest.starts_with(|c| is_word_char(c) || "(.#=".contains(c)));
    (!is_sign).then_some([start, path, end])
}

impl Parser<'_> {
    pub(super) fn shape(&mut self) -> Outcome<Option<ShapeExpr>> {
        let (start, mut options, mut body) = (self.at, Options::new(), Vec::new());
        let kind = match Kind::named(self.keyword()) {
            Some(kind) => {
                self.take_word();
                kind
            }
            None if self.rest().starts_with('{') => Kind::Group,
            None if self.markers(&mut options) => Kind::Line,
            None => return Ok(None),
        };
        if kind == Kind::Group {
            while !self.rest().starts_with('{') && self.option(kind, &mut options)? {
                self.count_node()?;
            }
            body = self.braced()?;
        } else if kind == Kind::Label {
            self.label_text(start, &mut options)?;
        }
        // Only a line that is spelt out takes an abbreviation, and only one: the next is a new line.
        let mut takes_markers = kind.is_line() && options.is_empty();
        loop {
            self.count_node()?;
            if takes_markers && self.is_on_same_line() && self.markers(&mut options) {
                takes_markers = false;
                continue;
            }
            let is_route = kind.is_line()
                && (self.bare_end(kind, &mut options) || self.route_option(&mut options)?);
            if !is_route && !self.option(kind, &mut options)? {
                return Ok(Some(ShapeExpr { kind, body, options }));
            }
        }
    }

    pub(super) fn set(
        &self,
        name: &'static str,
        value: Literal,
        start: usize,
    ) -> (ShapeOption, Span) {
        (ShapeOption::Set(name, self.constant(value, start)), self.since(start))
    }

    fn markers(&mut self, options: &mut Options) -> bool {
        let (start, Some([first, path, last])) = (self.at, arrow(self.rest())) else {
            return false;
        };
        self.advance(first.len() + path.len() + last.len());
        options.extend([
            self.set("line_start", first.into(), start),
            self.set("line_end", last.into(), start),
        ]);
        if path.starts_with('~') {
            options.push(self.set("line_path", "smooth".into(), start));
        }
        true
    }

    /// Whether the next word is a variable that may hold a length. One called `dashed` or `smooth`
    /// is more likely a switch, so those words stay flags.
    fn names_length(&self) -> bool {
        let word = self.word();
        self.variables.contains(word) && (word == "step" || flag(word).is_none())
    }

    /// A distance or a place that may be left out, and so must be on the same line.
    pub(super) fn optional_value(&mut self) -> Outcome<Option<Expr>> {
        let (word, after) = (self.word(), after_space(&self.rest()[self.word().len()..]));
        let has_value = !after.is_empty()
            && self.rest()[word.len()..self.rest().len() - after.len()].chars().all(|c| c == ' ');
        let takes_value = (full_name(word).is_some() || direction(word).is_some()) && has_value;
        let is_option = takes_value
            && after.starts_with(|c| is_word_char(c) || "~#(.".contains(c))
            && !self.keyword().is_empty();
        let is_variable = self.names_length();
        let next = word_of(after);
        // In `right r up r`, the first `r` is a distance and not a radius.
        let starts_next = is_variable
            && next != word
            && (is_option_word(next) || direction(next).is_some() || is_reserved(next))
            && !after[next.len()..].starts_with('.');
        let is_other = is_option && !is_connective(next) && !starts_next
            || is_connective(word)
            || self.starts_tag() && !starts_next
            || flag(word).is_some() && !is_variable;
        let is_next_statement =
            is_reserved(word) && !self.keyword().is_empty() || starts_assignment(after);
        let is_there =
            self.is_on_same_line() && self.starts_value() && !self.rest().starts_with(['"', '\'']);
        (is_there
            && (word.is_empty() || !is_other && !is_next_statement)
            && arrow(self.rest()).is_none())
        .then(|| self.value())
        .transpose()
    }

    /// The options that a rich label may have too.
    pub(super) fn style_option(&mut self, options: &mut Options) -> Outcome<bool> {
        let (start, word) = (self.at, self.keyword());
        let has_value =
            !after_space(&self.rest()[word.len()..]).starts_with(['}', ')', ']', ',', ';']);
        let option = if let Some(class) = self.take_dotted() {
            ShapeOption::Class(class.into())
        } else if let Some(size) = self.font_size() {
            self.set("font_size", Literal::Number(size), start).0
        } else if let Some((name, value)) = flag(word) {
            self.take_word();
            self.set(name, value, start).0
        } else if word == "font" {
            self.take_word();
            return self.font(start, options).map(|()| true);
        } else if word == "align" {
            self.take_word();
            let Some(point) = self.take_dotted() else {
                return self.unexpected("a cardinal point", "write it like `align .w`");
            };
            self.set("align", point.into(), start).0
        } else if let Some(name) = full_name(word).filter(|_| has_value) {
            self.take_word();
            let value = match self.font_keyword(name) {
                Some(value) => self.constant(value, start),
                None => self.value()?,
            };
            if name == "rotation" && self.eat("about") {
                ShapeOption::RotateAbout { degrees: value, pivot: self.value()? }
            } else {
                ShapeOption::Set(name, value)
            }
        } else {
            return Ok(false);
        };
        options.push((option, self.since(start)));
        Ok(true)
    }

    pub(super) fn option(&mut self, kind: Kind, options: &mut Options) -> Outcome<bool> {
        let has_size = matches!(kind, Kind::Box | Kind::Oval);
        // In `Box width x height`, the `width` is a variable, unless the `x` is.
        let is_width =
            has_size && self.names_length() && !self.variables.contains("x") && self.starts_size();
        if !is_width && self.style_option(options)? {
            return Ok(true);
        }
        let start = self.at;
        let before = self.mark();
        if kind == Kind::Label && self.is_on_same_line() && self.relative_font_size(options) {
            return Ok(true);
        }
        let option = match self.keyword() {
            "at" | "behind" | "same" | "turn" | "with" => match self.take_word() {
                "at" => ShapeOption::At(self.value()?),
                "behind" => ShapeOption::Behind(self.value()?),
                "same" => ShapeOption::Same,
                "turn" if flag(self.word()).is_some() => return Ok(true),
                "turn" => ShapeOption::Set("turn", self.value()?),
                _ => self.constraint()?,
            },
            _ if self.starts_tag() => self.tag()?,
            _ if self.starts_size() => {
                let width = self.binary(0)?;
                return self.size(width, options);
            }
            _ if self.eat("(") => {
                let (first, mut styles) = (self.expr()?, Options::new());
                let is_text =
                    matches!(*first.kind, ExprKind::Literal(Literal::Text(_)) | ExprKind::Join(_));
                let is_y = |parser: &Self| !is_text && parser.word().len() == 1;
                while !is_y(self) && self.style_option(&mut styles)?
                    || (is_text || !styles.is_empty()) && self.relative_font_size(&mut styles)
                {
                }
                let inner = self.rest_of_parentheses(first)?;
                if let Some(width) = has_size.then(|| self.longer_width(before)).flatten() {
                    return self.size(width, options);
                }
                match self.made(inner, start) {
                    position if matches!(*position.kind, ExprKind::Position(..)) => {
                        ShapeOption::At(position)
                    }
                    width
                        if has_size
                            && !is_text
                            && styles.is_empty()
                            && (self.keyword() == "x" || self.rest().starts_with('×')) =>
                    {
                        return self.size(width, options);
                    }
                    text => self.label(text, styles, kind)?,
                }
            }
            _ => match self.string()? {
                Some(text) => self.label(self.made(text, start), Options::new(), kind)?,
                None if has_size => {
                    return self.computed_width().map_or(Ok(false), |it| self.size(it, options));
                }
                None => return Ok(false),
            },
        };
        options.push((option, self.since(start)));
        Ok(true)
    }

    fn label(&mut self, text: Expr, options: Options, kind: Kind) -> Outcome<ShapeOption> {
        let mut label = LabelExpr { text, options, along: None, side: None };
        while kind.is_line()
            && matches!(self.keyword(), "at" | "above" | "outside" | "below" | "inside")
        {
            match self.take_word() {
                "at" => label.along = Some(self.value()?),
                "outside" if kind == Kind::Arc => label.side = Some(Side::Outside),
                "inside" if kind == Kind::Arc => label.side = Some(Side::Inside),
                "above" | "outside" => label.side = Some(Side::Above),
                _ => label.side = Some(Side::Below),
            }
        }
        Ok(ShapeOption::Label(label))
    }

    /// What follows `with`.
    fn constraint(&mut self) -> Outcome<ShapeOption> {
        let hint = "write `with .nw at (0, 0)`, `with at (0, 0)` or `with self.name.nw at (0, 0)`";
        let is_of_member = self.eat("self");
        let mut path: Vec<String> =
            std::iter::from_fn(|| self.take_dotted().map(String::from)).collect();
        let point =
            path.last().and_then(|last| cardinal(last)).filter(|_| !is_of_member || path.len() > 1);
        path.truncate(path.len() - usize::from(point.is_some()));
        if path.is_empty() == is_of_member {
            return self.unexpected("a cardinal point before this", hint);
        }
        self.eat("at");
        Ok(ShapeOption::With { path, cardinal: point.unwrap_or_default(), target: self.value()? })
    }
}

fn is_connective(word: &str) -> bool {
    word == "then" || CONNECTIVES.split(' ').any(|known| known == word)
}

/// Whether a word starts an option of some shape or label.
pub(super) fn is_option_word(word: &str) -> bool {
    full_name(word).is_some()
        || flag(word).is_some()
        || is_connective(word)
        || matches!(word, "above" | "below" | "inside" | "outside" | "id" | "attr")
}
