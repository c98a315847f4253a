//! A decoder that follows docs/font-format.md word for word.

use crate::model::{Ink, Model, ink_of, make, settings, with_random_fonts};
use fastrand::Rng;
use pixel_dsl::format::{Alpha4, Format};

struct Bits<'a> {
    data: &'a [u8],
    at: usize,
}

impl Bits<'_> {
    fn take(&mut self, count: i32) -> i32 {
        let (start, data) = (self.at, self.data);
        self.at += count as usize;
        (start..self.at).rev().fold(0, |sum, at| sum << 1 | i32::from(data[at / 8] >> (at % 8) & 1))
    }

    fn symbol(&mut self, code: &[i32]) -> i32 {
        let entry = code[Bits { ..*self }.take(code.len().ilog2() as i32) as usize];
        self.at += entry as usize % 8 + 1;
        entry / 8
    }
}

/// The ink of a line, and its width.
fn line(data: &[u8], text: &str) -> (Ink, i32) {
    let mut bits = Bits { data, at: 0 };
    let [depth, version, m, i, count, _, _, rows, columns] =
        [4, 4, 4, 4, 16, 16, 16, 16, 16].map(|it| bits.take(it));
    assert_eq!(version, 1);
    let fields = [(); 10].map(|()| (bits.take(5), bits.take(27) << 5 >> 5));
    let codes = [m, i].map(|it| Vec::from_iter((0..1 << it).map(|_| bits.take(8))));
    let mut field = |number: usize| bits.take(fields[number].0) + fields[number].1;
    let records: Vec<[i32; 9]> = (0..=count).map(|_| std::array::from_fn(&mut field)).collect();
    let starts = Vec::from_iter(records.iter().map(|it| it[0]).chain([field(0)]));
    let kerning = Vec::from_iter((0..rows * columns).map(|_| field(9)));
    let place = |number: usize| bits.at + starts[number] as usize;
    assert!((24..=38).contains(&(data.len() * 8 - place(records.len()))));

    let (mut ink, mut pen, mut last_advance, mut row) = (Ink::new(), 0, 0, 0);
    for letter in text.chars() {
        let number = (0..count)
            .find(|&it| records[it as usize][1] + it == letter as i32)
            .unwrap_or(count) as usize;
        let [_, _, advance, left, top, bottom, first_class, column, right] = records[number];
        let kern =
            if row * column > 0 { kerning[((row - 1) * columns + column - 1) as usize] } else { 0 };
        (pen, last_advance, row) = (pen + (last_advance + kern).max(0), advance, first_class);
        for (x, y, level) in
            pixels(Bits { data, at: place(number) }, place(number + 1), depth, &codes)
        {
            assert!(left + x < advance + right && top + y < bottom);
            let pixel = ink.entry((pen + left + x, top + y)).or_default();
            *pixel = ((level * 255 / ((1 << depth) - 1)) as u8).max(*pixel);
        }
    }
    (ink, pen + last_advance)
}

fn pixels(
    mut bits: Bits<'_>,
    end: usize,
    depth: i32,
    [main, ink]: &[Vec<i32>; 2],
) -> Vec<(i32, i32, i32)> {
    let (mut pixels, mut x, mut band, mut added, mut blank) = (Vec::new(), 0, 0..0, 0, 0);
    while bits.at < end {
        let symbol = bits.symbol(main);
        let pick = |first: i32, all: &[i32]| all[(symbol - first) as usize];
        if matches!((depth, symbol), (1, 12..=23 | 25) | (2.., 26..=29)) {
            band = band.end + blank..band.end + blank + 1 + added;
            (x, added, blank) = (0, 0, 0);
        }
        let (mut length, mut level) = (0, (1 << depth) - 1);
        match (depth, symbol) {
            (1, 0..=23) => (x, length) = (x + symbol % 12, bits.symbol(ink) + 1),
            (1, 24 | 25) => x += 12,
            (1, 26..=29) => added += pick(26, &[1, 2, 4, 8]),
            (1, _) => blank += pick(30, &[1, 8]),
            (8, 0..=15) => (length, level) = (1, 16 * symbol + bits.take(4)),
            (_, 0..=15) => (length, level) = (1, symbol),
            (_, 16..=19) => length = pick(16, &[2, 3, 4, 10]),
            (_, 20..=25) => x += pick(20, &[1, 2, 3, 4, 5, 12]),
            (_, 26..=29) => x += symbol - 26,
            _ => added += pick(30, &[1, 4]),
        }
        pixels.extend(band.clone().flat_map(|y| (x..x + length).map(move |x| (x, y, level))));
        x += length;
    }
    pixels
}

#[test]
fn it_reads_the_pixels_of_random_fonts() {
    fn check<F: Format>(model: &Model, _: &mut Rng) {
        let text = String::from_iter(model.glyphs.keys());
        assert_eq!(u32::from(model.font::<F>().data()[0] % 16), model.bits);
        assert!(line(model.data, &text) == model.line(&text));
    }
    with_random_fonts!(check);
}

#[test]
fn it_places_kerned_and_missing_glyphs_as_the_crate_does() {
    let mut settings = settings(4, ' '..='~');
    settings.size = Some(30);
    let data = make(dejavu::sans::regular(), settings).unwrap();
    let (font, text) = (pixel_dsl::__private::font::<Alpha4>(data), "AVATAR. To€ Y. fj");
    assert!(line(data, text) == (ink_of(&font, text), font.text_width(text) as i32));
}
