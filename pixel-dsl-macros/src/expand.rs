//! Writes finished pixels as Rust.

use crate::emit::compile_error;
use crate::fault::Fault;
use crate::options::Options;
use pixel_dsl_core::{Encoded, Rgba};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

pub(crate) struct Writer<'a> {
    options: &'a Options,
    /// The path of the `pixel_dsl` crate.
    facade: TokenStream,
}

impl<'a> Writer<'a> {
    pub(crate) fn new(options: &'a Options) -> Self {
        let facade = options.crate_path.clone().map_or_else(|| quote!(::pixel_dsl), Into::into);
        Self::with_facade(options, facade)
    }

    pub(crate) fn with_facade(options: &'a Options, facade: TokenStream) -> Self {
        Self { options, facade }
    }

    pub(crate) fn expression(&self, sprite: &Encoded, tracking: &TokenStream) -> TokenStream {
        if self.options.array {
            let bytes = Literal::byte_string(&sprite.data);
            return quote!({ #tracking *#bytes });
        }
        let value = self.lone_sprite(sprite);
        quote!({ #tracking #value })
    }

    /// The inside of a block whose value is the sprite, with a table of its own.
    pub(crate) fn lone_sprite(&self, sprite: &Encoded) -> TokenStream {
        let name = Ident::new("TABLE", Span::call_site());
        let (table, value) = (self.table(&name, &sprite.table), self.sprite(sprite, &name));
        quote!(#table #value)
    }

    pub(crate) fn sprite_type(&self) -> TokenStream {
        let (facade, format) = (&self.facade, self.format());
        quote!(#facade::Sprite<#format>)
    }

    pub(crate) fn stand_in(&self) -> TokenStream {
        let (facade, format) = (&self.facade, self.format());
        quote!(#facade::__private::stand_in::<#format>())
    }

    pub(crate) fn bytes_of(colors: &[Rgba]) -> Vec<u8> {
        let mut bytes = Vec::new();
        for color in colors {
            bytes.extend_from_slice(&color.to_array());
        }
        bytes
    }

    /// The type that marks the format. The core and `pixel_dsl` give each the same name.
    fn format(&self) -> TokenStream {
        let name = Ident::new(&format!("{:?}", self.options.encoding.format), Span::call_site());
        let facade = &self.facade;
        quote!(#facade::format::#name)
    }

    /// A static called `name`, unless the table is empty.
    pub(crate) fn table(&self, name: &Ident, colors: &[Rgba]) -> TokenStream {
        if colors.is_empty() {
            return TokenStream::new();
        }
        let (facade, length) = (&self.facade, colors.len());
        let bytes = Literal::byte_string(&Self::bytes_of(colors));
        quote!(static #name: [#facade::Rgba; #length] = #facade::__private::colors(#bytes);)
    }

    /// The inside of a block whose value is the sprite. `table` names a static that is in scope.
    pub(crate) fn sprite(&self, sprite: &Encoded, table: &Ident) -> TokenStream {
        let (facade, format) = (&self.facade, self.format());
        let Encoded { width, height, solid, .. } = sprite;
        let (length, bytes) = (sprite.data.len(), Literal::byte_string(&sprite.data));
        let mut items = match self.options.encoding.align.map(Literal::u32_unsuffixed) {
            None => quote! {
                static DATA: #facade::__private::Aligned<#length> =
                    #facade::__private::Aligned(*#bytes);
            },
            Some(align) => quote! {
                #[repr(C, align(#align))]
                struct Aligned([u8; #length]);
                static DATA: Aligned = Aligned(*#bytes);
            },
        };
        let extra = match &sprite.mask {
            Some(mask) => {
                let (length, mask) = (mask.len(), Literal::byte_string(mask));
                items.extend(quote!(static MASK: [u8; #length] = *#mask;));
                quote!(Mask(&MASK))
            }
            None if !sprite.table.is_empty() => {
                let bits = sprite.bits as u8;
                quote!(Table { colors: &#table, bits: #bits, solid: #solid })
            }
            None if *solid => quote!(Solid),
            None => quote!(Alpha),
        };
        quote! {
            #items
            #facade::__private::sprite::<#format>(
                #width, #height, &DATA.0, #facade::__private::Extra::#extra
            )
        }
    }

    /// The errors, and a stand-in that keeps the code around the call from raising more.
    pub(crate) fn failure(&self, faults: &[Fault]) -> TokenStream {
        if self.options.array {
            return untyped_failure(faults);
        }
        let (errors, stand_in) = (faults.iter().map(compile_error), self.stand_in());
        quote!({ #(#errors;)* #stand_in })
    }
}

/// Where the right type is not known, the last error is the value: rustc takes it for any type.
pub(crate) fn untyped_failure(faults: &[Fault]) -> TokenStream {
    let errors = faults.iter().map(compile_error);
    quote!({ #(#errors);* })
}
