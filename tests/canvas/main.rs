//! Drawing on RGB565 bytes, in strips, and with nine slices.

#[path = "../support/encoded.rs"]
mod encoded;
mod graphics;
mod nine_slice;
mod scene;
mod strips;

use fastrand::Rng;
use pixel_dsl::format::{CanvasFormat, Rgb565, Rgb565Le};
use pixel_dsl::{Canvas, Flip, FrameBuffer, Rgba, Sprite};
use scene::{HEIGHT, Layer, WIDTH};

/// The largest difference of a channel, in its own levels, between RGB565 and RGBA pixels.
fn distance(values: impl Iterator<Item = u16>, colors: &[u8]) -> u32 {
    let differences = values.zip(colors.chunks(4)).flat_map(|(value, color)| {
        [(11, 31, color[0]), (5, 63, color[1]), (0, 31, color[2])].map(|(shift, top, level)| {
            (u32::from(value) >> shift & top).abs_diff((u32::from(level) * top + 127) / 255)
        })
    });
    differences.max().unwrap()
}

fn big_endian(bytes: &[u8]) -> impl Iterator<Item = u16> {
    bytes.as_chunks().0.iter().map(|&it| u16::from_be_bytes(it))
}

fn drawn<F: CanvasFormat>(ground: &Sprite<Rgb565>, layer: &dyn Fn(&mut Canvas<F>)) -> Vec<u8> {
    let mut bytes = vec![0; (WIDTH * HEIGHT * 2) as usize];
    let mut canvas = Canvas::<F>::new(&mut bytes, WIDTH).unwrap();
    canvas.blit(ground, 0, 0, Flip::None);
    layer(&mut canvas);
    bytes
}

/// The frame buffer is held to the formula of compositing in blit_formula.rs.
#[test]
fn every_layer_is_within_rounding_of_a_frame_buffer_in_both_byte_orders() {
    let rng = &mut Rng::with_seed(40);
    for case in 0..1500 {
        let (ground, layer) = (scene::ground(rng), Layer::random(rng, case));
        let mut colors = vec![0; (WIDTH * HEIGHT * 4) as usize];
        let mut frame = FrameBuffer::new(&mut colors, WIDTH).unwrap();
        frame.blit(&ground, 0, 0, Flip::None);
        (layer.on_frame)(&mut frame);
        let big = drawn::<Rgb565>(&ground, &layer.on_big);
        assert!(distance(big_endian(&big), &colors) <= layer.most_error, "{}", layer.name);
        let little = drawn::<Rgb565Le>(&ground, &layer.on_little);
        assert!(big_endian(&little).map(u16::swap_bytes).eq(big_endian(&big)), "{}", layer.name);
    }
}

#[test]
fn opaque_colours_round_as_those_of_embedded_graphics() {
    use embedded_graphics::{pixelcolor, prelude::*};
    for level in 0..=255 {
        let mut bytes = [0; 2 * 7];
        Canvas::<Rgb565>::new(&mut bytes, 7).unwrap().clear(Rgba::new(level, level, !level, 9));
        let expected = pixelcolor::Rgb565::from(pixelcolor::Rgb888::new(level, level, !level));
        assert!(big_endian(&bytes).all(|it| it == expected.into_storage()));
    }
}

#[test]
fn a_colour_blended_over_itself_stays_as_it_is() {
    for (alpha, level) in (0..=255).flat_map(|alpha| [(alpha, 255), (alpha, 90), (alpha, 9)]) {
        let sprite: Sprite =
            encoded::encode(1, &[[level, level, level, alpha]], pixel_dsl_core::Format::Rgba8888);
        let mut bytes = [0; 2];
        let mut canvas = Canvas::<Rgb565>::new(&mut bytes, 1).unwrap();
        canvas.clear(Rgba::new(level, level, level, 255));
        let before = canvas.data().to_vec();
        canvas.blit(&sprite, 0, 0, Flip::None);
        assert_eq!(canvas.data(), before);
    }
}

#[test]
fn its_bytes_must_be_whole_rows() {
    for (length, width) in [(3, 1), (6, 2), (4, 0)] {
        assert!(Canvas::<Rgb565>::new(&mut vec![0; length], width).is_none());
    }
    let described = format!("{:?}", Canvas::<Rgb565>::new(&mut [0; 8], 2).unwrap().at(3, -4));
    assert_eq!(described, "Canvas { x: 3, y: -4, width: 2, height: 2, .. }");
}

#[test]
fn a_canvas_at_an_end_of_the_plane_is_not_drawn_on() {
    let rng = &mut Rng::with_seed(41);
    for case in 0..200 {
        let (far, mut bytes) = ([i32::MIN, i32::MAX][case % 2], [7; 32]);
        let (x, y) = if rng.bool() { (far, 0) } else { (0, far) };
        (Layer::random(rng, case).on_big)(&mut Canvas::new(&mut bytes, 4).unwrap().at(x, y));
        assert_eq!(bytes, [7; 32]);
    }
}
