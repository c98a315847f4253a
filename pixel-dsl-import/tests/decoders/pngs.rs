use crate::{assert_refused, colors, damage, indices, noise, oracle};
use pixel_dsl_import::png::decode;

type Chunk = (&'static [u8; 4], Vec<u8>);

fn file(chunks: &[Chunk]) -> Vec<u8> {
    let mut bytes = b"\x89PNG\r\n\x1a\n".to_vec();
    for (kind, data) in chunks.iter().chain([&(b"IEND", vec![])]) {
        bytes.extend((data.len() as u32).to_be_bytes());
        bytes.extend([&kind[..], data, &[0; 4]].concat());
    }
    with_checksums(&bytes)
}

fn with_checksums(file: &[u8]) -> Vec<u8> {
    let mut bytes = file.to_vec();
    let mut at = 8;
    while let Some(length) = file.get(at..at + 4) {
        let end = at + 8 + u32::from_be_bytes(length.try_into().unwrap()) as usize;
        let Some(slot) = bytes.get_mut(end..end + 4) else { break };
        let shift = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xedb8_8320);
        let crc =
            file[at + 4..end].iter().fold(!0, |crc, &it| (0..8).fold(crc ^ u32::from(it), shift));
        slot.copy_from_slice(&(!crc).to_be_bytes());
        at = end + 4;
    }
    bytes
}

fn numbers(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|it| it.to_be_bytes()).collect()
}

fn header(width: u32, height: u32, depth: u8, kind: u8, interlace: u8) -> Chunk {
    (b"IHDR", [numbers(&[width, height]), vec![depth, kind, 0, 0, interlace]].concat())
}

fn zlib(rows: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(rows, 1)
}

/// `area` is width, height, x and y. The delay is in thirtieths of a second.
fn control(sequence: u32, area: [u32; 4], delay: u8, dispose: u8, blend: u8) -> Chunk {
    (
        b"fcTL",
        [numbers(&[sequence]), numbers(&area), vec![0, delay, 0, 30, dispose, blend]].concat(),
    )
}

fn frame(sequence: u32, rows: &[u8]) -> Chunk {
    (b"fdAT", [numbers(&[sequence]), zlib(rows)].concat())
}

#[test]
fn every_type_and_depth_matches_image() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (kind, samples) in [(0, 1), (2, 3), (3, 1), (4, 2), (6, 4)] {
        let depths: &[u8] = match kind {
            0 => &[1, 2, 4, 8, 16],
            3 => &[1, 2, 4, 8],
            _ => &[8, 16],
        };
        for (&depth, interlace) in depths.iter().flat_map(|it| [(it, 0), (it, 1)]) {
            // The widths of the rows of a 3x3 picture, pass after pass.
            let widths: &[usize] = if interlace == 0 { &[3; 3] } else { &[1, 1, 2, 1, 1, 3] };
            let mut rows = Vec::new();
            for width in widths {
                rows.push(0);
                rows.extend(noise(&mut rng, (width * samples * usize::from(depth)).div_ceil(8)));
            }
            let mut chunks = vec![header(3, 3, depth, kind, interlace)];
            match (kind, depth) {
                (3, _) => {
                    chunks.extend([(b"PLTE", noise(&mut rng, 3 << depth)), (b"tRNS", vec![0, 99])])
                }
                (0 | 2, 16) => chunks.push((b"tRNS", rows[1..][..2 * samples].to_vec())),
                (0, _) => chunks.push((b"tRNS", vec![0, 1])),
                _ => {}
            }
            chunks.push((b"IDAT", zlib(&rows)));
            let file = file(&chunks);
            let art = decode(&file).unwrap();
            assert_eq!(colors(&art, 0), oracle(&file), "{kind} {depth} {interlace}");
            assert_eq!(
                crate::support::table(&art).map(|it| it.len()),
                (kind == 3).then(|| 1 << depth)
            );
            assert_eq!(art.frames[0].milliseconds, None);
            damage(&file, |it| decode(&with_checksums(it)));
        }
    }
}

/// Pillow writes 255 as the key of a one-bit picture.
#[test]
fn a_grey_key_counts_only_the_bits_of_the_depth() {
    for (depth, row) in [(1, &[0, 0x80][..]), (2, &[0, 0x40]), (4, &[0, 0x10]), (8, &[0, 1, 0])] {
        let key = (0xffff_u16 << depth | 1).to_be_bytes().to_vec();
        let file = file(&[header(2, 1, depth, 0, 0), (b"tRNS", key), (b"IDAT", zlib(row))]);
        let pixels = colors(&decode(&file).unwrap(), 0);
        assert_eq!([pixels[3], pixels[7]], [0, 255], "{depth} bits");
    }
}

#[test]
fn repeated_entries_keep_their_indices() {
    let table = (b"PLTE", vec![0, 0, 0, 9, 9, 9, 0, 0, 0]);
    let with = |row| file(&[header(3, 1, 2, 3, 0), table.clone(), (b"IDAT", zlib(&[0, row]))]);
    assert_eq!(indices(&decode(&with(0b1001_0000)).unwrap(), 0), [2, 1, 0]);
    assert_refused(decode(&with(0b1100_0000)), "beyond its table");
}

#[test]
fn deep_frames_blend_and_the_default_image_is_skipped() {
    let file = file(&[
        header(1, 1, 16, 6, 0),
        (b"acTL", numbers(&[2, 0])),
        (b"IDAT", zlib(&[0; 9])),
        control(0, [1, 1, 0, 0], 0, 0, 0),
        frame(1, &[0, 255, 255, 0, 0, 0, 0, 255, 255]),
        control(2, [1, 1, 0, 0], 2, 0, 1),
        frame(3, &[0, 0, 0, 0, 0, 255, 255, 128, 128]),
    ]);
    let art = decode(&file).unwrap();
    assert_eq!([colors(&art, 0), colors(&art, 1)], [[255, 0, 0, 255], [127, 0, 128, 255]]);
    assert_eq!([art.frames[0].milliseconds, art.frames[1].milliseconds], [Some(100), Some(67)]);
}

#[test]
fn interlaced_patches_are_disposed_of_on_indices_until_they_mix() {
    let with = |dispose, alpha| {
        file(&[
            header(2, 2, 8, 3, 1),
            (b"PLTE", vec![0, 0, 0, 100, 100, 100, 200, 200, 200]),
            (b"tRNS", vec![255, 255, alpha]),
            (b"acTL", numbers(&[3, 0])),
            control(0, [2, 2, 0, 0], 1, 0, 0),
            (b"IDAT", zlib(&[0; 7])),
            control(1, [1, 2, 1, 0], 1, dispose, 1),
            frame(2, &[0, 1, 0, 2]),
            control(3, [1, 1, 0, 1], 1, 0, 0),
            frame(4, &[0, 1]),
        ])
    };
    for (dispose, last) in [(0, [0, 1, 1, 2]), (1, [0, 3, 1, 3]), (2, [0, 0, 1, 0])] {
        let art = decode(&with(dispose, 255)).unwrap();
        assert_eq!([indices(&art, 1), indices(&art, 2)], [[0, 1, 0, 2], last]);
    }
    let mixed = decode(&with(0, 51)).unwrap();
    assert_eq!(crate::support::table(&mixed), None);
    assert_eq!(colors(&mixed, 1)[12..], [40, 40, 40, 255]);
    for alpha in 0..40 {
        damage(&with(alpha % 3, alpha), |it| decode(&with_checksums(it)));
    }
}

#[test]
fn claims_are_checked_before_any_pixel() {
    assert_refused(decode(&file(&[header(9000, 9000, 8, 6, 0)])), "at most 67,108,864 pixels");
    let frames =
        |count| file(&[header(1, 1, 8, 0, 0), (b"acTL", numbers(&[count, 0])), (b"IDAT", vec![])]);
    assert_refused(decode(&frames(u32::MAX)), "16,384");
    assert_refused(decode(&frames(2)), "number of frames");
}
