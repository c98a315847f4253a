//! The values that options take by name. The comment on each is its line of help.

use super::value::Field;
use super::{Key, Kind};
use pixel_dsl_core::{Format, TileOrder};

/// Makes the [`Kind`] of an enum's options, and reads its variants from their words.
macro_rules! words {
    ($type:ident, $kind:ident, $noun:literal { $(#[doc = $help:literal] $variant:ident = $word:literal,)* }) => {
        pub(super) const $kind: Kind =
            Kind::Choice { noun: $noun, words: &[$($word),*], help: &[$($help),*] };

        impl Field for Option<$type> {
            fn read(text: &str, _: Kind) -> Self {
                match text {
                    $($word => Some($type::$variant),)*
                    _ => None,
                }
            }

            fn is_given(&self) -> bool {
                self.is_some()
            }
        }
    };
}

/// Declares enums, with their `words!`.
macro_rules! choices {
    ($(
        #[doc = $about:literal]
        $type:ident, $kind:ident, $noun:literal { $(#[doc = $help:literal] $variant:ident = $word:literal,)* }
    )*) => {$(
        #[doc = $about]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $(#[doc = $help] $variant,)*
        }

        words!($type, $kind, $noun { $(#[doc = $help] $variant = $word,)* });
    )*};
}

choices! {
    /// Which language a Pikchr source is in.
    Dialect, DIALECTS, "dialect" {
        /// Plain Pikchr
        Pikchr = "pikchr",
        /// Classic picjs, which adds loops and colour functions
        Picjs = "picjs",
    }
    /// Which sides of a picture swap.
    Flip, FLIPS, "flip" {
        /// Mirror left to right
        Horizontal = "h",
        /// Mirror top to bottom
        Vertical = "v",
        /// Mirror both ways, which is a half turn
        Both = "both",
    }
    /// How far a picture turns.
    Rotation, ROTATIONS, "rotation" {
        /// A quarter turn clockwise
        Right = "90",
        /// A half turn
        Half = "180",
        /// A quarter turn anticlockwise
        Left = "270",
    }
    /// How colours are mixed to stand for those that are lost.
    Dither, DITHERS, "method" {
        /// Floyd-Steinberg error diffusion, which suits photos
        FloydSteinberg = "floyd_steinberg",
        /// A fixed 8x8 pattern, which does not flicker between frames
        Ordered = "ordered",
    }
    /// How an image is given a size of another aspect ratio.
    Fit, FITS, "fit" {
        /// Show the whole image, centred on transparency or on `background`
        Contain = "contain",
        /// Fill the size, and crop what sticks out evenly
        Cover = "cover",
        /// Fill the size, and change the aspect ratio
        Stretch = "stretch",
    }
    /// How resized pixels are found.
    Filter, FILTERS, "filter" {
        /// Average the pixels when shrinking, and interpolate when enlarging
        Smooth = "smooth",
        /// Nearest neighbour, which keeps pixel art's colours and indices
        Nearest = "nearest",
    }
    /// Which stream compressed data is. `pixel_dsl::stream` has a type of each name.
    Compression, COMPRESSIONS, "stream" {
        /// Decodes quickly, for whatever is drawn while someone waits
        Fast = "fast",
        /// Uses less flash, and takes up to 17 times as long to decode
        Small = "small",
    }
    /// What fits a font's outlines to the grid of pixels.
    Hinting, HINTINGS, "hinter" {
        /// The font's own bitmaps or hints, or the autohinter if it has none
        Font = "font",
        /// The autohinter, which may give more even stems
        Auto = "auto",
        /// No hinting, which keeps the shapes but blurs or breaks small text
        None = "none",
    }
}

words! {
    TileOrder, TILE_ORDERS, "order" {
        /// Left to right, and then top to bottom
        Rows = "rows",
        /// Top to bottom, and then left to right, as the Game Boy's 8x16 objects need
        Columns = "columns",
    }
}

pub(super) const FORMATS: Kind =
    Kind::Choice { noun: "format", words: Format::NAMES, help: Format::HELP };

impl Key {
    /// Each of its named values with its help, which has no full stop. Most options have none.
    pub fn values(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let (words, help) = match self.row().kind {
            Kind::Choice { words, help, .. } | Kind::List { words, help, .. } => (words, help),
            _ => (&[][..], &[][..]),
        };
        words.iter().zip(help).map(|(word, help)| (*word, help.trim().trim_end_matches('.')))
    }
}
