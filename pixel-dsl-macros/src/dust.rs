//! `include_dust!`: runs a program, and hands what it prints to the sprite macros.

use crate::call::{Call, SourceKind};
use crate::language::Language;
use crate::pix;
use crate::source::Source;
use proc_macro2::TokenStream;
use quote::quote;

pub(crate) fn expand(input: proc_macro::TokenStream) -> TokenStream {
    let mut faults = Vec::new();
    let Call { header, options, source } =
        Call::parse(input, SourceKind::File, Language::Pixiedust, &mut faults);
    let is_sound = faults.is_empty();
    let printed = Source::load(source, &mut faults).and_then(|program| {
        match pixel_dsl_pixiedust::capture(program.text(), options.input.as_bytes()) {
            Ok(text) => return Some(program.into_output(text)),
            Err(errors) => program.report(&errors, &options, &mut faults),
        }
        None
    });
    match (options.text, printed) {
        (true, Some(printed)) if is_sound => {
            let (tracking, text) = (&printed.tracking, printed.text());
            quote!({ #tracking #text })
        }
        (true, _) => pix::Job { options: &options, is_sound: false }.finish(header, None, faults),
        (false, printed) => {
            pix::Job { options: &options, is_sound }.finish(header, printed, faults)
        }
    }
}
