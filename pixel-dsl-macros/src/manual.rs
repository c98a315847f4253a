//! Turns a page of docs/ into rustdoc, where no other file can be linked to.

use pixel_dsl_pipeline::base64;
use std::path::Path;
use std::{fs, io};

/// Links to pages lead to their modules, pictures are embedded, and a link to any other file of the
/// repository becomes its path.
pub(crate) fn page(folder: &Path, file: &str) -> io::Result<String> {
    let text = fs::read_to_string(folder.join(file))?;
    let (mut page, mut rest) = (String::new(), text.as_str());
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
