//! The colours that `CharacterStyle` sets, and the lines under and through a text.

use crate::Font;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::DecorationColor;
use pixel_dsl_streams::font::decoration_rows;

pub(super) const STRIKETHROUGH: usize = 0;
pub(super) const UNDERLINE: usize = 1;

/// The setters work out all that they can, so that a program with no lines has little code for them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Colors<C> {
    /// It is drawn only if `has_text`.
    pub(super) text: C,
    pub(super) has_text: bool,
    /// The colour of each line that is drawn, and its first row.
    lines: [Option<(C, u16)>; 2],
    thickness: u16,
    /// The first row of each line that has the text's colour, even while the text has none.
    like_text: [Option<u16>; 2],
}

impl<C: PixelColor> Colors<C> {
    pub(super) const fn new(text: C) -> Self {
        Self { text, has_text: true, lines: [None; 2], thickness: 0, like_text: [None; 2] }
    }

    pub(super) fn set_text(&mut self, color: Option<C>) {
        (self.text, self.has_text) = (color.unwrap_or(self.text), color.is_some());
        for (line, row) in self.lines.iter_mut().zip(self.like_text) {
            if let Some(row) = row {
                *line = color.zip(Some(row));
            }
        }
    }

    pub(super) fn set_line<F>(&mut self, which: usize, color: DecorationColor<C>, font: &Font<F>) {
        let rows @ [.., thickness] = decoration_rows(font.ascent(), font.line_height());
        let row = rows[which] as u16;
        self.thickness = thickness as u16;
        (self.lines[which], self.like_text[which]) = match color {
            DecorationColor::None => (None, None),
            DecorationColor::TextColor => (self.has_text.then_some((self.text, row)), Some(row)),
            DecorationColor::Custom(color) => (Some((color, row)), None),
        };
    }

    /// Draws them for a line of text that has its top left corner at a point.
    #[inline(always)]
    pub(super) fn draw_lines<D: DrawTarget<Color = C>>(
        &self,
        corner: Point,
        width: u32,
        target: &mut D,
    ) -> Result<(), D::Error> {
        for line in &self.lines {
            if let Some((color, row)) = *line {
                let start = Point::new(corner.x, corner.y.wrapping_add(row.into()));
                target.fill_solid(
                    &Rectangle::new(start, Size::new(width, self.thickness.into())),
                    color,
                )?;
            }
        }
        Ok(())
    }
}

/// The setters of `CharacterStyle` for the two lines of a style, given its fields `colors` and `font`.
macro_rules! line_setters {
    () => {
        fn set_underline_color(
            &mut self,
            color: embedded_graphics::text::DecorationColor<Self::Color>,
        ) {
            self.colors.set_line(super::colors::UNDERLINE, color, &self.font);
        }

        fn set_strikethrough_color(
            &mut self,
            color: embedded_graphics::text::DecorationColor<Self::Color>,
        ) {
            self.colors.set_line(super::colors::STRIKETHROUGH, color, &self.font);
        }
    };
}

pub(super) use line_setters;
