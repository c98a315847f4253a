//! Drawing through [embedded-graphics](https://docs.rs/embedded-graphics).

mod canvas;
mod indexed;
mod recolored;
#[cfg(feature = "font")]
pub(crate) mod text;
mod values;
mod visible;
mod windows;

use crate::format::{self, Format};
use crate::layout::{Order, ValueKind};
use crate::{Region, Rgba, Sprite};
use core::marker::PhantomData;
use embedded_graphics_core::image::{GetPixel, ImageDrawable};
use embedded_graphics_core::pixelcolor::{self, BinaryColor, Rgb888, raw};
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;
pub use recolored::{Blended, Tinted, WithColors};
#[cfg(feature = "compress")]
pub(crate) use recolored::{Values, is_drawn};
#[cfg(feature = "font")]
pub use text::{AntialiasedText, BlendedText, TextField, TintedText};
use values::{ByteValues, PackedValues, PlanarValues, any_values};
use windows::Window;

/// A sprite that draws in the colour type `C`. [`Sprite::converted`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct Converted<F, C> {
    sprite: Sprite<F>,
    color: PhantomData<C>,
}

impl<F: Format> Sprite<F> {
    /// Returns an image that draws on a display of any colour type, converting as embedded-graphics does.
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
/// pixel_dsl::pix!(
///     mod art,
///     { sprite a 2x1 { #f00 #f00 } sprite b 2x1 { #00f #0f0 } },
///     atlas
/// );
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
    Rgb565 Rgb565Le Rgb565A8 => pixelcolor::Rgb565, |_, value| raw::RawU16::from_u32(value).into();
    Gray8 => pixelcolor::Gray8, |_, value| raw::RawU8::from_u32(value).into();
    Gray4 => pixelcolor::Gray4, |_, value| raw::RawU4::from_u32(value).into();
    Gray2 => pixelcolor::Gray2, |_, value| raw::RawU2::from_u32(value).into();
    Mono Xbm Ssd1306 => BinaryColor, |_, value| raw::RawU1::from_u32(value).into();
}

/// Draws `area` at the target's origin, with one call for each window of its visible pixels.
fn draw<F: Format, D: DrawTarget>(
    sprite: &Sprite<F>,
    target: &mut D,
    area: &Rectangle,
    color_of: &impl Fn(u32) -> D::Color,
) -> Result<(), D::Error> {
    let Some(bounds) = Window::on_screen(sprite.size(), &target.bounding_box(), area) else {
        return Ok(());
    };
    windows::of_sprite(sprite, &bounds, |window| fill(sprite, window, target, area, color_of))
}

/// Out of line, so that the loop over pixels keeps its registers.
#[inline(never)]
fn fill<F: Format, D: DrawTarget>(
    sprite: &Sprite<F>,
    window: &Window,
    target: &mut D,
    area: &Rectangle,
    color_of: &impl Fn(u32) -> D::Color,
) -> Result<(), D::Error> {
    let (place, plane) = (window.place(area.top_left), sprite.stored());
    macro_rules! whole {
        ($bytes:pat => $value:expr) => {
            ByteValues::new(plane, window).map_or(Ok(()), |values| {
                target.fill_contiguous(&place, values.map(|$bytes| color_of($value)))
            })
        };
    }
    match (F::BITS, F::ORDER) {
        (8, _) => whole!([value] => value.into()),
        (16, Order::LittleEndian) => whole!(bytes => u16::from_le_bytes(bytes).into()),
        // Of each pixel's two planes, only the colour is wanted.
        (_, Order::AlphaPlane) => whole!(bytes => u16::from_le_bytes(bytes).into()),
        (16, _) => whole!(bytes => u16::from_be_bytes(bytes).into()),
        // Read as it will be used, which the compiler then does in two loads.
        (24, _) if matches!(F::MEANING, ValueKind::Bgr) => {
            whole!([blue, green, red] => u32::from_le_bytes([blue, green, red, 0]).swap_bytes() >> 8)
        }
        (24, _) => {
            whole!([high, middle, low] => u32::from(u16::from_be_bytes([high, middle])) << 8 | u32::from(low))
        }
        (32, _) => whole!(bytes => u32::from_be_bytes(bytes)),
        (_, Order::HighBitsFirst) => {
            target.fill_contiguous(&place, PackedValues::new(plane, window).map(color_of))
        }
        (_, Order::BitPlanes) => {
            target.fill_contiguous(&place, PlanarValues::new(plane, window).map(color_of))
        }
        _ => target.fill_contiguous(&place, any_values::<F>(plane, window).map(color_of)),
    }
}
