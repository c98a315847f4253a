//! Changes the glyphs of a font.

use crate::{Caller, Key, Settings, Typeface};
use pixel_dsl_core::{Code, Diagnostic, Origin, limits};
use pixel_dsl_font::{Glyph, Line, MOST_METRIC};

const OVERLAPPING_TEXT: Code = Code::new("font.overlapping_text");

/// Applies the options of one font of a list. `earlier` is the pixels of the fonts before it.
pub(crate) fn apply(
    face: Typeface,
    settings: &Settings,
    earlier: u128,
) -> Result<Typeface, Diagnostic> {
    let mut face = scale(face, settings.scale.unwrap_or(1), earlier)?;
    for glyph in face.glyphs.values_mut() {
        glyph.top += settings.y_offset.unwrap_or(0);
        // A mark that stands over its letter takes no room.
        if glyph.advance > 0 {
            glyph.advance = (glyph.advance + settings.letter_spacing.unwrap_or(0)).max(0);
        }
    }
    if let Some(gamma) = settings.gamma {
        let corrected =
            |level: usize| (255.0 * (level as f64 / 255.0).powf(1.0 / gamma)).round() as u8;
        let table: [u8; 256] = std::array::from_fn(corrected);
        for level in face.glyphs.values_mut().flat_map(|it| &mut it.coverage) {
            *level = table[*level as usize];
        }
    }
    Ok(face)
}

/// The warning for a `letter_spacing` that would take half of a font's width or more.
pub(crate) fn check_letter_spacing(
    face: &Typeface,
    settings: &Settings,
    caller: Caller,
) -> Option<Diagnostic> {
    let taken = -i64::from(settings.letter_spacing?);
    let advances = face.glyphs.values().map(|it| i64::from(it.advance)).filter(|&it| it > 0);
    let total = advances.clone().sum::<i64>() * i64::from(settings.scale.unwrap_or(1));
    let mean = total.checked_div(advances.count() as i64).filter(|&it| 2 * taken >= it)?;
    let message = format!("glyphs that are about {mean} pixels wide lose {taken}, so they overlap");
    let hint = caller.fill_in("{} is in pixels; set it nearer to 0", Key::LetterSpacing);
    Some(Diagnostic::warning(OVERLAPPING_TEXT, Origin::Whole, &message, &hint))
}

/// The warning for a `line_height` that is so low that it may have been meant as a factor.
pub(crate) fn check_line_height(
    face: &Typeface,
    height: u32,
    caller: Caller,
) -> Option<Diagnostic> {
    let tallest = face.glyphs.values().map(Glyph::height).max()?;
    (tallest / 2 >= height as usize).then(|| {
        let message = format!("lines would overlap, as a glyph is {tallest} pixels high");
        let hint = format!("{{}} is in pixels, and is not a factor; set it to about {tallest}");
        let hint = caller.fill_in(&hint, Key::LineHeight);
        Diagnostic::warning(OVERLAPPING_TEXT, Key::LineHeight.origin(), &message, &hint)
    })
}

/// As in CSS, rows are added or taken away equally above and below.
pub(crate) fn set_line_height(line: &mut Line, height: u32) -> Result<(), Diagnostic> {
    let height =
        i32::try_from(height).ok().filter(|&it| it <= MOST_METRIC).ok_or_else(too_large)?;
    let ascent =
        (line.ascent + (height - line.ascent - line.descent).div_euclid(2)).clamp(0, height);
    *line = Line { ascent, descent: height - ascent };
    Ok(())
}

/// Makes a glyph as wide as its ink and one blank column. One with no ink, which is a space, is halved.
pub(crate) fn trim(glyph: &mut Glyph) {
    let has_ink = |&x: &usize| glyph.coverage[x..].iter().step_by(glyph.width).any(|&it| it > 0);
    (glyph.left, glyph.advance) =
        match ((0..glyph.width).find(has_ink), (0..glyph.width).rfind(has_ink)) {
            (Some(first), Some(last)) => (-(first as i32), (last - first) as i32 + 2),
            _ => (0, (glyph.advance + 1) / 2),
        };
}

fn too_large() -> Diagnostic {
    let message = "a glyph or a line of the font would be over 4,096 pixels wide or high";
    Diagnostic::error(Code::LIMIT_PIXELS, Origin::Whole, message, "make it smaller")
}

/// Enlarges each pixel.
fn scale(mut face: Typeface, scale: u32, earlier: u128) -> Result<Typeface, Diagnostic> {
    limits::check_pixels(
        earlier + face.area() * u128::from(scale).pow(2),
        "the glyphs",
        Origin::Whole,
    )?;
    let of_glyph = |it: &Glyph| [it.advance, it.left, it.top, it.width as i32, it.height() as i32];
    let metrics = face.glyphs.values().flat_map(of_glyph).chain(face.kerning.values().copied());
    let largest = metrics.map(i32::abs).fold(face.line.ascent + face.line.descent, i32::max);
    if i64::from(largest) * i64::from(scale) > MOST_METRIC.into() {
        return Err(too_large());
    }
    let (factor, times) = (scale as i32, scale as usize);
    for glyph in face.glyphs.values_mut().filter(|_| scale > 1) {
        let widened = |row: &[u8]| {
            Vec::from_iter(row.iter().flat_map(|&it| std::iter::repeat_n(it, times))).repeat(times)
        };
        *glyph = Glyph {
            advance: glyph.advance * factor,
            left: glyph.left * factor,
            top: glyph.top * factor,
            width: glyph.width * times,
            coverage: glyph.coverage.chunks(glyph.width.max(1)).flat_map(widened).collect(),
        };
    }
    face.kerning.values_mut().for_each(|pixels| *pixels *= factor);
    face.line = Line { ascent: face.line.ascent * factor, descent: face.line.descent * factor };
    Ok(face)
}

/// Centres each digit in the width of the widest, gives the figure space that width, and takes away
/// their kerning.
pub(crate) fn make_tabular(Typeface { glyphs, kerning, .. }: &mut Typeface) {
    let widest = glyphs.range('0'..='9').map(|(_, it)| it.advance).max().unwrap_or(0);
    for (_, digit) in glyphs.range_mut('0'..='9') {
        (digit.left, digit.advance) = (digit.left + (widest - digit.advance) / 2, widest);
    }
    if let Some(figure_space) = glyphs.get_mut(&'\u{2007}').filter(|_| widest > 0) {
        figure_space.advance = widest;
    }
    kerning.retain(|(first, second), _| !first.is_ascii_digit() && !second.is_ascii_digit());
}
