//! Smooth text over whatever is there. A display cannot be read, so the colours carry the coverage.

use super::colors::{Colors, line_setters};
use super::{after, corner, measure, placed, screen_from};
use crate::blit::faded;
use crate::font::{Pen, Reader, Tables};
use crate::format::Format;
use crate::{Font, Rgba};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

/// A style for the `Text` of embedded-graphics that blends smooth text over a
/// [`Canvas`](crate::Canvas). [`Font::antialiased`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct AntialiasedText<F> {
    font: Font<F>,
    colors: Colors<Rgba>,
}

impl<F: Format> Font<F> {
    /// A style that is antialiased over what is there. Draw it on
    /// [`canvas.blending()`](crate::Canvas::blending). It gives the pixels of
    /// [`draw_text`](crate::Canvas::draw_text), with the alignments of `Text` or the wrapping of a `TextBox`.
    ///
    /// ```
    /// use embedded_graphics::{prelude::*, text::{Alignment, Text}};
    /// use pixel_dsl::{Canvas, Rgba, format::Rgb565};
    ///
    /// let font = pixel_dsl::include_font!("examples/art/tiny.bdf");
    /// let mut bytes = [0; 32 * 8 * 2];
    /// let mut canvas = Canvas::<Rgb565>::new(&mut bytes, 32).expect("whole rows");
    /// let style = font.antialiased(Rgba::new(255, 255, 255, 255));
    /// Text::with_alignment("Hi", Point::new(16, 5), style, Alignment::Center)
    ///     .draw(&mut canvas.blending())?;
    /// # assert!(canvas.data().contains(&255));
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    #[must_use]
    pub const fn antialiased(&self, color: Rgba) -> AntialiasedText<F> {
        AntialiasedText { font: *self, colors: Colors::new(color) }
    }
}

impl<F: Format> TextRenderer for AntialiasedText<F> {
    type Color = Rgba;

    fn draw_string<D: DrawTarget<Color = Rgba>>(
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
            if ink.within(&screen).is_some()
                && self.colors.has_text
                && let Some(mut reader) = Reader::<F>::new(&tables, &record, ink.left, ink.top)
            {
                while let Some((span, level)) = reader.next_span()
                    && span.top < screen.bottom
                {
                    if span.bottom > screen.top {
                        let color =
                            Rgba { a: faded::<F>(self.colors.text.a, level), ..self.colors.text };
                        target.fill_solid(&placed(&span, Point::zero()), color)?;
                    }
                }
            }
        }
        self.colors.draw_lines(corner, pen.width() as u32, target)?;
        Ok(after(position, pen.width()))
    }

    fn draw_whitespace<D: DrawTarget<Color = Rgba>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        self.colors.draw_lines(corner(&self.font, position, baseline), width, target)?;
        Ok(Point::new(position.x.saturating_add_unsigned(width), position.y))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        measure(&self.font, text, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.font.line_height()
    }
}

/// It has no background, so `set_background_color` does nothing.
impl<F: Format> CharacterStyle for AntialiasedText<F> {
    type Color = Rgba;

    fn set_text_color(&mut self, color: Option<Self::Color>) {
        self.colors.set_text(color);
    }

    line_setters!();
}
