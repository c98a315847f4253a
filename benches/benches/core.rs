//! Times the optimised core, from source text to RGBA.

use fastrand::Rng;
use pixel_dsl_core::{Request, Sheet};
use std::hint::black_box;
use std::time::Instant;

const PALETTE: &str = "palette p { a a #000 b b #f00 c c #0f0 d d #00f }";

fn report(work: &str, count: u32, unit: &str, source: &str) {
    let time = |_| {
        let start = Instant::now();
        let sheet = Sheet::compile(black_box(source), &Request::default()).expect("sound source");
        black_box(sheet.sprites()[0].render());
        start.elapsed()
    };
    let mut times: Vec<_> = (0..21).map(time).collect();
    times.sort();
    let rate = f64::from(count) / times[times.len() / 2].as_secs_f64() / 1e6;
    println!("| {work} | {rate:.1} million {unit} a second |");
}

fn main() {
    let mut rng = Rng::with_seed(1);
    println!("| Work | Speed |\n|---|---|");
    let cells: String = (0..1024 * 1024).flat_map(|_| [rng.char('a'..='d'), ' ']).collect();
    report(
        "A 1024x1024 grid",
        1 << 20,
        "cells",
        &format!("{PALETTE} sprite s 1024x1024 {{ {cells} }}"),
    );

    let op = |_| {
        let (x, y, reach) = (rng.u32(..320), rng.u32(..240), rng.u32(..32));
        match rng.u8(..4) {
            0 => format!("pixel {x},{y} a\n"),
            1 => format!("rect {x},{y} {},{} b\n", x + reach, y + reach),
            2 => format!("line {x},{y} {},{} c\n", x + reach, y + 16),
            _ => format!("circle {x},{y} {} d\n", reach / 2),
        }
    };
    let ops: String = (0..100_000).map(op).collect();
    report(
        "Ops up to 32 pixels wide",
        100_000,
        "ops",
        &format!("{PALETTE} sprite s 320x240 {{ {ops} }}"),
    );
}
