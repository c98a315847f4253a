//! Names as they are written, and the identifiers that code has for them.

use pixel_dsl_core::{__private::is_name, Code};
use std::borrow::Cow;

/// Two things in generated code would have one name.
pub const NAME_COLLISION: Code = Code::new("module.name_collision");

/// What a sprite or an animation is called.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Name {
    /// An identifier, as source text declares it.
    Declared(String),
    /// Any text: a file's name or a tag.
    Free(String),
    /// A frame or a tile of the file of this name.
    Numbered(String, usize),
}

impl Name {
    /// What a file holds is named after it, without folder and extension.
    pub fn of_file(path: &str) -> Self {
        Self::Free(
            std::path::Path::new(path).file_stem().unwrap_or_default().to_string_lossy().into(),
        )
    }

    /// The name of one of its frames or tiles.
    #[must_use]
    pub fn numbered(&self, number: usize) -> Self {
        let (Self::Declared(text) | Self::Free(text) | Self::Numbered(text, _)) = self;
        Self::Numbered(text.clone(), number)
    }

    /// How Rust, C and the option `sprite` spell it.
    pub fn identifier(&self) -> Cow<'_, str> {
        match self {
            Self::Declared(name) => name.into(),
            Self::Free(text) => identifier(text).into(),
            Self::Numbered(text, number) => format!("{}_{number}", identifier(text)).into(),
        }
    }
}

/// Turns any text, such as a file's name, into a name that the language, Rust and C accept.
///
/// ```
/// let names = ["my hero (2)", "8ball", "line", "日本"].map(pixel_dsl_pipeline::identifier);
/// assert_eq!(names, ["my_hero_2", "image_8ball", "image_line", "image"]);
/// ```
pub fn identifier(text: &str) -> String {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let name = words.collect::<Vec<_>>().join("_");
    match name.as_str() {
        "" => "image".into(),
        _ if is_name(&name) => name,
        _ => format!("image_{name}"),
    }
}
