//! The frame buffers as surfaces, and the choice of the fastest loop for them.

use super::frame_pixel::{FramePixel, kept, word_of};
use super::ink::{Blend, Replace, Stamp, over};
use super::{Area, Blit, Surface, colors, indices};
use crate::Rgba;
use crate::format::Format;
use crate::layout::{Order, ValueKind};
use crate::sprite::Alphas;

impl<P: FramePixel> Surface for P {
    type Pixel = P;

    #[inline(always)]
    fn word_of(color: Rgba) -> u32 {
        word_of::<P>(color)
    }

    #[inline(always)]
    fn pixel_of(word: u32) -> P {
        P::from_word(kept::<P>(word))
    }

    #[inline(always)]
    fn put(word: u32, pixel: &mut P) {
        *pixel = over(word, *pixel);
    }

    #[inline(always)]
    fn draw_unscaled<F: Format>(blit: &Blit<'_, F>, pixels: &mut [P], area: &Area) -> bool {
        match (F::MEANING, F::ORDER) {
            (ValueKind::Rgba, _) if P::HAS_ALPHA => blit.colors::<P, false>(pixels, area),
            (ValueKind::Bgra, _) if !P::HAS_ALPHA => blit.colors::<P, false>(pixels, area),
            (ValueKind::Rgba | ValueKind::Bgra, _) => blit.colors::<P, true>(pixels, area),
            (ValueKind::Index, Order::HighBitsFirst) => blit.indices(pixels, area),
            _ => return false,
        }
        true
    }
}

impl<F: Format> Blit<'_, F> {
    #[inline(always)]
    fn colors<P: FramePixel, const SWAP: bool>(&self, pixels: &mut [P], area: &Area) {
        let bytes = self.sprite.data();
        let width = self.sprite.width() as usize;
        match self.sprite.alphas() {
            Alphas::Opaque => match P::as_rgba(pixels) {
                Some(frame) if !SWAP && !area.across.is_mirrored => {
                    colors::copy(frame, area, bytes, width);
                }
                _ => colors::draw::<P, Replace, SWAP>(pixels, area, bytes, width),
            },
            Alphas::CutOut => colors::draw::<P, Stamp, SWAP>(pixels, area, bytes, width),
            Alphas::Any => colors::draw::<P, Blend, SWAP>(pixels, area, bytes, width),
        }
    }

    fn indices<P: FramePixel>(&self, pixels: &mut [P], area: &Area) {
        let plane = self.sprite.stored();
        let table = self.table.unwrap_or(self.sprite.table());
        let used = self.sprite.table().len();
        match plane.bits {
            1 => indices::draw::<P, 1, 2>(pixels, area, plane, table, used),
            2 => indices::draw::<P, 2, 4>(pixels, area, plane, table, used),
            4 => indices::draw::<P, 4, 16>(pixels, area, plane, table, used),
            _ => indices::draw::<P, 8, 256>(pixels, area, plane, table, used),
        }
    }
}
