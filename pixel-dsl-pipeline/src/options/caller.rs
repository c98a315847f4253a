//! Who asks for a job, and how they spell options.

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

    /// The end of a hint for two files that give the same name.
    pub(crate) fn ways_to_part_names(self, is_nested: bool) -> &'static str {
        match (is_nested, self) {
            (false, Self::Macro) => ", or add `nested` to give each file a module of its own",
            (false, Self::Command) => ", or add `--nested` to start each name with its file's",
            (true, Self::Macro) => {
                ", or list its file with another name: `(\"PATH\", name = \"other\")`"
            }
            (true, Self::Command) => "",
        }
    }

    /// The option `exclude` with these patterns, which hold no quotes, in backticks.
    pub(crate) fn exclusion(self, patterns: &[String]) -> String {
        match self {
            Self::Macro => format!("`exclude = [\"{}\"]`", patterns.join("\", \"")),
            Self::Command => format!("`--exclude '{}'`", patterns.join(",")),
        }
    }

    /// Writes each `{name}` as this caller's users type it, and `{}` as `own`.
    pub(crate) fn fill_in(self, template: &str, own: crate::Key) -> String {
        let mut text = String::new();
        let mut rest = template;
        while let Some((before, after)) = rest.split_once('{')
            && let Some((name, tail)) = after.split_once('}')
        {
            text += &format!(
                "{before}`{}`",
                self.spell(if name.is_empty() { own.row().name } else { name })
            );
            rest = tail;
        }
        text + rest
    }
}
