//! The two compression methods, as types for `Compressed`. The macros' option `compress` chooses one.
//! Needs the feature `compress`.

use crate::compressed::Decodable;

/// A compression method. It is sealed: [`Fast`] and [`Small`] are the only ones.
pub trait Stream: Decodable + Copy + 'static {}

/// `compress = fast`: decodes quickly, and can start at any 16th row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fast {}

/// `compress = small`, or `compress` alone: uses less flash than [`Fast`], but decodes
/// [up to 17 times as slowly](crate::manual::compression#speed), and always from the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Small {}

impl Stream for Fast {}
impl Stream for Small {}
