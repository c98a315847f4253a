//! Text on a background of a fixed width.

use super::{BlendedText, after, corner, extent, placed};
use crate::font::{Bounds, Tables};
use crate::format::Format;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::text::{Alignment, Baseline, DecorationColor};

/// A style for the `Text` of embedded-graphics that fills a field of a fixed width, with the text aligned in
/// it. [`BlendedText::field`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct TextField<F, C> {
    style: BlendedText<F, C>,
    width: i32,
    alignment: Alignment,
}

impl<F: Format, C: PixelColor> BlendedText<F, C> {
    /// The same style in a field of `width` pixels, which starts where the text would. Each pixel of the field
    /// is sent once, so a shorter number leaves nothing of a longer one behind.
    ///
    /// A text that is too wide reaches out of the field, and is not cut off. So take the width from
    /// [`text_width`](crate::Font::text_width) of the longest value, in a font with the option `tabular`.
    ///
    /// ```
    /// use embedded_graphics::mock_display::MockDisplay;
    /// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, text::{Alignment, Text}};
    ///
    /// let font = pixel_dsl::include_font!("examples/art/tiny.bdf");
    /// let mut display = MockDisplay::new();
    /// let style = font.blended(Rgb565::WHITE, Rgb565::BLUE).field(font.text_width("00"), Alignment::Right);
    /// Text::new("1", Point::new(0, 4), style).draw(&mut display)?;
    /// display.assert_pattern(&["BBBBBWBB", "BBBBWWBB", "BBBBBWBB", "BBBBBWBB", "BBBBWWWB", "BBBBBBBB"]);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    #[must_use]
    pub const fn field(self, width: u32, alignment: Alignment) -> TextField<F, C> {
        let width = if width > i32::MAX as u32 { i32::MAX } else { width as i32 };
        TextField { style: self, width, alignment }
    }
}

impl<F, C> TextField<F, C> {
    /// From the field's corner and a text's box and width, the text's corner, and the box of both from there.
    fn place(&self, field: Point, line: Bounds, width: i32) -> (Point, Bounds) {
        let indent = match self.alignment {
            Alignment::Left => 0,
            Alignment::Center => (self.width - width) / 2,
            Alignment::Right => self.width - width,
        };
        let (left, right) = (line.left.min(-indent), line.right.max(self.width - indent));
        (after(field, indent), Bounds { left, right, ..line })
    }
}

impl<F: Format, C: PixelColor + From<Rgb888> + Into<Rgb888>> TextRenderer for TextField<F, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let field = corner(&self.style.font, position, baseline);
        self.style.draw_line(text, target, |line, width| self.place(field, line, width))?;
        Ok(after(position, self.width))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        self.style.draw_whitespace(width, position, baseline, target)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let font = &self.style.font;
        let (line, width) = extent(&Tables::of(font.data()), text, font.line_height());
        let (corner, all) = self.place(corner(font, position, baseline), line, width);
        TextMetrics {
            bounding_box: placed(&all, corner),
            next_position: after(position, self.width),
        }
    }

    fn line_height(&self) -> u32 {
        self.style.line_height()
    }
}

/// As for [`BlendedText`]. An underline is as long as the text, not as the field.
impl<F: Format, C: PixelColor> CharacterStyle for TextField<F, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.style.set_text_color(color);
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.style.set_background_color(color);
    }

    fn set_underline_color(&mut self, color: DecorationColor<C>) {
        self.style.set_underline_color(color);
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.style.set_strikethrough_color(color);
    }
}
