//! The procedural macros of `pixel-dsl`. Depend on that crate, which documents them.
//!
//! A call is split into its parts (`call`, `options`), its text is fetched (`source`), `expand`
//! runs the pipeline, and `value` or `module` writes the artwork out. `fault` and `emit` carry
//! the errors.

#![allow(missing_docs, reason = "the macros are documented where they are re-exported")]

mod call;
mod editor;
mod emit;
mod expand;
mod facade;
mod fault;
mod inline;
mod module;
mod naming;
mod options;
mod path;
mod source;
mod value;
mod written;

use call::SourceKind;
use expand::expand;
use pixel_dsl_pipeline::Language;
use proc_macro::TokenStream;

#[proc_macro]
pub fn pix(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::TokensOrString, Language::Pix).into()
}

#[proc_macro]
pub fn include_pix(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Pix).into()
}

#[cfg(feature = "pikchr")]
#[proc_macro]
pub fn pikchr(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::String, Language::Pikchr).into()
}

#[cfg(feature = "pikchr")]
#[proc_macro]
pub fn include_pikchr(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Pikchr).into()
}

#[cfg(feature = "picjs")]
#[proc_macro]
pub fn picjs(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::String, Language::Picjs).into()
}

#[cfg(feature = "picjs")]
#[proc_macro]
pub fn include_picjs(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Picjs).into()
}

#[cfg(feature = "pixiedust")]
#[proc_macro]
pub fn include_dust(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Pixiedust).into()
}
