//! A compressed picture draws what its plain sprite does.

use crate::pictures::{Pair, for_each_format, random};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888, raw::RawU24};
use embedded_graphics::{image::Image, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use pixel_dsl::stream::{Fast, Small, Stream};
use pixel_dsl::{Compressible, Flip, FrameBuffer, WordFrameBuffer, format, pix};
use pixel_dsl_core::Format;
use std::collections::BTreeMap;
use std::convert::Infallible;

/// Takes only whole windows that are on the screen, and each pixel once.
struct Panel<C> {
    pixels: BTreeMap<Point, C>,
    windows: usize,
}

impl<C> Dimensions for Panel<C> {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::new(-2, -1), Size::new(70, 70))
    }
}

impl<C: PixelColor> DrawTarget for Panel<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, _: I) -> Result<(), Infallible> {
        panic!("pixels were sent one by one")
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = C>,
    {
        let colors: Vec<C> = colors.into_iter().collect();
        assert_eq!(colors.len(), area.points().count());
        assert_eq!(area.intersection(&self.bounding_box()), *area);
        for (point, color) in area.points().zip(colors) {
            assert!(self.pixels.insert(point, color).is_none());
        }
        self.windows += 1;
        Ok(())
    }
}

fn drawn<T: ImageDrawable>(image: &T, at: Point) -> Panel<T::Color> {
    let mut panel = Panel { pixels: BTreeMap::new(), windows: 0 };
    let Ok(()) = Image::new(image, at).draw(&mut panel);
    panel
}

fn assert_same<T: ImageDrawable>(
    plain: &T,
    packed: &impl ImageDrawable<Color = T::Color>,
    rng: &mut Rng,
) {
    let at = Point::new(rng.i32(-12..66), rng.i32(-12..66));
    assert!(drawn(plain, at).pixels == drawn(packed, at).pixels);
    let corner = Point::new(rng.i32(-3..12), rng.i32(-3..24));
    let area = Rectangle::new(corner, Size::new(rng.u32(..40), rng.u32(..20)));
    assert!(
        drawn(&plain.sub_image(&area), at).pixels == drawn(&packed.sub_image(&area), at).pixels
    );
}

#[test]
fn converted_pictures_match_wherever_they_are_clipped() {
    fn check<F: Compressible, S: Stream>(format: Format) {
        let mut rng = Rng::with_seed(3);
        for _ in 0..40 {
            let Pair { plain, packed } = random::<F, S>(format, &mut rng);
            assert_same(&plain.converted::<Rgb888>(), &packed.converted(), &mut rng);
            assert_same(&plain.converted::<Rgb565>(), &packed.converted(), &mut rng);
            if plain.pixels().all(|color| color.a >= 128) {
                assert_eq!(drawn(&packed.converted::<Rgb888>(), Point::zero()).windows, 1);
            }
        }
    }
    for_each_format!(check);
}

#[test]
fn each_format_draws_in_its_own_colour_type() {
    let mut rng = Rng::with_seed(4);
    macro_rules! check {
        ($($format:ident)*) => {$(for _ in 0..10 {
            let Pair { plain, packed } = random::<format::$format, Small>(Format::$format, &mut rng);
            assert_same(&plain, &packed, &mut rng);
            let Pair { plain, packed } = random::<format::$format, Fast>(Format::$format, &mut rng);
            assert_same(&plain, &packed, &mut rng);
        })*};
    }
    check!(Mono Xbm Gray2 Gray4 Gray8 Indexed Rgb565 Rgb565Le Rgb888 Bgr888 Rgba8888 Bgra8888);
}

#[test]
fn repeated_rows_share_their_windows() {
    let bar = pix!({ sprite s 9x60 { rect 3,0 5,59 #f00 } }, format = rgb565, compress);
    assert_eq!(drawn(&bar, Point::zero()).windows, 1);
    let frame = pix!({ sprite s 64x64 { fill #f00 rect 1,1 62,62 . } }, compress);
    assert_eq!(drawn(&frame, Point::zero()).windows, 4);
}

#[test]
fn only_drawn_colours_are_converted() {
    #[derive(Clone, Copy, PartialEq)]
    struct NoRed;
    impl PixelColor for NoRed {
        type Raw = RawU24;
    }
    impl From<Rgb888> for NoRed {
        fn from(color: Rgb888) -> Self {
            assert_eq!(color, Rgb888::WHITE);
            Self
        }
    }
    let picture = pix!(
        { palette p { red r #f00 black k #000 white w #fff } sprite s 4x1 { r . w w } },
        format = indexed,
        compress,
        allow = no_saving
    );
    assert_eq!(drawn(&picture.converted::<NoRed>(), Point::new(-3, 0)).pixels.len(), 2);
    let plain = pix!({ sprite s 4x1 { #f00 . #fff #fff } }, format = indexed, bits = 8);
    assert_eq!(drawn(&plain.converted::<NoRed>(), Point::new(-3, 0)).pixels.len(), 2);
}

#[test]
fn frame_buffers_and_images_get_the_plain_pixels() {
    fn check<F: Compressible, S: Stream>(format: Format) {
        let mut rng = Rng::with_seed(8);
        for flip in [Flip::None, Flip::Horizontal, Flip::Vertical, Flip::Both].repeat(5) {
            let Pair { plain, packed } = random::<F, S>(format, &mut rng);
            let (x, y) = (rng.i32(-20..20), rng.i32(-20..20));
            let (mut one, mut other) = ([0x77; 30 * 25 * 4], [0x77; 30 * 25 * 4]);
            FrameBuffer::new(&mut one, 30).unwrap().blit(&plain, x, y, flip);
            FrameBuffer::new(&mut other, 30).unwrap().blit_compressed(&packed, x, y, flip);
            assert!(one == other);
            let (mut one, mut other) = ([0x123456; 30 * 25], [0x123456; 30 * 25]);
            WordFrameBuffer::new(&mut one, 30).unwrap().blit(&plain, x, y, flip);
            WordFrameBuffer::new(&mut other, 30).unwrap().blit_compressed(&packed, x, y, flip);
            assert!(one == other);
            assert!(image::RgbaImage::from(plain) == image::RgbaImage::from(packed));
        }
    }
    for_each_format!(check);
}
