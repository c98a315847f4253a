//! The stages that only images and fewer colours need.

pub(crate) mod cut;
pub(crate) mod key;
pub(crate) mod read;
pub(crate) mod reduce;
pub(crate) mod select;
pub(crate) mod table;
