//! Drawing through [embedded-graphics](https://docs.rs/embedded-graphics).

mod indexed;
mod recolored;
mod values;
mod windows;

use crate::format::{self, Format};
use crate::layout::{Order, ValueKind};
use crate::{Region, Rgba, Sprite};
use core::marker::PhantomData;
use core::ops::Range;
use embedded_graphics_core::image::{GetPixel, ImageDrawable};
use embedded_graphics_core::pixelcolor::{self, BinaryColor, Rgb888, raw};
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;
#[cfg(feature = "compress")]
pub(crate) use recolored::Values;
pub use recolored::{Blended, Tinted, WithColors};
use values::{ByteValues, PackedValues};
use windows::{Window, Windows};

/// A sprite that draws in the colour type `C`. [`Sprite::converted`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct Converted<F, C> {
    sprite: Sprite<F>,
    color: PhantomData<C>,
}

impl<F: Format> Sprite<F> {
    /// Draws to a display of any colour type, converting as embedded-graphics does.
    ///
    /// A sprite itself draws in its format's colour type, which is `Rgb888` for RGBA and for the
    /// formats with a colour table. Either way, pixels with an alpha under 128 are left out. Only the
    /// colours of pixels that are drawn are converted, so `C` may refuse any other.
    ///
    /// ```
    /// use embedded_graphics::{image::Image, mock_display::MockDisplay};
    /// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
    ///
    /// let flag = pixel_dsl::pix!({ sprite flag 3x1 { #00f . #f00 } }, format = indexed);
    /// let mut display = MockDisplay::<Rgb565>::new();
    /// Image::new(&flag.converted(), Point::new(1, 0)).draw(&mut display)?;
    /// display.assert_pattern(&[" B R"]);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    #[must_use]
    pub const fn converted<C: PixelColor + From<Rgb888>>(&self) -> Converted<F, C> {
        Converted { sprite: *self, color: PhantomData }
    }

    /// The stored bits at a point, if it is drawn.
    fn drawn_value(&self, point: Point) -> Option<u32> {
        let x = u32::try_from(point.x).ok()?;
        let y = u32::try_from(point.y).ok()?;
        (self.pixel(x, y)?.a >= 128).then(|| self.stored().value(F::ORDER, x, y))
    }

    /// Whether a pixel inside the sprite is drawn.
    #[inline]
    fn is_visible(&self, x: u32, y: u32) -> bool {
        !self.is_masked_out(x, y) && self.color_of(self.stored().value(F::ORDER, x, y)).a >= 128
    }
}

/// Drops the alpha.
impl From<Rgba> for Rgb888 {
    #[inline]
    fn from(Rgba { r, g, b, .. }: Rgba) -> Self {
        Self::new(r, g, b)
    }
}

/// The part of the atlas to give to `sub_image`.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, prelude::*};
///
/// pixel_dsl::pix!(mod art, { sprite a 2x1 { #f00 #f00 } sprite b 2x1 { #00f #0f0 } }, atlas);
/// let mut display = MockDisplay::new();
/// art::ATLAS.sub_image(&art::atlas::B.into()).draw(&mut display)?;
/// display.assert_pattern(&["BG"]);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
impl From<Region> for Rectangle {
    fn from(Region { x, y, width, height, .. }: Region) -> Self {
        Self::new(Point::new(x as i32, y as i32), Size::new(width, height))
    }
}

/// The colour that is drawn at a point: `None` outside the sprite and where it is transparent.
impl<F: Format, C: PixelColor + From<Rgb888>> GetPixel for Converted<F, C> {
    type Color = C;

    fn pixel(&self, point: Point) -> Option<C> {
        let value = self.sprite.drawn_value(point)?;
        Some(C::from(self.sprite.color_of(value).into()))
    }
}

impl<F> OriginDimensions for Sprite<F> {
    fn size(&self) -> Size {
        Size::new(self.width(), self.height())
    }
}

impl<F, C> OriginDimensions for Converted<F, C> {
    fn size(&self) -> Size {
        self.sprite.size()
    }
}

impl<F: Format, C: PixelColor + From<Rgb888>> ImageDrawable for Converted<F, C> {
    type Color = C;

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let convert = |value| C::from(self.sprite.color_of(value).into());
        match F::MEANING {
            ValueKind::Index => indexed::draw(&self.sprite, target, area, &convert),
            _ => draw(&self.sprite, target, area, &convert),
        }
    }
}

macro_rules! drawable {
    ($($($format:ident)* => $color:ty, $from_value:expr;)*) => {$($(
        /// The colour that is drawn at a point, if any. Call it as `GetPixel::pixel(&sprite, point)`,
        /// since [`Sprite::pixel`] has the same name.
        impl GetPixel for Sprite<format::$format> {
            type Color = $color;

            fn pixel(&self, point: Point) -> Option<$color> {
                self.drawn_value(point).map(|value| ($from_value)(self, value))
            }
        }

        impl ImageDrawable for Sprite<format::$format> {
            type Color = $color;

            fn draw<D: DrawTarget<Color = $color>>(&self, target: &mut D) -> Result<(), D::Error> {
                self.draw_sub_image(target, &self.bounding_box())
            }

            fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
            where
                D: DrawTarget<Color = $color>,
            {
                draw(self, target, area, &|value: u32| ($from_value)(self, value))
            }
        }
    )*)*};
}

drawable! {
    Rgba8888 Bgra8888 Indexed Planes Gba4 GameBoy Wasm4 => Rgb888,
        |sprite: &Self, value| sprite.color_of(value).into();
    Rgb888 => Rgb888, |_, value| raw::RawU24::from_u32(value).into();
    Bgr888 => Rgb888, |_, value: u32| raw::RawU24::from_u32(value.swap_bytes() >> 8).into();
    Rgb565 Rgb565Le => pixelcolor::Rgb565, |_, value| raw::RawU16::from_u32(value).into();
    Gray8 => pixelcolor::Gray8, |_, value| raw::RawU8::from_u32(value).into();
    Gray4 => pixelcolor::Gray4, |_, value| raw::RawU4::from_u32(value).into();
    Gray2 => pixelcolor::Gray2, |_, value| raw::RawU2::from_u32(value).into();
    Mono Xbm Ssd1306 => BinaryColor, |_, value| raw::RawU1::from_u32(value).into();
}

/// Draws `area` at the target's origin: one call for each of its [`Windows`].
fn draw<F: Format, D: DrawTarget>(
    sprite: &Sprite<F>,
    target: &mut D,
    area: &Rectangle,
    color_of: &impl Fn(u32) -> D::Color,
) -> Result<(), D::Error> {
    fill(sprite, windows(sprite, &target.bounding_box(), area), target, area, color_of)
}

#[inline(always)]
fn fill<F: Format, D: DrawTarget>(
    sprite: &Sprite<F>,
    windows: impl Iterator<Item = Window>,
    target: &mut D,
    area: &Rectangle,
    color_of: &impl Fn(u32) -> D::Color,
) -> Result<(), D::Error> {
    for window in windows {
        let (place, plane) = (window.place(area.top_left), sprite.stored());
        let Window { columns, rows } = window;
        macro_rules! whole {
            ($bytes:pat => $value:expr) => {
                target.fill_contiguous(
                    &place,
                    ByteValues::new(plane, columns, rows).map(|$bytes| color_of($value)),
                )
            };
        }
        match (F::BITS, F::ORDER) {
            (8, _) => whole!([value] => value.into()),
            (16, Order::LittleEndian) => whole!(bytes => u16::from_le_bytes(bytes).into()),
            (16, _) => whole!(bytes => u16::from_be_bytes(bytes).into()),
            // Read as it will be used, which the compiler then does in two loads.
            (24, _) if matches!(F::MEANING, ValueKind::Bgr) => {
                whole!([blue, green, red] => u32::from_le_bytes([blue, green, red, 0]).swap_bytes() >> 8)
            }
            (24, _) => {
                whole!([high, middle, low] => u32::from(u16::from_be_bytes([high, middle])) << 8 | u32::from(low))
            }
            (32, _) => whole!(bytes => u32::from_be_bytes(bytes)),
            _ => target.fill_contiguous(
                &place,
                PackedValues::<F>::new(plane, columns, rows).map(color_of),
            ),
        }?;
    }
    Ok(())
}

/// The windows of the visible pixels that are in `area`, and land on the screen.
#[inline(always)]
fn windows<'a, F: Format>(
    sprite: &'a Sprite<F>,
    screen: &Rectangle,
    area: &Rectangle,
) -> impl Iterator<Item = Window> + use<'a, F> {
    let is_visible = move |x, y| sprite.is_visible(x, y);
    Windows::new(seen(sprite, screen, area), (!sprite.is_solid()).then_some(is_visible))
}

/// The part of a sprite that is in `area`, and lands on the screen.
#[inline(always)]
fn seen<F>(sprite: &Sprite<F>, screen: &Rectangle, area: &Rectangle) -> Window {
    let corner = area.top_left;
    let columns =
        clip(sprite.width(), (corner.x, area.size.width), (screen.top_left.x, screen.size.width));
    let rows = clip(
        sprite.height(),
        (corner.y, area.size.height),
        (screen.top_left.y, screen.size.height),
    );
    Window { columns, rows }
}

/// Along one axis, the sprite's pixels that are in the area and land on the screen.
fn clip(side: u32, area: (i32, u32), screen: (i32, u32)) -> Range<u32> {
    let (shift, screen_start) = (i64::from(area.0), i64::from(screen.0));
    let start = shift + screen_start.max(0);
    let end = shift + i64::from(area.1).min(screen_start + i64::from(screen.1));
    let inside = |at: i64| at.max(0).min(side.into()) as u32;
    inside(start)..inside(end)
}
