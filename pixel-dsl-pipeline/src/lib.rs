//! From sources and settings to artwork or diagnostics.

#![allow(dead_code, reason = "the stages come next")]

mod options;
mod source;

pub use options::{Dialect, Door, Key, Kind, Mismatch, Output, Row, Settings};
pub use source::{Language, Source};
