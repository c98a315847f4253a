//! The only code of the pipeline and the macros that looks at a disk. A job never calls it.

mod folder;
mod list;
mod locate;
mod not_found;
pub(crate) mod pattern;
mod walk;
mod warnings;

pub use folder::{folders_under, holds, rust_source, rust_sources_in};
pub use list::{FoundFile, Gathered, ListedPath, gather};
pub use locate::{LoadedFile, ResolvedPath, crate_root, locate};
pub use not_found::why_missing;
