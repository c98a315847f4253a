//! From the frames of an animation to the bytes of docs/delta-format.md.

mod changes;
mod step;

use super::compress::{Compressor, OUTSIDE, Values};
use crate::{Delta, Key, Timing, parallel};
use changes::Changes;
use pixel_dsl_core::__private::{Area, Order, first_copies};
use pixel_dsl_core::{Code, Diagnostic, Encoded};
use pixel_dsl_streams::delta::VERSION;
use std::collections::{BTreeMap, BTreeSet};
use step::{Patcher, from_first_frame};

const TURNS_TRANSPARENT: Code = Code::new("format.turns_transparent");
const NOT_AN_ANIMATION: Code = Code::new("format.not_an_animation");

/// The step back to the first frame is stored if all the rest is this many times as large. Otherwise it
/// draws a part of the first frame again, so that an animation never takes much more than its whole frames.
const LEAST_SHARE: usize = 16;

/// `timing` is that of the frames, if they are an animation.
pub(super) fn encode(
    frames: &[Encoded],
    timing: Option<&Timing>,
    compressor: Compressor<'_>,
) -> Result<Delta, Diagnostic> {
    let timing = check(frames, timing, compressor)?;
    // Frames that are alike share one step, which is right after any frame that comes before one of them.
    let originals = first_copies(frames, |frame| &frame.data);
    let played = Vec::from_iter(timing.steps(frames.len()).iter().map(|it| originals[it.frame]));
    let mut earlier: BTreeMap<usize, BTreeSet<usize>> = BTreeMap::new();
    for (&before, &after) in played.iter().zip(played.iter().cycle().skip(1)) {
        earlier.entry(after).or_default().extend((before != after).then_some(before));
    }

    let (first, mut table) = (&frames[played[0]], frames[0].table.clone());
    let whole = Area { left: 0, top: 0, width: first.width, height: first.height };
    let clear = step::clear_value(first, &mut table);
    let patcher = |frame| Patcher { frame, compressor, clear };
    let step = |(number, earlier): (usize, BTreeSet<usize>)| {
        let earlier = Vec::from_iter(earlier.iter().map(|&it| &frames[it]));
        let changes = Changes::between(&earlier, &frames[number], compressor.format.order());
        let bounds = changes.bounds(whole);
        let bytes = match bounds {
            Some(area)
                if number != played[0]
                    || 2 * changes.count(area) < (whole.width * whole.height) as usize =>
            {
                patcher(&frames[number]).step(&changes, area)?
            }
            _ => from_first_frame(bounds),
        };
        Ok((number, bytes, bounds))
    };
    let (steps, start) = parallel::join(
        || parallel::map(earlier.into_iter().collect(), step),
        Some(|| patcher(first).bytes(vec![patcher(first).whole(whole)])),
    );
    let mut steps = steps.into_iter().collect::<Result<Vec<_>, Diagnostic>>()?;
    let start = start.transpose()?.unwrap_or_default();
    let total = start.len() + steps.iter().map(|(_, bytes, _)| bytes.len()).sum::<usize>();
    if let Some((_, back, bounds)) = steps.iter_mut().find(|(number, ..)| *number == played[0])
        && back.len() * LEAST_SHARE > total
    {
        *back = from_first_frame(*bounds);
    }
    Ok(Delta {
        data: joined(
            start,
            steps.into_iter().map(|(number, bytes, _)| (number, bytes)),
            &originals,
        ),
        table,
    })
}

/// Puts the version and the offset of each frame's step before the first frame and the steps.
fn joined(
    mut body: Vec<u8>,
    steps: impl Iterator<Item = (usize, Vec<u8>)>,
    originals: &[usize],
) -> Vec<u8> {
    let mut offsets = vec![0; originals.len()];
    let mut highest = 0;
    for (number, bytes) in steps {
        (offsets[number], highest) = (body.len(), body.len());
        body.extend(bytes);
    }
    let size = highest.ilog2() as usize / 8 + 1;
    let mut data = vec![VERSION << 4 | size as u8];
    data.extend((originals.len() as u32).to_le_bytes()[..3].iter());
    originals.iter().for_each(|&it| data.extend(&offsets[it].to_le_bytes()[..size]));
    data.extend(body);
    data
}

/// Refuses frames that cannot be drawn one over another.
fn check<'a>(
    frames: &[Encoded],
    timing: Option<&'a Timing>,
    compressor: Compressor<'_>,
) -> Result<&'a Timing, Diagnostic> {
    let Compressor { format, subject, caller, .. } = compressor;
    let error = |code, message: String, hint: &str| {
        Diagnostic::error(code, Key::Delta.origin(), &message, &caller.fill_in(hint, Key::Delta))
    };
    let Some(timing) = timing.filter(|_| frames.len() > 1) else {
        let hint = "remove {}; or name an animation with {sprite}, or give several frames that are numbered like `walk_0` and `walk_1`";
        return Err(error(
            NOT_AN_ANIMATION,
            format!("{subject} is a still picture, so nothing in it changes"),
            hint,
        ));
    };
    let first = &frames[0];
    for (number, frame) in frames.iter().enumerate().skip(1) {
        if (frame.width, frame.height) != (first.width, first.height) {
            let [first, other] = [first, frame].map(|it| format!("{}x{}", it.width, it.height));
            let message = format!("frame 0 of {subject} is {first}, but frame {number} is {other}");
            return Err(error(NOT_AN_ANIMATION, message, "make all of its frames one size"));
        } else if frame.table != first.table {
            let message =
                format!("frames 0 and {number} of {subject} have different colour tables");
            return Err(error(
                NOT_AN_ANIMATION,
                message,
                "add {colors} to give them one, or set {format} to `rgb565`",
            ));
        } else if let Some((x, y)) = first_with_other_transparency(first, frame, format.order()) {
            let message = format!(
                "the pixel at {x},{y} of {subject} is transparent in only one of frames 0 and {number}, and a \
                 display cannot take back what was drawn"
            );
            return Err(error(TURNS_TRANSPARENT, message, background_hint(frame)));
        }
    }
    Ok(timing)
}

fn background_hint(frame: &Encoded) -> &'static str {
    match frame.bits {
        32 => {
            "set {format} to that of the display, such as `rgb565`, and give the colour that is behind it as {background}"
        }
        _ => "give the colour that is behind it as {background}, such as \"#000\"",
    }
}

fn first_with_other_transparency(
    first: &Encoded,
    other: &Encoded,
    order: Order,
) -> Option<(u32, u32)> {
    if first.solid && other.solid || (first.mask.is_some() && first.mask == other.mask) {
        return None;
    }
    // The frames have one colour table.
    let is_drawn = |value: u32| match &first.table[..] {
        [] if first.bits == 32 => value & 0xff >= 128,
        [] => value != OUTSIDE,
        table => table.get(value as usize).is_some_and(|it| it.a >= 128),
    };
    let stride = first.data.len() / first.height as usize;
    let has_other_mask = first.mask != other.mask;
    let may_differ = |&y: &u32| {
        let row = y as usize * stride..(y as usize + 1) * stride;
        has_other_mask || first.data[row.clone()] != other.data[row]
    };
    (0..first.height).filter(may_differ).find_map(|y| {
        let row = Area { left: 0, top: y, width: first.width, height: 1 };
        let [old, new] = [first, other].map(|frame| Values::of(frame, row, order).cells);
        let x = old.into_iter().zip(new).position(|(old, new)| is_drawn(old) != is_drawn(new))?;
        Some((x as u32, y))
    })
}
