//! What is made from the table: a key for each option, and the settings that hold their values.

use super::table::ROWS;
use super::{Key, Row, Settings};
use pixel_dsl_core::__private::Arrangement;
use pixel_dsl_core::{Diagnostic, Origin};

/// Makes `Key`, `Settings` and the rows. The comment on a row is its line of help, and
/// `=> encoding.FIELD` hands its value to the encoder.
macro_rules! options {
    ($(
        #[doc = $help:literal]
        $key:ident($field:ident: $type:ty) = $name:literal $(=> encoding.$slot:ident)?
        { $($part:ident: $value:expr),* $(,)? }
    )*) => {
        /// Names an option.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Key {
            $(#[doc = $help] $key,)*
        }

        pub(super) static ROWS: [Row; Key::ALL.len()] =
            [$(Row { name: $name, help: $help, $($part: $value,)* ..Row::PLAIN },)*];

        impl Key {
            /// Every option, in the order of the manual.
            pub const ALL: &[Self] = &[$(Self::$key),*];
        }

        /// The value of every option.
        #[derive(Clone, Debug, Default)]
        pub struct Settings {
            $(#[doc = $help] pub $field: $type,)*
            /// What was written but not understood, with `None` for an unknown name.
            pub(super) unreadable: Vec<Option<Key>>,
        }

        impl Settings {
            /// Gives an option the value that `text` spells. A flag ignores the text.
            ///
            /// # Errors
            /// Text that is not of the option's kind.
            pub fn set(&mut self, key: Key, text: &str) -> Result<(), Mismatch> {
                match key {
                    $(Key::$key => self.$field = Field::read(text, key.row().kind),)*
                }
                if self.has_value(key) { Ok(()) } else { Err(Mismatch) }
            }

            /// The format and its options.
            pub fn encoding(&self) -> Encoding {
                let mut encoding = Encoding::from(self.format.unwrap_or_default());
                $($(encoding.$slot = self.$field;)?)*
                encoding
            }

            /// These options, with an entry's `own` laid over them.
            pub(crate) fn with(&self, own: &Self) -> Self {
                let mut both = self.clone();
                $(if own.$field.is_given() { both.$field = own.$field.clone(); })*
                both
            }

            /// Only the options that are to be kept.
            #[cfg(feature = "font")]
            pub(crate) fn only(&self, is_kept: impl Fn(Key) -> bool) -> Self {
                let mut kept = Self::default();
                $(if is_kept(Key::$key) { kept.$field = self.$field.clone(); })*
                kept
            }

            pub(super) fn has_value(&self, key: Key) -> bool {
                match key {
                    $(Key::$key => self.$field.is_given(),)*
                }
            }
        }
    };
}

pub(super) use options;

impl Key {
    /// What the table says of it.
    pub fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    /// The option that a macro call spells so.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|key| key.row().name == name)
    }

    /// The option that a diagnostic points at.
    pub fn blamed_by(diagnostic: &Diagnostic) -> Option<Self> {
        match diagnostic.origin() {
            Origin::Setting(setting) => Self::named(setting.name()),
            Origin::Named(name) => Self::named(name),
            _ => None,
        }
    }

    /// For a diagnostic that points at this option.
    pub(crate) fn origin(self) -> Origin {
        Origin::Named(self.row().name)
    }
}

impl Settings {
    /// Records an option whose value, or with `None` whose very name, a caller could not read.
    pub fn mark_unreadable(&mut self, key: Option<Key>) {
        self.unreadable.push(key);
    }

    /// Whether an option was written, even with a bad value.
    pub fn has(&self, key: Key) -> bool {
        self.has_value(key) || self.unreadable.contains(&Some(key))
    }

    /// Whether any option was not understood.
    pub(crate) fn has_unreadable(&self) -> bool {
        !self.unreadable.is_empty()
    }

    /// The method of `compress`, or the one that `delta` takes without it.
    pub fn compression(&self) -> Option<super::Compression> {
        self.compress.or(self.delta.then_some(super::Compression::Fast))
    }

    pub(crate) fn arrangement(&self) -> Arrangement {
        Arrangement {
            padding: self.padding.unwrap_or(0),
            extrude: self.extrude.unwrap_or(0),
            trim: self.trim,
            power_of_two: self.power_of_two,
            max_size: self.max_size,
        }
    }
}
