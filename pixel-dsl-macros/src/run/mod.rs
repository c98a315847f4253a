//! Reads a call's sources, and runs the pipeline on them.

mod renamed_crate;
mod sources;

use crate::fault::{Fault, Place};
use crate::parse::options::Options;
use crate::parse::{Call, Header};
use pixel_dsl_core::{Code, Severity};
use pixel_dsl_pipeline::{Artwork, Caller, Job, Module, Outcome, Output, Report, Source};
use proc_macro2::TokenStream;
use sources::Sources;
use std::path::Path;

/// All that came of a call.
pub(crate) struct CallResult {
    pub(crate) header: Option<Header>,
    pub(crate) options: Options,
    pub(crate) output: Output,
    pub(crate) product: Option<Product>,
    pub(crate) errors: Vec<Fault>,
    pub(crate) warnings: Vec<Fault>,
    /// Items that make Cargo rebuild the crate when a source changes.
    pub(crate) tracking: TokenStream,
    /// Whether the call's type, or what its module holds, is certain in spite of any errors.
    pub(crate) has_known_type: bool,
}

/// What the pipeline made.
pub(crate) enum Product {
    Artwork(Artwork),
    Module(Module),
    Text(String),
    #[cfg(feature = "font")]
    Font(pixel_dsl_pipeline::Font),
}

/// `folder` is that of the calling file, for when the call's tokens do not tell.
pub(crate) fn run(call: Call, folder: Option<&Path>) -> CallResult {
    let mut slips = call.slips();
    let Call { header, sources, options, language, mut faults } = call;
    let output = if language.is_font() { Output::Font } else { output(header.as_ref(), &options) };
    if let Some(header) = header.as_ref().filter(|_| language.is_font()) {
        let place = Place::of(&Vec::from_iter(header.tokens.clone()));
        let hint = "remove `mod NAME,`, and write `const NAME: Font = include_font!(...);`";
        faults.push(Fault::new(place, Caller::BAD_CALL, "a font cannot make a module", hint));
    }
    let mut job = Job::new(Caller::Macro, output, options.settings.clone());
    if matches!(output, Output::Value | Output::Module | Output::Font)
        && options.crate_path.is_none()
    {
        faults.extend(renamed_crate::error());
    }
    let mut has_known_type = faults.is_empty();
    let mut sources = Sources::load(sources, language, folder, &mut job, &mut faults);
    sources.add_texts(&options, folder, &mut faults);
    sources.check_entries(&job, &mut faults);
    if !faults.is_empty() && sources.has_entries() {
        job.settings.mark_unreadable(None);
    }
    let (product, report) = sources.run(|sources| make(&job, sources)).unwrap_or_default();

    for error in report.settings.as_slice() {
        has_known_type &=
            error.code() == Code::FORMAT_OPTION || error.severity() != Severity::Error;
        let place = options.place_of(error).unwrap_or(Place::of(&[]));
        faults.push(Fault::from_diagnostic(place, error, None));
    }
    sources.place(&report, &options, &mut faults);
    faults.append(&mut slips);
    let (warnings, errors): (Vec<_>, Vec<_>) =
        faults.into_iter().partition(|fault| fault.severity == Severity::Warning);
    // The type of a compressed sprite holds its width, which an error leaves unknown.
    has_known_type &=
        job.settings.compression().is_none() || (errors.is_empty() && product.is_some());
    let tracking = sources.tracking;
    CallResult { header, options, output, product, errors, warnings, tracking, has_known_type }
}

fn make(job: &Job, sources: &[Source<'_>]) -> (Option<Product>, Report) {
    match job.output {
        Output::Module => {
            let (module, report) = job.module(sources);
            (Some(Product::Module(module)), report)
        }
        #[cfg(feature = "font")]
        Output::Font => {
            let Outcome { made, report } = job.font(sources);
            (made.map(Product::Font), report)
        }
        Output::Svg | Output::Text => {
            let Outcome { made, report } = job.text(sources);
            (made.map(Product::Text), report)
        }
        _ => {
            let Outcome { made, report } = job.artwork(sources);
            (made.map(Product::Artwork), report)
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
