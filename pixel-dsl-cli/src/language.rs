//! Tells a file's language, and which flags suit it.

use crate::files::Input;
use crate::flags::{self, Dialect};
use crate::report::{Outcome, Reporter, bad_flag};
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Pix,
    Pixiedust,
    Pikchr(pixel_dsl_pikchr::Dialect),
    Picjs,
}

impl Language {
    /// By the extension. Any other file holds sprites.
    pub fn of(path: &Path) -> Self {
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("dust") => Self::Pixiedust,
            Some("picjs") => Self::Picjs,
            _ => pixel_dsl_pikchr::Dialect::of_file(path).map_or(Self::Pix, Self::Pikchr),
        }
    }

    /// The same, but in a chosen dialect if it is Pikchr.
    pub fn in_dialect(self, dialect: Option<Dialect>) -> Self {
        match (self, dialect) {
            (Self::Pikchr(_), Some(Dialect::Pikchr)) => {
                Self::Pikchr(pixel_dsl_pikchr::Dialect::Pikchr)
            }
            (Self::Pikchr(_), Some(Dialect::Picjs)) => {
                Self::Pikchr(pixel_dsl_pikchr::Dialect::Picjs)
            }
            (language, _) => language,
        }
    }

    /// The language of a file, once the flags are known to fit it.
    pub fn with_flags(path: &Path, flags: &flags::Art, reporter: &Reporter) -> Outcome<Self> {
        let language = Self::of(path).in_dialect(flags.dialect);
        let sprites = (!language.is_diagram(), "sprites");
        let diagrams = (language.is_diagram(), "diagrams");
        let pikchr = (matches!(language, Self::Pikchr(_)), "`.pikchr` and `.pic` files");
        for (flag, is_given, (fits, owner)) in [
            ("sprite", flags.sprite.is_some(), sprites),
            ("palette", flags.palette.is_some(), sprites),
            ("atlas", flags.atlas, sprites),
            ("width", flags.width.is_some(), diagrams),
            ("height", flags.height.is_some(), diagrams),
            ("dialect", flags.dialect.is_some(), pikchr),
            ("time", flags.time.is_some(), (language == Self::Picjs, "`.picjs` files")),
            (
                "input",
                flags.program_input.is_some(),
                (language == Self::Pixiedust, "`.dust` files"),
            ),
        ] {
            if is_given && !fits {
                return Err(reporter
                    .fail(bad_flag(&format!("`--{flag}` is only for {owner}"), "remove it")));
            }
        }
        let encoding = flags.encoding();
        let checked = if language.is_diagram() {
            pixel_dsl_scene::check_encoding(&encoding)
        } else {
            encoding.check()
        };
        checked.map(|()| language).map_err(|errors| reporter.fail(errors))
    }

    pub fn is_diagram(self) -> bool {
        matches!(self, Self::Pikchr(_) | Self::Picjs)
    }

    /// The text to draw from: a file's, or what it prints if it is a program.
    pub fn source(
        self,
        path: &Path,
        program_input: Option<&str>,
        reporter: &Reporter,
    ) -> Outcome<Input> {
        let file = Input::read(path, reporter)?;
        if self == Self::Pixiedust {
            file.output(program_input.unwrap_or(""), reporter)
        } else {
            Ok(file)
        }
    }
}
