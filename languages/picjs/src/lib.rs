//! picjs, Dave Thomas's language of animated diagrams: source in, a [`Scene`] for each frame out.
//! It serves `pixel-dsl`'s macros and command, and has no stable API of its own.
//!
//! The layers run one way. Each names only those before it, and `fault`, which holds the codes:
//!
//! 1. `syntax` parses the source into a tree.
//! 2. `model` holds values, and shapes with their planned changes.
//! 3. `eval` runs the program once, and works out where its shapes are at any moment.
//! 4. `stage` picks the shapes that show in a frame, with their order and opacity.
//! 5. `paint` draws them.
//!
//! ```
//! use pixel_dsl_picjs::{Sampling, compile};
//!
//! let film = compile("b = Box  move b right 2 take 1  ?? b.width", Sampling::PerSecond(4))?;
//! assert_eq!((film.frames.len(), &film.printed[..]), (5, &["1".to_string()][..]));
//! # Ok::<(), pixel_dsl_core::Diagnostic>(())
//! ```

mod eval;
mod fault;
mod model;
mod paint;
mod stage;
mod syntax;

use pixel_dsl_core::{Code, Diagnostic, Origin, Setting, limits};
use pixel_dsl_scene::Scene;
use std::{panic, thread};

/// The most frames of one program.
const MAX_FRAMES: f64 = 2000.0;

/// Enough for the deepest recursion that the limits allow, in an unoptimised build.
const STACK_BYTES: usize = 128 << 20;

/// Which moments of the timeline to draw.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sampling {
    /// One, at this many seconds.
    At(f64),
    /// This many a second, from 0 up to and with the first that shows the end.
    PerSecond(u32),
}

/// What a program gives.
#[derive(Debug)]
pub struct Film {
    /// At least one frame. All have one view, whatever the sampling.
    pub frames: Vec<Scene>,
    /// The length of its timeline.
    pub seconds: f64,
    /// A line for each `??`.
    pub printed: Vec<String>,
    /// What was accepted but has no effect, in the order of the source.
    pub warnings: Vec<Diagnostic>,
}

/// Runs a program and samples its timeline.
///
/// # Errors
/// The first fault.
pub fn compile(source: &str, sampling: Sampling) -> Result<Film, Diagnostic> {
    limits::check_source_length(source.len() as u64)?;
    let work = || {
        let statements = syntax::parse::parse(source)?;
        let eval::run::Run { diagram, printed, warnings } = eval::run::run(&statements)?;
        let frames = paint::frames(&diagram, &times(diagram.duration, sampling)?)?;
        Ok(Film { frames, seconds: diagram.duration, printed, warnings })
    };
    // The caller's stack may be small: an editor's, or a test's.
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work) {
            Ok(worker) => worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
            Err(error) => {
                let message = format!("there is no room to run the program: {error}");
                Err(Diagnostic::error(
                    Code::LIMIT_SIZE,
                    Origin::Whole,
                    &message,
                    "allow 128 MiB more address space",
                ))
            }
        }
    })
}

fn times(duration: f64, sampling: Sampling) -> Result<Vec<f64>, Diagnostic> {
    let rate = match sampling {
        Sampling::At(time) => return Ok(vec![time]),
        Sampling::PerSecond(rate) => f64::from(rate.max(1)),
    };
    let count = (duration * rate - 1e-6).ceil().max(0.0) + 1.0;
    if count > MAX_FRAMES {
        let message =
            format!("{duration} seconds at {rate} a second is over the limit of 2,000 frames");
        let origin = Origin::Setting(Setting::Fps);
        return Err(Diagnostic::error(
            Code::LIMIT_SIZE,
            origin,
            &message,
            "lower `fps`, or shorten the animation",
        ));
    }
    Ok((0..count as u32).map(|frame| f64::from(frame) / rate).collect())
}
