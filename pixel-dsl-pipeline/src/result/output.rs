//! Who asks for a job, and what they will make of it.

use pixel_dsl_core::Code;

/// Who runs the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caller {
    /// A macro call, whose options are written `name = value`.
    Macro,
    /// The command line, whose options are written `--name value`.
    Command,
}

impl Caller {
    /// The code for a macro call of the wrong shape.
    pub const BAD_CALL: Code = Code::new("macro.syntax");

    /// The code for an option that does not fit.
    pub const fn bad_option(self) -> Code {
        const BAD_OPTION: Code = Code::new("macro.bad_option");
        const BAD_FLAG: Code = Code::new("cli.bad_flag");
        match self {
            Self::Macro => BAD_OPTION,
            Self::Command => BAD_FLAG,
        }
    }

    /// An option's name as it is typed here.
    pub fn spell(self, name: &str) -> String {
        match self {
            Self::Macro => name.into(),
            Self::Command => format!("--{}", name.replace("_", "-")),
        }
    }

    /// Writes each `{name}` as this caller's users type it, and `{}` as `own`.
    pub(crate) fn fill_in(self, template: &str, own: crate::Key) -> String {
        let mut text = String::new();
        let mut start = 0;
        for (at, byte) in template.bytes().enumerate() {
            match byte {
                b'{' => text += &template[start..at],
                b'}' if start == at => text += &format!("`{}`", self.spell(own.row().name)),
                b'}' => text += &format!("`{}`", self.spell(&template[start..at])),
                _ => continue,
            }
            start = at + 1;
        }
        text + &template[start..]
    }

    pub(crate) const fn outputs(self) -> &'static [Output] {
        use Output::*;
        match self {
            Self::Macro => &[Value, Module, Bytes, Svg, Text],
            Self::Command => &[Bytes, Header, Png, Gif, Screen, Svg],
        }
    }
}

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
}

impl Output {
    /// Whether it shows the frames of an animation one after another.
    pub(crate) fn plays(self) -> bool {
        matches!(self, Self::Gif | Self::Screen)
    }
}
