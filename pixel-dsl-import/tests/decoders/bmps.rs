use crate::{assert_refused, colors, damage, indices, noise, oracle};
use pixel_dsl_import::bmp::decode;

/// Five pixels wide. `extra` is the masks or the table.
fn file(
    length: u32,
    height: i32,
    bits: u32,
    compression: u32,
    extra: &[u8],
    data: &[u8],
) -> Vec<u8> {
    let words = match length {
        12 => vec![12, 5 | (height as u32) << 16, 1 | bits << 16],
        _ => vec![length, 5, height as u32, 1 | bits << 16, compression, 0, 0, 0, 0, 0],
    };
    let mut header: Vec<u8> = words.into_iter().flat_map(u32::to_le_bytes).collect();
    if compression != 3 {
        header.resize(length as usize, 0);
    }
    header.extend(extra);
    header.resize(header.len().max(length as usize), 0);
    [&b"BM\0\0\0\0\0\0\0\0"[..], &(14 + header.len() as u32).to_le_bytes(), &header, data].concat()
}

fn assert_matches_image(file: &[u8]) {
    assert_eq!(colors(&decode(file).unwrap(), 0), oracle(file), "{file:?}");
    damage(file, decode);
}

#[test]
fn every_header_depth_and_mask_matches_image() {
    let mut rng = fastrand::Rng::with_seed(3);
    let data = noise(&mut rng, 60);
    for bits in [1, 4, 8, 24] {
        assert_matches_image(&file(12, 3, bits, 0, &noise(&mut rng, 768), &data));
    }
    for (length, height) in [(40, 3), (40, -3), (52, 3), (56, 3), (108, -3), (124, 3)] {
        for bits in [1, 2, 4, 8, 16, 24, 32] {
            let table = noise(&mut rng, if bits <= 8 { 4 << bits } else { 0 });
            assert_matches_image(&file(length, height, bits, 0, &table, &data));
        }
        for (bits, masks) in [
            (16, [0xf800, 0x7e0, 0x1f, 0]),
            (16, [0x7f, 0x380, 0x7800, 0x8000]),
            (32, [0xff_0000, 0xff00, 0xff, 0xff00_0000]),
            (32, [0x3ff0_0000, 0xffc00, 0x3ff, 0xc000_0000]),
        ] {
            let masks = masks.map(u32::to_le_bytes).concat();
            assert_matches_image(&file(length, height, bits, 3, &masks, &data));
        }
    }
}

#[test]
fn runs_match_image() {
    let mut rng = fastrand::Rng::with_seed(4);
    let eight = [2, 1, 0, 3, 3, 2, 0, 0, 0, 0, 0, 2, 1, 1, 9, 2, 0, 1];
    for entries in [4, 256] {
        let mut file = file(40, 4, 8, 1, &noise(&mut rng, entries * 4), &eight);
        file[46] = entries as u8;
        assert_matches_image(&file);
    }
    let four = [0, 5, 0x12, 0x34, 0x50, 0, 0, 0, 3, 0xab, 0, 1];
    assert_matches_image(&file(40, 3, 4, 2, &noise(&mut rng, 64), &four));
    assert_refused(decode(&file(40, 1, 4, 2, &[0; 64], &[6, 0, 0, 1])), "leaves the picture");
}

#[test]
fn indices_are_kept_and_checked() {
    let with = |height, first| file(40, height, 4, 0, &[0; 20], &[first, 0x10, 0, 0]);
    let art = decode(&with(1, 0x32)).unwrap();
    assert_eq!(indices(&art, 0), [3, 2, 1, 0, 0]);
    assert_eq!(crate::support::table(&art).unwrap().len(), 5);
    assert_refused(decode(&with(1, 0x52)), "beyond its table");
    assert_refused(decode(&with(i32::MIN, 0)), "which is too large");
}

#[test]
fn an_alpha_mask_counts_without_bit_fields() {
    let alphas = |mask: u32, high_bytes: [u8; 5]| {
        let mut file = file(124, 1, 32, 0, &[], &high_bytes.map(|it| [1, 2, 3, it]).concat());
        file[66..70].copy_from_slice(&mask.to_le_bytes());
        let pixels = colors(&decode(&file).unwrap(), 0);
        assert_eq!(pixels[..3], [3, 2, 1]);
        pixels.into_iter().skip(3).step_by(4).collect::<Vec<_>>()
    };
    assert_eq!(alphas(0xff00_0000, [255, 128, 0, 0, 7]), [255, 128, 0, 0, 7]);
    // The mask is left over if nothing would be seen, or if it is not the spare bits.
    assert_eq!(alphas(0xff00_0000, [0; 5]), [255; 5]);
    assert_eq!(alphas(0xff, [9; 5]), [255; 5]);
}

#[test]
fn headers_and_tables_are_never_read_as_pixels() {
    let starting_at = |mut file: Vec<u8>, start: u8| {
        file[10] = start;
        decode(&file)
    };
    for start in [0, 53] {
        assert_refused(starting_at(file(40, 1, 24, 0, &[], &[0; 16]), start), "header is corrupt");
    }
    let masks = [0xf800, 0x7e0, 0x1f].map(u32::to_le_bytes).concat();
    assert_refused(starting_at(file(40, 1, 16, 3, &masks, &[0; 12]), 54), "header is corrupt");
    let mut counted = file(40, 1, 1, 0, &[0, 0, 0, 0, 255, 255, 255, 0], &[0xa8, 0, 0, 0]);
    counted[46] = 2;
    assert_refused(starting_at(counted, 54), "header is corrupt");
}

#[test]
fn the_headers_of_os2_hold_what_that_of_windows_does() {
    let mut rng = fastrand::Rng::with_seed(4);
    let (table, data) = (noise(&mut rng, 64), noise(&mut rng, 60));
    for (length, bits) in [(16, 4), (64, 4), (64, 24), (64, 32)] {
        let [os2, windows] = [length, 40].map(|length| file(length, 3, bits, 0, &table, &data));
        assert_eq!(colors(&decode(&os2).unwrap(), 0), oracle(&windows));
    }
}
