//! Reads a call's sources, and runs the pipeline on them.

pub(crate) mod renamed_crate;
pub(crate) mod sources;
