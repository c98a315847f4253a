//! From glyphs to the bytes of docs/font-format.md.

pub(crate) mod cells;
mod code;
mod kerning;
mod symbols;

use crate::report::BLANK_PICTURE;
use crate::{Font, Typeface, parallel};
use code::{PrefixCode, SYMBOLS};
use kerning::Classes;
use pixel_dsl_core::{Code, Diagnostic, Format, Origin};
use pixel_dsl_font::{Glyph, Line};
use pixel_dsl_streams::font::{
    ADVANCE, BOTTOM, CODE, FIELDS, FIRST_CLASS, KERNING, LEFT, MOST_WIDTH, PAIRED, RIGHT,
    SECOND_CLASS, START, TOP, VERSION, WIDTH_BITS,
};
use symbols::Symbol;

/// The glyphs that one thread takes at a time.
const BATCH: usize = 256;
const MOST_CELLS: usize = 1 << 22;

pub(crate) fn encode(mut typeface: Typeface, format: Format) -> Result<Font, Diagnostic> {
    let bits = format.depths()[0];
    let mut missing =
        typeface.fallback.take().unwrap_or_else(|| missing_glyph(typeface.line, i32::MAX));
    let mut glyphs = Vec::from_iter(typeface.glyphs.values_mut().chain([&mut missing]));
    let symbols = parallel::map(glyphs.chunks_mut(BATCH).collect(), |batch| {
        Vec::from_iter(batch.iter_mut().map(|glyph| {
            symbols::settle(glyph, bits);
            symbols::of(glyph, bits)
        }))
    });
    let symbols = Vec::from_iter(symbols.into_iter().flatten());
    let [main, inks] = codes(&symbols);
    let (bitmaps, starts) = bitmaps(&symbols, &main, &inks);
    let classes = Classes::of(&typeface);
    if typeface.glyphs.len() > u16::MAX.into()
        || bitmaps.length >= 1 << MOST_WIDTH
        || classes.size[0] * classes.size[1] > MOST_CELLS
    {
        let message =
            "the font would have over 65,535 glyphs, or over 4 MiB of pixels or of kerning";
        return Err(Diagnostic::error(
            Code::LIMIT_SIZE,
            Origin::Whole,
            message,
            "give it fewer characters, or a smaller size",
        ));
    }

    let (records, kerning) = (records(&typeface, &missing, &starts, &classes), classes.table());
    let fields: [Field; FIELDS] = std::array::from_fn(|field| match field {
        START => Field::of(starts.iter().copied()),
        KERNING => Field::of(kerning.iter().copied()),
        _ => Field::of(records.iter().map(|record| record[field])),
    });
    if PAIRED.iter().any(|&first| fields[first].width + fields[first + 1].width > MOST_WIDTH) {
        let message = "the font's glyphs differ in size and place by thousands of pixels";
        return Err(Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, message, "make it smaller"));
    }
    let mut all = Bits::default();
    let Line { ascent, descent } = typeface.line;
    for (value, width) in [
        (bits, 4),
        (VERSION.into(), 4),
        (main.table.len().ilog2(), 4),
        (inks.table.len().ilog2(), 4),
        (typeface.glyphs.len() as u32, 16),
        (ascent as u32, 16),
        (descent as u32, 16),
        (classes.size[0] as u32, 16),
        (classes.size[1] as u32, 16),
    ] {
        all.push(value, width);
    }
    fields.iter().for_each(|it| all.push((it.least << WIDTH_BITS) as u32 | it.width, 32));
    main.table.iter().chain(&inks.table).for_each(|&entry| all.push(entry.into(), 8));
    for record in &records {
        record.iter().zip(&fields).for_each(|(&value, field)| field.write(value, &mut all));
    }
    fields[START].write(bitmaps.length as i32, &mut all);
    kerning.iter().for_each(|&value| fields[KERNING].write(value, &mut all));
    bitmaps.finish().into_iter().for_each(|byte| all.push(byte.into(), 8));
    // A decoder reads four bytes at a time.
    all.push(0, 24);
    Ok(Font { data: all.finish(), format, typeface, cells: None })
}

/// A font that draws nothing at all is no use, unless it is all spaces.
pub(crate) fn check_ink(Font { typeface, .. }: &Font) -> Option<Diagnostic> {
    let mut drawn = typeface.glyphs.iter().filter(|(letter, _)| !letter.is_whitespace()).peekable();
    let hint = "raise its size, or choose `alpha4`; in an opaque sheet, light pixels are the ink";
    (drawn.peek().is_some() && drawn.all(|(_, glyph)| glyph.coverage.is_empty())).then(|| {
        Diagnostic::warning(BLANK_PICTURE, Origin::Whole, "every glyph of the font is blank", hint)
    })
}

/// A hollow box, about as large as a letter, and narrower than a cell.
fn missing_glyph(Line { ascent, descent }: Line, cell_width: i32) -> Glyph {
    let height = (ascent * 3 / 4).max(3).min(ascent + descent);
    let (width, stroke) = ((height * 3 / 5).min(cell_width - 1).max(3), (height / 12).max(1));
    let is_edge = |at: i32, side: i32| at < stroke || at >= side - stroke;
    let coverage = (0..width * height)
        .map(|at| 255 * u8::from(is_edge(at % width, width) || is_edge(at / width, height)));
    Glyph {
        advance: width + 2 * stroke,
        left: stroke,
        top: -height.min(ascent),
        width: width as usize,
        coverage: coverage.collect(),
    }
}

/// The main code, and that of the ink.
fn codes(glyphs: &[Vec<Symbol>]) -> [PrefixCode; 2] {
    let (mut main, mut inks) = ([0; SYMBOLS], [0; SYMBOLS]);
    for mut rest in glyphs.iter().map(Vec::as_slice) {
        while let [symbol, tail @ ..] = rest {
            match *symbol {
                Symbol::Main(symbol) => main[symbol as usize] += 1,
                Symbol::Ink(symbol) => inks[symbol as usize] += 1,
                Symbol::Raw(_) => {}
            }
            rest = tail;
        }
    }
    [&main, &inks].map(PrefixCode::new)
}

/// The bits of all glyphs, and where each starts, with the end of the last.
fn bitmaps(glyphs: &[Vec<Symbol>], main: &PrefixCode, inks: &PrefixCode) -> (Bits, Vec<i32>) {
    let (mut all, mut starts) = (Bits::default(), vec![0]);
    for mut rest in glyphs.iter().map(Vec::as_slice) {
        while let [symbol, tail @ ..] = rest {
            let (bits, length) = match *symbol {
                Symbol::Main(symbol) => main.codes[symbol as usize],
                Symbol::Ink(symbol) => inks.codes[symbol as usize],
                Symbol::Raw(bits) => (bits, 4),
            };
            all.push(bits, length);
            rest = tail;
        }
        starts.push(all.length as i32);
    }
    (all, starts)
}

fn records(
    face: &Typeface,
    missing: &Glyph,
    starts: &[i32],
    classes: &Classes,
) -> Vec<[i32; KERNING]> {
    let mut records: Vec<[i32; KERNING]> = Vec::new();
    let glyphs = face.glyphs.iter().map(|(letter, glyph)| (Some(letter), glyph));
    for (index, (letter, glyph)) in glyphs.chain([(None, missing)]).enumerate() {
        let (mut record, top) = ([0; KERNING], face.line.ascent + glyph.top);
        let class = |of: &std::collections::BTreeMap<char, i32>| {
            letter.and_then(|it| of.get(it)).copied().unwrap_or(0)
        };
        record[START] = starts[index];
        // The box has no character, so it takes a value that widens no field.
        record[CODE] = letter.map_or_else(
            || records.last().map_or(0, |it| it[CODE]),
            |&it| it as i32 - index as i32,
        );
        record[ADVANCE] = glyph.advance;
        (record[LEFT], record[RIGHT]) =
            (glyph.left, glyph.left + glyph.width as i32 - glyph.advance);
        (record[TOP], record[BOTTOM]) = (top, top + glyph.height() as i32);
        (record[FIRST_CLASS], record[SECOND_CLASS]) =
            (class(&classes.first), class(&classes.second));
        records.push(record);
    }
    records
}

/// Numbers are stored as what they have over the least of them, in the fewest bits.
struct Field {
    least: i32,
    width: u32,
}

impl Field {
    fn of(values: impl Iterator<Item = i32> + Clone) -> Self {
        let (least, most) = (values.clone().min().unwrap_or(0), values.max().unwrap_or(0));
        Self { least, width: u32::BITS - (most - least).leading_zeros() }
    }

    fn write(&self, value: i32, bits: &mut Bits) {
        bits.push((value - self.least) as u32, self.width);
    }
}

/// Each byte is filled from its lowest bit.
#[derive(Default)]
struct Bits {
    bytes: Vec<u8>,
    /// Those that do not yet make a byte.
    pending: u64,
    length: usize,
}

impl Bits {
    fn push(&mut self, value: u32, width: u32) {
        self.pending |= (value as u64) << (self.length % 8);
        let mut whole = (self.length % 8 + width as usize) / 8;
        self.length += width as usize;
        while whole > 0 {
            self.bytes.push(self.pending as u8);
            (self.pending, whole) = (self.pending >> 8, whole - 1);
        }
    }

    fn finish(mut self) -> Vec<u8> {
        self.push(0, 7);
        self.bytes
    }
}
