//! Gives a program its meaning. `run` executes it once, and asks `layout` where shapes are.

pub(crate) mod builtin;
pub(crate) mod layout;
pub(crate) mod operator;
pub(crate) mod run;
