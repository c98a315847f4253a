use pixel_dsl_picjs::{Sampling, compile};

#[test]
fn faults_have_a_code_and_a_place() {
    for (source, code, place) in [
        ("Box at (1, 2", "picjs.syntax", ""),
        ("Box \"open", "picjs.syntax", "\""),
        ("line = 3", "picjs.syntax", "line"),
        ("1 + 2 = 3", "picjs.syntax", "1 + 2"),
        ("Box }", "picjs.syntax", "}"),
        ("# remark", "picjs.syntax", "#"),
        ("'\\ud800'", "picjs.syntax", "\\u"),
        ("Box with .middle at (0, 0)", "picjs.syntax", "at"),
        ("Box widht 2", "picjs.unknown_name", "widht"),
        ("Box fill ~redd", "picjs.unknown_name", "~redd"),
        ("move last box up", "picjs.unknown_name", "last box"),
        ("b = Box draw b ease smooth", "picjs.unknown_name", "smooth"),
        ("Palette.current = 'neon'", "picjs.unknown_name", "Palette.current = 'neon'"),
        ("[1].size()", "picjs.unknown_name", "[1].size()"),
        ("Circle wid 2", "picjs.bad_attribute", "wid 2"),
        ("Box.length = 2", "picjs.bad_attribute", "Box.length = 2"),
        ("b = Box set b.colour to ~red", "picjs.bad_attribute", "b.colour"),
        ("Box wid 1 / 0", "picjs.bad_value", "1 / 0"),
        (
            "Line from (1e308, 0) right 1e308 'a'",
            "picjs.bad_value",
            "Line from (1e308, 0) right 1e308 'a'",
        ),
        ("layout(3)", "picjs.bad_value", "layout(3)"),
        ("layout(=> 1).step(-1)", "picjs.bad_value", "layout(=> 1).step(-1)"),
        ("Box id a Circle id 'a'", "picjs.bad_attribute", "'a'"),
        ("Line.solid = false", "picjs.bad_value", "Line.solid = false"),
        ("Line.dashed = 1", "picjs.bad_value", "Line.dashed = 1"),
        ("Label.font = 'bold'", "picjs.bad_value", "Label.font = 'bold'"),
        ("Box.smooth = true", "picjs.bad_attribute", "Box.smooth = true"),
        ("Label.font.size", "picjs.bad_attribute", "Label.font.size"),
        ("Box fill 3", "picjs.bad_value", "3"),
        ("if (1) 2", "picjs.bad_value", "1"),
        ("1 == 'a'", "picjs.bad_value", "1 == 'a'"),
        ("[1] == [1]", "picjs.bad_value", "[1] == [1]"),
        ("[1] + [1, 2]", "picjs.bad_value", "[1] + [1, 2]"),
        ("[].pop()", "picjs.bad_value", "[].pop()"),
        ("[1][1]", "picjs.bad_value", "[1][1]"),
        ("[1..'a']", "picjs.bad_value", "[1..'a']"),
        ("f = (a, b) => a f(1)", "picjs.bad_value", "f(1)"),
        ("'a' + (Box)", "picjs.bad_value", "'a' + (Box)"),
    ] {
        let fault = compile(source, Sampling::At(0.0)).expect_err(source);
        assert_eq!(
            (fault.code().as_str(), &source[fault.span().unwrap().range()]),
            (code, place),
            "{source}"
        );
    }
}

#[test]
fn runaway_programs_meet_a_limit() {
    for (source, code) in [
        ("f = n => f(n + 1) f(0)", "limit.nesting"),
        ("f = n => { { Box wid f(n) } } f(0)", "limit.nesting"),
        ("f = n => [1].each(m => Label \"#{f(m)}\") f(0)", "limit.nesting"),
        ("v = layout(=> 1) v = layout(=> v.step()) v.step()", "limit.nesting"),
        ("l = [] l.push(l) l + 1", "limit.nesting"),
        ("l = [] l.push(l) 'a' + l", "limit.nesting"),
        (&"(".repeat(10_000), "limit.nesting"),
        (&"{".repeat(10_000), "limit.nesting"),
        (&"Box at ".repeat(10_000), "limit.nesting"),
        (&format!("a{}", ".b".repeat(10_000)), "limit.nesting"),
        (
            "mk = v => { b = Box with at v.c; [b, s => set v to s] } z = Box; p = mk(z)
             3000.times(i => { q = mk(z); p[1](q[0]); p = q })",
            "limit.nesting",
        ),
        ("Box font_family 'a' * 999", "limit.size"),
        ("1e18.times(n => n)", "limit.steps"),
        ("l = [] 1e9.times(n => l = [l])", "limit.steps"),
        ("1e9.times(n => Box)", "limit.size"),
        ("s = 'a' 99.times(n => s += s)", "limit.size"),
        ("'a' * 1e18", "limit.size"),
        ("l = [] l[1e12] = 1", "limit.size"),
        ("[1..1e12].map(n => n)", "limit.size"),
        ("b = Box move b up take 1e9", "limit.size"),
    ] {
        let fault = compile(source, Sampling::PerSecond(1)).expect_err(source);
        assert_eq!(fault.code().as_str(), code, "{source:.60}");
    }
}

#[test]
fn long_chains_of_dependence_are_fine() {
    let source = "p = Box 3000.times(n => { -> p = Box with .w at p.e }) g = { self.a = Box } with .w at last box.e";
    assert_eq!(compile(source, Sampling::At(0.0)).unwrap().frames[0].items.len(), 9002);
}
