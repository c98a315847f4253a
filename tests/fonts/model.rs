//! Fonts made at run time, and a plain model of what their text must look like.

use fastrand::Rng;
use pixel_dsl::{Font, format::Format};
use pixel_dsl_pipeline::{Caller, CharItem, Chars, Entry, Job, Language, Output, Settings, Source};
use std::collections::BTreeMap;
use std::fmt::Write;

/// The coverage, from 1 to 255, at each column and row.
pub type Ink = BTreeMap<(i32, i32), u8>;

pub const ASCENT: i32 = 20;
pub const DESCENT: i32 = 5;

/// The bytes of a font, or else the codes of all that was reported.
pub fn make(file: &[u8], settings: Settings) -> Result<&'static [u8], Vec<String>> {
    let source = Source {
        name: "",
        path: "",
        language: Language::Font,
        bytes: file,
        entry: Entry::default(),
    };
    let outcome = Job::new(Caller::Macro, Output::Font, settings).font(&[source]);
    let codes = outcome.report.diagnostics().map(|it| it.code().to_string()).collect();
    outcome.made.map(|it| &*it.data.leak()).ok_or(codes)
}

pub fn settings(bits: u32, letters: impl IntoIterator<Item = char>) -> Settings {
    let mut settings = Settings::default();
    settings.format = pixel_dsl_core::Format::from_name(&format!("alpha{bits}"));
    settings.chars = Some(Chars(letters.into_iter().map(CharItem::Named).collect()));
    settings
}

/// Unlike `supports`, this is false for a character that takes no room.
pub fn has_glyph<F: Format>(font: &Font<F>, letter: char) -> bool {
    let mut bytes = [0; 4];
    let text = letter.encode_utf8(&mut bytes);
    font.supports(text) && font.glyphs(text).next().is_some()
}

/// What `glyphs` gives for a text.
pub fn ink_of<F: Format>(font: &Font<F>, text: &str) -> Ink {
    let mut ink = Ink::new();
    for glyph in font.glyphs(text) {
        for (x, y, coverage) in glyph.pixels() {
            assert!(x < glyph.width() && y < glyph.height());
            let pixel = ink.entry((glyph.x() + x as i32, glyph.y() + y as i32)).or_default();
            *pixel = coverage.max(*pixel);
        }
    }
    ink
}

/// Its pixels that are at least half covered, without the blank rows and columns around them.
pub fn picture(ink: &Ink) -> Vec<String> {
    let (columns, rows) = (ink.keys().map(|it| it.0), ink.keys().map(|it| it.1));
    let columns = columns.clone().min().unwrap()..=columns.max().unwrap();
    let letter = |at| if ink.get(&at) >= Some(&128) { '#' } else { '.' };
    let row = |y| columns.clone().map(|x| letter((x, y))).collect();
    (rows.clone().min().unwrap()..=rows.max().unwrap()).map(row).collect()
}

/// Random glyphs, which overlap each other and reach out of their line.
pub struct Model {
    pub bits: u32,
    /// The advance of each, and its ink from the pen at the top of the line.
    pub glyphs: BTreeMap<char, (i32, Ink)>,
    pub data: &'static [u8],
}

impl Model {
    pub fn random(rng: &mut Rng, bits: u32) -> Self {
        let (full, most) = ((1 << bits) - 1, rng.choice([3, 14, 90]).unwrap());
        let mut bdf = format!(
            "STARTFONT 2.3\nSIZE 9 75 75 8\nFONT_ASCENT {ASCENT}\nFONT_DESCENT {DESCENT}\nCHARS 9\n"
        );
        let mut glyphs = BTreeMap::new();
        for letter in "abcdé中😀".chars() {
            let (width, height) = (rng.i32(1..=most), rng.i32(1..=most));
            let (advance, left, bottom) = (rng.i32(0..=width + 2), rng.i32(-3..3), rng.i32(-8..8));
            let code = u32::from(letter);
            writeln!(bdf, "STARTCHAR\nENCODING {code}\nDWIDTH {advance} 0").unwrap();
            writeln!(bdf, "BBX {width} {height} {left} {bottom}\nBITMAP").unwrap();
            let (mut ink, mut row, repeats) = (Ink::new(), Vec::new(), rng.u8(1..20));
            for y in ASCENT - bottom - height..ASCENT - bottom {
                if row.is_empty() || rng.u8(..repeats) == 0 {
                    row.clear();
                    let longest = rng.choice([1, 4, 80]).unwrap();
                    while row.len() < width as usize {
                        let level = [0, full, rng.u32(0..=full)][rng.usize(..3)];
                        row.extend(vec![(level * 255 / full) as u8; rng.usize(1..=longest)]);
                    }
                    row.truncate(width as usize);
                }
                ink.extend((left..).zip(&row).filter(|it| *it.1 > 0).map(|(x, &it)| ((x, y), it)));
                bdf.extend(row.iter().map(|it| format!("{it:02x}")).chain(["\n".into()]));
            }
            bdf += "ENDCHAR\n";
            glyphs.insert(letter, (advance, ink));
        }
        bdf += "ENDFONT\n";
        let data = make(bdf.as_bytes(), settings(bits, glyphs.keys().copied())).unwrap();
        Self { bits, glyphs, data }
    }

    pub fn font<F>(&self) -> Font<F> {
        pixel_dsl::__private::font(self.data)
    }

    pub fn text(&self, rng: &mut Rng) -> String {
        (0..rng.usize(..9)).map(|_| *rng.choice(self.glyphs.keys()).unwrap()).collect()
    }

    /// The ink of a line from its top left corner, and its width.
    pub fn line(&self, text: &str) -> (Ink, i32) {
        let (mut all, mut pen) = (Ink::new(), 0);
        for (advance, ink) in text.chars().map(|it| &self.glyphs[&it]) {
            for (&(x, y), &coverage) in ink {
                let pixel = all.entry((pen + x, y)).or_default();
                *pixel = coverage.max(*pixel);
            }
            pen += advance;
        }
        (all, pen)
    }
}

/// Runs a check, which is generic over the format, on random fonts of each.
macro_rules! with_random_fonts {
    ($check:ident) => {
        use pixel_dsl::format::{Alpha1, Alpha2, Alpha4, Alpha8};
        let rng = &mut fastrand::Rng::with_seed(33);
        for _ in 0..12 {
            $check::<Alpha1>(&Model::random(rng, 1), rng);
            $check::<Alpha2>(&Model::random(rng, 2), rng);
            $check::<Alpha4>(&Model::random(rng, 4), rng);
            $check::<Alpha8>(&Model::random(rng, 8), rng);
        }
    };
}
pub(crate) use with_random_fonts;
