//! Pictures that were drawn in other programs, and ways to give them fewer colours. This crate
//! serves `pixel-dsl`'s pipeline, and has no stable API of its own.

mod art;
pub mod aseprite;
pub mod bmp;
mod compose;
mod error;
pub mod gif;
mod packed;
pub mod png;
pub mod reduce;

pub use art::{Art, Direction, Frame, Rectangle, Slice, Tag};
pub use error::{BAD_IMAGE, MAX_FRAMES, bad_image, check_size};
