//! The warnings that the option `allow` turns off.

use super::value::Field;
use super::{Kind, Settings};
use pixel_dsl_core::Code;

macro_rules! warnings {
    ($($name:ident: $help:literal,)*) => {
        const NAMES: &[&str] = &[$(stringify!($name)),*];
        pub(super) const WARNINGS: Kind =
            Kind::List { noun: "warning", words: NAMES, help: &[$($help),*] };
    };
}

// Each is named by the last part of its code.
warnings! {
    uneven_rows: "A grid's rows do not match its size",
    off_canvas: "A drawing operation paints nothing",
    unused_color: "No sprite uses a colour of a palette",
    lost_mask: "A dark picture is blank without its transparency mask",
    lost_shadow: "A shadow or a translucent area becomes opaque or transparent",
    unused_key: "No image has the colour of `key`",
    hidden_color: "An image paints with index 0, which `gba4` never draws",
    cramped_text: "A diagram's label cannot be read at this size",
    missing_glyph: "The font lacks a character of a diagram's label",
    ignored_option: "A picjs option or attribute has no effect",
    left_out: "Part of an image file is not drawn",
    damaged_data: "A JPEG's pixel data does not add up",
    blank_picture: "An SVG, a diagram or a font draws nothing",
    slow_photo: "A large photo or a heavy SVG slows every build",
    flat_picture: "The format turns the whole picture into one value",
    unlit_picture: "Much of a picture on transparency is off, and would not show on an OLED",
    moved_indices: "Transparency moves a palette's indices up by one",
    first_frame: "Only the first frame of an animation is kept",
    repeated_name: "Two tags or slices have one name",
    silhouette: "An alpha format keeps only the outline of a picture",
    unused_palette: "Nothing uses the palette of a listed file",
    no_saving: "`compress` makes the data larger",
    large_array: "An array is too large for AVR",
    skipped_file: "A folder has a picture of a kind that is not read",
    unused_pattern: "A pattern of `exclude` matches nothing",
    empty_range: "The font has no character of a range",
    needs_shaping: "A script cannot be read without text shaping",
    other_charset: "A BDF file is not numbered as Unicode",
    dropped_glyphs: "A range leaves out the glyphs that a BDF file has at control codes",
    overlapping_text: "`letter_spacing` or `line_height` sets a font's glyphs on top of one another",
    unnamed_glyphs: "A glyph sheet has more glyphs than `chars` names",
    light_background: "A glyph sheet may need `invert`",
    not_monospaced: "The glyphs of a `MonoFont` differ in width",
    cut_glyphs: "A glyph does not fit its cell in a `MonoFont`",
    unused_font: "No character comes from a font of a list",
    ignored_suffix: "A number has a unit or a suffix that is not read",
    exclusive_range: "A range of `chars` leaves out its last character",
    literal_chars: "A string in `chars` looks like a range or a file's name",
}

/// The warnings that are not to be given.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AllowedWarnings(Vec<&'static str>);

impl Field for Option<AllowedWarnings> {
    fn read(text: &str, _: Kind) -> Self {
        let known = |typed| NAMES.iter().copied().find(|&name| name == typed);
        text.split(',').map(known).collect::<Option<_>>().map(AllowedWarnings)
    }

    fn is_given(&self) -> bool {
        self.is_some()
    }
}

impl Settings {
    /// Whether the warning of this code is turned off.
    pub fn allows(&self, code: Code) -> bool {
        let name = code.as_str().rsplit('.').next().unwrap_or_default();
        self.allow.as_ref().is_some_and(|it| it.0.contains(&name))
    }

    /// The names of the warnings that are turned off.
    pub(crate) fn allowed(&self) -> Vec<&'static str> {
        self.allow.clone().map_or(Vec::new(), |it| it.0)
    }
}
