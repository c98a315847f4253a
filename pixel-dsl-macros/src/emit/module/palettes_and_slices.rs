//! What a module holds beside pictures: palettes and slices.

use super::{module_name, spelled};
use crate::emit::value::ident;
use pixel_dsl_core::Rgba;
use pixel_dsl_core::art::{Rectangle, SliceKey};
use pixel_dsl_pipeline::{Catalog, Names, Palette};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

pub(super) fn palettes(palettes: &[Palette], names: &Names, level: usize) -> TokenStream {
    let mut modules = TokenStream::new();
    for (at, palette) in
        palettes.iter().enumerate().filter(|it| names.palettes[it.0].level == level)
    {
        let colors = palette.colors.iter().zip(&names.colors[at]).map(|(color, item)| {
            let (name, doc, Rgba { r, g, b, a }) =
                (ident(&item.name), format!("`{}`", color.value), color.value);
            quote!(#name #doc #r #g #b #a)
        });
        let name = module_name(&names.palettes[at].name);
        let doc = format!("The palette `{}`.", palette.name);
        quote!(#name #doc [#(#colors)*]).to_tokens(&mut modules);
    }
    modules
}

pub(super) fn slices(catalog: &Catalog, names: &Names, level: usize) -> Option<TokenStream> {
    let mut slices = TokenStream::new();
    for ((_, slice), item) in catalog.slices().zip(&names.slices).filter(|it| it.1.level == level) {
        let (name, doc) = (spelled(item), format!("The slice `{}`.", item.name));
        let is_there = |key: &&SliceKey| key.bounds.width > 0 && key.bounds.height > 0;
        let first = key(slice.keys.iter().find(is_there).unwrap_or(&slice.keys[0]));
        let is_steady = matches!(&slice.keys[..], [only] if only.frame == 0 && is_there(&only));
        let keys = slice.keys.iter().filter(|_| !is_steady).map(key);
        quote!(#name #doc (#first, &[#(#keys),*])).to_tokens(&mut slices);
    }
    (!slices.is_empty()).then(|| quote!([#slices]))
}

fn key(&SliceKey { frame, bounds, pivot, center }: &SliceKey) -> TokenStream {
    let sides = |Rectangle { x, y, width, height }| {
        let fit = |number: i64| number.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        let (x, y, width, height) = (fit(x), fit(y), fit(width), fit(height));
        quote!([#x, #y, #width, #height])
    };
    let optional = |part: Option<Rectangle>| match part.map(sides) {
        Some(sides) => quote!(::core::option::Option::Some(#sides)),
        None => quote!(::core::option::Option::None),
    };
    let frame = u16::try_from(frame).unwrap_or(u16::MAX);
    let pivot = pivot.map(|(x, y)| Rectangle { x, y, width: 0, height: 0 });
    let (bounds, pivot, center) = (sides(bounds), optional(pivot), optional(center));
    quote!((#frame, #bounds, #pivot, #center))
}
