//! The outputs, and the one place that decides what each needs of the stages.

use crate::{Caller, Language, Report, Settings};
use pixel_dsl_core::{__private::ColorTable, limits};

/// More colours than any source has room for: among so many, an entry and a cell take over 32 bytes.
pub(crate) const MOST_IN_SOURCE: usize = limits::MAX_SOURCE_BYTES as usize / 32;

/// What becomes of the artwork.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    /// A Rust expression.
    Value,
    /// A Rust module of every sprite.
    Module,
    /// The data alone: an array, or a `.bin` file.
    Bytes,
    /// A C header.
    Header,
    /// A still picture.
    Png,
    /// An animation.
    Gif,
    /// Every sprite, for a person to look at.
    Screen,
    /// A diagram's shapes.
    Svg,
    /// What a program prints.
    Text,
    /// Nothing but every error and warning.
    Check,
    /// Pixel-DSL source, which is written from pictures that are not encoded.
    Source,
    /// A font.
    Font,
}

/// What an output needs of the stages, which ask this and never which output it is.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "some are asked only by stages that may be left out")]
pub(crate) struct OutputNeeds {
    /// Without them, sources are only checked.
    pub(crate) pixels: bool,
    /// Every sprite, rather than one sprite or one animation.
    pub(crate) every_sprite: bool,
    /// When it takes an animation in place of one sprite.
    pub(crate) animation: TakesAnimation,
    /// Mistakes in the sprites that were not selected.
    pub(crate) other_mistakes: bool,
    /// The palettes of the sources, for their own sake.
    pub(crate) palettes: bool,
    /// Names become Rust's constants.
    pub(crate) constants: bool,
    /// It stores each sprite by itself, even if there is an atlas.
    pub(crate) sprites_beside_atlas: bool,
    /// The longest colour table that it could use.
    pub(crate) most_colors: usize,
    /// The pictures become the glyphs of a font, which refuses most options.
    pub(crate) glyphs: bool,
    /// It has no place for a mask.
    pub(crate) data_alone: bool,
    /// If it would seem to hold all of an animation's frames, how to get those.
    pub(crate) first_frame_hint: Option<&'static str>,
    /// It writes frames as they come, so they need not all be held at once.
    pub(crate) frames_in_parts: bool,
    /// The width that a diagram is fitted to, unless an option gives it a size.
    pub(crate) default_width: Option<u32>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TakesAnimation {
    Never,
    /// If `sprite` names one, and no sprite has that name.
    IfNamed,
    /// The same, and with no name it takes all the frames of an image file.
    IfNamedOrImage,
    /// It plays them, so it prefers one to a sprite.
    Always,
}

impl Output {
    /// The outputs that a caller can ask for.
    pub(crate) const fn all_of(caller: Caller) -> &'static [Self] {
        match caller {
            Caller::Macro => &[Self::Value, Self::Module, Self::Bytes, Self::Svg, Self::Text],
            Caller::Command => {
                &[Self::Bytes, Self::Header, Self::Png, Self::Gif, Self::Screen, Self::Svg]
            }
        }
    }

    pub(crate) fn needs(self, caller: Caller, settings: &Settings) -> OutputNeeds {
        OutputNeeds {
            pixels: self != Self::Check,
            every_sprite: match self {
                Self::Module | Self::Check | Self::Source | Self::Font => true,
                Self::Screen => settings.sprite.is_none() && !settings.delta,
                _ => settings.atlas || settings.all,
            },
            animation: match (self, caller) {
                _ if settings.delta => TakesAnimation::Always,
                (Self::Gif | Self::Screen, _) => TakesAnimation::Always,
                (Self::Header, _) => TakesAnimation::IfNamedOrImage,
                (Self::Bytes, Caller::Command) => TakesAnimation::IfNamed,
                _ => TakesAnimation::Never,
            },
            // The command passes over them, as the language's first tool does.
            other_mistakes: caller == Caller::Macro,
            palettes: self == Self::Module,
            constants: self == Self::Module,
            sprites_beside_atlas: self == Self::Module,
            most_colors: if self == Self::Source {
                MOST_IN_SOURCE
            } else {
                ColorTable::MOST_STORED
            },
            glyphs: self == Self::Font,
            data_alone: self == Self::Bytes,
            first_frame_hint: match (self, caller) {
                (Self::Bytes, Caller::Command) => {
                    Some("add {all} for them all, or name one with {sprite}")
                }
                (Self::Png, _) => Some("add {atlas} for them all, or name one with {sprite}"),
                (Self::Value | Self::Bytes, Caller::Macro) => Some(
                    "name one with {sprite}; for them all, write the call as an item of its own, with no `const` or `let`, and start it with `mod art,`; or to play an animation on a display, add {delta}",
                ),
                _ => None,
            },
            frames_in_parts: self == Self::Gif,
            default_width: None,
        }
    }

    /// Why sources of these languages cannot give it, and the way out.
    pub(crate) fn misfit(self, languages: &[Language]) -> Option<(&'static str, &'static str)> {
        match (self, languages) {
            (Self::Font, _)
                if languages.iter().any(|&it| it.is_diagram() || it == Language::Pixiedust) =>
            {
                Some((
                    "a font cannot be made from a diagram or a program",
                    "give a font, an image or a `.pix` file",
                ))
            }
            (Self::Font, _) => None,
            (Self::Svg, [language]) if language.is_diagram() => None,
            (Self::Svg, _) => {
                Some(("an SVG holds shapes, not pixels", "give a diagram, or write a `.png`"))
            }
            (Self::Text, [Language::Pixiedust]) => None,
            (Self::Text, _) => Some(("only a program prints text", "give a `.dust` file")),
            (Self::Module, [language]) if language.is_diagram() => Some((
                "a diagram cannot make a module",
                "remove `mod NAME,`, and give the result to a `const` or a `let`",
            )),
            (_, [_, _, ..]) if languages.iter().any(|language| language.is_diagram()) => {
                Some(("a diagram cannot be one of several files", "draw it by itself"))
            }
            _ => None,
        }
    }
}

impl OutputNeeds {
    /// Whether to make pixels. An option that could not be read might have made them fit.
    pub(crate) fn can_make_pixels(self, settings: &Settings, report: &Report) -> bool {
        self.pixels && !settings.has_unreadable() && !report.has_errors()
    }
}
