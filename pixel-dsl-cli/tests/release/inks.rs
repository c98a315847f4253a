//! The coverage and `planes` formats, `threshold`, and drawing in colours that are chosen later.

#![allow(clippy::type_complexity, reason = "signatures are spelled out")]

use crate::macros::assert_built;
use crate::sprite_api::{any_format, draws, key, plain, shared, strided};
use embedded_graphics_core::image::{GetPixel, ImageDrawable};
use embedded_graphics_core::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics_core::prelude::*;
use pixel_dsl::format::*;
use pixel_dsl::stream::{Fast, Stream};
use pixel_dsl::{Blended, Blit, Compressed, Compressible, Rgba, Sprite, Tinted, WithColors};
use pixel_dsl::{WordFrameBuffer, include_pix, pix};
use pixel_dsl_core::{self as runtime, Diagnostics, Encoding, Request, Setting, Sheet};
use std::convert::Infallible;

#[test]
fn formats_in_both_crates() -> Result<(), Diagnostics> {
    let sheet = Sheet::compile(include_str!("fixtures/alpha.pix"), &Request::default())?;
    macro_rules! each {
        ($($name:ident $kind:ident)*) => {$({
            plain::<($kind, Sprite<$kind>)>();
            key::<($kind, Sprite<$kind>)>();
            any_format::<$kind, BinaryColor>();
            strided::<$kind>();
            const ODD: Sprite<$kind> = include_pix!("fixtures/alpha.pix", format = $name);
            assert_built(ODD.data(), concat!("alpha.pix --format ", stringify!($name)));

            let (format, name) = (runtime::Format::$kind, stringify!($name));
            assert_eq!((format.name(), runtime::Format::from_name(name)), (name, Some(format)));
            assert!(runtime::Format::ALL.contains(&format));
            assert_eq!(sheet.encode(&format.into())?[0].data, ODD.data());
        })*};
    }
    each! { alpha8 Alpha8  alpha4 Alpha4  alpha2 Alpha2  alpha1 Alpha1  planes Planes }
    Ok(())
}

#[test]
fn threshold() -> Result<(), Diagnostics> {
    const CUT: Sprite<Alpha1> =
        include_pix!("fixtures/alpha.pix", format = Alpha1, threshold = 129);
    assert_built(CUT.data(), "alpha.pix --format alpha1 --threshold 129");

    let mut encoding = Encoding::from(runtime::Format::Alpha1);
    assert_eq!(
        (encoding.threshold.replace(129u32), Setting::Threshold.name()),
        (None, "threshold")
    );
    let sheet = Sheet::compile(include_str!("fixtures/alpha.pix"), &Request::default())?;
    assert_eq!(sheet.encode(&encoding)?[0].data, CUT.data());
    Ok(())
}

#[test]
fn planes() {
    const FLAG: Sprite<Planes> = pix!(
        { palette p { black k #000  white w #fff  red r #f00 } sprite a 4x1 { k w r w } },
        format = planes
    );
    const PLANES: [&[u8]; 2] = [FLAG.plane(0u32), FLAG.plane(1)];
    assert_eq!(PLANES, [[0b0101_0000], [0b0010_0000]]);
    assert_eq!((FLAG.bits(), FLAG.stride()), (2, 1));
    assert_eq!(drawn(FLAG), [Rgb888::BLACK, Rgb888::WHITE, Rgb888::RED, Rgb888::WHITE].map(Some));
    assert_eq!(GetPixel::pixel(&FLAG, Point::new(2, 0)), Some(Rgb888::RED));
}

/// Generic, so that a new bound fails to compile. `C` is any colour, and `M` one that mixes.
fn any_shape<F: Tintable, C: PixelColor, M: PixelColor + From<Rgb888> + Into<Rgb888>>() {
    any_format::<F, M>();
    draws::<Tinted<Sprite<F>, C>, C>();
    draws::<Blended<Sprite<F>, M>, M>();
    let _: fn(&Sprite<F>, C) -> Tinted<Sprite<F>, C> = Sprite::tinted::<C>;
    let _: fn(&Sprite<F>, M, M) -> Blended<Sprite<F>, M> = Sprite::blended::<M>;
    let _: fn(Blit<'static, F>, Rgba) -> Blit<'static, F> = Blit::tint;
}

fn any_table<'a, F: Tabled, C: PixelColor + 'a>() {
    any_format::<F, BinaryColor>();
    draws::<WithColors<'a, Sprite<F>, C>, C>();
    let _: fn(&Sprite<F>, &'a [C]) -> WithColors<'a, Sprite<F>, C> = Sprite::with_colors::<C>;
}

fn any_stream<'a, F, T, const W: usize, S, C, M>()
where
    F: Compressible + Tintable,
    T: Compressible + Tabled,
    S: Stream,
    C: PixelColor + 'a,
    M: PixelColor + From<Rgb888> + Into<Rgb888>,
{
    draws::<Tinted<Compressed<F, W, S>, C>, C>();
    draws::<Blended<Compressed<F, W, S>, M>, M>();
    draws::<WithColors<'a, Compressed<T, W, S>, C>, C>();
    let _: fn(&_, C) -> Tinted<Compressed<F, W, S>, C> = Compressed::tinted::<C>;
    let _: fn(&_, M, M) -> Blended<Compressed<F, W, S>, M> = Compressed::blended::<M>;
    let _: fn(&_, &'a [C]) -> WithColors<'a, Compressed<T, W, S>, C> = Compressed::with_colors::<C>;
}

#[test]
fn types_and_traits() {
    macro_rules! formats {
        ($($shape:ident)*; $($table:ident)*) => {
            $(any_shape::<$shape, BinaryColor, Rgb888>();)*
            $(any_table::<$table, BinaryColor>();)*
        };
    }
    formats! { Mono Xbm Ssd1306 Alpha8 Alpha4 Alpha2 Alpha1; Indexed Planes Gba4 GameBoy Wasm4 }
    any_stream::<Alpha4, Indexed, 4, Fast, BinaryColor, Rgb888>();
    shared::<Tinted<Sprite<Alpha4>, Rgb888>>();
    shared::<Blended<Sprite<Alpha4>, Rgb888>>();
    shared::<WithColors<'_, Sprite<Indexed>, Rgb888>>();
}

/// What a picture leaves on a display of four pixels.
fn drawn(picture: impl ImageDrawable<Color = Rgb888>) -> [Option<Rgb888>; 4] {
    struct Strip([Option<Rgb888>; 4]);
    impl OriginDimensions for Strip {
        fn size(&self) -> Size {
            Size::new(4, 1)
        }
    }
    impl DrawTarget for Strip {
        type Color = Rgb888;
        type Error = Infallible;
        fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
        where
            I: IntoIterator<Item = Pixel<Rgb888>>,
        {
            pixels.into_iter().for_each(|Pixel(at, color)| self.0[at.x as usize] = Some(color));
            Ok(())
        }
    }
    let mut strip = Strip([None; 4]);
    let Ok(()) = picture.draw(&mut strip);
    strip.0
}

#[test]
fn shapes() {
    const RED: Rgb888 = Rgb888::RED;
    const ICON: Sprite<Alpha4> = pix!({ sprite a 4x1 { #000 #0008 #0007 . } }, format = alpha4);
    const PACKED: Compressed<Alpha4, 4, Fast> =
        pix!({ sprite a 4x1 { #000 #0008 #0007 . } }, format = alpha4, compress = fast);
    let tinted = [Some(RED), Some(RED), None, None];
    assert_eq!(drawn(const { ICON.tinted(RED) }), tinted);
    assert_eq!(drawn(const { PACKED.tinted(RED) }), tinted);
    let blended = [255, 0x88, 0x77, 0].map(|red| Some(Rgb888::new(red, 0, 255 - red)));
    assert_eq!(drawn(const { ICON.blended(RED, Rgb888::BLUE) }), blended);
    assert_eq!(drawn(const { PACKED.blended(RED, Rgb888::BLUE) }), blended);

    const BLIT: Blit<'static, Alpha4> = Blit::new(&ICON).tint(Rgba::new(255, 0, 0, 255));
    let mut words = [0xff; 4];
    WordFrameBuffer::new(&mut words, 4).unwrap().draw(BLIT, 0, 0);
    assert_eq!(words, [0xff_0000, 0x88_0077, 0x77_0088, 0x00_00ff]);
}

#[test]
fn tables() {
    const INKS: [Rgb888; 3] = [Rgb888::WHITE, Rgb888::GREEN, Rgb888::CYAN];
    const PLAIN: Sprite<Indexed> = pix!({ sprite a 4x1 { . #100 #200 #300 } }, format = indexed);
    const PACKED: Compressed<Indexed, 4, Fast> =
        pix!({ sprite a 4x1 { . #100 #200 #300 } }, format = indexed, compress = fast);
    // The first is transparent, and the last has no ink.
    let expected = [None, Some(INKS[1]), Some(INKS[2]), None];
    assert_eq!(drawn(const { PLAIN.with_colors(&INKS) }), expected);
    assert_eq!(drawn(const { PACKED.with_colors(&INKS) }), expected);
}
