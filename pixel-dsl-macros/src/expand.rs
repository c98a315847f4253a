//! From a call to its expansion: parse, run, emit.

use crate::parse::{Call, SourceKind};
use crate::run::run;
use crate::{analyzer, emit};
use pixel_dsl_pipeline::Language;
use proc_macro2::TokenStream;
use std::path::PathBuf;

pub(crate) fn expand(
    input: proc_macro::TokenStream,
    kind: SourceKind,
    language: Language,
) -> TokenStream {
    let call = Call::parse(input.clone(), kind, language);
    let folders = analyzer::calling_folders(&call.sources, &input);
    if analyzer::is_active() {
        return analyzer::expand(input, call, &folders);
    }
    let result = run(call, folders.first().map(PathBuf::as_path));
    emit::expansion(&result, emit::Audience::Compiler)
}
