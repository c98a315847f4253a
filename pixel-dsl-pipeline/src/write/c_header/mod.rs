//! A header for C and C++.

mod decoder;
mod names;
mod text;

use crate::{Artwork, Grouping, Pace, Settings, Timing, identifier};
use pixel_dsl_core::__private::Order;
use pixel_dsl_core::art::Direction;
use pixel_dsl_core::{Diagnostic, Encoded, Format, Rgba, TileOrder};
use text::{Array, Text};

/// `file_stem` names the guard of a header that has no one name.
pub fn c_header(
    artwork: &Artwork,
    settings: &Settings,
    file_stem: &str,
) -> Result<String, Diagnostic> {
    let clips = artwork.clips();
    let usual = if settings.all { file_stem } else { &clips[0].name };
    let name = identifier(settings.name.as_deref().unwrap_or(usual));
    let format = settings.encoding().format;
    let layout = format!(
        "{}{}",
        format.name(),
        if settings.compress.is_some() { ", compressed" } else { "" }
    );
    let mut header = Header { text: Text::new(&name, &layout), format, settings };
    if settings.progmem {
        header.text.use_progmem();
    }
    if let Some(section) = &settings.section {
        header.text.use_section(section);
    }
    if let Some(stream) = settings.compress {
        header.text.push(&decoder::preamble(stream, settings.progmem));
    }
    let names = names::all(&artwork.catalog);
    match artwork.frames(&clips[0])[..] {
        _ if settings.all => header.everything(artwork, &names, &name),
        [sprite] => header.sprite(&name, sprite),
        ref frames => {
            header.animation(&name, frames, clips[0].timing);
            if clips[0].grouping == Some(Grouping::Tag) {
                header.order_of_play(&name, clips[0].timing);
            }
        }
    }
    if let Some(atlas) = &artwork.pixels.atlas {
        header.text.push("\n/* Where each sprite is: x, y, width and height. */\n");
        for (at, &(x, y)) in atlas.corners.iter().enumerate() {
            let (part, whole) = (atlas.parts[at], &artwork.pixels.sprites[at]);
            let mut declare = |suffix, sides: [u32; 4]| {
                let array = format!("{name}_{}_{suffix}", names[at]);
                header
                    .text
                    .line(Array::of("uint32_t", &array, 4), sides.iter().map(u32::to_string));
            };
            declare("region", [x, y, part.width, part.height]);
            if settings.trim {
                declare("trim", [part.left, part.top, whole.width, whole.height]);
            }
        }
    }
    header.text.finish()
}

struct Header<'a> {
    text: Text,
    format: Format,
    settings: &'a Settings,
}

impl Header<'_> {
    fn everything(&mut self, artwork: &Artwork, names: &[String], prefix: &str) {
        let has_prefix = self.settings.name.is_some();
        let named = |name: &String| {
            identifier(&if has_prefix { format!("{prefix}_{name}") } else { name.into() })
        };
        let (of_sprites, of_animations) = names.split_at(artwork.pixels.sprites.len());
        for (name, encoded) in of_sprites.iter().zip(&artwork.pixels.sprites) {
            self.sprite(&named(name), encoded);
            self.text.push("\n");
        }
        for (name, animation) in of_animations.iter().map(named).zip(&artwork.catalog.animations) {
            let names: Vec<_> = animation.frames.iter().map(|&at| named(&of_sprites[at])).collect();
            let frames: Vec<_> =
                animation.frames.iter().map(|&at| &artwork.pixels.sprites[at]).collect();
            self.text.define(&name, "FRAMES", names.len());
            self.frame_arrays(&name, &names, &frames, &animation.timing);
            if animation.grouping == Grouping::Tag {
                self.order_of_play(&name, &animation.timing);
            }
        }
    }

    fn order_of_play(&mut self, name: &str, timing: &Timing) {
        let (number, words) = match timing.direction {
            Direction::Forward => (0, "Forward"),
            Direction::Reverse => (1, "Reverse"),
            Direction::PingPong => (2, "Ping-pong"),
            Direction::PingPongReverse => (3, "Ping-pong from the last frame"),
        };
        self.text.push(&format!("/* {words}. With 0 repeats it has no end. */\n"));
        self.text.define(name, "DIRECTION", number);
        self.text.define(name, "REPEATS", timing.repeats.map_or(0, |it| it.get().into()));
    }

    /// Frames that are alike in size and table state those once.
    fn animation(&mut self, name: &str, frames: &[&Encoded], timing: &Timing) {
        let names: Vec<_> = (0..frames.len()).map(|number| format!("{name}_{number}")).collect();
        let first = frames[0];
        let is_like_the_first = |frame: &&Encoded| {
            (frame.width, frame.height) == (first.width, first.height) && frame.table == first.table
        };
        if frames.iter().all(is_like_the_first) {
            self.sizes(name, first);
            self.text.define(name, "FRAMES", names.len());
            names.iter().zip(frames).for_each(|(name, frame)| self.pixels(name, frame));
            self.table(name, first);
        } else {
            for (name, frame) in names.iter().zip(frames) {
                self.sprite(name, frame);
                self.text.push("\n");
            }
            self.text.define(name, "FRAMES", names.len());
        }
        self.frame_arrays(name, &names, frames, timing);
    }

    fn frame_arrays(&mut self, name: &str, names: &[String], frames: &[&Encoded], timing: &Timing) {
        let count = names.len();
        let pointer = if self.settings.words { "uint16_t *const" } else { "uint8_t *const" };
        let data = names.iter().map(|name| format!("{name}_data"));
        self.text.line(Array::of(pointer, &format!("{name}_frames"), count), data);
        if frames.iter().any(|frame| frame.mask.is_some()) {
            let mask = |(name, frame): (&String, &&Encoded)| {
                frame.mask.as_ref().map_or("0".into(), |_| format!("{name}_mask"))
            };
            let masks = names.iter().zip(frames).map(mask);
            self.text.line(Array::of("uint8_t *const", &format!("{name}_masks"), count), masks);
        }
        if self.settings.compress.is_some() {
            let lengths = frames.iter().map(|frame| frame.data.len().to_string());
            self.text.line(Array::of("uint32_t", &format!("{name}_lengths"), count), lengths);
        }
        if let Pace::Own(durations) = &timing.pace {
            let durations = durations.iter().map(u32::to_string);
            self.text.line(Array::of("uint32_t", &format!("{name}_durations"), count), durations);
        }
    }

    fn sprite(&mut self, name: &str, sprite: &Encoded) {
        self.sizes(name, sprite);
        self.pixels(name, sprite);
        self.table(name, sprite);
    }

    fn sizes(&mut self, name: &str, sprite: &Encoded) {
        self.text.define(name, "WIDTH", sprite.width as usize);
        self.text.define(name, "HEIGHT", sprite.height as usize);
        self.text.define(name, "BITS", sprite.bits as usize);
        let side = self.format.tile_side();
        let lines = match self.format.order() {
            _ if self.settings.compress.is_some() => return,
            Order::Unpadded => return,
            // As in LVGL, it is that of the colours.
            Order::AlphaPlane => {
                return self.text.define(name, "STRIDE", 2 * sprite.width as usize);
            }
            Order::BitPlanes => sprite.height * sprite.bits,
            Order::Pages => sprite.height.div_ceil(8),
            Order::NibbleTiles | Order::PlanarTiles if sprite.tile_order == TileOrder::Columns => {
                sprite.width / side
            }
            Order::NibbleTiles | Order::PlanarTiles => sprite.height / side,
            Order::BigEndian | Order::LittleEndian | Order::HighBitsFirst | Order::LowBitsFirst => {
                sprite.height
            }
        };
        self.text.define(name, "STRIDE", sprite.data.len() / lines as usize);
    }

    fn pixels(&mut self, name: &str, sprite: &Encoded) {
        let data = format!("{name}_data");
        let align = self.settings.align.unwrap_or(4);
        if self.settings.words {
            let is_little = self.format.order() == Order::LittleEndian;
            let word = if is_little { u16::from_le_bytes } else { u16::from_be_bytes };
            let words =
                sprite.data.as_chunks().0.iter().map(|&pair| format!("{:#06x}", word(pair)));
            self.text.push(&format!("\nalignas({}) ", align.max(2)));
            self.text.block(Array::of("uint16_t", &data, words.len()), words, 12);
        } else {
            self.text.push(&format!("\nalignas({align}) "));
            self.bytes(&data, &sprite.data);
        }
        if let Some(mask) = &sprite.mask {
            self.text.push(
                "\n/* A bit for each pixel that is there: leftmost in bit 7, rows padded to a byte. */\n",
            );
            self.bytes(&format!("{name}_mask"), mask);
        }
    }

    fn bytes(&mut self, name: &str, bytes: &[u8]) {
        let items = bytes.iter().map(|byte| format!("{byte:#04x}"));
        self.text.block(Array::of("uint8_t", name, bytes.len()), items, 16);
    }

    fn table(&mut self, name: &str, Encoded { table, .. }: &Encoded) {
        if !table.is_empty() {
            let entry = |Rgba { r, g, b, a }: &Rgba| format!("{{{r}, {g}, {b}, {a}}}");
            let (name, length) = (&format!("{name}_table"), format!("[{}][4]", table.len()));
            self.text.push("\n/* Red, green, blue and alpha. */\n");
            self.text.block(Array { element: "uint8_t", name, length }, table.iter().map(entry), 4);
        }
        if self.format == Format::Gba4 {
            let five_bits = |channel: u8| u16::from(channel) >> 3;
            let entry = |it: &Rgba| {
                format!("{:#06x}", five_bits(it.r) | five_bits(it.g) << 5 | five_bits(it.b) << 10)
            };
            self.text.push("\n");
            self.text.block(
                Array::of("uint16_t", &format!("{name}_palette"), 16),
                table.iter().map(entry),
                8,
            );
        }
    }
}
