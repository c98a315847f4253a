//! The procedural macros of `pixel-dsl`. Depend on that crate, which documents them.
//!
//! A call is split into its parts (`call`, `options`), its text is fetched (`source`), the core
//! turns that into pixels, and `expand` or `module` writes them out. `fault` and `emit` carry the
//! errors.

mod call;
mod emit;
mod expand;
mod fault;
mod inline;
mod module;
mod naming;
mod options;
mod path;
mod pix;
mod source;

use call::SourceKind;
use proc_macro::TokenStream;

#[allow(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro]
pub fn pix(input: TokenStream) -> TokenStream {
    pix::expand(input, SourceKind::TokensOrString).into()
}

#[allow(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro]
pub fn include_pix(input: TokenStream) -> TokenStream {
    pix::expand(input, SourceKind::File).into()
}
