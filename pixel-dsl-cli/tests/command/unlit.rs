//! Dark art on transparency, in the formats of OLEDs.

use crate::Folder;
use crate::art::{grey, with_picture};

/// A square of one level, and beside it strokes of another, as a mark and its lettering are.
fn logo(mark: u8, word: u8) -> Folder {
    with_picture(48, 16, |x, y| match (x, y) {
        (1..15, 1..15) => grey(mark),
        (20.., 3..13) if x % 6 < 2 => grey(word),
        _ => [0; 4],
    })
}

#[test]
fn dark_lettering_is_warned_of_and_each_cure_keeps_it() {
    let folder = logo(100, 20);
    for flags in ["--format mono", "--format mono --dither", "--format ssd1306 --dither"] {
        let said = folder.run(&format!("build a.png {flags} -o b.png")).err;
        assert!(said.contains("`--invert`") && said.contains("`alpha1`"), "{flags}: {said}");
        assert!(!said.contains("threshold"), "{said}");
    }
    folder.fails("build a.png --format mono --threshold 60 -o b.png", 0, "format.unlit_picture");
    folder.fails("build a.png --format gray4 -o b.png", 0, "`alpha4`");
    for cure in ["--format mono --invert", "--format alpha1", "--format alpha4"] {
        folder.succeeds(&format!("build a.png {cure} -o b.png"));
        assert_eq!(
            [(8, 8), (24, 8)].map(|at| folder.picture("b.png")[at].0),
            [[255; 4]; 2],
            "{cure}"
        );
    }
}

#[test]
fn invert_is_offered_only_if_it_hides_nothing_else() {
    let said = logo(250, 20).run("build a.png --format mono -o b.png").err;
    assert!(said.contains("`alpha1`") && !said.contains("invert"), "{said}");
    logo(250, 200).fails("build a.png --format mono --invert -o b.png", 0, "remove `--invert`");
}

#[test]
fn outlines_plates_and_light_art_are_quiet() {
    let outlined = with_picture(16, 16, |x, y| match x.abs_diff(8).max(y.abs_diff(8)) {
        ..4 => grey(255),
        4 => grey(0),
        _ => [0; 4],
    });
    let plate = with_picture(16, 16, |x, y| match x.abs_diff(8) + y.abs_diff(8) {
        ..4 => grey(255),
        4..14 => grey(0),
        _ => [0; 4],
    });
    for folder in [outlined, plate, logo(255, 255)] {
        folder.succeeds("build a.png --format mono -o b.png");
    }
}

#[test]
fn a_folder_of_black_icons_gets_one_warning() {
    let folder = logo(0, 0);
    folder.write("b.png", folder.read("a.png"));
    let said = folder.run("build a.png b.png --format mono --all -o a.h").err;
    assert_eq!(said.matches("warning[format.unlit_picture]").count(), 1, "{said}");
}
