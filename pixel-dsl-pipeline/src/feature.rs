//! The Cargo features that sources and options need.

/// A Cargo feature of `pixel-dsl`.
#[derive(Clone, Copy, Debug)]
pub struct Feature {
    /// As `Cargo.toml` spells it.
    pub name: &'static str,
    /// Whether this build has it.
    pub is_on: bool,
}

macro_rules! features {
    ($($constant:ident = $name:literal),*) => {
        impl Feature {
            $(pub(crate) const $constant: Self = Self { name: $name, is_on: cfg!(feature = $name) };)*
        }
    };
}

features! {
    COMPRESS = "compress", EMBEDDED_GRAPHICS = "embedded-graphics", FONT = "font",
    IMPORT = "import", PICJS = "picjs", PIKCHR = "pikchr", PIXIEDUST = "pixiedust", SVG = "svg", TTF = "ttf"
}
