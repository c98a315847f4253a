//! What a caller hands in.

use crate::model::name::stem;
use crate::{Feature, Settings};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::Diagnostic;
use pixel_dsl_core::wording::missing_feature;

/// A file's contents, or text from a call.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    /// What messages call it. Text from a call has no name.
    pub name: &'a str,
    /// What its pictures are named after, if they have no names of their own.
    pub path: &'a str,
    /// What it is written in. A job tells an image from Pixel-DSL by its content.
    pub language: Language,
    /// Its bytes, in any encoding that [`pixel_dsl_core::decode`] reads.
    pub bytes: &'a [u8],
    /// What its list says of it.
    pub entry: Entry<'a>,
}

/// What a list says of one of its files.
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry<'a> {
    /// The modules around it, if names are nested.
    pub folders: &'a [String],
    /// Its path in the listed folder that gave it, if one did.
    pub in_folder: Option<&'a str>,
    /// Takes the place of the file's name.
    pub name: Option<&'a str>,
    /// Options that are laid over the job's.
    pub settings: Option<&'a Settings>,
}

impl<'a> Source<'a> {
    /// A file with no entry of its own.
    pub fn new(path: &'a str, language: Language, bytes: &'a [u8]) -> Self {
        Self { name: path, path, language, bytes, entry: Entry::default() }
    }

    /// What its pictures are named after.
    pub(crate) fn stem(&self) -> String {
        self.entry.name.map_or_else(|| stem(self.path), String::from)
    }

    /// The error for a source in a `language` whose reader was not built.
    pub(crate) fn missing_feature(&self, language: Language) -> Diagnostic {
        match (language, ImageKind::of(self.bytes)) {
            (Language::Image, Some(kind)) => missing_feature(kind.feature()),
            _ => language.missing_feature(),
        }
    }

    /// Its language, once its content has been looked at.
    pub fn real_language(&self) -> Language {
        match (self.language, ImageKind::of(self.bytes)) {
            #[cfg(feature = "font")]
            (Language::Font, None) if pixel_dsl_font::bdf::is_bdf(self.bytes) => Language::Bdf,
            (Language::Font, None) if Language::of_path(self.path) == Some(Language::Pix) => {
                Language::Pix
            }
            (_, None | Some(ImageKind::Unsupported(_))) => self.language,
            (Language::Font, _)
                if ImageKind::is_gzip(self.bytes) && ImageKind::of_path(self.path).is_none() =>
            {
                Language::Font
            }
            (Language::Pix | Language::Image | Language::Font, Some(ImageKind::Svg)) => {
                Language::Svg
            }
            (Language::Pix | Language::Font, _) => Language::Image,
            (language, _) => language,
        }
    }
}

/// A kind of source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// Pixel-DSL.
    Pix,
    /// An image file of pixels.
    Image,
    /// An image file of shapes.
    Svg,
    /// A program that prints Pixel-DSL.
    Pixiedust,
    /// Pikchr.
    Pikchr,
    /// Classic picjs, a dialect of Pikchr.
    ClassicPicjs,
    /// Animated diagrams.
    Picjs,
    /// A font of outlines. A job tells any other source of glyphs from one by its content.
    Font,
    /// A font of bitmaps.
    Bdf,
    /// Plain text, whose characters a font is to have.
    Text,
}

impl Language {
    /// The language that a path's extension stands for.
    pub fn of_path(path: &str) -> Option<Self> {
        let extension = &path[path.rfind('.')?..];
        Some(match extension.to_ascii_lowercase().as_str() {
            ".pix" => Self::Pix,
            ".dust" => Self::Pixiedust,
            ".pikchr" => Self::Pikchr,
            ".pic" => Self::ClassicPicjs,
            ".picjs" => Self::Picjs,
            ".ttf" | ".otf" | ".ttc" | ".otc" | ".otb" | ".bdf" | ".woff" | ".woff2" => Self::Font,
            ".pcf" | ".psf" | ".psfu" | ".fnt" | ".fon" => Self::Font,
            ".gz" => return Self::of_path(&path[..path.len() - 3]).filter(|it| it.is_font()),
            _ => return None,
        })
    }

    /// Whether it describes shapes, which have no size in pixels and no names.
    pub fn is_diagram(self) -> bool {
        matches!(self, Self::Pikchr | Self::ClassicPicjs | Self::Picjs)
    }

    /// Whether only a font can be made from it.
    pub fn is_font(self) -> bool {
        matches!(self, Self::Font | Self::Bdf)
    }

    /// The feature that reads it, unless every build does.
    pub fn feature(self) -> Option<Feature> {
        match self {
            Self::Pix | Self::Text => None,
            Self::Font => Some(Feature::TTF),
            Self::Bdf => Some(Feature::FONT),
            Self::Image => Some(Feature::IMPORT),
            Self::Svg => Some(Feature::SVG),
            Self::Pixiedust => Some(Feature::PIXIEDUST),
            Self::Pikchr | Self::ClassicPicjs => Some(Feature::PIKCHR),
            Self::Picjs => Some(Feature::PICJS),
        }
    }

    /// The error for a language whose reader was not built.
    pub(crate) fn missing_feature(self) -> Diagnostic {
        missing_feature(self.feature().unwrap_or(Feature::IMPORT).name)
    }
}
