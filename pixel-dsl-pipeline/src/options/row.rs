//! What the table says of one option.

use super::{Caller, Key, Kind};
use crate::{Feature, Language, Output};
use pixel_dsl_core::Code;

/// One option.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    /// Its name in a macro call. [`Caller::spell`] gives the flag.
    pub name: &'static str,
    /// The letter of its short flag.
    pub letter: Option<char>,
    /// What it takes.
    pub kind: Kind,
    /// A value as a macro call writes it, or nothing for a flag.
    pub example: &'static str,
    /// The value that is the same as leaving it out.
    pub default: Option<&'static str>,
    /// The value that it has when only its name is written.
    pub bare: Option<&'static str>,
    /// One line, with a space before it and no full stop.
    pub help: &'static str,
    /// The code for a bad value, where that is not the caller's.
    pub code: Option<Code>,
    /// The only caller that has it.
    pub caller: Option<Caller>,
    /// What it is listed under.
    pub task: Task,
    /// Whether an entry of a list may have a value of its own.
    pub per_file: bool,
    /// What other tools call it, and as `word=value` one of its values: lower case, with no gaps.
    pub(super) also: &'static str,
    /// Its values in words, if a later check takes fewer than its kind does.
    pub(super) values: Option<&'static str>,
    /// What to do for a source that it does not suit.
    pub(super) instead: &'static str,
    pub(super) needs: Option<Feature>,
    pub(super) suits: Suits,
    pub(super) affects: Affects,
    pub(super) rules: &'static [Rule],
}

impl Row {
    /// A flag that changes the pixels of any source.
    pub(super) const PLAIN: Self = Self {
        name: "",
        letter: None,
        kind: Kind::Flag,
        example: "",
        default: None,
        bare: None,
        needs: None,
        help: "",
        code: None,
        caller: None,
        task: Task::Other,
        per_file: false,
        also: "",
        values: None,
        instead: "remove it",
        suits: Suits { languages: &[], name: "" },
        affects: Affects::Pixels,
        rules: &[],
    };

    /// Whether it means anything for a source of this language.
    pub fn suits(&self, language: Language) -> bool {
        self.suits.languages.is_empty() || self.suits.languages.contains(&language)
    }

    /// The sources that it suits, in words, or nothing if it suits them all.
    pub fn sources(&self) -> &'static str {
        self.suits.name
    }

    /// What it takes, to follow "takes".
    pub fn description(&self) -> String {
        self.values.map_or_else(|| self.kind.description(), String::from)
    }

    /// The Cargo feature that it needs.
    pub fn feature(&self) -> Option<&'static str> {
        self.needs.map(|feature| feature.name)
    }

    /// Its example as a flag or a form takes it.
    pub fn plain_example(&self) -> String {
        match self.kind {
            Kind::Chars => "0123456789".into(),
            Kind::Character => self.example.replace('\'', ""),
            _ => self.example.replace(['"', '(', ')', '[', ']', ' '], ""),
        }
    }

    /// How a macro call writes it: `scale = 2`.
    pub fn usage(&self) -> String {
        match self.example {
            "" => self.name.into(),
            example => format!("{} = {example}", self.name),
        }
    }
}

/// A heading for options. The table has those of each together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "`title` says it")]
pub enum Task {
    Common,
    Size,
    Parts,
    Colors,
    Bytes,
    Sheets,
    Fonts,
    Headers,
    Languages,
    Other,
}

impl Task {
    /// The heading itself.
    pub fn title(self) -> &'static str {
        match self {
            Self::Common => "Most used",
            Self::Size => "Resizing",
            Self::Parts => "Parts of a file",
            Self::Colors => "Colours",
            Self::Bytes => "Bytes",
            Self::Sheets => "Animations and atlases",
            Self::Fonts => "Fonts",
            Self::Headers => "C headers",
            Self::Languages => "Diagrams and programs",
            Self::Other => "Warnings and set-up",
        }
    }
}

/// Some languages, and what messages call them. No languages stands for all.
#[derive(Clone, Copy, Debug)]
pub(super) struct Suits {
    pub(super) languages: &'static [Language],
    pub(super) name: &'static str,
}

/// The first thing that an option changes. An output that stops short of that has no use for it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Affects {
    Text,
    Shapes,
    Pixels,
}

/// When an option does not fit, and what to say. In both texts `{name}` stands for an option, and
/// `{}` for the rule's own.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rule {
    pub(super) when: When,
    pub(super) message: &'static str,
    pub(super) hint: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum When {
    With(Key),
    Without(Key),
    /// The same, unless a font is made.
    PictureWithout(Key),
    WithNeither(Key, Key),
    /// The format has eight bits a channel, and no option takes colours away.
    NothingIsLost,
    Format(fn(pixel_dsl_core::Format) -> bool),
    /// A font is made, in such a format.
    FontIn(fn(pixel_dsl_core::Format) -> bool),
    In(&'static [Output]),
    InWithout(&'static [Output], Key),
    /// In these outputs, unless a source has a timeline or `delta` is given.
    StillIn(&'static [Output]),
    /// In these outputs for one caller.
    ForCaller(Caller, &'static [Output]),
    /// Like `ForCaller`, but only a warning, as a line such as `build a.pix -o a.bin --align 8` must
    /// keep working.
    IgnoredFor(Caller, &'static [Output]),
}
