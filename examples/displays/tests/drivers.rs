//! What the real drivers send for src/icon.pix, against bytes worked out from its grid.

pub mod mock;

use embedded_graphics::{mock_display::MockDisplay, prelude::*};
use mock::{Bus, Dma, Idle};

#[test]
fn ssd1306_lights_the_white_pixels() {
    let bus = Bus::default();
    displays::oled::show(&bus).unwrap();
    // A byte is a column of eight rows, with the top in bit 0.
    let mut expected = [0; 1024];
    expected[8..12].copy_from_slice(&[0b0_1000, 0b0_1100, 0, 0b1_0000]);
    assert_eq!(bus.after(0x40).concat(), expected);
}

#[test]
fn st7789_gets_two_windows_of_big_endian_pixels() {
    let bus = Bus::default();
    displays::tft::show(&bus, &bus, Idle, &mut Idle).unwrap();
    let [columns, rows, pixels] = [0x2a, 0x2b, 0x2c].map(|command| bus.after(command));
    assert_eq!(columns, [[0, 8, 0, 10], [0, 11, 0, 11]]);
    assert_eq!(rows, [[0, 2, 0, 3], [0, 4, 0, 4]]);
    let block = [0, 0xffff, 0xf800, 0xffff, 0xffff, 0].map(u16::to_be_bytes).concat();
    assert_eq!(pixels, [block, vec![0xff; 2]]);
}

#[test]
fn an_async_bus_gets_four_rows_at_a_time_from_alternate_buffers() {
    let mut bus = Dma::default();
    embassy_futures::block_on(displays::dma::send(&mut bus)).unwrap();
    let (addresses, buffers): (Vec<_>, Vec<_>) = bus.sent.into_iter().unzip();
    assert_eq!(buffers.len(), 180 / 4);
    assert!(addresses.windows(3).all(|it| it[0] != it[1] && it[0] == it[2]));
    let grid = [[0, 0xffff, 0xf800, 0], [0xffff, 0xffff, 0, 0], [0, 0, 0, 0xffff_u16]];
    let row = |cells: [u16; 4]| cells.map(|it| it.to_be_bytes().repeat(60)).concat().repeat(60);
    assert!(buffers.concat() == grid.map(row).concat());
}

#[test]
fn e_paper_inks_the_dark_pixels() {
    let bus = Bus::default();
    displays::e_paper::show(&mut &bus, Idle, &bus, Idle, &mut Idle).unwrap();
    // The panel's rows have 16 bytes, and a 0 bit is black.
    let mut expected = vec![0xff; 16 * 296];
    expected[2 * 16 + 1] = 0b0101_1111;
    expected[3 * 16 + 1] = 0b1101_1111;
    assert_eq!(bus.after(0x24), [expected]);
}

#[test]
fn weact_takes_a_sprite_whose_palette_has_an_unused_red() {
    use weact_studio_epd::Color;
    let sprite = pixel_dsl::pix!(
        { palette p { black k #000 white w #fff red r #f00 } sprite s 2x1 { k w } },
        format = indexed
    );
    let mut display = MockDisplay::<Color>::new();
    sprite.converted().draw(&mut display).unwrap();
    let shown = [0, 1].map(|x| display.get_pixel(Point::new(x, 0)));
    assert_eq!(shown, [Some(Color::Black), Some(Color::White)]);
}

#[test]
fn the_manual_quotes_the_tested_lines() {
    let trimmed = |text: &str| text.trim().lines().map(str::trim).collect::<Vec<_>>().join("\n");
    let page = concat!(
        include_str!("../../../docs/firmware.md"),
        include_str!("../../../docs/compression.md"),
        include_str!("../../../docs/inks.md"),
        include_str!("../../../docs/fonts.md"),
        include_str!("../../../docs/canvas.md")
    );
    let blocks = page.split("```rust,ignore").skip(1).filter_map(|rest| rest.split("```").next());
    // tests/docs.rs of `pixel-dsl` builds the examples that name a reader's own fonts.
    let has_own_font = |it: &str| it.contains("include_font!") && !it.contains("$OUT_DIR");
    let snippets: Vec<_> = blocks.filter(|it| !has_own_font(it)).map(trimmed).collect();
    let sources = [
        include_str!("../src/oled.rs"),
        include_str!("../src/tft.rs"),
        include_str!("../src/e_paper.rs"),
        include_str!("../../firmware/art/src/lib.rs"),
        include_str!("../../avr/src/bin/progmem.rs"),
        include_str!("../src/dma.rs"),
        include_str!("../src/inks.rs"),
        include_str!("../src/weather.rs"),
        include_str!("../src/inks.rs"),
        include_str!("../src/weather.rs"),
    ];
    let sources = [&sources[..], &[include_str!("../src/watch.rs"); 4]].concat();
    assert_eq!(snippets.len(), sources.len());
    for (snippet, source) in snippets.iter().zip(sources) {
        assert!(trimmed(source).contains(snippet), "{snippet}");
    }
}
