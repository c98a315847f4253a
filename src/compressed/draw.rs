//! Draws through embedded-graphics while decoding.

use super::{Compressed, Compressible, Cursor};
use crate::format::{self, Tabled, Tintable};
use crate::graphics::{Values, is_drawn};
use crate::stream::{Small, Stream};
use crate::{Blended, Tinted, WithColors};
use core::marker::PhantomData;
use core::ops::Range;
use embedded_graphics_core::image::ImageDrawable;
use embedded_graphics_core::pixelcolor::{self, BinaryColor, Rgb888, raw};
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

/// A compressed picture that draws in the colour type `C`. [`Compressed::converted`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct ConvertedCompressed<F, const WIDTH: usize, C, S = Small> {
    picture: Compressed<F, WIDTH, S>,
    color: PhantomData<C>,
}

impl<F: Compressible, const WIDTH: usize, S: Stream> Compressed<F, WIDTH, S> {
    /// Draws to a display of any colour type, as [`Sprite::converted`](crate::Sprite::converted)
    /// does. Only colours that are drawn are converted.
    #[must_use]
    pub const fn converted<C: PixelColor + From<Rgb888>>(
        &self,
    ) -> ConvertedCompressed<F, WIDTH, C, S> {
        ConvertedCompressed { picture: *self, color: PhantomData }
    }
}

impl<F: Compressible + Tintable, const WIDTH: usize, S: Stream> Compressed<F, WIDTH, S> {
    /// Draws the pixels that are at least half opaque in one colour, as
    /// [`Sprite::tinted`](crate::Sprite::tinted) does.
    #[must_use]
    pub const fn tinted<C: PixelColor>(&self, color: C) -> Tinted<Self, C> {
        Tinted { picture: *self, color }
    }

    /// Draws it antialiased on a background colour, as
    /// [`Sprite::blended`](crate::Sprite::blended) does.
    #[must_use]
    pub const fn blended<C>(&self, color: C, background: C) -> Blended<Self, C>
    where
        C: PixelColor + From<Rgb888> + Into<Rgb888>,
    {
        Blended { picture: *self, color, background }
    }
}

impl<F: Compressible + Tabled, const WIDTH: usize, S: Stream> Compressed<F, WIDTH, S> {
    /// Draws index `n` as `colors[n]`, as
    /// [`Sprite::with_colors`](crate::Sprite::with_colors) does.
    #[must_use]
    pub const fn with_colors<'a, C: PixelColor>(&self, colors: &'a [C]) -> WithColors<'a, Self, C> {
        WithColors { picture: *self, colors }
    }
}

impl<F: Compressible, const WIDTH: usize, S: Stream> Values for Compressed<F, WIDTH, S> {
    const BITS: u8 = F::BITS;

    fn draw_all<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        color_of: impl Fn(u32) -> D::Color + Copy,
    ) -> Result<(), D::Error> {
        fill(self, target, area, true, |_| true, color_of)
    }

    fn draw_covered<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        color: D::Color,
    ) -> Result<(), D::Error> {
        // Outside its mask, a stream has the value after the highest.
        fill(self, target, area, false, |value| value >> (F::BITS - 1) == 1, |_| color)
    }

    fn draw_indices<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        count: usize,
        color_of: impl Fn(u32) -> D::Color + Copy,
    ) -> Result<(), D::Error> {
        let is_visible = |index| is_drawn(index, self.table, count);
        fill(self, target, area, (0..self.table.len() as u32).all(is_visible), is_visible, color_of)
    }
}

impl<F, const WIDTH: usize, S> OriginDimensions for Compressed<F, WIDTH, S> {
    fn size(&self) -> Size {
        Size::new(self.width(), self.height())
    }
}

impl<F, const WIDTH: usize, C, S> OriginDimensions for ConvertedCompressed<F, WIDTH, C, S> {
    fn size(&self) -> Size {
        self.picture.size()
    }
}

impl<F: Compressible, const WIDTH: usize, C: PixelColor + From<Rgb888>, S: Stream> ImageDrawable
    for ConvertedCompressed<F, WIDTH, C, S>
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
        impl<const WIDTH: usize, S: Stream> ImageDrawable for Compressed<format::$format, WIDTH, S> {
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
fn draw<F: Compressible, const WIDTH: usize, S: Stream, D: DrawTarget>(
    picture: &Compressed<F, WIDTH, S>,
    target: &mut D,
    area: &Rectangle,
    color_of: impl Fn(u32) -> D::Color + Copy,
) -> Result<(), D::Error> {
    let is_visible = |value| !picture.is_masked_out(value) && picture.color_of(value).a >= 128;
    fill(picture, target, area, picture.is_solid, is_visible, color_of)
}

#[inline(always)]
fn fill<F: Compressible, const WIDTH: usize, S: Stream, D: DrawTarget>(
    picture: &Compressed<F, WIDTH, S>,
    target: &mut D,
    area: &Rectangle,
    is_solid: bool,
    is_visible: impl Fn(u32) -> bool,
    color_of: impl Fn(u32) -> D::Color + Copy,
) -> Result<(), D::Error> {
    let header = &picture.header;
    let screen = target.bounding_box();
    let corner = area.top_left;
    let columns =
        clip(header.width, corner.x, area.size.width, screen.top_left.x, screen.size.width);
    let rows =
        clip(header.height, corner.y, area.size.height, screen.top_left.y, screen.size.height);
    if columns.is_empty() || rows.is_empty() {
        return Ok(());
    }
    let mut cursor = Cursor::<F, WIDTH, S>::new();
    cursor.start(header, picture.data, rows.start);
    let end = (columns.end as usize).min(WIDTH);
    let mut y = rows.start;
    while y < rows.end {
        while cursor.y <= y {
            cursor.next_row();
        }
        let mut height = rows.end - y;
        if !is_solid {
            height = height.min(cursor.repeats() + 1);
        }
        let mut x = columns.start as usize;
        while x < end {
            let left = x;
            while x < end && is_visible(cursor.row[x].into()) {
                x += 1;
            }
            if left < x {
                let at = Point::new(left as i32 - corner.x, y as i32 - corner.y);
                let size = Size::new((x - left) as u32, height);

                let window = Window {
                    cursor: &mut cursor,
                    left,
                    right: x,
                    x: left,
                    y,
                    bottom: y + height,
                    last: None,
                    color_of,
                };
                target.fill_contiguous(&Rectangle::new(at, size), window)?;
            }
            x = x.saturating_add(1);
        }
        y += height;
    }
    Ok(())
}

/// The colours of a rectangle whose first row is decoded.
struct Window<'a, F: Compressible, const WIDTH: usize, S: Stream, C, M> {
    cursor: &'a mut Cursor<'static, F, WIDTH, S>,
    left: usize,
    right: usize,
    x: usize,
    y: u32,
    bottom: u32,
    /// The last index and its colour: a run is looked up once.
    last: Option<(F::Cell, C)>,
    color_of: M,
}

impl<F: Compressible, const WIDTH: usize, S: Stream, C: Copy, M: Fn(u32) -> C> Iterator
    for Window<'_, F, WIDTH, S, C, M>
{
    type Item = C;

    #[inline(always)]
    fn next(&mut self) -> Option<C> {
        if self.x >= self.right.min(WIDTH) {
            if self.y + 1 == self.bottom {
                return None;
            }
            self.y += 1;
            // Another window of the same repeated rows may have been here first.
            if self.cursor.y <= self.y {
                self.cursor.next_row();
            }
            self.x = self.left;
        }
        let cell = *self.cursor.row.get(self.x)?;
        self.x += 1;
        if F::BITS != 0 {
            return Some((self.color_of)(cell.into()));
        }
        match self.last {
            Some((last, color)) if last == cell => Some(color),
            _ => Some(self.last.insert((cell, (self.color_of)(cell.into()))).1),
        }
    }
}

/// Along one axis, the picture's pixels that are in the area and land on the screen.
#[inline(never)]
fn clip(side: u16, start: i32, length: u32, screen_start: i32, screen_length: u32) -> Range<u32> {
    let inside = |at: i64| (at + i64::from(start)).max(0).min(side.into()) as u32;
    let screen_end = i64::from(screen_start) + i64::from(screen_length);
    inside(screen_start.max(0).into())..inside(screen_end.min(length.into()))
}
