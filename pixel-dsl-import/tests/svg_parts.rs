//! A part of an SVG is that part of the whole, however its layers lie.

use fastrand::Rng;
use pixel_dsl_core::__private::Area;
use pixel_dsl_core::Image;
use pixel_dsl_import::resize::{Placement, Span};
use pixel_dsl_import::{Drawing, svg::Svg};

const WIDTH: u32 = 96;
const HEIGHT: u32 = 64;
const WHOLE: Area = Area { left: 0, top: 0, width: WIDTH, height: HEIGHT };

/// Edges lie on whole pixels, as the antialiasing of a curve depends a little on where it is cut.
fn rect(rng: &mut Rng, more: &str) -> String {
    let (x, y, width, height) = match rng.u8(..4) {
        0 => (-rng.i32(0..300), -rng.i32(0..300), 400, 400),
        1 => (-300, -300, 20, 20),
        _ => (rng.i32(-9..70), rng.i32(-9..40), rng.i32(9..90), rng.i32(9..60)),
    };
    format!("<rect x='{x}' y='{y}' width='{width}' height='{height}' {more}/>")
}

fn content(rng: &mut Rng, depth: u32, ids: &mut u32) -> String {
    let color = format!("#{:06x}", rng.u32(..1 << 24));
    let shape = match rng.u8(..5) {
        0 => format!("<path d='M0 {}H90' stroke='{color}' stroke-width='4'/>", rng.u32(..HEIGHT)),
        _ => rect(rng, &format!("fill='{color}'")),
    };
    if depth == 0 {
        return shape;
    }
    *ids += 1;
    let id = *ids;
    let filter = |step: String| {
        let region = "filterUnits='userSpaceOnUse' x='-20' y='-20' width='136' height='104'";
        (format!("<filter id='{id}' {region}>{step}</filter>"), format!("filter='url(#{id})'"))
    };
    let (definition, attribute) = match rng.u8(..8) {
        0 | 1 => (
            format!("<clipPath id='{id}'>{}</clipPath>", rect(rng, "")),
            format!("clip-path='url(#{id})'"),
        ),
        2 => (
            format!("<mask id='{id}'>{}</mask>", rect(rng, "fill='#ccc'")),
            format!("mask='url(#{id})'"),
        ),
        3 | 4 => (String::new(), "opacity='.9'".into()),
        5 => (String::new(), "style='mix-blend-mode:multiply'".into()),
        6 => filter(format!("<feGaussianBlur stdDeviation='{}'/>", rng.u8(2..12))),
        _ => filter(format!("<feOffset dx='{}' dy='7'/>", rng.i32(-40..40))),
    };
    format!("{definition}{shape}<g {attribute}>{}</g>", content(rng, depth - 1, ids))
}

fn read(body: &str) -> Svg {
    let start =
        format!("<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{HEIGHT}'>");
    Svg::read(format!("{start}{body}</svg>").as_bytes()).unwrap()
}

/// Each area at its own size, or only the middle of it on a smaller `result`.
fn draw(svg: &Svg, areas: &[Area], result: (u32, u32)) -> Vec<Image> {
    let span = |original: u32, result| Span { original, resized: original.into(), result };
    let (across, down) = (span(areas[0].width, result.0), span(areas[0].height, result.1));
    svg.draw(areas, &Placement { across, down }).unwrap().images
}

#[test]
fn crops_covers_and_tiles_equal_the_whole() {
    for seed in 0..12 {
        let mut rng = Rng::with_seed(seed);
        let body =
            format!("<rect width='96' height='64' fill='#fff'/>{}", content(&mut rng, 4, &mut 0));
        let svg = read(&body);
        let whole = draw(&svg, &[WHOLE], (WIDTH, HEIGHT)).remove(0);
        let at = |left, top| Area { left, top, width: 8, height: 6 };
        let crop = [at(rng.u32(..88), rng.u32(..58))];
        let (near, far) =
            ([at(72, 40), at(80, 40), at(72, 46), at(80, 46)], [at(3, 2), at(70, 50)]);
        let mut parts = Vec::new();
        for areas in [&crop[..], &near, &far] {
            parts.extend(areas.iter().copied().zip(draw(&svg, areas, (8, 6))));
        }
        parts.push((
            Area { top: 30, height: 4, ..WHOLE },
            draw(&svg, &[WHOLE], (WIDTH, 4)).remove(0),
        ));
        for (area, part) in parts {
            let expected =
                Image { grid: whole.grid.part(area.left, area.top, area.width, area.height) };
            let worst = part.data().iter().zip(expected.data()).map(|(a, b)| a.abs_diff(*b)).max();
            assert!(worst <= Some(1), "seed {seed}, {area:?}: {worst:?}\n{body}");
        }
    }
}

#[test]
fn shapes_far_off_the_canvas_hide_nothing() {
    let far = "<rect x='-400' y='-400' width='9' height='9'/>";
    let line = "<path d='M0 40H90' stroke='#00f' stroke-width='4'/>";
    for outer in ["isolation:isolate", "mix-blend-mode:multiply"] {
        let svg = read(&format!(
            "<g style='{outer}'>{far}<g opacity='.5'><g style='isolation:isolate'>
            {far}<rect x='8' y='8' width='9' height='9' fill='red'/>{line}</g></g></g>"
        ));
        let image = draw(&svg, &[WHOLE], (WIDTH, HEIGHT)).remove(0);
        let pixels = [(9, 9), (9, 40), (7, 7)].map(|(x, y)| image.pixel(x, y).unwrap().to_array());
        assert_eq!(pixels, [[255, 0, 0, 128], [0, 0, 255, 128], [0; 4]], "{outer}");
    }
}
