//! Containers and algorithms that know nothing of sprites.

pub(crate) mod names;
pub(crate) mod sort;
pub(crate) mod text;
