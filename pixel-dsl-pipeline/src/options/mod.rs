//! The options: one table of them, their values, and the rules on what goes together.

mod caller;
mod name_hints;
pub(crate) mod output;
mod row;
pub(crate) mod rules;
mod settings;
mod table;
mod value;
mod value_hints;

pub use caller::Caller;
pub use output::Output;
pub use row::{Row, Task};
pub use table::{Key, Settings};
pub use value::{
    AllowedWarnings, Compression, Dialect, Dither, Filter, Fit, Flip, Kind, Mismatch, Rotation,
    TileSize,
};
