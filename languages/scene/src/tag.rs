//! Names that a source gives to the parts of its SVG.

use std::collections::BTreeMap;

/// The properties of CSS that tell a viewer how to treat the pointer, and change no pixel.
const POINTER_PROPERTIES: [&str; 3] = ["cursor", "pointer-events", "user-select"];

/// The attributes of an SVG group. It holds only those that run, load and paint nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tag(pub(crate) BTreeMap<String, String>);

impl Tag {
    /// Sets an attribute. Returns false, and sets nothing, unless it is `id`, `class`, `role`,
    /// `lang`, `title`, `name` or `tabindex`, starts with `data-` or `aria-`, or sets pointer
    /// properties to keywords, by their names or in `style`. Others could run a script, load a file
    /// or restyle the picture.
    #[must_use]
    pub fn set(&mut self, name: &str, value: &str) -> bool {
        let name = name.to_ascii_lowercase();
        let is_word = name.bytes().all(|it| it.is_ascii_alphanumeric() || b"-_".contains(&it));
        let is_text = ["id", "class", "role", "lang", "title", "name", "tabindex"]
            .contains(&&*name)
            || is_word && (name.starts_with("data-") || name.starts_with("aria-"))
            || is_pointer_keyword(&name, value)
            || name == "style" && is_pointer_style(value);
        if is_text {
            self.0.insert(name, value.into());
        }
        is_text
    }
}

/// A keyword has no bracket, quote or escape, and so cannot be a `url(..)`.
fn is_pointer_keyword(property: &str, value: &str) -> bool {
    POINTER_PROPERTIES.contains(&property)
        && value.trim_ascii().bytes().all(|it| it.is_ascii_alphabetic() || it == b'-')
}

fn is_pointer_style(style: &str) -> bool {
    let mut declarations = style.split(';').filter(|it| !it.trim_ascii().is_empty());
    declarations.all(|declaration| {
        let parts = declaration.split_once(':');
        parts.is_some_and(|(property, value)| is_pointer_keyword(property.trim_ascii(), value))
    })
}
