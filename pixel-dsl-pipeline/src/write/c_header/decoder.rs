//! What a compressed header tells its reader, and the C decoder.

use crate::Compression;

/// Where program memory needs special reads, this makes the decoder use them.
const IN_PROGMEM: &str = "\
#if defined(__AVR__) || defined(pgm_read_byte)
#define PXD_STREAM_IN_PROGMEM
#endif
#if defined(__AVR__) && defined(PXD_READS_RAM)
#error \"this header is in program memory: include it before pixel_dsl_decode.h\"
#endif
";

const IN_RAM: &str = "\
#ifdef __AVR__
#define PXD_STREAM_IN_RAM
#ifdef PXD_READS_PROGMEM
#error \"the decoder reads program memory: make this header with --progmem too\"
#endif
#endif
";

pub(super) fn preamble(stream: Compression, progmem: bool) -> String {
    let name = format!("{stream:?}").to_ascii_lowercase();
    format!(
        "/* Decode it with pixel_dsl_open_{name}, from the file that\n \
         * `pixel-dsl decoder -o pixel_dsl_decode.h` writes. Its first lines say how to save RAM. */\n{}\n",
        if progmem { IN_PROGMEM } else { IN_RAM }
    )
}
