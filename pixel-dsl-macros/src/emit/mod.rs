//! Writes what a call expands to.

mod diagnostic;
mod module;
mod value;

pub(crate) use module::heading;
pub(crate) use value::{Audience, facade_path, ident};

use crate::run::{CallResult, Product};
use pixel_dsl_pipeline::Output;
use proc_macro2::TokenStream;
use quote::quote;
use value::Writer;

pub(crate) fn expansion(result: &CallResult, audience: Audience) -> TokenStream {
    let CallResult { header, options, errors, tracking, has_known_type, .. } = result;
    let mut items = tracking.clone();
    items.extend(result.warnings.iter().map(diagnostic::warning));
    let writer = Writer::new(options, audience);
    match (header, &result.product) {
        (Some(header), Some(Product::Module(made))) if *has_known_type => {
            let errors = value::errors(errors, &TokenStream::new());
            module::write(header, &quote!(#errors #items), made, writer)
        }
        (Some(header), _) => module::failed(header, errors),
        (None, Some(Product::Text(text))) if errors.is_empty() => quote!({ #items #text }),
        #[cfg(feature = "font")]
        (None, Some(Product::Font(font))) if errors.is_empty() => writer.font(font, &items),
        (None, Some(Product::Artwork(artwork))) if errors.is_empty() => {
            writer.for_sprites(&artwork.pixels.sprites).expression(artwork, &items)
        }
        _ if *has_known_type
            && result.output == Output::Value
            && options.settings.fps.is_none() =>
        {
            writer.failure(errors)
        }
        _ => writer.untyped_failure(errors),
    }
}
