//! The value of the option `chars`.

use pixel_dsl_core::Diagnostic;
use std::ops::RangeInclusive;

/// Characters in the order that they were written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Chars(pub Vec<CharItem>);

/// A character or a range of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CharItem {
    /// A font must have it.
    Named(char),
    /// A font may have gaps in it.
    Range(RangeInclusive<char>),
}

impl Chars {
    /// Each line is a range as `a..=z`, or else some characters. A range's ends, or a whole line, may
    /// be written as `U+00B0`.
    pub(super) fn read(text: &str) -> Option<Self> {
        let one = Self::read_one;
        let mut items = Vec::new();
        for line in text.split('\n') {
            match (
                line.split_once("..=").and_then(|(first, last)| one(first).zip(one(last))),
                one(line),
            ) {
                (Some((first, last)), _) => {
                    items.push(CharItem::Range((first <= last).then_some(first..=last)?))
                }
                (_, Some(letter)) => items.push(CharItem::Named(letter)),
                _ => items.extend(line.chars().map(CharItem::Named)),
            }
        }
        (!items.is_empty()).then_some(Self(items))
    }

    /// A character by itself, or as `U+00B0`.
    pub(super) fn read_one(text: &str) -> Option<char> {
        match text.strip_prefix("U+") {
            Some(digits) => char::from_u32(u32::from_str_radix(digits, 16).ok()?),
            None => text.parse().ok(),
        }
    }

    /// The first character that a diagnostic gives the number of, which is the one to point at.
    pub fn blamed_by(diagnostic: &Diagnostic) -> Option<char> {
        let digits = diagnostic
            .message()
            .split_once("U+")?
            .1
            .split(|it: char| !it.is_ascii_hexdigit())
            .next()?;
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    }
}

impl CharItem {
    /// Its characters.
    pub fn range(&self) -> RangeInclusive<char> {
        match self {
            Self::Named(letter) => *letter..=*letter,
            Self::Range(range) => range.clone(),
        }
    }

    /// As a line of the option's value.
    pub fn line(&self) -> String {
        match self {
            Self::Named(letter) => format!("U+{:X}", u32::from(*letter)),
            Self::Range(range) => {
                format!("U+{:X}..=U+{:X}", u32::from(*range.start()), u32::from(*range.end()))
            }
        }
    }
}
