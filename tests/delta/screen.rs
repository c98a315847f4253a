//! A display that keeps its pixels, counts them, and can fail.

use embedded_graphics::prelude::*;

pub struct Screen<C> {
    pub pixels: Vec<Option<C>>,
    pub size: Size,
    pub drawn: usize,
    /// It fails when it has drawn so many.
    pub fails_at: usize,
}

impl<C: Clone> Screen<C> {
    pub fn new(width: u32, height: u32) -> Self {
        let pixels = vec![None; (width * height) as usize];
        Self { pixels, size: Size::new(width, height), drawn: 0, fails_at: usize::MAX }
    }
}

impl<C> OriginDimensions for Screen<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor> DrawTarget for Screen<C> {
    type Color = C;
    type Error = ();

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), ()> {
        for Pixel(at, color) in pixels {
            assert!(self.bounding_box().contains(at), "{at} is off the screen");
            if self.drawn == self.fails_at {
                return Err(());
            }
            self.pixels[at.y as usize * self.size.width as usize + at.x as usize] = Some(color);
            self.drawn += 1;
        }
        Ok(())
    }
}
