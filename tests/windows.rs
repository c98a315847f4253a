//! The areas that a display is asked to fill.

mod support;

use embedded_graphics::{image::Image, pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use pixel_dsl::{format, pix};
use pixel_dsl_core::Format;
use std::convert::Infallible;
use support::encoded::encode;

/// Records the areas that are filled, and refuses single pixels.
struct Panel {
    screen: Rectangle,
    windows: Vec<Rectangle>,
}

impl Dimensions for Panel {
    fn bounding_box(&self) -> Rectangle {
        self.screen
    }
}

impl DrawTarget for Panel {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, _: I) -> Result<(), Infallible> {
        panic!("drawn pixel by pixel")
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Rgb888>,
    {
        assert_eq!(colors.into_iter().count(), area.points().count());
        self.windows.push(*area);
        Ok(())
    }
}

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

fn windows(image: &impl ImageDrawable<Color = Rgb888>) -> Vec<Rectangle> {
    let mut panel = Panel { screen: area(0, 0, u32::MAX, u32::MAX), windows: Vec::new() };
    let Ok(()) = image.draw(&mut panel);
    panel.windows
}

#[test]
fn equal_runs_of_adjacent_rows_share_a_window() {
    assert_eq!(windows(&pix!({ sprite s 4x3 { fill #fff } })), [area(0, 0, 4, 3)]);
    let runs = pix!({ sprite s 4x1 { #fff #000 . #fff } });
    assert_eq!(windows(&runs), [area(0, 0, 2, 1), area(3, 0, 1, 1)]);
    let bar = pix!({ sprite s 9x64 { rect 3,2 5,61 #fff } }, format = indexed);
    assert_eq!(windows(&bar), [area(3, 2, 3, 60)]);
    let frame = pix!({ sprite s 64x64 { fill #fff rect 1,1 62,62 . } }, format = rgb888);
    let sides = [area(0, 0, 64, 1), area(0, 1, 1, 62), area(63, 1, 1, 62), area(0, 63, 64, 1)];
    assert_eq!(windows(&frame), sides);
}

#[test]
fn each_visible_pixel_is_drawn_once_and_no_two_windows_could_be_stacked() {
    let mut rng = fastrand::Rng::with_seed(4);
    for case in 0..3000 {
        let width = rng.usize(1..12);
        let mut row = vec![[0; 4]; width];
        let mut pixels = Vec::new();
        for _ in 0..rng.usize(1..12) {
            // Rows that differ little have runs that are equal, and runs that nearly are.
            for _ in 0..rng.usize(..4) {
                row[rng.usize(..width)] = [9, 9, 9, [0, 127, 128, 255, 255][rng.usize(..5)]];
            }
            pixels.extend(&row);
        }
        let sprite = encode::<format::Rgba8888>(width as u32, &pixels, Format::Rgba8888);
        let mut any_area = || area(rng.i32(-2..4), rng.i32(-2..4), rng.u32(..12), rng.u32(..12));
        let whole = sprite.bounding_box();
        let part = if case % 2 == 0 { whole } else { any_area().intersection(&whole) };
        let screen = if case % 3 == 0 { area(-9, -9, 40, 40) } else { any_area() };
        let at = any_area().top_left;

        let mut panel = Panel { screen, windows: Vec::new() };
        let Ok(()) = Image::new(&sprite.sub_image(&part), at).draw(&mut panel);
        let mut drawn: Vec<_> = panel.windows.iter().flat_map(Rectangle::points).collect();
        drawn.sort_by_key(|point| (point.y, point.x));
        let visible =
            part.points().filter(|p| pixels[p.y as usize * width + p.x as usize][3] >= 128);
        let placed = visible.map(|from| from - part.top_left + at);
        assert_eq!(drawn, placed.filter(|&to| screen.contains(to)).collect::<Vec<_>>(), "{case}");
        for upper in &panel.windows {
            let below = upper.top_left + upper.size.y_axis();
            let continues =
                |it: &Rectangle| it.top_left == below && it.size.width == upper.size.width;
            assert!(!upper.is_zero_sized() && !panel.windows.iter().any(continues), "{case}");
        }
    }
}
