//! Reads an invalid line as a person would: words, numbers and colours, whatever stands between.

use super::lex::{Kind, Lexer, OP_NAMES, is_space};
use crate::Rgba;
use crate::wording::nearest;
use alloc::{format, string::String, vec::Vec};

/// What a line stands in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Context {
    Source,
    Palette,
    Body,
}

/// A word, a number, a colour, `.` or `/`.
pub(super) struct Atom {
    pub(super) text: String,
    /// What stood between it and the one before.
    pub(super) gap: String,
}

pub(super) struct LooseLine<'a> {
    pub(super) atoms: Vec<Atom>,
    /// The text of a comment in another language's style.
    pub(super) remark: Option<&'a str>,
    /// Another reading would give other pixels.
    pub(super) is_guess: bool,
}

/// Gives up at a character that may mean something, such as a minus sign.
pub(super) fn read(text: &str, context: Context) -> Option<LooseLine<'_>> {
    let mut line = LooseLine { atoms: Vec::new(), remark: None, is_guess: false };
    let mut gap = String::new();
    let mut is_in_word = false;
    let mut is_row = context == Context::Body;
    for (at, written) in text.char_indices() {
        if !is_in_word {
            line.remark = remark(&text[at..], at == 0);
            if line.remark.is_some() {
                break;
            }
        }
        let after = text[at + written.len_utf8()..].chars().next().map_or(' ', plain);
        let c = match plain(written) {
            '-' if context != Context::Body && is_in_word && after.is_ascii_alphanumeric() => '_',
            '-' if is_row && !after.is_ascii_digit() && !(is_in_word && after.is_alphabetic()) => {
                line.is_guess = true;
                '.'
            }
            '*' if context == Context::Source => ' ',
            c => c,
        };
        let is_letter = c.is_ascii_alphanumeric() || c == '_';
        if is_in_word && !is_letter && line.atoms.len() == 1 {
            is_row &= op_meant(&line.atoms[0].text).is_none();
        }
        match (c, line.atoms.last_mut()) {
            (_, Some(atom)) if is_letter && (is_in_word || atom.text == "#") => atom.text.push(c),
            ('#', Some(atom)) if atom.text == "#" && gap.is_empty() => {}
            ('.', _) if after.is_ascii_digit() => return None,
            _ if is_letter || matches!(c, '#' | '.' | '/') => {
                line.atoms.push(Atom { text: c.into(), gap: core::mem::take(&mut gap) });
            }
            (' ' | ',' | ';' | ':' | '=' | '|' | '(' | ')' | '[' | ']' | '"' | '\'' | '`', _) => {
                gap.push(c);
            }
            ('<' | '>', _) if !is_row => gap.push(c),
            // In an op, a lone `-` may be a minus sign.
            ('-', _) if after == '>' || (after == ' ' && context != Context::Body) => gap.push(c),
            _ => return None,
        }
        is_in_word = is_letter;
    }
    // Alone, such a line may be a row of cells, or the fence of a code block.
    line.is_guess |= line.atoms.is_empty() && text.contains(['|', '=', ':', '`']);
    // A marker that is left at the start, or a quote that is never closed, may open a comment.
    line.is_guess |= match text.as_bytes() {
        [b'#', ..] => {
            line.remark.is_none()
                && line.atoms.first().is_none_or(|it| Rgba::from_hex(&it.text).is_none())
        }
        [b';' | b'*', ..] => line.remark.is_none() && !line.atoms.is_empty(),
        [quote @ (b'\'' | b'"'), rest @ ..] => !rest.contains(quote),
        _ => false,
    };
    respell_colors(&mut line);
    Some(line)
}

/// The ASCII character that `c` looks like.
fn plain(c: char) -> char {
    match c {
        '\u{ff01}'..='\u{ff5e}' => (c as u32 - 0xfee0) as u8 as char,
        '‘' | '’' | '“' | '”' | '«' | '»' => '"',
        '‐'..='―' | '−' => '-',
        '·' | '•' => '.',
        '、' | '‚' => ',',
        '→' => '>',
        '×' | 'х' => 'x',
        'а' => 'a',
        'с' => 'c',
        'е' => 'e',
        'і' => 'i',
        'о' | 'ο' => 'o',
        'р' => 'p',
        _ if is_space(c) => ' ',
        _ => c,
    }
}

/// The words of the comment that `text` is, if it is prose and not cells or a colour.
fn remark(text: &str, starts_line: bool) -> Option<&str> {
    let words = match text.as_bytes() {
        [b'/', b'*', ..] => return text[2..].strip_suffix("*/").filter(is_plain).map(str::trim),
        [b'<', b'!', b'-', b'-', ..] => return text[4..].strip_suffix("-->").map(str::trim),
        [b'-', b'-', b' ', ..] | [b'#', b'#', b' ', ..] => &text[3..],
        [b'#', b' ', ..] => &text[2..],
        // A marker before a keyword switches code off. Dropping it would switch the code on.
        [b'#' | b';' | b'%', ..] if starts_with_keyword(&text[1..]) => {
            return Some(text[1..].trim());
        }
        [b';' | b'%', b' ', ..] if starts_line => &text[2..],
        _ => return None,
    };
    // A few bytes tell, and a long row of `#` must not be searched once for each.
    let start = &words.as_bytes()[..words.len().min(24)];
    let is_word =
        |it: &[u8]| it.iter().all(u8::is_ascii_alphabetic) && !it.iter().all(u8::is_ascii_hexdigit);
    start.windows(3).any(is_word).then_some(words)
}

fn starts_with_keyword(text: &str) -> bool {
    matches!(Lexer::at(text, 0).next().kind, Kind::Palette | Kind::Sprite | Kind::Op(_))
}

fn is_plain(comment: &&str) -> bool {
    !comment.contains("*/")
}

/// Turns `0xff0044` and `rgb(255, 0, 68)` into `#ff0044`.
fn respell_colors(line: &mut LooseLine<'_>) {
    let mut atoms = core::mem::take(&mut line.atoms);
    atoms.reverse();
    while let Some(mut atom) = atoms.pop() {
        let mut color = String::from("#");
        if let [b'0', b'x' | b'X', ..] = atom.text.as_bytes() {
            color += &atom.text[2..];
            // Alpha comes first in some languages.
            line.is_guess |= color.len() != 7;
        } else if atom.text.eq_ignore_ascii_case("rgb") && atoms.len() >= 3 {
            for channel in atoms[atoms.len() - 3..].iter().rev() {
                color += &channel.text.parse::<u8>().map_or("?".into(), |it| format!("{it:02x}"));
            }
            if Rgba::from_hex(&color).is_some() {
                atoms.truncate(atoms.len() - 3);
            }
        }
        if Rgba::from_hex(&color).is_some() {
            atom.text = color;
        }
        line.atoms.push(atom);
    }
}

/// The op that a word spells, misspells or is another name for.
pub(crate) fn op_meant(word: &str) -> Option<&'static str> {
    match word.to_ascii_lowercase().as_str() {
        "rectangle" | "box" | "fillrect" | "fill_rect" => Some("rect"),
        "point" | "dot" | "px" | "plot" | "pset" | "set" => Some("pixel"),
        "circ" | "disc" | "disk" => Some("circle"),
        _ => nearest(word, &OP_NAMES),
    }
}
