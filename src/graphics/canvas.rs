//! A canvas as a display of embedded-graphics, and on its way to a real one.

use crate::blit::{Area, Axis, Rgb565Bytes, Surface, value_of};
use crate::format::CanvasFormat;
use crate::{Canvas, Rgba, Strips};
use core::convert::Infallible;
use embedded_graphics_core::pixelcolor::{Rgb565, Rgb888, raw::RawU16};
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

/// The colour type of [`Canvas::blending`].
impl PixelColor for Rgba {
    type Raw = ();
}

/// An opaque colour.
impl From<Rgb888> for Rgba {
    #[inline]
    fn from(color: Rgb888) -> Self {
        Self::new(color.r(), color.g(), color.b(), 255)
    }
}

/// An opaque colour.
impl From<Rgb565> for Rgba {
    #[inline]
    fn from(color: Rgb565) -> Self {
        Rgb888::from(color).into()
    }
}

impl<F: CanvasFormat> From<Rectangle> for Strips<F> {
    fn from(Rectangle { top_left, size }: Rectangle) -> Self {
        Self::new(top_left.x, top_left.y, size.width, size.height)
    }
}

impl<F: CanvasFormat> Canvas<'_, F> {
    /// Sends its pixels to their place on a display, with one call of `fill_contiguous`. If a driver takes
    /// bytes, giving it [`data`](Self::data) is quicker.
    ///
    /// # Errors
    /// Those of the display.
    pub fn send_to<D: DrawTarget<Color = Rgb565>>(&self, display: &mut D) -> Result<(), D::Error> {
        let colors = self.pixels.iter().map(|&pixel| RawU16::new(value_of::<F>(pixel)).into());
        display.fill_contiguous(&self.bounding_box(), colors)
    }

    /// The same canvas as a `DrawTarget` of [`Rgba`] colours, which are blended over what is there. It takes
    /// translucent shapes, and text in the style of `Font::antialiased`.
    ///
    /// ```
    /// use embedded_graphics::{prelude::*, primitives::Rectangle};
    /// use pixel_dsl::{Canvas, Rgba, format::Rgb565};
    ///
    /// let mut bytes = [0; 2 * 2];
    /// let mut canvas = Canvas::<Rgb565>::new(&mut bytes, 2).expect("whole rows");
    /// let right = Rectangle::new(Point::new(1, 0), Size::new(1, 1));
    /// canvas.blending().fill_solid(&right, Rgba::new(0, 0, 255, 128))?;
    /// assert_eq!(canvas.data(), [0, 0, 0, 16]);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    pub fn blending(&mut self) -> impl DrawTarget<Color = Rgba, Error = Infallible> {
        Blending(self)
    }

    #[inline(always)]
    fn put(&mut self, point: Point, word: u32) {
        let (x, y) = self.local(point.x, point.y);
        if (x as u32) < self.width()
            && (y as u32) < self.height()
            && let Some(pixel) = self.pixels.get_mut(y as usize * self.width + x as usize)
        {
            Rgb565Bytes::<F>::put(word, pixel);
        }
    }

    #[inline(never)]
    fn fill(&mut self, &Rectangle { top_left, size }: &Rectangle, word: u32) -> Option<()> {
        let (x, y) = self.local(top_left.x, top_left.y);
        let clip = |start: i32, length: u32, side: u32| {
            let inside = |at: i32| (at.max(0) as u32).min(side) as usize;
            inside(start)..inside(start.saturating_add_unsigned(length))
        };
        let (columns, rows) =
            (clip(x, size.width, self.width()), clip(y, size.height, self.height()));
        let band = self.pixels.get_mut(rows.start * self.width..rows.end * self.width)?;
        Rgb565Bytes::<F>::fill_columns(word, band, self.width, columns);
        Some(())
    }

    #[inline(always)]
    fn fill_each(&mut self, area: &Rectangle, mut words: impl Iterator<Item = u32>) -> Option<()> {
        let (x, y) = self.local(area.top_left.x, area.top_left.y);
        let down = Axis::whole(y, area.size.height, self.height, false).clip(1)?;
        let across = Axis::whole(x, area.size.width, self.width, false).clip(1)?;
        let seen = Area { across, down, frame_width: self.width };
        let mut hidden = u64::from(down.from) * u64::from(area.size.width) + u64::from(across.from);
        for number in 0..down.length {
            if let Some(last) = hidden.checked_sub(1) {
                words.nth(last.try_into().ok()?)?;
            }
            for pixel in seen.row(self.pixels, number) {
                Rgb565Bytes::<F>::put(words.next()?, pixel);
            }
            hidden = (area.size.width - across.length as u32).into();
        }
        Some(())
    }
}

/// Its own rectangle of the screen, which for a strip is not the whole screen.
impl<F: CanvasFormat> Dimensions for Canvas<'_, F> {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::new(self.x(), self.y()), Size::new(self.width(), self.height()))
    }
}

struct Blending<'a, 'b, F>(&'a mut Canvas<'b, F>);

impl<F: CanvasFormat> Dimensions for Blending<'_, '_, F> {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}

macro_rules! draw_target {
    ($target:ty, $color:ty, |$self:ident| $canvas:expr, $word_of:expr) => {
        impl<F: CanvasFormat> DrawTarget for $target {
            type Color = $color;
            type Error = Infallible;

            fn draw_iter<I>(&mut $self, pixels: I) -> Result<(), Infallible>
            where
                I: IntoIterator<Item = Pixel<$color>>,
            {
                pixels.into_iter().for_each(|Pixel(point, color)| $canvas.put(point, $word_of(color)));
                Ok(())
            }

            fn fill_contiguous<I>(&mut $self, area: &Rectangle, colors: I) -> Result<(), Infallible>
            where
                I: IntoIterator<Item = $color>,
            {
                $canvas.fill_each(area, colors.into_iter().map($word_of));
                Ok(())
            }

            fn fill_solid(&mut $self, area: &Rectangle, color: $color) -> Result<(), Infallible> {
                $canvas.fill(area, $word_of(color));
                Ok(())
            }
        }
    };
}

#[inline(always)]
fn opaque(color: Rgb565) -> u32 {
    255 << 24 | u32::from(color.into_storage())
}

draw_target!(Canvas<'_, F>, Rgb565, |self| self, opaque);
draw_target!(Blending<'_, '_, F>, Rgba, |self| self.0, Rgb565Bytes::<F>::word_of);
