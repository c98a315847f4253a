//! What the decoders of the two streams have in common.

use super::{Compressible, Header, fast, small};
use crate::stream::{Fast, Small};

/// What the sealed [`Stream`](crate::stream::Stream) trait knows of a stream.
pub trait Decodable {
    #[doc(hidden)]
    const VERSION: u8;
    #[doc(hidden)]
    type Decoder<'a, F: Compressible>: Decode<'a, F>;
}

impl Decodable for Small {
    const VERSION: u8 = pixel_dsl_streams::small::VERSION;
    type Decoder<'a, F: Compressible> = small::Decoder<'a, F>;
}

impl Decodable for Fast {
    const VERSION: u8 = pixel_dsl_streams::fast::VERSION;
    type Decoder<'a, F: Compressible> = fast::Decoder<'a, F>;
}

/// From a stream to rows of values. Any bytes decode to some picture, so nothing here can fail.
pub trait Decode<'a, F: Compressible>: Clone {
    fn new() -> Self;

    /// Gets ready for row `y`, or for the nearest above it that decoding can start at, which it
    /// returns.
    fn start(&mut self, header: &Header, stream: &'a [u8], y: u32) -> u32;

    /// Turns a row into the one below it. Before the first, it holds zeros.
    fn next_row(&mut self, row: &mut [F::Cell]);

    /// How many of the next rows are known to be the same as the last one.
    fn repeats(&self) -> u16;
}
