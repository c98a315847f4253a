//! The languages, and the options that each has.

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Language {
    Pix,
    Pikchr,
}

const SPRITES: &[Language] = &[Language::Pix];
const DIAGRAMS: &[Language] = &[Language::Pikchr];
const ALL: &[Language] = &[Language::Pix, Language::Pikchr];

/// Each option, an example of its use, and the languages that have it.
pub(crate) const OPTIONS: &[(&str, &str, &[Language])] = &[
    ("sprite", "sprite = \"hero\"", SPRITES),
    ("width", "width = 128", DIAGRAMS),
    ("height", "height = 64", DIAGRAMS),
    ("dialect", "dialect = picjs", &[Language::Pikchr]),
    ("svg", "svg", DIAGRAMS),
    ("scale", "scale = 2", ALL),
    ("palette", "palette = \"night\"", SPRITES),
    ("array", "array", ALL),
    ("atlas", "atlas", SPRITES),
    ("padding", "padding = 1", SPRITES),
    ("format", "format = rgb565", ALL),
    ("bits", "bits = 4", ALL),
    ("compact", "compact", ALL),
    ("invert", "invert", ALL),
    ("background", "background = \"#fff\"", ALL),
    ("align", "align = 32", ALL),
    ("crate", "crate = my_crate::pixel_dsl", ALL),
];

impl Language {
    /// Whether a source holds named sprites, and so can make a module.
    pub(crate) fn has_sprites(self) -> bool {
        SPRITES.contains(&self)
    }
}
