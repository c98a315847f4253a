//! A call's source text, and the way from its diagnostics back to Rust tokens.

use crate::call::SourceArgument;
use crate::fault::{Fault, Place};
use crate::inline::Transcript;
use crate::language::Language;
use crate::options::Options;
use crate::path;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Diagnostics, Origin, SourceFile};
use proc_macro::{Span, TokenTree};
use proc_macro2::TokenStream;
use quote::quote;

pub(crate) struct Source {
    /// The literal, or the braces around the tokens.
    whole: Span,
    text: Text,
    /// The file that the text is, or nothing.
    pub(crate) path: String,
    /// Items that make Cargo rebuild the crate when the source changes.
    pub(crate) tracking: TokenStream,
}

enum Text {
    Tokens(Vec<TokenTree>, Transcript),
    /// A file's text under its name, or a string's under an empty one.
    Named(String, String),
}

impl Source {
    /// A fault goes before those of the options, as the source stands before them.
    pub(crate) fn load(argument: Option<SourceArgument>, faults: &mut Vec<Fault>) -> Option<Self> {
        Self::fetch(argument?).map_err(|fault| faults.insert(0, fault)).ok()
    }

    fn fetch(argument: SourceArgument) -> Result<Self, Fault> {
        let (mut tracking, mut path) = (TokenStream::new(), String::new());
        let (text, whole) = match argument {
            SourceArgument::Tokens(tokens, whole) => {
                let transcript = Transcript::plain(&tokens);
                (Text::Tokens(tokens, transcript), whole)
            }
            SourceArgument::String(text, literal) => (Text::Named(String::new(), text), literal),
            SourceArgument::Path(written, literal) => {
                let path::File { name, expanded, absolute, variables, bytes } =
                    path::read(&written, literal)?;
                let text = pixel_dsl_core::decode(&bytes)
                    .map_err(|error| Fault::from_diagnostic(literal.into(), &error, None))?;
                tracking.extend(quote!(
                    const _: &[u8] = ::core::include_bytes!(#absolute);
                ));
                for variable in variables {
                    tracking.extend(quote!(
                        const _: &str = ::core::env!(#variable);
                    ));
                }
                path = expanded;
                (Text::Named(name, text.into_owned()), literal)
            }
        };
        Ok(Self { whole, text, path, tracking })
    }

    /// What this program has printed, as a source of its own.
    #[cfg(feature = "pixiedust")]
    pub(crate) fn into_output(self, text: String) -> Self {
        let name = if let Text::Named(name, _) = &self.text { name.as_str() } else { "" };
        Self { text: Text::Named(format!("{name} (output)"), text), path: String::new(), ..self }
    }

    pub(crate) fn text(&self) -> &str {
        match &self.text {
            Text::Tokens(_, transcript) => &transcript.text,
            Text::Named(_, text) => text,
        }
    }

    /// Runs `compile` on the text, and adds its diagnostics to `faults`.
    ///
    /// Faulty tokens are compiled a second time, laid out as in the Rust file. Asking for the
    /// position of every token is too slow for the first.
    pub(crate) fn compile(
        &mut self,
        options: &Options,
        faults: &mut Vec<Fault>,
        compile: &mut dyn FnMut(&str) -> Diagnostics,
    ) {
        let mut errors = compile(self.text());
        if let (Text::Tokens(tokens, transcript), false) = (&mut self.text, errors.is_empty()) {
            *transcript = Transcript::laid_out(tokens);
            let again = compile(&transcript.text);
            // The layout may only improve the wording, never excuse the fault.
            if !again.is_empty() {
                errors = again;
            }
        }
        self.report(&errors, options, faults);
    }

    pub(crate) fn report(&self, errors: &Diagnostics, options: &Options, faults: &mut Vec<Fault>) {
        if errors.is_empty() {
            return;
        }
        let whole = Place::from(self.whole);
        // A path given as source, or another language's file, would fail with a puzzling message.
        let is_file = !self.path.is_empty();
        match Language::of_path(if is_file { &self.path } else { self.text() }) {
            Some((language, reader)) if !is_file || language != options.language => {
                let message = if is_file {
                    "this file is in another language"
                } else {
                    "this is a path, not a source"
                };
                let hint = format!("read it with `{reader}!`");
                return faults.push(Fault::new(whole, crate::fault::SYNTAX, message, &hint));
            }
            _ => {}
        }
        let file = match &self.text {
            Text::Named(name, text) => Some(SourceFile::new(name, text)),
            Text::Tokens(..) => None,
        };
        for error in errors.as_slice() {
            let place = match (error.origin(), &self.text) {
                (Origin::Source(span), Text::Tokens(_, transcript)) => transcript.place(span),
                (Origin::Setting(setting), _) => options.place(setting.name()),
                _ => None,
            };
            let excerpt = file.as_ref().zip(error.span()).map(|(file, span)| file.excerpt(span));
            faults.push(Fault::from_diagnostic(place.unwrap_or(whole), error, excerpt.as_deref()));
        }
        if errors.omitted() > 0 {
            let message =
                format!("and {} in this source", counted(errors.omitted() as u64, "more error"));
            faults.push(Fault::new(
                whole,
                crate::fault::TOO_MANY,
                &message,
                "fix those above to see the rest",
            ));
        }
    }
}
