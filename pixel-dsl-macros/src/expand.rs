//! From a call to its expansion, by way of the pipeline.

use crate::analyzer;
use crate::emit::module;
use crate::emit::value::{Writer, errors, ident};
use crate::fault::{Fault, Place};
use crate::parse::options::Options;
use crate::parse::{Call, Header, SourceKind};
use crate::run::sources::Sources;
use pixel_dsl_core::{Code, Severity};
use pixel_dsl_pipeline::{Artwork, Caller, Job, Language, Module, Outcome, Output, Report, Source};
use proc_macro2::TokenStream;
use quote::quote;
use std::path::PathBuf;

pub(crate) fn expand(
    input: proc_macro::TokenStream,
    kind: SourceKind,
    language: Language,
) -> TokenStream {
    let mut faults = Vec::new();
    let call = Call::parse(input.clone(), kind, language, &mut faults);
    let folders = analyzer::calling_folders(&call.sources, &input);
    if !analyzer::is_asking() {
        return write(call, language, folders.first(), &mut faults);
    }
    let (hover, is_module) =
        (crate::analyzer::hover::item(input.clone(), &call, language), call.header.is_some());
    let expansion = match &folders[..] {
        [_, _, ..] => write_for_any(&input, kind, language, &folders),
        _ => write(call, language, folders.first(), &mut faults),
    };
    if is_module || hover.is_empty() {
        quote!(#hover #expansion)
    } else {
        quote!({ #hover #expansion })
    }
}

/// For an editor, when the call could be in several folders. Those that it does not suit are ruled out.
fn write_for_any(
    input: &proc_macro::TokenStream,
    kind: SourceKind,
    language: Language,
    folders: &[PathBuf],
) -> TokenStream {
    let mut faults = Vec::new();
    let mut call = Call::parse(input.clone(), kind, language, &mut faults);
    let mut suited = Vec::new();
    let mut modules = TokenStream::new();
    let mut count = 0;
    for folder in folders {
        let mut faults = Vec::new();
        let mut call = Call::parse(input.clone(), kind, language, &mut faults);
        call.options.hides_values = true;
        count += 1;
        let name = ident(&format!("__candidate_{count}"));
        if let Some(header) = &mut call.header {
            header.tokens = quote!(mod #name).into();
        }
        let module = write(call, language, Some(folder), &mut faults);
        if faults.is_empty() {
            modules.extend(quote!(#module pub use self::#name::*;));
            suited.push(folder);
        }
    }
    if suited.len() > 1 {
        // A module gets the names of them all, and an expression no more than its type.
        if let Some(header) = &call.header {
            let heading = module::heading(header);
            return quote!(#heading { #modules });
        }
        call.sources.clear();
    }
    call.options.hides_values = suited.len() != 1;
    write(call, language, suited.first().copied().or(folders.first()), &mut faults)
}

/// The expansion of a call from `folder`. Its errors are left in `faults` too.
fn write(
    Call { header, options, sources }: Call,
    language: Language,
    folder: Option<&PathBuf>,
    faults: &mut Vec<Fault>,
) -> TokenStream {
    let mut job =
        Job::new(Caller::Macro, output(header.as_ref(), &options), options.settings.clone());
    if matches!(job.output, Output::Value | Output::Module)
        && options.crate_path.is_none()
        && let Some(fault) = crate::run::renamed_crate::renamed_error()
    {
        faults.push(fault);
    }
    let are_options_read = faults.is_empty();
    let mut sources =
        Sources::load(sources, language, folder.map(PathBuf::as_path), &mut job, faults);
    sources.check_entries(&job, faults);
    if !faults.is_empty() && sources.has_entries() {
        job.settings.mark_unreadable(None);
    }
    let (made, report) = sources.run(|sources| Product::by(&job, sources)).unwrap_or_default();

    // A wrong option might have changed the call's type, or what its module holds.
    let mut has_known_shape = are_options_read;
    for error in report.settings.as_slice() {
        has_known_shape &=
            error.code() == Code::FORMAT_OPTION || error.severity() != Severity::Error;
        let place = options.place_of(error).unwrap_or(Place::of(&[]));
        faults.push(Fault::from_diagnostic(place, error, None));
    }
    sources.place(&report, &options, faults);

    // Items that go with the result: what tracks its files, and its warnings.
    let mut tracking = sources.tracking;
    for fault in std::mem::take(faults) {
        if fault.severity == Severity::Warning {
            tracking.extend(crate::emit::diagnostic::warning(&fault));
        } else {
            faults.push(fault);
        }
    }
    // The type of a compressed sprite holds its width, which an error leaves unknown.
    has_known_shape &= job.settings.compress.is_none() || (faults.is_empty() && made.is_some());
    match (header, made) {
        (Some(header), Some(Product::Module(made))) if has_known_shape => {
            let errors = errors(faults, &TokenStream::new());
            module::write(&header, &quote!(#errors #tracking), &made, &options)
        }
        (Some(header), _) => module::failed(&header, faults),
        (None, Some(Product::Text(text))) if faults.is_empty() => quote!({ #tracking #text }),
        (None, Some(Product::Artwork(artwork))) if faults.is_empty() => {
            Writer::of(&artwork.pixels.sprites, &options).expression(&artwork, &tracking)
        }
        _ if has_known_shape && job.output == Output::Value && job.settings.fps.is_none() => {
            Writer::new(&options).failure(faults)
        }
        _ => Writer::new(&options).untyped_failure(faults),
    }
}

/// What a call expands to.
enum Product {
    Artwork(Artwork),
    Module(Module),
    Text(String),
}

impl Product {
    fn by(job: &Job, sources: &[Source<'_>]) -> (Option<Self>, Report) {
        match job.output {
            Output::Module => {
                let (module, report) = job.module(sources);
                (Some(Self::Module(module)), report)
            }
            Output::Svg | Output::Text => {
                let Outcome { made, report } = job.text(sources);
                (made.map(Self::Text), report)
            }
            _ => {
                let Outcome { made, report } = job.artwork(sources);
                (made.map(Self::Artwork), report)
            }
        }
    }
}

fn output(header: Option<&Header>, Options { settings, .. }: &Options) -> Output {
    match header {
        Some(_) => Output::Module,
        None if settings.svg => Output::Svg,
        None if settings.text => Output::Text,
        None if settings.array => Output::Bytes,
        None => Output::Value,
    }
}
