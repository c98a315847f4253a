//! QOI files, held to another encoder and to the reference decoder's behaviour.

use crate::{assert_refused, colors};
use pixel_dsl_import::qoi::decode;

fn file(width: u8, channels: u8, ops: &[u8]) -> Vec<u8> {
    [b"qoif", &[0, 0, 0, width, 0, 0, 0, 1, channels, 0][..], ops, &[0, 0, 0, 0, 0, 0, 0, 1]]
        .concat()
}

#[test]
fn every_op_is_read() {
    let (mut rng, mut pixel) = (fastrand::Rng::with_seed(1), [0u8, 0, 0, 255]);
    let next = |_| {
        let reach = [0, 0, 1, 7, 127][rng.usize(..5)];
        let changed = if rng.u8(..8) == 0 { 4 } else { 3 };
        pixel[..changed]
            .iter_mut()
            .for_each(|it| *it = it.wrapping_add_signed(rng.i8(-reach..=reach)));
        if rng.u8(..8) == 0 { [9; 4] } else { pixel }
    };
    let pixels: Vec<u8> = (0..40 * 30).flat_map(next).collect();
    let encoded = qoi::encode_to_vec(&pixels, 40, 30).unwrap();
    assert_eq!(colors(&decode(&encoded).unwrap(), 0), pixels);
    assert_refused(decode(&encoded[..encoded.len() - 20]), "cut short");
}

#[test]
fn a_leading_run_is_remembered() {
    // Opaque black has the index 255 * 11 % 64.
    let art = decode(&file(3, 4, &[0xc0, 0xfe, 9, 9, 9, 53])).unwrap();
    assert_eq!(colors(&art, 0), [0, 0, 0, 255, 9, 9, 9, 255, 0, 0, 0, 255]);
}

#[test]
fn a_file_of_three_channels_is_opaque_whatever_its_ops_say() {
    let art = decode(&file(2, 3, &[0xff, 1, 2, 3, 4, 0xc0])).unwrap();
    assert_eq!(colors(&art, 0), [1, 2, 3, 255, 1, 2, 3, 255]);
}
