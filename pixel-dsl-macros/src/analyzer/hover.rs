//! Gives an editor something to show and complete for each option of a call.
//!
//! rust-analyzer follows a token into the expansion. So each name and value is put there as the end
//! of a path, into a module of documented stand-ins. The compiler is never given any of it.

use crate::emit::{facade_path, ident};
use crate::parse::Call;
use crate::parse::options::{Options, offered};
use crate::parse::tokens::{between_commas, flatten, is_punct};
use pixel_dsl_core::Format;
use pixel_dsl_pipeline::Key;
use proc_macro::{Delimiter, TokenTree};
use proc_macro2::TokenStream;
use quote::quote;

/// An item for a call with these tokens.
pub(super) fn item(call: proc_macro::TokenStream, parsed: &Call) -> TokenStream {
    let options = &parsed.options;
    let tokens = flatten(call);
    let mut arguments = between_commas(&tokens);
    if parsed.header.is_some() {
        arguments.next();
    }
    let mut paths = TokenStream::new();
    if let Some([TokenTree::Group(list)]) = arguments.next()
        && list.delimiter() == Delimiter::Bracket
    {
        for entry in list.stream() {
            if let TokenTree::Group(entry) = entry {
                between_commas(&flatten(entry.stream()))
                    .skip(1)
                    .for_each(|it| paths.extend(paths_of(it)));
            }
        }
    }
    arguments.for_each(|option| paths.extend(paths_of(option)));
    if paths.is_empty() {
        return paths;
    }
    let keys = offered(parsed.language).into_iter().filter(|&key| key != Key::Crate);
    let (names, values): (TokenStream, TokenStream) =
        keys.map(|key| (name(key), values(key, options))).unzip();
    quote! {
        #[allow(warnings)]
        const _: () = {
            mod options { #names }
            mod values { #values }
            struct Used(#paths);
        };
    }
}

/// The types that stand for an option's name and its value. A type that is not there is no error to
/// an editor.
fn paths_of(option: &[TokenTree]) -> TokenStream {
    let word = |token: &TokenTree| TokenStream::from(proc_macro::TokenStream::from(token.clone()));
    let [first @ TokenTree::Ident(name), rest @ ..] = option else { return TokenStream::new() };
    let (key, name) = (Key::named(&name.to_string()), word(first));
    match (key, rest) {
        (Some(Key::Crate), _) => TokenStream::new(),
        (Some(key), [equals, value @ TokenTree::Ident(_)]) if is_punct(equals, '=') => {
            let (module, value) = (ident(key.row().name), word(value));
            quote!(options::#name, values::#module::#value,)
        }
        _ => quote!(options::#name,),
    }
}

fn name(key: Key) -> TokenStream {
    let row = key.row();
    let (name, doc) = (ident(row.name), format!("{}.\n\n`{}`", row.help.trim(), row.usage()));
    quote!(#[doc = #doc] pub struct #name;)
}

fn values(key: Key, options: &Options) -> TokenStream {
    let (module, facade) = (ident(key.row().name), facade_path(options));
    let item = |(word, help): (&str, &str)| {
        let (name, doc) = (ident(word), format!("{help}."));
        match Format::from_name(word).map(|format| ident(&format!("{format:?}"))) {
            Some(format) => quote!(pub use #facade::format::#format as #name;),
            None => quote!(#[doc = #doc] pub struct #name;),
        }
    };
    let items = key.values().filter(|(word, _)| word.starts_with(char::is_alphabetic)).map(item);
    quote!(pub mod #module { #(#items)* })
}
