//! What the macros make with `delta`.

use crate::screen::Screen;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use pixel_dsl::stream::Small;
use pixel_dsl::{Canvas, DeltaAnimation, format, include_pix, picjs, pix};

include_pix!(mod whole, "docs/img/hanoi.gif", format = rgb565, background = "#fff");
const HANOI: DeltaAnimation<format::Rgb565, 192> =
    include_pix!("docs/img/hanoi.gif", format = rgb565, background = "#fff", delta);

#[test]
fn a_gif_plays_on_a_canvas_that_keeps_its_pixels() {
    let frames = whole::animation::HANOI;
    assert_eq!((HANOI.durations(), HANOI.period()), (frames.durations(), frames.period()));
    assert_eq!((HANOI.direction(), HANOI.repeats()), (frames.direction(), frames.repeats()));
    let mut bytes = vec![0; frames.frames()[0].data().len()];
    let mut canvas = Canvas::<format::Rgb565>::new(&mut bytes, HANOI.width()).unwrap();
    let (mut player, mut time) = (HANOI.player(Point::zero()), 0);
    while time < 2 * HANOI.period() {
        player.draw(time, &mut canvas).unwrap();
        assert!(canvas.data() == frames.frame_at(time).data(), "at {time}");
        time += HANOI.next_frame_in(time).unwrap();
    }
}

#[test]
fn a_step_draws_the_pixels_that_change_and_a_whole_frame_spares_those_before_it() {
    const STEPS: DeltaAnimation<format::Mono, 40, Small> = pix!(
        {
            sprite a_0 40x40 { fill #000 }
            sprite a_1 40x40 { fill #000 pixel 1,1 #fff pixel 38,38 #fff }
            sprite a_2 40x40 { fill #fff pixel 1,1 #000 pixel 38,38 #000 }
            sprite a_3 40x40 { fill #fff pixel 1,1 #000 }
        },
        format = mono, fps = 10, compress, delta
    );
    let drawn = |times: &[u32]| {
        let (mut player, mut screen) =
            (STEPS.player(Point::zero()), Screen::<BinaryColor>::new(40, 40));
        times.iter().for_each(|&time| player.draw(time, &mut screen).unwrap());
        screen.drawn
    };
    assert_eq!([drawn(&[0]), drawn(&[0, 99]), drawn(&[0, 100])], [1600, 1600, 1602]);
    assert_eq!(drawn(&[300]), 1601);
    assert_eq!([0, 250, 399].map(|it| STEPS.next_frame_in(it)), [Some(100), Some(50), Some(1)]);
    assert_eq!([299, 300].map(|it| STEPS.once().next_frame_in(it)), [Some(1), None]);
    assert_eq!([399, 400].map(|it| STEPS.once().has_ended(it)), [false, true]);
    assert_eq!(
        format!("{STEPS:?}"),
        "DeltaAnimation { width: 40, height: 40, format: Mono, stream: Small, frames: 4, .. }"
    );
}

#[test]
fn it_takes_a_table_an_alignment_and_premultiplied_colours() {
    macro_rules! last_pixel {
        ($($option:tt)*) => {{
            let glow = pix!({ sprite a_0 1x1 { #0000ffcc } sprite a_1 1x1 { #ff0000cc } }, fps = 1, delta, $($option)*);
            let mut screen = Screen::<Rgb888>::new(1, 1);
            glow.player(Point::zero()).draw(1000, &mut screen).unwrap();
            (screen.pixels[0], glow.data().as_ptr().addr())
        }};
    }
    assert_eq!(last_pixel!(format = indexed).0, Some(Rgb888::RED));
    assert_eq!(last_pixel!(premultiply).0, Some(Rgb888::RED));
    assert_eq!(last_pixel!(align = 256).1 % 256, 0);
}

#[test]
fn an_array_is_its_bytes() {
    let bytes =
        include_pix!("docs/img/hanoi.gif", format = rgb565, background = "#fff", delta, array);
    assert_eq!(bytes, HANOI.data());
}

#[test]
fn the_frames_of_a_diagram_play() {
    macro_rules! diagram {
        ($($option:tt)*) => {
            picjs!("b = Box\nmove b right 1 take 1", fps = 4, format = rgb565, background = "#fff", $($option)*)
        };
    }
    let (changes, frames) = (diagram!(delta), diagram!());
    assert_eq!(changes.durations(), vec![250; frames.len()]);
    let (mut player, mut screen) =
        (changes.player(Point::zero()), Screen::<Rgb565>::new(changes.width(), changes.height()));
    for (time, frame) in (0..).step_by(250).zip(frames) {
        player.draw(time, &mut screen).unwrap();
        let shown = screen.pixels.iter().flat_map(|it| it.unwrap().into_storage().to_be_bytes());
        assert!(shown.eq(frame.data().iter().copied()));
    }
}

#[test]
fn the_numbered_files_of_a_folder_play() {
    let spin = include_pix!("tests/delta/spin/", fps = 20, format = mono, delta);
    let (mut player, mut screen) = (spin.player(Point::zero()), Screen::<BinaryColor>::new(3, 1));
    for frame in 0..4 {
        player.draw(50 * frame, &mut screen).unwrap();
        assert_eq!(screen.pixels, [0, 1, 2].map(|x| Some((x == frame % 3).into())));
    }
}
