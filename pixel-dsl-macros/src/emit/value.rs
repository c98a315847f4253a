//! Writes finished pixels as input for the templates in `pixel_dsl`.

use crate::emit::diagnostic::compile_error;
use crate::fault::Fault;
use crate::parse::options::Options;
use pixel_dsl_core::{__private::first_copies, Encoded, Rgba, TileOrder};
use pixel_dsl_pipeline::{Artwork, Delta, Timing, transparent_index, window_list};
use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

/// Hovering a constant prints every byte of it, so an editor is not given more than these.
const MOST_HOVERED_BYTES: usize = 256;

/// Who reads an expansion.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Audience {
    Compiler,
    Editor,
    /// An editor, when the files may be those of another call, so that no value may be shown.
    EditorWithoutValues,
}

pub(crate) struct Writer<'a> {
    pub(crate) options: &'a Options,
    pub(crate) audience: Audience,
    /// The path of the `pixel_dsl` crate.
    pub(crate) facade: TokenStream,
    /// The type that marks the format. The core and `pixel_dsl` give each the same name.
    /// For compressed sprites it is in brackets, with the width of the widest and the stream.
    pub(crate) format: TokenTree,
    /// The name of the link section in brackets, which may be empty.
    section: TokenTree,
}

/// The path of the `pixel_dsl` crate.
pub(crate) fn facade_path(options: &Options) -> TokenStream {
    options.crate_path.clone().map_or_else(|| quote!(::pixel_dsl), Into::into)
}

pub(crate) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// A number that takes the type of its place.
pub(crate) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub(crate) fn bytes_of(colors: &[Rgba]) -> Vec<u8> {
    colors.iter().map(|color| color.to_array()).collect::<Vec<_>>().into_flattened()
}

impl<'a> Writer<'a> {
    pub(crate) fn new(options: &'a Options, audience: Audience) -> Self {
        let format = ident(&format!("{:?}", options.settings.encoding().format));
        let section = options.settings.section.as_ref().map(|it| it.as_str());
        let section = Group::new(Delimiter::Bracket, quote!(#section)).into();
        Self { options, audience, facade: facade_path(options), format: format.into(), section }
    }

    /// A writer for these sprites, which all get one type.
    pub(crate) fn for_sprites(mut self, sprites: &[Encoded]) -> Self {
        if let Some(stream) = self.options.settings.compression() {
            let widest = sprites.iter().map(|sprite| sprite.width as usize).max().unwrap_or(0);
            let format = &self.format;
            let row = number(widest);
            let stream = ident(&format!("{stream:?}"));
            self.format = Group::new(Delimiter::Parenthesis, quote!(#format #row #stream)).into();
        }
        self
    }

    /// The one sprite, or an array of the frames of the one group.
    pub(crate) fn expression(&self, artwork: &Artwork, tracking: &TokenStream) -> TokenStream {
        let frames = artwork.pixels.sprites.as_slice();
        if let (Some(delta), [animation]) = (&artwork.pixels.delta, &artwork.catalog.animations[..])
        {
            return self.delta(delta, frames, &animation.timing, tracking);
        }
        match (self.options.settings.array, artwork.catalog.animations.is_empty()) {
            (false, true) => self.declared(tracking, &self.lone_sprite(&frames[0])),
            (false, false) => self.value(tracking, &self.frames(frames)),
            (true, is_alone) => {
                let mut arrays = TokenStream::new();
                for frame in frames {
                    let bytes = Literal::byte_string(&frame.data);
                    arrays.extend(match (is_alone, self.options.settings.compress.is_some()) {
                        (true, _) => quote!(*#bytes),
                        // Streams differ in length.
                        (false, true) => quote!(#bytes.as_slice(),),
                        (false, false) => quote!(*#bytes,),
                    });
                }
                if is_alone {
                    quote!({ #tracking #arrays })
                } else {
                    quote!({ #tracking [#arrays] })
                }
            }
        }
    }

    fn delta(
        &self,
        delta: &Delta,
        frames: &[Encoded],
        timing: &Timing,
        tracking: &TokenStream,
    ) -> TokenStream {
        let (Self { format, section, .. }, settings) = (self, &self.options.settings);
        let (length, data) = (number(delta.data.len()), Literal::byte_string(&delta.data));
        if settings.array {
            return quote!({ #tracking *#data });
        } else if self.audience != Audience::Compiler {
            return self.value(tracking, &quote!(unknown [delta #format]));
        }
        let (height, count) = (number(frames[0].height as usize), number(frames.len()));
        let (align, premultiplied) =
            (settings.align.map(Literal::u32_unsuffixed), settings.premultiply);
        let name = (!delta.table.is_empty()).then(|| ident("TABLE"));
        let table = name.iter().map(|name| self.table(name, &delta.table));
        let (durations, repeats) =
            (timing.durations(frames.len()), timing.repeats.map_or(0, u16::from));
        let direction = ident(&format!("{:?}", timing.direction));
        let value = quote! {
            #(table #table)* delta #format #height #length #data #section [#align] [#name] #premultiplied
            #count [#(#durations),*] #direction #repeats
        };
        self.declared(tracking, &value)
    }

    #[cfg(feature = "font")]
    pub(crate) fn font(
        &self,
        font: &pixel_dsl_pipeline::Font,
        tracking: &TokenStream,
    ) -> TokenStream {
        let format = ident(&format!("{:?}", font.format));
        let (length, data) = (number(font.data.len()), Literal::byte_string(&font.data));
        let section = &self.section;
        let (kind, value) = match &font.cells {
            None => (quote!(font #format), quote!(font #format #length #data #section)),
            Some(pixel_dsl_pipeline::Cells { width, count, ranges }) => {
                let (line, runs) = (font.typeface.line, number(ranges.len()));
                let (ascent, height) = (line.ascent as u32, (line.ascent + line.descent) as u32);
                let ranges =
                    ranges.iter().map(|[first, last, cell]| quote!([#first, #last, #cell]));
                let sizes = quote!([#width, #height, #ascent, #count]);
                (
                    quote!(mono_font),
                    quote!(mono_font #length #data #runs [#(#ranges),*] #sizes #section),
                )
            }
        };
        match self.audience {
            Audience::Compiler => self.declared(tracking, &value),
            _ => self.value(tracking, &quote!(unknown [#kind])),
        }
    }

    /// Frames that share a table. Identical ones are stored once.
    fn frames(&self, frames: &[Encoded]) -> TokenStream {
        let originals = first_copies(frames, |frame| (&frame.data, &frame.mask));
        let (format, table_name) = (&self.format, ident("TABLE"));
        let mut distinct = TokenStream::new();
        let mut names = TokenStream::new();
        for (at, frame) in frames.iter().enumerate() {
            let name = ident(&format!("FRAME_{}", originals[at]));
            if originals[at] == at {
                let value = self.sprite(frame, &table_name);
                distinct.extend(quote!(#name (#value)));
            }
            names.extend(quote!(#name));
        }
        let table =
            (!frames[0].table.is_empty()).then(|| self.table(&table_name, &frames[0].table));
        quote!(frames #format [#table] [#distinct] [#names])
    }

    /// A value that explains itself if another type is expected.
    fn declared(&self, statements: &TokenStream, value: &TokenStream) -> TokenStream {
        let check = match (self.audience, self.options.settings.compression()) {
            (Audience::Compiler, None) => &["declared"][..],
            // As a constant, a compressed value may be borrowed for `'static` anywhere.
            (Audience::Compiler, Some(_)) => &["constant", "declared"],
            _ => &[],
        };
        let check = check.iter().map(|word| ident(word));
        self.value(statements, &quote!(#(#check)* #value))
    }

    fn value(&self, statements: &TokenStream, value: &TokenStream) -> TokenStream {
        let facade = &self.facade;
        // A macro cannot tell where it stands, but rustc quotes the first token that is no item.
        quote!('as_an_item_this_call_needs_mod_NAME_first: { #statements #facade::__value!(#value) })
    }

    /// A sprite with a table of its own.
    pub(crate) fn lone_sprite(&self, sprite: &Encoded) -> TokenStream {
        let name = ident("TABLE");
        let value = self.sprite(sprite, &name);
        if sprite.table.is_empty() {
            return value;
        }
        let table = self.table(&name, &sprite.table);
        quote!(table #table #value)
    }

    /// A sprite whose table, if it has one, is the static called `table`.
    pub(crate) fn sprite(&self, sprite: &Encoded, table: &Ident) -> TokenStream {
        let Encoded { width, height, solid, data, .. } = sprite;
        let shows_value = match self.audience {
            Audience::Compiler => true,
            Audience::Editor => data.len() <= MOST_HOVERED_BYTES,
            Audience::EditorWithoutValues => false,
        };
        if !shows_value {
            let format = &self.format;
            return quote!(unknown #format);
        }
        let (settings, section) = (&self.options.settings, &self.section);
        let mut list = Vec::new();
        if cfg!(feature = "embedded-graphics") && settings.compress.is_none() {
            list = window_list(sprite, settings.encoding().format);
        }
        let metadata = match &sprite.mask {
            Some(mask) => {
                let mask = [mask.clone(), std::mem::take(&mut list)].concat();
                let (length, mask) = (number(mask.len()), Literal::byte_string(&mask));
                quote!(Mask(#length #mask #section))
            }
            None if sprite.tile_order == TileOrder::Columns => {
                quote!(Columns { #table solid: #solid })
            }
            None if !sprite.table.is_empty() => {
                let bits = number(sprite.bits as usize);
                let list_length = list.len() as u8;
                match transparent_index(sprite) {
                    Some(key) => {
                        quote!(Keyed { #table bits: #bits, key: #key, list_length: #list_length })
                    }
                    None => quote!(Table { #table bits: #bits, solid: #solid }),
                }
            }
            None if self.options.settings.premultiply => quote!(Premultiplied),
            None if sprite.bits == 32 && sprite.needs_no_blending => {
                if *solid {
                    quote!(Opaque)
                } else {
                    quote!(CutOut)
                }
            }
            None if *solid => quote!(Solid),
            None => quote!(Alpha),
        };
        let data = if list.is_empty() { data } else { &[&data[..], &list].concat() };
        let (format, length, data) = (&self.format, number(data.len()), Literal::byte_string(data));
        let align = self.options.settings.align.map(Literal::u32_unsuffixed);
        if self.options.settings.compress.is_some() {
            let table = (!sprite.table.is_empty()).then_some(table);
            let premultiplied = settings.premultiply.then(|| quote!(__premultiplied));
            return quote!(compressed #format #length #data #section [#align] [#table] #solid #premultiplied);
        }
        quote!(sprite #format #width #height #length #data #section [#align] #metadata)
    }

    /// The static of a colour table.
    pub(crate) fn table(&self, name: &Ident, colors: &[Rgba]) -> TokenStream {
        let (length, bytes) = (number(colors.len()), Literal::byte_string(&bytes_of(colors)));
        let section = &self.section;
        quote!(#name #length #bytes #section)
    }

    pub(crate) fn stand_in(&self) -> TokenStream {
        let format = &self.format;
        quote!(stand_in #format)
    }

    /// The errors, and a stand-in that keeps the code around the call from raising more.
    pub(crate) fn failure(&self, faults: &[Fault]) -> TokenStream {
        self.value(&errors(faults, &quote!(;)), &self.stand_in())
    }

    /// Where the right type is not known, the last error is the value: rustc takes it for any
    /// type. rust-analyzer takes it for `()`, and needs a generic function instead.
    pub(crate) fn untyped_failure(&self, faults: &[Fault]) -> TokenStream {
        if self.audience != Audience::Compiler {
            return self.value(&errors(faults, &quote!(;)), &quote!(unknown));
        }
        let (first, last) = faults.split_at(faults.len().saturating_sub(1));
        let (first, last) = (errors(first, &quote!(;)), errors(last, &TokenStream::new()));
        quote!({ #first #last })
    }
}

pub(crate) fn errors(faults: &[Fault], terminator: &TokenStream) -> TokenStream {
    let errors = faults.iter().map(compile_error);
    quote!(#(#errors #terminator)*)
}
