//! Draws through embedded-graphics while decoding.

use super::{Cell, Compressed, Compressible, Decoder};
use crate::format;
use core::marker::PhantomData;
use core::ops::Range;
use embedded_graphics_core::image::ImageDrawable;
use embedded_graphics_core::pixelcolor::{self, BinaryColor, Rgb888, raw};
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

/// A compressed picture that draws in the colour type `C`. [`Compressed::converted`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct ConvertedCompressed<F, const WIDTH: usize, C> {
    picture: Compressed<F, WIDTH>,
    color: PhantomData<C>,
}

impl<F: Compressible, const WIDTH: usize> Compressed<F, WIDTH> {
    /// Draws to a display of any colour type, as [`Sprite::converted`](crate::Sprite::converted)
    /// does. Only colours that are drawn are converted.
    #[must_use]
    pub const fn converted<C: PixelColor + From<Rgb888>>(
        &self,
    ) -> ConvertedCompressed<F, WIDTH, C> {
        ConvertedCompressed { picture: *self, color: PhantomData }
    }
}

impl<F, const WIDTH: usize> OriginDimensions for Compressed<F, WIDTH> {
    fn size(&self) -> Size {
        Size::new(self.width(), self.height())
    }
}

impl<F, const WIDTH: usize, C> OriginDimensions for ConvertedCompressed<F, WIDTH, C> {
    fn size(&self) -> Size {
        self.picture.size()
    }
}

impl<F: Compressible, const WIDTH: usize, C: PixelColor + From<Rgb888>> ImageDrawable
    for ConvertedCompressed<F, WIDTH, C>
{
    type Color = C;

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        draw(&self.picture, target, area, |value| C::from(self.picture.color_of(value).into()))
    }
}

macro_rules! drawable {
    ($($($format:ident)* => $color:ty, $from_value:expr;)*) => {$($(
        impl<const WIDTH: usize> ImageDrawable for Compressed<format::$format, WIDTH> {
            type Color = $color;

            fn draw<D: DrawTarget<Color = $color>>(&self, target: &mut D) -> Result<(), D::Error> {
                self.draw_sub_image(target, &self.bounding_box())
            }

            fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
            where
                D: DrawTarget<Color = $color>,
            {
                draw(self, target, area, |value: u32| ($from_value)(self, value))
            }
        }
    )*)*};
}

drawable! {
    Rgba8888 Bgra8888 Rgb888 Bgr888 Indexed => Rgb888,
        |picture: &Self, value| picture.color_of(value).into();
    Rgb565 Rgb565Le => pixelcolor::Rgb565, |_, value| raw::RawU16::from_u32(value).into();
    Gray8 => pixelcolor::Gray8, |_, value| raw::RawU8::from_u32(value).into();
    Gray4 => pixelcolor::Gray4, |_, value| raw::RawU4::from_u32(value).into();
    Gray2 => pixelcolor::Gray2, |_, value| raw::RawU2::from_u32(value).into();
    Mono Xbm => BinaryColor, |_, value| raw::RawU1::from_u32(value).into();
}

/// Draws `area` at the target's origin. A solid picture takes one window. Any other takes one for
/// each visible run, as high as its row is repeated.
fn draw<F: Compressible, const WIDTH: usize, D: DrawTarget>(
    picture: &Compressed<F, WIDTH>,
    target: &mut D,
    area: &Rectangle,
    color_of: impl Fn(u32) -> D::Color + Copy,
) -> Result<(), D::Error> {
    let header = picture.header;
    let screen = target.bounding_box();
    let corner = area.top_left;
    let columns =
        clip(header.width, corner.x, area.size.width, screen.top_left.x, screen.size.width);
    let rows =
        clip(header.height, corner.y, area.size.height, screen.top_left.y, screen.size.height);
    if columns.is_empty() || rows.is_empty() {
        return Ok(());
    }
    let mut row = [F::Cell::ZERO; WIDTH];
    let row = row.get_mut(..header.width.into()).unwrap_or_default();
    let mut decoder = Decoder::<F>::new();
    decoder.start(header, picture.data);
    let is_visible = |cell: &F::Cell| {
        let value = (*cell).into();
        !picture.is_masked_out(value) && picture.color_of(value).a >= 128
    };

    let mut y = 0;
    while y < rows.end {
        decoder.next_row(row);
        if y < rows.start {
            y += 1;
            continue;
        }
        let mut below = rows.end - y - 1;
        if !picture.is_solid {
            below = below.min(decoder.repeats);
        }
        let mut x = usize::from(columns.start);
        while x < columns.end.into() {
            let left = x;
            while x < columns.end.into() && row.get(x).is_some_and(is_visible) {
                x += 1;
            }
            if let Some(&cell) = row.get(left).filter(|_| left < x) {
                let at = Point::new(left as i32 - corner.x, i32::from(y) - corner.y);
                let size = Size::new((x - left) as u32, u32::from(below) + 1);
                // The decoder only counts repeats down, which leaves the row for the next run.
                let repeats = decoder.repeats;
                let color = color_of(cell.into());
                let decoder = &mut decoder;
                let window =
                    Window { decoder, row, left, right: x, x: left, below, cell, color, color_of };
                target.fill_contiguous(&Rectangle::new(at, size), window)?;
                decoder.repeats = repeats;
            }
            x = x.saturating_add(1);
        }
        decoder.repeats = 0;
        y += below + 1;
    }
    Ok(())
}

/// The colours of a rectangle whose first row is decoded.
struct Window<'a, F: Compressible, C, M> {
    decoder: &'a mut Decoder<'static, F>,
    row: &'a mut [F::Cell],
    left: usize,
    right: usize,
    x: usize,
    /// How many rows are still to be decoded.
    below: u16,
    /// The last index and its colour: a run is looked up once.
    cell: F::Cell,
    color: C,
    color_of: M,
}

impl<F: Compressible, C: Copy, M: Fn(u32) -> C> Iterator for Window<'_, F, C, M> {
    type Item = C;

    #[inline(always)]
    fn next(&mut self) -> Option<C> {
        if self.x == self.right {
            self.below = self.below.checked_sub(1)?;
            self.decoder.next_row(self.row);
            self.x = self.left;
        }
        let cell = *self.row.get(self.x)?;
        self.x += 1;
        if F::BITS != 0 {
            return Some((self.color_of)(cell.into()));
        }
        if cell != self.cell {
            self.cell = cell;
            self.color = (self.color_of)(cell.into());
        }
        Some(self.color)
    }
}

/// Along one axis, the picture's pixels that are in the area and land on the screen.
#[inline(never)]
fn clip(side: u16, start: i32, length: u32, screen_start: i32, screen_length: u32) -> Range<u16> {
    let inside = |at: i64| (at + i64::from(start)).max(0).min(side.into()) as u16;
    let screen_end = i64::from(screen_start) + i64::from(screen_length);
    inside(screen_start.max(0).into())..inside(screen_end.min(length.into()))
}
