//! The module form: every sprite of a source as a constant.

use crate::call::Header;
use crate::fault::Fault;
use crate::options::Options;
use crate::value::{self, Writer, ident, number};
use pixel_dsl_core::__private::{Part, first_copies};
use pixel_dsl_core::art::{Rectangle, SliceKey};
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Atlas, Encoded, Rgba};
use pixel_dsl_pipeline::{self as pipeline, Catalog, Names, Palette, identifier};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

/// How many frames the documentation of a group shows.
const SHOWN_FRAMES: usize = 8;

/// A module of errors alone. rustc reports no missing names in such a module.
pub(crate) fn failed(header: &Header, faults: &[Fault]) -> TokenStream {
    let (heading, errors) = (heading(header), value::errors(faults, &TokenStream::new()));
    quote!(#heading { #errors })
}

/// The module's attributes and name.
pub(crate) fn heading(Header { tokens, is_documented }: &Header) -> TokenStream {
    let tokens = TokenStream::from(tokens.clone());
    if *is_documented { tokens } else { quote!(#[doc = "Sprites made by `pixel-dsl`."] #tokens) }
}

/// The module, with `items` at its top.
pub(crate) fn write(
    header: &Header,
    items: &TokenStream,
    made: &pipeline::Module,
    options: &Options,
) -> TokenStream {
    let pipeline::Module { catalog, names, thumbnails, pixels, .. } = made;
    let encoded = pixels.as_ref().map_or(&[][..], |pixels| &pixels.sprites);
    let markdown =
        |url: &Option<String>| url.as_ref().map_or(String::new(), |url| format!("![]({url})"));
    let module = Module {
        catalog,
        names,
        encoded,
        atlas: pixels.as_ref().and_then(|pixels| pixels.atlas.as_ref()),
        writer: Writer::of(encoded, options),
        pictures: thumbnails.iter().map(markdown).collect(),
    };
    let written = catalog.sprites.iter().map(|sprite| sprite.name.identifier());
    let (heading, count) = (heading(header), number(catalog.sprites.len()));
    let (Writer { facade, format, .. }, palettes) =
        (&module.writer, palettes(&made.palettes, names));
    let (tables, sprites) = module.sprites();
    let atlas = if options.settings.atlas { module.atlas() } else { TokenStream::new() };
    let slices = module.slices();
    quote! {
        #facade::__module! {
            { #heading } { #items } #format #count [#(#written)*] #sprites [#tables] [#palettes] [#atlas]
            #slices
        }
    }
}

struct Module<'a> {
    catalog: &'a Catalog,
    names: &'a Names,
    /// Empty after an error.
    encoded: &'a [Encoded],
    atlas: Option<&'a Atlas>,
    writer: Writer<'a>,
    /// Markdown for each sprite's picture, or nothing.
    pictures: Vec<String>,
}

impl Module<'_> {
    /// The tables and the sprites. Whatever is identical is stored once.
    fn sprites(&self) -> (TokenStream, TokenStream) {
        let (sprites, names) = (self.encoded, self.names);
        let mut tables = TokenStream::new();
        let colors: Vec<_> = sprites.iter().map(|sprite| value::bytes_of(&sprite.table)).collect();
        let owners = first_copies(&colors, |bytes| bytes);
        let with_owners: Vec<_> = sprites.iter().zip(&owners).collect();
        let originals = first_copies(&with_owners, |(it, owner)| {
            (it.width, it.height, owner, &it.mask, &it.data)
        });
        let constants = self.constants(&mut |at| {
            let Some(sprite) = sprites.get(at) else {
                return (self.writer.stand_in(), String::new());
            };
            // No sprite's constant has a lower-case letter.
            let table = ident(&format!("table_{}", owners[at]));
            if owners[at] == at && !sprite.table.is_empty() {
                value::table(&table, &sprite.table).to_tokens(&mut tables);
            }
            if originals[at] == at {
                return (self.writer.sprite(sprite, &table), String::new());
            }
            let original = ident(&names.sprites[originals[at]]);
            (quote!(same #original), String::new())
        });
        (tables, constants)
    }

    /// The sprites and frame groups. `describe` gives a sprite's value and a remark on it.
    fn constants(&self, describe: &mut dyn FnMut(usize) -> (TokenStream, String)) -> TokenStream {
        let Self { catalog, names, .. } = self;
        let mut sprites = TokenStream::new();
        let mut groups = TokenStream::new();
        let mut animations = TokenStream::new();
        for (at, sprite) in catalog.sprites.iter().enumerate() {
            let (written, name) = (sprite.name.identifier(), ident(&names.sprites[at]));
            let (width, height) = self.size(at);
            let (value, remark) = describe(at);
            let doc = format!("`{written}`, {width}x{height}{remark}.\n\n{}", self.pictures[at]);
            quote!(#name #doc (#value)).to_tokens(&mut sprites);
        }
        for (animation, name) in catalog.animations.iter().zip(&names.animations) {
            let (name, count) = (ident(name), animation.frames.len());
            let mut doc = format!(
                "The {} of `{}`.\n",
                counted(count as u64, "frame"),
                animation.name.identifier()
            );
            for &frame in animation.frames.iter().take(SHOWN_FRAMES) {
                doc = doc + "\n" + &self.pictures[frame];
            }
            let frames = animation.frames.iter().map(|&frame| ident(&names.sprites[frame]));
            quote!(#name #doc #count [#(#frames)*]).to_tokens(&mut groups);
            let direction = ident(&format!("{:?}", animation.timing.direction));
            let durations = animation.timing.durations(count);
            let first = catalog.sprites[animation.frames[0]].frame as u16;
            let repeats = animation.timing.repeats.map_or(0, u16::from);
            quote!(#name #doc #direction [#(#durations)*] [#first, #repeats])
                .to_tokens(&mut animations);
        }
        let animations = names.has_animations.then(|| quote!([#animations]));
        quote!(([#sprites] [#groups] #animations))
    }

    /// After an error there are no pixels, and the stand-ins count as one each.
    fn size(&self, sprite: usize) -> (u32, u32) {
        self.encoded.get(sprite).map_or((1, 1), |it| (it.width, it.height))
    }

    fn atlas(&self) -> TokenStream {
        let atlas = self.atlas;
        let (texture, across, down) = match atlas {
            Some(Atlas { texture, .. }) => {
                (self.writer.lone_sprite(texture), texture.width, texture.height)
            }
            None => (self.writer.stand_in(), 1, 1),
        };
        let regions = self.constants(&mut |at| {
            let (x, y) = if let Some(atlas) = atlas { atlas.corners[at] } else { (0, 0) };
            let (width, height) = self.size(at);
            let region = match atlas.map(|atlas| atlas.parts[at]) {
                Some(Part { left, top, width: kept_width, height: kept_height })
                    if (kept_width, kept_height) != (width, height) =>
                {
                    quote!(trimmed (#x #y #kept_width #kept_height #across #down) #left #top #width #height)
                }
                _ => quote!(region #x #y #width #height #across #down),
            };
            (region, format!(", at {x},{y}"))
        });
        let doc = format!("Every sprite in one texture, {across}x{down}.");
        quote!(#doc (#texture) #regions)
    }

    fn slices(&self) -> Option<TokenStream> {
        let sides = |Rectangle { x, y, width, height }| {
            let fit = |number: i64| number.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
            let (x, y, width, height) = (fit(x), fit(y), fit(width), fit(height));
            quote!([#x, #y, #width, #height])
        };
        let optional = |part: Option<Rectangle>| match part.map(sides) {
            Some(sides) => quote!(::core::option::Option::Some(#sides)),
            None => quote!(::core::option::Option::None),
        };
        let mut slices = TokenStream::new();
        for ((_, slice), name) in self.catalog.slices().zip(&self.names.slices) {
            let (name, doc) = (ident(name), format!("The slice `{}`.", identifier(&slice.name)));
            let key = |&SliceKey { frame, bounds, pivot, center }: &SliceKey| {
                let frame = u16::try_from(frame).unwrap_or(u16::MAX);
                let pivot = pivot.map(|(x, y)| Rectangle { x, y, width: 0, height: 0 });
                let (bounds, pivot, center) = (sides(bounds), optional(pivot), optional(center));
                quote!((#frame, #bounds, #pivot, #center))
            };
            let is_there = |key: &&SliceKey| key.bounds.width > 0 && key.bounds.height > 0;
            let first = key(slice.keys.iter().find(is_there).unwrap_or(&slice.keys[0]));
            let is_steady = matches!(&slice.keys[..], [only] if only.frame == 0 && is_there(&only));
            let keys = slice.keys.iter().filter(|_| !is_steady).map(key);
            quote!(#name #doc (#first, &[#(#keys),*])).to_tokens(&mut slices);
        }
        (!slices.is_empty()).then(|| quote!([#slices]))
    }
}

fn palettes(palettes: &[Palette], names: &Names) -> TokenStream {
    let mut modules = TokenStream::new();
    for (at, palette) in palettes.iter().enumerate() {
        let colors = palette.colors.iter().zip(&names.colors[at]).map(|(color, name)| {
            let (name, doc, Rgba { r, g, b, a }) =
                (ident(name), format!("`{}`", color.value), color.value);
            quote!(#name #doc #r #g #b #a)
        });
        // A raw name is the same name, and lets a palette be called `box` or `type`.
        let name = Ident::new_raw(&names.palettes[at], Span::call_site());
        let doc = format!("The palette `{}`.", palette.name);
        quote!(#name #doc [#(#colors)*]).to_tokens(&mut modules);
    }
    modules
}
