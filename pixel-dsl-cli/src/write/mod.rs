//! The kinds of file that `build` makes.

mod c_header;
mod picture;

pub use c_header::c_header;
pub use picture::{gif, png};
