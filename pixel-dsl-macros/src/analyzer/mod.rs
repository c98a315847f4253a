//! Expands a call for rust-analyzer, which tells a macro neither positions nor the calling file.

mod calling_folder;
mod hover;

pub(crate) use calling_folder::calling_folders;

use crate::emit::{self, Audience, ident};
use crate::parse::Call;
use crate::run::run;
use proc_macro::Span;
use proc_macro2::TokenStream;
use quote::quote;
use std::path::PathBuf;

/// Whether rust-analyzer runs this macro. To the compiler, no call ends where it starts.
pub(crate) fn is_active() -> bool {
    let (start, end) = (Span::call_site(), Span::call_site().end());
    start.line() == end.line() && start.column() == end.column() && start.local_file().is_none()
}

/// `call` is what was parsed from `input`, and may be in any of `folders`.
pub(crate) fn expand(
    input: proc_macro::TokenStream,
    call: Call,
    folders: &[PathBuf],
) -> TokenStream {
    let (hover, is_module) = (hover::item(input, &call), call.header.is_some());
    let expansion = match folders {
        [_, _, ..] => expand_for_any(call, folders),
        _ => emit::expansion(&run(call, folders.first().map(PathBuf::as_path)), Audience::Editor),
    };
    if is_module || hover.is_empty() {
        quote!(#hover #expansion)
    } else {
        quote!({ #hover #expansion })
    }
}

/// Rules out the folders from which the call has errors.
fn expand_for_any(mut call: Call, folders: &[PathBuf]) -> TokenStream {
    let mut suited = Vec::new();
    let mut modules = TokenStream::new();
    for (number, folder) in (1..).zip(folders) {
        let (mut candidate, name) = (call.clone(), ident(&format!("__candidate_{number}")));
        if let Some(header) = &mut candidate.header {
            header.tokens = quote!(mod #name).into();
        }
        let result = run(candidate, Some(folder));
        if result.errors.is_empty() {
            let module = emit::expansion(&result, Audience::EditorWithoutValues);
            modules.extend(quote!(#module pub use self::#name::*;));
            suited.push(folder);
        }
    }
    if suited.len() > 1 {
        // A module gets the names of them all, and an expression no more than its type.
        if let Some(header) = &call.header {
            let heading = emit::heading(header);
            return quote!(#heading { #modules });
        }
        call.sources.clear();
    }
    let audience = if suited.len() == 1 { Audience::Editor } else { Audience::EditorWithoutValues };
    emit::expansion(&run(call, Some(suited.first().copied().unwrap_or(&folders[0]))), audience)
}
