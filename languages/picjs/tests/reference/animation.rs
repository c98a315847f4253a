use crate::{items, prints, sketch};
use pixel_dsl_picjs::{Sampling, compile};

/// Each case is a program that starts with a circle `c` at the origin, a time, and what is drawn.
#[track_caller]
fn shows(cases: &[(&str, f64, &str)]) {
    for &(source, time, expected) in cases {
        assert_eq!(sketch(&format!("c = Circle; {source}"), time), expected, "{source} at {time}");
    }
}

#[test]
fn moves_and_rotations() {
    shows(&[
        ("move c to (4, 2) take 2", 0.5, "1,0.5"),
        ("move c.e (4, 0)", 0.7, "3.5,0"),
        ("move c down", 0.35, "0,0.5"),
        ("n = 2 move c ne n take 1 move c left 1 take 1", 1.0, "1,-2"),
        ("move c to (4, 0) take 2 @ = 1 move c to (0, 4) take 2", 2.0, "2,2"),
        ("rotate c by 180 about (1, 0) take 2", 1.0, "1,-1"),
        ("l = Line from (1, 0) to (3, 0) rotate l by 90 take 1", 1.0, "0,0 | 2,-1 2,1"),
        (
            "g = { Circle Circle } rotate g by 90 move g right 1",
            1.0,
            "0,0 | 2.354,-0.5 | 2.354,0.5",
        ),
        ("g = { self.d = Circle } at (5, 5) rot 90 move g.d to (9, 9)", 1.0, "0,0 | 9,9"),
    ]);
}

#[test]
fn easings() {
    for (name, at_a_quarter) in [
        ("linear", "0.25"),
        ("quadIn", "0.063"),
        ("quadOut", "0.438"),
        ("quad", "0.125"),
        ("quadInOut", "0.125"),
        ("cubicIn", "0.016"),
        ("cubicOut", "0.578"),
        ("cubic", "0.063"),
        ("'cubicInOut'", "0.063"),
        ("bounce", "0.912"),
    ] {
        let source = format!("move c right take 1 ease {name}");
        shows(&[(&source, 0.25, &format!("{at_a_quarter},0")), (&source, 1.0, "1,0")]);
    }
    shows(&[("move c right ease cubic take 1", 0.75, "0.938,0")]);
}

#[test]
fn lines_and_constraints_follow() {
    shows(&[
        ("-- d = Circle move d to (0, 4)", 1.0, "0,0 | 0,0.5 0,3.5 | 0,4"),
        ("-- Gap 0 d = Circle move d to (0, 4)", 1.0, "0,0 | 0.5,0 1.5,0 | 0,4"),
        ("-- Aside { d = Circle } move d to (0, 4)", 1.0, "0,0 | 0.5,0 1.5,0 | 0,4"),
        ("Line from c.s to (c.x, 9) move c right 2", 1.0, "2,0 | 2,0.5 2,9"),
        ("d = Circle with .w at c.e + polar(1, 0) move c down 2 move d up 9", 1.0, "0,2 | 2,2"),
        ("Circle at c.e move c down 2", 1.0, "0,2 | 0.5,0"),
        ("p = c 2.times(n => p = Circle with .n at p.s) move c right", 1.0, "1,0 | 1,1 | 1,2"),
        (
            "{ a = Circle -- Circle move a down 3 Face s } with .w at c.e",
            0.0,
            "0,0 | 0.854,0 | 1.354,0 2.354,0 | 2.854,0",
        ),
    ]);
}

#[test]
fn set_and_assignment() {
    shows(&[
        ("set c.x to 4 take 2 set c.y, 2 take 1", 0.5, "1,1"),
        ("set c.w to (3, 3)", 1.0, "3.5,3"),
        ("@ = 1 c.x = 5", 0.99, "0,0"),
        ("@ = 1 c.x = 5", 1.0, "5,0"),
        (
            "n = 1 Label \"n#{n}\" at (n, 0) @ = 1 set n to n + 1 take 9 @ = 2 set n to n + 1",
            1.0,
            "0,0 | n2 2,0",
        ),
        ("n = 1 Label \"n#{n}\" at (0, 0) n = 2", 1.0, "0,0 | n1 0,0"),
    ]);
    let fill = |time| {
        items("b = Box fill ~black set b.fill to ~white take 2", time)[0].fill.unwrap().to_string()
    };
    assert_eq!([fill(0.0), fill(1.0), fill(2.0)], ["#000000", "#636363", "#ffffff"]);
    assert_eq!(sketch("b = Box set b.width 3 take 2", 1.0), "~ -1,-0.375 1,0.375");
}

#[test]
fn drawing_and_appearing() {
    let line = "l = -> nodraw len 2.216 @ = 1 draw l take 2";
    assert_eq!([0.5, 2.0].map(|time| sketch(line, time)), ["", "0,0 1,0"]);
    assert_eq!(items(line, 3.0).len(), 2);
    assert_eq!(sketch("l = Line @ = 1 draw l", 0.0), "0,0 1,0");
    assert_eq!(
        sketch("b = Box 1 x 1 rad 0 fill ~none stroke ~red draw b take 1", 0.375),
        "-0.5,0.5 0.5,0.5 0.5,0"
    );
    assert_eq!(sketch("l = Line draw l take 1 ease bounce", 0.4), "0,0 0.5,0");

    let alphas =
        |time| items("@ = 1 Box", time).iter().map(|item| item.fill.unwrap().a).collect::<Vec<_>>();
    assert_eq!([0.9, 1.1, 1.3].map(alphas), [vec![], vec![85], vec![255]]);
}

#[test]
fn the_timeline() {
    let state = "?? [@, @.last_animation_start, @.last_animation_end, @.max_time]";
    let after = |source| format!("c = Circle; {source}\n{state}");
    prints(&[
        (&after("move c up"), "0, 0, 0.7, 0.7"),
        (&after("move c up take 1 then rotate c by 9 take 2"), "0, 1, 3, 3"),
        (&after("move c up take 5 move c up take 1 @@"), "1, 0, 1, 5"),
        (&after("@ = 2 @ += 1 @.now = @ * 2 pause 'Click'"), "6, 6, 6, 6"),
        (&after("set @.now, 5 @.start_from = 1 draw c take 1"), "5, 6, 7, 7"),
        ("c = Circle move c up 3 @@ ?? [c.y, @ > 0, @ / 7, @.start_from]", "0, true, 0.1, 0"),
    ]);
}

#[test]
fn frames_run_from_the_start_to_the_end() {
    let count = |source, rate| compile(source, Sampling::PerSecond(rate)).unwrap().frames.len();
    assert_eq!(count("Box", 30), 1);
    assert_eq!(count("Box move last box up take 0.1 then move last box up take 0.2", 10), 4);
    assert_eq!(count("Box move last box up take 0.25", 10), 4);
    assert_eq!(count("@ = 1 Box", 10), 14);
}
