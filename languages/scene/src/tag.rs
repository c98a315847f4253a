//! Names that a source gives to the parts of its SVG.

use std::collections::BTreeMap;

/// The attributes of an SVG group. It holds only those that a viewer treats as plain text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tag(pub(crate) BTreeMap<String, String>);

impl Tag {
    /// Sets an attribute. Returns false, and sets nothing, unless it is `id`, `class`, `role`,
    /// `lang`, `title`, `name` or `tabindex`, or starts with `data-` or `aria-`: others could run a
    /// script, load a file or restyle the picture.
    #[must_use]
    pub fn set(&mut self, name: &str, value: &str) -> bool {
        let name = name.to_ascii_lowercase();
        let is_word = name.bytes().all(|it| it.is_ascii_alphanumeric() || b"-_".contains(&it));
        let is_text = ["id", "class", "role", "lang", "title", "name", "tabindex"]
            .contains(&&*name)
            || is_word && (name.starts_with("data-") || name.starts_with("aria-"));
        if is_text {
            self.0.insert(name, value.into());
        }
        is_text
    }
}
