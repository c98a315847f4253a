//! The kinds of value that options take, and how each is read from text.

use super::Chars;
use pixel_dsl_core::{__private::Area, Format, Rgba};

/// What follows an option's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Nothing.
    Flag,
    /// The name of something in a source.
    Name,
    /// Several such names, with a line break between them.
    Names,
    /// Any text.
    Text,
    /// Characters and ranges of them.
    Chars,
    /// The paths of files, with a line break between them.
    Files,
    /// A whole number.
    Number {
        /// The least that it may be.
        least: u32,
    },
    /// Pixels in either direction.
    Offset,
    /// One character.
    Character,
    /// A time from 0 up.
    Seconds,
    /// A power from 0.25 to 4.
    Exponent,
    /// A width and a height from 1 up: `16x16`.
    Size,
    /// A left, a top, a width and a height, with commas between them.
    Rectangle,
    /// A colour in hex, with its `#`.
    Color,
    /// One of some words or numbers.
    Choice {
        /// What messages call one of them.
        noun: &'static str,
        /// The choices.
        words: &'static [&'static str],
        /// The comment on each, which [`Key::values`](super::Key::values) gives as its help.
        help: &'static [&'static str],
    },
    /// Any of some words, with commas between them.
    List {
        /// What messages call one of them.
        noun: &'static str,
        /// The choices.
        words: &'static [&'static str],
        /// The comment on each, which [`Key::values`](super::Key::values) gives as its help.
        help: &'static [&'static str],
    },
    /// A Rust path, which stays with the macro.
    Path,
}

/// A value is not of its option's [`Kind`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mismatch;

impl Kind {
    /// What it is, to follow "takes".
    pub(super) fn description(self) -> String {
        match self {
            Self::Flag => "no value".into(),
            Self::Name | Self::Text => "a string".into(),
            Self::Chars => "strings, characters and ranges of characters".into(),
            Self::Files => "the paths of text files".into(),
            Self::Names => "one or more strings".into(),
            Self::Number { least } => format!("a whole number from {least} up"),
            Self::Offset => "a whole number from -1024 to 1024".into(),
            Self::Character => "one character".into(),
            Self::Seconds => "seconds from 0 up".into(),
            Self::Exponent => "a number from 0.25 to 4".into(),
            Self::Size => "a width and a height".into(),
            Self::Rectangle => "a left, a top, a width and a height".into(),
            Self::Color => "a hex colour".into(),
            Self::Choice { words: [first, ..], .. } if first.as_bytes()[0].is_ascii_digit() => {
                "a number".into()
            }
            Self::Choice { .. } => "a name".into(),
            Self::List { .. } => "one or more names".into(),
            Self::Path => "a path".into(),
        }
    }
}

/// A size in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TileSize {
    /// At least 1.
    pub width: u32,
    /// At least 1.
    pub height: u32,
}

/// The name of a link section. It has nothing that could end a string in generated code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SectionName(String);

impl SectionName {
    /// As it was written.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// The type of a field of the settings.
pub(super) trait Field: Sized {
    /// Has no value if `text` is not of `kind`.
    fn read(text: &str, kind: Kind) -> Self;
    fn is_given(&self) -> bool;
}

impl Field for bool {
    fn read(_: &str, _: Kind) -> Self {
        true
    }

    fn is_given(&self) -> bool {
        *self
    }
}

macro_rules! fields {
    ($text:ident, $kind:ident; $($type:ty => $value:expr;)*) => {$(
        impl Field for Option<$type> {
            #[allow(unused_variables, reason = "most types have one kind")]
            fn read($text: &str, $kind: Kind) -> Self {
                $value
            }

            fn is_given(&self) -> bool {
                self.is_some()
            }
        }
    )*};
}

fields! {
    text, kind;
    String => Some(text.into());
    Vec<String> => (!text.is_empty()).then(|| text.split('\n').map(String::from).collect());
    u32 => match (text.parse(), kind) {
        (Ok(number), Kind::Number { least }) if number >= least => Some(number),
        _ => None,
    };
    i32 => text.parse().ok().filter(|it| (-1024..=1024).contains(it));
    char => Chars::read_one(text);
    f64 => match (text.parse(), kind) {
        (Ok(seconds @ 0.0..f64::INFINITY), Kind::Seconds) => Some(seconds),
        (Ok(exponent @ 0.25..=4.0), _) => Some(exponent),
        _ => None,
    };
    SectionName => {
        let is_allowed = |it: char| it.is_ascii_alphanumeric() || "._$,".contains(it);
        (!text.is_empty() && text.chars().all(is_allowed)).then(|| SectionName(text.into()))
    };
    Rgba => Rgba::from_hex(text);
    Format => Format::from_name(text);
    TileSize => {
        let (width, height) = text.split_once(['x', 'X', '×'])?;
        let side = |digits| Field::read(digits, Kind::Number { least: 1 });
        Option::zip(side(width), side(height)).map(|(width, height)| TileSize { width, height })
    };
    Area => {
        let numbers = text.trim_matches(['(', ')']).split(',').map(|it| it.trim().parse().ok());
        match *numbers.collect::<Vec<_>>() {
            [Some(left), Some(top), Some(width @ 1..), Some(height @ 1..)] => {
                Some(Area { left, top, width, height })
            }
            _ => None,
        }
    };
    Chars => Chars::read(text);
}
