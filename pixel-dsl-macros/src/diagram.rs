//! The macros of the diagram languages.

use crate::call::{Call, SourceKind};
use crate::expand::{self, Writer, ident, untyped_failure};
use crate::language::Language;
use crate::options::Options;
use crate::source::Source;
use pixel_dsl_core::{__private::first_copies, Diagnostics};
use pixel_dsl_scene::{Scene, Size};
use proc_macro2::TokenStream;
use quote::quote;

/// Gives the frames of a source.
type FrontEnd = fn(&Source, &Options) -> Result<Vec<Scene>, Diagnostics>;

#[cfg(feature = "pikchr")]
pub(crate) fn pikchr(input: proc_macro::TokenStream, kind: SourceKind) -> TokenStream {
    use pixel_dsl_pikchr::{Dialect, compile};
    expand(input, kind, Language::Pikchr, |source, options| {
        let dialect = options.dialect.or(Dialect::of_file(source.path.as_ref()));
        Ok(vec![compile(source.text(), dialect.unwrap_or(Dialect::Pikchr))?.scene])
    })
}

#[cfg(feature = "picjs")]
pub(crate) fn picjs(input: proc_macro::TokenStream, kind: SourceKind) -> TokenStream {
    use pixel_dsl_picjs::{Sampling, compile};
    expand(input, kind, Language::Picjs, |source, options| {
        let sampling = options.fps.map_or(Sampling::At(options.time), Sampling::PerSecond);
        Ok(compile(source.text(), sampling)?.frames)
    })
}

fn expand(
    input: proc_macro::TokenStream,
    kind: SourceKind,
    language: Language,
    front_end: FrontEnd,
) -> TokenStream {
    let mut faults = Vec::new();
    let Call { header, options, source } = Call::parse(input, kind, language, &mut faults);
    if let Some(header) = header {
        return crate::module::failed(&header, &faults);
    }
    let is_sound = faults.is_empty();
    if let Some(source) = Source::load(source, &mut faults) {
        match front_end(&source, &options).and_then(|scenes| write(&scenes, &source, &options)) {
            Ok(value) if is_sound => return value,
            Ok(_) => {}
            Err(errors) => source.report(&errors, &options, &mut faults),
        }
    }
    if is_sound && !options.svg && options.fps.is_none() {
        Writer::new(&options).failure(&faults)
    } else {
        untyped_failure(&faults)
    }
}

fn write(scenes: &[Scene], source: &Source, options: &Options) -> Result<TokenStream, Diagnostics> {
    let (size, tracking) = (
        Size { width: options.width, height: options.height, scale: options.scale },
        &source.tracking,
    );
    if options.svg {
        let svg = scenes[0].on_page(options.encoding.background).to_svg(size);
        return Ok(quote!({ #tracking #svg }));
    }
    let frames = pixel_dsl_scene::encode(scenes, size, &options.encoding)?;
    let writer = Writer::new(options);
    if options.fps.is_none() {
        return Ok(writer.expression(&frames[0], tracking));
    }
    if options.array {
        let arrays = frames.iter().map(|frame| writer.expression(frame, &TokenStream::new()));
        return Ok(quote!({ #tracking [#(#arrays),*] }));
    }
    let (facade, format, table) = (&writer.facade, &writer.format, ident("TABLE"));
    let originals = first_copies(frames.len(), &|a, b| {
        (&frames[a].data, &frames[a].mask).cmp(&(&frames[b].data, &frames[b].mask))
    });
    let names: Vec<_> =
        originals.iter().map(|original| ident(&format!("FRAME_{original}"))).collect();
    let distinct = (0..frames.len()).filter(|&at| originals[at] == at).map(|at| {
        let (name, value) = (&names[at], writer.sprite(&frames[at], &table));
        quote!(#name (#value))
    });
    let table = (!frames[0].table.is_empty()).then(|| expand::table(&table, &frames[0].table));
    Ok(
        quote!({ #tracking #facade::__value!(frames #format [#table] [#(#distinct)*] [#(#names)*]) }),
    )
}
