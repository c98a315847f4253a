//! Random things to draw, in every way that a canvas and a frame buffer share.

use crate::encoded::encode;
use fastrand::Rng;
use pixel_dsl::__private::{region, trimmed};
use pixel_dsl::format::{self, Format, Rgb565, Rgb565Le};
use pixel_dsl::{Blit, Canvas, Flip, FrameBuffer, Region, Rgba, Sprite, include_font, include_pix};
use pixel_dsl_core::Format as Named;

pub const WIDTH: u32 = 37;
pub const HEIGHT: u32 = 29;
pub const FLIPS: [Flip; 4] = [Flip::None, Flip::Horizontal, Flip::Vertical, Flip::Both];

type OnCanvas<F> = Box<dyn Fn(&mut Canvas<F>)>;

pub struct Layer {
    pub name: String,
    /// In levels of RGB565.
    pub most_error: u32,
    pub on_frame: Box<dyn Fn(&mut FrameBuffer)>,
    pub on_big: OnCanvas<Rgb565>,
    pub on_little: OnCanvas<Rgb565Le>,
}

macro_rules! layer {
    ($most_error:expr, $method:ident($($argument:expr),*)) => {
        Layer {
            name: format!("{} {:?}", stringify!($method), ($($argument),*)),
            most_error: $most_error,
            on_frame: Box::new(move |it| it.$method($($argument),*)),
            on_big: Box::new(move |it| it.$method($($argument),*)),
            on_little: Box::new(move |it| it.$method($($argument),*)),
        }
    };
}

pub fn ground(rng: &mut Rng) -> Sprite<Rgb565> {
    let pixels = (0..WIDTH * HEIGHT).map(|_| [rng.u8(..), rng.u8(..), rng.u8(..), 255]);
    encode(WIDTH, &pixels.collect::<Vec<_>>(), Named::Rgb565)
}

pub fn color(rng: &mut Rng) -> Rgba {
    Rgba::new(rng.u8(..), rng.u8(..), rng.u8(..), [0, 255, 255, rng.u8(..)][rng.usize(..4)])
}

/// One that may be trimmed, and may reach past its sprite.
pub fn any_region(rng: &mut Rng, width: u32, height: u32) -> Region {
    let (across, down) = (rng.u32(..=width), rng.u32(..=height));
    let kept = region(rng.u32(..=width / 2), rng.u32(..=height / 2), across, down, width, height);
    let (left, top) = (rng.u32(..3), rng.u32(..3));
    trimmed(kept, left, top, left + across + rng.u32(..3), top + down + rng.u32(..3))
}

pub fn sprite<F>(rng: &mut Rng, format: Named, most_colors: usize) -> &'static Sprite<F> {
    let [width, height] = [(); 2].map(|()| rng.u32(1..24).next_multiple_of(format.tile_side()));
    let alpha = if rng.u8(..3) == 0 { 255 } else { 0 };
    let colors: Vec<_> = (0..most_colors).map(|_| color(rng)).collect();
    let pixels = (0..width * height).map(|_| colors[rng.usize(..most_colors)]);
    let pixels: Vec<_> = pixels.map(|it| [it.r, it.g, it.b, it.a | alpha]).collect();
    Box::leak(Box::new(encode(width, &pixels, format)))
}

fn blit<F: Format + std::fmt::Debug>(
    rng: &mut Rng,
    sprite: &'static Sprite<F>,
    recolor: impl FnOnce(Blit<'static, F>) -> Blit<'static, F>,
) -> Layer {
    let mut blit = Blit::new(sprite);
    let is_recolored = rng.bool();
    if is_recolored {
        blit = recolor(blit);
    }
    if rng.bool() {
        blit = blit.flip(FLIPS[rng.usize(..4)]).scale([1, 1, 2, 3][rng.usize(..4)]);
    }
    if rng.u8(..3) == 0 {
        blit = blit.region(any_region(rng, sprite.width(), sprite.height()));
    }
    if rng.u8(..4) == 0 {
        blit = blit.nine_slice([(); 4].map(|()| rng.u32(..7)), rng.u32(..45), rng.u32(..35));
    }
    let (x, y) = (rng.i32(-9..25), rng.i32(-9..20));
    let is_sharp = !is_recolored && sprite.pixels().all(|it| it.a % 255 == 0);
    // A colour of eight bits a channel is rounded before it is blended.
    let most_error = if is_sharp { 0 } else { 1 + u32::from(F::BITS != 24) };
    layer!(most_error, draw(blit, x, y))
}

impl Layer {
    /// `case` takes the kinds in turn.
    pub fn random(rng: &mut Rng, case: usize) -> Self {
        let (x, y, flip, ink) =
            (rng.i32(-20..20), rng.i32(-20..20), FLIPS[rng.usize(..4)], color(rng));
        let table: &[Rgba] = Vec::from_iter((0..rng.usize(..20)).map(|_| color(rng))).leak();
        macro_rules! sprite {
            ($format:ident, $colors:expr $(, $method:ident($value:expr))?) => {{
                let sprite = sprite::<format::$format>(rng, Named::$format, $colors);
                blit(rng, sprite, |it| it$(.$method($value))?)
            }};
        }
        macro_rules! compressed {
            ($most_error:expr, $($option:tt)*) => {{
                let picture = const {
                    &include_pix!("examples/art/hero.aseprite", sprite = "hero_0", width = 37, $($option)*)
                };
                layer!($most_error, blit_compressed(picture, x, y, flip))
            }};
        }
        macro_rules! text {
            ($format:ident) => {{
                let font = const {
                    &include_font!(
                        "docs/img/dial.png",
                        tile = 24x24,
                        crop = (24, 24, 72, 24),
                        chars = "abc",
                        format = $format,
                        invert
                    )
                };
                layer!(2, draw_text(font, "ab\nca", x, y, ink))
            }};
        }
        match case % 30 {
            0 => sprite!(Rgba8888, 40),
            1 => sprite!(Bgra8888, 40),
            2 => sprite!(Rgb888, 40),
            3 => sprite!(Bgr888, 40),
            4 => sprite!(Rgb565, 40),
            5 => sprite!(Rgb565Le, 40),
            6 => sprite!(Rgb565A8, 40),
            7 => sprite!(Gray8, 40),
            8 => sprite!(Gray4, 40),
            9 => sprite!(Gray2, 40),
            10 => sprite!(Mono, 9, tint(ink)),
            11 => sprite!(Xbm, 9, tint(ink)),
            12 => sprite!(Ssd1306, 9, tint(ink)),
            13 => sprite!(Alpha8, 40, tint(ink)),
            14 => sprite!(Alpha4, 40, tint(ink)),
            15 => sprite!(Alpha2, 40, tint(ink)),
            16 => sprite!(Alpha1, 40, tint(ink)),
            17 => sprite!(Indexed, [1, 3, 15, 200][case / 30 % 4], table(table)),
            18 => sprite!(Planes, 7, table(table)),
            19 => sprite!(Gba4, 15),
            20 => sprite!(GameBoy, 3),
            21 => sprite!(Wasm4, 3),
            22 => compressed!(0, format = rgb565, compress = fast),
            23 => compressed!(0, format = rgb565_le, background = "#123", compress = fast),
            24 => compressed!(0, format = rgb565, background = "#123", compress = small),
            25 => compressed!(2, compress = fast, premultiply),
            26 => compressed!(0, format = indexed, colors = 16, compress),
            27 => text!(alpha1),
            28 => text!(alpha4),
            _ => text!(alpha8),
        }
    }
}
