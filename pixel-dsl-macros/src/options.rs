//! The options after a call's source.

use crate::call::{is_punct, string};
use crate::fault::{self, Fault, Place};
use pixel_dsl_core::Code;
use pixel_dsl_core::wording::{quoted, suggestion};
use proc_macro::{TokenStream, TokenTree};

/// Each option, with an example of its use.
const OPTIONS: &[(&str, &str)] = &[
    ("sprite", "sprite = \"hero\""),
    ("scale", "scale = 2"),
    ("array", "array"),
    ("crate", "crate = my_crate::pixel_dsl"),
];

#[derive(Default)]
pub(crate) struct Options {
    pub(crate) sprite: Option<String>,
    pub(crate) scale: Option<u32>,
    pub(crate) array: bool,
    pub(crate) crate_path: Option<TokenStream>,
    /// Where each option stands: its value, or the name of a flag.
    places: Vec<(&'static str, Place)>,
}

/// One option as it was written.
struct Written<'a> {
    name: &'static str,
    example: &'static str,
    /// What follows the name.
    rest: &'a [TokenTree],
    place: Place,
}

impl Options {
    pub(crate) fn add(&mut self, tokens: &[TokenTree]) -> Result<(), Fault> {
        let option = Written::parse(tokens)?;
        if self.place(option.name).is_some() {
            let message = format!("`{}` is given twice", option.name);
            return Err(Fault::new(
                Place::of(tokens),
                fault::BAD_OPTION,
                &message,
                "remove one of them",
            ));
        }
        self.places.push((option.name, option.place));
        match option.name {
            "sprite" => self.sprite = Some(option.string()?),
            "scale" => self.scale = Some(option.number(Code::BAD_SCALE)?),
            "array" => self.array = option.flag()?,
            _ => self.crate_path = Some(option.path()?),
        }
        Ok(())
    }

    pub(crate) fn place(&self, name: &str) -> Option<Place> {
        self.places.iter().find(|(given, _)| *given == name).map(|&(_, place)| place)
    }
}

impl<'a> Written<'a> {
    fn parse(tokens: &'a [TokenTree]) -> Result<Self, Fault> {
        let (first, rest) = tokens.split_at(1);
        let typed = first[0].to_string();
        let Some(&(name, example)) = OPTIONS.iter().find(|(name, _)| *name == typed) else {
            let names: Vec<&str> = OPTIONS.iter().map(|&(name, _)| name).collect();
            let message = format!("{} is not an option", quoted(&typed));
            let hint = suggestion(&typed, &names, "the options");
            return Err(Fault::new(Place::of(first), fault::UNKNOWN_OPTION, &message, &hint));
        };
        let place = match rest {
            [equals, value @ ..] if is_punct(equals, '=') && !value.is_empty() => Place::of(value),
            _ => Place::of(tokens),
        };
        Ok(Self { name, example, rest, place })
    }

    fn value(&self) -> &'a [TokenTree] {
        match self.rest {
            [equals, value @ ..] if is_punct(equals, '=') => value,
            _ => &[],
        }
    }

    fn wants(&self, code: Code, what: &str) -> Fault {
        let message = format!("`{}` takes {what}", self.name);
        Fault::new(self.place, code, &message, &format!("write it like `{}`", self.example))
    }

    fn flag(&self) -> Result<bool, Fault> {
        if self.rest.is_empty() { Ok(true) } else { Err(self.wants(fault::BAD_OPTION, "no value")) }
    }

    fn string(&self) -> Result<String, Fault> {
        string(self.value()).ok_or_else(|| self.wants(fault::BAD_OPTION, "a string literal"))
    }

    fn number(&self, code: Code) -> Result<u32, Fault> {
        let literal = syn::parse::<syn::LitInt>(self.value().iter().cloned().collect());
        let number = literal.and_then(|literal| literal.base10_parse());
        number.map_err(|_| self.wants(code, "a whole number from 1 up, written as a literal"))
    }

    fn path(&self) -> Result<TokenStream, Fault> {
        let mut shape = String::new();
        for token in self.value() {
            shape.push(match token {
                TokenTree::Ident(_) => 'a',
                TokenTree::Punct(punct) => punct.as_char(),
                _ => '?',
            });
        }
        if shape.strip_prefix("::").unwrap_or(&shape).split("::").all(|segment| segment == "a") {
            Ok(self.value().iter().cloned().collect())
        } else {
            Err(self.wants(fault::BAD_OPTION, "a path"))
        }
    }
}
