//! One bit a pixel, by the rules of OpenType's scan converter.
//!
//! A pixel is on if its centre is inside the outline or on it. Where a thin stroke passes between two
//! centres, dropout control turns on one of them, so that the stroke does not break.

use super::{PixelBox, Point};
use skrifa::DropoutControl;

/// A part of a contour that only rises or only falls.
struct Chain {
    rises: bool,
    low: f64,
    high: f64,
    /// The one that follows it in its contour.
    next: usize,
}

/// Where a chain meets a line of pixel centres.
#[derive(Clone, Copy)]
struct Crossing {
    at: f64,
    chain: usize,
}

/// Rows from the top.
pub(super) fn fill(
    contours: &[Vec<Point>],
    pixel_box: PixelBox,
    dropout: DropoutControl,
) -> Vec<u8> {
    let [width, height] = pixel_box.size;
    let mut pixels = vec![0; width * height];
    for along in [0, 1] {
        let (chains, lines) = crossings(contours, pixel_box, along);
        let length = pixel_box.size[along] as f64;
        for (line, [mut rising, mut falling]) in lines.into_iter().enumerate() {
            let place = |at: f64| {
                if along == 0 {
                    (height - 1 - line) * width + at as usize
                } else {
                    (height - 1 - at as usize) * width + line
                }
            };
            rising.sort_by(|a, b| a.at.total_cmp(&b.at));
            falling.sort_by(|a, b| a.at.total_cmp(&b.at));
            let mut dropouts = Vec::new();
            for (up, down) in rising.iter().zip(&falling) {
                let (start, end) = (up.at.min(down.at), up.at.max(down.at));
                let (mut first, last) = (start.ceil().max(0.0), end.floor().min(length - 1.0));
                if start.ceil() > end.floor() {
                    dropouts.push((start, end, up.chain, down.chain));
                }
                // Down a column, only the centres that are exactly on an edge are new.
                while first <= last {
                    if along == 0 || first == start || first == end {
                        pixels[place(first)] = 255;
                    }
                    first += 1.0;
                }
            }
            for (start, end, up, down) in dropouts {
                let is_stub = || is_stub(&chains, (up, down), line as f64, end - start);
                let (before, after) = (end.floor(), start.ceil());
                let chosen = match dropout {
                    DropoutControl::Ignore => continue,
                    DropoutControl::Simple | DropoutControl::Smart if is_stub() => continue,
                    DropoutControl::Simple | DropoutControl::SimpleWithStubs => before,
                    _ => ((start + end) / 2.0 + 63.0 / 128.0).floor(),
                };
                let is_on = |at: f64| at >= 0.0 && at < length && pixels[place(at)] != 0;
                if !is_on(before) && !is_on(after) && after >= 0.0 && before < length {
                    pixels[place(chosen.clamp(0.0, length - 1.0))] = 255;
                }
            }
        }
    }
    pixels
}

/// Whether a stroke ends before the next line of centres. One that is half a pixel wide and goes
/// half a pixel further does not count.
fn is_stub(chains: &[Chain], (up, down): (usize, usize), line: f64, width: f64) -> bool {
    let ends_within = |reach: f64| reach < 1.0 && (reach < 0.5 || width < 0.5);
    (chains[up].next == down && ends_within(chains[up].high - line))
        || (chains[down].next == up && ends_within(line - chains[up].low))
}

/// For each line of centres along an axis, where the chains cross it: the rising ones, and then the
/// falling ones. Centres are at whole numbers.
fn crossings(
    contours: &[Vec<Point>],
    pixel_box: PixelBox,
    along: usize,
) -> (Vec<Chain>, Vec<[Vec<Crossing>; 2]>) {
    let across = 1 - along;
    let (shift_x, shift_y) = (pixel_box.origin[along] + 0.5, pixel_box.origin[across] + 0.5);
    let mut chains: Vec<Chain> = Vec::new();
    let mut lines = vec![[Vec::<Crossing>::new(), Vec::new()]; pixel_box.size[across]];
    let last_line = lines.len() as f64 - 1.0;
    for contour in contours {
        let (count, first_chain) = (contour.len() - 1, chains.len());
        // From its lowest point, no chain goes round the contour's end.
        let (mut lowest, mut at) = (0, 0);
        while at < count {
            lowest = if contour[at][across] < contour[lowest][across] { at } else { lowest };
            at += 1;
        }
        for step in lowest..lowest + count {
            let (from, to) = (&contour[step % count], &contour[step % count + 1]);
            let (from_y, to_y) = (from[across] - shift_y, to[across] - shift_y);
            if from_y == to_y {
                continue;
            }
            let (rises, low, high) =
                if to_y > from_y { (true, from_y, to_y) } else { (false, to_y, from_y) };
            match &mut chains[first_chain..] {
                [.., last] if last.rises == rises => {
                    *if rises { &mut last.high } else { &mut last.low } = to_y
                }
                _ => chains.push(Chain { rises, low, high, next: chains.len() + 1 }),
            }
            let (mut line, chain) = (low.ceil().max(0.0), chains.len() - 1);
            while line <= high && line <= last_line {
                let at = from[along] - shift_x
                    + (to[along] - from[along]) * (line - from_y) / (to_y - from_y);
                let crossings = &mut lines[line as usize][usize::from(!rises)];
                // Where two edges of a chain meet on the line, the later one counts.
                match crossings.last_mut() {
                    Some(last) if last.chain == chain => last.at = at,
                    _ => crossings.push(Crossing { at, chain }),
                }
                line += 1.0;
            }
        }
        if let [.., last] = &mut chains[first_chain..] {
            last.next = first_chain;
        }
    }
    (chains, lines)
}
