//! Any mix of strips gives the pixels of one whole frame.

use crate::scene::{self, HEIGHT, Layer, WIDTH};
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::{image::Image, pixelcolor, prelude::*, text::Text};
use fastrand::Rng;
use pixel_dsl::{Canvas, Flip, Strips, format::Rgb565, include_font};

#[test]
fn strips_of_any_rectangle_and_any_buffers_are_that_part_of_the_frame() {
    let rng = &mut Rng::with_seed(42);
    let font = include_font!("examples/art/tiny.bdf", scale = 2, format = alpha4);
    for _ in 0..300 {
        let ground = scene::ground(rng);
        let layers = [(); 5].map(|()| {
            let kind = rng.usize(..1000);
            Layer::random(rng, kind)
        });
        let image = scene::sprite::<Rgb565>(rng, pixel_dsl_core::Format::Rgb565, 9);
        let (at, ink) = (Point::new(rng.i32(-9..30), rng.i32(-9..25)), scene::color(rng));
        let draw = |canvas: &mut Canvas| {
            canvas.blit(&ground, 0, 0, Flip::None);
            let Ok(()) = Image::new(image, at).draw(canvas);
            let ring = PrimitiveStyle::with_stroke(pixelcolor::Rgb565::RED, 1);
            let Ok(()) = Circle::new(at, 17).into_styled(ring).draw(canvas);
            layers.iter().for_each(|layer| (layer.on_big)(canvas));
            let disc = Circle::new(at, 13).into_styled(PrimitiveStyle::with_fill(ink));
            let Ok(()) = disc.draw(&mut canvas.blending());
            let Ok(_) =
                Text::new("Hi\nyou", at, font.antialiased(ink)).draw(&mut canvas.blending());
        };
        let mut frame = vec![0; (WIDTH * HEIGHT * 2) as usize];
        draw(&mut Canvas::new(&mut frame, WIDTH).unwrap());

        let mut corner = || Point::new(rng.i32(0..WIDTH as i32), rng.i32(0..HEIGHT as i32));
        let area = Rectangle::with_corners(corner(), corner());
        let (mut strips, mut sent) = (Strips::from(area), Vec::new());
        let most = [9, 90, 900][rng.usize(..3)];
        while let Some(mut canvas) = strips.next_in(&mut vec![0xa5; rng.usize(2..most)]) {
            draw(&mut canvas);
            sent.extend_from_slice(canvas.data());
        }
        let pixel = |at: Point| frame.as_chunks::<2>().0[(at.y * WIDTH as i32 + at.x) as usize];
        let names = layers.map(|it| it.name);
        assert!(area.points().flat_map(pixel).eq(sent), "{area:?} of {names:#?}");
    }
}

#[test]
fn an_empty_rectangle_has_no_strips() {
    for (width, height) in [(0, 5), (5, 0), (0, 0)] {
        assert!(Strips::<Rgb565>::new(1, 2, width, height).next_in(&mut [0; 64]).is_none());
    }
}
