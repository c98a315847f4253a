//! From a call to its expansion, by way of the pipeline.

use crate::call::{Call, Header, SourceKind};
use crate::fault::{Fault, Place};
use crate::module;
use crate::naming::Names;
use crate::options::Options;
use crate::source::Source;
use crate::value::{Writer, errors, untyped_failure};
use pixel_dsl_core::Severity;
use pixel_dsl_pipeline::{Door, Job, Language, Outcome, Output};
use proc_macro2::TokenStream;
use quote::quote;

pub(crate) fn expand(
    input: proc_macro::TokenStream,
    kind: SourceKind,
    language: Language,
) -> TokenStream {
    let mut faults = Vec::new();
    let Call { header, options, source } = Call::parse(input, kind, language, &mut faults);
    let job = Job::new(Door::Macro, output(header.as_ref(), &options), options.settings.clone());
    // A wrong option might have changed the call's type, or what its module holds.
    let mut has_known_shape = faults.is_empty();
    for error in job.check(&[language]).as_slice() {
        let is_of_format = error.code() == pixel_dsl_core::Code::FORMAT_OPTION;
        has_known_shape &= is_of_format || error.severity() != Severity::Error;
        let place = options.place_of(error).unwrap_or(Place::of(&[]));
        faults.push(Fault::from_diagnostic(place, error, None));
    }

    let mut source = Source::load(source, language, &mut faults);
    let mut made = None;
    if let Some(source) = &mut source {
        let report = source.run(&mut |sources| {
            let Outcome { artwork, text, mut report } = job.run(sources);
            let names =
                header.as_ref().map(|_| Names::assign(&artwork, &job.settings, &mut report));
            made = Some((artwork, text, names));
            report
        });
        source.place(&report, &options, &mut faults);
    }

    let writer = Writer::new(&options);
    let tracking = source.map(|source| source.tracking).unwrap_or_default();
    match (header, made) {
        (Some(header), Some((artwork, _, Some(names)))) if has_known_shape => {
            let errors = errors(&faults, &TokenStream::new());
            module::write(&header, &quote!(#errors #tracking), &artwork, &names, &options)
        }
        (Some(header), _) => module::failed(&header, &faults),
        (None, Some((artwork, text, _))) if faults.is_empty() => match job.output {
            Output::Svg | Output::Text => quote!({ #tracking #text }),
            _ => writer.expression(&artwork, &tracking),
        },
        _ if has_known_shape && job.output == Output::Value && job.settings.fps.is_none() => {
            writer.failure(&faults)
        }
        _ => untyped_failure(&faults),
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
