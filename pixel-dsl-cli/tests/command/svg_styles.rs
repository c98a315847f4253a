//! The CSS of SVG files is drawn as a browser draws it, or else named in a warning.

use crate::Folder;
use crate::art::bytes;

const RED: [u8; 4] = [255, 0, 0, 255];

/// One pixel, in which `RECT` starts a rectangle that fills it.
fn file(body: &str) -> Folder {
    let body = body.replace("RECT", "<rect width='1' height='1'");
    Folder::with(
        "a.svg",
        format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'>{body}</svg>"),
    )
}

#[test]
fn colours_of_css_color_4_are_read() {
    for (color, expected) in [
        ("rgb(255 0 0 / 50%)", [255, 0, 0, 128]),
        ("hwb(120 0% 0%)", [0, 255, 0, 255]),
        ("hsl(0.5turn 100% 50%)", [0, 255, 255, 255]),
        ("oklch(0.62796 0.25768 29.2339)", RED),
        ("color(srgb 0 0.4 1)", [0, 102, 255, 255]),
        ("RebeccaPurple", [0x66, 0x33, 0x99, 255]),
        ("light-dark(rgb(218, 232, 252), rgb(29, 41, 59))", [218, 232, 252, 255]),
        ("currentcolor", [0, 0, 255, 255]),
    ] {
        for body in [
            format!("RECT color='blue' fill='{color}'/>"),
            format!("RECT style='color:blue;fill:{color}'/>"),
            format!("<style>rect {{ fill: {color}; color: blue }}</style>RECT/>"),
        ] {
            assert_eq!(bytes(&file(&body), "a.svg"), expected, "{body}");
        }
    }
}

#[test]
fn the_cascade_is_a_browsers() {
    for body in [
        "RECT fill='red' style='fill:nonsense'/>",
        "RECT xml:id='a' id='b' fill='red'/>",
        "<style>@supports (color: light-dark(#000, #fff)) { svg { --a: light-dark(red, var(--b, blue)) } }</style>RECT fill='var(--a)'/>",
        "<linearGradient id='g'><stop stop-color='red'/></linearGradient><linearGradient id='g'><stop/></linearGradient>RECT fill='url(#g)'/>",
        "RECT fill='red'/><symbol id='s' viewBox='0 0 1 1' width='.001' height='.001'>RECT/></symbol><use href='#s'/>",
        "RECT style='fill:red;fill:#12;fill-opacity:much'/>",
        "<g fill='red'>RECT fill='undefined'/></g>",
        "<g fill='red'>RECT fill='blue' style='FILL:unset'/></g>",
        "<style>rect{fill:red!important}</style>RECT style='fill:blue'/>",
        "<style>#a{fill:red} rect{fill:blue}</style>RECT id='a'/>",
        "<style>:root{--c:red}rect{fill:var(--c)}</style>RECT/>",
        "RECT fill='var(--none, red)'/>",
        "<style>rect{fill:red}@media (prefers-color-scheme: dark){rect{fill:blue}}</style>RECT/>",
        "RECT fill='red' x='-4' style='transform:translateX(4px) rotate(1turn)'/>",
        "<rect style='fill:red;width:1px;height:1px'/>",
        "RECT fill='red' filter='url(#missing)'/>",
        // Figma's two ways to write one colour, the second beyond sRGB.
        "RECT fill='red' style='fill:color(display-p3 1 0 0)'/>",
        "<g marker-end='url(#m)'><marker id='m'><path d='M0 0h1'/></marker>RECT fill='red'/></g>",
        "<filter id='f'><feTurbulence numOctaves='99'/><feFlood flood-color='red'/></filter>RECT filter='url(#f)'/>",
    ] {
        assert_eq!(bytes(&file(body), "a.svg"), RED, "{body}");
    }
    let figma = file("RECT fill='#336699' style='fill:color(display-p3 0.2 0.4 0.6)'/>");
    assert_eq!(bytes(&figma, "a.svg"), [0x33, 0x66, 0x99, 255]);
}

#[test]
fn what_is_not_drawn_is_named_wherever_it_stands() {
    for (name, value) in [
        ("fill", "color-mix(in srgb, red, blue)"),
        ("fill", "var(--ink)"),
        ("fill", "ff0000"),
        ("clip-path", "inset(10%)"),
        ("mask", "url(other.svg#m)"),
        ("stroke-width", "calc(1px + 1px)"),
        ("transform", "translate(50%)"),
        ("vector-effect", "non-scaling-stroke"),
    ] {
        for body in [
            format!("RECT stroke='red' {name}='{value}'/>"),
            format!("RECT stroke='red' style='{name}:{value}'/>"),
            format!("<style>rect {{ {name}: {value} }}</style>RECT stroke='red'/>"),
        ] {
            file(&body).fails("build a.svg -o a.bin", 0, &format!("[import.left_out]: `{name}:"));
        }
    }
    for (body, words) in [
        ("RECT style='rotate:45deg'/>", "`rotate: 45deg`"),
        ("RECT style='transform:scale(2);transform-box:fill-box'/>", "`transform-box`"),
        ("<g stroke='red' stroke-dasharray='1'>RECT pathLength='9'/></g>", "`pathLength`"),
        ("RECT x='1rem'/>", "`x: 1rem`"),
        ("RECT><set attributeName='fill' to='red'/></rect>", "an animation"),
        ("RECT/><foreignObject><div/></foreignObject>", "HTML"),
        ("<defs><meshgradient id='m'/></defs>RECT fill='url(#m)'/>", "`<meshgradient>`"),
        ("<style>rect:nth-child(2){fill:red}</style>RECT/>", "the style rule"),
        ("<style>@media (min-width:1px){rect{fill:red}}</style>RECT/>", "the style rule"),
        (
            "<defs>RECT id='r' fill='var(--c,red)'/></defs><use href='#r' style='--c:blue'/>",
            "variable",
        ),
    ] {
        file(body).fails("build a.svg -o a.bin", 0, words);
    }
}

#[test]
fn what_is_drawn_unlike_a_browser_is_named_with_its_cure() {
    let gradient = |attributes| format!("<linearGradient {attributes}><stop/></linearGradient>");
    let eroded = |x| {
        format!(
            "<filter id='f' x='{x}'><feMorphology radius='.1'/></filter>RECT filter='url(#f)'/>"
        )
    };
    for (body, words, cured) in [
        (
            "RECT style='filter:drop-shadow(1px 1px red)'/>".into(),
            "as a `<filter>`",
            "<filter id='f' filterUnits='userSpaceOnUse'><feDropShadow/></filter>RECT filter='url(#f)'/>".into(),
        ),
        ("RECT style='mix-blend-mode:color'/>".into(), "remove it", "RECT/>".into()),
        (
            "<circle r='1em'/>".into(),
            "a `font-size`",
            "<g font-size='16'><circle r='1em'/></g>".into(),
        ),
        (
            gradient("id='a b'") + "RECT fill='url(\"#a b\")'/>",
            "take the spaces out",
            gradient("id='ab'") + "RECT fill='url(\"#ab\")'/>",
        ),
        (
            gradient("id='g' style='transform:rotate(9deg)'") + "RECT fill='url(#g)'/>",
            "`gradientTransform`",
            gradient("id='g' gradientTransform='rotate(9)'") + "RECT fill='url(#g)'/>",
        ),
        (eroded("0"), "enlarge the filter", eroded("-.1")),
    ] {
        file(&body).fails("build a.svg -o a.bin", 0, words);
        file(&cured).succeeds("build a.svg -o a.bin");
    }
    let wide = "<svg width='2' height='1' viewBox='0 0 1 1' style='background:red'/>";
    Folder::with("a.svg", wide).fails("build a.svg -o a.bin", 0, "the option `background`");
    let label =
        "<switch><foreignObject><div>Start</div></foreignObject><text>Start</text></switch>";
    file(label).fails("build a.svg -o a.bin", 0, "Export as > PNG in draw.io");
}

#[test]
fn what_changes_no_picture_is_quiet() {
    for body in [
        "<title>A</title><metadata><r:RDF xmlns:r='r'/></metadata><i:grid xmlns:i='i' i:x='1rem'/>RECT/>",
        "RECT data-name='a' style='font-family:Sans;-inkscape-stroke:none;enable-background:new;cursor:pointer'/>",
        "RECT pathLength='1' vector-effect='non-scaling-stroke'/>",
        "<defs><text>unused</text></defs><text style='display:none'>hidden</text>RECT/>",
        "<switch><foreignObject requiredExtensions='illustrator'><a/></foreignObject>RECT/></switch>",
        "<style>rect:hover{rotate:9deg} .absent{rotate:9deg} @font-face{font-family:a}</style>RECT/>",
        "RECT fill='color-mix(in srgb,red,blue)' style='fill:#000'/>",
    ] {
        assert_eq!(bytes(&file(body), "a.svg"), [0, 0, 0, 255], "{body}");
    }
}
