//! `pix!` and `include_pix!`.

use crate::call::{Call, Header, SourceKind};
use crate::expand::{Writer, errors, untyped_failure};
use crate::fault::Fault;
use crate::language::Language;
use crate::module::{self, Contents};
use crate::options::Options;
use crate::source::Source;
use pixel_dsl_core::{Diagnostics, Encoded, Request, Select, Sheet};
use proc_macro2::TokenStream;
use quote::quote;

pub(crate) fn expand(input: proc_macro::TokenStream, kind: SourceKind) -> TokenStream {
    let mut faults = Vec::new();
    let Call { header, options, source } = Call::parse(input, kind, Language::Pix, &mut faults);
    let is_sound = faults.is_empty();
    let source = Source::load(source, &mut faults);
    Job { options: &options, is_sound }.finish(header, source, faults)
}

pub(crate) struct Job<'a> {
    pub(crate) options: &'a Options,
    /// A faulty option might have changed the call's type, or made a sprite fit its format.
    pub(crate) is_sound: bool,
}

impl Job<'_> {
    /// The call's expansion. Without a source there are faults.
    pub(crate) fn finish(
        &self,
        header: Option<Header>,
        source: Option<Source>,
        faults: Vec<Fault>,
    ) -> TokenStream {
        match (header, source) {
            (Some(header), Some(source)) => self.module(&header, source, faults),
            (Some(header), None) => module::failed(&header, &faults),
            (None, source) => self.expression(source, faults),
        }
    }

    fn compile(&self, text: &str, select: Select<'_>) -> (Sheet, Vec<Encoded>, Diagnostics) {
        let mut request = Request::default();
        request.select = select;
        request.scale = self.options.scale.unwrap_or(1);
        request.palette = self.options.palette.as_deref();
        let (sheet, errors) = Sheet::analyze(text, &request);
        match (self.is_sound && errors.is_empty()).then(|| sheet.encode(&self.options.encoding)) {
            Some(Ok(encoded)) => (sheet, encoded, errors),
            Some(Err(errors)) => (sheet, Vec::new(), errors),
            None => (sheet, Vec::new(), errors),
        }
    }

    fn expression(&self, source: Option<Source>, mut faults: Vec<Fault>) -> TokenStream {
        let writer = Writer::new(self.options);
        if let Some(mut source) = source {
            let select = self.options.sprite.as_deref().map_or(Select::First, Select::Named);
            let mut encoded = Vec::new();
            source.compile(self.options, &mut faults, &mut |text| {
                let errors;
                (_, encoded, errors) = self.compile(text, select);
                errors
            });
            if let ([sprite], []) = (&encoded[..], &faults[..]) {
                return writer.expression(sprite, &source.tracking);
            }
        }
        if self.is_sound { writer.failure(&faults) } else { untyped_failure(&faults) }
    }

    fn module(&self, header: &Header, mut source: Source, mut faults: Vec<Fault>) -> TokenStream {
        let mut contents = None;
        source.compile(self.options, &mut faults, &mut |text| {
            let (sheet, encoded, mut errors) = self.compile(text, Select::All);
            contents = Some(Contents::new(sheet, encoded, self.options, &mut errors));
            errors
        });
        let Some(contents) = contents.filter(|_| self.is_sound) else {
            return module::failed(header, &faults);
        };
        let (tracking, errors) = (source.tracking, errors(&faults, &TokenStream::new()));
        module::write(header, &quote!(#errors #tracking), &contents, self.options)
    }
}
