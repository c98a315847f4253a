//! Animations that end, slices that move, and regions of them.

use pixel_dsl::__private::{animation, slice};
use pixel_dsl::{Direction, Flip, Region, WordFrameBuffer, pix};

#[test]
fn an_animation_plays_its_repeats_and_then_stays() {
    for (direction, frames, repeats, shown) in [
        (Direction::Forward, 3, 2, "012012"),
        (Direction::Reverse, 3, 1, "210"),
        (Direction::PingPong, 3, 1, "012"),
        (Direction::PingPong, 3, 2, "01210"),
        (Direction::PingPong, 3, 3, "0121012"),
        (Direction::PingPongReverse, 2, 4, "10101"),
        (Direction::PingPong, 1, 2, "00"),
    ] {
        let played = animation(&b"012"[..frames], &[10, 20, 30][..frames], direction, [0, repeats]);
        let mut time = 0;
        for frame in shown.bytes() {
            let end = time + 10 * u32::from(frame - b'0' + 1);
            assert!(
                (time..end).all(|at| played.play(at) == frame && !played.has_ended(at)),
                "{shown}"
            );
            time = end;
        }
        for later in [time, time + 45, u32::MAX] {
            assert_eq!(
                (played.has_ended(later), played.play(later)),
                (true, *shown.as_bytes().last().unwrap())
            );
        }
        assert_eq!(played.frame_at(played.period()), shown.as_bytes()[0]);
    }
    let endless = animation(b"01", &[1, 1], Direction::PingPong, [0, 0]);
    assert_eq!(
        (endless.repeats(), endless.has_ended(u32::MAX), endless.play(1001)),
        (None, false, b'1')
    );
    assert_eq!([2, 3].map(|at| endless.once().has_ended(at)), [false, true]);
}

#[test]
fn a_slice_holds_from_each_key_until_the_next() {
    let keys =
        &[(2, [1, 0, 1, 1], None, None), (3, [5, 0, 1, 1], None, None), (5, [0; 4], None, None)];
    let hit = slice(keys[0], keys);
    assert_eq!(
        [1, 2, 3, 4, 5].map(|at| hit.at(at).map(|it| it.x)),
        [None, Some(1), Some(5), Some(5), None]
    );
    assert_eq!(hit.at(2), Some(hit));
}

#[test]
fn a_slice_draws_the_same_from_a_sprite_and_from_a_trimmed_atlas() {
    pix!(mod art, { sprite a 2x1 { #00000a #00000b } sprite b 5x1 { . #000001 #000002 #000003 . } }, atlas, trim);
    for (x, expected) in [(-1, [0, 0, 1]), (1, [1, 2, 3]), (3, [3, 0, 0]), (9, [0; 3])] {
        let part = slice((0, [x, 0, 3, 1], None, None), &[]);
        for (texture, region) in
            [(art::B, part.region(&art::B)), (art::ATLAS, part.region_in(art::atlas::B))]
        {
            let mut words = [0; 3];
            let mut frame = WordFrameBuffer::new(&mut words, 3).unwrap();
            assert_eq!((frame.width(), frame.height()), (3, 1));
            frame.blit_region(&texture, region, 0, 0, Flip::None);
            assert_eq!(words, expected);
            let Region { x, y, width, height, uv, .. } = region;
            let exact = Region::new(&texture, x, y, width, height).uv;
            assert!(uv.iter().zip(exact).all(|(a, b)| (a - b).abs() < 1e-6));
        }
    }
}
