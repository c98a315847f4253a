//! The options: one table of them, their values, and the rules on what goes together.

mod advice;
mod caller;
mod repair;
mod row;
pub(crate) mod rules;
mod settings;
mod table;
mod value;

pub use caller::Caller;
pub use row::{Row, Task};
pub use table::{Key, Settings};
pub use value::{
    AllowedWarnings, Compression, Dialect, Dither, Filter, Fit, Flip, Kind, Mismatch, Rotation,
    TileSize,
};
