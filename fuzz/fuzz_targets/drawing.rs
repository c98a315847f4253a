//! Sound sources through the rasterizer, every encoder and the atlas.

#![no_main]

use libfuzzer_sys::arbitrary::{self, Arbitrary};
use pixel_dsl_core::tools::decode_pixels;
use pixel_dsl_core::{Encoding, Format, Request, Rgba, Select, Sheet};

#[derive(Arbitrary, Debug)]
struct Case {
    format: u8,
    flags: [bool; 5],
    bits: u8,
    scale: u8,
    padding: u8,
    sprites: Vec<(u8, u8, bool, Vec<Op>)>,
}

#[derive(Arbitrary, Debug)]
struct Op {
    kind: u8,
    /// Each number, and how many of its bits to drop.
    numbers: [(u32, u8); 4],
    color: u8,
}

impl Op {
    fn text(&self) -> String {
        let [a, b, c, d] = self.numbers.map(|(number, shift)| number >> (shift % 31 + 1));
        let color = match self.color {
            short @ 0..8 => [".", "a", "b", "c"][usize::from(short % 4)].into(),
            level => format!("#{level:02x}{:02x}", level.rotate_left(3)),
        };
        match self.kind % 7 {
            0 => format!("fill {color} "),
            1 => format!("pixel {a},{b} {color} "),
            2 => format!("rect {a},{b} {c},{d} {color} "),
            3 => format!("line {a},{b} {c},{d} {color} "),
            4 => format!("circle {a},{b} {c} {color} "),
            5 => "flip h ".into(),
            _ => "flip v ".into(),
        }
    }
}

libfuzzer_sys::fuzz_target!(|case: Case| {
    let format = Format::ALL[usize::from(case.format) % Format::ALL.len()];
    let mut source =
        "palette p { a a #f000 b b #0f08 c c #00f } palette q { c c #fff b b #0000 a a #fff }"
            .to_string();
    for (at, (width, height, is_second, ops)) in case.sprites.iter().take(6).enumerate() {
        let [width, height] = [width, height]
            .map(|side| u32::from(side % 20 + 1).next_multiple_of(format.tile_side()));
        let (palette, ops) = (if *is_second { "q" } else { "p" }, ops.iter().map(Op::text));
        source += &format!(
            "sprite s{at} {width}x{height} palette={palette} {{ flip h {} }}",
            ops.collect::<String>()
        );
    }
    let [compact, invert, blends, swaps, only_first] = case.flags;
    let mut request = Request::default();
    request.select = if only_first { Select::First } else { Select::All };
    (request.scale, request.palette) = (u32::from(case.scale % 2 + 1), swaps.then_some("q"));
    let Ok(sheet) = Sheet::compile(&source, &request) else {
        return assert!(case.sprites.is_empty());
    };

    let mut encoding = Encoding::from(format);
    (encoding.compact, encoding.invert) = (compact, invert);
    encoding.bits = (case.bits < 9).then_some(case.bits.into());
    encoding.background = blends.then_some(Rgba::new(9, 99, 199, 255));
    let Ok(encoded) = sheet.encode(&encoding) else { return };
    let atlas = sheet.atlas(&encoding, u32::from(case.padding % 4)).ok();
    let atlas = atlas.map(|atlas| (decode_pixels(&atlas.texture, format), atlas.corners));

    let visible = |color: Option<Rgba>| color.filter(|color| color.a > 0);
    for (at, (sprite, encoded)) in sheet.sprites().iter().zip(&encoded).enumerate() {
        let (mut drawn, decoded) = (sprite.render(), decode_pixels(encoded, format));
        if let Some(background) = encoding.background {
            drawn.blend_onto(background);
        }
        for (x, y) in (0..drawn.height()).flat_map(|y| (0..drawn.width()).map(move |x| (x, y))) {
            let pixel = visible(decoded.pixel(x, y));
            if format.has_table() && format != Format::Gba4 {
                assert_eq!(pixel, visible(drawn.pixel(x, y)));
            }
            if let Some((texture, corners)) = &atlas {
                assert_eq!(pixel, visible(texture.pixel(corners[at].0 + x, corners[at].1 + y)));
            }
        }
    }
});
