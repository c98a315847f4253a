//! A player that follows docs/delta-format.md, and shares no code with the crate.

use crate::films::Film;
use crate::streams::{self, Plain};
use fastrand::Rng;

fn number(bytes: &mut &[u8]) -> usize {
    let length = bytes.iter().position(|it| it & 0x80 == 0).unwrap() + 1;
    bytes.split_off(..length).unwrap().iter().rfold(0, |sum, it| sum * 128 + usize::from(it & 0x7f))
}

/// Draws a list of patches in `gray8` with no transparency. Tells what kinds of patch it met.
fn draw(mut bytes: &[u8], first: &[u8], screen: &mut [u8], width: usize, kinds: &mut [bool; 4]) {
    loop {
        let [head, left, top] = [(); 3].map(|()| number(&mut bytes));
        if head / 4 == 0 {
            let [across, down] = [(); 2].map(|()| number(&mut bytes));
            for start in (top..top + down).map(|y| y * width + left) {
                screen[start..][..across].copy_from_slice(&first[start..][..across]);
            }
            kinds[0] = true;
        } else {
            let stream = bytes.split_off(..head / 4).unwrap();
            let across = usize::from(u16::from_le_bytes([stream[2], stream[3]]));
            let Plain { data, mask } = streams::decode(stream);
            assert!(head & 2 == 0 || mask.is_none());
            kinds[1 + usize::from(mask.is_some())] = true;
            for (at, value) in data.into_iter().enumerate() {
                let (x, y) = (at % across, at / across);
                if mask
                    .as_ref()
                    .is_none_or(|it| it[y * across.div_ceil(8) + x / 8] << (x % 8) >= 0x80)
                {
                    screen[(top + y) * width + left + x] = value;
                }
            }
        }
        if head & 1 == 1 {
            return;
        }
        kinds[3] = true;
    }
}

#[test]
fn the_bytes_are_as_specified() {
    let (mut rng, mut kinds) = (Rng::with_seed(1), [false; 4]);
    for case in 0..40 {
        let film = Film { direction: 0, ..Film::random(&mut rng, 150) };
        let method = ["compress=fast", "compress=small"][case % 2];
        let pixels = film.made(&["format=gray8", "background=#123", method]).pixels;
        let (data, count) = (pixels.delta.unwrap().data, film.frames.len());
        assert_eq!((data[0] >> 4, &data[1..4]), (3, &[count as u8, 0, 0][..]));
        let size = usize::from(data[0] & 15);
        let (offsets, body) = data[4..].split_at(count * size);
        let mut screen = vec![0; pixels.sprites[0].data.len()];
        draw(body, &[], &mut screen, 150, &mut kinds);
        let first = screen.clone();
        assert!(first == pixels.sprites[0].data);
        for frame in (1..count).chain([0]) {
            let offset = offsets[frame * size..][..size]
                .iter()
                .rfold(0, |sum, &it| sum * 256 + usize::from(it));
            draw(&body[offset..], &first, &mut screen, 150, &mut kinds);
            assert!(screen == pixels.sprites[frame].data, "case {case}, frame {frame}");
        }
    }
    assert_eq!(kinds, [true; 4]);
}
