//! Makes each mistake of cures.txt, and then follows its hint.

use crate::Folder;
use crate::art::{grey, with_picture};

fn art() -> Folder {
    let shadowed = with_picture(16, 8, |x, y| match (x % 8, y) {
        (1..3, 1..7) => grey(255),
        (3..5, 1..7) => grey(32),
        _ => [0; 4],
    });
    let folder = with_picture(32, 32, |x, _| grey([10, 140, 240, 10][x as usize / 8]));
    folder.write("shadow.png", shadowed.read("a.png"));
    folder.write("sub/a.png", folder.read("a.png"));
    folder.write("inks.pix", "palette inks { black k #000 white w #fff }");
    folder.write("dot.pix", "sprite dot 8x8 { rect 2,2 3,3 #000 }");
    folder.write(
        "many.pix",
        "palette p { a a #000 b b #111 c c #222 d d #333 e e #444 } sprite s 8x8 { fill a pixel 0,0 e }",
    );
    folder.write(
        "sparse.pix",
        "sprite a 9999x1 { pixel 0,0 #f00 } sprite b 1x9999 { pixel 0,0 #00f }",
    );
    folder.write(
        "glass.pix",
        "sprite s 64x64 { fill #ffffff90 rect 0,0 9,0 #f00 rect 0,1 9,1 #008 }",
    );
    folder.write(
        "blink.pix",
        "sprite b_0 16x16 { fill #fff } sprite b_1 16x16 { rect 0,0 7,7 #fff }",
    );
    folder.write("tiny.bdf", include_bytes!("../../../examples/art/tiny.bdf"));
    folder.write("words.txt", "Menu");
    folder
}

#[test]
fn each_cure_builds_with_no_warning() {
    let (folder, mut faults) = (art(), Vec::new());
    for row in include_str!("cures.txt").lines().skip(1) {
        let [mistake, words, ref cures @ ..] = Vec::from_iter(row.split(" | "))[..] else {
            panic!("{row}")
        };
        let said = folder.run(&format!("build {mistake}")).err;
        if !said.split("hint: ").skip(1).any(|hint| hint.contains(words)) {
            faults.push(format!("{mistake}\n  lacks: {words}\n{said}"));
        }
        for cure in cures {
            let cured =
                cure.strip_prefix('+').map_or(cure.to_string(), |it| format!("{mistake} {it}"));
            let run = folder.run(&format!("build {cured}"));
            if run.status != 0 || !run.err.is_empty() {
                faults.push(format!("{cured}\n{}", run.err));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
