//! Each mistake gives one error, on its token, with a hint that carries the fix.

use pixel_dsl_core::{Code, Diagnostics, Request, Select, Sheet, SourceFile, decode};

const INK: &str = "palette ink {\n black k #000\n white w #fff\n}\n";

fn errors(source: &str) -> Diagnostics {
    Sheet::analyze(source, &Request::default()).1
}

/// The source marks the offending text as `«text»`.
#[track_caller]
fn assert_one(marked: &str, code: &str, hint: &str) {
    let source = marked.replace(['«', '»'], "");
    let errors = errors(&source);
    let [error] = errors.as_slice() else { panic!("{marked}\nwanted one error, got:\n{errors}") };
    let blamed = error.span().map_or(source.clone(), |span| {
        format!("{}«{}»{}", &source[..span.start()], &source[span.range()], &source[span.end()..])
    });
    assert_eq!((error.code().as_str(), blamed.as_str()), (code, marked), "{error}");
    assert!(error.hint().contains(hint), "{marked}\n{error}");
}

#[track_caller]
fn assert_body(size: &str, body: &str, code: &str, hint: &str) {
    assert_one(&format!("{INK}sprite s {size} {{\n{body}\n}}"), code, hint);
}

#[test]
fn unknown_shorts() {
    let code = "render.unknown_palette_ref";
    assert_body("2x1", "k «black»", code, "`black` is a long name, write `k`");
    assert_body("2x1", "k «blakc»", code, "did you mean `k`, the short name of `black`?");
    assert_body("2x1", "k «W»", code, "did you mean `w`?");
    assert_body("2x1", "k «z»", code, "use one of `k`, `w`");
    assert_body("3x1", "«kwk»", code, "`kwk` is three cells written without spaces");
    assert_body("3x5", "«kwk» kkk www wkw kww", code, "write `k w k`");
    assert_body("5x1", "«z» z z z z", code, "used often");
    assert_body("1x1", "«ff0044»", code, "write `#ff0044`");
    assert_body("4x4", "«fil» k pixel 0,0 w", code, "the op `fill`");
    assert_body("4x4", "fill k\n«flp» h", code, "the op `flip`");
    assert_body("4x4", "fill «z»", code, "add it");
    assert_one("sprite s 3x1 { «k» w k }", "render.no_palette", "palette ink {");
}

#[test]
fn wrong_counts_name_the_first_wrong_row() {
    let code = "render.cell_count_mismatch";
    assert_body(
        "3x3",
        "k k k\n«w w»\nk",
        code,
        "row 2, on line 7, has 2 cells where the width is 3",
    );
    assert_body("2x2", "k k / «w w w»", code, "row 2");
    assert_body("«2x3»", "k k\nw w", code, "2 rows where the height is 3");
    assert_body("«2x2»", "k k k", code, "write 2 rows of 2");
    assert_body("«2x2»", "", code, "`fill .`");
}

#[test]
fn broken_ops() {
    let code = "parse.unexpected";
    assert_body("4x4", "pixel «-»1,2 k", "lex.unknown_char", "coordinates cannot be negative");
    assert_body("4x4", "pixel 1 «2» k\nfill k", code, "write `pixel X,Y COLOUR`");
    assert_body("4x4", "pixel 1«.»5,2 k", code, "no fractions");
    assert_body("4x4", "circle 1,1 «k»", code, "RADIUS");
    assert_body("4x4", "rect 0,0 1,1«»\nfill k", code, "write `rect X,Y X,Y COLOUR`");
    assert_body("4x4", "«cirlce» 1,1 2 k\nfill k", code, "did you mean `circle`?");
    assert_body("4x4", "«blob» 1,1 k", code, "the ops are `fill`, `rect`");
    assert_body("4x4", "fill «2ecc71»", code, "write `#2ecc71`");
    assert_body("4x4", "flip «x»", "render.bad_axis", "`flip h`");
    assert_body("4x4", "fill «#abcde»", "render.invalid_hex", "3, 4, 6 or 8");
    assert_body("1x1", "k\n«fill w»", "render.mixed_body", "starts with cells on line 6");
    assert_body("1x1", "fill w «k»", "render.mixed_body", "one colour");
}

#[test]
fn near_misses_name_their_cause() {
    let (parse, lex) = ("parse.unexpected", "lex.unknown_char");
    for size in ["«16X16»", "«16×16»", "«16 x 16»", "«16*16»"] {
        assert_body(size, "fill k", parse, "write `16x16`");
    }
    assert_one("«Sprite» s 1x1 { . }", parse, "lower case");
    assert_one("«pallete» p { a a #000 } sprite s 1x1 { a }", parse, "did you mean `palette`?");
    assert_one("sprite «line» 1x1 { . }", parse, "reserved");
    assert_one("«#» my sprite, v2\n# more\nsprite s 1x1 { . }", lex, "comments start with `//`");
    assert_one("«#TODO» later\nsprite s 1x1 { . }", lex, "a comment starts with `//`");
    assert_one("«/»* a sprite */ sprite s 1x1 { . }", lex, "comments start with `//`");
    assert_one("«```pix»\nsprite s 1x1 { . }\n```", lex, "Markdown fence");
    assert_body("2x2", "k«,» w,\nw, k", parse, "not commas");
    assert_body("2x1", "«#» top row\nk w", lex, "comments start with `//`");
    assert_body("2x1", "k «\"#fff\"»", lex, "remove the quotes");
    assert_body("2x1", "k «$» w", lex, "a cell is");
    assert_body("2x2", "«0» 1 1 0", parse, "starts with a letter");
    assert_body("2x2", "fill k«;» fill w;", lex, "remove the semicolons");
}

#[test]
fn broken_palettes_excuse_their_shorts() {
    let with = |entries: &str| format!("palette p {{\n{entries}\n}}\nsprite s 2x1 {{ k w }}");
    let parse = "parse.unexpected";
    assert_one(&with("black k «#abcde»\nwhite w #fff"), "palette.invalid_hex", "3, 4, 6 or 8");
    assert_one(&with("black k «#ff00gg»\nwhite w #fff"), "palette.invalid_hex", "0-9 and a-f");
    assert_one(&with("black k «000000»\nwhite w #fff"), parse, "write `#000000`");
    assert_one(&with("black k «ff0044»\nwhite w #fff"), parse, "write `#ff0044`");
    assert_one(&with("black k«»\nwhite w #fff"), parse, "`black k #000`");
    assert_one(&with("k «#000»\nwhite w #fff"), parse, "`black k #000`");
    assert_one(&with("black k #000«,»\nwhite w #fff,"), parse, "`black k #000`");
    assert_one(&with("a k #000\nb w #000\nc «k» #111"), "palette.duplicate_short", "line 2");
    assert_one(&with("a k #000\n«a» w #000"), "palette.duplicate_long", "line 2");
    let twice = "palette p { a k #000 }\npalette «p» { b w #fff } sprite s 2x1 { k w }";
    assert_one(twice, "palette.duplicate_palette", "line 1");
}

#[test]
fn broken_declarations() {
    let parse = "parse.unexpected";
    assert_one("sprite a 1x1 { .«»\nsprite b 1x1 { . }", parse, "line 1 is never closed");
    assert_one("sprite a 1x1 { .«»\n", parse, "never closed");
    assert_one("palette p { a a #000«»\nsprite b 1x1 { a }", parse, "never closed");
    assert_one("sprite a 1x1 { . } «}»", parse, "a source holds");
    assert_one("sprite a «{» . }", parse, "WxH");
    assert_one("sprite a 1x1 «.» }", parse, "WxH {");
    assert_one("sprite my«-»hero 1x1 { . }", "lex.unknown_char", "letters, digits and `_`");
    assert_one("«colours» p { a a #000 }\nsprite s 1x1 palette=p { a }", parse, "a source holds");
    assert_one(
        &format!("{INK}sprite s 2x1 palette=«inc» {{ a b }}"),
        "render.unknown_palette",
        "`ink`",
    );
    assert_one("sprite a 1x1 { . } sprite «a» 1x1 { . }", "render.duplicate_sprite", "is earlier");
    assert_one("sprite a 1x1 { . }\nsprite «a» 1x1 { . }", "render.duplicate_sprite", "line 1");
    assert_one("sprite a «0x8» { }", "render.zero_size", "at least 1");
    assert_one(INK, "render.no_sprites", "add one");
}

#[test]
fn limits_have_codes_of_their_own() {
    assert_body("4x4", "pixel «2147483648»,0 k", "limit.number", "2147483647");
    assert_body("«99999999999999999999999»x1", "fill k", "limit.number", "2147483647");
    assert_body("«4097x4096»", "fill k", "limit.pixels", "16,777,216");
    assert_body("«2147483647x2147483647»", "k", "limit.pixels", "16,777,216");
    // 4096 rows of 4096 + 128 units go into 2^31 just 124 times.
    assert_body(
        "4096x4096",
        &format!("{}«fill w»", "fill k ".repeat(124)),
        "limit.paint",
        "smaller",
    );
    assert_eq!(errors(&" ".repeat((64 << 20) + 1)).as_slice()[0].code(), Code::LIMIT_SOURCE);
}

#[test]
fn faults_of_the_request() {
    let fault = |select, scale| {
        let mut request = Request::default();
        (request.select, request.scale) = (select, scale);
        let source = "sprite hero 4096x4096 { fill . } sprite dot 1x1 { . }";
        Sheet::compile(source, &request).unwrap_err().to_string()
    };
    assert!(
        fault(Select::Named("hreo"), 1).ends_with("no sprite `hreo`\n  hint: did you mean `hero`?")
    );
    assert!(fault(Select::First, 0).starts_with("error[render.bad_scale]"));
    assert!(fault(Select::First, u32::MAX).starts_with("error[limit.pixels]"));
    assert!(fault(Select::All, 1).contains("the 2 sprites would have 16,777,217 pixels"));
}

#[test]
fn independent_errors_come_in_source_order() {
    let source = "sprite a 2x1 { z z }\nsprite b 1x1 { pixel 1 k\n flip q }\npalette p { x x #12 }";
    let file = SourceFile::new("f", source);
    let errors = errors(source);
    let places: Vec<_> =
        errors.as_slice().iter().map(|error| file.place(error.span().unwrap())).collect();
    assert_eq!(places, ["f:1:16", "f:1:18", "f:2:24", "f:3:7", "f:4:17"]);
}

#[test]
fn errors_beyond_the_cap_are_counted() {
    let errors = errors(&format!("sprite s 1x1 {{ {} }}", "flip x ".repeat(80)));
    assert_eq!((errors.as_slice().len(), errors.omitted()), (50, 30));
}

#[test]
fn positions_hold_for_every_line_ending() {
    for ending in ["\n", "\r\n", "\r"] {
        let source = ["\u{feff}// é", "sprite s 1x1 {", "\u{a0}\t$ }"].join(ending);
        let shown =
            SourceFile::new("a.pix", &source).display(&errors(&source).as_slice()[0]).to_string();
        assert!(
            shown.starts_with(
                "a.pix:3:3: error[lex.unknown_char]: unexpected character `$`\n  hint: "
            )
        );
    }
}

#[test]
fn control_characters_are_spelled_out_and_long_lines_cut() {
    let source = format!("sprite s 1x1 {{ {0}\u{1b}{0} }} // \u{7}\u{202e}", ". ".repeat(20));
    let errors = errors(&source);
    let error = &errors.as_slice()[0];
    let text =
        format!("{error}\n{}", SourceFile::new("\u{1b}", &source).excerpt(error.span().unwrap()));
    assert!(text.contains("`\\u{1b}`") && text.contains("\\u{7}\\u{202e}"), "{text}");
    assert!(!text.contains(['\u{1b}', '\u{7}', '\u{202e}']));

    let long = format!("{0}${0}", ". ".repeat(5000));
    let excerpt = SourceFile::new("", &long).excerpt(pixel_dsl_core::Span::new(10_000, 10_001));
    let lines: Vec<&str> = excerpt.lines().collect();
    assert!(excerpt.len() < 300 && lines[2].find('$') == lines[3].find('^'), "{excerpt}");
}

#[test]
fn other_files_are_named_for_what_they_are() {
    let files: [(&[u8], &str); 3] = [
        (b"\x89PNG\r\n", "PNG"),
        (b"GIF89a", "GIF"),
        (b"s\0p\0r\0", "UTF-16 without a byte-order mark"),
    ];
    for (bytes, name) in files {
        let error = decode(bytes).unwrap_err();
        assert!(error.code() == Code::NOT_TEXT && error.message().contains(name), "{error}");
    }
}

#[test]
fn token_soup_never_panics() {
    let words = "palette sprite fill rect pixel line circle flip { } { } = , . / k s p h 0 7 2x2 #fff #ab \
                 # $ - \" ' ; ``` é /* // \n \r \u{feff}";
    let words: Vec<&str> = words.split(' ').collect();
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..30_000 {
        let mut source = String::from(["", "sprite s 2x2 {", "palette p {"][rng.usize(..3)]);
        for _ in 0..rng.usize(..14) {
            source += words[rng.usize(..words.len())];
            source += ["", " ", " "][rng.usize(..3)];
        }
        let (sheet, errors) = Sheet::analyze(&source, &Request::default());
        assert!(!errors.is_empty() || sheet.sprites().len() == 1, "{source:?}");
        sheet.sprites().iter().for_each(|sprite| drop(sprite.render()));
        for span in errors.as_slice().iter().filter_map(|error| error.span()) {
            assert!(source.get(span.range()).is_some(), "{source:?}");
            assert!(SourceFile::new("", &source).excerpt(span).contains('^'));
        }
    }
}

#[test]
fn a_header_without_a_body_does_not_swallow_the_next_sprite_on_its_line() {
    let source = "sprite a 1x1 sprite b 1x1 { #12 }";
    let errors = pixel_dsl_core::Sheet::compile(source, &Default::default()).unwrap_err();
    let codes: Vec<_> = errors.as_slice().iter().map(|error| error.code().as_str()).collect();
    assert_eq!(codes, ["parse.unexpected", "render.invalid_hex"]);
}
