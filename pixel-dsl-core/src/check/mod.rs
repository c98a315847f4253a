//! From the syntax tree to checked sprites: names, counts and limits.

pub(crate) mod grid;
mod palette;
mod sprite;
mod value;
mod warnings;

use crate::parse::syntax::{self, Name, Program};
use crate::request::Text;
use crate::sheet::FileError;
use crate::sheet::frames::split_frame;
use crate::support::name_table::NameTable;
use crate::wording::{counted, nearest, quoted, suggestion};
use crate::{
    Code, Diagnostic, Diagnostics, Lines, Origin, Others, Request, Select, Setting, Sheet, Sprite,
    limits,
};
use alloc::{format, string::String, vec::Vec};
use core::cell::OnceCell;
use palette::Palettes;

/// Checks files that make one sheet. `programs` and `errors` have an entry for each.
pub(crate) fn check(
    files: &[Text<'_>],
    programs: Vec<Program<'_>>,
    request: &Request<'_>,
    errors: &mut [Diagnostics],
) -> Sheet {
    let lost_declaration = programs.iter().any(|program| program.lost_declaration);
    let mut sources = Vec::new();
    let mut declared = Vec::new();
    let mut sprites = Vec::new();
    for (file, program) in programs.into_iter().enumerate() {
        let Text { name, text } = files[file];
        sources.push(Source { file, name, text, lines: OnceCell::new(), lost_declaration });
        declared.push(program.palettes);
        sprites.extend(program.sprites.into_iter().map(|sprite| (file, sprite)));
    }
    let (palettes, checked_palettes) =
        Palettes::check(&sources, &declared, request.is_nested, errors);
    let origin = Origin::Setting(Setting::Palette);
    let mut ignored = Diagnostics::default();
    let mut swaps = Vec::new();
    for source in &sources {
        let own = request.file_palettes.get(source.file).copied().flatten();
        let errors =
            if own.is_some() || source.file == 0 { &mut errors[source.file] } else { &mut ignored };
        swaps.push(own.or(request.palette).map(|name| palettes.find(source, name, origin, errors)));
    }
    let selection = select(&sources[0], &sprites, request, &mut errors[0]);

    let warnings = errors.iter().map(Diagnostics::emptied).collect();
    let mut sheet = Sheet { palettes: checked_palettes, warnings, ..Sheet::default() };
    let mut names = NameTable::default();
    let mut first_names = Vec::new();
    let mut last_file = 0;
    for (order, (file, sprite)) in sprites.into_iter().enumerate() {
        if request.is_nested && core::mem::replace(&mut last_file, file) != file {
            names = NameTable::default();
        }
        let (source, is_selected) = (&sources[file], selection[order]);
        let is_reported = is_selected || request.others == Others::Checked;
        let errors = if is_reported { &mut errors[file] } else { &mut ignored };
        let errors_before = errors.total();
        let mut is_first = sprite.name.is_some();
        if let Some(name) = sprite.name {
            match names.insert(name.text, first_names.len()) {
                None => first_names.push((source, name)),
                Some(first) => {
                    is_first = false;
                    let first = first_names[first];
                    errors
                        .report(|| source.duplicate(Code::DUPLICATE_SPRITE, "sprite", name, first));
                }
            }
        }
        if let (Some(size), true) = (sprite.size, is_selected && request.warns)
            && size.area() > 0
            && !sprite.body.damaged
        {
            warnings::find(source.text, &sprite.body, size, &mut sheet.warnings[file]);
        }
        let own = palettes.bind(source, sprite.palette, errors);
        let binding = if is_selected { swaps[file].unwrap_or(own) } else { own };
        let mut checked = sprite::check(source, sprite, &palettes, binding, errors);
        checked.own_palette = own.index();
        checked.order = order;
        if is_selected && is_first {
            sheet.selected.push(checked);
        } else if errors.total() == errors_before {
            sheet.others.push(checked);
        }
    }
    if let Err((file, error)) = scale_within_limits(&mut sheet.selected, request.scale) {
        errors[file].push(error);
    }
    sheet
}

/// What every check needs to know of a file.
struct Source<'a> {
    /// Its place among the files.
    file: usize,
    name: &'a str,
    text: &'a str,
    /// Only hints need lines.
    lines: OnceCell<Lines<'a>>,
    lost_declaration: bool,
}

impl Source<'_> {
    fn on_line(&self, offset: usize) -> String {
        self.lines.get_or_init(|| Lines::new(self.text)).on_line(offset)
    }

    /// The error for a name of this file that `home` has declared before.
    fn duplicate(
        &self,
        code: Code,
        what: &str,
        again: Name<'_>,
        (home, first): (&Source<'_>, Name<'_>),
    ) -> Diagnostic {
        let message = format!("the {what} {} is declared twice", quoted(again.text));
        let elsewhere = (home.file != self.file).then_some(home.file);
        let place = match (home.on_line(first.span.start()).as_str(), elsewhere) {
            ("", None) => " earlier in the source".into(),
            ("", Some(_)) => format!(" in `{}`", home.name),
            (on_line, None) => on_line.into(),
            (on_line, Some(_)) => format!("{on_line} of `{}`", home.name),
        };
        let or =
            if elsewhere.is_some() { ", or keep files apart with the option `nested`" } else { "" };
        let hint = format!("the first is{place}; rename or remove one of them{or}");
        Diagnostic::error(code, again.span.into(), &message, &hint).with_related_in(
            elsewhere,
            first.span,
            "first declared here",
        )
    }
}

/// The error for a sprite or palette that the source does not declare.
fn unknown_name(code: Code, origin: Origin, what: &str, name: &str, known: &[&str]) -> Diagnostic {
    let hint = match known {
        [] => format!("the source declares no {what}"),
        _ => suggestion(name, known, &format!("the {what}s")),
    };
    let message = format!("there is no {what} {}", quoted(name));
    let error = Diagnostic::error(code, origin, &message, &hint);
    match (origin, nearest(name, known)) {
        (Origin::Source(span), Some(meant)) => error.with_fix(span, meant),
        _ => error,
    }
}

/// Tells for each sprite whether it is selected.
fn select(
    source: &Source<'_>,
    sprites: &[(usize, syntax::Sprite<'_>)],
    &Request { select, may_be_empty, .. }: &Request<'_>,
    errors: &mut Diagnostics,
) -> Vec<bool> {
    let names: Vec<_> =
        sprites.iter().map(|(_, it)| it.name.map_or("", |name| name.text)).collect();
    let mut selection = alloc::vec![select == Select::All; sprites.len()];
    let may_be_lost = source.lost_declaration || names.contains(&"");
    match select {
        _ if sprites.is_empty() && (may_be_lost || may_be_empty) => {}
        _ if sprites.is_empty() => errors.push(Diagnostic::error(
            Code::NO_SPRITES,
            Origin::Whole,
            "the source declares no sprite",
            "add one, such as `sprite dot 1x1 { #000 }`",
        )),
        Select::All => {}
        Select::First => selection[0] = true,
        Select::Named(name) | Select::Group(name) => {
            let mut is_found = false;
            for (is_selected, &declared) in selection.iter_mut().zip(&names) {
                *is_selected = match select {
                    Select::Group(_) => split_frame(declared).is_some_and(|it| it.0 == name),
                    _ => declared == name && !is_found,
                };
                is_found |= *is_selected;
            }
            if !is_found && !may_be_lost {
                let origin = Origin::Setting(Setting::Sprite);
                errors.push(unknown_name(Code::UNKNOWN_SPRITE, origin, "sprite", name, &names));
            }
        }
    }
    selection
}

fn scale_within_limits(sprites: &mut [Sprite], scale: u32) -> Result<(), FileError> {
    let (mut pixels, mut cost) = (0, 0);
    for sprite in &*sprites {
        pixels += u128::from(sprite.drawing.area());
        cost = sprite.add_paint_cost(cost)?;
    }
    let what = match &*sprites {
        [sprite] => format!("sprite {}", quoted(&sprite.name)),
        _ => format!("the {}", counted(sprites.len() as u64, "sprite")),
    };
    limits::check_pixels(pixels, &what, Origin::Whole).map_err(|error| (0, error))?;
    limits::check_scale(pixels, scale, &what).map_err(|error| (0, error))?;
    for sprite in sprites {
        sprite.scale = scale;
    }
    Ok(())
}
