//! Changes the glyphs of a font.

use crate::Typeface;
use pixel_dsl_core::{Code, Diagnostic, Origin, limits};
use pixel_dsl_font::{Glyph, Line, MOST_METRIC};

/// Enlarges each pixel. `earlier` is the pixels of the fonts before it in its list.
pub(crate) fn scale(mut face: Typeface, scale: u32, earlier: u128) -> Result<Typeface, Diagnostic> {
    limits::check_pixels(
        earlier + face.area() * u128::from(scale).pow(2),
        "the glyphs",
        Origin::Whole,
    )?;
    let of_glyph = |it: &Glyph| [it.advance, it.left, it.top, it.width as i32, it.height() as i32];
    let metrics = face.glyphs.values().flat_map(of_glyph).chain(face.kerning.values().copied());
    let largest = metrics.map(i32::abs).fold(face.line.ascent + face.line.descent, i32::max);
    if i64::from(largest) * i64::from(scale) > MOST_METRIC.into() {
        let message = "a glyph or a line of the font would be over 4,096 pixels wide or high";
        return Err(Diagnostic::error(
            Code::LIMIT_PIXELS,
            Origin::Whole,
            message,
            "make it smaller",
        ));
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
