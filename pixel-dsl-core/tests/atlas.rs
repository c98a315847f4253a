//! Seeded properties of the atlas.

use fastrand::Rng;
use pixel_dsl_core::{Atlas, Code, Encoding, Format, Request, Select, Sheet};

/// Each sprite has its own colour and a marked corner.
fn sheet(sizes: &[(u32, u32)]) -> Sheet {
    let sprite = |(at, (width, height))| {
        format!(
            "sprite s{at} {width}x{height} {{ fill #{:06x} pixel 0,0 #fff{:03x} }}\n",
            at + 1,
            at
        )
    };
    compile(&sizes.iter().copied().enumerate().map(sprite).collect::<String>())
}

fn compile(source: &str) -> Sheet {
    let mut request = Request::default();
    request.select = Select::All;
    Sheet::compile(source, &request).unwrap()
}

#[test]
fn sprites_keep_their_distance_and_read_back_exactly() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..150 {
        let longest = rng.u32(2..30);
        let sizes: Vec<_> =
            (0..rng.u32(1..40)).map(|_| (rng.u32(1..longest), rng.u32(1..longest))).collect();
        let (sheet, padding) = (sheet(&sizes), rng.u32(..4));
        let Atlas { texture, corners, .. } = sheet.atlas(&Encoding::default(), padding).unwrap();
        for (at, (&(x, y), &(width, height))) in corners.iter().zip(&sizes).enumerate() {
            assert!(x + width <= texture.width && y + height <= texture.height);
            let row =
                |row| &texture.data[(row * texture.width + x) as usize * 4..][..width as usize * 4];
            let read: Vec<u8> = (y..y + height).flat_map(row).copied().collect();
            assert_eq!(read, sheet.sprites()[at].render().data());
            for (&(left, top), &(across, down)) in corners.iter().zip(&sizes).take(at) {
                let beside = x >= left + across + padding || left >= x + width + padding;
                assert!(beside || y >= top + down + padding || top >= y + height + padding);
            }
        }
    }
}

#[test]
fn two_hundred_mixed_sizes_fill_most_of_the_texture() {
    type Mix = fn(&mut Rng) -> (u32, u32);
    let mixes: [Mix; 4] = [
        |rng| (rng.u32(4..=64), rng.u32(4..=64)),
        |rng| (rng.u32(1..=32), rng.u32(1..=32)),
        |rng| (8 << rng.u32(..4), 8 << rng.u32(..4)),
        |rng| {
            if rng.u8(..20) == 0 {
                (rng.u32(60..160), rng.u32(60..160))
            } else {
                (rng.u32(6..24), rng.u32(6..24))
            }
        },
    ];
    for (seed, mix) in (0..).zip(mixes.repeat(4)) {
        let mut rng = Rng::with_seed(seed);
        let sizes: Vec<_> = (0..200).map(|_| mix(&mut rng)).collect();
        let texture = sheet(&sizes).atlas(&Encoding::default(), 0).unwrap().texture;
        let used: u32 = sizes.iter().map(|(width, height)| width * height).sum();
        let percent = used * 100 / (texture.width * texture.height);
        println!("seed {seed}: {percent}% of {}x{}", texture.width, texture.height);
        assert!(percent >= 85);
    }
}

#[test]
fn only_sprites_of_one_size_and_picture_share_a_place() {
    let sheet = compile(
        "sprite a 2x1 { fill #f00 } sprite b 1x2 { fill #f00 } sprite c 2x1 { #f00 #ff0000 }",
    );
    let corners = sheet.atlas(&Encoding::default(), 0).unwrap().corners;
    assert!(corners[0] == corners[2] && corners[0] != corners[1]);
}

#[test]
fn tiles_stay_whole_and_palettes_merge_by_colour() {
    let sheet = compile(
        "palette a { red r #f00  blue b #00f } palette b { blue b #00f  white w #fff }
         sprite one 8x8 { fill b } sprite two 8x8 palette=b { fill b pixel 0,0 w }",
    );
    let Atlas { texture, corners, .. } = sheet.atlas(&Format::GameBoy.into(), 1).unwrap();
    assert_eq!((texture.width * texture.height, corners[1].0 + corners[1].1), (24 * 8, 16));
    assert_eq!(
        texture.table.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["#0000ff", "#ffffff"]
    );
}

#[test]
fn a_huge_texture_is_refused() {
    for (sizes, padding) in [([(9000, 1), (1, 9000)], 0), ([(2, 2), (3, 3)], u32::MAX)] {
        let errors = sheet(&sizes).atlas(&Encoding::default(), padding).unwrap_err();
        assert_eq!(errors.as_slice()[0].code(), Code::LIMIT_PIXELS);
    }
}

#[test]
fn what_a_faulty_source_leaves_encodes_as_one_clear_pixel() {
    for source in ["sprite s 1x1 { }", "sprite s 2x1 { #fff }", ""] {
        let sheet = Sheet::analyze(source, &Request::default()).0;
        assert_eq!(sheet.atlas(&Format::Indexed.into(), 0).unwrap().texture.table[0].a, 0);
        assert!(sheet.encode(&Format::Wasm4.into()).unwrap().iter().all(|sprite| !sprite.solid));
    }
}
