//! The module form: every sprite of a source as a constant.

mod palettes_and_slices;

use crate::emit::value::{self, Audience, Writer, ident, number};
use crate::fault::Fault;
use crate::parse::Header;
use pixel_dsl_core::__private::{Part, first_copies};
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Atlas, Encoded};
use pixel_dsl_pipeline::{self as pipeline, Catalog, Item, Names, Palette, SpriteName};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use std::collections::BTreeSet;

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
    writer: Writer<'_>,
) -> TokenStream {
    let pipeline::Module { catalog, names, thumbnails, pixels, palettes } = made;
    let (options, hides_values) =
        (writer.options, writer.audience == Audience::EditorWithoutValues);
    let encoded = pixels.as_ref().map_or(&[][..], |pixels| &pixels.sprites);
    let markdown =
        |url: &Option<String>| url.as_ref().map_or(String::new(), |url| format!("![]({url})"));
    let colors: Vec<_> = encoded.iter().map(|sprite| value::bytes_of(&sprite.table)).collect();
    let tables = first_copies(&colors, |bytes| bytes);
    let with_tables: Vec<_> = encoded.iter().zip(&tables).collect();
    let module = Module {
        catalog,
        names,
        palettes,
        encoded,
        atlas: pixels.as_ref().and_then(|pixels| pixels.atlas.as_ref()),
        writer: writer.for_sprites(encoded),
        pictures: thumbnails
            .iter()
            .map(|url| markdown(if hides_values { &None } else { url }))
            .collect(),
        originals: first_copies(&with_tables, |(it, table)| {
            (it.width, it.height, table, &it.mask, &it.data)
        }),
        tables,
        hides_values,
    };
    let (facade, heading) = (&module.writer.facade, heading(header));
    let (sprites, tables) = (module.level(0, ConstantKind::Sprites), module.tables());
    let atlas = options.settings.atlas.then(|| module.atlas());
    quote!(#facade::__module! { { #heading } { #items } #sprites [#tables] #atlas })
}

/// A module of sprites has a twin of regions in `atlas`.
#[derive(Clone, Copy, PartialEq)]
enum ConstantKind {
    Sprites,
    Regions,
}

struct Module<'a> {
    catalog: &'a Catalog,
    names: &'a Names,
    palettes: &'a [Palette],
    /// Empty after an error.
    encoded: &'a [Encoded],
    atlas: Option<&'a Atlas>,
    writer: Writer<'a>,
    /// Markdown for each sprite's picture, or nothing.
    pictures: Vec<String>,
    /// For each sprite, the first with the same pixels, and the first with the same table.
    originals: Vec<usize>,
    tables: Vec<usize>,
    hides_values: bool,
}

/// No sprite's constant has a lower-case letter.
fn table_name(owner: usize) -> Ident {
    ident(&format!("table_{owner}"))
}

/// A raw name is the same name, and lets a module be called `box` or `type`.
fn module_name(name: &str) -> Ident {
    Ident::new_raw(name, Span::call_site())
}

/// The name of an item, and any hidden other name in brackets.
fn spelled(Item { name, alias, .. }: &Item) -> TokenStream {
    let (name, alias) = (ident(name), alias.as_deref().map(ident));
    quote!(#name [#alias])
}

impl Module<'_> {
    /// What a module holds, and the modules inside it.
    fn level(&self, at: usize, kind: ConstantKind) -> TokenStream {
        let (level, namespaces) = (&self.names.levels[at], &self.catalog.namespaces);
        let mut all = TokenStream::new();
        let mut old_names = TokenStream::new();
        for &sprite in &level.sprites {
            let SpriteName { name, place, .. } = &self.catalog.sprites[sprite];
            let (label, path) =
                (namespaces.lookup_name(place.file, name, level.path.len()), self.path(at, sprite));
            quote!(#label [#path]).to_tokens(&mut all);
            if self.names.sprites[sprite].alias.is_some() {
                let old = name.ascii();
                quote!(#old #path).to_tokens(&mut old_names);
            }
        }
        let mut children = TokenStream::new();
        for &child in &level.children {
            let name = self.names.levels[child].path.last().map_or("", String::as_str);
            let (doc, name) = (format!("What `{name}` holds."), module_name(name));
            let (uses, contents) = (self.uses(child, kind), self.level(child, kind));
            quote!({ { #[doc = #doc] pub mod #name } { #uses } #contents [] })
                .to_tokens(&mut children);
        }
        let (count, constants) = (number(level.sprites.len()), self.constants(at, kind));
        let (element, palettes, slices) = match kind {
            ConstantKind::Sprites => (
                self.writer.format.clone(),
                palettes_and_slices::palettes(self.palettes, self.names, at),
                palettes_and_slices::slices(self.catalog, self.names, at),
            ),
            ConstantKind::Regions => (ident("region").into(), TokenStream::new(), None),
        };
        quote!(#element (#count [#all] [#old_names] #constants) [#palettes] (#slices) [#children])
    }

    /// The way from a level to a sprite's constant.
    fn path(&self, from: usize, sprite: usize) -> TokenStream {
        let Item { level, name, .. } = &self.names.sprites[sprite];
        let name = ident(name);
        if *level == from {
            return name.into_token_stream();
        }
        let (from, to) = (&self.names.levels[from].path, &self.names.levels[*level].path);
        let shared = from.iter().zip(to).take_while(|(a, b)| a == b).count();
        let (up, down) = (
            from[shared..].iter().map(|_| quote!(super)),
            to[shared..].iter().map(|it| module_name(it)),
        );
        quote!(self #(::#up)* #(::#down)* ::#name)
    }

    /// Each table is stored once, in the outermost module.
    fn tables(&self) -> TokenStream {
        let mut tables = TokenStream::new();
        for (at, sprite) in self.encoded.iter().enumerate() {
            if self.tables[at] == at && !sprite.table.is_empty() {
                self.writer.table(&table_name(at), &sprite.table).to_tokens(&mut tables);
            }
        }
        tables
    }

    /// Brings the tables of its sprites into an inner module.
    fn uses(&self, at: usize, kind: ConstantKind) -> TokenStream {
        let level = &self.names.levels[at];
        let has_table = |&&it: &&usize| self.encoded.get(it).is_some_and(|it| !it.table.is_empty());
        let owners: BTreeSet<_> =
            level.sprites.iter().filter(has_table).map(|&it| self.tables[it]).collect();
        let tables = owners.into_iter().filter(|_| kind == ConstantKind::Sprites).map(table_name);
        quote!(#(#[allow(unused_imports)] use super::#tables;)*)
    }

    /// A level's own sprites, frame groups and animations.
    fn constants(&self, level: usize, kind: ConstantKind) -> TokenStream {
        let Self { catalog, names, .. } = self;
        let mut sprites = TokenStream::new();
        let mut groups = TokenStream::new();
        let mut animations = TokenStream::new();
        for &at in
            names.levels[level].sprites.iter().filter(|&&it| names.sprites[it].level == level)
        {
            let identifier = catalog.namespaces.identifier(&catalog.sprites[at].name);
            let (name, (width, height)) = (spelled(&names.sprites[at]), self.size(at));
            if self.hides_values {
                let doc = format!("`{identifier}`, from one of several files of the same name.");
                quote!(#name #doc (unknown)).to_tokens(&mut sprites);
                continue;
            }
            let (value, remark) = match kind {
                ConstantKind::Sprites => (self.sprite(at), String::new()),
                ConstantKind::Regions => self.region(at),
            };
            let doc = format!("`{identifier}`, {width}x{height}{remark}.\n\n{}", self.pictures[at]);
            quote!(#name #doc (#value)).to_tokens(&mut sprites);
        }
        for (animation, item) in
            catalog.animations.iter().zip(&names.animations).filter(|it| it.1.level == level)
        {
            let (name, count) = (spelled(item), animation.frames.len());
            let identifier = catalog.namespaces.identifier(&animation.name);
            let mut doc = format!("The {} of `{identifier}`.\n", counted(count as u64, "frame"));
            for &frame in animation.frames.iter().take(SHOWN_FRAMES) {
                doc = doc + "\n" + &self.pictures[frame];
            }
            let frames = animation.frames.iter().map(|&frame| ident(&names.sprites[frame].name));
            quote!(#name #doc #count [#(#frames)*]).to_tokens(&mut groups);
            let direction = ident(&format!("{:?}", animation.timing.direction));
            let durations = animation.timing.durations(count);
            let first = catalog.sprites[animation.frames[0]].frame as u16;
            let repeats = animation.timing.repeats.map_or(0, u16::from);
            quote!(#name #doc #direction [#(#durations)*] [#first, #repeats])
                .to_tokens(&mut animations);
        }
        let animations = names.levels[level].has_animations.then(|| quote!([#animations]));
        quote!([#sprites] [#groups] #animations)
    }

    /// Whatever is identical is stored once.
    fn sprite(&self, at: usize) -> TokenStream {
        match self.encoded.get(at) {
            None => self.writer.stand_in(),
            Some(sprite) if self.originals[at] == at => {
                self.writer.sprite(sprite, &table_name(self.tables[at]))
            }
            Some(_) => {
                let original = self.path(self.names.sprites[at].level, self.originals[at]);
                quote!(same #original)
            }
        }
    }

    /// After an error there are no pixels, and the stand-ins count as one each.
    fn size(&self, sprite: usize) -> (u32, u32) {
        self.encoded.get(sprite).map_or((1, 1), |it| (it.width, it.height))
    }

    fn texture_size(&self) -> (u32, u32) {
        self.atlas.map_or((1, 1), |atlas| (atlas.texture.width, atlas.texture.height))
    }

    /// A sprite's region, and a remark on it.
    fn region(&self, at: usize) -> (TokenStream, String) {
        let (x, y) = self.atlas.map_or((0, 0), |atlas| atlas.corners[at]);
        let ((width, height), (across, down)) = (self.size(at), self.texture_size());
        let region = match self.atlas.map(|atlas| atlas.parts[at]) {
            Some(Part { left, top, width: kept_width, height: kept_height })
                if (kept_width, kept_height) != (width, height) =>
            {
                quote!(trimmed (#x #y #kept_width #kept_height #across #down) #left #top #width #height)
            }
            _ => quote!(region #x #y #width #height #across #down),
        };
        (region, format!(", at {x},{y}"))
    }

    fn atlas(&self) -> TokenStream {
        let textures = self.atlas.map_or(&[][..], |atlas| std::slice::from_ref(&atlas.texture));
        let writer = Writer::new(self.writer.options, self.writer.audience).for_sprites(textures);
        let texture =
            textures.first().map_or_else(|| writer.stand_in(), |it| writer.lone_sprite(it));
        let kind = &writer.format;
        let ((across, down), regions) = (self.texture_size(), self.level(0, ConstantKind::Regions));
        let doc = format!("Every sprite in one texture, {across}x{down}.");
        quote!(#doc #kind (#texture) { #regions })
    }
}
