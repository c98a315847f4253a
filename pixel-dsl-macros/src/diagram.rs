//! The macros of the diagram languages.

use crate::call::{Call, SourceKind};
use crate::expand::{Writer, untyped_failure};
use crate::language::Language;
use crate::options::Options;
use crate::source::Source;
use pixel_dsl_core::Diagnostics;
use pixel_dsl_scene::{Scene, Size};
use proc_macro2::TokenStream;
use quote::quote;

/// Gives the frames of a source.
type FrontEnd = fn(&Source, &Options) -> Result<Vec<Scene>, Diagnostics>;

#[cfg(feature = "pikchr")]
pub(crate) fn pikchr(input: proc_macro::TokenStream, kind: SourceKind) -> TokenStream {
    use pixel_dsl_pikchr::{Dialect, compile};
    expand(input, kind, Language::Pikchr, |source, options| {
        let dialect = options.dialect.or(Dialect::of_file(source.name().as_ref()));
        Ok(vec![compile(source.text(), dialect.unwrap_or(Dialect::Pikchr))?.scene])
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
    if is_sound && !options.svg {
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
        let svg = scenes[0].to_svg(size);
        return Ok(quote!({ #tracking #svg }));
    }
    let frames = pixel_dsl_scene::encode(scenes, size, &options.encoding)?;
    Ok(Writer::new(options).expression(&frames[0], tracking))
}
