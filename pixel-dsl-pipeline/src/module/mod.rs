//! What only a Rust module needs: names for its items, and pictures for its documentation.

pub(crate) mod names;
pub(crate) mod thumbnail;
