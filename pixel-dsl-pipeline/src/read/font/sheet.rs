//! Takes the tiles of an image, or the sprites of a `.pix` file, as glyphs.

use crate::{Caller, Key, Settings, Typeface, transform};
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic, Diagnostics, Encoded};
use pixel_dsl_font::{Glyph, Line};
use std::collections::BTreeSet;

const GLYPH_COUNT: Code = Code::new("font.glyph_count");
const UNNAMED_GLYPHS: Code = Code::new("font.unnamed_glyphs");
const LIGHT_BACKGROUND: Code = Code::new("font.light_background");

/// `names` has the character of each picture. Each stands on the baseline, and is as wide as it is.
pub(super) fn read(
    pictures: &[Encoded],
    names: Option<Vec<char>>,
    wanted: &BTreeSet<char>,
    settings: &Settings,
    caller: Caller,
    warnings: &mut Diagnostics,
) -> Result<Typeface, Diagnostic> {
    let (count, hint) =
        (counted(pictures.len() as u64, "glyph"), |text| caller.fill_in(text, Key::Chars));
    let miscount = |message: String, cure| {
        Diagnostic::error(GLYPH_COUNT, Key::Chars.origin(), &message, &hint(cure))
    };
    let names = match names {
        Some(names) if names.len() > pictures.len() => {
            let message =
                format!("the sheet has {count}, for {}", counted(names.len() as u64, "character"));
            return Err(miscount(
                message,
                "give one character for each sprite or {tile}; in a list, give the sheet {} of its own",
            ));
        }
        Some(names) => names,
        None if matches!(pictures.len(), 95 | 96) => (' '..='\u{7f}').collect(),
        None => {
            let message =
                format!("the sheet has {count}, so it is not plain ASCII from the space on");
            return Err(miscount(
                message,
                "name the characters in their order with {}, and cut an image into glyphs with {tile}",
            ));
        }
    };
    let glyphs: Vec<_> = pictures.iter().map(glyph).collect();
    let has_ink = |it: &&Glyph| it.coverage.iter().any(|&level| level > 0);
    if let unnamed @ 1.. = glyphs.iter().skip(names.len()).filter(has_ink).count() {
        let message = format!(
            "the sheet has {count}, and no character is given for {unnamed} of those with ink"
        );
        let cure = hint("check {} and the size of {tile}, or the glyphs may be scrambled");
        warnings.push(Diagnostic::warning(UNNAMED_GLYPHS, Key::Chars.origin(), &message, &cure));
    }
    if has_light_background(&glyphs) {
        let message =
            "these glyphs are mostly ink, so they may be the background around the letters";
        let cure = if settings.invert {
            "remove {invert}"
        } else {
            "light pixels are the ink; for dark glyphs on a light background, add {invert}"
        };
        warnings.push(Diagnostic::warning(
            LIGHT_BACKGROUND,
            Key::Invert.origin(),
            message,
            &hint(cure),
        ));
    }
    let ascent = glyphs.iter().map(|it| -it.top).max().unwrap_or(1);
    let mut face = Typeface { line: Line { ascent, descent: 0 }, ..Typeface::default() };
    for (letter, mut glyph) in
        names.into_iter().zip(glyphs).filter(|(letter, _)| wanted.contains(letter))
    {
        if settings.trim {
            transform::font::trim(&mut glyph);
        }
        face.glyphs.entry(letter).or_insert(glyph);
    }
    Ok(face)
}

fn glyph(&Encoded { width, height, bits, ref data, .. }: &Encoded) -> Glyph {
    let (full, stride) = ((1 << bits) - 1, data.len() / height as usize);
    let level = |row: &[u8], x: u32| {
        u32::from(row[(x * bits / 8) as usize] << (x * bits % 8)) >> (8 - bits)
    };
    let coverage = data
        .chunks(stride)
        .flat_map(|row| (0..width).map(move |x| (level(row, x) * 255 / full) as u8));
    Glyph {
        advance: width as i32,
        left: 0,
        top: -(height as i32),
        width: width as usize,
        coverage: coverage.collect(),
    }
}

/// Real glyphs leave a gap on their right or below them, and most of their area, clear. A few tiny
/// ones tell nothing.
fn has_light_background(glyphs: &[Glyph]) -> bool {
    let pixels = || glyphs.iter().flat_map(|it| &it.coverage);
    let count = pixels().count();
    let has_full_edge =
        |it: &&Glyph| it.coverage.chunks(it.width).all(|row| row[it.width - 1] >= 128);
    count >= 100
        && 5 * pixels().filter(|&&it| it >= 128).count() > 3 * count
        && 4 * glyphs.iter().filter(has_full_edge).count() > 3 * glyphs.len()
}
