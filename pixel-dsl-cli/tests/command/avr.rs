//! Headers and the C decoder on AVR.

use crate::headers::shell;
use crate::{Folder, ROOT};

const COMPILE: &str =
    "avr-gcc -std=c11 -Wall -Wextra -Werror -pedantic -mmcu=atmega328p -Os main.c -o main";
const LOGO: &str = "#include \"logo.h\"\n";
const DECODER: &str = "#include \"pixel_dsl_decode.h\"\n";

fn project() -> Folder {
    let folder = Folder::with("main.c", include_str!("avr.c"));
    folder.write("a.pix", std::fs::read(format!("{ROOT}/examples/art/splash.pix")).unwrap());
    folder.succeeds("decoder -o pixel_dsl_decode.h");
    folder
}

/// Checks the rows that it decodes against the plain bytes, and gives the bytes of RAM that it used.
fn run(folder: &Folder, picture: &str, stream: &str, defines: &str) -> u32 {
    folder.succeeds(&format!("build a.pix {picture} -o plain.bin"));
    folder.succeeds(&format!(
        "build a.pix {picture} -o logo.h --name logo --progmem --compress={stream}"
    ));
    folder.write(
        "config.h",
        format!("#define OPEN pixel_dsl_open_{stream}\n{defines}{LOGO}{DECODER}"),
    );
    let printed = shell(
        folder,
        &format!("{COMPILE} && timeout 60 simavr -m atmega328p -f 16000000 main 2>&1"),
    );
    let number = |line: &str| u32::from_str_radix(line.get(line.len().checked_sub(8)?..)?, 16).ok();
    let numbers = Vec::from_iter(printed.split('.').filter_map(number));
    let sum = |sum: u32, &byte: &u8| sum.wrapping_mul(31).wrapping_add(byte.into());
    assert_eq!(numbers[0], folder.read("plain.bin").iter().fold(0, sum), "{picture} {stream}");
    numbers[1]
}

#[test]
#[ignore = "needs avr-gcc and simavr"]
fn a_header_in_program_memory_decodes_with_no_setting() {
    let folder = project();
    for stream in ["fast", "small"] {
        run(&folder, "--sprite splash --format mono", stream, "");
        for format in ["indexed", "gray8", "rgb565", "rgb888"] {
            run(&folder, &format!("--sprite icon --format {format}"), stream, "");
        }
    }
}

#[test]
#[ignore = "needs avr-gcc and simavr"]
fn a_whole_oled_screen_takes_under_512_bytes_of_ram() {
    let folder = project();
    let defines = "#define PIXEL_DSL_VALUE uint8_t\n#define PIXEL_DSL_FAST_ONLY\n";
    let ram = run(&folder, "--sprite splash --format mono", "fast", defines);
    assert!((128..512).contains(&ram), "{ram}");
}

#[test]
#[ignore = "needs avr-gcc and simavr"]
fn a_decoder_that_would_read_the_wrong_memory_does_not_compile() {
    let folder = project();
    folder.succeeds("build a.pix --sprite icon -o logo.h --name logo --progmem --compress=fast");
    folder.succeeds("build a.pix --sprite icon -o ram.h --compress=fast");
    let ram = "#include \"ram.h\"\n";
    for (includes, cure) in [
        ([DECODER, LOGO, ""], "include it before pixel_dsl_decode.h"),
        ([LOGO, ram, DECODER], "make every compressed header with --progmem"),
        ([LOGO, DECODER, ram], "make this header with --progmem"),
    ] {
        let config = format!("#define OPEN pixel_dsl_open_fast\n{}", includes.concat());
        folder.write("config.h", &config);
        assert!(shell(&folder, &format!("! {COMPILE} 2>&1")).contains(cure), "{config}");
        // Whoever says how to read has chosen.
        shell(
            &folder,
            &format!("{COMPILE} -include avr/pgmspace.h -DPIXEL_DSL_READ=pgm_read_byte"),
        );
    }
}

#[test]
fn an_array_that_is_too_long_for_avr_is_warned_of() {
    let folder =
        Folder::with("a.pix", "sprite a 32767x1 { fill #fff } sprite b 32768x1 { fill #fff }");
    let build = "build a.pix -o a.h --format gray8";
    folder.succeeds(&format!("{build} --progmem --sprite a"));
    folder.fails(&format!("{build} --progmem --all"), 0, "warning[format.large_array]");
    for cure in ["--name not_for_avr", "--progmem --compress", "--progmem --allow large_array"] {
        folder.succeeds(&format!("{build} --sprite b {cure}"));
    }
}
