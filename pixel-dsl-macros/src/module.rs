//! The module form: every sprite of a source as a constant.

use crate::call::Header;
use crate::emit::compile_error;
use crate::expand::Writer;
use crate::fault::Fault;
use crate::naming::Names;
use crate::options::Options;
use pixel_dsl_core::__private::{first_copies, thumbnail};
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Atlas, Diagnostics, Encoded, Palette, Rgba, Sheet};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// How many frames the documentation of a group shows.
const SHOWN_FRAMES: usize = 8;

/// What a module holds. After an error it has names but no pixels.
pub(crate) struct Contents {
    sheet: Sheet,
    names: Names,
    sprites: Vec<Encoded>,
    atlas: Option<Atlas>,
}

impl Contents {
    pub(crate) fn new(
        sheet: Sheet,
        sprites: Vec<Encoded>,
        options: &Options,
        errors: &mut Diagnostics,
    ) -> Self {
        let mut atlas = None;
        if options.atlas && !sprites.is_empty() {
            match sheet.atlas(&options.encoding, options.padding.unwrap_or(0)) {
                Ok(packed) => atlas = Some(packed),
                Err(faults) => *errors = faults,
            }
        }
        let names = Names::assign(&sheet, options.atlas, errors);
        Self { sheet, names, sprites, atlas }
    }
}

/// The module around `items`, with the errors inside it.
pub(crate) fn wrap(header: &Header, items: &TokenStream, faults: &[Fault]) -> TokenStream {
    let Header { tokens, is_documented } = header;
    let tokens = TokenStream::from(tokens.clone());
    let doc = (!is_documented).then(|| quote!(#[doc = "Sprites made by `pixel-dsl`."]));
    let errors = faults.iter().map(compile_error);
    quote!(#doc #tokens { #(#errors)* #items })
}

pub(crate) fn items(contents: &Contents, options: &Options) -> TokenStream {
    let module = Module::new(contents, options);
    let (facade, sprite_type) = (facade_import(options), module.writer.sprite_type());
    let (mut items, values) = module.sprites();
    items.extend(module.collection(&sprite_type, values, &|_| String::new()));
    let names = contents.sheet.sprites().iter().map(|sprite| sprite.name());
    let count = names.len();
    items.extend(quote! {
        #facade
        /// The names in the source, in the order of `ALL`.
        pub const NAMES: [&::core::primitive::str; #count] = [#(#names),*];
    });
    for (at, palette) in contents.sheet.palettes().iter().enumerate() {
        if let Some(name) = &contents.names.palettes[at] {
            items.extend(palette_module(name, palette, &contents.names.colors[at]));
        }
    }
    if options.atlas {
        items.extend(module.atlas());
    }
    items
}

/// Binds the facade inside the module, where a relative path would mean something else.
fn facade_import(options: &Options) -> TokenStream {
    let path = options.crate_path.clone().map_or_else(|| quote!(::pixel_dsl), TokenStream::from);
    let mut segments = path.clone().into_iter();
    match segments.next().map(|first| first.to_string()).as_deref() {
        Some("self") => quote!(use super #(#segments)* as __pixel_dsl;),
        Some("super") => quote!(use super::#path as __pixel_dsl;),
        Some(":" | "crate" | "$crate") => quote!(use #path as __pixel_dsl;),
        _ => quote!(mod __pixel_dsl {
            use super::super::*;
            pub use #path::{__private, Region, Rgba, Sprite, format};
        }),
    }
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

struct Module<'a> {
    contents: &'a Contents,
    writer: Writer<'a>,
    /// Markdown for each sprite's picture, or nothing.
    pictures: Vec<String>,
}

impl<'a> Module<'a> {
    fn new(contents: &'a Contents, options: &'a Options) -> Self {
        let mut pictures = Vec::new();
        for sprite in contents.sheet.sprites() {
            pictures.push(thumbnail(sprite).map_or(String::new(), |url| format!("![]({url})")));
        }
        Self { contents, writer: Writer::with_facade(options, quote!(__pixel_dsl)), pictures }
    }

    /// The statics of the tables, and each sprite's value. Whatever is identical is stored once.
    fn sprites(&self) -> (TokenStream, Vec<TokenStream>) {
        let Contents { sprites, names, sheet, .. } = self.contents;
        if sprites.is_empty() {
            return (TokenStream::new(), vec![self.writer.stand_in(); sheet.sprites().len()]);
        }
        let tables: Vec<Vec<u8>> = sprites.iter().map(|it| Writer::bytes_of(&it.table)).collect();
        let table_owners = first_copies(sprites.len(), &|a, b| tables[a].cmp(&tables[b]));
        let key = |at: usize| {
            let Encoded { width, height, data, mask, .. } = &sprites[at];
            ([*width as usize, *height as usize, table_owners[at]], data, mask)
        };
        let originals = first_copies(sprites.len(), &|a, b| key(a).cmp(&key(b)));

        let (mut statics, mut values) = (TokenStream::new(), Vec::new());
        for (at, sprite) in sprites.iter().enumerate() {
            // No sprite's constant has a lower-case letter.
            let table = ident(&format!("table_{}", table_owners[at]));
            if table_owners[at] == at {
                statics.extend(self.writer.table(&table, &sprite.table));
            }
            values.push(match &names.sprites[originals[at]] {
                Some(original) if originals[at] != at => {
                    let original = ident(original);
                    quote!(#original)
                }
                _ => self.writer.sprite(sprite, &table),
            });
        }
        (statics, values)
    }

    /// A constant of type `kind` for each sprite, the frame groups, `ALL` and `by_name`.
    fn collection(
        &self,
        kind: &TokenStream,
        values: Vec<TokenStream>,
        remark: &dyn Fn(usize) -> String,
    ) -> TokenStream {
        let Contents { sheet, names, .. } = self.contents;
        let (mut items, mut all) = (TokenStream::new(), Vec::new());
        for (at, (sprite, value)) in sheet.sprites().iter().zip(values).enumerate() {
            let Some(name) = names.sprites[at].as_deref().map(ident) else {
                all.push(quote!({ #value }));
                continue;
            };
            let (written, width, height) = (sprite.name(), sprite.width(), sprite.height());
            let doc =
                format!("`{written}`, {width}x{height}{}.\n\n{}", remark(at), self.pictures[at]);
            items.extend(quote!(#[doc = #doc] pub const #name: #kind = { #value };));
            all.push(quote!(#name));
        }
        for (group, name) in sheet.frame_groups().iter().zip(&names.groups) {
            let Some(name) = name.as_deref().map(ident) else { continue };
            let (count, mut frames) = (group.frames.len(), Vec::new());
            let mut doc = format!("The {} of `{}`.\n", counted(count as u64, "frame"), group.name);
            for &frame in &group.frames {
                if frames.len() < SHOWN_FRAMES {
                    doc.extend(["\n", &self.pictures[frame]]);
                }
                frames.push(&all[frame]);
            }
            items.extend(quote!(#[doc = #doc] pub const #name: [#kind; #count] = [#(#frames),*];));
        }
        let count = all.len();
        items.extend(quote! {
            /// Every sprite, in source order.
            pub const ALL: [#kind; #count] = [#(#all),*];

            /// The sprite with this name in the source. Calling it at run time keeps them all.
            #[inline]
            #[must_use]
            pub const fn by_name(name: &::core::primitive::str) -> ::core::option::Option<#kind> {
                __pixel_dsl::__private::by_name(&NAMES, &ALL, name)
            }
        });
        items
    }

    fn atlas(&self) -> TokenStream {
        let Contents { sheet, atlas, .. } = self.contents;
        let (width, height) =
            atlas.as_ref().map_or((1, 1), |it| (it.texture.width, it.texture.height));
        let corner = |at: usize| atlas.as_ref().map_or((0, 0), |atlas| atlas.corners[at]);
        let mut regions = Vec::new();
        for (at, sprite) in sheet.sprites().iter().enumerate() {
            let ((x, y), w, h) = (corner(at), sprite.width(), sprite.height());
            regions.push(quote!(__pixel_dsl::__private::region([#x, #y, #w, #h], #width, #height)));
        }
        let remark = |at| format!(", at {},{}", corner(at).0, corner(at).1);
        let regions = self.collection(&quote!(__pixel_dsl::Region), regions, &remark);
        let texture = match atlas {
            Some(atlas) => self.writer.lone_sprite(&atlas.texture),
            None => self.writer.stand_in(),
        };
        let kind = self.writer.sprite_type();
        let doc = format!("Every sprite in one texture, {width}x{height}.");
        quote! {
            #[doc = #doc]
            pub const ATLAS: #kind = { #texture };

            /// Where each sprite is in `ATLAS`.
            pub mod atlas {
                use super::{__pixel_dsl, NAMES};
                #regions
            }
        }
    }
}

fn palette_module(name: &str, palette: &Palette, colors: &[Option<String>]) -> TokenStream {
    let mut items = TokenStream::new();
    for (entry, name) in palette.entries.iter().zip(colors) {
        let Some(name) = name.as_deref().map(ident) else { continue };
        let (Rgba { r, g, b, a }, doc) = (entry.color, format!("`{}`", entry.color));
        items.extend(quote! {
            #[doc = #doc]
            pub const #name: super::__pixel_dsl::Rgba = super::__pixel_dsl::Rgba::new(#r, #g, #b, #a);
        });
    }
    // A raw name is the same name, and lets a palette be called `box` or `type`.
    let (name, doc) =
        (Ident::new_raw(name, Span::call_site()), format!("The palette `{}`.", palette.name));
    quote!(#[doc = #doc] pub mod #name { #items })
}
