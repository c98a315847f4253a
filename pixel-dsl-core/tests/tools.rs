//! The formatter, the warnings and the way back from bytes.

use fastrand::Rng;
use pixel_dsl_core::tools::{decode_pixels, format_source, lint};
use pixel_dsl_core::{Encoding, Format, Image, Request, Select, Sheet, Sprite};

fn pictures(source: &str) -> Vec<Image> {
    let mut request = Request::default();
    request.select = Select::All;
    let sheet = Sheet::compile(source, &request).unwrap_or_else(|it| panic!("{source}\n{it}"));
    sheet.sprites().iter().map(Sprite::render).collect()
}

#[test]
fn the_standard_layout() {
    let source = "

// Colours.
palette   ink{black k #000 // ink
 sky_blue sb#8cf}sprite a 3x2 palette = ink{ // header


 k sb . / . // middle
 #fff k
 // last

}
sprite b 4x4{fill k rect 0 , 0 1,1 sb


flip h} // end";
    let expected = "// Colours.
palette ink {
  black    k  #000 // ink
  sky_blue sb #8cf
}

sprite a 3x2 palette=ink { // header
  k sb   .
  // middle
  . #fff k
  // last
}

sprite b 4x4 {
  fill k
  rect 0,0 1,1 sb

  flip h
} // end
";
    for line_end in ["\n", "\r\n", "\r"] {
        let formatted = format_source(&source.replace('\n', line_end)).unwrap();
        assert_eq!(formatted, expected.replace('\n', line_end));
    }
}

#[test]
fn a_miscounted_grid_keeps_its_rows_and_bad_syntax_is_refused() {
    let formatted = format_source("sprite s 2x2 { a / b c }").unwrap();
    assert_eq!(formatted, "sprite s 2x2 {\n  a\n  b c\n}\n");
    assert!(format_source("sprite s 2x2 { rect 0 }").is_err());
    assert!(format_source("palette p { a a #fffg }").is_err());
}

/// A sound source with any spacing, and its numbered comments.
fn untidy(rng: &mut Rng) -> (String, usize) {
    let value = |rng: &mut Rng| [".", "k", "long", "#12345678", "#abc"][rng.usize(..5)];
    let mut declarations = vec!["palette p { black k #000 a_long_name long #f00 }".to_string()];
    for number in 0..rng.u32(1..4) {
        let (width, height, is_grid) = (rng.u32(1..6), rng.u32(1..5), rng.bool());
        let item = |_| match if is_grid { 0 } else { rng.u8(1..4) } {
            0 => format!("{} {}", value(rng), ["", "", "/"][rng.usize(..3)]),
            1 => format!("line 0 , {} 3 , 1 {}", rng.u8(..5), value(rng)),
            2 => format!("circle 1 , 1 {} {} /", rng.u8(..3), value(rng)),
            _ => "flip h".into(),
        };
        let body = (0..width * height).map(item).collect::<Vec<_>>().join(" ");
        declarations.push(format!("sprite s{number} {width}x{height} palette = p {{ {body} }}"));
    }
    rng.shuffle(&mut declarations);
    let (mut source, mut comments) = (String::new(), 0);
    for token in declarations.join(" ").split_whitespace() {
        source += token;
        for _ in 0..rng.u8(1..3) {
            source += &match rng.u8(..12) {
                0 => {
                    comments += 1;
                    format!(" // note {comments}; é {{ // \n")
                }
                gap => ["\n", "\r\n", "\t", "\u{a0}", "\n\n\n", " "][usize::from(gap.min(6) - 1)]
                    .into(),
            };
        }
    }
    (source, comments)
}

#[test]
fn formatting_keeps_pixels_and_comments_and_is_idempotent() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..500 {
        let (source, comments) = untidy(&mut rng);
        let formatted = format_source(&source).unwrap();
        assert_eq!(pictures(&formatted), pictures(&source));
        let kept: Vec<_> =
            formatted.lines().filter_map(|line| line.split_once("// ")).map(|it| it.1).collect();
        assert_eq!(
            kept,
            (1..=comments).map(|at| format!("note {at}; é {{ //")).collect::<Vec<_>>()
        );
        assert_eq!(format_source(&formatted).unwrap(), formatted, "{source}");
    }
}

/// Each diagnostic's code, and the text that it points at.
fn warnings(source: &str) -> Vec<(&'static str, &str)> {
    let found = lint(source);
    found
        .as_slice()
        .iter()
        .map(|it| (it.code().as_str(), &source[it.span().unwrap().range()]))
        .collect()
}

#[test]
fn uneven_rows_warn_but_even_wrapping_does_not() {
    assert_eq!(
        warnings("sprite s 2x2 { . #111 #222 \n . }"),
        [("lint.uneven_rows", ". #111 #222")]
    );
    assert_eq!(warnings("sprite s 3x2 { #111 . / . . / . . }"), [("lint.uneven_rows", "3x2")]);
    assert_eq!(warnings("sprite s 2x4 {\n. . . .\n. . . .\n}"), [("lint.uneven_rows", "2x4")]);
    assert_eq!(warnings("sprite s 2x3 {\n. .\n. . .\n.\n}"), [("lint.uneven_rows", ". . .")]);
    assert_eq!(warnings("sprite s 2x3 {\r\n . .\r\n . .\r\n . . }"), []);
    assert_eq!(warnings("sprite a 2x2 { . . . . } sprite b 4x1 { . . \n . . }"), []);
}

#[test]
fn an_op_is_off_the_canvas_exactly_when_it_paints_nothing() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..3000 {
        let [a, b, c, d] = [(); 4].map(|()| rng.u8(..12));
        let ops = [
            format!("line {a},{b} {c},{d}"),
            format!("rect {a},{b} {c},{d}"),
            format!("circle {a},{b} {c}"),
        ];
        let source = format!("sprite s 4x3 {{ flip v {} #fff }}", ops[rng.usize(..3)]);
        let is_blank = pictures(&source)[0].data() == [0; 48];
        assert_eq!(warnings(&source).len(), usize::from(is_blank), "{source}");
    }
}

#[test]
fn unused_colours_allow_for_swaps_and_typos() {
    let palettes = "palette day { a a #000  b b #111 } palette night { a a #222  c c #333 }";
    let unused = |text| ("lint.unused_color", text);
    assert_eq!(
        warnings(&format!("{palettes} sprite s 1x1 {{ a }}")),
        [unused("b b #111"), unused("c c #333")]
    );
    assert_eq!(
        warnings(&format!("{palettes} sprite s 1x1 {{ A }}")),
        [("render.unknown_palette_ref", "A")]
    );
}

fn noise(rng: &mut Rng, width: u32, height: u32, colors: &[[u8; 4]]) -> Image {
    let pixels = (0..width * height).flat_map(|_| colors[rng.usize(..colors.len())]);
    Image::from_rgba(width, height, pixels.collect()).unwrap()
}

#[test]
fn every_format_decodes_the_colours_that_it_can_hold() {
    let mut rng = Rng::with_seed(9);
    for &format in Format::ALL {
        for width in 1..=17u32 {
            let (width, height) = (
                width.next_multiple_of(format.tile_side()),
                11u32.next_multiple_of(format.tile_side()),
            );
            let black = if format.is_coverage() { [0; 4] } else { [0, 0, 0, 255] };
            let picture = noise(&mut rng, width, height, &[[0; 4], black, [255; 4]]);
            let encoded = Encoding::from(format).encode(vec![picture.clone()]).unwrap();
            assert_eq!(decode_pixels(&encoded[0], format), picture, "{format:?}");
        }
    }
}
