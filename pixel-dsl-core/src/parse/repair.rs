//! Repairs an invalid line: reads its words without their punctuation, and writes them as the
//! grammar wants them. A line that then has too much or too little gets no repair.

use super::lex::{Kind, Lexer, OP_NAMES, OpKind, is_name};
use super::loose::{Atom, Context, LooseLine, op_meant, read};
use crate::wording::nearest;
use crate::{Fix, Rgba, Span};
use alloc::{format, string::String, vec::Vec};

/// The part of a line around `at` that braces and comments leave, going back to `floor` at most.
pub(super) fn extent(text: &str, floor: usize, at: usize) -> Span {
    let bytes = text.as_bytes();
    let (mut start, mut end) = (at, at);
    while start > floor && !matches!(bytes[start - 1], b'\n' | b'\r' | b'{' | b'}') {
        start -= 1;
    }
    while !matches!(bytes[end..], [] | [b'\n' | b'\r' | b'{' | b'}', ..] | [b'/', b'/', ..]) {
        end += 1;
    }
    let line = text[start..end].trim_end();
    Span::new(start + line.len() - line.trim_start().len(), start + line.len())
}

pub(super) fn repair(text: &str, span: Span, context: Context) -> Option<Fix> {
    let mut line = read(&text[span.range()], context)?;
    let follower = Lexer::at(text, span.end()).next();
    let mut replacement = match context {
        _ if line.atoms.is_empty() => String::new(),
        Context::Source if follower.kind == Kind::Open => header(&line.atoms)?,
        Context::Source => header(&line.atoms)? + " {",
        Context::Palette => entries(&mut line)?,
        Context::Body if op_meant(&line.atoms[0].text).is_some() => ops(&mut line)?,
        Context::Body => row(&line.atoms)?,
    };
    if let Some(remark) = line.remark {
        // A comment would swallow the brace.
        if !follower.starts_line && follower.kind != Kind::End {
            return None;
        }
        replacement = format!("{replacement} // {remark}").trim().into();
    }
    (replacement != text[span.range()]).then_some(Fix {
        span,
        replacement,
        is_certain: !line.is_guess,
    })
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_cell(text: &str) -> bool {
    text == "." || is_name(text) || Rgba::from_hex(text).is_some()
}

fn header(mut atoms: &[Atom]) -> Option<String> {
    while matches!(atoms.first()?.text.as_str(), "pub" | "const" | "let" | "def") {
        atoms = &atoms[1..];
    }
    let [keyword, parts @ ..] = atoms else { return None };
    // The size may stand before the name.
    let mut rest: Vec<&Atom> = parts.iter().collect();
    let name = rest.remove(
        parts.iter().position(|part| !part.text.starts_with(|c: char| c.is_ascii_digit()))?,
    );
    let keyword = nearest(&keyword.text, &["palette", "sprite"])?;
    let start = is_name(&name.text).then(|| format!("{keyword} {}", name.text))?;
    if keyword == "palette" {
        return rest.is_empty().then_some(start);
    }
    let (mut sides, mut palette) = (Vec::new(), String::new());
    for (at, Atom { text, .. }) in rest.iter().enumerate() {
        let is_last = at + 1 == rest.len();
        if is_last && sides.len() == 2 && is_name(text) && text != "px" {
            palette = format!(" palette={text}");
        } else if text.starts_with(|c: char| c.is_ascii_digit()) {
            sides.extend(
                text.trim_end_matches("px").split(['x', 'X']).filter(|side| !side.is_empty()),
            );
        } else {
            let fillers: &[&str] = match sides.len() {
                0 => &["size", "width", "w"],
                1 => &["x", "by", "height", "h"],
                _ if is_last => &["px"],
                _ => &["palette", "pal", "with", "using", "use"],
            };
            nearest(text, fillers)?;
        }
    }
    let [width, height] = sides[..] else { return None };
    (is_number(width) && is_number(height)).then(|| format!("{start} {width}x{height}{palette}"))
}

fn entries(line: &mut LooseLine<'_>) -> Option<String> {
    if line.atoms[0].text.starts_with('#') {
        // The colour stands before its names.
        let color = line.atoms.remove(0);
        line.atoms.push(color);
    }
    let (mut written, mut names) = (String::new(), Vec::<&str>::new());
    for Atom { text, .. } in &line.atoms {
        let color = format!("#{}", text.trim_start_matches('#'));
        if !text.starts_with('#') && (names.len() < 2 || Rgba::from_hex(&color).is_none()) {
            names.push(is_name(text).then_some(text)?);
            continue;
        }
        Rgba::from_hex(&color)?;
        line.is_guess |= !text.starts_with('#') && text.len() < 6;
        line.is_guess |= names.len() > 2 || matches!(names[..], [name] if name.len() > 2);
        let entry = match names[..] {
            [] => return None,
            [short] if short.len() <= 2 => format!("{short} {short} {color}"),
            [long] => format!("{long} {} {color}", &long[..1]),
            [ref long @ .., short] => {
                let mut name = String::new();
                for word in long {
                    append(&mut name, '_', word);
                }
                format!("{name} {short} {color}")
            }
        };
        append(&mut written, ' ', &entry);
        names.clear();
    }
    names.is_empty().then_some(written)
}

fn ops(line: &mut LooseLine<'_>) -> Option<String> {
    let (mut written, mut atoms) = (String::new(), line.atoms.as_slice());
    while let [keyword, rest @ ..] = atoms {
        let name = op_meant(&keyword.text)?;
        let Kind::Op(kind) = Lexer::at(name, 0).next().kind else { return None };
        let (mut numbers, mut color) = (Vec::<&Atom>::new(), None);
        atoms = rest;
        while let [atom, rest @ ..] = atoms {
            let text = atom.text.as_str();
            let labels: &[&str] = match numbers.len() {
                0 => &["x", "x0", "x1", "cx", "at", "from"],
                1 | 3 => &["y", "y0", "y1", "y2", "cy"],
                _ => &["x1", "x2", "to", "r", "radius"],
            };
            let is_label = rest.first().is_some_and(|next| match is_number(&next.text) {
                true => labels.contains(&text),
                false => matches!(text, "color" | "colour"),
            });
            if OP_NAMES.contains(&text) {
                break;
            } else if is_number(text) {
                numbers.push(atom);
            } else if !is_label && (!is_cell(text) || color.replace(text).is_some()) {
                return None;
            }
            atoms = rest;
        }
        let place = match (kind, &numbers[..]) {
            (OpKind::Fill | OpKind::Flip, []) => String::new(),
            (OpKind::Pixel, [x, y]) => format!(" {},{}", x.text, y.text),
            (OpKind::Circle, [x, y, radius]) => format!(" {},{} {}", x.text, y.text, radius.text),
            (OpKind::Rect | OpKind::Line, [x, y, to_x, to_y]) => {
                // Four numbers in a row are a corner and a size in most other languages.
                line.is_guess |= kind == OpKind::Rect && y.gap == to_x.gap && y.gap == to_y.gap;
                format!(" {},{} {},{}", x.text, y.text, to_x.text, to_y.text)
            }
            _ => return None,
        };
        append(&mut written, ' ', &format!("{name}{place} {}", color?));
    }
    Some(written)
}

fn row(atoms: &[Atom]) -> Option<String> {
    let mut cells = String::new();
    for Atom { text, .. } in atoms {
        append(&mut cells, ' ', (is_cell(text) || text == "/").then_some(text.as_str())?);
    }
    Some(cells)
}

/// Adds a word to a list of words.
fn append(list: &mut String, separator: char, word: &str) {
    if !list.is_empty() {
        list.push(separator);
    }
    list.push_str(word);
}
