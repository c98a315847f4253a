//! A sprite's pixels, one by one or as another crate's image.

use crate::format::Format;
use crate::{Rgba, Sprite};

impl<F: Format> Sprite<F> {
    /// Each pixel's colour, row by row.
    ///
    /// Where `usize` has 16 bits, this and [`enumerate_pixels`](Self::enumerate_pixels) yield every
    /// pixel, but `len` and `count` cannot report more than 65,535.
    ///
    /// ```
    /// let sprite = pixel_dsl::pix! { sprite s 2x2 { #f00 . / . #00f } };
    /// assert_eq!(sprite.pixels().filter(|color| color.a > 0).count(), 2);
    /// ```
    pub fn pixels(
        &self,
    ) -> impl DoubleEndedIterator<Item = Rgba> + ExactSizeIterator + Clone + use<F> {
        self.enumerate_pixels().map(|(_, _, color)| color)
    }

    /// Each pixel as `(x, y, colour)`, row by row.
    ///
    /// ```
    /// let sprite = pixel_dsl::pix! { sprite s 2x2 { . . / #f00 . } };
    /// let visible = sprite.enumerate_pixels().find(|(_, _, color)| color.a > 0);
    /// assert_eq!(visible, Some((0, 1, [255, 0, 0, 255].into())));
    /// ```
    pub fn enumerate_pixels(
        &self,
    ) -> impl DoubleEndedIterator<Item = (u32, u32, Rgba)> + ExactSizeIterator + Clone + use<F>
    {
        let sprite = *self;
        (0..self.width() * self.height()).map(move |at| {
            let (x, y) = (at % sprite.width(), at / sprite.width());
            (x, y, sprite.pixel(x, y).unwrap_or_default())
        })
    }
}

/// Decodes any format. Needs the feature `image`.
#[cfg(feature = "image")]
impl<F: Format> From<Sprite<F>> for image::RgbaImage {
    fn from(sprite: Sprite<F>) -> Self {
        let pixel = |x, y| image::Rgba(sprite.pixel(x, y).unwrap_or_default().to_array());
        Self::from_fn(sprite.width(), sprite.height(), pixel)
    }
}
