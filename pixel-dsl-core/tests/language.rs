//! The language, against pictures that can be checked by eye.

use pixel_dsl_core::{Image, Others, Request, Select, Sheet, decode};

const INK: &str = "palette ink { black k #000  white w #fff }";

fn render(source: &str, request: &Request<'_>) -> Image {
    Sheet::compile(source, request).unwrap_or_else(|errors| panic!("{errors}")).sprites()[0]
        .render()
}

fn picture(image: &Image) -> Vec<String> {
    let letter = |x, y| match image.pixel(x, y).unwrap().to_array() {
        [0, 0, 0, 0] => '.',
        [0, 0, 0, 255] => 'k',
        [255, 255, 255, 255] => 'w',
        _ => '?',
    };
    (0..image.height()).map(|y| (0..image.width()).map(|x| letter(x, y)).collect()).collect()
}

#[track_caller]
fn assert_draws(body: &str, rows: &[&str]) {
    let source = format!("sprite s {}x{} {{ {body} }} {INK}", rows[0].len(), rows.len());
    assert_eq!(picture(&render(&source, &Request::default())), rows);
}

#[test]
fn cells_fill_rows_whatever_their_layout() {
    assert_draws("k w . / . k w", &["kw.", ".kw"]);
    assert_draws("/ k w\n. . / / k\nw", &["kw.", ".kw"]);
    assert_draws("..k#fff#000w", &["..k", "wkw"]);
}

#[test]
fn long_grids_keep_every_cell() {
    let row = "kw.kkw.ww".repeat(111);
    let spaced: String = row.chars().flat_map(|c| [c, ' ']).collect();
    assert_draws(&format!("{spaced}\n{spaced}"), &[&row, &row]);
}

#[test]
fn hex_colours_have_four_lengths_and_keep_rgb_at_zero_alpha() {
    let image = render("sprite s 5x1 { #1aF #1aF8 #102030 #10203040 #f000 }", &Request::default());
    let expected = [
        [0x11, 0xaa, 0xff, 255],
        [0x11, 0xaa, 0xff, 0x88],
        [16, 32, 48, 255],
        [16, 32, 48, 64],
        [255, 0, 0, 0],
    ];
    assert_eq!(image.data(), expected.as_flattened());
}

#[test]
fn paint_overwrites_and_never_blends() {
    let image = render("sprite s 2x1 { fill #f00 pixel 1,0 #00f8 }", &Request::default());
    assert_eq!(image.data(), [255, 0, 0, 255, 0, 0, 255, 0x88]);
    assert_draws("fill k rect 2,1 1,0 .", &["k..k", "k..k", "kkkk"]);
}

#[test]
fn a_disc_holds_the_points_within_its_radius() {
    assert_draws("circle 2,2 2 k", &["..k..", ".kkk.", "kkkkk", ".kkk.", "..k.."]);
    assert_draws("circle 0,0 2 k pixel 9,9 w", &["kkk.", "kk..", "k..."]);
}

#[test]
fn a_line_depends_on_its_direction() {
    assert_draws("line 0,0 4,1 k", &["kk...", "..kkk"]);
    assert_draws("line 4,1 0,0 k", &["kkk..", "...kk"]);
}

#[test]
fn a_flip_turns_only_what_is_already_painted() {
    assert_draws("pixel 0,0 k flip h pixel 0,0 w", &["w.k", "..."]);
    assert_draws("pixel 0,0 k flip h flip v pixel 1,0 w flip v", &["..k", ".w."]);
}

#[test]
fn huge_shapes_are_exact() {
    assert_draws("circle 0,0 2000000000 k", &["kk", "kk"]);
    assert_draws("circle 2000000002,0 2000000000 k", &["..kk", "...k"]);
    assert_draws("line 0,0 2147483647,2147483647 k", &["k..", ".k.", "..k"]);
    assert_draws("line 2000000000,1000000000 0,0 k", &["kk..", "..kk"]);
    assert_draws("line 0,0 2000000000,1000000000 k", &["k...", ".kk."]);
}

#[test]
fn a_request_picks_the_sprite_palette_and_scale() {
    let source = format!(
        "{INK} palette night {{ moon k #fff }} sprite a 1x1 {{ w }} sprite b 2x1 {{ k . }}"
    );
    let mut request = Request::default();
    (request.select, request.scale) = (Select::Named("b"), 2);
    assert_eq!(picture(&render(&source, &request)), ["kk..", "kk.."]);
    request.palette = Some("night");
    assert_eq!(picture(&render(&source, &request)), ["ww..", "ww.."]);
}

#[test]
fn render_faults_of_other_sprites_can_be_ignored() {
    let mut request = Request::default();
    request.others = Others::Ignored;
    let source = "sprite a 1x1 { #fff } sprite a 2x2 { z } sprite b 0x1 palette=none { flip x }";
    assert_eq!(picture(&render(source, &request)), ["w"]);
    assert!(Sheet::compile("sprite a 1x1 { . } sprite b {", &request).is_err());
}

#[test]
fn files_as_people_save_them_give_the_same_pixels() {
    let source = format!("// café 猫\n{INK}\nsprite s 2x1 {{ // top\n k w\n}}");
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{source}").encode_utf16().flat_map(bytes).collect()
    };
    let files: [Vec<u8>; 8] = [
        format!("\u{feff}{source}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        source.replace('\n', "\r\n").into(),
        source.replace('\n', "\r").into(),
        source.replace(' ', "\t").into(),
        source.replace(' ', "\u{a0}\u{2003}\u{3000}\u{200b}").into(),
        [b"// caf\xe9 \x94\x4c\n", source.as_bytes()].concat(),
    ];
    for file in files {
        assert_eq!(picture(&render(&decode(&file).unwrap(), &Request::default())), ["kw"]);
    }
}
