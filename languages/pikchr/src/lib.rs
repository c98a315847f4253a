//! Pikchr, D. Richard Hipp's diagram language, and the classic picjs dialect of it: source in, a
//! [`Scene`] out. It serves `pixel-dsl`'s macros and command, and has no stable API of its own.
//!
//! ```
//! use pixel_dsl_pikchr::{Dialect, compile};
//!
//! let diagram = compile("box \"in\"; arrow; circle; print last.x", Dialect::Pikchr)?;
//! assert_eq!(diagram.printed, ["1.125"]);
//! assert!(diagram.scene.to_svg(Default::default()).contains(">in</text>"));
//! # Ok::<(), pixel_dsl_core::Diagnostic>(())
//! ```

mod draw;
mod fault;
mod layout;
mod lex;
mod macros;
mod object;
mod parse;
mod syntax;
mod text;
mod variables;

use pixel_dsl_core::{Diagnostic, limits};
use pixel_dsl_scene::Scene;

/// Which language a source is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Plain Pikchr.
    Pikchr,
    /// Pikchr with loops, `${...}` in strings, colour functions and `$pi`.
    Picjs,
}

/// What a source gives.
#[derive(Debug)]
pub struct Diagram {
    /// The picture, at 144 units an inch.
    pub scene: Scene,
    /// A line for each `print`.
    pub printed: Vec<String>,
}

/// Lays a diagram out.
///
/// # Errors
/// The first fault. Later places depend on earlier ones, so more would be noise.
pub fn compile(source: &str, dialect: Dialect) -> Result<Diagram, Diagnostic> {
    limits::check_source_length(source.len() as u64)?;
    let tokens = macros::expand(&lex::lex(source, 0..source.len())?)?;
    let statements = parse::parse(source, &tokens, dialect)?;
    let layout = layout::run(&statements, dialect)?;
    Ok(Diagram { scene: draw::scene(&layout)?, printed: layout.printed })
}
