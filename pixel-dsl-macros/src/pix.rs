//! `pix!` and `include_pix!`.

use crate::call::{Call, SourceKind};
use crate::expand::Writer;
use crate::options::Options;
use crate::source::Source;
use pixel_dsl_core::{Request, Select, Sheet};
use proc_macro2::TokenStream;

pub(crate) fn expand(input: proc_macro::TokenStream, kind: SourceKind) -> TokenStream {
    let mut faults = Vec::new();
    let Call { source, options } = match Call::parse(input, kind, &mut faults) {
        Ok(call) => call,
        Err(fault) => return crate::expand::untyped_failure(&[fault]),
    };
    let writer = Writer::new(&options, faults.is_empty());
    let mut source = match Source::load(source) {
        Ok(source) => source,
        Err(fault) => {
            faults.insert(0, fault);
            return writer.failure(&faults);
        }
    };
    // The options that were dropped for a fault might have made the sprite fit its format.
    let encodes = faults.is_empty();
    let encoded = source.compile(&options, &mut faults, &|text| {
        let (sheet, errors) = Sheet::analyze(text, &request(&options));
        match (encodes && errors.is_empty()).then(|| sheet.encode(&options.encoding)) {
            Some(Ok(encoded)) => (encoded, errors),
            Some(Err(errors)) => (Vec::new(), errors),
            None => (Vec::new(), errors),
        }
    });
    match &encoded[..] {
        [sprite] => writer.expression(sprite, &source.tracking),
        _ => writer.failure(&faults),
    }
}

fn request(options: &Options) -> Request<'_> {
    let mut request = Request::default();
    request.select = options.sprite.as_deref().map_or(Select::First, Select::Named);
    request.scale = options.scale.unwrap_or(1);
    request
}
