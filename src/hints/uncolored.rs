//! Explains an alpha sprite that is drawn without a colour.

use crate::Sprite;
use crate::format::{Alpha1, Alpha2, Alpha4, Alpha8};
use core::convert::Infallible;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

/// Nothing implements it, so none of the implementations below can be used.
#[diagnostic::on_unimplemented(
    message = "a picture in `{Self}` has a shape but no colour, so it cannot be drawn as it is",
    label = "this needs a colour",
    note = "add `.tinted(color)`, or `.blended(color, background)` for smooth edges"
)]
pub trait HasColor {
    const NEVER: Infallible;
}

macro_rules! drawable {
    ($format:ident [$($generics:tt)*] $picture:ty) => {
        // Without the lifetime, rustc would reject a bound that is always false.
        #[doc(hidden)]
        impl<$($generics)*> ImageDrawable for $picture
        where
            for<'a> $format: HasColor,
        {
            type Color = BinaryColor;

            fn draw<D: DrawTarget>(&self, _: &mut D) -> Result<(), D::Error> {
                never::<$format, _>()
            }

            fn draw_sub_image<D: DrawTarget>(&self, _: &mut D, _: &Rectangle) -> Result<(), D::Error> {
                never::<$format, _>()
            }
        }
    };
    ($($format:ident)*) => {$(
        drawable!($format [] Sprite<$format>);
        #[cfg(feature = "compress")]
        drawable!($format [const WIDTH: usize, S] crate::Compressed<$format, WIDTH, S>);
    )*};
}

drawable!(Alpha1 Alpha2 Alpha4 Alpha8);

fn never<F: HasColor, T>() -> T {
    match F::NEVER {}
}
