//! The Aseprite decoder, on files that the tests write.

mod hero;
mod pictures;
mod refusals;
mod writer;
