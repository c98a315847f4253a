//! What good files decode to.

use crate::writer::*;
use pixel_dsl_core::art::{Direction, Rectangle};
use pixel_dsl_import::aseprite::decode;

const COLORS: [u32; 5] = [0x102030ff, 0xff0000ff, 0x00ff00ff, 0x0000ffff, 0xffffff80];

fn indices(file: &[u8]) -> Vec<u8> {
    let art = decode(file).unwrap();
    (0..art.frames.len()).flat_map(|frame| crate::support::indices(&art, frame)).collect()
}

fn colors(file: &[u8]) -> Vec<u32> {
    let art = decode(file).unwrap();
    assert_eq!(crate::support::table(&art), None);
    let pixels = art.frames.into_iter().flat_map(|it| it.picture.into_colors().grid.into_cells());
    pixels.map(u32::from_be_bytes).collect()
}

fn table(file: &[u8]) -> Vec<u32> {
    let art = decode(file).unwrap();
    let table = crate::support::table(&art).unwrap();
    table.iter().map(|color| u32::from_be_bytes(color.to_array())).collect()
}

#[test]
fn blend_modes_agree_with_asefile() {
    let mut random = fastrand::Rng::with_seed(1);
    for mode in 0..19 {
        for round in 0..6 {
            // Ties and the ends of the range are where the modes have special cases.
            let mut level = || match random.bool() {
                true => random.u8(..),
                false => [0, 127, 128, 255, 255][random.usize(..5)],
            };
            let opacity = if round < 3 { 255 } else { level() };
            let top = Cel { opacity: opacity | level(), x: round - 2, y: 2 - round, ..on(1) };
            let mut noise: Vec<u8> = (0..8192).map(|_| level()).collect();
            if matches!(mode, 12 | 13) {
                // Where green ties with another channel, asefile has a bug that Aseprite has lost.
                for [r, g, b, _] in noise.as_chunks_mut().0 {
                    (*r, *g, *b) = (*r | 1, *g & !1, *b | 1);
                }
            }
            let file = File { width: 32, height: 32, ..RGBA }.still(&[
                LAYER.chunk(),
                Layer { mode, opacity: opacity.into(), ..LAYER }.chunk(),
                on(0).chunk(0, &[32, 32], &noise[..4096]),
                top.chunk(0, &[32, 32], &noise[4096..]),
            ]);
            let theirs = asefile::AsepriteFile::read(&file[..]).unwrap().frame(0).image();
            for (ours, theirs) in colors(&file).into_iter().zip(theirs.pixels()) {
                let theirs = if theirs[3] == 0 { [0; 4] } else { theirs.0 };
                assert_eq!(ours.to_be_bytes(), theirs, "mode {mode}");
            }
        }
    }
}

#[test]
fn grey_pixels_become_colours() {
    let chunks = [LAYER.chunk(), on(0).image(2, 1, &[0x40, 255, 0x90, 7])];
    assert_eq!(colors(&File { bits: 16, ..RGBA }.still(&chunks)), [0x404040ff, 0x90909007]);
}

#[test]
fn hidden_groups_and_reference_layers_are_skipped() {
    let file = INDEXED.still(&[
        palette(&COLORS),
        Layer { kind: 1, flags: 0, ..LAYER }.chunk(),
        Layer { level: 1, ..LAYER }.chunk(),
        Layer { flags: 65, ..LAYER }.chunk(),
        LAYER.chunk(),
        on(1).image(2, 1, &[1, 1]),
        on(2).image(2, 1, &[2, 2]),
        on(3).image(2, 1, &[0, 3]),
    ]);
    assert_eq!(indices(&file), [0, 3]);
}

#[test]
fn a_linked_cel_has_its_own_z_index() {
    let layers = [palette(&COLORS), LAYER.chunk(), LAYER.chunk()];
    let cels = [on(0).image(2, 1, &[1, 1]), on(1).image(1, 1, &[2])];
    let file = INDEXED.write(&[
        frame(1, &[&layers[..], &cels].concat()),
        frame(1, &[Cel { z_index: 1, ..on(0) }.link(0), on(1).link(0)]),
        frame(1, &[on(0).link(0), Cel { z_index: -1, ..on(1) }.link(0)]),
        frame(1, &[on(1).link(0)]),
    ]);
    assert_eq!(indices(&file), [2, 1, 1, 1, 1, 1, 2, 0]);
}

#[test]
fn a_group_fades_as_one_only_if_the_header_says_so() {
    let chunks = [
        palette(&COLORS),
        Layer { kind: 1, opacity: 128, ..LAYER }.chunk(),
        Layer { level: 1, ..LAYER }.chunk(),
        Layer { level: 1, ..LAYER }.chunk(),
        on(1).image(2, 1, &[1, 1]),
        on(2).image(1, 1, &[2]),
    ];
    assert_eq!(indices(&INDEXED.still(&chunks)), [2, 1]);
    assert_eq!(colors(&File { flags: 3, ..INDEXED }.still(&chunks)), [0x00ff0080, 0xff000080]);
}

#[test]
fn a_visible_background_makes_the_transparent_index_a_colour() {
    for (flags, expected) in [(1, 0x00ff0000), (8, 0x00ff0000), (9, 0x00ff00ff)] {
        let chunks = [palette(&COLORS), Layer { flags, ..LAYER }.chunk()];
        let file = File { transparent: 2, ..INDEXED }.still(&chunks);
        assert_eq!(table(&file), [COLORS[0], COLORS[1], expected, COLORS[3], COLORS[4]]);
        assert_eq!(indices(&file), [2, 2]);
    }
}

#[test]
fn indices_last_until_colours_mix_or_the_palette_changes() {
    let file = |top: &[u8]| {
        let cels = [on(0).image(1, 1, &[1]), on(1).image(2, 1, top)];
        INDEXED.still(&[&[palette(&COLORS), LAYER.chunk(), LAYER.chunk()][..], &cels].concat())
    };
    assert_eq!(indices(&file(&[0, 4])), [1, 4]);
    assert_eq!(colors(&file(&[4, 0])), [0xff8080ff, 0]);
    let cycling = INDEXED.write(&[
        frame(1, &[palette(&COLORS), LAYER.chunk(), on(0).image(1, 1, &[1])]),
        frame(1, &[palette(&[0, 0x123456ff]), on(0).link(0)]),
    ]);
    assert_eq!(colors(&cycling), [COLORS[1], 0, 0x123456ff, 0]);
}

#[test]
fn old_palettes_count_unless_there_is_a_new_one() {
    let old = |kind| block(kind, &[&[1, 0, 1, 1, 63, 0, 16]]);
    assert_eq!(table(&INDEXED.still(&[old(0x04)])), [0, 0x3f0010ff]);
    assert_eq!(table(&INDEXED.still(&[old(0x11)])), [0, 0xff0041ff]);
    assert_eq!(table(&INDEXED.still(&[palette(&[0, 255]), old(0x04)])), [0, 255]);
}

#[test]
fn tiles_flip() {
    for (entry, expected) in [
        (0, [0, 0, 0, 0]),
        (1, [1, 2, 3, 4]),
        (1 | FLIP_X, [2, 1, 4, 3]),
        (1 | FLIP_Y, [3, 4, 1, 2]),
        (1 | FLIP_DIAGONAL, [1, 3, 2, 4]),
        (1 | FLIP_DIAGONAL | FLIP_X, [3, 1, 4, 2]),
    ] {
        let file = File { height: 2, ..INDEXED }.still(&[
            palette(&COLORS),
            tile_set(6, 2, &[0, 0, 0, 0, 1, 2, 3, 4]),
            Layer { kind: 2, ..LAYER }.chunk(),
            Cel { x: -2, ..on(0) }.tiles(&[1, entry, 1]),
        ]);
        assert_eq!(indices(&file), expected);
    }
}

#[test]
fn tags_have_four_directions_and_old_frames_take_the_speed() {
    use Direction::*;
    let chunk = tags(&[0, 1, 2, 3].map(|direction| tag("é", 0, 0, direction)));
    let art = decode(&RGBA.write(&[frame(0, &[chunk])])).unwrap();
    let directions: Vec<_> = art.tags.iter().map(|tag| tag.direction).collect();
    assert_eq!(directions, [Forward, Reverse, PingPong, PingPongReverse]);
    assert_eq!(art.frames[0].milliseconds, Some(100));
}

#[test]
fn names_repeats_and_every_key_are_kept() {
    let mut thrice = tag("Walk Left", 0, 0, 0);
    thrice[5] = 3;
    let keys = dwords(&[0, -1, 2, 3, 4, 7, 5, 6, 0, 0]);
    let moving = block(0x2022, &[&dwords(&[2, 0, 0]), &string("Hit Box"), &keys]);
    let art = decode(&RGBA.still(&[tags(&[thrice]), moving])).unwrap();
    assert_eq!((&*art.tags[0].name, art.tags[0].repeats), ("Walk Left", 3.try_into().ok()));
    let keys: Vec<_> = art.slices[0].keys.iter().map(|key| (key.frame, key.bounds)).collect();
    let first = Rectangle { x: -1, y: 2, width: 3, height: 4 };
    assert_eq!(keys, [(0, first), (7, Rectangle { x: 5, y: 6, width: 0, height: 0 })]);
    assert_eq!(art.slices[0].name, "Hit Box");
}

#[test]
fn grey_has_no_hue_or_saturation_to_lend() {
    let (grey, red) = ([128, 128, 128, 255], [200, 40, 40, 255]);
    // The luminosity of that red is 88.
    for (mode, back, source, level) in [(13, grey, red, 128), (12, red, grey, 88)] {
        let layers = [LAYER.chunk(), Layer { mode, ..LAYER }.chunk()];
        let cels = [on(0).image(1, 1, &back), on(1).image(1, 1, &source)];
        let [r, g, b, _] = colors(&RGBA.still(&[layers, cels].concat()))[0].to_be_bytes();
        assert!([r, g, b].iter().all(|it| it.abs_diff(level) <= 1), "{r} {g} {b}");
    }
}

#[test]
fn what_a_file_has_lost_is_transparent_with_a_warning() {
    let past_the_palette = [palette(&COLORS), LAYER.chunk(), on(0).image(2, 1, &[1, 9])];
    let tiles = tile_set(6, 2, &[0, 0, 0, 0, 1, 1, 1, 1]);
    let map = Cel { x: -1, ..on(0) }.tiles(&[1, 7]);
    let lost_tile = [palette(&COLORS), tiles, Layer { kind: 2, ..LAYER }.chunk(), map];
    for file in [INDEXED.still(&past_the_palette), INDEXED.still(&lost_tile)] {
        assert_eq!((indices(&file), decode(&file).unwrap().warnings.len()), (vec![1, 0], 1));
    }
}

#[test]
fn a_reference_layer_may_be_of_any_size() {
    let layers = [LAYER.chunk(), Layer { flags: 65, ..LAYER }.chunk()];
    let cels = [on(0).image(1, 1, &[255, 0, 0, 255]), on(1).image(5000, 4000, &[])];
    assert_eq!(colors(&RGBA.still(&[layers, cels].concat())), [0xff0000ff, 0]);
}

#[test]
fn layers_are_chosen_by_name_hidden_or_not() {
    let named = |name, flags, kind, level| Layer { name, flags, kind, level, ..LAYER }.chunk();
    let layers = [
        named("body", 3, 0, 0),
        named("gear", 2, 1, 0),
        named("hat", 3, 0, 1),
        named("body", 2, 0, 1),
    ];
    let cels = [0, 2, 3].map(|layer| Cel { x: layer, ..on(layer) }.image(1, 1, &[1]));
    // With and without groups that blend.
    for flags in [1, 3] {
        let file = File { width: 4, flags, ..INDEXED }
            .still(&[&[palette(&COLORS)][..], &layers, &cels].concat());
        let chosen = |name: &str| pixel_dsl_import::aseprite::decode_layers(&file, &[name.into()]);
        for (name, expected) in
            [("gear", [0, 0, 1, 0]), ("body", [1, 0, 0, 1]), ("gear/body", [0, 0, 0, 1])]
        {
            assert_eq!(crate::support::indices(&chosen(name).unwrap(), 0), expected, "{name}");
        }
        assert_eq!(chosen("Hat").unwrap_err().hint(), "did you mean `hat`?");
    }
}
