//! The stable names of diagnostics.

use core::fmt;

/// The stable name of a kind of diagnostic, such as `palette.invalid_hex`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Code(&'static str);

macro_rules! codes {
    ($($(#[$doc:meta])* $name:ident = $text:literal;)*) => {
        impl Code {
            $($(#[$doc])* pub const $name: Self = Self($text);)*
        }
    };
}

codes! {
    /// No file is at a path.
    NOT_FOUND = "file.not_found";
    /// A path is a folder or a device, or reading it failed.
    UNREADABLE = "file.unreadable";
    /// The bytes are an image, or text in an encoding that cannot be detected.
    NOT_TEXT = "source.not_text";
    /// A character that is no part of the language.
    UNKNOWN_CHAR = "lex.unknown_char";
    /// A token where the grammar wants another.
    UNEXPECTED = "parse.unexpected";
    /// A palette's colour does not have 3, 4, 6 or 8 hex digits.
    PALETTE_INVALID_HEX = "palette.invalid_hex";
    /// Two entries of a palette have the same short name.
    DUPLICATE_SHORT = "palette.duplicate_short";
    /// Two entries of a palette have the same long name.
    DUPLICATE_LONG = "palette.duplicate_long";
    /// Two palettes have the same name.
    DUPLICATE_PALETTE = "palette.duplicate_palette";
    /// The requested sprite is not in the source.
    UNKNOWN_SPRITE = "render.unknown_sprite";
    /// The source declares no sprite.
    NO_SPRITES = "render.no_sprites";
    /// The named palette is not in the source.
    UNKNOWN_PALETTE = "render.unknown_palette";
    /// A short name is used, but the source has no palette.
    NO_PALETTE = "render.no_palette";
    /// A short name that the sprite's palette lacks.
    UNKNOWN_PALETTE_REF = "render.unknown_palette_ref";
    /// An inline colour does not have 3, 4, 6 or 8 hex digits.
    INVALID_HEX = "render.invalid_hex";
    /// `flip` with an axis other than `h` or `v`.
    BAD_AXIS = "render.bad_axis";
    /// A body with both cells and ops.
    MIXED_BODY = "render.mixed_body";
    /// A grid with more or fewer cells than its size asks for.
    CELL_COUNT_MISMATCH = "render.cell_count_mismatch";
    /// A scale that is not a whole number from 1 up.
    BAD_SCALE = "render.bad_scale";
    /// A width or height of zero.
    ZERO_SIZE = "render.zero_size";
    /// Two sprites have the same name.
    DUPLICATE_SPRITE = "render.duplicate_sprite";
    /// An option that does not fit the format, or has a value that it cannot take.
    FORMAT_OPTION = "format.bad_option";
    /// More colours than the format's table holds.
    TOO_MANY_COLORS = "format.too_many_colors";
    /// A side that is no multiple of the format's tile.
    TILE_SIZE = "format.tile_size";
    /// More than [`MAX_SOURCE_BYTES`](crate::limits::MAX_SOURCE_BYTES) of source.
    LIMIT_SOURCE = "limit.source";
    /// A number above [`MAX_NUMBER`](crate::limits::MAX_NUMBER).
    LIMIT_NUMBER = "limit.number";
    /// More than [`MAX_PIXELS`](crate::limits::MAX_PIXELS) pixels.
    LIMIT_PIXELS = "limit.pixels";
    /// Ops that paint more than [`MAX_PAINT`](crate::limits::MAX_PAINT).
    LIMIT_PAINT = "limit.paint";
    /// A program of another front end that runs for too long.
    LIMIT_STEPS = "limit.steps";
    /// A program whose brackets, macros or calls nest too deep.
    LIMIT_NESTING = "limit.nesting";
    /// A program that makes too many things, or too large a one.
    LIMIT_SIZE = "limit.size";
}

impl Code {
    /// A code of another front end, named `area.problem`.
    #[doc(hidden)]
    pub const fn new(name: &'static str) -> Self {
        Self(name)
    }

    /// The code as it is printed.
    pub const fn as_str(self) -> &'static str {
        self.0
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}
