//! Containers and algorithms that know nothing of sprites.

pub(crate) mod duplicates;
pub(crate) mod name_table;
pub(crate) mod sort;
