//! Draws indexed sprites, converting each entry of the table only once.

use super::values::{ByteValues, PackedValues};
use super::windows;
use super::windows::Window;
use crate::Sprite;
use crate::format::Format;
use crate::layout::Order;
use embedded_graphics_core::{prelude::*, primitives::Rectangle};

pub(super) fn draw<F: Format, D: DrawTarget>(
    sprite: &Sprite<F>,
    target: &mut D,
    area: &Rectangle,
    convert: &impl Fn(u32) -> D::Color,
) -> Result<(), D::Error> {
    // A larger colour type needs little converting, and a 16-bit processor has no stack to spare.
    if has_bytes(sprite)
        && sprite.table().len() > 16
        && size_of::<D::Color>() <= 2
        && usize::BITS >= 32
    {
        with_room::<256, F, D>(sprite, target, area, convert)
    } else {
        with_room::<16, F, D>(sprite, target, area, convert)
    }
}

#[inline(always)]
fn has_bytes<F: Format>(sprite: &Sprite<F>) -> bool {
    matches!(F::ORDER, Order::HighBitsFirst) && sprite.bits() == 8
}

/// Out of line, so that only a large table takes the stack for one.
#[inline(never)]
fn with_room<const ENTRIES: usize, F: Format, D: DrawTarget>(
    sprite: &Sprite<F>,
    target: &mut D,
    area: &Rectangle,
    convert: &impl Fn(u32) -> D::Color,
) -> Result<(), D::Error> {
    with_known(sprite, target, area, &mut [None; ENTRIES], convert)
}

/// An entry waits for its first pixel, as a display's type may refuse the other colours.
#[inline(never)]
fn with_known<F: Format, D: DrawTarget>(
    sprite: &Sprite<F>,
    target: &mut D,
    area: &Rectangle,
    known: &mut [Option<D::Color>],
    convert: &impl Fn(u32) -> D::Color,
) -> Result<(), D::Error> {
    for window in windows(sprite, &target.bounding_box(), area) {
        let (place, plane) = (window.place(area.top_left), sprite.stored());
        let Window { columns, rows } = window;
        if has_bytes(sprite) {
            let indices = ByteValues::new(plane, columns, rows);
            target.fill_contiguous(
                &place,
                indices.map(|[index]| color(known, index.into(), convert)),
            )?;
        } else {
            let indices = PackedValues::<F>::new(plane, columns, rows);
            target.fill_contiguous(&place, indices.map(|index| color(known, index, convert)))?;
        }
    }
    Ok(())
}

#[inline(always)]
fn color<C: Copy>(known: &mut [Option<C>], index: u32, convert: &impl Fn(u32) -> C) -> C {
    match known.get(index as usize) {
        Some(&Some(color)) => color,
        _ => learn(known, index, convert),
    }
}

#[cold]
#[inline(never)]
fn learn<C: Copy>(known: &mut [Option<C>], index: u32, convert: &impl Fn(u32) -> C) -> C {
    let color = convert(index);
    if let Some(slot) = known.get_mut(index as usize) {
        *slot = Some(color);
    }
    color
}
