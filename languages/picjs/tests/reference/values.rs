use crate::prints;

#[test]
fn literals_and_comments() {
    prints(&[
        (
            "// remark\n?? [42 3.14 .5 1e3 50% 1.5e-2 true false] // more",
            "42, 3.14, 0.5, 1000, 0.5, 0.015, true, false",
        ),
        ("?? [(1, 2), (3 4), [], ['a', ~red]]", "(1, 2), (3, 4), [], [a, #ff0000]"),
        (
            r####"n = 42 ?? ["n is #{n}", "###{n + 1}", 'no #{n}', "#{"in#{n}"}"]"####,
            "n is 42, #43, no #{n}, in42",
        ),
        (r#"?? ["\\\'\"\x41\u00e9\ud83c\udfa8", '\n\t\r\b\f\v\0'.length]"#, "\\'\"Aé🎨, 7"),
        ("?? ['''a\\n\nb''', \"\"\"\\t#{1 + 1}\"\"\"]", "a\\n\nb, \\t2"),
        ("$a_1 = 1; _b$ = 2; größe = 3 ?? [$a_1, _b$, größe]", "1, 2, 3"),
    ]);
}

#[test]
fn operators_and_their_precedence() {
    prints(&[
        (
            "?? [1 + 2 * 3 ^ 2, -2^2, 2^3^2, 7 % 4, -7 % 4, 8 / 2 / 2, +1 - 1, 1 / 0]",
            "19, 4, 64, 3, -3, 2, 0, Infinity",
        ),
        (
            "?? [1 < 2 == true, 2 <= 1, 2 >= 2, 1 > 2, 1 != 1, !true || true && false]",
            "true, false, true, false, false, false",
        ),
        ("?? [false && missing, true || missing, 1 <-1]", "false, true, false"),
        (
            "?? ['a' + 1, 1 + 'a', 'ab' * 2, 'a,b' / ',', 'a' < 'b', 'é'.length, 'abc'[-1]]",
            "a1, a1, abab, [a, b], true, 1, c",
        ),
        (
            "p = (1, 2) ?? [p + (1, 1), p - [1, 1], 2 * p, p / 2, -p, p.x, p[1], p.length]",
            "(2, 3), (0, 1), (2, 4), (0.5, 1), (-1, -2), 1, 2, 2",
        ),
        (
            "?? [[1, 2] + [3, 4], [1, 2] * 2, [4] - 1, [4] / [2], [3] ^ 2]",
            "[4, 6], [2, 4], [3], [2], [9]",
        ),
    ]);
}

#[test]
fn assignments() {
    prints(&[
        ("x = 10 x += 2 x -= 3 x *= 2 x /= 3 x %= 4 ?? [x]", "2"),
        ("l = [1] alias = l l[0] = 'a' l[2] = 3 l[-1] += 1 ?? [alias]", "[a, false, 4]"),
        ("p = (1, 2) q = p p.x = 5 p[1] = 6 ?? [p, q]", "(5, 6), (1, 2)"),
        (
            "n = 3 n.unit = 'cm' ?? [n + 1, n['unit'], n.has('unit'), n.has('size')]",
            "4, cm, true, false",
        ),
        (
            "b = Box b.fill = ~red b.note = 1 b.width = 2 b.nw = (0, 0) ?? [b.fill, b.note, b.c]",
            "#ff0000, 1, (1, 0.375)",
        ),
    ]);
}

#[test]
fn conditionals_functions_and_scopes() {
    prints(&[
        (
            "?? [if (true) 1 else 2, if (false) 1, if (false) 1 else if (true) { 2 3 }, 1 > 2 ? 'a' : 'b']",
            "1, false, 3, b",
        ),
        (
            "a = n => n * 2 b = (x, y) => x + y c = => 7 d = () => { r = 2; r + 1 } ?? [a(2, 9), b(1, 2), c(), d()]",
            "4, 3, 7, 3",
        ),
        (
            "counter = => { n = 0; => n += 1 } one = counter() two = counter() one() ?? [one(), two()]",
            "2, 1",
        ),
        ("n = 1 total = 0 f = n => { n = 5 total = n } f(2) ?? [n, total]", "1, 5"),
        ("f = n => if (n < 2) 1 else n * f(n - 1) ?? [f(10), f(300) > 0]", "3628800, true"),
        ("?? [[(1, 2)].map(p => p * 2)[0].x]", "2"),
    ]);
}

#[test]
fn built_in_functions() {
    prints(&[
        (
            "?? [sin(30), cos(180), tan(45), asin(1), acos(0.5), atan2(1, -1)]",
            "0.5, -1, 1, 90, 60, 135",
        ),
        ("?? [polar(2, 90), ln(1), log10(1000), d2r(180), r2d(PI)]", "(0, 2), 0, 3, 3.142, 180"),
    ]);
}

#[test]
fn methods_of_numbers_lists_and_ranges() {
    prints(&[
        (
            "l = [] 3.times(n => l.push(n)) ?? [(-2).abs(), 10.interpolate(20, 0.25), l]",
            "2, 12.5, [0, 1, 2]",
        ),
        ("l = [1, 2] ?? [l.push(3).length, l.first(), l.last(), l.pop(), l]", "3, 1, 3, 3, [1, 2]"),
        (
            "l = [10, 20, 30] sum = 0 l.each((v, i) => sum += v * i) ?? [sum, l.map(2, v => v), l.map(0.5, v => v)]",
            "80, [10, 30], [10, 15, 20, 25, 30]",
        ),
        (
            "n = 4 r = [0..n-1] ?? [r.start(), r.end(), r.interpolate(0.5), r * 1, 0.5 * r, r.ease('quadIn') * 0.5, r.ease(cubicIn) * 0.5]",
            "0, 3, 1.5, 3, 1.5, 0.75, 0.375",
        ),
        (
            "r = [3..1] s = '' r.each((v, i) => s += v + i) ?? [s, r.map(v => v), r.steps(5, v => v), r.steps(1, v => v)]",
            "333, [3, 2, 1], [3, 2.5, 2, 1.5, 1], [2]",
        ),
        ("?? [['A'..'C'].map(c => c), [(0, 0)..(2, 4)] * 0.5]", "[A, B, C], (1, 2)"),
    ]);
}

/// The greys follow from lightness cubed being linear light: 0.5 gives 0x63.
#[test]
fn colours() {
    prints(&[
        (
            "name = 'red' ?? [~DarkOliveGreen, #f00, #f008, #ff000080, ~#{name}, ~none]",
            "#556b2f, #ff0000, #ff000088, #ff000080, #ff0000, #00000000",
        ),
        (
            "?? [rgb(255, 0, 0), RGBA(0, 0, 255, 0.5), hsl(120, 100, 25), hsva(60, 100, 100, 1), oklch(50, 0, 0), oklch(0.5, 0, 0)]",
            "#ff0000, #0000ff80, #008000, #ffff00, #636363, #636363",
        ),
        (
            "?? [~black.lighten(0.5), ~white.darken(0.5), ~red.lighten(1), ~navy.brighten(0.2), [~black..~white] * 0.5]",
            "#636363, #636363, #ffffff, #3333b3, #636363",
        ),
        (
            "?? [~red.grayscale(), ~red.desaturate(1), ~red.spin(360), ~red == #f00, ~red != ~blue]",
            "#888888, #888888, #ff0000, true, true",
        ),
        (
            "?? [~red.spin(90) == oklch(0.62796, 0.25768, 119.234), ~red.saturate(-0.25768 / 0.4) == #888]",
            "true, true",
        ),
    ]);
}

#[test]
fn palettes() {
    prints(&[
        (
            "?? [Palette.current, Palette.names.length, Palette.names[2], ~b1, Palette.f1]",
            "sunset, 12, ocean, #41476b, #fbdfa2",
        ),
        (
            "a = Box Palette.current = 'ocean' b = Box ?? [a.fill, b.fill, ~b3]",
            "#41476b, #1a3a4a, #0d4d4d",
        ),
        (
            "Palette.f1 = ~red before = ~f1 Palette.current = 'mono' ?? [before, ~f1]",
            "#ff0000, #f5f5f5",
        ),
    ]);
}

#[test]
fn a_colour_outside_srgb_keeps_its_hue_and_chroma() {
    prints(&[
        ("?? [oklch(0.7, 0.3, 10).spin(80) == oklch(0.7, 0.3, 90)]", "true"),
        ("?? [oklch(0.5, 0.4, 200).grayscale() == oklch(0.5, 0, 0)]", "true"),
        (
            "r = [oklch(0.6, 0.4, 20)..oklch(0.8, 0.2, 60)] ?? [(r * 0.5).desaturate(0.5) == oklch(0.7, 0.15, 40)]",
            "true",
        ),
    ]);
}
