//! Writes finished pixels as Rust.

use crate::emit::compile_error;
use crate::fault::Fault;
use crate::options::Options;
use pixel_dsl_core::Image;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

pub(crate) struct Writer<'a> {
    options: &'a Options,
    /// The path of the `pixel_dsl` crate.
    facade: TokenStream,
    /// A faulty option may have been meant to change the call's type.
    type_is_known: bool,
}

impl<'a> Writer<'a> {
    pub(crate) fn new(options: &'a Options, type_is_known: bool) -> Self {
        let facade = options.crate_path.clone().map_or_else(|| quote!(::pixel_dsl), Into::into);
        Self { options, facade, type_is_known }
    }

    pub(crate) fn expression(&self, image: &Image, tracking: &TokenStream) -> TokenStream {
        let (facade, bytes) = (&self.facade, Literal::byte_string(image.data()));
        if self.options.array {
            return quote!({ #tracking *#bytes });
        }
        let (width, height, length) = (image.width(), image.height(), image.data().len());
        quote!({
            #tracking
            static DATA: #facade::__private::Aligned<#length> = #facade::__private::Aligned(*#bytes);
            #facade::__private::sprite::<#facade::format::Rgba8888>(#width, #height, &DATA.0)
        })
    }

    /// The errors, and a stand-in that keeps the code around the call from raising more.
    pub(crate) fn failure(&self, faults: &[Fault]) -> TokenStream {
        if self.options.array || !self.type_is_known {
            return untyped_failure(faults);
        }
        let (facade, errors) = (&self.facade, faults.iter().map(compile_error));
        quote!({ #(#errors;)* #facade::__private::sprite::<#facade::format::Rgba8888>(0, 0, &[]) })
    }
}

/// Where the right type is not known, the last error is the value: rustc takes it for any type.
pub(crate) fn untyped_failure(faults: &[Fault]) -> TokenStream {
    let errors = faults.iter().map(compile_error);
    quote!({ #(#errors);* })
}
