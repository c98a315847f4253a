//! A second crate that draws one of the sprites, which is still stored once.

#![no_std]

use embedded_graphics::{image::Image, pixelcolor::Rgb565, prelude::*};
use pixel_dsl::{Sprite, format};

/// Not generic, so that this crate has its own use of the sprite.
#[inline(never)]
fn life() -> &'static Sprite<format::Rgb565> {
    &art::SLIME
}

pub fn draw_lives<D: DrawTarget<Color = Rgb565>>(
    lives: i32,
    display: &mut D,
) -> Result<(), D::Error> {
    for number in 0..lives {
        Image::new(life(), Point::new(1 + number * 13, 1)).draw(display)?;
    }
    Ok(())
}
