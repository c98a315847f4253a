//! Everyday mistakes are seeded into a sound source, and their fixes must give it back.
#![cfg(feature = "tools")]

use pixel_dsl_core::tools::apply_certain_fixes;
use pixel_dsl_core::{Request, Sheet};

const SOUND: &str = "palette ink {
  black k #101018
  red r #e43b44
}
// the shapes
sprite ball 16x16 palette=ink {
  fill .
  rect 1,2 9,8 k
  line 0,15 15,3 r
  circle 8,7 3 r
  pixel 4,5 k
  flip h
}
sprite gem 4x2 {
  . k k .
  k r r k
}
";

/// Text of the sound source, and a mistaken way to write it.
const MISTAKES: &[(&str, &str)] = &[
    ("#e43b44", "rgb(228, 59, 68)"),
    ("#e43b44", "'#e43b44'"),
    ("#e43b44", "##e43b44"),
    ("#101018", "# 101018"),
    ("#101018", "＃101018"),
    ("black k #101018", "\"black\": [\"k\", \"#101018\"],"),
    ("black k #101018", "black (k) => #101018;"),
    ("black k #101018", "- black k #101018"),
    ("red r", "dark-red r"),
    ("black k #101018", "#101018 black k"),
    ("palette ink {", "palette ink = {"),
    ("palette ink {", "palette \"ink\" {"),
    ("palette ink {", "palette ink:"),
    ("palette ink {", "PALETTE ink {"),
    ("palette ink {", "palette ink {{"),
    ("#e43b44\n}", "#e43b44"),
    ("#e43b44\n}", "#e43b44\n};"),
    ("// the shapes", "/* the shapes */"),
    ("// the shapes", "-- the shapes"),
    ("sprite ball", "pub sprite ball"),
    ("sprite ball", "sprite sprite ball"),
    ("16x16", "16*16"),
    ("16x16", "16,16"),
    ("16x16", "(16, 16)"),
    ("16x16", "width=16 height=16"),
    ("palette=ink", "palette ink"),
    ("palette=ink", "palette==ink"),
    ("palette=ink", "palette=“ink”"),
    ("palette=ink", "pallete=ink"),
    ("fill .", "fill(.)"),
    ("rect 1,2 9,8 k", "RECT 1,2 9,8 k"),
    ("rect 1,2 9,8 k", "rect 1,2 to 9,8 k"),
    ("rect 1,2 9,8 k", "rect rect 1,2 9,8 k"),
    ("line 0,15 15,3 r", "line 0,15 -> 15,3 r"),
    ("line 0,15 15,3 r", "line [0, 15], [15, 3], 'r'"),
    ("circle 8,7 3 r", "circle 8,7 r=3 r"),
    ("circle 8,7 3 r", "Circle(8, 7, 3, r);"),
    ("pixel 4,5 k", "pixel x=4 y=5 color=k"),
    ("pixel 4,5 k", "pixel 4,,5 k"),
    ("pixel 4,5 k", "pixel 4，5 k"),
    ("pixel 4,5 k", "pixel k 4,5"),
    ("pixel 4,5 k", "pixel 4,5 k # an eye"),
    ("pixel 4,5 k", "pixel 4,5 black"),
    ("flip h", "flip horizontal"),
    ("flip h\n}", "flip h"),
    ("k r r k", "[k, r, r, k],"),
    ("k r r k", "| k | r | r | k |"),
    ("k r r k", "\"krrk\","),
    (". k k .", "· k k ·"),
];

fn pixels(source: &str) -> Option<Vec<Vec<u8>>> {
    let mut request = Request::default();
    request.select = pixel_dsl_core::Select::All;
    let sheet = Sheet::compile(source, &request).ok()?;
    Some(sheet.sprites().iter().map(|sprite| sprite.render().data().to_vec()).collect())
}

#[test]
fn a_mistake_is_one_error_and_its_fix_restores_the_pixels() {
    let mut failures = String::new();
    for (right, wrong) in MISTAKES {
        let source = SOUND.replacen(right, wrong, 1);
        let errors = Sheet::analyze(&source, &Request::default()).1;
        let is_restored = pixels(&apply_certain_fixes(&source)) == pixels(SOUND);
        if errors.as_slice().len() != 1 || !is_restored {
            failures += &format!("\n== {wrong} (restored: {is_restored})\n{errors}");
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn fixes_of_several_mistakes_never_give_other_pixels() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let mut source = String::from(SOUND);
        for _ in 0..3 {
            let (right, wrong) = MISTAKES[rng.usize(..MISTAKES.len())];
            source = source.replacen(right, wrong, 1);
        }
        let fixed = pixels(&apply_certain_fixes(&source));
        assert!(fixed.is_none() || fixed == pixels(SOUND), "{source}");
    }
}

#[test]
fn a_guess_is_one_error_and_is_not_applied() {
    for (right, wrong, hint) in [
        (". k k .", "- k k -", "`. k k .`"),
        (". k k .", "_ k k .", "is `.`"),
        (". k k .", "transparent k k .", "is `.`"),
        (". k k .", "# k k #", "`#`"),
        ("k r r k", "k R r k", "`r`"),
        ("rect 1,2 9,8 k", "rect 4 4 2 2 k", "two corners, not a size"),
        ("rect 1,2 9,8 k", "rect 4 4 2 2", "two corners, not a size"),
        ("pixel 4,5 k", "pixel -4,5 k", "negative"),
        ("pixel 4,5 k", "pixel - 4,5 k", "X,Y"),
        ("pixel 4,5 k", "pixel y=5 x=4 k", "X,Y"),
        ("flip h", "mirror h", "`flip h`"),
        ("flip h", "outline #fff", "smaller one"),
        ("fill .", "palette: ink", "palette=NAME"),
        (". k k .\n  k r r k", "grid {\n. k k .\nk r r k\n}", "directly between"),
        ("red r", "grey 0 #888\nred r", "a short name starts with"),
        ("red r", "wall # #888\nred r", "a short name starts with"),
    ] {
        let source = SOUND.replacen(right, wrong, 1);
        let errors = Sheet::analyze(&source, &Request::default()).1;
        assert!(matches!(errors.as_slice(), [it] if it.hint().contains(hint)), "{wrong}\n{errors}");
        assert_eq!(apply_certain_fixes(&source), source);
    }
}

#[test]
fn a_habit_is_one_error_and_is_fixed_throughout() {
    let grid =
        |row: &str| format!("{SOUND}sprite tall 3x300 {{\n{}}}", format!("{row}\n").repeat(300));
    for row in ["[k r k]", "k, r, k,", "krk", "black r black", "- k -"] {
        assert_eq!(Sheet::analyze(&grid(row), &Request::default()).1.as_slice().len(), 1, "{row}");
        let wanted = if row == "- k -" { row } else { "k r k" };
        assert_eq!(apply_certain_fixes(&grid(row)), grid(wanted));
    }
}

#[test]
fn fixing_token_soup_never_panics() {
    let words = "palette sprite rect pixel { } = , . / k 0 2x2 0x1 #fff # - \" ; ( é × ， /* */ // \n \r rgb";
    let words: Vec<&str> = words.split(' ').collect();
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..5000 {
        let mut source = String::from(["", "sprite s 2x2 {", "palette p {"][rng.usize(..3)]);
        for _ in 0..rng.usize(..14) {
            source += words[rng.usize(..words.len())];
            source += ["", " "][rng.usize(..2)];
        }
        let fixed = apply_certain_fixes(&source);
        assert_eq!(apply_certain_fixes(&fixed), fixed, "{source:?}");
    }
}

#[test]
fn a_comma_between_declarations_is_named() {
    let found = pixel_dsl_core::tools::lint("palette p { black k #000 }, sprite s 1x1 { k }");
    assert!(found.as_slice()[0].hint().contains("no comma between them"), "{found}");
}

#[test]
fn code_that_was_switched_off_stays_off() {
    for marker in ["#", "##", "# ", ";", "; ", ";;", "%", "'", "' ", "\"", "--", "-- ", "!", "*"] {
        for (before, off) in [
            ("flip h", "pixel 1,1 r"),
            ("flip h", "Rect 0,0 1,1 r"),
            ("palette ink", "palette old { black k #f00 }"),
            ("sprite ball", "sprite old 1x1 { #000 }"),
        ] {
            let source = SOUND.replacen(before, &format!("{marker}{off}\n{before}"), 1);
            let fixed = apply_certain_fixes(&source);
            let is_live = fixed
                .lines()
                .any(|line| line.trim().to_lowercase().starts_with(&off.to_lowercase()));
            assert!(!is_live, "{marker}{off} became\n{fixed}");
        }
    }
}
