//! The options: one table of them, their values, and the rules on what goes together.

mod caller;
mod chars;
mod choices;
mod file_settings;
mod name_hints;
mod output;
mod row;
pub(crate) mod rules;
pub(crate) mod selection;
mod settings;
mod table;
mod value;
mod value_hints;
mod warnings;

pub use caller::Caller;
pub use chars::{CharItem, Chars};
pub use choices::{Compression, Dialect, Dither, Filter, Fit, Flip, Hinting, Rotation};
pub(crate) use file_settings::FileSettings;
#[cfg(feature = "write")]
pub(crate) use output::MOST_IN_SOURCE;
pub use output::Output;
pub(crate) use output::{OutputNeeds, TakesAnimation};
pub use row::{Row, Task};
pub use table::{Key, Settings};
pub use value::{Kind, Mismatch, SectionName, TileSize};
pub use warnings::AllowedWarnings;
