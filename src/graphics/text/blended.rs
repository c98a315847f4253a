//! Text on a background. Glyphs may overlap, so they are put together in tiles before they are sent.

use super::colors::{Colors, line_setters};
use super::{after, corner, extent, measure, placed, screen_from};
use crate::Font;
use crate::font::{Bounds, Pen, Reader, Record, Step, Tables};
use crate::format::Format;
use crate::graphics::recolored::mixer;
use core::cell::Cell;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

/// The pixels of a tile, which take a byte of stack each.
const TILE_PIXELS: usize = if usize::BITS < 32 { 256 } else { 896 };
const MOST_TILE_ROWS: i32 = 64;

/// A style for the `Text` of embedded-graphics that draws smooth text and its background together.
/// [`Font::blended`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct BlendedText<F, C> {
    pub(super) font: Font<F>,
    colors: Colors<C>,
    background: C,
}

impl<F: Format> Font<F> {
    /// A style that sends every pixel of a line once, as a mix of `color` and `background` by how
    /// much of it is covered. A text that changes needs no clearing, and does not flicker. If its width
    /// changes too, give it a [`field`](BlendedText::field).
    ///
    /// ```
    /// use embedded_graphics::mock_display::MockDisplay;
    /// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, text::Text};
    ///
    /// let font = pixel_dsl::include_font!("examples/art/tiny.bdf");
    /// let mut display = MockDisplay::new();
    /// let style = font.blended(Rgb565::WHITE, Rgb565::BLUE);
    /// Text::new("1", Point::new(0, 4), style).draw(&mut display)?;
    /// display.assert_pattern(&["BWBB", "WWBB", "BWBB", "BWBB", "WWWB", "BBBB"]);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    #[must_use]
    pub const fn blended<C>(&self, color: C, background: C) -> BlendedText<F, C>
    where
        C: PixelColor + From<Rgb888> + Into<Rgb888>,
    {
        BlendedText { font: *self, colors: Colors::new(color), background }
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
        if ink.within(tile).is_some() {
            paint::<F>(tables, &record, (ink.left - tile.left, ink.top - tile.top), stride, levels);
        }
    }
    resume
}

/// Raises the levels, in rows of `stride`, to those of a glyph.
#[inline(never)]
fn paint<F: Format>(
    tables: &Tables,
    record: &Record,
    (left, top): (i32, i32),
    stride: usize,
    levels: &mut [u8],
) -> Option<()> {
    let mut reader = Reader::<F>::new(tables, record, left, top)?;
    let levels = Cell::from_mut(levels).as_slice_of_cells();
    // The band's part of the levels, and the same again if that is one row.
    let (mut band, mut row): (&[Cell<u8>], &[Cell<u8>]) = (&[], &[]);
    loop {
        let step = reader.next_step()?;
        if F::BITS == 1 || matches!(step, Step::Band) {
            let place = |y: i32| (y.max(0) as usize).wrapping_mul(stride);
            band = levels.get(place(reader.top)..place(reader.bottom).min(levels.len()))?;
            row = if band.len() == stride { band } else { &[] };
        }
        match step {
            Step::Band => {}
            Step::Run { x, length: 1, level } if F::BITS > 1 && (x as usize) < row.len() => {
                raise::<F>(&row[x as usize], level);
            }
            Step::Run { x, length, level } => {
                let mut x = x as usize;
                let end = x.wrapping_add(length as usize);
                while x != end {
                    let mut at = x;
                    while x < stride
                        && let Some(pixel) = band.get(at)
                    {
                        raise::<F>(pixel, level);
                        at += stride;
                    }
                    x = x.wrapping_add(1);
                }
            }
        }
    }
}

#[inline(always)]
fn raise<F: Format>(pixel: &Cell<u8>, level: u32) {
    if F::BITS == 1 || level > pixel.get().into() {
        pixel.set(level as u8);
    }
}

/// Out of line, so that the loop over pixels keeps its registers.
#[inline(never)]
fn send<D: DrawTarget>(
    target: &mut D,
    tile: &Bounds,
    corner: Point,
    levels: &[u8],
    color_of: impl Fn(u8) -> D::Color,
) -> Result<(), D::Error> {
    target.fill_contiguous(&placed(tile, corner), levels.iter().map(|&level| color_of(level)))
}

impl<F: Format, C: PixelColor + From<Rgb888> + Into<Rgb888>> BlendedText<F, C> {
    /// Gives the text's width. From its box and that width, `place` gives its top left corner, and the box
    /// to fill from there.
    #[inline(always)]
    pub(super) fn draw_line<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        target: &mut D,
        place: impl FnOnce(Bounds, i32) -> (Point, Bounds),
    ) -> Result<i32, D::Error> {
        let mut tables = Tables::unread(self.font.data());
        tables.read_header();
        let (line, width) = extent(&tables, text, self.font.line_height());
        let (corner, line) = place(line, width);
        let Some(seen) = line.within(&screen_from(corner, &target.bounding_box())) else {
            return Ok(width);
        };
        let full = (1 << F::BITS.clamp(1, 8)) - 1;
        let (mix, mut ramp) =
            (mixer(self.colors.text, self.background, full), [self.background; 16]);
        for (level, color) in (0..=full).zip(&mut ramp).filter(|_| F::BITS < 8) {
            *color = mix(level);
        }
        let color_of =
            |level: u8| if F::BITS < 8 { ramp[usize::from(level) % 16] } else { mix(level.into()) };
        let mut top = seen.top;
        while top < seen.bottom {
            let rows = (seen.bottom - top).clamp(1, MOST_TILE_ROWS);
            let mut tile = Bounds { top, bottom: top + rows, right: seen.left, ..seen };
            let mut pen = Pen::new(text.as_bytes());
            while tile.right < seen.right {
                tile.left = tile.right;
                tile.right = seen
                    .right
                    .min(tile.left.saturating_add((TILE_PIXELS as u32 / rows as u32) as i32));
                let mut levels = [0; TILE_PIXELS];
                let levels = levels
                    .get_mut(..((tile.right - tile.left) * rows) as usize)
                    .unwrap_or_default();
                pen = compose::<F>(&tables, pen, &tile, levels);
                send(target, &tile, corner, levels, color_of)?;
            }
            top += rows;
        }
        self.colors.draw_lines(corner, width as u32, target)?;
        Ok(width)
    }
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
        let corner = corner(&self.font, position, baseline);
        let width = self.draw_line(text, target, |line, _| (corner, line))?;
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
        self.colors.draw_lines(corner, width as u32, target)?;
        Ok(after(position, width))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        measure(&self.font, text, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.font.line_height()
    }
}

/// With no text colour, only the background is drawn. That can be changed, but not taken away.
impl<F: Format, C: PixelColor> CharacterStyle for BlendedText<F, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<Self::Color>) {
        self.colors.set_text(color);
        self.set_background_color(None);
    }

    line_setters!();

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color.unwrap_or(self.background);
        if !self.colors.has_text {
            self.colors.text = self.background;
        }
    }
}
