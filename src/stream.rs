//! The two ways to compress a picture, as types. Each is chosen with the macros' `compress` option.
//! Needs the feature `compress`.

use crate::compressed::Decodable;

/// A way to compress. The types of this module are the only ones.
pub trait Stream: Decodable + Copy + 'static {}

/// `compress = fast`: about as quick to draw as plain pixels, from any band of 16 rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fast {}

/// `compress = small`, or `compress` alone: the fewest bytes, decoded from the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Small {}

impl Stream for Fast {}
impl Stream for Small {}
