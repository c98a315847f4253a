//! Gives a program its meaning. `run` executes it once, and asks `layout` where shapes are.

mod builtin;
pub(crate) mod layout;
mod operator;
pub(crate) mod run;
