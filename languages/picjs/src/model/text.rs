//! Breaks and measures text, without a font.

use crate::model::attribute::{Attribute, Attributes};
use pixel_dsl_scene::{Family, Point, Run};

/// A label that has been set.
pub(crate) struct Block {
    /// Each line, and how far its middle is below the top.
    pub(crate) lines: Vec<(Vec<Run>, f64)>,
    pub(crate) size: Point,
    pub(crate) family: Family,
    pub(crate) style: Attributes,
}

/// Whether a blank line is kept.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BlankLines {
    Kept,
    Dropped,
}

#[derive(Clone, Copy)]
struct Letter {
    c: char,
    bold: bool,
    italic: bool,
}

/// A typeface, and its average width in units of its size.
fn typeface(family: &str) -> (Family, f64) {
    let family = family.to_lowercase();
    let known = [
        ("mono", Family::Mono, 0.5),
        ("courier", Family::Mono, 0.5),
        ("georgia", Family::Serif, 0.48),
        ("times", Family::Serif, 0.45),
        ("verdana", Family::Sans, 0.55),
        ("sans-serif", Family::Sans, 0.46),
        ("serif", Family::Serif, 0.46),
    ];
    let unknown = (Family::Sans, if family.is_empty() { 0.46 } else { 0.52 });
    known
        .iter()
        .find(|(name, ..)| family.contains(name))
        .map_or(unknown, |&(_, family, ratio)| (family, ratio))
}

pub(crate) fn set(text: &str, style: Attributes, blanks: BlankLines) -> Block {
    let (size, (family, ratio)) =
        (style.number(Attribute::FontSize).max(0.0), typeface(style.word(Attribute::FontFamily)));
    let pitch = style.get(Attribute::LineHeight).unwrap_or(1.2 * size);
    let weight = style.word(Attribute::FontWeight);
    let bold = matches!(weight, "bold" | "bolder" | "darker")
        || weight.parse().is_ok_and(|it: f64| it >= 600.0);
    let italic = matches!(style.word(Attribute::FontStyle), "italic" | "oblique");
    let most = style.get(Attribute::MaxWidth).map_or(usize::MAX, |most| (most as usize).max(1));

    let (mut lines, mut y, mut longest) = (Vec::new(), 0.6 * size - pitch, 0);
    for line in text.trim().replace("\r\n", "\n").split(['\n', '\r']).map(str::trim) {
        y += if line.is_empty() && blanks == BlankLines::Kept { pitch } else { 0.0 };
        let letters = markdown(line, bold, italic);
        for part in wrap(&letters, most) {
            (y, longest) = (y + pitch, longest.max(part.len()));
            let runs = part.chunk_by(|a, b| (a.bold, a.italic) == (b.bold, b.italic));
            let run = |run: &[Letter]| Run {
                text: run.iter().map(|it| it.c).collect(),
                bold: run[0].bold,
                italic: run[0].italic,
            };
            lines.push((runs.map(run).collect(), y));
        }
    }
    Block {
        lines,
        size: Point::new(longest as f64 * size * ratio, y.max(0.6 * size) + 0.6 * size),
        family,
        style,
    }
}

/// Breaks at spaces, or after a hyphen that a letter follows, or else by force.
fn wrap(mut letters: &[Letter], most: usize) -> Vec<&[Letter]> {
    let mut lines = Vec::new();
    while letters.len() > most {
        let can_break = |&at: &usize| {
            letters[at].c == ' ' || (letters[at - 1].c == '-' && letters[at].c.is_alphabetic())
        };
        let (line, rest) = letters.split_at((1..=most).rev().find(can_break).unwrap_or(most));
        lines.push(line);
        letters = &rest[rest.iter().take_while(|letter| letter.c == ' ').count()..];
    }
    lines.extend(Some(letters).filter(|letters| !letters.is_empty()));
    lines
}

/// Applies `**bold**` and `*italic*`, and keeps only the text of `[text](link)`.
fn markdown(line: &str, bold: bool, italic: bool) -> Vec<Letter> {
    let chars: Vec<char> = line.chars().collect();
    let mut letters: Vec<_> = chars.iter().map(|&c| Some(Letter { c, bold, italic })).collect();
    // Where the unmatched `[`, and the opening marks of each length, stand.
    let (mut bracket, mut link, mut open) = (None, None, [None::<usize>; 4]);
    let mut at = 0;
    while let Some(&c) = chars.get(at) {
        let length = if matches!(c, '*' | '_') {
            chars[at..].iter().take_while(|&&next| next == c).count()
        } else {
            1
        };
        let (before, after) = (
            at.checked_sub(1).map_or(' ', |it| chars[it]),
            *chars.get(at + length).unwrap_or(&' '),
        );
        match c {
            '\\' if after.is_ascii_punctuation() => (letters[at], at) = (None, at + 1),
            '[' => bracket = Some(at),
            ']' if after == '(' => link = bracket.take().map(|start| (start, at)),
            ')' => {
                if let Some((start, end)) = link.take() {
                    letters[start] = None;
                    letters[end..=at].fill(None);
                }
            }
            // An underscore inside a word is only that.
            '*' | '_'
                if length <= 3
                    && (c == '*' || !before.is_alphanumeric() || !after.is_alphanumeric()) =>
            {
                match open[length].filter(|&start| chars[start] == c && !before.is_whitespace()) {
                    Some(start) => {
                        for letter in letters[start..at].iter_mut().flatten() {
                            (letter.bold, letter.italic) =
                                (letter.bold || length > 1, letter.italic || length != 2);
                        }
                        letters[start..start + length].fill(None);
                        letters[at..at + length].fill(None);
                        open[length] = None;
                    }
                    None if !after.is_whitespace() => open[length] = Some(at),
                    None => {}
                }
            }
            _ => {}
        }
        at += length;
    }
    letters.into_iter().flatten().collect()
}
