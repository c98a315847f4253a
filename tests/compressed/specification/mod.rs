//! Plain decoders that follow docs/streams.md step by step, and share no code with the crate.

mod fast;
mod small;

pub struct Plain {
    pub data: Vec<u8>,
    pub mask: Option<Vec<u8>>,
}

pub fn decode(stream: &[u8]) -> Plain {
    if stream[0] >> 4 == 2 { fast::decode(stream) } else { small::decode(stream) }
}
