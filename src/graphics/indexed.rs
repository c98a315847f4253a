//! Draws indexed sprites, converting each entry of the table only once.

use super::values::{ByteValues, PackedValues, PlanarValues, any_values};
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
    let Some(bounds) = Window::on_screen(sprite.size(), &target.bounding_box(), area) else {
        return Ok(());
    };
    let mut painter = Painter { sprite, target, corner: area.top_left, known, convert };
    let fill = if has_bytes(sprite) { Painter::fill_bytes } else { Painter::fill_bits };
    windows::of_sprite(sprite, &bounds, |window| fill(&mut painter, window))
}

struct Painter<'a, F, D: DrawTarget, C> {
    sprite: &'a Sprite<F>,
    target: &'a mut D,
    corner: Point,
    known: &'a mut [Option<D::Color>],
    convert: &'a C,
}

// Each loop over pixels is out of line, so that it keeps its registers.
impl<F: Format, D: DrawTarget, C: Fn(u32) -> D::Color> Painter<'_, F, D, C> {
    #[inline(never)]
    fn fill_bytes(&mut self, window: &Window) -> Result<(), D::Error> {
        let Some(indices) = ByteValues::new(self.sprite.stored(), window) else { return Ok(()) };
        let (known, convert) = (&mut *self.known, self.convert);
        let colors = indices.map(|[index]| color(known, index.into(), convert));
        self.target.fill_contiguous(&window.place(self.corner), colors)
    }

    #[inline(never)]
    fn fill_bits(&mut self, window: &Window) -> Result<(), D::Error> {
        let (place, plane) = (window.place(self.corner), self.sprite.stored());
        let (known, convert) = (&mut *self.known, self.convert);
        macro_rules! fill {
            ($indices:expr, $known:expr) => {
                self.target
                    .fill_contiguous(&place, $indices.map(|index| color($known, index, convert)))
            };
        }
        match (F::ORDER, known.first_chunk_mut::<16>()) {
            // With a known length, a look-up needs no check.
            (Order::HighBitsFirst, Some(known)) => {
                fill!(PackedValues::new(plane, window).map(|it| it % 16), known)
            }
            (Order::HighBitsFirst, None) => Ok(()),
            (Order::BitPlanes, _) => fill!(PlanarValues::new(plane, window), known),
            _ => fill!(any_values::<F>(plane, window), known),
        }
    }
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
