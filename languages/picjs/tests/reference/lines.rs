use crate::{draws, items, points, prints, spelled};

#[test]
fn ends_and_lengths() {
    draws(&[
        ("Line", "0,0 1,0"),
        ("line len 2; -- length 0.5", "0,0 2,0 | 2,0 2.5,0"),
        ("Line from (1, 1) to (2, 3) Line", "1,1 2,3 | 2,3 3,3"),
        ("Face s Line from (1, 1) Line to (4, 4)", "1,1 1,2 | 1,2 4,4"),
        ("a = Circle b = Circle at (3, 4) Line from a to b", "0,0 | 3,4 | 0.3,0.4 2.7,3.6"),
        ("Circle -- Circle", "0,0 | 0.5,0 1.5,0 | 2,0"),
        ("line right 2 up 1", "0,0 2,-1"),
    ]);
    prints(&[(
        "l = Line from (0, 0) to (3, 4) line down 2 b = Box ?? [l.start, l.end, l.length, l.ne, b.c]",
        "(0, 0), (3, 4), 5, (3, 0), (3, 6.375)",
    )]);
}

/// A head is 0.216 long and 0.12 wide, and its tip stops 0.06 short.
#[test]
fn markers() {
    draws(&[
        ("->", "0,0 0.784,0 | 0.94,0 0.784,-0.06 0.784,0.06"),
        ("<-", "0.216,0 1,0 | 0.06,0 0.216,0.06 0.216,-0.06"),
        (
            "line <-> len 2",
            "0.216,0 1.784,0 | 0.06,0 0.216,0.06 0.216,-0.06 | 1.94,0 1.784,-0.06 1.784,0.06",
        ),
        (
            "o-|",
            "0.216,0 0.784,0 | ~ 0,-0.108 0.216,0.108 | 0.784,-0.06 0.784,0.06 0.824,0.06 0.824,-0.06",
        ),
        ("-> thick 0.3 len 2", "0,0 1.433,0 | 1.717,0 1.433,-0.158 1.433,0.158"),
    ]);
    for (abbreviation, count) in
        [("--", 1), ("~~", 1), ("~>", 2), ("<~>", 3), ("o->", 3), ("|->", 3), ("-o", 2)]
    {
        assert_eq!(items(abbreviation, 0.0).len(), count, "{abbreviation}");
    }
}

#[test]
fn polylines() {
    draws(&[
        ("Line from (0, 0) then (1, 0) then to (1, 1)", "0,0 1,0 1,1"),
        ("line from (0, 0) then south 2 then e 3 then ne 1", "0,0 0,2 3,2 4,1"),
        (
            "Line from (0, 0) east 2 then south until level with (9, 5) then west until even with (1, 9) then nw until (0, 0)",
            "0,0 2,0 2,5 1,5 0,0",
        ),
        ("Line from (0, 0) to (2, 0) then (2, 2) close fill ~red", "0,0 2,0 2,2 0,0"),
        ("c = Circle Line then s 1 then e 1", "0,0 | 0,0.5 0,1.5 1,1.5"),
    ]);
    assert!(items("Line to (2, 0) then (2, 2) fill ~red", 0.0)[0].fill.is_none());
    let corner = points(&items("Line from (0, 0) to (2, 0) then (2, 1) radius 0.8", 0.0)[0]);
    assert_eq!(spelled([corner[1], corner[corner.len() - 2]]), "1.5,0 2,0.5");
}

#[test]
fn stepped_and_smooth_paths() {
    draws(&[
        ("Line from (0, 0) to (4, 2) stepped", "0,0 2,0 2,2 4,2"),
        ("Line from (0, 0) to (1, 4) step", "0,0 0,2 1,2 1,4"),
        ("Line from (0, 0) to (4, 0.04) smooth", "0,0 4,0.04"),
        ("~~ from (0, 0) to (4, 2) straight", "0,0 4,2"),
        ("Line from (0, 0) then (1, 1) then (2, 2) stepped", "0,0 1,0 1,1 1,2 2,2"),
        // The second piece has control points at heights 1 and 1/6, so the top is the middle point.
        ("Line from (0, 0) then (1, 1) then (2, 0) curved", "~ 0,0 2,1"),
    ]);
    // With control points (2,0) and (2,2), a quarter of the way along is (1.1875, 0.3125).
    let curve = points(&items("~~ from (0, 0) to (4, 2)", 0.0)[0]);
    assert!(
        curve
            .iter()
            .any(|point| (point.x - 1.1875).abs() < 0.04 && (point.y - 0.3125).abs() < 0.02)
    );
}

/// A quarter circle on a chord of 2 rises by the root of 2, less 1.
#[test]
fn arcs() {
    draws(&[
        ("Arc from (0, 0) to (2, 0)", "~ 0,-0.414 2,0"),
        ("arc from (0, 0) to (2, 0) turn ccw", "~ 0,0 2,0.414"),
        ("Arc from (0, 0) to (2, 0) ccw cw turn 180", "~ 0,-1 2,0"),
        ("Arc Line", "~ 0,0 0.625,0.625 | 0.625,0.625 0.625,1.625"),
        ("Arc ccw Line", "~ 0,-0.625 0.625,0 | 0.625,-0.625 0.625,-1.625"),
    ]);
    assert_eq!(items("Arc -> 'label'", 0.0).len(), 3);
}

/// Beside a line, a label's middle is 0.153 away. On it, two letters clear 0.269 of the line.
#[test]
fn labels_along_a_line() {
    draws(&[
        ("-- 'on'", "0,0 0.366,0 0.634,0 1,0 | on 0.5,0"),
        ("-- 'a' 'b'", "0,0 1,0 | a 0.5,-0.153 | b 0.5,0.153"),
        (
            "-- 'a' at 0% below 'b' at 25% outside 'c' inside at 100%",
            "0,0 1,0 | a 0,0.153 | b 0.25,-0.153 | c 1,0.153",
        ),
        ("Face w -- ('a' fill ~red) above", "0,0 -1,0 | a -0.5,-0.153"),
        ("Face n -- 'a' above", "0,0 0,-1 | a -0.153,-0.5"),
    ]);
}

#[test]
fn outside_is_where_an_arc_bulges() {
    for (ends, y) in [
        ("(0, 0) to (2, 0) cw", -0.567),
        ("(0, 0) to (2, 0) ccw", 0.567),
        ("(2, 0) to (0, 0) cw", 0.567),
    ] {
        let label = items(&format!("Arc from {ends} 'a' outside"), 0.0).remove(1);
        assert!((points(&label)[0].y - y).abs() < 0.002, "{ends}");
    }
}

#[test]
fn a_first_leg_from_a_shape_is_measured_from_its_centre() {
    draws(&[
        ("c = Circle Line from c south 1 then east 1", "0,0 | 0,0.5 0,1 1,1"),
        ("c = Circle Line from c east until (3, 9) then south 1", "0,0 | 0.5,0 3,0 3,1"),
    ]);
}

/// On a chord of 2, both turns have the root of 2 as radius, and a centre 1 from the chord.
#[test]
fn the_cardinals_of_an_arc_bound_it() {
    prints(&[
        ("a = Arc from (0, 0) to (2, 0) turn 270 ?? [a.nw, a.se]", "(-0.414, -2.414), (2.414, 0)"),
        ("a = Arc from (0, 0) to (2, 0) ccw ?? [a.nw, a.s]", "(0, 0), (1, 0.414)"),
    ]);
}

#[test]
fn a_group_of_lines_stays_where_they_are() {
    draws(&[("Goto (0, 2) ; { Line to (2, 2) then to (2, 0) }", "0,2 2,2 2,0")]);
}
