//! The only code of the pipeline that looks at a disk. A job never calls it.

mod list;
mod not_found;

pub use list::{FoundFile, ListedPath, gather};
pub use not_found::{entries, folders_under, why_missing};
