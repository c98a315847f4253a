//! What a job is asked for, and what it makes.

pub(crate) mod artwork;
pub(crate) mod output;
