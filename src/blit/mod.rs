//! What to draw on a frame buffer, and the choice of the fastest way to draw it.

mod colors;
mod frame_pixel;
mod indices;
mod ink;
mod nine_slice;
mod rgb565;
mod rgb565_rows;
mod span;
mod surface;
mod words;

pub(crate) use rgb565::Rgb565Bytes;
#[cfg(feature = "embedded-graphics")]
pub(crate) use rgb565::value_of;
pub(crate) use span::{Area, Axis};
pub(crate) use surface::{Surface, faded};

use crate::format::{Format, Tintable};
use crate::layout::ValueKind;
use crate::{Flip, Region, Rgba, Sprite};
use nine_slice::Stretch;

/// A sprite and how to draw it, for [`FrameBuffer::draw`](crate::FrameBuffer::draw) and
/// [`Canvas::draw`](crate::Canvas::draw).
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
    /// Across and down.
    nine_slice: Option<[Stretch; 2]>,
}

impl<'a, F: Format> Blit<'a, F> {
    /// Starts with the whole sprite, unflipped and at its own size.
    #[inline]
    pub const fn new(sprite: &'a Sprite<F>) -> Self {
        Self {
            sprite,
            region: None,
            flip: Flip::None,
            scale: 1,
            table: None,
            tint: None,
            nine_slice: None,
        }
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

    /// Stretches a panel or a button to `width` by `height` pixels, and keeps its borders as they are. This
    /// is also called a 9-patch.
    ///
    /// `borders` are the left, top, right and bottom ones, in the sprite's pixels. For an Aseprite slice,
    /// [`Slice::borders`](crate::Slice::borders) gives them. What lies between them is stretched or shrunk
    /// to the nearest pixel. In a size that is smaller than two borders, each keeps its share of its outer
    /// pixels. A side is at most 65,535 pixels. [`flip`](Self::flip) and [`scale`](Self::scale) apply to
    /// the result.
    ///
    /// ```
    /// use pixel_dsl::{Blit, WordFrameBuffer, pix};
    ///
    /// let bar = pix! { sprite s 3x1 { #000001 #000002 #000003 } };
    /// let mut words = [0; 6];
    /// let mut frame = WordFrameBuffer::new(&mut words, 6).expect("whole rows");
    /// frame.draw(Blit::new(&bar).nine_slice([1, 0, 1, 0], 6, 1), 0, 0);
    /// assert_eq!(words, [1, 2, 2, 2, 2, 3]);
    /// ```
    #[inline]
    pub const fn nine_slice(self, borders: [u32; 4], width: u32, height: u32) -> Self {
        let [left, top, right, bottom] = borders;
        let axes = [Stretch::new(left, right, width), Stretch::new(top, bottom, height)];
        Self { nine_slice: Some(axes), ..self }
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

    #[inline(always)]
    pub(crate) const fn is_stretched(&self) -> bool {
        self.nine_slice.is_some()
    }

    #[inline(always)]
    fn axes(&self, (width, height): (usize, usize), (x, y): (i32, i32)) -> (Axis, Axis) {
        let mut across = Axis::whole(x, self.sprite.width(), width, self.flip.mirrors_x());
        let mut down = Axis::whole(y, self.sprite.height(), height, self.flip.mirrors_y());
        if let Some(region) = &self.region {
            across.narrow(region.x, region.width, region.offset_x, region.dropped_right);
            down.narrow(region.y, region.height, region.offset_y, region.dropped_below);
        }
        (across, down)
    }

    /// Draws on `height` rows of `width` pixels, unless it is stretched.
    #[inline(always)]
    pub(crate) fn onto<S: Surface>(
        &self,
        pixels: &mut [S::Pixel],
        size @ (width, _): (usize, usize),
        corner: (i32, i32),
    ) {
        let (across, down) = self.axes(size, corner);
        let Some(down) = down.clip(self.scale) else { return };
        let Some(across) = across.clip(self.scale) else { return };
        let area = &Area { across, down, frame_width: width };
        // A 16-bit processor has no vectors to gain from, and no flash or stack to spare.
        let is_plain = usize::BITS >= 32 && self.scale == 1 && !self.sprite.is_premultiplied();
        if !is_plain || !S::draw_unscaled(self, pixels, area) {
            self.pixel_by_pixel::<S>(pixels, area);
        }
    }

    /// The way that suits every format and scale.
    fn pixel_by_pixel<S: Surface>(&self, pixels: &mut [S::Pixel], area: &Area) {
        let mut y = area.down.walk(self.scale);
        for number in 0..area.down.length {
            let row = area.row(pixels, number);
            let mut x = area.across.walk(self.scale);
            let mut top = 0;
            let mut is_stale = true;
            let mut at = 0;
            while at < row.len() {
                if is_stale {
                    top = self.word_at::<S>(x.place, y.place);
                }
                S::put(top, &mut row[at]);
                is_stale = x.step();
                at += 1;
            }
            y.step();
        }
    }

    /// What is drawn for a pixel of the sprite.
    #[inline(always)]
    fn word_at<S: Surface>(&self, x: u32, y: u32) -> u32 {
        if self.tint_color().is_none() && self.sprite.is_masked_out(x, y) {
            return 0;
        }
        self.word_of::<S>(self.sprite.stored().value(F::ORDER, x, y))
    }

    /// What is drawn for a stored value.
    #[inline(always)]
    fn word_of<S: Surface>(&self, value: u32) -> u32 {
        S::word_of_value::<F>(
            value,
            #[inline(always)]
            || match (F::MEANING, self.tint_color(), self.table) {
                (_, Some(tint), _) => Rgba { a: faded::<F>(tint.a, value), ..tint },
                (ValueKind::Index, _, Some(table)) => {
                    table.get(value as usize).copied().unwrap_or(Rgba::TRANSPARENT)
                }
                _ => self.sprite.color_of(value),
            },
        )
    }

    /// Asking the format first keeps tinting out of the code for the others.
    #[inline(always)]
    fn tint_color(&self) -> Option<Rgba> {
        if matches!(F::MEANING, ValueKind::Coverage | ValueKind::Luma) { self.tint } else { None }
    }
}
