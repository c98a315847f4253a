//! Any bytes through the decoder of compressed pictures, in every format.

#![no_main]

use pixel_dsl::{__private::unpack, Compressible, format::*};

/// A picture that is too large for the buffer is refused, which keeps each run short.
fn decode<F: Compressible>(stream: &[u8]) {
    let mut zeros = [0; 4096];
    let mut ones = [0xff; 4096];
    // Every byte of the result is written, whatever was there.
    assert_eq!(unpack::<F, 300>(stream, &mut zeros), unpack::<F, 300>(stream, &mut ones));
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
    if let [format, stream @ ..] = bytes {
        decoders[usize::from(*format) % decoders.len()](stream);
    }
});
