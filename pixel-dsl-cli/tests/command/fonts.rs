//! Fonts in `build`, `show` and `check`.

use crate::Folder;

fn folder() -> Folder {
    let folder = Folder::with("tiny.bdf", include_bytes!("../../../examples/art/tiny.bdf"));
    folder.write("sans.ttf", dejavu::sans::regular());
    folder
}

#[test]
fn a_bin_holds_the_macros_bytes_and_show_counts_them() {
    let folder = folder();
    let font =
        pixel_dsl::include_font!("../examples/art/tiny.bdf", chars = ['0'..='9', "°"], tabular);
    folder.succeeds("build tiny.bdf -o font.bin --chars 0..=9 --chars ° --tabular");
    assert_eq!(folder.read("font.bin"), font.data());
    let shown = folder.succeeds("show tiny.bdf --chars 0..=9 --chars ° --tabular");
    let summary =
        format!("11 glyphs in alpha1, lines of 6 pixels, {} bytes of flash", font.data().len());
    assert!(shown.contains(&summary), "{shown}");
}

#[test]
fn a_specimen_has_the_levels_of_its_format() {
    let folder = folder();
    folder.succeeds("build sans.ttf -o specimen.png --size 20 --format alpha2");
    // Its caption, at the top, has a grey of its own.
    let picture = folder.picture("specimen.png");
    let levels = picture.rows().skip(14).flatten().map(|it| it[0]);
    assert!(std::collections::BTreeSet::from_iter(levels).into_iter().eq([0, 85, 170, 255]));
}

#[test]
fn what_a_font_cannot_be_is_refused_with_the_reason() {
    let folder = folder();
    folder.fails("build tiny.bdf -o font.h", 2, "only the Rust crate can draw");
    folder.fails("build sans.ttf -o font.png --weight 700", 2, "has only one weight");
    folder.fails("build sans.ttf -o font.png --face 1", 2, "holds 1 font");
    folder.fails("build sans.ttf -o font.png --size 1025", 2, "at most 1,024 pixels");
    assert!(!folder.path("font.h").exists() && !folder.path("font.png").exists());
}

#[test]
fn a_character_that_only_a_later_font_has_is_found() {
    let folder = folder();
    folder.write("menu.txt", "Menu\nМеню\n");
    folder.fails("show tiny.bdf --chars-from menu.txt", 1, "menu.txt:2:1");
    folder.write("empty.txt", "\n");
    folder.fails("show tiny.bdf --chars-from empty.txt", 1, "this file has no character");
    folder.succeeds("build tiny.bdf sans.ttf -o font.bin --chars-from menu.txt --size 8");
}

#[test]
fn a_range_in_another_notation_is_a_warning_and_a_sentence_is_not() {
    let folder = folder();
    for range in ["0..9", "a-z", "0x20..=0x7e", "U+20-U+7E"] {
        folder.fails(&format!("build tiny.bdf -o font.bin --chars {range}"), 0, "literal_chars");
    }
    folder.succeeds("build tiny.bdf -o font.bin --chars Wi-Fi...ok+-0123456789.");
}

#[test]
fn face_is_for_the_collections_of_a_list() {
    // A collection of the same font twice. Its header takes the place of the font's own, which moves
    // to the end.
    let sans = dejavu::sans::regular();
    let (directory, place) = (12 + 16 * usize::from(sans[5]), (sans.len() as u32).to_be_bytes());
    let folder = folder();
    folder.write(
        "two.ttc",
        [b"ttcf\0\x01\0\0\0\0\0\x02", &place[..], &place, &sans[20..], &sans[..directory]].concat(),
    );
    folder.write("light.ttf", dejavu::sans::extra_light());
    folder.succeeds("build light.ttf two.ttc -o font.bin --face 1 --chars a☃");
    folder.fails("build light.ttf two.ttc -o font.bin --face 2", 2, "holds 2 fonts");
}

/// A font with one glyph at each of these numbers.
fn numbered(header: &str, codes: &[u32]) -> Folder {
    let glyph = |code| {
        format!("STARTCHAR\nENCODING {code}\nDWIDTH 2 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n")
    };
    let glyphs = String::from_iter(codes.iter().map(glyph));
    Folder::with(
        "a.bdf",
        format!("STARTFONT 2.1\n{header}\nFONT_ASCENT 3\nCHARS 9\n{glyphs}ENDFONT\n"),
    )
}

#[test]
fn another_character_set_is_loud_wherever_it_is_named() {
    let stated = |registry, encoding| {
        format!("CHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"")
    };
    let in_name = |set| format!("FONT -Misc-Fixed-Medium-R-Normal--6-60-75-75-C-40-{set}");
    for header in [stated("Apple", "Roman"), stated("ISO8859", "15"), in_name("KOI8-R")] {
        let folder = numbered(&header, &[65, 176]);
        folder.fails("build a.bdf --chars U+20..=U+FF -o a.bin", 0, "font.other_charset");
        folder.succeeds("build a.bdf -o a.bin");
    }
    for header in [
        stated("ISO10646", "1"),
        stated("Misc", "FontSpecific"),
        in_name("iso8859-1"),
        "FONT a-b".into(),
    ] {
        numbered(&header, &[65, 176]).succeeds("build a.bdf --chars A° -o a.bin");
    }
}

#[test]
fn glyphs_at_control_codes_are_warned_of_and_the_cure_keeps_them() {
    let (folder, range) = (numbered("", &[1, 3, 10, 65, 128]), "show a.bdf --chars U+0..=U+FF");
    let cure = "`--chars U+1..=U+3` and `--chars U+80..=U+80`";
    folder.fails(range, 0, cure);
    let shown = folder.succeeds(&format!("{range} {}", cure.replace('`', "").replace(" and", "")));
    assert!(shown.contains("4 glyphs"), "{shown}");
}

#[test]
fn combining_marks_and_other_kinds_of_file_are_named() {
    let folder = folder();
    folder.fails("build sans.ttf --chars E --chars U+301 -o a.bin", 0, "is a combining mark");
    let gzip = b"\x1f\x8b\x08\0\0\0\0\0";
    for (name, bytes, words) in [
        ("a.psf", &b"\x36\x04\0\x08"[..], "console font (PSF)"),
        ("a.psfu.gz", gzip, "console font (PSF), compressed"),
        ("a.pcf.gz", gzip, "`pcf2bdf"),
        ("a.bdf.gz", gzip, "`gzip -d"),
        ("a.fnt", b"info face=\"A\"\ncommon lineHeight=8 base=6 scaleW=8", "BMFont"),
        ("b.fnt", b"<font><common lineHeight=\"8\" scaleW=\"8\"/>", "BMFont"),
        ("c.fnt", b"BMF\x03", "BMFont"),
    ] {
        folder.write(name, bytes);
        folder.fails(&format!("show {name}"), 1, words);
    }
}
