//! Text with nothing behind it.

use super::{after, corner, measure, placed, screen_from};
use crate::Font;
use crate::font::{Bounds, Pen, Reader, Tables};
use crate::format::Format;
use embedded_graphics::prelude::*;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

/// A style for the `Text` of embedded-graphics that draws in one colour, and leaves the background
/// as it is. [`Font::tinted`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct TintedText<F, C> {
    font: Font<F>,
    color: C,
}

impl<F: Format> Font<F> {
    /// A style that draws the pixels that are at least half covered, in a colour of any type. The
    /// others are left as they are.
    ///
    /// ```
    /// use embedded_graphics::mock_display::MockDisplay;
    /// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, text::Text};
    ///
    /// let font = pixel_dsl::include_font!("examples/art/tiny.bdf");
    /// let mut display = MockDisplay::new();
    /// Text::new("Hi", Point::new(0, 4), font.tinted(Rgb565::RED)).draw(&mut display)?;
    /// display.assert_pattern(&["R R R", "R R  ", "RRR R", "R R R", "R R R"]);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    #[must_use]
    pub const fn tinted<C: PixelColor>(&self, color: C) -> TintedText<F, C> {
        TintedText { font: *self, color }
    }
}

/// One call for each rectangle of pixels that are at least half covered.
#[inline(always)]
fn draw_glyph<F: Format, D: DrawTarget>(
    mut reader: Reader<F>,
    clip: Option<&Bounds>,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    let mut fill = |span: Bounds| {
        let seen = clip.map_or(Some(span), |screen| span.within(screen));
        seen.map_or(Ok(()), |it| target.fill_solid(&placed(&it, Point::zero()), color))
    };
    // With levels, the covered pixels of one stroke come as several spans.
    let mut stroke = Bounds::default();
    while let Some((span, level)) = reader.next_span() {
        match level >> (F::BITS - 1) {
            _ if F::BITS == 1 => fill(span)?,
            0 => {}
            _ if (span.left, span.top, span.bottom)
                == (stroke.right, stroke.top, stroke.bottom) =>
            {
                stroke.right = span.right
            }
            _ if stroke.left == stroke.right => stroke = span,
            _ => fill(core::mem::replace(&mut stroke, span))?,
        }
    }
    if stroke.left == stroke.right { Ok(()) } else { fill(stroke) }
}

impl<F: Format, C: PixelColor> TextRenderer for TintedText<F, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let mut tables = Tables::unread(self.font.data());
        tables.read_header();
        let corner = corner(&self.font, position, baseline);
        let (screen, mut pen) =
            (screen_from(Point::zero(), &target.bounding_box()), Pen::new(text.as_bytes()));
        while let Some(record) = pen.next(&tables) {
            let ink = record.at(corner.x.saturating_add(pen.x), corner.y);
            if let Some(seen) = ink.within(&screen)
                && let Some(reader) = Reader::<F>::new(&tables, &record, ink.left, ink.top)
            {
                draw_glyph(reader, (seen != ink).then_some(&screen), self.color, target)?;
            }
        }
        Ok(after(position, pen.width()))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        _: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        Ok(Point::new(position.x.saturating_add_unsigned(width), position.y))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        measure(&self.font, text, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.font.line_height()
    }
}

/// Only its colour can be changed.
impl<F: Format, C: PixelColor> CharacterStyle for TintedText<F, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color.unwrap_or(self.color);
    }
}
