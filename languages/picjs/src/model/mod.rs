//! What a program works with and leaves behind: values, attributes and shapes.

pub(crate) mod arc;
pub(crate) mod attribute;
pub(crate) mod color;
pub(crate) mod diagram;
pub(crate) mod formula;
pub(crate) mod palette;
pub(crate) mod pose;
pub(crate) mod text;
pub(crate) mod value;
