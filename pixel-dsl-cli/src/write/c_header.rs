//! A header for C and C++.

use pixel_dsl_core::{Encoding, Format, Rgba};
use pixel_dsl_pipeline::{Artwork, Clip, identifier};

pub fn c_header(artwork: &Artwork, clip: &Clip<'_>, encoding: &Encoding) -> String {
    let (name, first) = (identifier(clip.name), clip.frames[0]);
    let (upper, format) = (name.to_ascii_uppercase(), encoding.format);
    let mut text = format!(
        "/* Made by pixel-dsl, in the format {}. */\n#ifndef PIXEL_DSL_{upper}_H\n\
         #define PIXEL_DSL_{upper}_H\n\n#include <stdalign.h>\n#include <stdint.h>\n\n",
        format.name()
    );
    let mut numbers = vec![("WIDTH", first.width), ("HEIGHT", first.height), ("BITS", first.bits)];
    let rows =
        first.height.div_ceil(if format == Format::Ssd1306 { 8 } else { format.tile_side() });
    numbers.extend((format != Format::Wasm4).then(|| ("STRIDE", first.data.len() as u32 / rows)));
    numbers.extend((clip.frames.len() > 1).then_some(("FRAMES", clip.frames.len() as u32)));
    for (suffix, number) in numbers {
        text += &format!("#define {upper}_{suffix} {number}\n");
    }

    let align = encoding.align.unwrap_or(4);
    for (number, frame) in clip.frames.iter().enumerate() {
        let name = if clip.frames.len() > 1 { format!("{name}_{number}") } else { name.clone() };
        text += &format!("\nalignas({align}) {}", bytes(&format!("{name}_data"), &frame.data));
        if let Some(mask) = &frame.mask {
            text += "\n/* A bit for each pixel that is there: leftmost in bit 7, rows padded to a byte. */\n";
            text += &bytes(&format!("{name}_mask"), mask);
        }
    }
    if !first.table.is_empty() {
        let entry = |Rgba { r, g, b, a }: &Rgba| format!("{{{r}, {g}, {b}, {a}}}");
        text += "\n/* Red, green, blue and alpha. */\n";
        text += &array(
            &format!("uint8_t {name}_table[{}][4]", first.table.len()),
            first.table.iter().map(entry),
            4,
        );
    }
    if format == Format::Gba4 {
        let five_bits = |channel: u8| u16::from(channel) >> 3;
        let entry = |it: &Rgba| {
            format!("{:#06x}", five_bits(it.r) | five_bits(it.g) << 5 | five_bits(it.b) << 10)
        };
        text += &format!(
            "\n{}",
            array(&format!("uint16_t {name}_palette[16]"), first.table.iter().map(entry), 8)
        );
    }
    if let Some(atlas) = &artwork.atlas {
        text += "\n/* Where each sprite is: x, y, width and height. */\n";
        for (at, (x, y)) in atlas.corners.iter().enumerate() {
            let sprite = &artwork.sprites[at].name;
            let (width, height) = (artwork.encoded[at].width, artwork.encoded[at].height);
            text += &format!(
                "static const uint32_t {name}_{sprite}_region[4] = {{{x}, {y}, {width}, {height}}};\n"
            );
        }
    }
    text + "\n#endif\n"
}

fn bytes(name: &str, bytes: &[u8]) -> String {
    array(
        &format!("uint8_t {name}[{}]", bytes.len()),
        bytes.iter().map(|byte| format!("{byte:#04x}")),
        16,
    )
}

fn array(declaration: &str, items: impl Iterator<Item = String>, per_line: usize) -> String {
    let mut text = format!("static const {declaration} = {{");
    for (at, item) in items.enumerate() {
        text.extend([if at % per_line == 0 { "\n  " } else { " " }, &item, ","]);
    }
    text + "\n};\n"
}
