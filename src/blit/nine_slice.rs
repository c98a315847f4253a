//! Stretches the middle of a sprite, and keeps its borders.

use super::span::Axis;
use super::{Blit, Surface};
use crate::format::Format;
use core::ops::Range;

/// What is asked for along one axis. With 16 bits each, no product needs more than 32.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stretch {
    borders: [u16; 2],
    size: u16,
}

impl Stretch {
    #[inline]
    pub(super) const fn new(before: u32, after: u32, size: u32) -> Self {
        const fn narrow(length: u32) -> u16 {
            if length > u16::MAX as u32 { u16::MAX } else { length as u16 }
        }
        Self { borders: [narrow(before), narrow(after)], size: narrow(size) }
    }
}

/// Along one axis, each run of the frame's pixels that shows one pixel of the sprite. Places are those
/// after any mirroring, and before scaling.
#[derive(Clone)]
struct Runs<'a> {
    sprite: &'a Axis,
    /// The places of the result that the centre fills, and the place after the last.
    middle: Range<u32>,
    size: u32,
    /// The centre's first place in the sprite, and its length.
    center: u32,
    center_length: u32,
    /// Makes the nearest pixel the one that is taken, on the same side whether it is mirrored or not.
    bias: u32,
    scale: u32,
    /// The next place of the result, and how many of its repeats the frame's edge cuts off.
    at: u32,
    cut: u32,
    /// What is left of the frame.
    frame: Range<usize>,
}

impl<'a> Runs<'a> {
    /// `None` if nothing is seen.
    #[inline(never)]
    fn new(sprite: &'a Axis, Stretch { borders, size }: Stretch, scale: u32) -> Option<Self> {
        let (size, original) = (u32::from(size), sprite.original());
        let seen = sprite.resized(size).clip(scale)?;
        let mut before = original.min(borders[0].into());
        let mut after = (original - before).min(borders[1].into());
        // Borders that meet leave no centre, so the pixel at the seam stands for it.
        let center_length = (original - before - after).clamp(1, u16::MAX.into());
        let mut center = if before + after == original { before.saturating_sub(1) } else { before };
        // Borders that do not fit share the size, and keep their outer pixels.
        if let Some(share) = (size * before + (before + after) / 2).checked_div(before + after)
            && size < before + after
        {
            (before, after) = (share, size - share);
        }
        if sprite.is_mirrored() {
            (before, after, center) =
                (after, before, original.checked_sub(center + center_length)?);
        }
        Some(Self {
            sprite,
            middle: before..size - after,
            size,
            center,
            center_length,
            bias: (center_length - u32::from(sprite.is_mirrored())) / 2,
            scale,
            at: seen.from,
            cut: seen.cut,
            frame: seen.to..seen.to + seen.length,
        })
    }

    /// The run, and its place in the sprite unless that was trimmed away.
    #[inline(always)]
    fn next(&mut self) -> Option<(Range<usize>, Option<u32>)> {
        let (start, at) = (self.frame.start, self.at);
        if start >= self.frame.end {
            return None;
        }
        self.at += 1;
        let place = if at < self.middle.start {
            at
        } else if at >= self.middle.end {
            self.sprite.original() - (self.size - at)
        } else {
            let (from, to) = (self.center_length, self.middle.end - self.middle.start);
            let step = ((at - self.middle.start) * from + self.bias).checked_div(to)?;
            let end = ((step + 1) * to + (from - 1 - self.bias)).checked_div(from)?;
            self.at = self.middle.start + end;
            self.center + step
        };
        let length = (self.at - at).saturating_mul(self.scale) - core::mem::take(&mut self.cut);
        self.frame.start += length.min((self.frame.end - start) as u32) as usize;
        Some((start..self.frame.start, self.sprite.stored_place(place)))
    }
}

impl<F: Format> Blit<'_, F> {
    /// Each pixel of the sprite becomes a rectangle, so a flat centre costs no more than a fill.
    #[inline(never)]
    pub(crate) fn stretched_onto<S: Surface>(
        &self,
        pixels: &mut [S::Pixel],
        size @ (width, _): (usize, usize),
        corner: (i32, i32),
    ) {
        let Some([wide, high]) = self.nine_slice else { return };
        let (across, down) = self.axes(size, corner);
        let Some(mut all_rows) = Runs::new(&down, high, self.scale) else { return };
        let Some(first_column) = Runs::new(&across, wide, self.scale) else { return };
        while let Some((rows, y)) = all_rows.next() {
            let (Some(y), Some(band)) = (y, pixels.get_mut(rows.start * width..rows.end * width))
            else {
                continue;
            };
            let mut all_columns = first_column.clone();
            while let Some((columns, x)) = all_columns.next() {
                if let Some(x) = x {
                    S::fill_columns(self.word_at::<S>(x, y), band, width, columns);
                }
            }
        }
    }
}
