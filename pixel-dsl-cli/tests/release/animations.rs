//! The animations, tags and slices of a module, with their types.

use crate::macros::{assert_built, joined};
use crate::sprite_api::{key, plain};
use pixel_dsl::{Animation, Direction, Region, Slice, SliceCenter, Sprite, include_pix};

include_pix!(mod knight, "fixtures/images/knight.aseprite", atlas);

/// Generic, so that a new bound fails to compile.
fn any_frame<T: Copy + 'static>() {
    let _: fn(&Animation<T>) -> &'static [T] = Animation::frames;
    let _: fn(&Animation<T>) -> &'static [u32] = Animation::durations;
    let _: fn(&Animation<T>) -> Direction = Animation::direction;
    let _: fn(&Animation<T>) -> u32 = Animation::period;
    let _: fn(&Animation<T>, u32) -> T = Animation::frame_at;
    let _: fn(&Animation<T>, u32) -> usize = Animation::index_at;
}

#[test]
fn types_and_traits() {
    any_frame::<Sprite>();
    plain::<(Animation, Animation<Region>, Direction, Slice, SliceCenter)>();
    key::<(Animation, Direction, Slice, SliceCenter)>();

    const IDLE: Animation = knight::animation::IDLE;
    const REGIONS: Animation<Region> = knight::atlas::animation::IDLE;
    assert_eq!(const { (IDLE.frames(), IDLE.durations()) }, (&knight::IDLE[..], &[400, 250][..]));
    assert_eq!(const { (IDLE.direction(), IDLE.period()) }, (Direction::Forward, 650));
    assert_eq!(const { (IDLE.frame_at(400), IDLE.index_at(650)) }, (knight::KNIGHT_1, 0));
    assert_eq!(const { REGIONS.frame_at(400) }, knight::atlas::IDLE[1]);
}

#[test]
fn tags_play_in_their_direction() {
    use knight::animation::{BACK, IDLE, SWAY, SWING};
    const FRAMES: [Sprite; 6] = knight::KNIGHT;
    assert_built(&joined(&FRAMES), "images/knight.aseprite --all");
    assert_eq!(knight::BACK, FRAMES[2..5]);
    for (animation, direction, order) in [
        (IDLE, Direction::Forward, &[0, 1][..]),
        (BACK, Direction::Reverse, &[4, 3, 2]),
        (SWING, Direction::PingPong, &[2, 3, 4, 5, 4, 3]),
        (SWAY, Direction::PingPongReverse, &[5, 4, 3, 4]),
    ] {
        let mut time = 0;
        for &frame in order {
            assert_eq!(animation.frame_at(time), FRAMES[frame], "{direction:?} at {time}");
            time += knight::animation::KNIGHT.durations()[frame];
            assert_eq!(animation.frame_at(time - 1), FRAMES[frame], "{direction:?} before {time}");
        }
        assert_eq!((animation.direction(), animation.period()), (direction, time));
    }
}

#[test]
fn durations() {
    include_pix!(mod films, ["fixtures/images/pulse.png", "fixtures/images/spin.gif"]);
    include_pix!(mod retimed, "fixtures/images/spin.gif", fps = 4);
    include_pix!(mod usual, "fixtures/frames.pix");
    include_pix!(mod mixed, ["fixtures/frames.pix", "fixtures/images/spin.gif"], fps = 10);
    assert_eq!(knight::animation::KNIGHT.durations(), [400, 250, 120, 80, 100, 140]);
    assert_eq!(films::animation::PULSE.durations(), [120, 40, 250, 60]);
    assert_eq!(films::animation::SPIN.durations(), [50, 100, 200]);
    assert_eq!(retimed::animation::SPIN.durations(), [250; 3]);
    assert_eq!(usual::animation::WALK.durations(), [125; 3]);
    assert_eq!(mixed::animation::WALK.durations(), [100; 3]);
    assert_eq!(mixed::animation::SPIN.durations(), [50, 100, 200]);
}

#[test]
fn slices() {
    type Sides = (i32, i32, u32, u32);
    fn parts(slice: Slice) -> (Sides, Option<(i32, i32)>, Option<Sides>) {
        let center = slice.center.map(|it: SliceCenter| (it.x, it.y, it.width, it.height));
        ((slice.x, slice.y, slice.width, slice.height), slice.pivot, center)
    }
    const HITBOX: Slice = knight::slice::HITBOX;
    assert_eq!(parts(HITBOX), ((1, 2, 5, 4), Some((2, 3)), None));
    assert_eq!(parts(knight::slice::PANEL), ((0, 1, 8, 6), None, Some((2, 1, 3, 4))));
    assert_eq!(parts(knight::slice::REACH), ((-1, 0, 3, 2), None, None));

    include_pix!(mod mage, "fixtures/images/mage.aseprite", rotate = 90, scale = 2);
    assert_eq!(parts(mage::slice::STAFF), ((2, 2, 6, 8), Some((6, 6)), Some((2, 2, 2, 4))));
}
