//! The areas that a display is asked to fill.

mod support;

use embedded_graphics::{image::Image, pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use pixel_dsl::{Sprite, format, pix};
use pixel_dsl_core::{Encoding, Format};
use pixel_dsl_pipeline::window_list;
use std::convert::Infallible;
use support::encoded::encode;

/// Records the areas that are filled, and refuses single pixels.
struct Panel {
    screen: Rectangle,
    windows: Vec<(Rectangle, Vec<Rgb888>)>,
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
        self.windows.push((*area, colors.into_iter().collect()));
        Ok(())
    }
}

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// From the top down, whatever their order.
fn drawn(
    image: &impl Drawable<Color = Rgb888>,
    screen: Rectangle,
) -> Vec<(Rectangle, Vec<Rgb888>)> {
    let mut panel = Panel { screen, windows: Vec::new() };
    let Ok(_) = image.draw(&mut panel);
    panel.windows.sort_by_key(|(it, _)| (it.top_left.y, it.top_left.x));
    panel.windows
}

fn windows(image: &impl ImageDrawable<Color = Rgb888>) -> Vec<Rectangle> {
    let all = drawn(&Image::new(image, Point::zero()), area(0, 0, u32::MAX, u32::MAX));
    all.into_iter().map(|(area, _)| area).collect()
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
fn a_list_of_windows_is_no_part_of_the_data_or_the_mask() {
    const MASKED: Sprite<format::Rgb565> =
        pix!({ sprite s 8x8 { rect 0,0 3,7 #fff } }, format = rgb565);
    const MASK: Option<&[u8]> = MASKED.mask();
    assert_eq!(MASK, Some(&[0xf0; 8][..]));
    let indexed = pix!({ sprite s 8x8 { rect 0,0 3,7 #fff } }, format = indexed);
    assert_eq!(indexed.data(), [0xf0; 8]);
    assert_eq!(windows(&indexed), [area(0, 0, 4, 8)]);
}

#[test]
fn a_list_adds_at_most_a_tenth_and_noise_gets_none() {
    let list_length = |side: u32, is_visible: fn(u32, u32) -> bool| {
        let pixel = |at| [9, 9, 9, 255 * u8::from(is_visible(at % side, at / side))];
        let image = pixel_dsl_core::Image::from_rgba(
            side,
            side,
            (0..side * side).flat_map(pixel).collect(),
        );
        let encoded = Encoding::from(Format::Rgb565).encode(vec![image.unwrap()]).unwrap();
        window_list(&encoded[0], Format::Rgb565).len()
    };
    // The data and the mask of 16x16 pixels take 544 bytes.
    assert_eq!(list_length(16, |x, y| (x + y) % 2 == 0 && y * 16 + x < 54), 27 * 2);
    assert_eq!(list_length(16, |x, y| (x + y) % 2 == 0 && y * 16 + x < 56), 0);
    assert_eq!(list_length(64, |x, y| x <= y), 64 * 3);
    assert_eq!(list_length(64, |x, y| (x + y) % 2 == 0), 0);
}

const CLEAR: [u8; 4] = [0; 4];
/// Every format that has colours holds these exactly.
const COLORS: [[u8; 4]; 3] = [[255; 4], [0, 0, 0, 255], [255, 0, 0, 255]];

/// A picture, and the part of it that is drawn on a screen.
struct Case {
    width: u32,
    pixels: Vec<[u8; 4]>,
    part: Rectangle,
    at: Point,
    screen: Rectangle,
}

impl Case {
    fn random(rng: &mut Rng, tile: u32, holes: &[[u8; 4]], colors: &[[u8; 4]]) -> Self {
        let longest = [12, 17, 40, 66, 130][rng.usize(..5)];
        let [width, height] = [longest, 18].map(|it| rng.u32(1..=it).next_multiple_of(tile));
        let (mut row, mut pixels) = (vec![rng.bool(); width as usize], Vec::new());
        for _ in 0..height {
            // Rows that differ little have runs that are equal, and runs that nearly are.
            for _ in 0..rng.usize(..3) {
                let (start, most) = (rng.usize(..row.len()), [1, 1, 9, 99][rng.usize(..4)]);
                row[start..].iter_mut().take(rng.usize(1..=most)).for_each(|it| *it = !*it);
            }
            pixels.extend(
                row.iter().map(|&it| *rng.choice(if it { colors } else { holes }).unwrap()),
            );
        }
        let mut any_area =
            || area(rng.i32(-2..12), rng.i32(-2..4), rng.u32(..2 * width), rng.u32(..20));
        let (whole, part, screen, at) =
            (area(0, 0, width, height), any_area(), any_area(), any_area().top_left);
        let part = if rng.bool() { whole } else { part.intersection(&whole) };
        let screen = if rng.bool() { area(-9, -9, 200, 200) } else { screen };
        Self { width, pixels, part, at, screen }
    }

    /// Checks for the windows that a search pixel by pixel finds, and for their colours.
    fn check(
        &self,
        image: &impl ImageDrawable<Color = Rgb888>,
        color_of: impl Fn([u8; 4]) -> Option<Rgb888>,
    ) {
        let color = |to: Point| {
            let from = to - self.at + self.part.top_left;
            let is_seen = self.screen.contains(to) && self.part.contains(from);
            is_seen
                .then(|| color_of(self.pixels[(from.y * self.width as i32 + from.x) as usize]))?
        };
        let mut expected: Vec<Rectangle> = Vec::new();
        for start in Rectangle::new(self.at, self.part.size).points() {
            let is_visible = |right: i32| color(start + Point::new(right, 0)).is_some();
            if is_visible(0) && !is_visible(-1) {
                let width = (0..).take_while(|&it| is_visible(it)).count() as u32;
                let is_above = |it: &&mut Rectangle| {
                    it.top_left + it.size.y_axis() == start && it.size.width == width
                };
                match expected.iter_mut().find(is_above) {
                    Some(above) => above.size.height += 1,
                    None => expected.push(area(start.x, start.y, width, 1)),
                }
            }
        }
        let expected = expected.into_iter().map(|it| (it, it.points().filter_map(color).collect()));
        let found = drawn(&Image::new(&image.sub_image(&self.part), self.at), self.screen);
        assert_eq!(found, expected.collect::<Vec<_>>(), "{}", std::any::type_name_of_val(image));
    }
}

fn own_color([r, g, b, a]: [u8; 4]) -> Option<Rgb888> {
    (a >= 128).then_some(Rgb888::new(r, g, b))
}

#[test]
fn every_format_draws_the_fewest_stacked_windows() {
    let mut rng = Rng::with_seed(4);
    macro_rules! check {
        ($($format:ident $holes:expr, $colors:expr;)*) => {$(for _ in 0..150 {
            let case = Case::random(&mut rng, Format::$format.tile_side(), $holes, $colors);
            case.check(&encode::<format::$format>(case.width, &case.pixels, Format::$format).converted(), own_color);
        })*};
    }
    let (sheer, faint) = ([9, 9, 9, 128], [9, 9, 9, 127]);
    check! {
        Rgba8888 &[CLEAR, faint], &[COLORS[2], sheer];
        Bgra8888 &[CLEAR], &COLORS;
        Rgb888 &[CLEAR], &COLORS;
        Rgb565 &[CLEAR, faint], &COLORS;
        Gray4 &[CLEAR], &COLORS[..2];
        Mono &[CLEAR], &COLORS[..2];
        Ssd1306 &[CLEAR], &COLORS[..2];
        Indexed &[CLEAR, faint], &[COLORS[2], sheer];
        Planes &[faint], &COLORS;
        Planes &[CLEAR], &Vec::from_iter((0..200).map(|red| [red, 0, 0, 255]));
        Planes &[CLEAR, faint], &COLORS;
        Gba4 &[CLEAR], &COLORS;
        Wasm4 &[CLEAR], &COLORS;
    }
}

#[test]
fn so_do_indices_of_every_depth_with_any_key() {
    let mut rng = Rng::with_seed(5);
    for number in 0..600 {
        let colors: Vec<_> = (0..[1, 3, 15, 40][number % 4]).map(|it| [it, 0, 0, 255]).collect();
        // A colour that is not wholly transparent is listed where it first appears.
        let case = Case::random(&mut rng, 1, &[[CLEAR, [1; 4]][number / 4 % 2]], &colors);
        let sprite = encode::<format::Indexed>(case.width, &case.pixels, Format::Indexed);
        case.check(&sprite.converted(), own_color);
        let given = &sprite.table()[..sprite.table().len().saturating_sub(number % 3)];
        let inks: Vec<_> = given.iter().map(|&it| Rgb888::from(it)).collect();
        case.check(&sprite.with_colors(&inks), |it| {
            own_color(it).filter(|_| given.contains(&it.into()))
        });
    }
}

#[test]
fn so_does_a_tint() {
    let mut rng = Rng::with_seed(6);
    macro_rules! check {
        ($($format:ident)*) => {$(for _ in 0..150 {
            let case = Case::random(&mut rng, 1, &[CLEAR, [255, 255, 255, 90]], &[[255; 4], [255, 255, 255, 170]]);
            let sprite = encode::<format::$format>(case.width, &case.pixels, Format::$format);
            case.check(&sprite.tinted(Rgb888::WHITE), own_color);
        })*};
    }
    check!(Alpha1 Alpha2 Alpha4 Alpha8 Mono Xbm Ssd1306);
}
