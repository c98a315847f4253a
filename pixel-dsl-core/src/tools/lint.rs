//! All that a check reports: the errors, the warnings of a build, and unused colours.

use crate::parse::syntax::{Binding, Palette, Program};
use crate::request::Text;
use crate::wording::quoted;
use crate::{Code, Diagnostic, Diagnostics, Request, Select, Sheet, parse};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{format, vec::Vec};

const UNUSED_COLOR: Code = Code::new("lint.unused_color");

/// The errors of every sprite, and the warnings.
pub fn lint(source: &str) -> Diagnostics {
    let mut found = [Diagnostics::default()];
    let files = [Text { name: "", text: source }];
    let request = Request { select: Select::All, warns: true, ..Request::default() };
    let sheet = Sheet::analyze_files(&files, &request, &mut found);
    add_unused_colors(&files, &mut found);
    let [mut found] = found;
    sheet.warnings.into_iter().for_each(|warnings| found.append(warnings));
    found
}

/// Adds the unused colours of files that make one sheet to the errors that were `found` in each.
pub fn add_unused_colors(files: &[Text<'_>], found: &mut [Diagnostics]) {
    let has = |found: &[Diagnostics], codes: &[Code]| {
        found.iter().flat_map(Diagnostics::as_slice).any(|error| codes.contains(&error.code()))
    };
    if has(found, &[Code::LIMIT_SOURCE]) {
        return;
    }
    let mut syntax_errors = Diagnostics::default();
    let programs: Vec<_> =
        files.iter().map(|file| parse::parse(file.text, &mut syntax_errors)).collect();
    // A misspelt short or palette may be the use that seems to be missing.
    let name_errors = [Code::UNKNOWN_PALETTE, Code::UNKNOWN_PALETTE_REF, Code::DUPLICATE_PALETTE];
    // Where no sprite is needed, the palettes are there for images.
    let serves_images =
        programs.iter().all(|it| it.sprites.is_empty()) && !has(found, &[Code::NO_SPRITES]);
    if syntax_errors.is_empty() && !has(found, &name_errors) && !serves_images {
        unused_colors(&programs, found);
    }
}

fn unused_colors(programs: &[Program<'_>], found: &mut [Diagnostics]) {
    fn name_of<'a>(palette: &Palette<'a>) -> &'a str {
        palette.name.map_or("", |name| name.text)
    }
    let palettes = || {
        let files = programs.iter().enumerate();
        files.flat_map(|(file, program)| program.palettes.iter().map(move |it| (file, it)))
    };
    let (mut by_palette, mut anywhere) = (BTreeMap::<_, BTreeSet<_>>::new(), BTreeSet::new());
    for program in programs {
        let first = program.palettes.first().or(palettes().next().map(|(_, first)| first));
        for sprite in &program.sprites {
            let palette = match sprite.palette {
                Binding::Named(name) => name.text,
                _ => first.map_or("", name_of),
            };
            let shorts = sprite.body.values.iter().map(|value| value.text);
            by_palette.entry(palette).or_default().extend(shorts.clone());
            anywhere.extend(shorts);
        }
    }
    for (file, palette) in palettes() {
        // A palette that no sprite names is there for colour swaps.
        let used = by_palette.get(name_of(palette)).unwrap_or(&anywhere);
        let found = &mut found[file];
        for entry in palette.entries.iter().filter(|entry| !used.contains(entry.short.text)) {
            found.report(|| {
                let message = format!("the colour {} is never used", quoted(entry.long.text));
                let hint = "remove it, unless your program uses it or its place in a colour table";
                Diagnostic::warning(
                    UNUSED_COLOR,
                    entry.long.span.to(entry.hex.span).into(),
                    &message,
                    hint,
                )
            });
        }
    }
}
