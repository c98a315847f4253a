//! The options after a call's source.

use crate::call::{is_punct, literal, string};
use crate::fault::{self, Fault, Place};
use crate::language::{Language, OPTIONS};
use pixel_dsl_core::wording::{quoted, suggestion};
use pixel_dsl_core::{Code, Encoding, Format, Rgba};
use proc_macro::{TokenStream, TokenTree};

#[derive(Default)]
pub(crate) struct Options {
    /// That of the macro, which decides what options there are.
    pub(crate) language: Language,
    pub(crate) sprite: Option<String>,
    pub(crate) scale: Option<u32>,
    pub(crate) palette: Option<String>,
    pub(crate) array: bool,
    pub(crate) atlas: bool,
    pub(crate) padding: Option<u32>,
    pub(crate) width: Option<u32>,
    pub(crate) height: Option<u32>,
    pub(crate) svg: bool,
    pub(crate) fps: Option<u32>,
    #[cfg(feature = "picjs")]
    pub(crate) time: f64,
    pub(crate) input: String,
    pub(crate) text: bool,
    #[cfg(feature = "pikchr")]
    pub(crate) dialect: Option<pixel_dsl_pikchr::Dialect>,
    pub(crate) encoding: Encoding,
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
        let option = Written::parse(tokens, self.language)?;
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
            "scale" => self.scale = Some(option.number(1, Code::BAD_SCALE)?),
            "array" => self.array = option.flag()?,
            "palette" => self.palette = Some(option.string()?),
            "atlas" => self.atlas = option.flag()?,
            "padding" => self.padding = Some(option.number(0, fault::BAD_OPTION)?),
            "width" => self.width = Some(option.number(1, fault::BAD_OPTION)?),
            "height" => self.height = Some(option.number(1, fault::BAD_OPTION)?),
            "fps" => self.fps = Some(option.number(1, fault::BAD_OPTION)?),
            #[cfg(feature = "picjs")]
            "time" => self.time = option.seconds()?,
            "input" => self.input = option.string()?,
            "text" => self.text = option.flag()?,
            "svg" => self.svg = option.flag()?,
            #[cfg(feature = "pikchr")]
            "dialect" => {
                use pixel_dsl_pikchr::Dialect::{Picjs, Pikchr};
                self.dialect = Some([Pikchr, Picjs][option.choice(&["pikchr", "picjs"])?]);
            }
            "format" => self.encoding.format = option.format()?,
            "bits" => self.encoding.bits = Some(option.number(0, fault::BAD_OPTION)?),
            "compact" => self.encoding.compact = option.flag()?,
            "invert" => self.encoding.invert = option.flag()?,
            "background" => self.encoding.background = Some(option.color()?),
            "align" => self.encoding.align = Some(option.number(0, fault::BAD_OPTION)?),
            _ => self.crate_path = Some(option.path()?),
        }
        Ok(())
    }

    /// Refuses options that are sound alone but do not go together.
    pub(crate) fn check_together(&self, is_module: bool, faults: &mut Vec<Fault>) {
        let mut refuse = |name, misfits: bool, message, hint| {
            if let (Some(place), true) = (self.place(name), misfits) {
                faults.push(Fault::new(place, fault::BAD_OPTION, message, hint));
            }
        };
        let hint = "put the array in a `#[repr(align(N))]` struct of your own";
        refuse("align", self.array, "an array has no alignment", hint);
        let hint = "remove this option, or `mod NAME,` to get one sprite";
        refuse("sprite", is_module, "a module holds every sprite", hint);
        refuse("array", is_module, "a module holds sprites, not arrays", hint);
        let hint = "start the call with `mod NAME,`";
        refuse("atlas", !is_module, "an atlas is part of a module", hint);
        refuse(
            "text",
            is_module,
            "a module holds sprites, not text",
            "remove this option, or `mod NAME,`",
        );
        refuse("time", self.fps.is_some(), "`fps` takes the whole timeline", "remove one of them");
        for &(name, _) in &self.places {
            let is_shared = matches!(name, "svg" | "text" | "input" | "crate");
            let is_of_shapes =
                matches!(name, "width" | "height" | "scale" | "dialect" | "time" | "background");
            let hint = "remove this option, or `svg`";
            refuse(
                name,
                self.svg && !is_shared && !is_of_shapes,
                "an SVG holds the shapes of one moment, not pixels",
                hint,
            );
            refuse(
                name,
                self.text && !is_shared,
                "text is not drawn",
                "remove this option, or `text`",
            );
        }
        let has_atlas = self.place("atlas").is_some();
        refuse("padding", !has_atlas, "only an atlas has padding", "add `atlas`, or remove this");
    }

    pub(crate) fn place(&self, name: &str) -> Option<Place> {
        self.places.iter().find(|(given, _)| *given == name).map(|&(_, place)| place)
    }
}

impl<'a> Written<'a> {
    fn parse(tokens: &'a [TokenTree], language: Language) -> Result<Self, Fault> {
        let (first, rest) = tokens.split_at(1);
        let (typed, mut names, mut found) = (first[0].to_string(), Vec::new(), None);
        for &(name, example, languages) in OPTIONS {
            if languages.contains(&language) {
                names.push(name);
                found = if name == typed { Some((name, example)) } else { found };
            }
        }
        let Some((name, example)) = found else {
            let message = format!("{} is not an option of this macro", quoted(&typed));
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

    fn number(&self, least: u32, code: Code) -> Result<u32, Fault> {
        match literal(self.value()) {
            Some(syn::Lit::Int(number)) => {
                number.base10_digits().parse().ok().filter(|&it| it >= least)
            }
            _ => None,
        }
        .ok_or_else(|| {
            self.wants(code, &format!("a whole number from {least} up, written as a literal"))
        })
    }

    #[cfg(feature = "picjs")]
    fn seconds(&self) -> Result<f64, Fault> {
        match literal(self.value()) {
            Some(syn::Lit::Int(number)) => number.base10_digits().parse().ok(),
            Some(syn::Lit::Float(number)) => number.base10_digits().parse().ok(),
            _ => None,
        }
        .filter(|seconds| (0.0..f64::INFINITY).contains(seconds))
        .ok_or_else(|| self.wants(fault::BAD_OPTION, "seconds from 0 up, written as a literal"))
    }

    fn color(&self) -> Result<Rgba, Fault> {
        let color = string(self.value()).and_then(|text| Rgba::from_hex(&text));
        color.ok_or_else(|| self.wants(fault::BAD_OPTION, "a hex colour in a string"))
    }

    /// The place among `names` of the word that is given.
    fn choice(&self, names: &[&str]) -> Result<usize, Fault> {
        let [TokenTree::Ident(word)] = self.value() else {
            return Err(self.wants(fault::BAD_OPTION, "a name without quotes"));
        };
        let typed = word.to_string();
        names.iter().position(|name| *name == typed).ok_or_else(|| {
            let message = format!("there is no {} {}", self.name, quoted(&typed));
            let hint = suggestion(&typed, names, &format!("the {}s", self.name));
            Fault::new(self.place, fault::BAD_OPTION, &message, &hint)
        })
    }

    fn format(&self) -> Result<Format, Fault> {
        let names: Vec<&str> = Format::ALL.iter().map(|format| format.name()).collect();
        Ok(Format::ALL[self.choice(&names)?])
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
