//! The C decoder against the Rust one, with sanitizers on.

use crate::Folder;
use crate::headers::{holds, shell};
use crate::pictures::{for_each_format, random};
use fastrand::Rng;
use pixel_dsl::Compressible;
use pixel_dsl::stream::{Fast, Small, Stream};
use pixel_dsl_core::Format;

const WARNINGS: &str = "-Wall -Wextra -Werror -pedantic";

/// Streams, each with the bits of its pixels and what c_decoder.c should print for it.
type Cases = Vec<(Vec<u8>, u32, Vec<u8>)>;

fn add_cases<F: Compressible, S: Stream>(format: Format, cases: &mut Cases) {
    let mut rng = Rng::with_seed(5);
    for _ in 0..30 {
        let packed = random::<F, S>(format, &mut rng).packed;
        let is_shown = Vec::from_iter(packed.pixels().map(|it| it.a > 0 || !format.takes_mask()));
        let mut expected = Vec::new();
        for first in [0, 19] {
            let mut rows = packed.rows_from(first);
            for row in is_shown.chunks(packed.width() as usize).skip(first as usize) {
                expected.extend(&*rows.decode_into(&mut vec![0; packed.stride()]).unwrap());
                let byte = |bits: &[bool]| {
                    (0..bits.len()).map(|at| u8::from(bits[at]) << (7 - at)).sum::<u8>()
                };
                expected.extend(row.chunks(8).map(byte));
            }
        }
        cases.push((packed.data().to_vec(), packed.bits(), expected));
    }
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc` and `sh`")]
fn it_decodes_what_the_rust_one_does_and_survives_damage() {
    let mut cases = Cases::new();
    for_each_format!(add_cases, &mut cases);
    let folder = Folder::with("main.c", include_str!("c_decoder.c"));
    folder.succeeds("decoder -o pixel_dsl_decode.h");
    let mut rng = Rng::with_seed(6);
    for (at, (stream, bits, _)) in cases.iter().enumerate() {
        folder.write(&format!("{at:04}.{}", if *bits <= 16 { "narrow" } else { "wide" }), stream);
        let mut damaged = stream.clone();
        for _ in 0..4 {
            let at = rng.usize(..damaged.len());
            // Bytes 3 and 5 would only make the picture very large, and the test slow.
            damaged[at] = if at == 3 || at == 5 { 0 } else { rng.u8(..) };
        }
        damaged.truncate(rng.usize(..damaged.len() * 3));
        folder.write(&format!("{at:04}.damaged"), damaged);
    }
    let expected = |is_wanted: fn(u32) -> bool| -> Vec<u8> {
        cases.iter().filter(|it| is_wanted(it.1)).flat_map(|it| it.2.clone()).collect()
    };
    let compile = format!(
        "cc -std=c99 {WARNINGS} -fsanitize=address,undefined -fno-sanitize-recover=all main.c -o main"
    );
    // LeakSanitizer cannot run where processes may not be traced, and the decoder allocates nothing.
    let run = "ASAN_OPTIONS=detect_leaks=0 ./main";
    shell(
        &folder,
        &format!(
            "{compile} && {run} *.narrow >narrow && {run} *.wide >wide && {run} *.damaged >any"
        ),
    );
    assert!(folder.read("narrow") == expected(|bits| bits <= 16));
    assert!(folder.read("wide") == expected(|bits| bits > 16));
    shell(
        &folder,
        &format!(
            "{compile} -DPIXEL_DSL_VALUE=uint16_t && {run} *.narrow *.wide >short && {run} *.damaged >any"
        ),
    );
    assert!(folder.read("short") == folder.read("narrow"), "values that do not fit are refused");
    let bytes = "-DPIXEL_DSL_VALUE=uint8_t";
    shell(&folder, &format!("{compile} {bytes} && {run} *.narrow >bytes && {run} *.damaged >any"));
    let fits = |(stream, bits, _): &&(Vec<u8>, u32, _)| bits + u32::from(stream[0] & 2 != 0) <= 8;
    let fitting = Vec::from_iter(cases.iter().filter(fits).flat_map(|it| it.2.clone()));
    assert!(folder.read("bytes") == fitting, "a mask needs a value of its own");
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc` and `sh`")]
fn a_header_names_its_decoder_and_they_work_together() {
    let folder = Folder::with("a.pix", "sprite logo 9x2 { fill #f00 pixel 8,1 #00f }");
    folder.write("decode.h", folder.succeeds("decoder"));
    for stream in ["fast", "small"] {
        folder.succeeds(&format!("build --compress={stream} a.pix -o a.h --format rgb565"));
        let header = String::from_utf8(folder.read("a.h")).unwrap();
        assert!(
            header.contains(&format!("pixel_dsl_open_{stream}"))
                && header.contains("`pixel-dsl decoder")
        );
        folder.write(
            "state.h",
            "pixel_dsl_value values[LOGO_WIDTH];\npixel_dsl_decoder d;\nuint8_t row[18];\n",
        );
        let claim = format!(
            "pixel_dsl_open_{stream}(&d, logo_data, sizeof logo_data, values, LOGO_WIDTH, 1)
            && pixel_dsl_next_row(&d, row, NULL) && row[0] == 0xf8 && row[17] == 0x1f
            && !pixel_dsl_next_row(&d, row, NULL)"
        );
        holds(&folder, &["a.h", "decode.h", "state.h"], &claim);
    }
}

#[test]
#[cfg_attr(not(unix), ignore = "needs `cc` and `sh`")]
fn it_decodes_an_atlas() {
    let folder =
        Folder::with("a.pix", "sprite a 40x30 { circle 9,9 8 #f00 } sprite b 9x50 { fill #00f }");
    folder.write("main.c", include_str!("c_decoder.c"));
    folder.succeeds("decoder -o pixel_dsl_decode.h");
    let plain = crate::art::bytes(&folder, "a.pix --atlas --bleed");
    for stream in ["fast", "small"] {
        let width = usize::from(
            crate::art::bytes(&folder, &format!("a.pix --atlas --bleed --compress={stream}"))[2],
        );
        shell(&folder, "cc main.c -o main && ./main out.bin >rows");
        let rows = folder.read("rows");
        let decoded = rows.chunks(width * 4 + width.div_ceil(8)).flat_map(|row| &row[..width * 4]);
        assert!(decoded.take(plain.len()).eq(&plain), "{stream}");
    }
    folder.succeeds("build a.pix --atlas --compress -o a.h");
    holds(&folder, &["a.h"], "sizeof atlas_data < 200 && atlas_b_region[3] == 50");
}
