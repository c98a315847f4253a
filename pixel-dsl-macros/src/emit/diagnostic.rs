//! From a fault to what makes rustc show it. Only this file knows of proc-macro-error2.

use crate::fault::Fault;
use proc_macro2::TokenStream;

/// The crate's `emit` and entry point would replace the whole expansion, and an expression has
/// room for one error only. So its diagnostic is written out as tokens, for `expand` to place.
#[cfg(feature = "proc-macro-error2")]
pub(crate) fn compile_error(Fault { place, text, .. }: &Fault) -> TokenStream {
    use proc_macro_error2::{Diagnostic, DiagnosticExt, Level, SpanRange};
    let range = SpanRange { first: place.first.into(), last: place.last.into() };
    quote::ToTokens::into_token_stream(Diagnostic::spanned_range(range, Level::Error, text.clone()))
}

#[cfg(not(feature = "proc-macro-error2"))]
pub(crate) fn compile_error(Fault { place, text, .. }: &Fault) -> TokenStream {
    // rustc underlines from the call's first token to its last, which is the braced message.
    let call = syn::Error::new(place.first.into(), text).into_compile_error();
    let mut tokens: Vec<_> = call.into_iter().collect();
    if let Some(message) = tokens.last_mut() {
        message.set_span(place.last.into());
    }
    tokens.into_iter().collect()
}

/// An item that gives a warning. Stable Rust has no other way than to use something deprecated.
pub(crate) fn warning(Fault { place, text, code, .. }: &Fault) -> TokenStream {
    let name = code.as_str().rsplit('.').next().unwrap_or_default();
    let note = format!("{text}\nif this is meant, add the option `allow = {name}`");
    let used = proc_macro2::Ident::new("SpriteWarning", place.first.into());
    quote::quote! {
        const _: () = {
            #[deprecated(note = #note)]
            struct SpriteWarning;
            let _ = #used;
        };
    }
}
