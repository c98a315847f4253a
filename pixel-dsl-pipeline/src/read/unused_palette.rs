//! Warns of a file that is listed for a palette, which nothing then uses.

use crate::model::Sheet;
use crate::options::{FileSettings, OutputNeeds};
use crate::{Caller, Key, Report};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic, Palette};

const UNUSED_PALETTE: Code = Code::new("import.unused_palette");

/// `sheet` has the images of the list, and `checked` its text files.
pub(super) fn warn_of_unused_palettes(
    checked: &pixel_dsl_core::Sheet,
    sheet: &Sheet,
    settings: &FileSettings<'_>,
    needs: OutputNeeds,
    caller: Caller,
    report: &mut Report,
) {
    // A module has constants for a palette's colours, which may be all that it is listed for.
    if report.files.len() < 2 || (needs.palettes && !settings.shared.encoding().format.has_table())
    {
        return;
    }
    let is_named = |palette: &Palette| {
        sheet
            .images
            .iter()
            .any(|it| settings.of(it.place.file).palette.as_ref() == Some(&palette.name))
    };
    let palettes: Vec<_> = checked.palettes().iter().zip(checked.palettes_in_use()).collect();
    for of_file in palettes.chunk_by(|a, b| a.0.file == b.0.file) {
        let Palette { name, file, span, .. } = of_file[0].0;
        // A file of sprites may be listed for those.
        let has_sprites = || report.files[*file].text.split_whitespace().any(|it| it == "sprite");
        if of_file.iter().any(|&(palette, is_used)| is_used || is_named(palette))
            || (sheet.images.is_empty() && has_sprites())
        {
            continue;
        }
        let message = format!("nothing uses the palette {}", quoted(name));
        let hint = format!(
            "add {} to draw with it, or take this file off the list",
            caller.usage(Key::Palette, name)
        );
        report.push(*file, Diagnostic::warning(UNUSED_PALETTE, (*span).into(), &message, &hint));
    }
}
