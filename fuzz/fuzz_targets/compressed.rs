//! Any bytes through the decoders of compressed pictures, in every format and from any row.

#![no_main]

use pixel_dsl::stream::{Fast, Small, Stream};
use pixel_dsl::{__private::unpack, Compressible, format::*};

/// Only the rows that fit the buffer are decoded, which keeps each run short.
fn decode_as<F: Compressible, S: Stream>(stream: &[u8], y: u32) {
    let mut zeros = [0; 4096];
    let mut ones = [0xff; 4096];
    // Every byte of the result is written, whatever was there.
    assert_eq!(
        unpack::<F, 300, S>(stream, y, &mut zeros),
        unpack::<F, 300, S>(stream, y, &mut ones)
    );
}

fn decode<F: Compressible>(stream: &[u8], y: u32) {
    decode_as::<F, Fast>(stream, y);
    decode_as::<F, Small>(stream, y);
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let decoders = [
        decode::<Mono>,
        decode::<Xbm>,
        decode::<Gray2>,
        decode::<Gray4>,
        decode::<Gray8>,
        decode::<Indexed>,
        decode::<Rgb565>,
        decode::<Rgb565Le>,
        decode::<Rgb888>,
        decode::<Bgr888>,
        decode::<Rgba8888>,
        decode::<Bgra8888>,
    ];
    if let [format, y, stream @ ..] = bytes {
        decoders[usize::from(*format) % decoders.len()](stream, u32::from(*y % 64));
    }
});
