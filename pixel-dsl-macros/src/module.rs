//! The module form: every sprite of a source as a constant.

use crate::call::Header;
use crate::fault::Fault;
use crate::options::Options;
use crate::value::{self, Writer, ident, number};
use pixel_dsl_core::__private::{Part, first_copies};
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Atlas, Rgba};
use pixel_dsl_pipeline::{Artwork, Names, Rectangle};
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
    artwork: &Artwork,
    names: &Names,
    options: &Options,
) -> TokenStream {
    let (mut pictures, mut written) = (Vec::new(), TokenStream::new());
    for sprite in &artwork.sprites {
        pictures.push(sprite.thumbnail.as_ref().map_or(String::new(), |url| format!("![]({url})")));
        sprite.name.to_tokens(&mut written);
    }
    let (heading, count) = (heading(header), number(pictures.len()));
    let module = Module { artwork, names, writer: Writer::of(artwork, options), pictures };
    let (Writer { facade, format, .. }, palettes) = (&module.writer, module.palettes());
    let (tables, sprites) = module.sprites();
    let atlas = if options.settings.atlas { module.atlas() } else { TokenStream::new() };
    let slices = module.slices();
    quote! {
        #facade::__module! {
            { #heading } { #items } #format #count [#written] #sprites [#tables] [#palettes] [#atlas]
            #slices
        }
    }
}

struct Module<'a> {
    artwork: &'a Artwork,
    names: &'a Names,
    writer: Writer<'a>,
    /// Markdown for each sprite's picture, or nothing.
    pictures: Vec<String>,
}

impl Module<'_> {
    /// The tables and the sprites. Whatever is identical is stored once.
    fn sprites(&self) -> (TokenStream, TokenStream) {
        let (sprites, names) = (&self.artwork.encoded, self.names);
        let mut tables = TokenStream::new();
        let owners = first_copies(sprites.iter().map(|sprite| value::bytes_of(&sprite.table)));
        let originals = first_copies(
            sprites
                .iter()
                .zip(&owners)
                .map(|(it, owner)| (it.width, it.height, owner, &it.mask, &it.data)),
        );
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
        let Self { artwork, names, .. } = self;
        let mut sprites = TokenStream::new();
        let mut groups = TokenStream::new();
        let mut animations = TokenStream::new();
        for at in 0..artwork.sprites.len() {
            let (written, name) = (&artwork.sprites[at].name, ident(&names.sprites[at]));
            let (width, height) = self.size(at);
            let (value, remark) = describe(at);
            let doc = format!("`{written}`, {width}x{height}{remark}.\n\n{}", self.pictures[at]);
            quote!(#name #doc (#value)).to_tokens(&mut sprites);
        }
        for (group, name) in artwork.groups.iter().zip(&names.groups) {
            let name = ident(name);
            let (count, mut frames) = (group.frames.len(), TokenStream::new());
            let mut doc = format!("The {} of `{}`.\n", counted(count as u64, "frame"), group.name);
            for place in 0..count {
                if place < SHOWN_FRAMES {
                    doc = doc + "\n" + &self.pictures[group.frames[place]];
                }
                ident(&names.sprites[group.frames[place]]).to_tokens(&mut frames);
            }
            quote!(#name #doc #count [#frames]).to_tokens(&mut groups);
            let direction = ident(&format!("{:?}", group.timing.direction));
            let mut durations = TokenStream::new();
            for duration in group.timing.durations(count) {
                duration.to_tokens(&mut durations);
            }
            quote!(#name #doc #direction [#durations]).to_tokens(&mut animations);
        }
        let animations = names.has_animations.then(|| quote!([#animations]));
        quote!(([#sprites] [#groups] #animations))
    }

    /// After an error there are no pixels, and the stand-ins count as one each.
    fn size(&self, sprite: usize) -> (u32, u32) {
        self.artwork.encoded.get(sprite).map_or((1, 1), |it| (it.width, it.height))
    }

    fn atlas(&self) -> TokenStream {
        let atlas = &self.artwork.atlas;
        let (texture, across, down) = match atlas {
            Some(Atlas { texture, .. }) => {
                (self.writer.lone_sprite(texture), texture.width, texture.height)
            }
            None => (self.writer.stand_in(), 1, 1),
        };
        let regions = self.constants(&mut |at| {
            let (x, y) = if let Some(atlas) = atlas { atlas.corners[at] } else { (0, 0) };
            let (width, height) = self.size(at);
            let region = match atlas.as_ref().map(|atlas| atlas.parts[at]) {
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
        for (at, slice) in self.artwork.slices.iter().enumerate() {
            let (name, doc) =
                (ident(&self.names.slices[at]), format!("The slice `{}`.", slice.name));
            let (bounds, pivot, center) =
                (sides(slice.bounds), optional(slice.pivot), optional(slice.center));
            quote!(#name #doc (#bounds, #pivot, #center)).to_tokens(&mut slices);
        }
        (!slices.is_empty()).then(|| quote!([#slices]))
    }

    fn palettes(&self) -> TokenStream {
        let Self { artwork, names, .. } = self;
        let mut palettes = TokenStream::new();
        for at in 0..artwork.palettes.len() {
            let (palette, mut colors) = (&artwork.palettes[at], TokenStream::new());
            for entry in 0..palette.colors.len() {
                let (name, color) = (ident(&names.colors[at][entry]), palette.colors[entry].value);
                let (Rgba { r, g, b, a }, doc) = (color, format!("`{color}`"));
                quote!(#name #doc #r #g #b #a).to_tokens(&mut colors);
            }
            // A raw name is the same name, and lets a palette be called `box` or `type`.
            let name = Ident::new_raw(&names.palettes[at], Span::call_site());
            let doc = format!("The palette `{}`.", palette.name);
            quote!(#name #doc [#colors]).to_tokens(&mut palettes);
        }
        palettes
    }
}
