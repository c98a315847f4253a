//! The Rust that gives what the page shows.

use crate::Form;
use pixel_dsl_core::{__private::ImageKind, Format};
use pixel_dsl_pipeline::{Artwork, Key, Kind, Language, Output};
use std::collections::BTreeSet;

pub fn write(form: &Form<'_>, output: Output, format: Format, artwork: &Artwork) -> String {
    // In a macro's path, one dollar sign would start a variable.
    let mut arguments = vec![format!("{:?}", form.source.name.replace('$', "$$"))];
    arguments.extend(form.options.iter().map(|(key, text)| option(*key, text)));
    let arguments = arguments.join(", ");
    let comments = format!("{}// Save {:?} beside this file.\n", features(form), form.source.name);
    if output == Output::Module {
        return format!("{comments}pixel_dsl::include_pix!(mod art, {arguments});");
    }
    let name = artwork.catalog.sprites[0].name.identifier().to_uppercase();
    let width = artwork.pixels.sprites[0].width;
    let (holder, more, import) = match form.text(Key::Compress) {
        None => ("Sprite", String::new(), ""),
        Some("fast") => ("Compressed", format!(", {width}, Fast"), ", stream::Fast"),
        Some(_) => ("Compressed", format!(", {width}"), ""),
    };
    format!(
        "{comments}use pixel_dsl::{{{holder}, format::{format:?}, include_pix{import}}};\n\
         const {name}: {holder}<{format:?}{more}> = include_pix!({arguments});"
    )
}

fn option(key: Key, text: &str) -> String {
    let name = key.row().name;
    match key.row().kind {
        Kind::Flag => name.into(),
        Kind::Name | Kind::Text | Kind::Color => format!("{name} = {text:?}"),
        Kind::Names => format!("{name} = {:?}", Vec::from_iter(text.lines())),
        Kind::Rectangle => format!("{name} = ({})", text.replace(',', ", ")),
        Kind::List { .. } => format!("{name} = [{}]", text.replace(',', ", ")),
        _ => format!("{name} = {text}"),
    }
}

/// A comment that names the Cargo features, if any are needed.
fn features(form: &Form<'_>) -> String {
    let mut names = BTreeSet::from_iter(form.options.iter().filter_map(|it| it.0.row().feature()));
    if form.source.language == Language::Image {
        let feature = ImageKind::of(form.source.bytes).map_or("import", ImageKind::feature);
        // Each of the others includes it.
        names.remove("import");
        names.insert(feature);
    }
    if names.is_empty() {
        return String::new();
    }
    format!("// In Cargo.toml: features = {:?}\n", Vec::from_iter(names))
}
