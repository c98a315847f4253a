//! Reads Pixel-DSL.

use super::unused_palette::warn_of_unused_palettes;
use crate::model::{Selection, Sheet, Sprite};
use crate::options::selection::{Candidate, Wanted};
use crate::options::{FileSettings, OutputNeeds};
use crate::{Appearance, Caller, Color, Detail, Name, Palette, Place, Report};
use pixel_dsl_core::__private::{Opacity, Picture, Text};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Diagnostics, Entry, Image, Others, Request, Select, Sheet as Checked, Span};

/// Reads these files of the report, which share their palettes.
pub(super) fn read(
    files: &[usize],
    settings: &FileSettings<'_>,
    needs: OutputNeeds,
    caller: Caller,
    sheet: &mut Sheet,
    report: &mut Report,
) {
    // The core's file numbers are the report's, with the files of other languages left blank.
    let mut texts = vec![Text { name: "", text: "" }; report.files.len()];
    for &file in files {
        texts[file] = Text { name: &report.files[file].name, text: &report.files[file].text };
    }
    let mut errors: Vec<_> = report.files.iter().map(|file| file.diagnostics.emptied()).collect();
    let shared = settings.shared;
    let mut request = Request::default();
    request.others = if needs.other_mistakes { Others::Checked } else { Others::Ignored };
    request.select = Select::All;
    // Beside images, the selection is made later.
    request.may_be_empty = sheet.selection == Selection::Pending;
    request.is_nested = sheet.namespaces.is_nested;

    if request.is_nested || files.iter().any(|&file| settings.has_own(file)) {
        sheet.selection = Selection::Pending;
    }
    let mut palettes = vec![None; texts.len()];
    for &file in files {
        let own = settings.of(file).palette.as_deref();
        palettes[file] = own.filter(|_| own != shared.palette.as_deref());
    }
    request.file_palettes = &palettes;
    let takes_all = needs.every_sprite || sheet.selection == Selection::Pending;
    let declared = if !takes_all && needs.may_take_animation(shared.sprite.as_deref()) {
        Checked::analyze_files(&texts, &request, &mut errors.clone())
    } else {
        Checked::default()
    };
    if !takes_all {
        request.select = select(shared.sprite.as_deref(), needs, &declared);
    }
    // So that too large a result is refused before anything is painted.
    request.scale = shared.scale.filter(|_| sheet.selection != Selection::Pending).unwrap_or(1);
    request.palette = shared.palette.as_deref();
    request.warns = true;
    let mut checked = Checked::analyze_files(&texts, &request, &mut errors);
    // In a build, errors come first: they may be the cause of the warnings.
    let shows_warnings = !needs.pixels || errors.iter().all(Diagnostics::is_empty);
    #[cfg(feature = "tools")]
    if !needs.pixels {
        pixel_dsl_core::tools::add_unused_colors(&texts, &mut errors);
    }
    for (file, mut errors) in errors.into_iter().enumerate() {
        if let (Some(warnings), true) = (checked.warnings.get_mut(file), shows_warnings) {
            errors.append(std::mem::take(warnings));
        }
        // What concerns the whole sheet is given to its first file.
        report.append(if files.contains(&file) { file } else { files[0] }, errors);
    }

    if needs.can_make_pixels(shared, report) {
        warn_of_unused_palettes(&checked, sheet, settings, needs, caller, report);
        // The command builds the first sprite without a word, as the language's first tool does.
        if let (Select::First, Caller::Macro, [first]) = (request.select, caller, checked.sprites())
            && let frames = (checked.unselected_frames(first).count() + 1, "frames")
            && let Some(warning) =
                needs.first_frame_warning(first.name(), frames, first.span().into(), caller)
        {
            report.push(first.file, warning);
        }
    }
    let mut pictures = Vec::new();
    if needs.can_make_pixels(shared, report) {
        match checked.pictures(&shared.encoding()) {
            Ok(painted) => pictures = painted,
            Err((file, error)) => report.push(file, error),
        }
    }
    let mut appearance = None;
    if let ([picture], true) = (&mut pictures[..], shared.encoding().needs_opacity()) {
        let image = picture.make_colors();
        match checked.with_unselected_frames(&checked.sprites()[0], Opacity::of(image)) {
            Ok(opacity) => appearance = Some(Appearance::of(image, opacity)),
            Err((file, error)) => report.push(file, error),
        }
    }
    let place = |file, span: Span| Place { file, origin: span.into() };
    let mut pictures = pictures.into_iter();
    for sprite in checked.sprites() {
        sheet.sprites.push(Sprite {
            name: Name::Declared(sprite.name().into()),
            place: place(sprite.file, sprite.span()),
            subject: format!("sprite {}", quoted(sprite.name())),
            is_tile: false,
            size_origin: sprite.size_span().into(),
            picture: pictures.next().unwrap_or_else(|| Picture::Colors(Image::transparent(1, 1))),
            frame: None,
            detail: Detail::Flat,
            was_translucent: false,
            appearance: appearance.take(),
        });
    }
    if let (Select::All | Select::Group(_), Selection::OneSprite) =
        (request.select, sheet.selection)
    {
        sheet.selection = Selection::Done;
    }
    if needs.palettes || sheet.selection == Selection::Pending {
        sheet.palettes.extend(checked.palettes().iter().map(|palette| {
            let color = |entry: &Entry| Color {
                name: entry.name.clone(),
                place: place(palette.file, entry.span),
                value: entry.color,
            };
            let colors = palette.entries.iter().map(color).collect();
            Palette { name: palette.name.clone(), place: place(palette.file, palette.span), colors }
        }));
    }
}

/// What the output wants of `declared`, as the core is asked for it.
fn select<'a>(asked: Option<&'a str>, needs: OutputNeeds, declared: &'a Checked) -> Select<'a> {
    let groups = declared.frame_groups();
    let candidates = groups.iter().map(|it| Candidate {
        name: it.name,
        has_first_sprite: it.frames.contains(&0),
        is_of_image: false,
    });
    match needs
        .choose(asked, candidates, |name| declared.sprites().iter().any(|it| it.name() == name))
    {
        Wanted::Animation(at, _) => Select::Group(groups[at].name),
        Wanted::Sprite(name) => Select::Named(name),
        Wanted::FirstSprite => Select::First,
    }
}
