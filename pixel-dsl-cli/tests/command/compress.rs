use crate::Folder;
use pixel_dsl::pix;

const TWO: &str = "sprite a 9x9 { fill #f00 } sprite b 9x9 { circle 4,4 3 #00f }";

#[test]
fn a_bin_is_the_stream_that_the_macro_gives() {
    let a = pix!({ sprite a 9x9 { fill #f00 } }, format = rgb565, compress).data();
    let b = pix!({ sprite b 9x9 { circle 4,4 3 #00f } }, format = rgb565, compress).data();
    let folder = Folder::with("a.pix", TWO);
    folder.succeeds("build a.pix -o a.bin --format rgb565 --compress");
    assert_eq!(folder.read("a.bin"), a);
    folder.succeeds("build a.pix -o all.bin --format rgb565 --compress --all");
    let length = |stream: &[u8]| [stream.len() as u8, 0, 0, 0];
    assert_eq!(folder.read("all.bin"), [&length(a), a, &length(b), b].concat());
}

#[test]
fn what_cannot_be_compressed_is_refused() {
    let folder = Folder::with("a.pix", TWO);
    folder.fails("build a.pix -o a.png --compress", 2, "changes no pixel");
    folder.fails("build a.pix -o a.bin --compress --format ssd1306", 2, "row by row");
    folder.fails("build a.pix -o a.h --compress --format rgb565 --words", 2, "is bytes");
    folder.write("long.pix", "sprite long 65536x1 { fill #f00 }");
    folder.fails("build long.pix -o a.bin --compress", 1, "a side is over 65535");
}

#[test]
fn the_flag_takes_a_stream_and_leaves_a_file_alone() {
    let folder = Folder::with("a.pix", TWO);
    let small = pix!({ sprite a 9x9 { fill #f00 } }, compress = small).data();
    let fast = pix!({ sprite a 9x9 { fill #f00 } }, compress = fast).data();
    for (flag, stream) in [("", small), ("=small", small), ("=fast", fast), (" fast", fast)] {
        folder.succeeds(&format!("build --compress{flag} a.pix -o a.bin"));
        assert_eq!(folder.read("a.bin"), stream, "{flag}");
    }
}
