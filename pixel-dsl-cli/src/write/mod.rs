//! The kinds of file that `build` makes.

mod binary;
mod c_header;
mod picture;

pub use binary::binary;
pub use c_header::c_header;
pub use picture::{gif, png};
