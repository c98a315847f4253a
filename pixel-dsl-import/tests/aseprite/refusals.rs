//! Corrupt and oversized files.

use crate::writer::*;
use pixel_dsl_import::aseprite::decode;

#[track_caller]
fn refuses(file: &[u8], cause: &str) {
    let error = format!("{:?}", decode(file).unwrap_err());
    assert!(error.contains(cause), "{error}");
}

#[test]
fn corruption_is_named() {
    for (chunk, cause) in [
        (on(0).image(2, 1, &[1]), "wrong number of pixels"),
        (on(0).image(2, 1, &[1; 9999]), "wrong number of pixels"),
        (on(0).chunk(2, &[2, 1], &[1; 9]), "pixels are corrupt"),
        (on(1).image(2, 1, &[1, 1]), "layer that does not exist"),
        (on(0).link(0), "linked to one"),
        (on(0).tiles(&[0]), "wrong kind of layer"),
        (Layer { mode: 19, ..LAYER }.chunk(), "blend mode"),
        (Layer { level: 1, ..LAYER }.chunk(), "group that does not exist"),
        (tags(&[tag("long", 0, 1, 0)]), "frames that do not exist"),
        (tile_set(1, 1, &[]), "external file"),
    ] {
        refuses(&INDEXED.still(&[palette(&[0, 255]), LAYER.chunk(), chunk]), cause);
    }
}

#[test]
fn huge_claims_are_refused_before_inflating() {
    refuses(&File { width: 65_535, height: 65_535, ..RGBA }.still(&[]), "the image would have");
    refuses(&RGBA.write(&vec![Vec::new(); 20_000]), "20,000 frames");
    refuses(&RGBA.still(&[LAYER.chunk(), on(0).image(65_535, 65_535, &[])]), "a cel would have");
    refuses(&RGBA.still(&[tile_set(6, -1, &[])]), "the tile sets would have");
    refuses(&INDEXED.still(&[block(0x2019, &[&dwords(&[-1, 0, -2])])]), "65,536 colours");
    refuses(&RGBA.still(&[tags(&vec![tag("a", 0, 0, 0); 1025])]), "1,024 tags");
    refuses(&RGBA.still(&[block(0x2022, &[&dwords(&[65_537, 0, 0])])]), "65,536 slice keys");
    let groups: Vec<_> = (0..99).map(|level| Layer { kind: 1, level, ..LAYER }.chunk()).collect();
    refuses(&RGBA.still(&groups), "64 nested groups");
    let large = File { width: 4096, height: 4096, flags: 3, ..RGBA };
    refuses(&large.still(&groups[..20]), "to flatten");

    let mut frames = vec![frame(1, &[on(0).link(0)]); 99];
    frames[0] = frame(1, &[LAYER.chunk(), on(0).image(4096, 4096, &[])]);
    refuses(&RGBA.write(&frames), "to flatten");
}

#[test]
fn cut_files_are_refused_and_mutated_ones_stay_consistent() {
    let tiled = File { flags: 3, height: 2, ..INDEXED }.still(&[
        palette(&[0, 255, 0x80808080]),
        tile_set(6, 2, &[0, 0, 0, 0, 1, 2, 2, 1]),
        Layer { kind: 1, mode: 13, ..LAYER }.chunk(),
        Layer { kind: 2, level: 1, ..LAYER }.chunk(),
        on(1).tiles(&[1 | FLIP_DIAGONAL, 0]),
    ]);
    let mut random = fastrand::Rng::with_seed(2);
    for file in [crate::hero::file(), tiled] {
        decode(&file).unwrap();
        for length in 0..file.len() {
            refuses(&file[..length], "cut short");
        }
        for _ in 0..3000 {
            let mut file = file.clone();
            for _ in 0..random.usize(1..4) {
                let at = random.usize(12..file.len());
                file[at] = [0, 1, 2, 255, random.u8(..)][random.usize(..5)];
            }
            let Ok(art) = decode(&file) else { continue };
            assert!(art.tags.iter().all(|tag| tag.frames.end <= art.frames.len()));
            let Some(table) = crate::support::table(&art) else { continue };
            let mut indices =
                (0..art.frames.len()).flat_map(|at| crate::support::indices(&art, at));
            assert!(indices.all(|index| usize::from(index) < table.len()));
        }
    }
}
