//! The source of `examples/art/hero.aseprite`. `BLESS=1` writes it again.

use crate::writer::*;
use pixel_dsl_core::art::{Direction, Rectangle, Slice, SliceKey, Tag};
use pixel_dsl_import::aseprite::decode;
use std::{env, fs};

const KEYS: &str = ".#rRsbBy";
const COLORS: [u32; 8] =
    [0, 0x2b2140ff, 0xe8504cff, 0xa83248ff, 0xffd2a6ff, 0x4a9be8ff, 0x3560b0ff, 0xffd84aff];
const DURATIONS: [i32; 6] = [400, 250, 120, 80, 100, 140];
const BODY: [&str; 12] = [
    ".....######.yy..",
    "....#rrrrrr#y...",
    "...#rrrrrrrr#...",
    "...#RRRRRRRRR#..",
    "...#ssssssss#...",
    "...#sss#ss#s#...",
    "...#sss#ss#s#...",
    "....#ssssss#....",
    "...#bbyyyybb#...",
    "..#sbbbbybbbs#..",
    "..#s#bbbbbb#s#..",
    "...##BBBBBB##...",
];
const STANDING: [&str; 3] = ["....#BB##BB#....", "....#RR##RRR#...", "....#########..."];
const STRIDES: [[&str; 3]; 3] = [
    ["...#BB#..#BB#...", "..#RR#...#RRR#..", "..####...#####.."],
    ["....#RR##BB#....", "....#####RRR#...", "........#####..."],
    ["....#BB##RRR#...", "....#RRR#####...", "....#####......."],
];

fn drawn(cel: Cel, rows: &[&str]) -> Chunk {
    let pixels: Vec<u8> = rows.concat().chars().map(|key| KEYS.find(key).unwrap() as u8).collect();
    cel.image(16, rows.len() as i32, &pixels)
}

pub fn file() -> Vec<u8> {
    let legs = Cel { y: 13, ..on(0) };
    let body = Cel { y: 1, ..on(1) };
    let crouched = Cel { y: 2, ..body };
    let frames = [
        vec![
            palette(&COLORS),
            Layer { name: "legs", ..LAYER }.chunk(),
            Layer { name: "body", ..LAYER }.chunk(),
            tags(&[tag("idle", 0, 1, 0), tag("walk", 2, 5, 2)]),
            slice("hitbox", 3, &[3, 1, 10, 15, 2, 3, 6, 9, 5, 14]),
            drawn(legs, &STANDING),
            drawn(body, &BODY),
        ],
        vec![legs.link(0), drawn(crouched, &BODY)],
        vec![drawn(legs, &STRIDES[1]), body.link(0)],
        vec![drawn(legs, &STRIDES[0]), crouched.link(1)],
        vec![drawn(legs, &STRIDES[0]), body.link(0)],
        vec![drawn(legs, &STRIDES[2]), body.link(0)],
    ];
    let frames: Vec<_> =
        frames.iter().zip(DURATIONS).map(|(cels, time)| frame(time, cels)).collect();
    File { width: 16, height: 16, ..INDEXED }.write(&frames)
}

#[test]
fn the_example_has_its_pictures_timing_tags_and_slice() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/art/hero.aseprite");
    if env::var_os("BLESS").is_some() {
        fs::write(path, file()).unwrap();
    }
    let bytes = fs::read(path).unwrap();
    let art = decode(&bytes).unwrap();
    assert_eq!(art, decode(&file()).unwrap());
    let oracle = asefile::AsepriteFile::read(&bytes[..]).unwrap();
    assert!(crate::support::table(&art).is_some());
    assert_eq!(art.frames.len(), 6);
    for (at, frame) in art.frames.iter().enumerate() {
        assert_eq!(frame.milliseconds, Some(DURATIONS[at] as u32));
        assert_eq!(
            crate::support::image(&art, at).data(),
            oracle.frame(at as u32).image().into_raw()
        );
    }
    let idle =
        Tag { name: "idle".into(), frames: 0..2, direction: Direction::Forward, repeats: None };
    let walk =
        Tag { name: "walk".into(), frames: 2..6, direction: Direction::PingPong, repeats: None };
    assert_eq!(art.tags, [idle, walk]);
    let key = SliceKey {
        frame: 0,
        bounds: Rectangle { x: 3, y: 1, width: 10, height: 15 },
        center: Some(Rectangle { x: 2, y: 3, width: 6, height: 9 }),
        pivot: Some((5, 14)),
    };
    assert_eq!(art.slices, [Slice { name: "hitbox".into(), keys: vec![key] }]);
}
