//! The Aseprite decoder, on files that the tests write.

mod hero;
mod pictures;
mod refusals;
#[path = "../support/mod.rs"]
mod support;
mod writer;
