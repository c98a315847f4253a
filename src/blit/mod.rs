//! What to draw on a frame buffer, and the choice of the fastest way to draw it.

mod colors;
mod frame_pixel;
mod indices;
mod ink;
mod span;

pub(crate) use frame_pixel::{FramePixel, pixel_of, word_of};
pub(crate) use ink::over;
pub(crate) use span::Axis;

use crate::format::{Format, Tintable};
use crate::layout::{Order, ValueKind};
use crate::sprite::Alphas;
use crate::{Flip, Region, Rgba, Sprite};
use ink::{Blend, Replace, Stamp};
use span::Area;

/// A sprite and how to draw it, for [`FrameBuffer::draw`](crate::FrameBuffer::draw).
///
/// ```
/// use pixel_dsl::{Blit, Flip, Rgba, WordFrameBuffer, pix};
///
/// let sprite = pix!({ sprite s 2x1 { #f00 #0f0 } }, format = indexed);
/// let night = [Rgba::new(0, 0, 1, 255), Rgba::new(0, 0, 2, 255)];
/// let mut words = [0; 4 * 2];
/// let mut frame = WordFrameBuffer::new(&mut words, 4).expect("whole rows");
/// frame.draw(Blit::new(&sprite).flip(Flip::Horizontal).scale(2).table(&night), 0, 0);
/// assert_eq!(words, [2, 2, 1, 1, 2, 2, 1, 1]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Blit<'a, F = crate::format::Rgba8888> {
    sprite: &'a Sprite<F>,
    region: Option<Region>,
    flip: Flip,
    scale: u32,
    table: Option<&'a [Rgba]>,
    tint: Option<Rgba>,
}

impl<'a, F: Format> Blit<'a, F> {
    /// Starts with the whole sprite, unflipped and at its own size.
    #[inline]
    pub const fn new(sprite: &'a Sprite<F>) -> Self {
        Self { sprite, region: None, flip: Flip::None, scale: 1, table: None, tint: None }
    }

    /// Draws one sprite of an atlas. A trimmed one lands where it would have without `trim`.
    #[inline]
    pub const fn region(self, region: Region) -> Self {
        Self { region: Some(region), ..self }
    }

    /// Mirrors the sprite.
    #[inline]
    pub const fn flip(self, flip: Flip) -> Self {
        Self { flip, ..self }
    }

    /// Draws each pixel as a square of this side. At 0 nothing is drawn.
    #[inline]
    pub const fn scale(self, scale: u32) -> Self {
        Self { scale, ..self }
    }

    /// Swaps the palette: takes the colours from this table, not the sprite's own.
    /// An index past its end is transparent.
    ///
    /// For a format with no table, the build fails:
    ///
    /// ```compile_fail,E0080
    /// let _ = pixel_dsl::Blit::new(&pixel_dsl::pix! { sprite s 1x1 { #f00 } }).table(&[]);
    /// ```
    #[inline]
    pub const fn table(self, table: &'a [Rgba]) -> Self {
        const {
            let has_table = matches!(F::MEANING, ValueKind::Index);
            assert!(has_table, "this format has no colour table; use `format = indexed`");
        }
        Self { table: Some(table), ..self }
    }

    /// Draws a sprite of an alpha or one-bit format in this colour, blended by each pixel's alpha.
    ///
    /// ```
    /// use pixel_dsl::{Blit, Rgba, WordFrameBuffer, pix};
    ///
    /// let icon = pix!({ sprite s 3x1 { #000 #00000080 . } }, format = alpha8);
    /// let mut words = [0x00_00_ff; 3];
    /// let mut frame = WordFrameBuffer::new(&mut words, 3).expect("whole rows");
    /// frame.draw(Blit::new(&icon).tint(Rgba::new(255, 0, 0, 255)), 0, 0);
    /// assert_eq!(words, [0xff_00_00, 0x80_00_7f, 0x00_00_ff]);
    /// ```
    #[inline]
    pub const fn tint(self, color: Rgba) -> Self
    where
        F: Tintable,
    {
        Self { tint: Some(color), ..self }
    }

    /// Draws on `height` rows of `width` pixels.
    #[inline(always)]
    pub(crate) fn onto<P: FramePixel>(
        &self,
        pixels: &mut [P],
        (width, height): (usize, usize),
        x: i32,
        y: i32,
    ) {
        let mut across = Axis::whole(x, self.sprite.width(), width, self.flip.mirrors_x());
        let mut down = Axis::whole(y, self.sprite.height(), height, self.flip.mirrors_y());
        if let Some(region) = &self.region {
            across.narrow(region.x, region.width, region.offset_x, region.dropped_right);
            down.narrow(region.y, region.height, region.offset_y, region.dropped_below);
        }
        let (Some(across), Some(down)) = (across.clip(self.scale), down.clip(self.scale)) else {
            return;
        };
        let area = &Area { across, down, frame_width: width };
        // A 16-bit processor has no vectors to gain from, and no flash or stack to spare.
        if usize::BITS < 32 || self.scale != 1 || self.sprite.is_premultiplied() {
            return self.pixel_by_pixel(pixels, area);
        }
        match (F::MEANING, F::ORDER) {
            (ValueKind::Rgba, _) if P::HAS_ALPHA => self.colors::<P, false>(pixels, area),
            (ValueKind::Bgra, _) if !P::HAS_ALPHA => self.colors::<P, false>(pixels, area),
            (ValueKind::Rgba | ValueKind::Bgra, _) => self.colors::<P, true>(pixels, area),
            (ValueKind::Index, Order::HighBitsFirst) => self.indices(pixels, area),
            _ => self.pixel_by_pixel(pixels, area),
        }
    }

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

    /// The way that suits every format and scale.
    fn pixel_by_pixel<P: FramePixel>(&self, pixels: &mut [P], area: &Area) {
        let Area { across, down, frame_width } = *area;
        let mut y = down.walk(self.scale);
        for to_y in down.to..down.to + down.length {
            let row = &mut pixels[to_y * frame_width + across.to..][..across.length];
            let mut x = across.walk(self.scale);
            let mut top = 0;
            let mut is_stale = true;
            let mut at = 0;
            while at < row.len() {
                if is_stale {
                    top = word_of::<P>(self.color(x.place, y.place));
                }
                row[at] = over(top, row[at]);
                is_stale = x.step();
                at += 1;
            }
            y.step();
        }
    }

    #[inline(always)]
    fn color(&self, x: u32, y: u32) -> Rgba {
        if let (ValueKind::Coverage | ValueKind::Luma, Some(tint)) = (F::MEANING, self.tint) {
            let (level, max) =
                (self.sprite.stored().value(F::ORDER, x, y), (1 << F::BITS.min(8)) - 1);
            return Rgba { a: ((u32::from(tint.a) * level + max / 2) / max) as u8, ..tint };
        }
        let color = match (F::MEANING, self.table) {
            (ValueKind::Index, Some(table)) => {
                table.get(self.sprite.stored().value(F::ORDER, x, y) as usize).copied()
            }
            _ => self.sprite.pixel(x, y),
        };
        color.unwrap_or(Rgba::TRANSPARENT)
    }
}
