//! A call's source, and the way from its diagnostics back to Rust tokens.

use crate::call::SourceArgument;
use crate::editor;
use crate::fault::{self, Fault, Place};
use crate::inline::Transcript;
use crate::options::Options;
use crate::path;
use crate::written::WrittenPath;
use pixel_dsl_core::SourceFile;
use pixel_dsl_core::wording::counted;
use pixel_dsl_pipeline::{self as pipeline, Language, Report};
use proc_macro::{Span, TokenTree};
use proc_macro2::TokenStream;
use quote::quote;
use std::path::Path;

/// All the sources of a call.
#[derive(Default)]
pub(crate) struct Sources {
    list: Vec<Source>,
    /// Items that make Cargo rebuild the crate when a source changes.
    pub(crate) tracking: TokenStream,
}

struct Source {
    /// The literal, or the braces around the tokens.
    whole: Span,
    content: Content,
    language: Language,
}

enum Content {
    Tokens(Vec<TokenTree>, Transcript),
    String(String),
    File(path::File),
}

impl Sources {
    /// Empty unless all can be read. Faults go before those of the options, as sources do.
    pub(crate) fn load(
        arguments: Vec<SourceArgument>,
        language: Language,
        folder: Option<&Path>,
        faults: &mut Vec<Fault>,
    ) -> Self {
        let mut sources = Self::default();
        let mut failures = 0;
        for argument in arguments {
            match Source::fetch(argument, language, folder, &mut sources.tracking) {
                Ok(source) => sources.list.push(source),
                Err(fault) => {
                    faults.insert(failures, fault);
                    failures += 1;
                }
            }
        }
        if failures == 0 { sources } else { Self::default() }
    }

    /// Hands the sources to `run`, if there are any.
    ///
    /// Tokens with a mistake are run a second time, laid out as in the Rust file. Asking for the
    /// position of every token is too slow for the first.
    pub(crate) fn run<T>(
        &mut self,
        run: impl Fn(&[pipeline::Source<'_>]) -> (T, Report),
    ) -> Option<(T, Report)> {
        let sources: Vec<_> = self.list.iter().map(Source::for_pipeline).collect();
        let (made, report) = (!sources.is_empty()).then(|| run(&sources))?;
        let first = &mut self.list[0];
        if let (Content::Tokens(tokens, transcript), false) =
            (&mut first.content, report.is_empty())
        {
            *transcript = Transcript::laid_out(tokens);
            let again = run(&[first.for_pipeline()]);
            // The layout may only improve the wording, never excuse the mistake.
            if !again.1.is_empty() {
                return Some(again);
            }
        }
        Some((made, report))
    }

    /// Adds the diagnostics of the report's files to `faults`, each on its tokens.
    pub(crate) fn place(&self, report: &Report, options: &Options, faults: &mut Vec<Fault>) {
        for (at, file) in report.files.iter().enumerate() {
            let source = &self.list[file.source];
            let is_printed = at > 0 && report.files[at - 1].source == file.source;
            match source.mix_up() {
                _ if file.diagnostics.is_empty() => {}
                Some(fault) if !is_printed => faults.push(fault),
                _ => source.place(file, options, faults),
            }
        }
    }
}

impl Source {
    fn fetch(
        argument: SourceArgument,
        mut language: Language,
        folder: Option<&Path>,
        tracking: &mut TokenStream,
    ) -> Result<Self, Fault> {
        let (content, whole) = match argument {
            SourceArgument::Tokens(tokens, whole) => {
                let transcript = Transcript::plain(&tokens);
                (Content::Tokens(tokens, transcript), whole)
            }
            SourceArgument::String(text, literal) => (Content::String(text), literal),
            SourceArgument::Path(tokens) => {
                let written = WrittenPath::evaluate(&tokens)?;
                let literal = written.span;
                let file = path::read(written, folder)?;
                let absolute = &file.absolute;
                tracking.extend(quote!(
                    const _: &[u8] = ::core::include_bytes!(#absolute);
                ));
                for variable in &file.variables {
                    tracking.extend(quote!(
                        const _: &str = ::core::env!(#variable);
                    ));
                }
                let named = Language::of_path(&file.expanded);
                language = named.filter(|&it| reader(it) == reader(language)).unwrap_or(language);
                (Content::File(file), literal)
            }
        };
        Ok(Self { whole, content, language })
    }

    fn for_pipeline(&self) -> pipeline::Source<'_> {
        let (name, bytes) = match &self.content {
            Content::Tokens(_, transcript) => ("", transcript.text.as_bytes()),
            Content::String(text) => ("", text.as_bytes()),
            Content::File(file) => (file.name.as_str(), file.bytes.as_slice()),
        };
        let path = if let Content::File(file) = &self.content { &file.expanded } else { "" };
        pipeline::Source { name, path, language: self.language, bytes }
    }

    /// A path given as source, or another language's file, would fail with a puzzling message.
    fn mix_up(&self) -> Option<Fault> {
        let (meant, message) = match &self.content {
            Content::File(file) => {
                let meant = Language::of_path(&file.expanded).filter(|&it| it != self.language)?;
                (meant, "this file is in another language")
            }
            // A source may end in a remark that names a file.
            Content::String(text) if !text.contains("\n") => {
                (Language::of_path(text)?, "this is a path, not a source")
            }
            _ => return None,
        };
        let hint = format!("read it with `{}!`", reader(meant));
        Some(Fault::new(self.whole.into(), fault::SYNTAX, message, &hint))
    }

    fn place(&self, file: &pipeline::File, options: &Options, faults: &mut Vec<Fault>) {
        let whole = Place::from(self.whole);
        let lines = SourceFile::new(&file.name, &file.text);
        for diagnostic in file.diagnostics.as_slice() {
            // What is missing has no token, but the brace that it belongs with has.
            let brace = match (diagnostic.span(), diagnostic.related()) {
                (Some(gap), [brace]) if gap.start() == gap.end() && brace.file.is_none() => {
                    Some(brace)
                }
                _ => None,
            };
            let (place, excerpt) = match (diagnostic.span(), &self.content) {
                (Some(span), Content::Tokens(_, transcript)) => {
                    (transcript.place(brace.map_or(span, |brace| brace.span)), None)
                }
                (Some(span), _) => {
                    let mut excerpt = lines.excerpt(span);
                    if let Some(brace) = brace {
                        excerpt += &format!("\nnote: {}: {}", brace.label, lines.place(brace.span));
                    }
                    (None, Some(excerpt))
                }
                (None, _) => (options.place_of(diagnostic), None),
            };
            let place = place.unwrap_or(whole);
            let mut fault = Fault::from_diagnostic(place, diagnostic, excerpt.as_deref());
            if matches!(self.content, Content::Tokens(..)) && editor::is_asking() {
                fault.text = editor::without_lines(&fault.text);
            }
            faults.push(fault);
        }
        if let (omitted @ 1.., true) = (file.diagnostics.omitted(), file.diagnostics.has_errors()) {
            let message = format!("and {} in this source", counted(omitted as u64, "more error"));
            let hint = "fix those above to see the rest";
            faults.push(Fault::new(whole, fault::TOO_MANY, &message, hint));
        }
    }
}

/// The macro that reads files of a language.
fn reader(language: Language) -> &'static str {
    match language {
        Language::Pix | Language::Image | Language::Svg => "include_pix",
        Language::Pixiedust => "include_dust",
        Language::Pikchr | Language::ClassicPicjs => "include_pikchr",
        Language::Picjs => "include_picjs",
    }
}
