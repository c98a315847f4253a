//! Gives pictures fewer colours: `palette`, `colors` and `dither`.

use super::color_table::{self, SHADES, table_of};
use super::coverage;
use super::still::Originals;
use crate::model::{Sheet, Sprite};
use crate::options::{Dither, FileSettings};
use crate::parallel;
use crate::{Caller, Key, Palette, Report, Settings};
use pixel_dsl_core::__private::{ColorTable, IndexedImages, TableSharing, ValueKind};
use pixel_dsl_core::wording::{quoted, suggestion};
use pixel_dsl_core::{Code, Diagnostic, Encoding, Format, Image, Rgba};
use pixel_dsl_import::reduce::{self, Levels};

/// Indices are not the ones that the source gave them.
pub const MOVED_INDICES: Code = Code::new("import.moved_indices");

/// The most colours that a picture can be mapped to.
const MOST_COLORS: usize = 4096;

/// Afterwards, pictures for a format with a table have one, unless they have too many colours.
pub(super) fn apply(
    sheet: &mut Sheet,
    file_settings: &FileSettings<'_>,
    most_colors: usize,
    caller: Caller,
    report: &mut Report,
) {
    let (settings, format) = (file_settings.shared, file_settings.shared.encoding().format);
    color_table::trim(sheet);
    if let Some(background) = settings.background.filter(|_| format.has_table()) {
        sheet
            .sprites_by_image()
            .for_each(|sprites| color_table::blend(sprites, background, format));
    }
    let is_diffused =
        |it: &Sprite| file_settings.of(it.place.file).dither == Some(Dither::FloydSteinberg);
    let must_steady = settings.delta && sheet.sprites.iter().all(is_diffused);
    let originals = must_steady.then(|| Originals::of(&sheet.sprites)).flatten();
    apply_options(sheet, file_settings, caller, report);
    if let Some(originals) = originals {
        originals.steady(&mut sheet.sprites);
    }
    if format.has_table() {
        color_table::provide(sheet, settings, most_colors, report);
    }
}

fn apply_options(
    Sheet { sprites, palettes, .. }: &mut Sheet,
    file_settings: &FileSettings<'_>,
    caller: Caller,
    report: &mut Report,
) {
    let settings = |sprite: &Sprite| file_settings.of(sprite.place.file);
    // An atlas or a delta animation has one table, so its colours are chosen for all files together.
    let options = |it: &Settings| it.palette.is_none().then_some((it.colors, it.dither, it.gamma));
    let go_together = |a: &Sprite, b: &Sprite| {
        a.place.file == b.place.file
            || ((file_settings.shared.atlas || file_settings.shared.delta)
                && options(settings(a)).is_some_and(|it| Some(it) == options(settings(b))))
    };
    let mut groups: Vec<_> = sprites.chunk_by_mut(go_together).collect();
    groups.retain(|it| {
        [Key::Palette, Key::Colors, Key::Dither].iter().any(|&key| settings(&it[0]).has(key))
    });
    let outcomes = parallel::map(groups, |sprites| {
        (sprites[0].place.file, reduce_together(sprites, settings(&sprites[0]), palettes, caller))
    });
    for (file, outcome) in outcomes {
        match outcome {
            Ok(warning) => warning.into_iter().for_each(|it| report.push(file, it)),
            Err(error) if file_settings.has_own(file) => report.push(file, error),
            Err(error) => report.files[0].diagnostics.push_once(error),
        }
    }
}

/// Gives a warning, if there is one.
fn reduce_together(
    sprites: &mut [Sprite],
    settings: &Settings,
    palettes: &[Palette],
    caller: Caller,
) -> Result<Option<Diagnostic>, Diagnostic> {
    let dither = settings.dither.map(|dither| reduce::Dither {
        method: match dither {
            Dither::FloydSteinberg => reduce::Method::FloydSteinberg,
            Dither::Ordered => reduce::Method::Ordered,
        },
        gamma: settings.gamma,
    });
    let reducer = Reducer { encoding: settings.encoding(), dither };
    match &settings.palette {
        // Text sprites were drawn with it.
        Some(name) if sprites[0].frame.is_some() => {
            let has_moved = reducer.map_to_palette(sprites, find(name, palettes)?);
            return Ok(has_moved.then(|| moved_indices(&sprites[0].subject, name, caller)));
        }
        None if settings.colors.is_some() || dither.is_some() => {
            reducer.reduce(sprites, settings.colors)
        }
        _ => {}
    }
    Ok(None)
}

fn find<'a>(name: &str, palettes: &'a [Palette]) -> Result<&'a Palette, Diagnostic> {
    let error = |code, message: &str, hint: &str| {
        Diagnostic::error(code, Key::Palette.origin(), message, hint)
    };
    let Some(palette) = palettes.iter().find(|palette| palette.name == name) else {
        let known: Vec<&str> = palettes.iter().map(|palette| palette.name.as_str()).collect();
        let hint = match known[..] {
            [] => "list a `.pix` file that declares it together with the image".into(),
            _ => suggestion(name, &known, "the palettes"),
        };
        return Err(error(
            Code::UNKNOWN_PALETTE,
            &format!("there is no palette {}", quoted(name)),
            &hint,
        ));
    };
    if palette.colors.len() >= MOST_COLORS || palette.colors.iter().all(|color| color.value.a == 0)
    {
        let message = format!("a picture cannot be mapped to the palette {}", quoted(name));
        let hint = "give it from 1 to 4,095 colours that are not transparent";
        return Err(error(Code::TOO_MANY_COLORS, &message, hint));
    }
    Ok(palette)
}

fn moved_indices(subject: &str, palette: &str, caller: Caller) -> Diagnostic {
    let message = format!(
        "{subject} has transparency, which takes index 0, so every colour of {} moves up by one",
        quoted(palette)
    );
    let hint = "blend it onto a {background}, or end the palette with a transparent entry: `clear c #0000`";
    Diagnostic::warning(
        MOVED_INDICES,
        Key::Palette.origin(),
        &message,
        &caller.fill_in(hint, Key::Palette),
    )
}

struct Reducer {
    encoding: Encoding,
    dither: Option<reduce::Dither>,
}

impl Reducer {
    /// Transparency is the palette's own entry for it, or else a new index 0. Tells whether that
    /// moved stored indices which the format would have left alone.
    fn map_to_palette(&self, sprites: &mut [Sprite], palette: &Palette) -> bool {
        let images = self.resolve(sprites);
        let mut colors: Vec<Rgba> = palette.colors.iter().map(|color| color.value).collect();
        let has_place = match self.encoding.format.reserves_clear() {
            true => colors[0].a == 0,
            false => colors.iter().any(|color| color.a == 0),
        };
        let moves = !has_place && self.needs_clear(&images);
        if moves {
            colors.insert(0, Rgba::TRANSPARENT);
        }
        let sharing = TableSharing::Palette(format!("palette {}", quoted(&palette.name)));
        color_table::assign(self.map(&images, colors), sharing, sprites);
        moves
            && self.encoding.format.has_table()
            && !self.encoding.format.reserves_clear()
            && !self.encoding.compact
    }

    fn reduce(&self, sprites: &mut [Sprite], asked: Option<u32>) {
        let format = self.encoding.format;
        let Some(count) = asked.map(|count| count as usize).or(self.encoding.table_size()) else {
            return self.dither_to_levels(sprites);
        };
        let is_shared = |table: &_| {
            sprites.iter().all(|it| it.picture.indexed().is_some_and(|it| it.table == *table))
        };
        if table_of(sprites).is_some_and(|table| table.colors.len() <= count && is_shared(table)) {
            return;
        }
        let images = self.resolve(sprites);
        let indexed =
            IndexedImages::of(&images, format.reserves_clear(), count.max(ColorTable::MOST_STORED));
        let needs_clear = self.needs_clear(&images);
        let is_game_boy = format == Format::GameBoy;
        let colors = match indexed {
            Some(indexed)
                if is_game_boy
                    && asked.is_none()
                    && !needs_clear
                    && color_table::are_greys(&indexed.colors) =>
            {
                SHADES.into()
            }
            Some(indexed) if indexed.colors.len() <= count => {
                return color_table::assign_sorted(indexed, sprites, is_game_boy);
            }
            _ => {
                let visible = (count.min(MOST_COLORS) - usize::from(needs_clear)).max(1);
                let mut colors = reduce::choose_colors(&images, visible);
                colors.extend(needs_clear.then_some(Rgba::TRANSPARENT));
                color_table::light_to_dark(&colors).iter().map(|&at| colors[at]).collect()
            }
        };
        color_table::assign(self.map(&images, colors), TableSharing::PerSprite, sprites);
    }

    fn dither_to_levels(&self, sprites: &mut [Sprite]) {
        let format = self.encoding.format;
        let Some(dither) = self.dither.filter(|_| format.rounds()) else { return };
        let levels = match format.value_kind() {
            ValueKind::Rgb565 | ValueKind::Rgb565Alpha => Levels::Rgb565,
            ValueKind::Luma | ValueKind::Coverage => Levels::Gray { bits: format.depths()[0] },
            ValueKind::Rgba
            | ValueKind::Bgra
            | ValueKind::Rgb
            | ValueKind::Bgr
            | ValueKind::Index => return,
        };
        self.resolve(sprites);
        for sprite in sprites {
            let image = sprite.picture.make_colors();
            if format.is_coverage() && !image.has_no_alpha_under(255) {
                coverage::alpha_to_grey(image);
            }
            reduce::to_levels(image, levels, dither);
        }
    }

    /// The colours of each picture, on the background if there is one.
    fn resolve<'a>(&self, sprites: &'a mut [Sprite]) -> Vec<&'a Image> {
        if let Some(background) = self.encoding.background {
            sprites
                .iter_mut()
                .for_each(|sprite| sprite.picture.make_colors().blend_onto(background));
        }
        color_table::colors_of(sprites)
    }

    fn needs_clear(&self, images: &[&Image]) -> bool {
        self.encoding.format.reserves_clear()
            || images.iter().any(|image| !image.has_no_alpha_under(128))
    }

    fn map(&self, images: &[&Image], colors: Vec<Rgba>) -> IndexedImages {
        let clear = colors.iter().position(|color| color.a == 0).unwrap_or(0) as u32;
        IndexedImages { indices: reduce::to_palette(images, &colors, clear, self.dither), colors }
    }
}
