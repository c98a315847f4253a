//! Tags and slices that have the same name.

use crate::model::name::screaming;
use crate::options::OutputNeeds;
use crate::{Caller, ImageFile, Key, Name, Namespaces, Report, Sprite};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic, Origin};
use std::collections::{HashMap, HashSet};

const REPEATED_NAME: Code = Code::new("import.repeated_name");

/// What Rust would call it.
pub(super) fn constant(text: &str) -> String {
    screaming(&Name::Free(text.into()).identifier())
}

/// Numbers each tag and each slice of a file that has the name of an earlier one. A tag's new name
/// avoids those of the file's `sprites`.
pub(super) fn number(
    image: &mut ImageFile,
    sprites: &[Sprite],
    needs: OutputNeeds,
) -> Vec<Diagnostic> {
    // Only Rust's constants lose the case of a name.
    let key = if needs.constants { constant } else { |text: &str| text.into() };
    let mut warnings = Vec::new();
    let mut number = |noun: &str, names: Vec<&mut String>, others: &[Sprite]| {
        let mut taken: HashSet<_> = names.iter().map(|name| key(name)).collect();
        if taken.len() == names.len() {
            return;
        }
        taken.extend(others.iter().map(|sprite| key(&sprite.name.original())));
        let mut counts = HashMap::new();
        for name in names {
            let (count, first) = counts.entry(key(name)).or_insert((0, name.clone()));
            *count += 1;
            if *count > 1 {
                while !taken.insert(key(&format!("{name}_{count}"))) {
                    *count += 1;
                }
                let old = std::mem::replace(name, format!("{name}_{count}"));
                let message = match old.to_lowercase() == first.to_lowercase() {
                    true => format!(
                        "the {noun} {} comes again, and is called {} there",
                        quoted(&old),
                        quoted(name)
                    ),
                    false => format!(
                        "the {noun}s {} and {} would both be {} in Rust, so the second is called {}",
                        quoted(first),
                        quoted(&old),
                        quoted(&key(&old)),
                        quoted(name)
                    ),
                };
                let hint = format!(
                    "give each {noun} a name of its own, or their numbers follow their order"
                );
                warnings.push(Diagnostic::warning(REPEATED_NAME, Origin::Whole, &message, &hint));
            }
        }
    };
    number("tag", image.tags.iter_mut().map(|it| &mut it.name).collect(), sprites);
    number("slice", image.slices.iter_mut().map(|it| &mut it.name).collect(), &[]);
    warnings
}

/// An engine would find only one of two tags or slices that JSON gives one name.
pub(super) fn warn_across_files(
    images: &[ImageFile],
    namespaces: &Namespaces,
    caller: Caller,
    report: &mut Report,
) {
    let mut firsts = HashMap::new();
    for image in images {
        let tags = image.tags.iter().map(|it| ("tag", &it.name));
        for (noun, name) in tags.chain(image.slices.iter().map(|it| ("slice", &it.name))) {
            let first = *firsts
                .entry((noun, namespaces.qualified(image.place.file, name)))
                .or_insert(image.place);
            if first != image.place {
                let message =
                    format!("there is a {noun} {} {} too", quoted(name), report.describe(first));
                let hint = caller.fill_in("add {} to start each name with its file's", Key::Nested);
                report.push(
                    image.place.file,
                    Diagnostic::warning(REPEATED_NAME, Origin::Whole, &message, &hint),
                );
            }
        }
    }
}
