use crate::{draws, film, items, prints, spelled};

#[test]
fn shapes_and_their_sizes() {
    prints(&[
        (
            "?? [Box, box 2 x 1, Box 2x3, Oval wid 3 ht 2, Circle, circle r 0.8, Ellipse, ellipse rx 1.2 ry 0.4].map(s => (s.width, s.height))",
            "(1, 0.75), (2, 1), (2, 3), (3, 2), (1, 1), (1.6, 1.6), (1, 0.75), (2.4, 0.8)",
        ),
        (
            "w = 2 a = Box w x w * 2; b = Box (w + 1) x 1; o = oval; c = Box rx 0.1 ry 0.2; d = Box rad 0.3 ?? [a.ht, b.wid, o.rx, c.rx, c.ry, d.ry]",
            "4, 3, 0.375, 0.1, 0.2, 0.3",
        ),
        (
            "b = Box 2 x 1 ?? [b.n, b.ne, b.e, b.se, b.s, b.sw, b.w, b.nw, b.c]",
            "(0, -0.5), (1, -0.5), (1, 0), (1, 0.5), (0, 0.5), (-1, 0.5), (-1, 0), (-1, -0.5), (0, 0)",
        ),
        (
            "c = Circle rot 90; b = Box 2 x 1 at (0, 0) rotation 90 ?? [c.se, b.e]",
            "(0.354, 0.354), (0, 1)",
        ),
    ]);
}

#[test]
fn shapes_flow_and_the_cursor_moves() {
    prints(&[
        ("a = Box b = Box -> c = Circle ?? [a.c, b.c, c.c]", "(0, 0), (1, 0), (3, 0)"),
        (
            "Box Face s a = Box Face 180 b = Box Face 'north' c = Circle ?? [a.c, b.c, c.c]",
            "(0, 0.75), (-1, 0.75), (-1, -0.125)",
        ),
        (
            "Circle Face se a = Circle Face northeast b = Box ?? [a.c, b.c]",
            "(0.707, 0.707), (1.436, -0.021)",
        ),
        ("Box Gap a = Box Gap 0.5 Gap 0.25 b = Box ?? [a.x, b.x]", "2, 3.75"),
        (
            "Box Gap s 2 a = Box Face e Gap same b = Box Gap w\n c = Box ?? [a.c, b.c, c.c]",
            "(0, 2.75), (0, 5.5), (-2, 5.5)",
        ),
        (
            "a = Box Goto (5, 5) b = Box Goto a c = Box Goto s 2 d = Box Goto 3 f = Box Goto e\n g = Box ?? [b.c, c.c, d.c, f.c, g.c]",
            "(5, 5), (1, 0), (1, 2), (1, 5), (2, 5)",
        ),
        (
            "Face s Box at (4, 4) Goto\n a = Box b = Box Skip to (7, 7) c = Box ?? [a.c, b.c, c.c]",
            "(0, 0), (1, 0), (7, 7)",
        ),
        (
            "a = Box Aside { Face s Box Box } b = Box ?? [b.c, last box.x, 2nd box.y, 2nd last box.y, first box == a]",
            "(1, 0), 1, 0.75, 1.5, true",
        ),
    ]);
}

#[test]
fn positions_and_constraints() {
    prints(&[
        (
            "a = Box at (1, 2) b = Box (3, 4) c = Box x 9; d = Box y -1; f = Box at a ?? [a.c, b.c, c.c, d.c, f.c]",
            "(1, 2), (3, 4), (9, 4), (10, -1), (1, 2)",
        ),
        (
            "a = Box with .nw at (0, 0) b = Circle with .e at a.w c = Box with at [5, 5] fill ~red ?? [a.c, b.c, c.c]",
            "(0.5, 0.375), (-0.5, 0.375), (5, 5)",
        ),
        ("a = Box at (2, 0) rotation 90 about (0, 0) ?? [a.c, a.rotation]", "(0, 2), 90"),
    ]);
}

#[test]
fn groups() {
    prints(&[
        (
            "g = { Face s self.top = Box -> self.bottom = Box } with .nw at (0, 0) b = Box ?? [g.se, g.top.e, g.bottom.c, b.c]",
            "(1, 2.5), (1, 0.375), (0.5, 2.125), (1.5, 1.25)",
        ),
        ("Box g = Group { Face s Box Box } ?? [g.c, g.height]", "(1, 0), 1.5"),
        (
            "g = { self.a = Box self.b = Box } with self.b.n at (5, 5) ?? [g.b.n, g.a.c]",
            "(5, 5), (4, 5.375)",
        ),
        (
            "g = { self.inner = { self.a = Box Box } rot 90 Box } with .w at (0, 0) rot 180 ?? [g.inner.a.c]",
            "(-1, 0.5)",
        ),
        (
            "g = { Box at (3, 3) } pad 0.5; h = { self.x = 'mine' Box Gap } at (0, 0) ?? [g.nw, h.x, h.width]",
            "(2, 2.125), mine, 2",
        ),
    ]);
    draws(&[(
        "{ Circle } fill ~red",
        "-0.354,0.354 0.354,0.354 0.354,-0.354 -0.354,-0.354 -0.354,0.354 | 0,0",
    )]);
    assert_eq!(items("{ Box opacity 0.5 } opacity 0.4", 0.0)[0].fill.unwrap().a, 51);
}

#[test]
fn defaults_classes_and_same() {
    prints(&[
        (
            "a = Box Box.fill = ~red Circle.radius = 2 ?? [a.fill, (Box).fill, (Circle).width, Circle.radius, Line.thickness]",
            "#41476b, #ff0000, 4, 2, 0.04",
        ),
        (
            "Box.fill = #111 Shape.fill = #222 Shape.hot.fill = #333 Box.big.width = 3 b = Box .hot .big ?? [(Box).fill, (Oval).fill, b.fill, b.width, Box.big.width]",
            "#111111, #222222, #333333, 3, 3",
        ),
        (
            "Box.hot.fill = #111 g = { Shape.fill = #222 self.b = Box .hot } ?? [g.b.fill, (Box).fill]",
            "#222222, #41476b",
        ),
        (
            "Box 2 x 3 fill ~red 'label' Circle b = Box same ht 1 ?? [b.width, b.height, b.fill]",
            "2, 1, #ff0000",
        ),
    ]);
    assert!(
        film("Box .hot .big", 0.0).frames[0]
            .to_svg(Default::default())
            .contains(r#"class="hot big""#)
    );
}

#[test]
fn strokes_and_the_order_of_painting() {
    let stroke = |options| {
        items(&format!("Box stroke ~red {options}"), 0.0)[0].stroke.map(|it| (it.width, it.dash))
    };
    assert_eq!(stroke("thick 0.5 dashed"), Some((0.5, Some((1.0, 0.5)))));
    assert_eq!(stroke("thickness 2 dotted"), Some((2.0, Some((1.5, 6.0)))));
    assert_eq!(stroke("dashed solid"), Some((0.015, None)));
    draws(&[("Circle a = Circle Circle Circle behind a", "0,0 | 3,0 | 1,0 | 2,0")]);
}

#[test]
fn the_view_has_a_margin_and_holds_the_whole_animation() {
    let view = |source| {
        spelled([film(source, 0.0).frames[0].view].into_iter().flat_map(|it| [it.min, it.max]))
    };
    assert_eq!(view("Box"), "-0.7,-0.575 0.7,0.575");
    assert_eq!(view("x = 1"), "-0.2,-0.2 10.2,7.2");
    assert_eq!(view("c = Circle move c right 3 then move c to (0, 0)"), "-0.7,-0.7 3.7,0.7");
}

/// The diagonal points of a circle of radius 1 are the root of a half from its centre.
#[test]
fn a_circle_counts_in_a_flowing_group_up_to_its_diagonal_points() {
    prints(&[
        ("g = { Circle rad 1 } ?? [g.width, g.se]", "1.414, (0.707, 0.707)"),
        ("g = { Circle rad 1 at (0, 0) } ?? [g.width, g.se]", "2, (1, 1)"),
    ]);
}
