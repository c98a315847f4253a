//! Stretched panels, against a picture that is put together one pixel at a time.

use crate::scene::{self, FLIPS};
use fastrand::Rng;
use pixel_dsl::{Blit, Flip, FrameBuffer, Region, Rgba, Sprite, WordFrameBuffer, pix};
use pixel_dsl_core::Format;

/// The sprite's place for each of the result's, where the borders leave a centre and fit.
fn places(length: u32, before: u32, after: u32, size: u32) -> Vec<u32> {
    let (from, to) = (f64::from(length - before - after), size - before - after);
    let middle = (0..to).map(|at| before + ((f64::from(at) + 0.5) * from / f64::from(to)) as u32);
    (0..before).chain(middle).chain(length - after..length).collect()
}

fn on_frame(blit: Blit, x: i32, y: i32) -> Vec<u8> {
    let mut bytes = [9, 99, 199, 255].repeat(50 * 40);
    FrameBuffer::new(&mut bytes, 50).unwrap().draw(blit, x, y);
    bytes
}

#[test]
fn it_is_the_stretched_picture_with_any_region_flip_and_scale() {
    let rng = &mut Rng::with_seed(43);
    for _ in 0..600 {
        let sprite: &Sprite = scene::sprite(rng, Format::Rgba8888, 99);
        let mut part = Region::new(sprite, 0, 0, sprite.width(), sprite.height());
        if rng.bool() {
            part = scene::any_region(rng, sprite.width(), sprite.height());
        }
        if part.original_width == 0 || part.original_height == 0 {
            continue;
        }
        let mut axis = |length: u32| {
            let before = rng.u32(..length);
            let after = rng.u32(..length - before);
            let size = (before + after + rng.u32(..30)).max(1);
            (before, after, size, places(length, before, after, size))
        };
        let (left, right, width, columns) = axis(part.original_width);
        let (top, bottom, height, rows) = axis(part.original_height);
        let color = |x: u32, y: u32| {
            let x = x.checked_sub(part.offset_x).filter(|&it| it < part.width)?;
            let y = y.checked_sub(part.offset_y).filter(|&it| it < part.height)?;
            sprite.pixel(part.x + x, part.y + y)
        };
        let pixels = rows.iter().flat_map(|&y| columns.iter().map(move |&x| color(x, y)));
        let pixels: Vec<_> = pixels.map(|it| it.unwrap_or(Rgba::TRANSPARENT).to_array()).collect();
        let stretched: Sprite = crate::encoded::encode(width, &pixels, Format::Rgba8888);

        let (flip, scale) = (FLIPS[rng.usize(..4)], rng.u32(1..4));
        let (x, y) = (rng.i32(-20..20), rng.i32(-20..20));
        let sliced =
            Blit::new(sprite).region(part).nine_slice([left, top, right, bottom], width, height);
        let [sliced, plain] = [sliced, Blit::new(&stretched)].map(|it| it.flip(flip).scale(scale));
        assert!(on_frame(sliced, x, y) == on_frame(plain, x, y), "{sliced:?} at {x},{y}");
    }
}

fn row(left: u32, right: u32, width: u32, flip: Flip) -> String {
    let bar = pix! { sprite s 6x1 { #000001 #000002 #000003 #000004 #000005 #000006 } };
    let mut words = [0; 9];
    let blit = Blit::new(&bar).nine_slice([left, 0, right, 0], width, 1).flip(flip);
    WordFrameBuffer::new(&mut words, 9).unwrap().draw(blit, 0, 0);
    words.map(|it| it.to_string()).concat()
}

#[test]
fn borders_that_do_not_fit_keep_their_outer_pixels() {
    assert_eq!(row(2, 2, 2, Flip::None), "160000000");
    assert_eq!(row(4, 1, 4, Flip::None), "123600000");
    assert_eq!(row(4, 1, 4, Flip::Horizontal), "632100000");
    assert_eq!(row(2, 2, 0, Flip::None), "000000000");
}

#[test]
fn borders_that_meet_repeat_the_pixel_at_their_seam() {
    assert_eq!(row(3, 3, 9, Flip::None), "123333456");
    assert_eq!(row(3, 3, 9, Flip::Both), "654333321");
    assert_eq!(row(u32::MAX, u32::MAX, 8, Flip::None), "123456660");
    assert_eq!(row(0, 9, 8, Flip::None), "111234560");
    assert_eq!(row(1, 1, u32::MAX, Flip::None), "122222222");
}

#[test]
fn a_slice_gives_the_borders_around_its_centre() {
    let slice = |center| pixel_dsl::__private::slice((0, [5, 5, 10, 8], None, center), &[]);
    assert_eq!(slice(Some([1, 2, 6, 2])).borders(), [1, 2, 3, 4]);
    assert_eq!(slice(Some([-1, 2, 6, 20])).borders(), [0, 2, 5, 0]);
    assert_eq!(slice(None).borders(), [0; 4]);
}
