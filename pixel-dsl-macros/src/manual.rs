//! Turns a page of docs/ into rustdoc, where no other file can be linked to.

use pixel_dsl_pipeline::base64;
use proc_macro::TokenStream;
use std::path::Path;
use std::{env, fs, io};

/// The string that `convert` makes of the calling crate's docs/ and of a literal with no escapes.
pub(crate) fn expand(
    literal: TokenStream,
    convert: fn(&Path, &str) -> io::Result<String>,
) -> TokenStream {
    let folder = Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join("docs");
    let literal = literal.to_string();
    // A missing file must not stop the documentation of a user's own crate.
    let text = convert(&folder, literal.trim_matches('"'))
        .unwrap_or_else(|error| format!("{literal} cannot be read: {error}."));
    quote::quote!(#text).into()
}

pub(crate) fn page(folder: &Path, file: &str) -> io::Result<String> {
    for_rustdoc(folder, &fs::read_to_string(folder.join(file))?)
}

/// Links to pages lead to their modules, pictures are embedded, and a link to any other file of the
/// repository becomes its path.
pub(crate) fn for_rustdoc(folder: &Path, text: &str) -> io::Result<String> {
    let (mut page, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once("](")
        && let Some((target, tail)) = after.split_once(')')
    {
        page += &if let Some((name, heading)) =
            target.split_once(".md").filter(|_| !target.contains('/'))
        {
            format!("{before}](crate::manual::{}{heading})", name.replace('-', "_"))
        } else if let Some((_, kind)) =
            target.strip_prefix("img/").and_then(|it| it.split_once('.'))
        {
            format!(
                "{before}](data:image/{kind};base64,{})",
                base64(fs::read(folder.join(target))?)
            )
        } else if let Some((path, (start, label))) =
            target.strip_prefix("../").zip(before.rsplit_once('['))
        {
            format!("{start}{label} (`{path}` in the repository)")
        } else {
            format!("{before}]({target})")
        };
        rest = tail;
    }
    Ok(page + rest)
}
