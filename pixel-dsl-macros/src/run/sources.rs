//! A call's source, and the way from its diagnostics back to Rust tokens.

use crate::fault::{self, Fault, Place};
use crate::parse::SourceArgument;
use crate::parse::inline::InlineSource;
use crate::parse::options::Options;
use crate::parse::path::PathArgument;
use crate::parse::tokens::string;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{__private::ImageKind, Code, Diagnostic, SourceFile};
use pixel_dsl_pipeline::files::{
    FoundFile, Gathered, ListedPath, LoadedFile, ResolvedPath, gather,
};
use pixel_dsl_pipeline::{
    self as pipeline, Caller, Entry, Job, Language, Output, Report, Settings,
};
use proc_macro::{Span, TokenTree};
use proc_macro2::TokenStream;
use quote::quote;
use std::path::Path;

/// All the sources of a call.
#[derive(Default)]
pub(crate) struct Sources {
    list: Vec<Source>,
    /// For each path of the call, any options of its own.
    entries: Vec<Option<Box<Options>>>,
    /// About the listed folders, each with any one path that it concerns, and a token to stand on.
    warnings: Vec<(Option<usize>, Span, Diagnostic)>,
    /// Items that make Cargo rebuild the crate when a source changes.
    pub(crate) tracking: TokenStream,
}

struct Source {
    /// The literal, or the braces around the tokens.
    whole: Span,
    content: Content,
    language: Language,
    /// The place among the call's paths of the one that it came from.
    entry: usize,
    folders: Vec<String>,
}

enum Content {
    Tokens(Vec<TokenTree>, InlineSource),
    String(String),
    File { file: LoadedFile, in_folder: Option<String> },
}

impl Sources {
    /// Empty unless all can be read. Faults go before those of the options, as sources do. A folder
    /// makes the job's names nested.
    pub(crate) fn load(
        arguments: Vec<SourceArgument>,
        language: Language,
        folder: Option<&Path>,
        job: &mut Job,
        faults: &mut Vec<Fault>,
    ) -> Self {
        let (mut sources, mut paths, mut failures) = (Self::default(), Vec::new(), Vec::new());
        for argument in arguments {
            let (content, whole) = match argument {
                SourceArgument::Tokens(tokens, whole) => {
                    let inline = InlineSource::plain(&tokens);
                    (Content::Tokens(tokens, inline), whole)
                }
                SourceArgument::String(text, literal) => (Content::String(text), literal),
                SourceArgument::Path(tokens, options) => {
                    match PathArgument::evaluate(&tokens)
                        .and_then(|it| Ok((it.locate(folder)?, it)))
                    {
                        Ok(path) => paths.push(path),
                        Err(fault) => failures.push(as_font_name(&tokens, language, fault)),
                    }
                    sources.entries.push(options);
                    continue;
                }
            };
            sources.list.push(Source { whole, content, language, entry: 0, folders: Vec::new() });
        }
        for (path, argument) in paths.iter().filter(|(path, _)| path.is_folder) {
            // A delta animation may be the numbered files of a folder.
            let takes_folder =
                job.output == Output::Module || (job.output == Output::Value && job.settings.delta);
            job.settings.nested |= takes_folder && language == Language::Pix;
            if !job.settings.nested {
                let message = format!("cannot read `{}`: it is a folder", path.name);
                let hint = match language {
                    Language::Font => "name a font in it, or list several",
                    _ => {
                        "name a file in it; for all of its files, write the call as an item of its own, with no `const` or `let`, and start it with `mod art,`"
                    }
                };
                failures.push(Fault::new(argument.span.into(), Code::UNREADABLE, &message, hint));
            }
        }
        if failures.is_empty() {
            sources.read(&paths, language, &job.settings, &mut failures);
        }
        let sources = if failures.is_empty() { sources } else { Self::default() };
        failures.append(faults);
        *faults = failures;
        sources
    }

    fn read(
        &mut self,
        paths: &[(ResolvedPath, PathArgument)],
        language: Language,
        shared: &Settings,
        faults: &mut Vec<Fault>,
    ) {
        let mut list = Vec::new();
        for ((ResolvedPath { absolute, expanded, .. }, argument), options) in
            paths.iter().zip(&self.entries)
        {
            let settings = options.as_ref().map(|it| &it.settings);
            list.push(ListedPath { path: absolute, as_typed: expanded.as_ref(), settings });
            self.tracking.extend([track_variables(argument)]);
        }
        let Gathered { files, warnings } =
            gather(&list, shared, Caller::Macro).unwrap_or_else(|(at, error)| {
                faults.push(paths[at].1.fault(&error));
                Gathered::default()
            });
        let span_of = |at: Option<usize>| paths[at.unwrap_or(0)].1.span;
        self.warnings =
            warnings.into_iter().map(|(at, warning)| (at, span_of(at), warning)).collect();
        for FoundFile { listed, inner, in_folder, folders, .. } in files {
            let (path, argument) = &paths[listed];
            let Ok(file) = path.read(&inner).map_err(|error| faults.push(argument.fault(&error)))
            else {
                continue;
            };
            self.tracking.extend([track_file(&file)]);
            let named = Language::of_path(&file.expanded);
            let language = named.filter(|&it| reader(it) == reader(language)).unwrap_or(language);
            let (whole, content) = (argument.span, Content::File { file, in_folder });
            self.list.push(Source { whole, content, language, entry: listed, folders });
        }
    }

    /// Adds the files of the option `chars_from`. Without one of them, nothing is run.
    pub(crate) fn add_texts(
        &mut self,
        options: &Options,
        folder: Option<&Path>,
        faults: &mut Vec<Fault>,
    ) {
        for tokens in options.text_paths.iter().filter(|_| options.settings.chars_from.is_some()) {
            let read = |path: PathArgument| {
                let file = path.locate(folder)?.read("").map_err(|error| path.fault(&error))?;
                Ok((file, path))
            };
            match PathArgument::evaluate(tokens).and_then(read) {
                Ok(_) if self.list.is_empty() => {}
                Ok((file, path)) => {
                    self.tracking.extend([track_variables(&path), track_file(&file)]);
                    let (content, entry) =
                        (Content::File { file, in_folder: None }, self.entries.len());
                    self.list.push(Source {
                        whole: path.span,
                        content,
                        language: Language::Text,
                        entry,
                        folders: Vec::new(),
                    });
                }
                Err(fault) => {
                    faults.push(fault);
                    self.list.clear();
                }
            }
        }
    }

    pub(crate) fn has_entries(&self) -> bool {
        self.entries.iter().any(Option::is_some)
    }

    fn own_options(&self, source: &Source) -> Option<&Options> {
        self.entries.get(source.entry)?.as_deref()
    }

    fn for_pipeline<'a>(&'a self, source: &'a Source) -> pipeline::Source<'a> {
        let settings = self.own_options(source).map(|options| &options.settings);
        let mut entry = Entry { folders: &source.folders, settings, ..Entry::default() };
        let (name, path, bytes) = match &source.content {
            Content::Tokens(_, inline) => ("", "", inline.text.as_bytes()),
            Content::String(text) => ("", "", text.as_bytes()),
            Content::File { file, in_folder } => {
                entry.in_folder = in_folder.as_deref();
                entry.name =
                    settings.and_then(|it| it.name.as_deref()).filter(|_| in_folder.is_none());
                (file.name.as_str(), file.expanded.as_str(), file.bytes.as_slice())
            }
        };
        pipeline::Source { name, path, language: source.language, bytes, entry }
    }

    /// Adds what is wrong with the options of each entry to `faults`.
    pub(crate) fn check_entries(&self, job: &Job, faults: &mut Vec<Fault>) {
        for (at, options) in self.entries.iter().enumerate() {
            let Some(options) = options else { continue };
            let own = self.list.iter().filter(|it| it.entry == at).map(|it| self.for_pipeline(it));
            for error in job.check_entry(&options.settings, &own.collect::<Vec<_>>()).as_slice() {
                let place = options.place_of(error).unwrap_or(Place::of(&[]));
                faults.push(Fault::from_diagnostic(place, error, None));
            }
        }
    }

    /// Hands the sources to `run`, if there are any.
    ///
    /// Tokens with a mistake are run a second time, laid out as in the Rust file. Asking for the
    /// position of every token is too slow for the first.
    pub(crate) fn run<T>(
        &mut self,
        run: impl Fn(&[pipeline::Source<'_>]) -> (T, Report),
    ) -> Option<(T, Report)> {
        let sources: Vec<_> = self.list.iter().map(|it| self.for_pipeline(it)).collect();
        let (made, report) = (!sources.is_empty()).then(|| run(&sources))?;
        if let (Content::Tokens(tokens, inline), false) =
            (&mut self.list[0].content, report.is_empty())
        {
            *inline = InlineSource::laid_out(tokens);
            let again = run(&[self.for_pipeline(&self.list[0])]);
            // The layout may only improve the wording, never excuse the mistake.
            if !again.1.is_empty() {
                return Some(again);
            }
        }
        Some((made, report))
    }

    /// Adds the diagnostics of the report's files to `faults`, each on its tokens.
    pub(crate) fn place(&self, report: &Report, options: &Options, faults: &mut Vec<Fault>) {
        for (at, path, warning) in &self.warnings {
            let own = at.map_or(Some(options), |at| self.entries[at].as_deref());
            let place = own.and_then(|it| it.place_of(warning)).unwrap_or((*path).into());
            faults.push(Fault::from_diagnostic(place, warning, None));
        }
        for (at, file) in report.files.iter().enumerate() {
            let source = &self.list[file.source];
            let is_printed = at > 0 && report.files[at - 1].source == file.source;
            match source.wrong_macro_error() {
                _ if file.diagnostics.is_empty() => {}
                Some(fault) if !is_printed => faults.push(fault),
                _ => source.place(file, [self.own_options(source), Some(options)], faults),
            }
        }
    }
}

/// An item that makes Cargo rebuild the crate when a file changes.
fn track_file(LoadedFile { absolute, .. }: &LoadedFile) -> TokenStream {
    quote!(
        const _: &[u8] = ::core::include_bytes!(#absolute);
    )
}

/// The same for the variables of a path. A constant's value would be kept in the rlib, where no flag
/// remaps a path.
fn track_variables(PathArgument { variables, .. }: &PathArgument) -> TokenStream {
    quote!(#(const _: () = { fn _track() { let _ = ::core::env!(#variables); } };)*)
}

impl Source {
    /// A path given as source, or another language's file, would fail with a puzzling message.
    fn wrong_macro_error(&self) -> Option<Fault> {
        let (meant, message) = match &self.content {
            Content::File { file, .. } => {
                let meant = language_of(&file.expanded).filter(|&it| it != self.language)?;
                match (self.language, meant) {
                    (Language::Font, Language::Pix) | (Language::Text, _) => return None,
                    (_, Language::Font) => (meant, "this file is a font"),
                    _ => (meant, "this file is in another language"),
                }
            }
            // A source may end in a remark that names a file.
            Content::String(text) if !text.contains(['\n', '{']) => {
                let is_path = text.contains(['.', '/']) && !text.contains(' ');
                (
                    language_of(text).or(is_path.then_some(Language::Pix))?,
                    "this is a path, not a source",
                )
            }
            _ => return None,
        };
        let feature = match meant.feature() {
            Some(feature) if !feature.is_on => {
                format!(", which needs the feature `{}`", feature.name)
            }
            _ => String::new(),
        };
        let hint = format!("read it with `{}!`{feature}", reader(meant));
        Some(Fault::new(self.whole.into(), fault::SYNTAX, message, &hint))
    }

    /// A diagnostic about an option is put on the first of `options` that has it.
    fn place(
        &self,
        file: &pipeline::File,
        options: [Option<&Options>; 2],
        faults: &mut Vec<Fault>,
    ) {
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
                (Some(span), Content::Tokens(_, inline)) => {
                    (inline.place(brace.map_or(span, |brace| brace.span)), None)
                }
                (Some(span), _) => {
                    let mut excerpt = lines.excerpt(span);
                    if let Some(brace) = brace {
                        excerpt += &format!("\nnote: {}: {}", brace.label, lines.place(brace.span));
                    }
                    (None, Some(excerpt))
                }
                (None, _) => {
                    // One token stands for every file of a folder.
                    let is_in_folder =
                        matches!(self.content, Content::File { in_folder: Some(_), .. });
                    let excerpt = is_in_folder.then(|| format!(" --> {}", file.name));
                    (options.iter().find_map(|it| (*it)?.place_of(diagnostic)), excerpt)
                }
            };
            let place = place.unwrap_or(whole);
            faults.push(Fault::from_diagnostic(place, diagnostic, excerpt.as_deref()));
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
        Language::Font | Language::Bdf | Language::Text => "include_font",
        Language::Pixiedust => "include_dust",
        Language::Pikchr | Language::ClassicPicjs => "include_pikchr",
        Language::Picjs => "include_picjs",
    }
}

/// Images are read where Pixel-DSL is.
fn language_of(path: &str) -> Option<Language> {
    Language::of_path(path).or(ImageKind::of_path(path).map(|_| Language::Pix))
}

/// The fault of a path, which is said in other words if that looks like the name of an installed font.
fn as_font_name(path: &[TokenTree], language: Language, fault: Fault) -> Fault {
    let is_name = |it: &String| !it.contains(['.', '/', '\\', '$']) && !it.is_empty();
    match string(path).filter(is_name) {
        Some(name) if language.is_font() && fault.code == Code::NOT_FOUND => {
            let message = format!("cannot find the file {}", quoted(&name));
            let hint = "this takes the path of a font's file, not the name of an installed font; \
                        copy the file into the crate, and write a path such as `\"fonts/Inter.ttf\"`";
            Fault::new(fault.place, fault.code, &message, hint)
        }
        _ => fault,
    }
}
