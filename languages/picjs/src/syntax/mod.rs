//! What a program says: its words, its tree, and the parser from one to the other.

pub(crate) mod easing;
pub(crate) mod literal;
pub(crate) mod operator;
pub(crate) mod parse;
pub(crate) mod tree;
pub(crate) mod words;
