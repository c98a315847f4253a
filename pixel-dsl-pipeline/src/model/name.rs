//! Names for what has only a file's name.

use pixel_dsl_core::{__private::is_name, Code};

/// Two things in generated code would have one name.
pub const NAME_COLLISION: Code = Code::new("module.name_collision");

/// Turns any text, such as a file's name, into a name that the language, Rust and C accept.
///
/// ```
/// let names = ["my hero (2)", "8ball", "line", "日本"].map(pixel_dsl_pipeline::identifier);
/// assert_eq!(names, ["my_hero_2", "image_8ball", "image_line", "image"]);
/// ```
pub fn identifier(text: &str) -> String {
    let mut name = String::new();
    let mut is_apart = false;
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() {
            if is_apart && !name.is_empty() {
                name.push('_');
            }
            name.push(byte.into());
        }
        is_apart = !byte.is_ascii_alphanumeric();
    }
    match name.as_str() {
        "" => "image".into(),
        _ if is_name(&name) => name,
        _ => format!("image_{name}"),
    }
}

/// The name of what a file holds: its own, without folder and extension.
#[cfg(any(feature = "import", feature = "pikchr", feature = "picjs"))]
pub(crate) fn of_file(path: &str) -> String {
    identifier(&std::path::Path::new(path).file_stem().unwrap_or_default().to_string_lossy())
}
