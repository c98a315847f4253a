//! The rasterizer, against pictures that can be checked by eye.

use pixel_dsl_core::{Code, Encoded, Encoding, Format, Rgba};
use pixel_dsl_scene::*;

const BLACK: Rgba = Rgba::new(0, 0, 0, 255);

fn scene(width: f64, height: f64, items: impl Into<Vec<Item>>) -> Scene {
    Scene {
        items: items.into(),
        ..Scene::new(Bounds::of([Point::ZERO, Point::new(width, height)]))
    }
}

fn draw(scene: Scene, format: Format) -> Encoded {
    let images = pixel_dsl_scene::draw(&[scene], Size::default(), format, None).unwrap();
    Encoding::from(format).encode(images).unwrap().remove(0)
}

/// In one bit, with `#` for black.
fn picture(scene: Scene) -> Vec<String> {
    let Encoded { width, data, .. } = draw(scene, Format::Mono);
    let row = |row: &[u8]| {
        (0..width as usize)
            .map(|x| ['#', '.'][usize::from(row[x / 8] >> (7 - x % 8) & 1)])
            .collect()
    };
    data.chunks(width.div_ceil(8) as usize).map(row).collect()
}

fn line(from: (f64, f64), to: (f64, f64), color: Rgba, dash: Option<(f64, f64)>) -> Item {
    let path = Segment::lines(&[from, to].map(|(x, y)| Point::new(x, y)));
    Item {
        stroke: Some(Stroke { color, width: 0.01, dash, round_joins: false }),
        ..Item::new(Shape::Path(path))
    }
}

fn block(min: (f64, f64), max: (f64, f64), color: Rgba) -> Item {
    let bounds = Bounds::of([min, max].map(|(x, y)| Point::new(x, y)));
    Item { fill: Some(color), ..Item::new(Shape::Path(Segment::rectangle(bounds, Point::ZERO))) }
}

#[test]
fn thin_pale_and_dashed_lines_never_vanish() {
    let yellow = Rgba::new(255, 255, 0, 255);
    let lines = [
        line((0.0, 0.0), (7.0, 0.0), yellow, None),
        line((0.5, 2.5), (7.5, 2.5), BLACK, Some((0.1, 2.0))),
    ];
    assert_eq!(picture(scene(8.0, 3.0, lines)), ["########", "........", "#..#..#."]);
}

#[test]
fn ink_and_pale_fills_stand_out_from_what_is_behind() {
    let (navy, pale) = (Rgba::new(0, 0, 128, 255), Rgba::new(230, 230, 230, 255));
    let items = [
        block((0.0, 0.0), (4.0, 3.0), navy),
        line((1.0, 1.0), (5.0, 1.0), BLACK, None),
        block((7.0, 0.0), (10.0, 3.0), pale),
    ];
    assert_eq!(picture(scene(10.0, 3.0, items)), ["####...###", "#...##.#.#", "####...###"]);
}

#[test]
fn a_small_circle_is_round() {
    let circle = Shape::Circle { center: Point::new(3.4, 3.6), radius: 3.0 };
    let ring = Item { shape: circle, ..line((0.0, 0.0), (0.0, 0.0), BLACK, None) };
    let expected = ["..###..", ".#...#.", "#.....#", "#.....#", "#.....#", ".#...#.", "..###.."];
    assert_eq!(picture(scene(7.0, 7.0, [ring])), expected);
}

#[test]
fn tiny_text_is_set_in_a_bitmap_font() {
    let runs = vec![Run { text: "HI".into(), ..Run::default() }];
    let (at, anchor, family) = (Point::new(1.0, 3.0), Anchor::Start, Family::Sans);
    let span = pixel_dsl_core::Span::new(0, 0);
    let text =
        Shape::Text(Text { at, anchor, runs, family, size: 3.0, block_y: at.y, room: 7.0, span });
    let expected =
        [".........", ".#.#.###.", ".#.#..#..", ".###..#..", ".#.#..#..", ".#.#.###.", "........."];
    assert_eq!(picture(scene(9.0, 7.0, [Item { fill: Some(BLACK), ..Item::new(text) }])), expected);
}

#[test]
fn only_colour_formats_are_anti_aliased() {
    let half_over =
        || scene(3.0, 1.0, [block((-1.0, -1.0), (1.5, 2.0), Rgba::new(255, 0, 0, 255))]);
    assert_eq!(
        draw(half_over(), Format::Rgba8888).data,
        [255, 0, 0, 255, 255, 0, 0, 128, 0, 0, 0, 0]
    );
    assert_eq!(draw(half_over(), Format::Rgb888).data, [255, 0, 0, 255, 127, 127, 255, 255, 255]);
    assert_eq!(
        draw(half_over(), Format::Indexed).table,
        [Rgba::TRANSPARENT, Rgba::new(255, 0, 0, 255)]
    );
}

#[test]
fn sizes_keep_the_aspect_and_meet_the_limits() {
    let sized = |width, height, format: Format| {
        let size = Size { width, height, scale: None };
        let frames = pixel_dsl_scene::draw(&[scene(6000.0, 3000.0, [])], size, format, None);
        frames.map(|frames| (frames[0].width(), frames[0].height())).map_err(|it| it.code())
    };
    assert_eq!(sized(Some(40), None, Format::Rgba8888), Ok((40, 20)));
    assert_eq!(sized(Some(40), None, Format::Gba4), Ok((40, 24)));
    assert_eq!(sized(Some(9), Some(50), Format::Mono), Ok((9, 50)));
    assert_eq!(sized(None, None, Format::Rgba8888), Ok((2048, 1024)));
    assert_eq!(sized(Some(40_000), Some(1), Format::Mono), Err(Code::LIMIT_PIXELS));
    assert_eq!(sized(None, Some(u32::MAX), Format::Mono), Err(Code::LIMIT_PIXELS));
}
