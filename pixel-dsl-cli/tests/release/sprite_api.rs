//! The sprites, formats and colours of `pixel-dsl`, with their types.

use embedded_graphics_core::image::ImageDrawable;
use embedded_graphics_core::pixelcolor::{self as color, BinaryColor, PixelColor};
use embedded_graphics_core::prelude::{OriginDimensions, Size};
use pixel_dsl::format::*;
use pixel_dsl::{Converted, Flip, FrameBuffer, Region, Rgba, Sprite, pix};
use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

const RED: Rgba = Rgba::new(255, 0, 0, 255);
const BLUE: Rgba = Rgba::new(0, 0, 255, 255);
const FLAG: Sprite = pix! { sprite flag 2x2 { #f00 #00f . #f00 } };

pub fn plain<T: Copy + Debug + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
pub fn key<T: Eq + Hash>() {}
pub fn shared<T: Debug + Send + Sync>() {}

/// Generic, so that a new bound fails to compile.
fn any_sprite<F>() {
    let _: [fn(&Sprite<F>) -> u32; 2] = [Sprite::width, Sprite::height];
    let _: fn(&Sprite<F>) -> &'static [u8] = Sprite::data;
    let _: fn(&Sprite<F>) -> Option<&'static [u8]> = Sprite::mask;
    let _: fn(&Sprite<F>) -> &'static [Rgba] = Sprite::table;
    let _: fn(&Sprite<F>) -> Size = OriginDimensions::size;
}

pub fn any_format<F: Format, C: PixelColor + From<color::Rgb888>>() {
    fn walks<T, I: DoubleEndedIterator<Item = T> + ExactSizeIterator + Clone + 'static>(_: I) {}
    fn copies<T: Copy + 'static>() {}
    any_sprite::<F>();
    copies::<Sprite<F>>();
    draws::<Converted<F, C>, C>();
    let _: fn(&Sprite<F>) -> u32 = Sprite::bits;
    let _: fn(&Sprite<F>, u32, u32) -> Option<Rgba> = Sprite::pixel;
    let _: fn(&Sprite<F>) -> Converted<F, C> = Sprite::converted::<C>;
    let _: fn(Sprite<F>) -> image::RgbaImage = From::from;
    let _: fn(&mut FrameBuffer<'static>, &Sprite<F>, i32, i32, Flip) = FrameBuffer::blit::<F>;
    let _: fn(_, &Sprite<F>, Region, i32, i32, Flip) = FrameBuffer::blit_region::<F>;
    let _ = |sprite: &Sprite<F>| walks::<Rgba, _>(sprite.pixels());
    let _ = |sprite: &Sprite<F>| walks::<(u32, u32, Rgba), _>(sprite.enumerate_pixels());
}

pub fn strided<F: Strided>() {
    any_format::<F, BinaryColor>();
    let _: fn(&Sprite<F>) -> usize = Sprite::stride;
}

pub fn draws<T: ImageDrawable<Color = C> + OriginDimensions + Copy, C>() {}

#[test]
fn types_and_traits() {
    macro_rules! formats {
        ($($($format:ident)* => $color:ty;)*) => {$($(
            plain::<($format, Sprite<$format>)>();
            key::<($format, Sprite<$format>)>();
            any_format::<$format, $color>();
            draws::<Sprite<$format>, $color>();
        )*)*};
    }
    formats! {
        Rgba8888 Rgb888 Indexed Gba4 GameBoy Wasm4 => color::Rgb888;
        Rgb565 Rgb565Le => color::Rgb565;
        Gray8 => color::Gray8;
        Gray4 => color::Gray4;
        Gray2 => color::Gray2;
        Mono Xbm Ssd1306 => BinaryColor;
    }
    macro_rules! strided {
        ($($format:ident)*) => { $(strided::<$format>();)* };
    }
    strided! {
        Rgba8888 Rgb888 Rgb565 Rgb565Le Gray8 Gray4 Gray2 Mono Xbm Ssd1306 Indexed Gba4 GameBoy
    }
    plain::<Rgba>();
    key::<Rgba>();
    plain::<Flip>();
    key::<Flip>();
    plain::<Region>();
    shared::<FrameBuffer<'_>>();
    shared::<Converted<Indexed, BinaryColor>>();
}

#[test]
fn colors() {
    const ARRAY: [u8; 4] = Rgba { r: 1, g: 2, b: 3, a: 4 }.to_array();
    assert_eq!((ARRAY, Rgba::from(ARRAY)), (Rgba::new(1, 2, 3, 4).into(), Rgba::new(1, 2, 3, 4)));
    assert_eq!([Rgba::TRANSPARENT, Rgba::default()], [Rgba::new(0, 0, 0, 0); 2]);
    assert_eq!(color::Rgb888::from(Rgba::from(ARRAY)), color::Rgb888::new(1, 2, 3));
    assert_eq!((size_of::<Rgba>(), std::mem::offset_of!(Rgba, a)), (4, 3));
}

#[test]
fn accessors_are_const() {
    const PANEL: Sprite<Rgb565> = pix!({ sprite a 3x1 { #f00 . #00f } }, format = rgb565);
    const TILE: Sprite<Gba4> = pix!({ sprite a 8x8 { fill #00f pixel 0,0 #f00 } }, format = gba4);
    const _: Converted<Rgb565, BinaryColor> = PANEL.converted();
    assert_eq!(
        const { (PANEL.width(), PANEL.height(), PANEL.bits(), PANEL.stride()) },
        (3, 1, 16, 6)
    );
    assert_eq!(const { PANEL.data() }, [0xf8, 0, 0, 0, 0, 0x1f]);
    assert_eq!(const { (PANEL.mask(), TILE.mask()) }, (Some(&[0b1010_0000][..]), None));
    assert_eq!(const { (PANEL.pixel(2, 0), PANEL.pixel(3, 0)) }, (Some(BLUE), None));
    assert_eq!(const { TILE.table() }, [Rgba::TRANSPARENT, BLUE, RED]);
    let bank: [u16; 16] = const { TILE.gba_palette() };
    assert_eq!((&bank[..4], &TILE.data()[..2]), (&[0, 0x7c00, 0x1f, 0][..], &[0x12, 0x11][..]));
}

#[test]
fn pixels() {
    assert_eq!(Vec::from_iter(FLAG.pixels()), [RED, BLUE, Rgba::TRANSPARENT, RED]);
    assert_eq!(FLAG.enumerate_pixels().nth(1), Some((1, 0, BLUE)));
    assert_eq!(image::RgbaImage::from(FLAG).as_raw(), FLAG.data());
}

#[test]
fn blitting() {
    pix!(mod art, { sprite glass 1x1 { #ff000080 } }, atlas);
    const WHITE: Rgba = Rgba::new(255, 255, 255, 255);
    for (flip, expected) in [
        (Flip::None, [RED, BLUE, WHITE, RED]),
        (Flip::Horizontal, [BLUE, RED, RED, WHITE]),
        (Flip::Vertical, [WHITE, RED, RED, BLUE]),
        (Flip::Both, [RED, WHITE, BLUE, RED]),
    ] {
        let mut bytes = [255; 16];
        FrameBuffer::new(&mut bytes, 2u32).unwrap().blit(&FLAG, 0, 0, flip);
        assert_eq!(bytes, expected.map(Rgba::to_array).as_flattened());
    }
    let mut bytes = [255; 4];
    let frame: Option<FrameBuffer<'_>> = FrameBuffer::new(&mut bytes[..], 1);
    frame.unwrap().blit_region(&art::ATLAS, art::atlas::GLASS, 0, 0, Flip::default());
    assert_eq!((bytes, Flip::default()), ([255, 127, 127, 255], Flip::None));
    assert!(FrameBuffer::new(&mut bytes, 2).is_none());
}
