//! A path as a call writes it: a string with `$NAME`s, or `concat!`, `env!` and `stringify!`.
//!
//! Stable Rust does not expand a macro's arguments for it, so those three are worked out here.

use super::tokens::{between_commas, flatten, parse_with, string};
use crate::fault::{self, Fault, Place};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic};
use pixel_dsl_pipeline::files::{self, ResolvedPath};
use proc_macro::{Span, TokenTree};
use std::path::Path;
use syn::parse::Parse;
use syn::{Lit, Macro};

const UNKNOWN_VARIABLE: Code = Code::new("file.unknown_variable");

pub(crate) struct PathArgument {
    /// With variables by name, for messages.
    pub(crate) shown: String,
    /// With their values.
    pub(crate) expanded: String,
    pub(crate) variables: Vec<String>,
    /// What to underline. Its file is the calling file.
    pub(crate) span: Span,
    /// The text since the last `env!`, whose `$NAME`s are still to be replaced.
    pending: String,
}

impl PathArgument {
    /// `tokens` are one string or one macro call.
    pub(crate) fn evaluate(tokens: &[TokenTree]) -> Result<Self, Fault> {
        let mut path = Self::at(tokens[tokens.len() - 1].span());
        path.add(tokens)?;
        path.replace_variables()?;
        Ok(path)
    }

    /// `guess` is the calling file's folder, for when the path's tokens do not tell.
    pub(crate) fn locate(&self, guess: Option<&Path>) -> Result<ResolvedPath, Fault> {
        let caller = self.span.local_file();
        files::locate(&self.shown, &self.expanded, caller.as_deref(), guess)
            .map_err(|it| self.fault(&it))
    }

    /// Puts an error on the path's tokens.
    pub(crate) fn fault(&self, error: &Diagnostic) -> Fault {
        Fault::from_diagnostic(self.span.into(), error, None)
    }

    fn at(span: Span) -> Self {
        let empty = String::new;
        Self { shown: empty(), expanded: empty(), variables: Vec::new(), span, pending: empty() }
    }

    fn add(&mut self, tokens: &[TokenTree]) -> Result<(), Fault> {
        if let Some(text) = string(tokens) {
            self.pending += &text;
            return Ok(());
        }
        let refuse = || {
            let hint = "a path is made of literals, `concat!`, `env!(\"NAME\")` and `stringify!`";
            Fault::new(Place::of(tokens), fault::SYNTAX, "this cannot be part of a path", hint)
        };
        let Some(call) = parse_with(Macro::parse, tokens) else {
            self.pending += &text_of(tokens).ok_or_else(refuse)?;
            return Ok(());
        };
        let inner = flatten(call.tokens.clone().into());
        // A wrapper macro's user is the caller, and is known by tokens from another file.
        let home = tokens[tokens.len() - 1].span().local_file();
        if let Some(token) = inner.iter().rfind(|token| token.span().local_file() != home) {
            self.span = token.span();
        }
        let arguments: Vec<_> = between_commas(&inner).filter(|it| !it.is_empty()).collect();
        let name = call.path.segments.last().map(|it| it.ident.to_string()).unwrap_or_default();
        match (name.as_str(), arguments.as_slice()) {
            ("concat", _) => {
                for argument in &arguments {
                    self.add(argument)?;
                }
            }
            ("stringify", _) => self.pending += &call.tokens.to_string(),
            ("env", [name, remark @ ..]) if remark.len() < 2 => {
                let mut inner = Self::at(self.span);
                inner.add(name)?;
                let name = inner.expanded + &inner.pending;
                self.variables.append(&mut inner.variables);
                self.replace_variables()?;
                self.shown += &format!("${{{name}}}");
                let hint = remark.first().and_then(|remark| string(remark));
                self.add_variable(&name, hint.as_deref().unwrap_or("set it while building"))?;
            }
            _ => return Err(refuse()),
        }
        Ok(())
    }

    /// Replaces `$NAME`, `${NAME}` and `$$` in the pending text.
    fn replace_variables(&mut self) -> Result<(), Fault> {
        let text = std::mem::take(&mut self.pending);
        let mut rest = text.as_str();
        while let Some((before, after)) = rest.split_once('$') {
            self.expanded += before;
            let word =
                after.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(after.len());
            let braced = after.strip_prefix('{').and_then(|inner| inner.split_once('}'));
            let (name, tail) = braced.unwrap_or(after.split_at(word));
            if name.is_empty() {
                self.expanded.push('$');
                rest = after.strip_prefix('$').unwrap_or(after);
            } else {
                let hint = "set it while building, or write `$$` for a `$` in a file's name";
                self.add_variable(name, hint)?;
                rest = tail;
            }
        }
        self.expanded += rest;
        self.shown += &text;
        Ok(())
    }

    fn add_variable(&mut self, name: &str, hint: &str) -> Result<(), Fault> {
        let Ok(value) = std::env::var(name) else {
            let message = format!("the environment variable {} is not set", quoted(name));
            let hint = match name {
                "OUT_DIR" => "Cargo sets it only for a package with a build script",
                _ => hint,
            };
            return Err(Fault::new(self.span.into(), UNKNOWN_VARIABLE, &message, hint));
        };
        self.expanded += &value;
        self.variables.push(name.into());
        Ok(())
    }
}

/// What `concat!` makes of a literal other than a string.
fn text_of(tokens: &[TokenTree]) -> Option<String> {
    match parse_with(Lit::parse, tokens)? {
        Lit::Int(number) => Some(number.base10_digits().into()),
        Lit::Float(number) => Some(number.base10_digits().into()),
        Lit::Char(letter) => Some(letter.value().into()),
        Lit::Bool(truth) => Some(truth.value.to_string()),
        _ => None,
    }
}
