//! The languages, and the options that each has.

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Language {
    #[default]
    Pix,
    Pixiedust,
    Pikchr,
    Picjs,
}

const SPRITES: &[Language] = &[Language::Pix, Language::Pixiedust];
const DIAGRAMS: &[Language] = &[Language::Pikchr, Language::Picjs];
const ALL: &[Language] = &[Language::Pix, Language::Pixiedust, Language::Pikchr, Language::Picjs];

/// Each option, an example of its use, and the languages that have it.
pub(crate) const OPTIONS: &[(&str, &str, &[Language])] = &[
    ("sprite", "sprite = \"hero\"", SPRITES),
    ("width", "width = 128", DIAGRAMS),
    ("height", "height = 64", DIAGRAMS),
    ("dialect", "dialect = picjs", &[Language::Pikchr]),
    ("time", "time = 1.5", &[Language::Picjs]),
    ("fps", "fps = 12", &[Language::Picjs]),
    ("input", "input = \"abc\"", &[Language::Pixiedust]),
    ("text", "text", &[Language::Pixiedust]),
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
    /// The language that a path's extension stands for, and the macro that reads it.
    pub(crate) fn of_path(path: &str) -> Option<(Self, &'static str)> {
        Some(match path {
            // A source may end in a remark that names a file.
            _ if path.as_bytes().contains(&b'\n') => return None,
            _ if path.ends_with(".pix") => (Self::Pix, "include_pix"),
            _ if path.ends_with(".dust") => (Self::Pixiedust, "include_dust"),
            _ if path.ends_with(".pikchr") || path.ends_with(".pic") => {
                (Self::Pikchr, "include_pikchr")
            }
            _ if path.ends_with(".picjs") => (Self::Picjs, "include_picjs"),
            _ => return None,
        })
    }

    /// Whether a source holds named sprites, and so can make a module.
    pub(crate) fn has_sprites(self) -> bool {
        SPRITES.contains(&self)
    }
}
