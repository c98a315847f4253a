//! Pictures that are given their colours as they are drawn.

use super::{Window, fill, windows};
use crate::format::{Format, Tabled, Tintable};
use crate::{Rgba, Sprite};
use embedded_graphics_core::image::ImageDrawable;
use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

/// A [`Sprite`] or a `Compressed`, as the stored value of each pixel.
pub trait Values: OriginDimensions {
    const BITS: u8;

    /// Draws every value, in one window.
    fn draw_all<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        color_of: impl Fn(u32) -> D::Color + Copy,
    ) -> Result<(), D::Error>;

    /// Draws the pixels that are on, or at least half covered.
    fn draw_covered<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        color: D::Color,
    ) -> Result<(), D::Error>;

    /// Draws the indices under `count` that are not transparent in the table.
    fn draw_indices<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        count: usize,
        color_of: impl Fn(u32) -> D::Color + Copy,
    ) -> Result<(), D::Error>;
}

/// Whether an index is under `count`, and is not transparent in the table.
pub(crate) fn is_drawn(index: u32, table: &[Rgba], count: usize) -> bool {
    (index as usize) < count && table.get(index as usize).is_some_and(|it| it.a >= 128)
}

impl<F: Format> Values for Sprite<F> {
    const BITS: u8 = F::BITS;

    fn draw_all<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        color_of: impl Fn(u32) -> D::Color + Copy,
    ) -> Result<(), D::Error> {
        let Some(bounds) = Window::on_screen(self.size(), &target.bounding_box(), area) else {
            return Ok(());
        };
        fill(self, &bounds, target, area, &color_of)
    }

    fn draw_covered<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        color: D::Color,
    ) -> Result<(), D::Error> {
        let Some(bounds) = Window::on_screen(self.size(), &target.bounding_box(), area) else {
            return Ok(());
        };
        windows::find(
            &bounds,
            |x, y, count| self.covered_bits(x, y, count),
            |window| {
                // Not `fill_solid`, whose default never ends for a display that takes every colour.
                let place = window.place(area.top_left);
                target.fill_contiguous(
                    &place,
                    (0..place.size.width * place.size.height).map(|_| color),
                )
            },
        )
    }

    fn draw_indices<D: DrawTarget>(
        &self,
        target: &mut D,
        area: &Rectangle,
        count: usize,
        color_of: impl Fn(u32) -> D::Color + Copy,
    ) -> Result<(), D::Error> {
        let Some(bounds) = Window::on_screen(self.size(), &target.bounding_box(), area) else {
            return Ok(());
        };
        let draw = |window: &Window| fill(self, window, target, area, &color_of);
        if count >= self.table().len() {
            return windows::of_sprite(self, &bounds, draw);
        }
        let is_visible = |index| is_drawn(index, self.table(), count);
        windows::find(&bounds, |x, y, length| self.bits_where(x, y, length, is_visible), draw)
    }
}

/// An image that draws an alpha or one-bit sprite in one colour. [`Sprite::tinted`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct Tinted<P, C> {
    pub(crate) picture: P,
    pub(crate) color: C,
}

/// An image that draws an alpha sprite antialiased, on a background colour.
/// [`Sprite::blended`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct Blended<P, C> {
    pub(crate) picture: P,
    pub(crate) color: C,
    pub(crate) background: C,
}

/// An image that draws an indexed sprite in a display's own colours.
/// [`Sprite::with_colors`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct WithColors<'a, P, C> {
    pub(crate) picture: P,
    pub(crate) colors: &'a [C],
}

impl<F: Tintable> Sprite<F> {
    /// Returns an image that draws the pixels that are on, or at least half opaque, in a colour of any
    /// type. The others are left as they are.
    ///
    /// ```
    /// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*};
    ///
    /// let icon = pixel_dsl::pix!({ sprite icon 3x1 { #000 #0004 #000c } }, format = alpha4);
    /// let mut display = MockDisplay::new();
    /// icon.tinted(Rgb565::GREEN).draw(&mut display)?;
    /// display.assert_pattern(&["G G"]);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    #[must_use]
    pub const fn tinted<C: PixelColor>(&self, color: C) -> Tinted<Self, C> {
        Tinted { picture: *self, color }
    }

    /// Returns an antialiased image that draws every pixel, in one call, as a mix of `color` and
    /// `background` by its alpha. Most panels cannot be read back, so they must be told the background.
    #[must_use]
    pub const fn blended<C>(&self, color: C, background: C) -> Blended<Self, C>
    where
        C: PixelColor + From<Rgb888> + Into<Rgb888>,
    {
        Blended { picture: *self, color, background }
    }
}

impl<F: Tabled> Sprite<F> {
    /// Draws index `n` as `colors[n]`, in a colour of any type. Pixels that are transparent in
    /// [`table`](Self::table), or whose index is past the end of `colors`, are left out.
    #[must_use]
    pub const fn with_colors<'a, C: PixelColor>(&self, colors: &'a [C]) -> WithColors<'a, Self, C> {
        WithColors { picture: *self, colors }
    }
}

macro_rules! sized {
    ($($wrapper:ty),*) => {$(
        impl<P: Values, C> OriginDimensions for $wrapper {
            fn size(&self) -> Size {
                self.picture.size()
            }
        }
    )*};
}

sized!(Tinted<P, C>, Blended<P, C>, WithColors<'_, P, C>);

impl<P: Values, C: PixelColor> ImageDrawable for Tinted<P, C> {
    type Color = C;

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D: DrawTarget<Color = C>>(
        &self,
        target: &mut D,
        area: &Rectangle,
    ) -> Result<(), D::Error> {
        self.picture.draw_covered(target, area, self.color)
    }
}

/// The colour of each level up to `max`.
#[inline(always)]
pub(super) fn mixer<C>(color: C, background: C, max: u32) -> impl Fn(u32) -> C + Copy
where
    C: PixelColor + From<Rgb888> + Into<Rgb888>,
{
    let (front, back): (Rgb888, Rgb888) = (color.into(), background.into());
    move |level| {
        let mix = |front: u8, back: u8| {
            ((u32::from(front) * level + u32::from(back) * (max - level) + max / 2) / max) as u8
        };
        match level {
            _ if level == max => color,
            _ if level == 0 || level > max => background,
            _ => Rgb888::new(
                mix(front.r(), back.r()),
                mix(front.g(), back.g()),
                mix(front.b(), back.b()),
            )
            .into(),
        }
    }
}

impl<P: Values, C: PixelColor + From<Rgb888> + Into<Rgb888>> ImageDrawable for Blended<P, C> {
    type Color = C;

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D: DrawTarget<Color = C>>(
        &self,
        target: &mut D,
        area: &Rectangle,
    ) -> Result<(), D::Error> {
        let max = (1 << P::BITS) - 1;
        let mix = mixer(self.color, self.background, max);
        if P::BITS == 8 {
            return self.picture.draw_all(target, area, mix);
        }
        let mut ramp = [self.background; 16];
        for (level, color) in (0..=max).zip(&mut ramp) {
            *color = mix(level);
        }
        self.picture.draw_all(target, area, |level| ramp[level as usize % 16])
    }
}

impl<P: Values, C: PixelColor> ImageDrawable for WithColors<'_, P, C> {
    type Color = C;

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D: DrawTarget<Color = C>>(
        &self,
        target: &mut D,
        area: &Rectangle,
    ) -> Result<(), D::Error> {
        let colors = self.colors;
        let Some(&first) = colors.first() else { return Ok(()) };
        let color_of = |index: u32| colors.get(index as usize).copied().unwrap_or(first);
        self.picture.draw_indices(target, area, colors.len(), color_of)
    }
}
