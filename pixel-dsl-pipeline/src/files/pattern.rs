//! The patterns of the option `exclude`, which are those of .gitignore.

use std::collections::BTreeSet;

/// One pattern.
#[derive(Clone, Debug)]
pub(super) struct Pattern {
    /// It starts with `!`, and takes back what an earlier one left out.
    pub(super) is_exception: bool,
    is_for_folders: bool,
    names: Vec<Piece<Vec<Piece<Class>>>>,
}

/// A part of a pattern for a path, whose items are names, or for a name, whose items are characters.
#[derive(Clone, Debug)]
enum Piece<T> {
    /// Any number of items.
    Star,
    One(T),
}

/// Some characters, or all but those.
#[derive(Clone, Debug)]
struct Class {
    ranges: Vec<(char, char)>,
    is_negated: bool,
}

impl Pattern {
    pub(super) fn new(text: &str) -> Self {
        let path = text.strip_prefix('!').unwrap_or(text);
        let inner = path.trim_end_matches('/');
        let name = |name| if name == "**" { Piece::Star } else { Piece::One(pieces(name)) };
        // Without a slash before its end, it matches at any depth.
        let mut names = Vec::from_iter((!inner.contains('/')).then_some(Piece::Star));
        names.extend(inner.split('/').filter(|it| !matches!(*it, "" | ".")).map(name));
        if let [.., Piece::Star] = names[..]
            && !inner.is_empty()
        {
            names.push(Piece::One(vec![Piece::Star]));
        }
        if inner.is_empty() {
            names.clear();
        }
        Self { is_exception: path != text, is_for_folders: inner != path, names }
    }

    /// `path` has the names from the listed folder down to a file or a folder.
    pub(super) fn matches(&self, path: &[String], is_folder: bool) -> bool {
        let has = |class: &Class, letter: &char| {
            class.is_negated
                != class.ranges.iter().any(|(low, high)| (low..=high).contains(&letter))
        };
        (is_folder || !self.is_for_folders)
            && fits(&self.names, path, |pieces, name| {
                fits(pieces, &Vec::from_iter(name.chars()), has)
            })
    }
}

/// The pattern for a file of this path and no other, or hardly any.
pub(crate) fn for_path(path: &str) -> String {
    // These would need escaping in a pattern, a Rust string or a shell, or end a flag's value.
    format!("/{}", path.replace(|it: char| "*[\\\"',".contains(it) || it.is_control(), "?"))
}

/// The patterns for all files with the extensions that these have.
pub(crate) fn for_kinds(paths: &[&str]) -> Vec<String> {
    let kind =
        |path: &&str| format!("*.{}", &for_path(path.rsplit('.').next().unwrap_or_default())[1..]);
    paths.iter().map(kind).collect::<BTreeSet<_>>().into_iter().collect()
}

fn pieces(name: &str) -> Vec<Piece<Class>> {
    let (letters, mut pieces) = (Vec::from_iter(name.chars()), Vec::new());
    let only = |letter| Piece::One(Class { ranges: vec![(letter, letter)], is_negated: false });
    let mut rest = letters.as_slice();
    while let [first, tail @ ..] = rest {
        let piece;
        (piece, rest) = match (first, tail) {
            ('*', _) => (Piece::Star, tail),
            ('?', _) => (Piece::One(Class { ranges: Vec::new(), is_negated: true }), tail),
            ('\\', [escaped, tail @ ..]) => (only(*escaped), tail),
            ('[', _) => class(tail).map_or((only('['), tail), |(it, tail)| (Piece::One(it), tail)),
            _ => (only(*first), tail),
        };
        pieces.push(piece);
    }
    pieces
}

/// What follows a `[`, and what is left after its `]`.
fn class(text: &[char]) -> Option<(Class, &[char])> {
    let is_negated = matches!(text, ['!' | '^', ..]);
    let (mut rest, mut ranges) = (&text[usize::from(is_negated)..], Vec::new());
    loop {
        let range;
        (range, rest) = match rest {
            [] => return None,
            [']', tail @ ..] if !ranges.is_empty() => {
                return Some((Class { ranges, is_negated }, tail));
            }
            [low, '-', high, tail @ ..] if *high != ']' => ((*low, *high), tail),
            ['\\', letter, tail @ ..] | [letter, tail @ ..] => ((*letter, *letter), tail),
        };
        ranges.push(range);
    }
}

/// Only the last star is ever tried again, so the time is at most the product of the lengths.
fn fits<T, I>(pieces: &[Piece<T>], items: &[I], matches: impl Fn(&T, &I) -> bool) -> bool {
    let (mut piece, mut item, mut after_star) = (0, 0, None);
    while item < items.len() {
        (piece, item) = match (pieces.get(piece), &mut after_star) {
            (Some(Piece::Star), _) => *after_star.insert((piece + 1, item)),
            (Some(Piece::One(one)), _) if matches(one, &items[item]) => (piece + 1, item + 1),
            (_, Some((piece, item))) => {
                *item += 1;
                (*piece, *item)
            }
            (_, None) => return false,
        };
    }
    pieces[piece..].iter().all(|it| matches!(it, Piece::Star))
}
