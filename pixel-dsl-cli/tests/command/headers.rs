//! C headers, through real compilers. On Unix, Rust links through `cc`, so that is at hand.

use crate::{Folder, ROOT};
use std::process::Command;

#[track_caller]
pub fn shell(folder: &Folder, script: &str) -> String {
    let run =
        Command::new("sh").args(["-c", script]).current_dir(folder.path("")).output().unwrap();
    assert!(run.status.success(), "{script}: {}", String::from_utf8_lossy(&run.stderr));
    String::from_utf8(run.stdout).unwrap()
}

/// Compiles the headers as C, and expects `claim` to hold. The program is left as `main.c`.
#[track_caller]
pub fn holds(folder: &Folder, headers: &[&str], claim: &str) {
    let includes: String = headers.iter().map(|name| format!("#include \"{name}\"\n")).collect();
    folder.write("main.c", format!("{includes}int main(void) {{ return !({claim}); }}\n"));
    shell(folder, "cc -std=c11 -Wall -Wextra -Werror -pedantic main.c -o main && ./main");
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc` and `sh`")]
fn a_header_holds_the_bytes() {
    let folder =
        Folder::with("a.pix", "sprite int 3x1 { #fff . #000 } sprite tile 8x8 { fill #00f }");
    folder.succeeds("build a.pix -o a.h --format mono --align 64");
    folder.succeeds("build a.pix -o b.h --format gba4 --sprite tile --compact");
    folder.succeeds("build a.pix -o c.h --atlas");
    folder.succeeds("build a.pix -o d.h --atlas --name large -s 2");
    holds(
        &folder,
        &["a.h", "a.h", "b.h", "c.h", "d.h"],
        "INT_WIDTH == 3 && int_data[0] == 0x80 && int_mask[0] == 0xa0
        && (uintptr_t)int_data % 64 == 0 && TILE_STRIDE == 32 && tile_data[31] == 0x11
        && tile_table[1][2] == 255 && tile_palette[1] == 0x7c00
        && atlas_int_region[2] == 3 && large_int_region[2] == 6",
    );
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc` and `sh`")]
fn groups_have_arrays_of_their_frames() {
    let source = "sprite run_2 2x1 { #00f . } sprite run_1 1x1 { #f00 } sprite dot 1x1 { #0f0 }";
    let folder = Folder::with("a.pix", source);
    folder.write("hero.ase", std::fs::read(format!("{ROOT}/examples/art/hero.aseprite")).unwrap());
    folder.succeeds("build a.pix -o run.h --sprite run --format rgb565_le --words");
    folder.succeeds("build a.pix -o all.h --all --name art --format rgb565 --words --progmem");
    folder.succeeds("build hero.ase -o walk.h --sprite walk --format indexed");
    folder.succeeds("build hero.ase -o hero.h");
    holds(
        &folder,
        &["run.h", "all.h", "walk.h", "hero.h"],
        "RUN_FRAMES == 2 && run_frames[0][0] == 0xf800 && run_frames[1][0] == 0x001f
        && RUN_1_WIDTH == 2 && !run_masks[0] && run_masks[1][0] == 0x80
        && art_dot_data[0] == 0x07e0 && art_run_frames[1] == art_run_2_data && ART_RUN_1_WIDTH == 1
        && WALK_FRAMES == 4 && WALK_WIDTH == 16 && walk_durations[1] == 80 && walk_table[0][3] == 0
        && walk_frames[3] == walk_3_data && HERO_FRAMES == 6",
    );
    folder.succeeds("build a.pix -o a.bin --all --format gray8 --background 000");
    assert_eq!(folder.read("a.bin"), [29, 0, 77, 149]);
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc` and `sh`")]
fn compressed_frames_have_lengths_and_no_stride() {
    let folder = Folder::with(
        "a.pix",
        "sprite s_0 32x32 { fill #f00 } sprite s_1 32x32 { circle 9,9 7 #00f }",
    );
    folder.succeeds("build a.pix -o a.h --sprite s --format rgb565 --compress");
    assert!(!String::from_utf8(folder.read("a.h")).unwrap().contains("STRIDE"));
    holds(
        &folder,
        &["a.h"],
        "s_lengths[0] == sizeof s_0_data && s_lengths[1] == sizeof s_1_data && s_lengths[1] < 200",
    );
}

#[test]
#[ignore = "needs avr-gcc and simavr"]
fn progmem_keeps_everything_out_of_an_avrs_ram() {
    let folder = Folder::with("a.pix", "sprite s_0 8x8 { fill #f00 } sprite s_1 8x8 { fill #00f }");
    folder.write(
        "main.c",
        "#include \"a.h\"\nconst void *volatile used;\nint main(void) { used = s_frames; }",
    );
    let ram = |flags: &str, compiler: &str| {
        folder.succeeds(&format!("build a.pix -o a.h --sprite s --format rgb565 {flags}"));
        let script = format!(
            "{compiler} -mmcu=atmega328p -Os -Wall -Werror main.c -o main && avr-size main"
        );
        let sizes = shell(&folder, &script);
        sizes.lines().nth(1).unwrap().split_whitespace().nth(1).unwrap().parse::<u32>().unwrap()
    };
    assert!(ram("--words", "avr-gcc -std=c11") >= 256);
    assert_eq!(ram("--words --progmem", "avr-gcc -std=c11"), 0);
    assert_eq!(ram("--progmem", "avr-g++ -x c++ -std=c++11"), 0);
}

#[test]
#[ignore = "needs c++"]
fn every_kind_of_header_and_the_decoder_are_c_plus_plus_too() {
    let folder = Folder::with("hero.ase", include_bytes!("../../../examples/art/hero.aseprite"));
    folder.succeeds("decoder -o decode.h");
    for (flags, claim) in [
        ("--sprite hero_0 --format gray8 --align 64", "(uintptr_t)a_data % 64 == 0"),
        ("--sprite walk --format gba4", "a_frames[3] == a_3_data"),
        ("--sprite walk --format rgb565 --words --progmem", "a_durations[1] == 80"),
        ("--atlas --format indexed", "a_hero_0_region[2] == 16"),
        ("--atlas --compress", "pixel_dsl_open_small(&d, a_data, sizeof a_data, row, 99, 0)"),
        ("--atlas --compress=fast", "pixel_dsl_open_fast(&d, a_data, sizeof a_data, row, 99, 0)"),
    ] {
        folder.succeeds(&format!("build hero.ase -o a.h --name a {flags}"));
        folder.write("state.h", "pixel_dsl_value row[99];\npixel_dsl_decoder d;\n");
        holds(&folder, &["a.h", "decode.h", "state.h"], claim);
        let compile = "c++ -x c++ -std=c++11 -Wall -Wextra -Werror -pedantic main.c -o main";
        shell(&folder, &format!("{compile} && ./main"));
    }
}

#[test]
fn flags_of_headers_fit_nothing_else() {
    let folder = Folder::with("a.pix", "sprite a 1x1 { #fff } sprite A 1x1 { #fff }");
    folder.fails("build a.pix -o a.h --words", 2, "only RGB565");
    folder.fails("build a.pix -o a.bin --progmem", 2, "C header");
    folder.fails("build a.pix -o a.png --all", 2, "--atlas");
    folder.fails("build a.pix -o a.h --all", 1, "would declare `A_WIDTH` twice");
}

#[test]
#[cfg_attr(
    not(target_os = "linux"),
    ignore = "needs `cc`, and a linker that marks a section's ends"
)]
fn a_section_holds_the_data_and_the_masks() {
    let folder = Folder::with("a.pix", "sprite s_0 2x1 { #f00 . } sprite s_1 2x1 { #00f #0f08 }");
    folder.succeeds("build a.pix -o a.h --sprite s --format rgb565 --section art");
    folder.succeeds("build a.pix -o b.h --sprite s_1 --format rgb565a8 --name b");
    let is_inside = "extern const uint8_t __start_art[], __stop_art[];
        #define IS_INSIDE(p) ((uintptr_t)p - (uintptr_t)__start_art < (uintptr_t)(__stop_art - __start_art))\n";
    folder.write("ends.h", is_inside);
    holds(
        &folder,
        &["a.h", "b.h", "ends.h"],
        "IS_INSIDE(s_frames[1]) && IS_INSIDE(s_masks[0]) && !IS_INSIDE(b_data)
        && B_STRIDE == 4 && sizeof b_data == 6 && b_data[0] == 0x1f && b_data[5] == 0x88",
    );
    folder.fails("build a.pix -o a.h --section a\")));", 2, "letters, digits");
}
