//! Animations that end, slices that move, and the regions that they give.

use pixel_dsl::{Animation, Region, Slice, Sprite, include_pix};

include_pix!(mod hero, "fixtures/art/hero.aseprite", atlas, trim);

/// Generic, so that a new bound fails to compile.
fn any_frame<T: Copy + 'static, F>() {
    let _: fn(&Animation<T>) -> usize = Animation::first_frame;
    let _: fn(&Animation<T>) -> Option<u32> = Animation::repeats;
    let _: fn(Animation<T>) -> Animation<T> = Animation::once;
    let _: fn(&Animation<T>, u32) -> T = Animation::play;
    let _: fn(&Animation<T>, u32) -> usize = Animation::play_index;
    let _: fn(&Animation<T>, u32) -> bool = Animation::has_ended;
    let _: fn(&Slice, usize) -> Option<Slice> = Slice::at;
    let _: fn(&Slice, &Sprite<F>) -> Region = Slice::region::<F>;
    let _: fn(&Slice, Region) -> Region = Slice::region_in;
    let _: fn(&Sprite<F>, u32, u32, u32, u32) -> Region = Region::new::<F>;
}

#[test]
fn animations_end() {
    use hero::animation::{HURT, IDLE, SWAY};
    any_frame::<Sprite, ()>();
    assert_eq!(
        const { [IDLE.repeats(), HURT.repeats(), SWAY.repeats()] },
        [None, Some(2), Some(3)]
    );
    assert_eq!(const { [IDLE.first_frame(), HURT.first_frame(), SWAY.first_frame()] }, [0, 2, 1]);
    assert_eq!(const { (IDLE.has_ended(u32::MAX), IDLE.play(300)) }, (false, hero::HERO_0));
    assert_eq!(const { [HURT.play_index(70), HURT.play_index(140)] }, [0, 1]);
    for (animation, end, last) in [
        (HURT, 140, hero::HERO_3),
        (SWAY, 570, hero::HERO_3),
        (const { IDLE.once() }, 300, hero::HERO_1),
        (const { SWAY.once() }, 500, hero::HERO_1),
    ] {
        let found = (animation.has_ended(end - 1), animation.has_ended(end), animation.play(end));
        assert_eq!(found, (false, true, last), "at {end}");
    }
}

#[test]
fn slices_move() {
    use hero::slice::HIT_BOX;
    let frames = const { [HIT_BOX.at(0), HIT_BOX.at(1), HIT_BOX.at(2), HIT_BOX.at(3)] };
    let sides = frames.map(|slice| slice.map(|it| (it.x, it.y, it.width, it.height)));
    assert_eq!(sides, [None, Some((0, 1, 3, 2)), None, Some((2, 2, 2, 1))]);
    assert_eq!(frames[1], Some(HIT_BOX));

    include_pix!(mod larger, "fixtures/art/hero.aseprite", width = 8, filter = nearest);
    let last = larger::slice::HIT_BOX.at(3).unwrap();
    assert_eq!((last.x, last.y, last.width, last.height), (4, 4, 4, 2));
}

#[test]
fn regions() {
    const MADE: Region = Region::new(&hero::HERO_1, 0, 1, 3, 2);
    assert_eq!([MADE.x, MADE.y, MADE.width, MADE.height], [0, 1, 3, 2]);
    assert_eq!(MADE.uv, [0.0, 0.25, 0.75, 0.75]);
    assert_eq!(const { hero::slice::HIT_BOX.region(&hero::HERO_1) }, MADE);

    // The atlas has dropped the slice's first column.
    const WHOLE: Region = hero::atlas::HERO_1;
    const PART: Region = hero::slice::HIT_BOX.region_in(WHOLE);
    assert_eq!([PART.x, PART.y, PART.width, PART.height], [WHOLE.x, WHOLE.y + 1, 2, 2]);
    assert_eq!([PART.offset_x, PART.offset_y, PART.original_width], [1, 0, 3]);
}
