//! After any sequence of times, the screen shows the plain frame.

use crate::films::Film;
use crate::screen::Screen;
use embedded_graphics::image::{Image, ImageDrawable};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use pixel_dsl::__private::{Metadata, animation, delta, sprite};
use pixel_dsl::stream::{Fast, Small, Stream};
use pixel_dsl::{Compressed, Compressible, DeltaAnimation, Direction, Sprite, format};
use pixel_dsl_core::Encoded;

const WIDTH: usize = 61;
const DIRECTIONS: [Direction; 4] =
    [Direction::Forward, Direction::Reverse, Direction::PingPong, Direction::PingPongReverse];

fn colors(table: &[pixel_dsl_core::Rgba]) -> &'static [pixel_dsl::Rgba] {
    Vec::from_iter(table.iter().map(|color| color.to_array().into())).leak()
}

fn plain<F>(frame: Encoded) -> Sprite<F> {
    let Encoded { width, height, solid, bits, .. } = frame;
    let metadata = match frame.mask {
        Some(mask) => Metadata::Mask(mask.leak()),
        None if !frame.table.is_empty() => {
            Metadata::Table { colors: colors(&frame.table), bits: bits as u8, solid }
        }
        None if solid => Metadata::Solid,
        None => Metadata::Alpha,
    };
    sprite(width, height, frame.data.leak(), metadata)
}

fn check<F: Compressible, S: Stream>(options: &[&str])
where
    Compressed<F, WIDTH, S>: ImageDrawable<Color: Into<Rgb888>>,
    Sprite<F>: ImageDrawable<Color: Into<Rgb888>> + Copy,
{
    let mut rng = Rng::with_seed(options.concat().bytes().map(u64::from).sum());
    for case in 0..10 {
        let film = Film::random(&mut rng, WIDTH);
        let (pixels, count) = (film.made(options).pixels, film.frames.len());
        let (stored, height) = (pixels.delta.unwrap(), pixels.sprites[0].height);
        let durations: &[u32] = film.durations.leak();
        let (direction, repeats) = (DIRECTIONS[usize::from(film.direction)], [0, rng.u16(..4)]);
        let frames: &[Sprite<F>] = Vec::from_iter(pixels.sprites.into_iter().map(plain)).leak();
        let whole = animation(frames, durations, direction, repeats);
        let timing = animation(vec![(); count].leak(), durations, direction, repeats);
        let changes: DeltaAnimation<F, WIDTH, S> =
            delta(stored.data.leak(), colors(&stored.table), timing, height as u16, false);

        let corner =
            if rng.bool() { Point::zero() } else { Point::new(rng.i32(-9..20), rng.i32(-9..9)) };
        let (mut player, mut screen) = (changes.player(corner), Screen::<Rgb888>::new(64, 80));
        let (mut time, period) = (0u32, whole.period());
        for _ in 0..30 {
            time = match rng.u8(..10) {
                0 => rng.u32(..),
                1 | 2 => rng.u32(..3 * period),
                3 => time.saturating_sub(rng.u32(..60)),
                4 => time.wrapping_add(rng.u32(..200)),
                _ => time.wrapping_add(changes.next_frame_in(time).unwrap_or(1)),
            };
            match rng.u8(..12) {
                0 => {
                    screen.pixels.fill(None);
                    player.redraw();
                }
                1 => {
                    screen.fails_at = screen.drawn + rng.usize(..100);
                    let result = player.draw(rng.u32(..period), &mut screen);
                    assert!(result.is_ok() || screen.drawn == screen.fails_at);
                    screen.fails_at = usize::MAX;
                }
                _ => {}
            }
            let before = screen.drawn;
            player.draw(time, &mut screen).unwrap();
            let mut expected = Screen::<Rgb888>::new(64, 80);
            Image::new(&whole.play(time), corner).draw(&mut expected.color_converted()).unwrap();
            assert!(screen.pixels == expected.pixels, "{options:?}, case {case}, at {time}");
            assert!(screen.drawn - before <= 2 * count * expected.drawn, "more than one loop");

            let before = screen.drawn;
            player.draw(time, &mut screen).unwrap();
            assert_eq!(screen.drawn, before, "the same frame was drawn again");
        }
    }
}

#[test]
fn colours_come_out_as_the_plain_frames() {
    check::<format::Rgb565, Fast>(&["format=rgb565"]);
    check::<format::Rgb565Le, Small>(&["format=rgb565_le", "compress=small"]);
    check::<format::Bgr888, Fast>(&["format=bgr888"]);
    check::<format::Rgba8888, Fast>(&[]);
}

#[test]
fn greys_come_out_as_the_plain_frames() {
    check::<format::Mono, Small>(&["format=mono", "compress=small"]);
    check::<format::Xbm, Fast>(&["format=xbm"]);
    check::<format::Gray2, Fast>(&["format=gray2"]);
    check::<format::Gray4, Fast>(&["format=gray4", "dither=ordered"]);
    check::<format::Gray8, Fast>(&["format=gray8"]);
}

#[test]
fn indices_come_out_as_the_plain_frames() {
    check::<format::Indexed, Fast>(&["format=indexed"]);
    // This table is full, so no entry can stand for a pixel that stays.
    check::<format::Indexed, Small>(&["format=indexed", "bits=2", "colors=4", "compress=small"]);
}

#[test]
fn dithering_and_fewer_colours_leave_still_pixels_alone() {
    let mut rng = Rng::with_seed(1);
    for options in [
        &["format=gray8", "dither=floyd_steinberg", "colors=3"][..],
        &["format=indexed", "bits=8", "dither=floyd_steinberg", "colors=5"],
        &["format=indexed", "bits=8", "dither=ordered", "colors=5"],
        &["format=rgb565", "dither=floyd_steinberg"],
    ] {
        for _ in 0..5 {
            let film = Film::random(&mut rng, 20);
            let (made, count) = (film.made(options).pixels.sprites, film.frames.len());
            let size = made[0].bits as usize / 8;
            for (before, after) in (0..count).map(|it| (it, (it + 1) % count)) {
                let pixels = made[before].data.chunks(size).zip(made[after].data.chunks(size));
                for (at, (old, new)) in pixels.enumerate() {
                    assert!(
                        old == new || film.frames[before][at] != film.frames[after][at],
                        "{options:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn damaged_bytes_do_not_panic() {
    let mut rng = Rng::with_seed(1);
    let film = Film::random(&mut rng, WIDTH);
    let data = film.made(&["format=rgb565"]).pixels.delta.unwrap().data;
    let timing = animation(
        vec![(); film.frames.len()].leak(),
        film.durations.leak(),
        Direction::Forward,
        [0; 2],
    );
    let mut screen = Screen::<Rgb888>::new(64, 80);
    for _ in 0..300 {
        let mut damaged =
            data[..data.len().min(rng.usize(data.len() / 2..2 * data.len()))].to_vec();
        for _ in 0..3 {
            let reach = if rng.bool() { 40 } else { damaged.len() };
            let at = rng.usize(..reach);
            damaged[at] = rng.u8(..);
        }
        let changes = delta::<format::Rgb565, WIDTH, Fast>(damaged.leak(), &[], timing, 30, false);
        assert_eq!(changes.player(Point::new(2, 2)).draw(rng.u32(..), &mut screen), Ok(()));
    }
}
