//! Layout against values worked out by hand, classic picjs against plain Pikchr, and faults.

use pixel_dsl_pikchr::{Dialect, compile};

fn svg(source: &str, dialect: Dialect) -> String {
    let diagram = compile(source, dialect).unwrap_or_else(|fault| panic!("{source}\n{fault}"));
    diagram.scene.to_svg(Default::default())
}

#[test]
fn objects_stand_where_the_rules_put_them() {
    for (source, values, expected) in [
        ("box; arrow; circle", "last.x, last.e.x, 1st box.nw.y", "1.125 1.375 0.25"),
        ("down; box; move; ellipse", "last.y", "-1"),
        (
            "A: box wid 2cm ht 150%; B: box same with .sw at A.ne",
            "B.x * 2.54, B.y, B.ht",
            "2 0.75 0.75",
        ),
        ("line right 1 up 2 then left 3", "2nd vertex of last.y, last.end.x, last.wid", "2 -2 3"),
        ("A: (3, 4); line right until even with A then to A", "last.end.y, dist((0,0), A)", "4 5"),
        ("A: box; B: 1 right from A; C: 2 up from B", "C.x, C.y", "1 2"),
        ("line go 2 heading 30", "last.end.x", "1"),
        ("A: box; B: 1/4 of the way between A and (4, 8); C: 2 below B", "C.x, C.y", "1 0"),
        (
            "A: circle; B: circle at 2,0; arrow from A to B chop",
            "last.start.x, last.end.x",
            "0.25 1.75",
        ),
        ("G: [ A: box; B: box ] with .w at 1,1", "G.B.x, G.wid, 1st box of G.y", "2.125 1.5 1"),
        ("box \"AB\" fit", "last.wid, last.ht", "0.2456 0.21"),
        ("arc cw; box", "last.x, last.n.y", "0.25 -0.25"),
        ("define pair { $1; $1 $2 }\npair(box, wid 2)", "last.x", "1.375"),
        (
            "$a = 2; $a *= int(2.6) - -1; box fill Teal color #123",
            "$a, last.fill, last.color",
            "8 32896 1122867",
        ),
    ] {
        let diagram = compile(&format!("{source}\nprint {values}"), Dialect::Pikchr);
        assert_eq!(
            diagram.unwrap_or_else(|it| panic!("{source}\n{it}")).printed,
            [expected],
            "{source}"
        );
    }
}

#[test]
fn behind_changes_the_order_of_painting() {
    let drawn = svg("A: circle; ellipse behind A", Dialect::Pikchr);
    assert!(drawn.find("<ellipse").unwrap() < drawn.find("<circle").unwrap());
}

#[test]
fn text_stays_text() {
    let drawn = svg("box \"<script>&lt;&rarr; \\\"&#0;\u{1b}\"", Dialect::Pikchr);
    assert!(drawn.contains(">&lt;script&gt;&lt;→ \""), "{drawn}");
    assert!(!drawn.contains(['\0', '\u{1b}']));
}

#[test]
fn each_addition_equals_its_unrolled_pikchr() {
    for (classic, unrolled) in [
        ("for i from 1 to 3 do { box wid i }", "box wid 1; box wid 2; box wid 3"),
        (
            "for i from 0.3 to 0.1 step -0.1 do {\n circle rad i\n}",
            "circle rad .3; circle rad .2; circle rad .1",
        ),
        ("width = 2; box width width; box width (width)", "box wid 2; box wid 2"),
        ("box; for i from 1 to 0 do { box }", "box"),
        (
            "for c in [red, Blue, 7] do { dot color c; move }",
            "dot color red; move; dot color blue; move; dot color 7; move",
        ),
        ("for s in [\"a\", \"b\"] do { box s \"${s}!\" }", "box \"a\" \"a!\"; box \"b\" \"b!\""),
        (
            "for x in [0,1] do { for y in [2,3] do { dot at (x, y) } }",
            "dot at 0,2; dot at 0,3; dot at 1,2; dot at 1,3",
        ),
        ("define two { for i in [1,2] do { $1 } }\ntwo(oval)", "oval; oval"),
        (
            "box; box \"w ${last box.wid}, ${0.1 + 0.2} \\${no}\" fit",
            "box; box \"w 0.75, 0.3 \\${no}\" fit",
        ),
        ("box fill rgb(255, 128, 0) color rgb(300, -1, 0)", "box fill 0xff8000 color red"),
        ("box fill hsl(210, 80, 60) color hsl(120, 1, 0.25)", "box fill 0x4799eb color 0x008000"),
        (
            "box fill oklch(62.8, 0.2577, 29.23) color oklch(0.452, 0.3132, 264.05)",
            "box fill red color blue",
        ),
        ("box wid sin(d2r(30)) ht r2d($pi) / 90 rad $2pi / $pi / 10", "box wid 0.5 ht 2 rad 0.2"),
        (
            "big-gap = 2; t = 1; move t; box wid big_gap with .t at 0,0",
            "move 1; box wid 2 with .t at 0,0",
        ),
    ] {
        assert_eq!(svg(classic, Dialect::Picjs), svg(unrolled, Dialect::Pikchr), "{classic}");
        assert!(compile(classic, Dialect::Pikchr).is_err() || classic.contains("${"), "{classic}");
    }
    assert!(svg("box \"${1}\"", Dialect::Pikchr).contains(">${1}<"));
}

#[test]
fn faults_have_a_code_and_a_place() {
    for (source, code, place) in [
        ("box widht 2", "pikchr.syntax", "widht"),
        ("boxx", "pikchr.syntax", "boxx"),
        ("[ box", "pikchr.syntax", ""),
        ("box \"open", "pikchr.syntax", "\"open"),
        ("box \"${1 +}\"", "pikchr.syntax", ""),
        ("box wid last", "pikchr.syntax", "last"),
        ("define a { b }\ndefine b { a }\na", "pikchr.bad_macro", "a"),
        ("define a { box }\ndefine a { box }", "pikchr.bad_macro", "a"),
        ("Start: box; arrow from Strat", "pikchr.unknown_name", "Strat"),
        ("box; line to 2nd box", "pikchr.unknown_name", "2nd box"),
        ("box same", "pikchr.unknown_name", "same"),
        ("box wid 1 wid 2", "pikchr.bad_attribute", "wid 2"),
        ("box from 0,0", "pikchr.bad_attribute", "from 0,0"),
        ("box wid 1/(2-2)", "pikchr.bad_value", "(2-2)"),
        ("box wid sqrt(-1)", "pikchr.bad_value", "sqrt(-1)"),
        ("for i from 0 to 1 step 0 do {}", "pikchr.bad_value", "0"),
        ("box; assert( last.n == (0, 0) )", "pikchr.failed_assert", "last.n == (0, 0)"),
    ] {
        let fault = compile(source, Dialect::Picjs).unwrap_err();
        assert_eq!(
            (fault.code().as_str(), &source[fault.span().unwrap().range()]),
            (code, place),
            "{source}"
        );
    }
}

#[test]
fn runaway_sources_meet_a_limit() {
    let doubling: String =
        (1..40).map(|at| format!("define m{at} {{ m{0} m{0} }}\n", at - 1)).collect();
    for (source, code) in [
        ("for i from 0 to 1e18 do {}".into(), "limit.steps"),
        ("for i from 0 to 1e9 do { dot }".into(), "limit.size"),
        (format!("define m0 {{}}\n{doubling}m39"), "limit.steps"),
        (format!("define m0 {{;;;;;;;;}}\n{doubling}m39"), "limit.size"),
        (format!("define m0 {{ \"{}\" }}\n{doubling}m12", "a".repeat(50_000)), "limit.steps"),
        ("[".repeat(10_000), "limit.nesting"),
        (format!("dot at {}", "(".repeat(10_000)), "limit.nesting"),
        (format!("gap = {}1", "- ".repeat(10_000)), "limit.nesting"),
        (format!("dot at {}", "1 above ".repeat(10_000)), "limit.nesting"),
    ] {
        assert_eq!(compile(&source, Dialect::Picjs).unwrap_err().code().as_str(), code);
    }
    let sum = compile(&format!("print 0{}", "+1".repeat(100_000)), Dialect::Pikchr);
    assert_eq!(sum.unwrap().printed, ["100000"]);
}

#[test]
fn only_classic_picjs_restores_the_direction_after_brackets() {
    // The group is 0.75 by 1, and the circle's radius is 0.25.
    let source = "G: [ down; box; box ]; circle; print last.x - G.x, last.y - G.y";
    assert_eq!(compile(source, Dialect::Picjs).unwrap().printed, ["0.625 0"]);
    assert_eq!(compile(source, Dialect::Pikchr).unwrap().printed, ["0 -0.75"]);
}
