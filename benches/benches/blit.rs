//! Times `FrameBuffer` beside a row copy, the `blit` crate and `image`'s `overlay`.
//!
//! With `--profile dev` it times what an unoptimised game does instead.

use blit::{Blit as _, BlitBuffer, BlitOptions, geom::Size};
use image::{RgbaImage, imageops};
use pixel_dsl::{Flip, FrameBuffer, Sprite, WordFrameBuffer, format::Format, pix};
use std::hint::black_box;
use std::time::Instant;

const WIDTH: u32 = 320;
const HEIGHT: u32 = 240;
const PIXELS: usize = (WIDTH * HEIGHT) as usize;
const ROUNDS: usize = 201;

/// Draws at a point. Those that draw on bytes share them, because alignment changes a copy's speed.
type Draw = Box<dyn FnMut(&mut [u8], i32, i32)>;

fn black_frame() -> Vec<u8> {
    [0, 0, 0, 255].repeat(PIXELS)
}

fn ours<F: Format>(sprite: Sprite<F>, flip: Flip) -> Draw {
    Box::new(move |bytes, x, y| {
        let mut frame = FrameBuffer::new(black_box(bytes), WIDTH).expect("whole rows");
        frame.blit(black_box(&sprite), x, y, black_box(flip));
    })
}

fn ours_0rgb(sprite: Sprite) -> Draw {
    let mut words = vec![0; PIXELS];
    Box::new(move |_, x, y| {
        let mut frame = WordFrameBuffer::new(black_box(&mut words), WIDTH).expect("whole rows");
        frame.blit(black_box(&sprite), x, y, black_box(Flip::None));
    })
}

fn row_copy(sprite: Sprite) -> Draw {
    Box::new(move |bytes, x, y| {
        let (bytes, sprite) = (black_box(bytes), black_box(&sprite));
        for (down, row) in sprite.data().chunks_exact(sprite.stride()).enumerate() {
            let start = ((y as usize + down) * WIDTH as usize + x as usize) * 4;
            bytes[start..][..row.len()].copy_from_slice(row);
        }
    })
}

fn blit_crate(sprite: Sprite) -> Draw {
    let argb = sprite.pixels().map(|it| u32::from_be_bytes([it.a, it.r, it.g, it.b]));
    let buffer = BlitBuffer::from_iter(argb, sprite.width(), 127);
    let mut words = vec![0; PIXELS];
    Box::new(move |_, x, y| {
        let options = BlitOptions::new_position(x, y);
        black_box(&buffer).blit(black_box(&mut words), Size::new(WIDTH, HEIGHT), &options);
    })
}

fn overlay(sprite: Sprite) -> Draw {
    let top = RgbaImage::from(sprite);
    let mut frame = RgbaImage::from_raw(WIDTH, HEIGHT, black_frame()).expect("a whole frame");
    Box::new(move |_, x, y| {
        imageops::overlay(black_box(&mut frame), black_box(&top), x.into(), y.into());
    })
}

/// The median nanoseconds of each. They take turns, so that a busy machine slows them alike.
fn medians<const N: usize>(mut draws: [Draw; N], batch: i32) -> [f64; N] {
    let mut times = [(); N].map(|()| Vec::new());
    let mut bytes = black_frame();
    for _ in 0..ROUNDS {
        for (draw, times) in draws.iter_mut().zip(&mut times) {
            let start = Instant::now();
            for turn in 0..batch {
                draw(&mut bytes, black_box(turn % 16), black_box(7));
            }
            times.push(start.elapsed().as_secs_f64() * 1e9 / f64::from(batch));
        }
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[ROUNDS / 2]
    })
}

fn compare(name: &str, side: u32, ours: Draw, peer_name: &str, peer: Draw) {
    let [ours, peer] = medians([ours, peer], 64);
    let ratio = ours / peer;
    println!("| {name} | {side}x{side} | {ours:.0} ns | {peer_name} | {peer:.0} ns | {ratio:.2} |");
}

macro_rules! art {
    ($name:ident, $($option:tt)*) => {
        pix!(mod $name, {
            sprite opaque 16x16 { fill #345 circle 8,8 6 #fa0 }
            sprite cut_out 16x16 { circle 8,8 7 #345 circle 8,8 4 #fa0 }
            sprite rings 16x16 {
                circle 8,8 7 #345 circle 8,8 6 #fa0 circle 8,8 5 #345 circle 8,8 4 #fa0
                circle 8,8 3 #345 circle 8,8 2 #fa0 circle 8,8 1 #345
            }
            sprite translucent 16x16 { fill #33445560 circle 8,8 6 #ffaa00c0 }
        }, $($option)*);
    };
}

macro_rules! compare_at_scale {
    ($scale:tt) => {{
        art!(rgba, scale = $scale);
        art!(four, scale = $scale, format = indexed, bits = 4);
        art!(eight, scale = $scale, format = indexed, bits = 8);
        let side = rgba::OPAQUE.width();
        let beside_copy =
            |name, ours| compare(name, side, ours, "Row copy", row_copy(rgba::OPAQUE));
        let beside_blit =
            |name, ours| compare(name, side, ours, "`blit`", blit_crate(rgba::CUT_OUT));
        let beside_overlay =
            |name, ours| compare(name, side, ours, "`overlay`", overlay(rgba::TRANSLUCENT));
        beside_copy("Opaque", ours(rgba::OPAQUE, Flip::None));
        beside_blit("Cut-out", ours(rgba::CUT_OUT, Flip::None));
        beside_blit("Cut-out, flipped", ours(rgba::CUT_OUT, Flip::Horizontal));
        beside_blit("Cut-out, onto `u32`", ours_0rgb(rgba::CUT_OUT));
        beside_overlay("Translucent", ours(rgba::TRANSLUCENT, Flip::None));
        beside_blit("Cut-out, `indexed`, 4 bits", ours(four::CUT_OUT, Flip::None));
        beside_blit("Cut-out, `indexed`, 8 bits", ours(eight::CUT_OUT, Flip::None));
        beside_blit("Thin rings, `indexed`, 4 bits", ours(four::RINGS, Flip::None));
        beside_blit("Thin rings, `indexed`, 8 bits", ours(eight::RINGS, Flip::None));
    }};
}

fn screen_of_tiles(name: &str, mut tile: Draw) {
    let screen = move |bytes: &mut [u8], _, _| {
        for y in (0..HEIGHT as i32).step_by(16) {
            (0..WIDTH as i32).step_by(16).for_each(|x| tile(bytes, x, y));
        }
    };
    let [time] = medians([Box::new(screen)], 1);
    println!("| A screen of tiles, {name} | {:.2} ms |", time / 1e6);
}

fn unoptimised() {
    art!(tiles, scale = 1);
    println!("| Unoptimised | Time |\n|---|---|");
    screen_of_tiles("opaque", ours(tiles::OPAQUE, Flip::None));
    screen_of_tiles("cut-out", ours(tiles::CUT_OUT, Flip::None));
    screen_of_tiles("opaque, onto `u32`", ours_0rgb(tiles::OPAQUE));

    #[expect(clippy::large_const_arrays, reason = "its cost is what is measured")]
    const GROUP: [Sprite; 1000] = [tiles::OPAQUE; 1000];
    let copied = |_: &mut [u8], at, _| _ = black_box(GROUP[at as usize]);
    let borrowed = |_: &mut [u8], at, _| _ = black_box(GROUP.as_slice()[at as usize]);
    let [copied, borrowed] = medians([Box::new(copied), Box::new(borrowed)], 64);
    println!("| `GROUP[i]` of 1,000 frames | {copied:.0} ns |");
    println!("| `GROUP.as_slice()[i]` | {borrowed:.0} ns |");
}

fn main() {
    if cfg!(debug_assertions) {
        return unoptimised();
    }
    println!("| Sprite | Size | Time | Peer | Time | Ratio |\n|---|---|---|---|---|---|");
    compare_at_scale!(1);
    compare_at_scale!(4);
}
