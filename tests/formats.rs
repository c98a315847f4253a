//! Each format's bytes, against vectors worked out from its description.

#![deny(clippy::pedantic, clippy::nursery)]

use pixel_dsl::{Rgba, Sprite, format::*, pix};

const CLEAR: Rgba = Rgba::TRANSPARENT;
const RED: Rgba = Rgba::new(255, 0, 0, 255);
const GREEN: Rgba = Rgba::new(0, 255, 0, 255);
const BLUE: Rgba = Rgba::new(0, 0, 255, 255);
const WHITE: Rgba = Rgba::new(255, 255, 255, 255);

macro_rules! trio {
    ($($option:tt)*) => { pix!({ sprite s 3x2 { #f00 #0f0 #00f / #fff #000 #fff } }, $($option)*) };
}

#[test]
fn colour_and_grey_formats() {
    const BIG: Sprite<Rgb565> = trio!(format = rgb565);
    assert_eq!(BIG.data(), [0xf8, 0, 0x07, 0xe0, 0, 0x1f, 0xff, 0xff, 0, 0, 0xff, 0xff]);
    assert_eq!((BIG.stride(), BIG.bits(), BIG.mask(), BIG.table()), (6, 16, None, &[][..]));
    assert_eq!(trio!(format = rgb565_le, array)[..6], [0, 0xf8, 0xe0, 0x07, 0x1f, 0]);
    assert_eq!(trio!(format = rgb888, array)[..9], [255, 0, 0, 0, 255, 0, 0, 0, 255]);
    assert_eq!(trio!(format = gray8, array), [77, 149, 29, 255, 0, 255]);
    assert_eq!(trio!(format = gray4, array), [0x59, 0x20, 0xf0, 0xf0]);
    assert_eq!(trio!(format = gray2, array), [0b01_10_00_00, 0b11_00_11_00]);
}

#[test]
fn one_bit_formats() {
    assert_eq!(trio!(format = mono, array), [0b0100_0000, 0b1010_0000]);
    assert_eq!(trio!(format = mono, invert, array), [0b1010_0000, 0b0100_0000]);
    assert_eq!(trio!(format = mono, threshold = 77, array), [0b1100_0000, 0b1010_0000]);
    assert_eq!(trio!(format = alpha1, threshold = 150, invert, array), [0b1110_0000, 0b0100_0000]);
    assert_eq!(trio!(format = xbm, array), [0b010, 0b101]);
    assert_eq!(trio!(format = ssd1306, array), [0b10, 0b01, 0b10]);
    assert_eq!(trio!(format = ssd1306).stride(), 3);
    assert_eq!(pix!({ sprite s 2x1 { #7f7f7f #808080 } }, format = mono, array), [0b0100_0000]);
}

#[test]
fn coverage_is_alpha_or_the_luma_of_an_opaque_picture() {
    macro_rules! fading {
        ($($option:tt)*) => { pix!({ sprite s 3x1 { #000 #ff00001f . } }, $($option)*) };
    }
    assert_eq!(fading!(format = alpha8, array), [255, 31, 0]);
    assert_eq!(fading!(format = alpha4, array), [0xf2, 0]);
    assert_eq!(fading!(format = alpha4, truncate, array), [0xf1, 0]);
    assert_eq!(fading!(format = alpha2, invert, array), [0b00_11_11_00]);
    assert_eq!(fading!(format = alpha1, array), [0b1000_0000]);
    assert_eq!(trio!(format = alpha4, array), [0x59, 0x20, 0xf0, 0xf0]);
    let sprite = fading!(format = alpha4);
    assert_eq!(sprite.mask(), None);
    assert!(sprite.pixels().eq([WHITE, Rgba::new(255, 255, 255, 34), CLEAR]));
}

#[test]
fn planes_hold_one_bit_of_each_index() {
    const PLANES: Sprite<Planes> = trio!(format = planes);
    // The indices are 0, 1, 2 and 3, 4, 3.
    assert_eq!(PLANES.data(), [0x40, 0xa0, 0x20, 0xa0, 0x00, 0x40]);
    assert_eq!(
        (PLANES.bits(), PLANES.stride(), const { PLANES.plane(1) }),
        (3, 1, &[0x20, 0xa0][..])
    );
    assert!(PLANES.pixels().eq(trio!().pixels()));
    assert_eq!(trio!(format = planes, bits = 4).plane(3), [0, 0]);
}

#[test]
fn transparency_is_a_mask_or_is_blended_away() {
    macro_rules! fading {
        ($($option:tt)*) => { pix!({ sprite s 3x1 { #ffffff7f #ffffff80 . } }, $($option)*) };
    }
    let masked = fading!(format = gray8);
    assert_eq!((masked.data(), masked.mask()), (&[0, 255, 0][..], Some(&[0b0100_0000][..])));
    assert_eq!([masked.pixel(0, 0), masked.pixel(1, 0)], [Some(CLEAR), Some(WHITE)]);
    assert_eq!(fading!(format = xbm, invert).data(), [0]);
    let blended = fading!(format = rgb888, background = "#0000ff");
    assert_eq!(blended.data(), [127, 127, 255, 128, 128, 255, 0, 0, 255]);
    assert_eq!(blended.mask(), None);
}

#[test]
fn a_background_keeps_a_palettes_order() {
    macro_rules! inks {
        ($($option:tt)*) => {
            pix!({ palette p { black k #000 white w #fff red r #f00 } sprite s 4x1 { k w r . } }, format = indexed, bits = 4, $($option)*)
        };
    }
    assert_eq!(inks!().data(), [0x12, 0x30]);
    assert_eq!(inks!(background = "#fff").data(), [0x01, 0x21]);
    let blue = inks!(background = "#00f");
    assert_eq!((blue.data(), blue.table()[3]), (&[0x01, 0x23][..], BLUE));
    let tile = pix!({ sprite s 8x8 { pixel 0,0 #f00 } }, format = gba4, background = "#00f");
    assert_eq!((tile.data()[0], tile.table()), (0x21, &[CLEAR, RED, BLUE][..]));
}

#[test]
fn game_boy_tiles_are_bit_planes() {
    const TILES: Sprite<GameBoy> = pix!({
        palette p { zero a #fff  one b #aaa  two c #555  three d #000 }
        sprite s 16x16 { fill a  rect 1,0 6,0 c  rect 2,0 5,0 d  pixel 8,1 b  pixel 7,15 c }
    }, format = gameboy);
    let mut expected = [0; 64];
    (expected[0], expected[1], expected[18], expected[47]) = (0x3c, 0x7e, 0x80, 0x01);
    assert_eq!((TILES.data(), TILES.stride()), (&expected[..], 32));
}

#[test]
fn gba_tiles_start_with_the_low_nibble_and_reserve_index_zero() {
    const TILES: Sprite<Gba4> = pix!({
        palette p { red r #f00  dim d #070f17 }
        sprite s 16x8 { fill r  pixel 1,0 d  pixel 10,7 d }
    }, format = gba4);
    let mut expected = [0x11; 64];
    (expected[0], expected[32 + 29]) = (0x21, 0x12);
    assert_eq!(TILES.data(), expected);
    assert_eq!(TILES.gba_palette()[..4], [0, 0x001f, 2 << 10 | 1 << 5, 0]);
}

#[test]
fn wasm4_rows_are_not_padded() {
    assert_eq!(
        pix!({ sprite s 3x3 { . #000 . / #000 . #000 / . . #000 } }, format = wasm4, array),
        [0b0101_0100, 0b1000_0000]
    );
    let deep = pix!({ sprite s 3x2 { #f00 #0f0 #00f / #00f #0f0 #f00 } }, format = wasm4);
    assert_eq!(deep.data(), [0b00_01_10_10, 0b01_00_00_00]);
}

macro_rules! family {
    ($($option:tt)*) => { pix!({
        palette day { red r #f00  green g #0f0  twin t #f00 }
        palette alone { blue b #00f  white w #fff }
        sprite solid 4x1 { t #fff g #0f0 }
        sprite holed 2x1 { pixel 0,0 #00f }
        sprite other 2x1 palette=alone { fill . fill w }
    }, format = indexed, $($option)*) };
}

#[test]
fn sprites_of_one_palette_share_its_order() {
    let (solid, holed) = (family!(), family!(sprite = "holed"));
    assert_eq!(solid.table(), [CLEAR, RED, GREEN, RED, WHITE, BLUE]);
    assert_eq!(holed.table(), solid.table());
    assert_eq!((solid.bits(), solid.data(), holed.data()), (4, &[0x34, 0x22][..], &[0x50][..]));

    let other = family!(sprite = "other");
    assert_eq!((other.table(), other.data()), (&[BLUE, WHITE][..], &[0b1100_0000][..]));
    assert_eq!(family!(sprite = "other", bits = 8, scale = 2, array), [1; 8]);
}

#[test]
fn compact_keeps_only_what_is_used() {
    let solid = family!(compact);
    assert_eq!((solid.table(), solid.data()), (&[GREEN, RED, WHITE][..], &[0b01_10_00_00][..]));
    assert_eq!(family!(sprite = "holed", compact).table(), [CLEAR, BLUE]);
}

#[test]
fn a_palette_may_declare_index_zero_itself() {
    let sprite = pix!({
        palette p { key k #f0f0  red r #f00 }
        sprite s 3x1 { . r k }
    }, format = indexed);
    assert_eq!(sprite.table(), [Rgba::new(255, 0, 255, 0), RED]);
    assert_eq!(sprite.data(), [0b0100_0000]);
}

#[test]
fn four_colours_at_16x16_take_80_bytes() {
    let icon =
        pixel_dsl::include_pix!("examples/art/splash.pix", sprite = "icon", format = indexed);
    assert_eq!((icon.data().len(), size_of_val(icon.table())), (64, 16));
}

#[test]
fn data_is_aligned_as_asked() {
    assert_eq!(trio!(format = mono, align = 4096).data().as_ptr().addr() % 4096, 0);
}

#[test]
fn lvgl_layouts_start_with_blue() {
    let deep = pix!("sprite s 2x1 { #10203080 . }", format = bgra8888);
    assert_eq!(deep.data(), [0x30, 0x20, 0x10, 0x80, 0, 0, 0, 0]);
    assert_eq!(deep.pixel(0, 0), Some([0x10, 0x20, 0x30, 0x80].into()));
    let flat = pix!("sprite s 2x1 { #102030 . }", format = bgr888);
    assert_eq!((flat.data(), flat.mask()), (&[0x30, 0x20, 0x10, 0, 0, 0][..], Some(&[0x80][..])));
    assert_eq!(
        [0, 1].map(|x| flat.pixel(x, 0).unwrap().to_array()),
        [[0x10, 0x20, 0x30, 255], [0; 4]]
    );
}

#[test]
fn truncate_drops_the_low_bits() {
    assert_eq!(pix!("sprite s 1x1 { #1e1e2e }", format = rgb565, array), [0x20, 0xe6]);
    assert_eq!(pix!("sprite s 1x1 { #1e1e2e }", format = rgb565, truncate, array), [0x18, 0xe5]);
    assert_eq!(pix!("sprite s 2x1 { #0f0f0f #f0f0f0 }", format = gray4, truncate, array), [0x0f]);
}

#[test]
fn tiles_can_go_down_before_they_go_right() {
    macro_rules! quarters {
        ($($option:tt)*) => {
            pix!("palette p { a a #fff  b b #aaa  c c #555  d d #000 }
                sprite s 24x16 { fill a  rect 0,8 7,15 b  rect 8,0 15,7 c  rect 8,8 15,15 d  pixel 23,14 b }",
                $($option)*)
        };
    }
    let object = quarters!(format = gameboy, tile_order = columns);
    let first_rows: Vec<_> = object.data().chunks(16).map(|tile| [tile[0], tile[1]]).collect();
    assert_eq!(first_rows, [[0, 0], [255, 0], [0, 255], [255, 255], [0, 0], [0, 0]]);
    assert_eq!(object.stride(), 32);
    assert!(object.pixels().eq(quarters!(format = rgba8888).pixels()));
    let wide = quarters!(format = gba4, tile_order = columns);
    assert_eq!([0, 1, 2, 3].map(|tile| wide.data()[tile * 32]), [0x11, 0x22, 0x33, 0x44]);
    assert!(wide.pixels().eq(object.pixels()));
}

#[test]
fn premultiplied_data_still_gives_straight_colour() {
    let sprite = pix!("sprite s 3x1 { #ff804080 #ff000000 #123 }", premultiply);
    assert_eq!(sprite.data(), [128, 64, 32, 128, 0, 0, 0, 0, 0x11, 0x22, 0x33, 255]);
    assert!(sprite.is_premultiplied());
    assert_eq!(sprite.pixel(0, 0), Some([255, 128, 64, 128].into()));
    let mut bytes = [0, 0, 255, 255];
    pixel_dsl::FrameBuffer::new(&mut bytes, 1).unwrap().blit(&sprite, 0, 0, pixel_dsl::Flip::None);
    assert_eq!(bytes, [128, 64, 159, 255]);
}

#[test]
fn rgb565a8_is_little_endian_colours_and_then_alphas() {
    const SOFT: Sprite<Rgb565A8> =
        pix!("sprite s 2x2 { #f00 #00ff0040 / #12345600 #0000ffc0 }", format = rgb565a8);
    assert_eq!(SOFT.data(), [0, 0xf8, 0xe0, 0x07, 0, 0, 0x1f, 0, 0xff, 0x40, 0, 0xc0]);
    assert_eq!((SOFT.stride(), SOFT.bits(), SOFT.mask()), (4, 24, None));
    let colors = [[255, 0, 0, 255], [0, 255, 0, 0x40], [0; 4], [0, 0, 255, 0xc0]];
    assert!(SOFT.pixels().eq(colors.map(Into::into)));
}

/// Firmware does not depend on the core, so each format's type says again how it is laid out.
#[test]
fn every_format_has_a_type_that_agrees_with_it() {
    fn describe<F: Format>(name: &str) -> String {
        format!("{name} {:?} {:?} {}", F::MEANING, F::ORDER, F::BITS)
    }
    macro_rules! types {
        ($($name:ident)*) => { vec![$(describe::<$name>(stringify!($name))),*] };
    }
    let types = types! {
        Rgba8888 Rgb888 Rgb565 Rgb565Le Gray8 Gray4 Gray2 Mono Xbm Ssd1306 Indexed Gba4 GameBoy Wasm4
        Bgra8888 Bgr888 Alpha8 Alpha4 Alpha2 Alpha1 Planes Rgb565A8
    };
    let formats = pixel_dsl_core::Format::ALL.iter().map(|it| {
        let bits = if let [only] = it.depths() { *only } else { 0 };
        format!("{it:?} {:?} {:?} {bits}", it.value_kind(), it.order())
    });
    assert_eq!(types, formats.collect::<Vec<_>>());
}
