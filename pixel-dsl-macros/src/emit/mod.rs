//! Writes what a call expands to.

pub(crate) mod diagnostic;
pub(crate) mod module;
pub(crate) mod value;
