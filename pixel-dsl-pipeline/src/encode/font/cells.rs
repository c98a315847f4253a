//! From glyphs to the equal cells of embedded-graphics' `MonoFont`.

use super::{missing_glyph, symbols};
use crate::{Caller, Cells, Font, Key, Typeface};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic, Diagnostics, Format, Origin, limits};
use pixel_dsl_font::Glyph;

const NOT_MONOSPACED: Code = Code::new("font.not_monospaced");
const CUT_GLYPHS: Code = Code::new("font.cut_glyphs");

pub(crate) fn encode(
    mut typeface: Typeface,
    caller: Caller,
    warnings: &mut Diagnostics,
) -> Result<Font, Diagnostic> {
    let widest = typeface
        .glyphs
        .iter()
        .max_by_key(|(_, it)| it.advance)
        .map(|(&letter, it)| (letter, it.advance));
    let (widest, width) = widest.map_or((' ', 1), |(letter, width)| (letter, width.max(1)));
    let (ascent, height) = (typeface.line.ascent, typeface.line.ascent + typeface.line.descent);
    let count = typeface.glyphs.len() + 1;
    limits::check_pixels(count as u128 * (width * height) as u128, "the glyphs", Origin::Whole)?;
    // A mark has no width, and a space has no ink that could stand apart.
    let is_narrow =
        |it: &Glyph| (1..width).contains(&it.advance) && it.coverage.iter().any(|&it| it >= 128);
    if let Some((letter, glyph)) =
        typeface.glyphs.iter().filter(|it| is_narrow(it.1)).min_by_key(|it| it.1.advance)
    {
        warnings.push(not_monospaced((widest, width), (*letter, glyph.advance), caller));
    }

    let mut missing =
        typeface.fallback.take().unwrap_or_else(|| missing_glyph(typeface.line, width));
    let stride = (count * width as usize).div_ceil(8);
    let (mut data, mut cut) = (vec![0; stride * height as usize], None);
    let glyphs = typeface.glyphs.iter_mut().map(|(&letter, glyph)| (letter, glyph));
    for (number, (letter, glyph)) in glyphs.chain([(' ', &mut missing)]).enumerate() {
        symbols::settle(glyph, 1);
        // It is centred, and moved into its cell if it would reach out of it.
        let spare = width - glyph.width as i32;
        let left = (glyph.left + (width - glyph.advance) / 2).clamp(spare.min(0), spare.max(0));
        let (mut kept, mut lost) = (0, 0);
        for at in (0..glyph.coverage.len()).filter(|&at| glyph.coverage[at] > 0) {
            let (x, y) =
                (left + (at % glyph.width) as i32, ascent + glyph.top + (at / glyph.width) as i32);
            if (0..width).contains(&x) && (0..height).contains(&y) {
                let column = number * width as usize + x as usize;
                data[y as usize * stride + column / 8] |= 0x80 >> (column % 8);
                kept += 1;
            } else {
                lost += 1;
            }
        }
        // Lines for drawing boxes reach out of their cells on purpose.
        cut = cut.or((letter.is_alphanumeric() && 4 * lost > kept).then_some(letter));
    }
    cut.into_iter().for_each(|letter| warnings.push(cut_glyph(letter, (width, height), caller)));

    let mut ranges: Vec<[u32; 3]> = Vec::new();
    for (number, code) in (0..).zip(typeface.glyphs.keys().map(|&it| u32::from(it))) {
        match ranges.last_mut() {
            Some([_, last, _]) if *last + 1 == code => *last = code,
            _ => ranges.push([code, code, number]),
        }
    }
    let cells = Cells { width: width as u32, count: count as u32, ranges };
    Ok(Font { data, format: Format::Alpha1, typeface, cells: Some(cells) })
}

fn not_monospaced(wide: (char, i32), narrow: (char, i32), caller: Caller) -> Diagnostic {
    let [wide, narrow] = [wide, narrow]
        .map(|(letter, width)| format!("{} takes {width}", quoted(&letter.to_string())));
    let message = format!(
        "this font is not monospaced, so its narrow glyphs will stand far apart: {wide} pixels, and {narrow}"
    );
    let hint = caller.fill_in("use a monospaced font, or remove {} to get a `Font`", Key::MonoFont);
    Diagnostic::warning(NOT_MONOSPACED, Key::MonoFont.origin(), &message, &hint)
}

fn cut_glyph(letter: char, (width, height): (i32, i32), caller: Caller) -> Diagnostic {
    let message = format!(
        "much of {} lies outside its cell of {width}x{height}, and is cut off",
        quoted(&letter.to_string())
    );
    let hint = caller.fill_in(
        "make the cells larger with {line_height} or {letter_spacing}, or move it with {y_offset}",
        Key::MonoFont,
    );
    Diagnostic::warning(CUT_GLYPHS, Key::MonoFont.origin(), &message, &hint)
}
