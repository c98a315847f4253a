//! Text with nothing behind it.

use super::colors::{Colors, line_setters};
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
    colors: Colors<C>,
}

impl<F: Format> Font<F> {
    /// A style that draws the pixels that are at least half covered, in a colour of any type. The
    /// others are left as they are, so thin strokes of an antialiased font may be lost. A glyph that has no
    /// such pixel is drawn from its darkest ones. For smooth text over a picture, use a
    /// [`Canvas`](crate::Canvas).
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
        TintedText { font: *self, colors: Colors::new(color) }
    }
}

/// One call for each rectangle of pixels that have the level `least` or more. Tells whether there are any.
#[inline(always)]
fn draw_glyph<F: Format, D: DrawTarget>(
    mut reader: Reader<F>,
    least: u32,
    clip: Option<&Bounds>,
    color: D::Color,
    target: &mut D,
) -> Result<bool, D::Error> {
    let mut fill = |span: Bounds| {
        let seen = clip.map_or(Some(span), |screen| span.within(screen));
        seen.map_or(Ok(()), |it| target.fill_solid(&placed(&it, Point::zero()), color))
    };
    // With levels, the covered pixels of one stroke come as several spans.
    let mut stroke = Bounds::default();
    while let Some((span, level)) = reader.next_span() {
        match level {
            _ if F::BITS == 1 => fill(span)?,
            _ if level < least => {}
            _ if (span.left, span.top, span.bottom)
                == (stroke.right, stroke.top, stroke.bottom) =>
            {
                stroke.right = span.right
            }
            _ if stroke.left == stroke.right => stroke = span,
            _ => fill(core::mem::replace(&mut stroke, span))?,
        }
    }
    if stroke.left == stroke.right { Ok(F::BITS == 1) } else { fill(stroke).map(|()| true) }
}

/// Gives the line's width.
#[inline(always)]
fn draw_glyphs<F: Format, D: DrawTarget>(
    font: &Font<F>,
    text: &str,
    corner: Point,
    colors: &Colors<D::Color>,
    target: &mut D,
) -> Result<i32, D::Error> {
    let mut tables = Tables::unread(font.data());
    tables.read_header();
    let (screen, mut pen) =
        (screen_from(Point::zero(), &target.bounding_box()), Pen::new(text.as_bytes()));
    while let Some(record) = pen.next(&tables) {
        let ink = record.at(corner.x.saturating_add(pen.x), corner.y);
        let Some(seen) = ink.within(&screen).filter(|_| colors.has_text) else { continue };
        // A glyph that is all faint takes a lower threshold, so that it does not vanish.
        let mut least = 1 << (F::BITS - 1);
        while let Some(reader) = Reader::<F>::new(&tables, &record, ink.left, ink.top)
            && !draw_glyph(reader, least, (seen != ink).then_some(&screen), colors.text, target)?
            && least > 1
        {
            least /= 2;
        }
    }
    Ok(pen.width())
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
        let corner = corner(&self.font, position, baseline);
        let width = draw_glyphs(&self.font, text, corner, &self.colors, target)?;
        self.colors.draw_lines(corner, width as u32, target)?;
        Ok(after(position, width))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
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
impl<F: Format, C: PixelColor> CharacterStyle for TintedText<F, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<Self::Color>) {
        self.colors.set_text(color);
    }

    line_setters!();
}
