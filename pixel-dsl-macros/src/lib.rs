//! The procedural macros of `pixel-dsl`. Depend on that crate, which documents them.
//!
//! A call is split into its parts (`call`, `options`), its text is fetched (`source`), the core
//! turns that into pixels, and `expand` or `module` writes them out. `fault` and `emit` carry the
//! errors.

#![allow(missing_docs, reason = "the macros are documented where they are re-exported")]

mod call;
#[cfg(any(feature = "pikchr", feature = "picjs"))]
mod diagram;
#[cfg(feature = "pixiedust")]
mod dust;
mod emit;
mod expand;
mod fault;
mod inline;
mod language;
mod module;
mod naming;
mod options;
mod path;
mod pix;
mod source;

use call::SourceKind;
use proc_macro::TokenStream;

#[proc_macro]
pub fn pix(input: TokenStream) -> TokenStream {
    pix::expand(input, SourceKind::TokensOrString).into()
}

#[proc_macro]
pub fn include_pix(input: TokenStream) -> TokenStream {
    pix::expand(input, SourceKind::File).into()
}

#[cfg(feature = "pikchr")]
#[proc_macro]
pub fn pikchr(input: TokenStream) -> TokenStream {
    diagram::pikchr(input, SourceKind::String).into()
}

#[cfg(feature = "pikchr")]
#[proc_macro]
pub fn include_pikchr(input: TokenStream) -> TokenStream {
    diagram::pikchr(input, SourceKind::File).into()
}

#[cfg(feature = "picjs")]
#[proc_macro]
pub fn picjs(input: TokenStream) -> TokenStream {
    diagram::picjs(input, SourceKind::String).into()
}

#[cfg(feature = "picjs")]
#[proc_macro]
pub fn include_picjs(input: TokenStream) -> TokenStream {
    diagram::picjs(input, SourceKind::File).into()
}

#[cfg(feature = "pixiedust")]
#[proc_macro]
pub fn include_dust(input: TokenStream) -> TokenStream {
    dust::expand(input).into()
}
