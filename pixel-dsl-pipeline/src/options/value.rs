//! The kinds of value that options take, and how each is read from text.

use super::Chars;
use pixel_dsl_core::{__private::Area, Format, Rgba, TileOrder};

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
    },
    /// Any of some words, with commas between them.
    List {
        /// What messages call one of them.
        noun: &'static str,
        /// The choices.
        words: &'static [&'static str],
    },
    /// A Rust path, which stays with the macro.
    Path,
}

/// A value is not of its option's [`Kind`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mismatch;

impl Kind {
    /// What it is, to follow "takes".
    pub fn description(self) -> String {
        match self {
            Self::Flag => "no value".into(),
            Self::Name | Self::Text => "a string".into(),
            Self::Chars => "strings, characters and ranges of characters".into(),
            Self::Files => "the paths of text files".into(),
            Self::Names => "one or more strings".into(),
            Self::Number { least } => format!("a whole number from {least} up"),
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

/// Which language a Pikchr source is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Plain Pikchr.
    Pikchr,
    /// Classic picjs.
    Picjs,
}

/// Which sides of a picture swap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flip {
    /// Left and right.
    Horizontal,
    /// Top and bottom.
    Vertical,
    /// Both.
    Both,
}

/// How far a picture turns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rotation {
    /// A quarter turn clockwise.
    Right,
    /// Half a turn.
    Half,
    /// Three quarters of a turn clockwise.
    Left,
}

/// How colours are mixed to stand for those that are lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dither {
    /// Each pixel's error is passed on to its neighbours.
    FloydSteinberg,
    /// A fixed pattern, which is steady across frames.
    Ordered,
}

/// How an image is given a size of another shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// All of it is shown, with a border.
    Contain,
    /// It fills the size, and the rest is cut off.
    Cover,
    /// It loses its shape.
    Stretch,
}

/// How resized pixels are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter {
    /// By mixing the originals.
    Smooth,
    /// Each is one of the originals.
    Nearest,
}

/// Which stream compressed data is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    /// Quick to decode, from any band of rows. `pixel_dsl` gives each the same name.
    Fast,
    /// The fewest bytes.
    Small,
}

/// What fits a font's outlines to the grid of pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hinting {
    /// The font's own hints, or the automatic hinter if it has none.
    Font,
    /// The automatic hinter.
    Auto,
    /// Nothing.
    None,
}

/// A size in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TileSize {
    /// At least 1.
    pub width: u32,
    /// At least 1.
    pub height: u32,
}

/// The warnings that are not to be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AllowedWarnings(u32);

/// The last part of each warning's code.
const WARNING_NAMES: &[&str] = &[
    "uneven_rows",
    "off_canvas",
    "unused_color",
    "lost_mask",
    "unused_key",
    "hidden_color",
    "cramped_text",
    "missing_glyph",
    "ignored_option",
    "left_out",
    "blank_picture",
    "slow_photo",
    "flat_picture",
    "moved_indices",
    "first_frame",
    "repeated_name",
    "silhouette",
    "unused_palette",
    "no_saving",
    "large_array",
    "skipped_file",
    "unused_pattern",
    "empty_range",
    "needs_shaping",
    "unnamed_glyphs",
    "light_background",
    "unused_font",
    "literal_chars",
];

impl AllowedWarnings {
    pub(crate) fn names(self) -> Vec<&'static str> {
        let places = (0..WARNING_NAMES.len()).filter(|place| self.0 >> place & 1 == 1);
        places.map(|place| WARNING_NAMES[place]).collect()
    }
}

pub(super) const WARNINGS: Kind = Kind::List { noun: "warning", words: WARNING_NAMES };
pub(super) const DITHERS: Kind =
    Kind::Choice { noun: "method", words: &["floyd_steinberg", "ordered"] };
pub(super) const COMPRESSIONS: Kind = Kind::Choice { noun: "stream", words: &["fast", "small"] };
pub(super) const DIALECTS: Kind = Kind::Choice { noun: "dialect", words: &["pikchr", "picjs"] };
pub(super) const TILE_ORDERS: Kind = Kind::Choice { noun: "order", words: &["rows", "columns"] };
pub(super) const HINTINGS: Kind = Kind::Choice { noun: "hinter", words: &["font", "auto", "none"] };
pub(super) const FITS: Kind = Kind::Choice { noun: "fit", words: &["contain", "cover", "stretch"] };
pub(super) const FILTERS: Kind = Kind::Choice { noun: "filter", words: &["smooth", "nearest"] };
pub(super) const FLIPS: Kind = Kind::Choice { noun: "flip", words: &["h", "v", "both"] };
pub(super) const ROTATIONS: Kind = Kind::Choice { noun: "rotation", words: &["90", "180", "270"] };
pub(super) const FORMATS: Kind = Kind::Choice { noun: "format", words: Format::NAMES };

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
    f64 => match (text.parse(), kind) {
        (Ok(seconds @ 0.0..f64::INFINITY), Kind::Seconds) => Some(seconds),
        (Ok(exponent @ 0.25..=4.0), _) => Some(exponent),
        _ => None,
    };
    Rgba => Rgba::from_hex(text);
    Format => Some(Format::ALL[choice(text, kind)?]);
    Dialect => Some([Dialect::Pikchr, Dialect::Picjs][choice(text, kind)?]);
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
    Hinting => Some([Hinting::Font, Hinting::Auto, Hinting::None][choice(text, kind)?]);
    Fit => Some([Fit::Contain, Fit::Cover, Fit::Stretch][choice(text, kind)?]);
    Filter => Some([Filter::Smooth, Filter::Nearest][choice(text, kind)?]);
    Dither => Some([Dither::FloydSteinberg, Dither::Ordered][choice(text, kind)?]);
    Compression => Some([Compression::Fast, Compression::Small][choice(text, kind)?]);
    TileOrder => Some([TileOrder::Rows, TileOrder::Columns][choice(text, kind)?]);
    AllowedWarnings => {
        let mut bits = 0;
        for name in text.split(',') {
            bits |= 1 << choice(name, kind)?;
        }
        Some(AllowedWarnings(bits))
    };
    Flip => Some([Flip::Horizontal, Flip::Vertical, Flip::Both][choice(text, kind)?]);
    Rotation => Some([Rotation::Right, Rotation::Half, Rotation::Left][choice(text, kind)?]);
}

/// The place of `text` among the words of a choice.
fn choice(text: &str, kind: Kind) -> Option<usize> {
    let (Kind::Choice { words, .. } | Kind::List { words, .. }) = kind else { return None };
    words.iter().position(|word| *word == text)
}
