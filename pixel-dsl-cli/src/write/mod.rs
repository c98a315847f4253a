//! The kinds of file that `build` makes.

mod binary;
mod c_header;
mod picture;
mod sheet_json;

pub use binary::binary;
pub use c_header::c_header;
pub use picture::{Gif, png};
pub use sheet_json::sheet_json;
