//! What a panel shows of the watch's screen. `BLESS=1` makes the README's picture again.

pub mod mock;

use displays::watch::{self, SCREEN};
use embedded_graphics::{pixelcolor, prelude::*};
use mipidsi::{Builder, interface::SpiInterface, models::ST7789};
use mock::{Bus, Dma, Idle};
use pixel_dsl::{Canvas, include_pix};

fn whole_frame(time: &str) -> Vec<u8> {
    let mut bytes = vec![0; 240 * 240 * 2];
    watch::draw(&mut Canvas::new(&mut bytes, 240).unwrap(), time);
    bytes
}

/// The memory of a panel that has had these commands.
fn shown(bus: &Bus) -> Vec<u8> {
    let mut memory = vec![[0; 2]; 240 * 240];
    let range = |it: &[u8]| usize::from(it[1])..=usize::from(it[3]);
    let [columns, rows, pixels] = [0x2a, 0x2b, 0x2c].map(|command| bus.after(command));
    for ((columns, rows), pixels) in columns.iter().zip(rows).zip(pixels) {
        let places = range(&rows).flat_map(|y| range(columns).map(move |x| y * 240 + x));
        places.zip(pixels.as_chunks().0).for_each(|(at, &pixel)| memory[at] = pixel);
    }
    memory.concat()
}

#[test]
fn mipidsi_gets_the_screen_and_then_only_the_time() {
    let (bus, mut buffer) = (Bus::default(), [0; 512]);
    let builder = Builder::new(ST7789, SpiInterface::new(&bus, &bus, &mut buffer));
    let mut display = builder.display_size(240, 240).init(&mut Idle).unwrap();
    watch::show(&mut display, SCREEN, "10:47").unwrap();
    assert!(shown(&bus) == whole_frame("10:47"));
    assert_eq!(bus.after(0x2c).len(), 15);

    watch::show(&mut display, watch::clock("10:48").bounding_box(), "10:48").unwrap();
    assert!(shown(&bus) == whole_frame("10:48"));
    assert!(bus.after(0x2c)[15..].concat().len() < 240 * 240 * 2 / 3);
}

#[test]
fn dma_gets_the_screen_from_alternate_buffers() {
    let mut bus = Dma::default();
    embassy_futures::block_on(watch::send(&mut bus, &mut Idle, SCREEN, "10:48")).unwrap();
    let (addresses, buffers): (Vec<_>, Vec<_>) = bus.sent.into_iter().unzip();
    assert_eq!(buffers[..6].concat(), [0x2a, 0, 0, 0, 239, 0x2b, 0, 0, 0, 239, 0x2c]);
    assert!(addresses[6..].windows(3).all(|it| it[0] != it[1] && it[0] == it[2]));
    assert!(buffers[6..].concat() == whole_frame("10:48"));
}

#[test]
fn the_screen_is_the_readmes_picture() {
    let frame = whole_frame("10:48");
    if std::env::var_os("BLESS").is_some() {
        let color = |&bytes| pixelcolor::raw::RawU16::new(u16::from_be_bytes(bytes)).into();
        let widened = |it: pixelcolor::Rgb565| pixelcolor::Rgb888::from(it).to_be_bytes();
        let seen: Vec<u8> = frame.as_chunks().0.iter().map(color).flat_map(widened).collect();
        let file = std::fs::File::create("../../docs/img/watch.png").unwrap();
        let mut encoder = png::Encoder::new(file, 240, 240);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::High);
        return encoder.write_header().unwrap().write_image_data(&seen).unwrap();
    }
    assert!(frame == include_pix!("../../docs/img/watch.png", format = rgb565).data());
}
