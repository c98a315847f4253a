//! Text on a background. Glyphs may overlap, so they are put together in tiles before they are sent.

use super::{after, corner, extent, measure, placed, screen_from};
use crate::Font;
use crate::font::{Bounds, Pen, Spans, Tables};
use crate::format::Format;
use crate::graphics::recolored::mixer;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

/// The pixels of a tile, which take a byte of stack each.
const TILE_PIXELS: usize = if usize::BITS < 32 { 256 } else { 1024 };
const MOST_TILE_ROWS: i32 = 64;

/// A style for the `Text` of embedded-graphics that draws smooth text and its background together.
/// [`Font::blended`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct BlendedText<F, C> {
    font: Font<F>,
    color: C,
    background: C,
}

impl<F: Format> Font<F> {
    /// A style that sends every pixel of a line once, as a mix of `color` and `background` by how
    /// much of it is covered. A text that changes needs no clearing, and does not flicker.
    ///
    /// ```
    /// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*, text::Text};
    ///
    /// let font = pixel_dsl::include_font!("examples/art/tiny.bdf");
    /// let mut display = MockDisplay::new();
    /// Text::new("1", Point::new(0, 4), font.blended(Rgb565::WHITE, Rgb565::BLUE)).draw(&mut display)?;
    /// display.assert_pattern(&["BWBB", "WWBB", "BWBB", "BWBB", "WWWB", "BBBB"]);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    #[must_use]
    pub const fn blended<C>(&self, color: C, background: C) -> BlendedText<F, C>
    where
        C: PixelColor + From<Rgb888> + Into<Rgb888>,
    {
        BlendedText { font: *self, color, background }
    }
}

/// Writes the level of each pixel of `tile` that has ink, from the glyphs after `pen`. Gives the pen
/// before the first glyph that reaches further right.
#[inline(never)]
fn compose<'a, F: Format>(
    tables: &Tables,
    mut pen: Pen<'a>,
    tile: &Bounds,
    levels: &mut [u8],
) -> Pen<'a> {
    let (mut resume, mut is_found) = (pen, false);
    let (stride, reach) = ((tile.right - tile.left) as usize, tables.least_left());
    while let Some(record) = pen.next(tables)
        && pen.x.saturating_add(reach) < tile.right
    {
        let ink = record.at(pen.x, 0);
        is_found |= ink.right > tile.right;
        if !is_found {
            resume = pen;
        }
        if ink.within(tile).is_none() {
            continue;
        }
        let own = Bounds { left: 0, top: 0, right: stride as i32, bottom: tile.bottom - tile.top };
        for (span, level) in
            Spans::<F>::new(tables, &record, ink.left - tile.left, ink.top - tile.top)
        {
            let Some(Bounds { left, top, right, bottom }) = span.within(&own) else { continue };
            let (mut column, end) =
                (top as usize * stride + left as usize, bottom as usize * stride);
            for _ in left..right {
                let mut at = column;
                while at < end
                    && let Some(pixel) = levels.get_mut(at)
                {
                    *pixel = if F::BITS == 1 { 1 } else { (level as u8).max(*pixel) };
                    at += stride;
                }
                column += 1;
            }
        }
    }
    resume
}

/// Out of line, so that the loop over pixels keeps its registers. Leaves the levels at 0.
#[inline(never)]
fn send<D: DrawTarget>(
    target: &mut D,
    tile: &Bounds,
    corner: Point,
    levels: &mut [u8],
    color_of: impl Fn(u8) -> D::Color,
) -> Result<(), D::Error> {
    let place = placed(tile, corner);
    let levels =
        levels.get_mut(..(place.size.width * place.size.height) as usize).unwrap_or_default();
    let sent = target.fill_contiguous(&place, levels.iter().map(|&level| color_of(level)));
    levels.fill(0);
    sent
}

impl<F: Format, C: PixelColor + From<Rgb888> + Into<Rgb888>> TextRenderer for BlendedText<F, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let (tables, corner) =
            (Tables::of(self.font.data()), corner(&self.font, position, baseline));
        let (line, width) = extent(&tables, text, self.font.line_height());
        let Some(seen) = line.within(&screen_from(corner, &target.bounding_box())) else {
            return Ok(after(position, width));
        };
        let full = (1 << F::BITS.clamp(1, 8)) - 1;
        let (mix, mut ramp) = (mixer(self.color, self.background, full), [self.background; 16]);
        for (level, color) in (0..=full).zip(&mut ramp).filter(|_| F::BITS < 8) {
            *color = mix(level);
        }
        let color_of =
            |level: u8| if F::BITS < 8 { ramp[usize::from(level) % 16] } else { mix(level.into()) };
        let (mut levels, mut top) = ([0; TILE_PIXELS], seen.top);
        while top < seen.bottom {
            let rows = (seen.bottom - top).clamp(1, MOST_TILE_ROWS);
            let mut tile = Bounds { top, bottom: top + rows, right: seen.left, ..seen };
            let mut pen = Pen::new(text);
            while tile.right < seen.right {
                tile.left = tile.right;
                tile.right = seen
                    .right
                    .min(tile.left.saturating_add((TILE_PIXELS as u32 / rows as u32) as i32));
                pen = compose::<F>(&tables, pen, &tile, &mut levels);
                send(target, &tile, corner, &mut levels, color_of)?;
            }
            top += rows;
        }
        Ok(after(position, width))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let (corner, width) =
            (corner(&self.font, position, baseline), i32::try_from(width).unwrap_or(i32::MAX));
        let line = Bounds { left: 0, top: 0, right: width, bottom: self.font.line_height() as i32 };
        if let Some(seen) = line.within(&screen_from(corner, &target.bounding_box())) {
            target.fill_solid(&placed(&seen, corner), self.background)?;
        }
        Ok(after(position, width))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        measure(&self.font, text, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.font.line_height()
    }
}

/// Its two colours can be changed, but neither can be taken away.
impl<F: Format, C: PixelColor> CharacterStyle for BlendedText<F, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color.unwrap_or(self.color);
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color.unwrap_or(self.background);
    }
}
