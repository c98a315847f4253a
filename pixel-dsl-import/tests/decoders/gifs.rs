use crate::{assert_refused, colors, damage, indices, noise};
use gif::{DisposalMethod, Frame};
use image::AnimationDecoder;
use pixel_dsl_import::gif::decode;

fn file(width: u16, height: u16, table: &[u8], frames: &[Frame]) -> Vec<u8> {
    let mut encoder = gif::Encoder::new(Vec::new(), width, height, table).unwrap();
    for frame in frames {
        encoder.write_frame(frame).unwrap();
    }
    encoder.into_inner().unwrap()
}

fn row(indices: &[u8], transparent: Option<u8>) -> Frame<'static> {
    Frame::from_indexed_pixels(indices.len() as u16, 1, indices, transparent)
}

fn interlace(frame: &mut Frame) {
    let mut rows: Vec<_> = frame.buffer.chunks(frame.width.into()).enumerate().collect();
    rows.sort_by_key(|(y, _)| [1, 4, 3, 4, 2, 4, 3, 4][y % 8]);
    frame.buffer = rows.into_iter().flat_map(|(_, row)| row).copied().collect();
    frame.interlaced = true;
}

#[test]
fn random_animations_look_as_they_do_in_image() {
    let mut rng = fastrand::Rng::with_seed(2);
    let seen = |it: &[u8]| -> Vec<u8> {
        it.chunks(4).flat_map(|it| if it[3] == 0 { &[0; 4] } else { it }).copied().collect()
    };
    for _ in 0..150 {
        let mut frames = vec![Frame::default(); 3];
        for frame in &mut frames {
            frame.left = rng.u16(..3).pow(3);
            frame.top = rng.u16(..3);
            frame.width = rng.u16(1..8);
            frame.height = rng.u16(1..12);
            frame.buffer = (0..frame.width * frame.height).map(|_| rng.u8(..4)).collect();
            frame.transparent = rng.bool().then(|| rng.u8(..4));
            frame.dispose = DisposalMethod::from_u8(rng.u8(..4)).unwrap();
            frame.palette = (rng.u8(..8) == 0).then(|| noise(&mut rng, 12));
        }
        let table = noise(&mut rng, 12);
        // `image` finds some whole interlaced frames cut short, so it reads a plain twin.
        let plain = file(5, 9, &table, &frames);
        interlace(&mut frames[rng.usize(..3)]);
        let file = file(5, 9, &table, &frames);
        let art = decode(&file).unwrap();
        assert_eq!(
            crate::support::table(&art).is_some(),
            frames.iter().all(|it| it.palette.is_none())
        );
        let oracle = image::codecs::gif::GifDecoder::new(std::io::Cursor::new(&plain)).unwrap();
        for (at, frame) in oracle.into_frames().enumerate() {
            assert_eq!(seen(&colors(&art, at)), seen(frame.unwrap().buffer()));
        }
        damage(&file, decode);
    }
}

#[test]
fn a_transparent_index_that_is_also_a_colour_gets_a_stand_in() {
    let still = decode(&file(2, 1, &[7; 6], &[row(&[0, 1], Some(1))])).unwrap();
    assert_eq!(colors(&still, 0), [7, 7, 7, 255, 7, 7, 7, 0]);
    assert_eq!(still.frames[0].milliseconds, None);

    let frames = [row(&[0, 1], Some(1)), Frame { delay: 5, ..row(&[1, 0], None) }];
    let art = decode(&file(2, 1, &[7; 6], &frames)).unwrap();
    assert_eq!([indices(&art, 0), indices(&art, 1)], [[0, 2], [1, 0]]);
    assert_eq!([art.frames[0].milliseconds, art.frames[1].milliseconds], [Some(100), Some(50)]);
    assert_eq!(
        crate::support::table(&art).unwrap().iter().map(|it| it.a).collect::<Vec<_>>(),
        [255, 255, 0]
    );

    let full = decode(&file(2, 1, &[7; 768], &frames)).unwrap();
    assert_eq!(crate::support::table(&full), None);
    assert_eq!(colors(&full, 0), [7, 7, 7, 255, 7, 7, 7, 0]);
}

#[test]
fn claims_are_checked_before_any_pixel() {
    let with = |side, count, frame: &[u8]| {
        [&b"GIF89a"[..], &[side; 4], &[0; 3], &frame.repeat(count), b";"].concat()
    };
    let dot = b",\0\0\0\0\x01\0\x01\0\0\x02\0";
    assert_refused(decode(&with(1, 20_000, dot)), "16,384");
    assert_refused(decode(&with(15, 2, dot)), "the frames would have");
    assert_refused(
        decode(&with(1, 1, b",\0\0\0\0\xff\xff\xff\xff\0\x02\0")),
        "the frames would have",
    );
    assert_refused(decode(&file(1, 1, &[7; 6], &[row(&[3], None)])), "beyond its table");
}

#[test]
fn careless_files_play_as_in_browsers() {
    let frames = [1, 2].map(|delay| Frame { delay, ..row(&[0, 1], None) });
    let whole = file(2, 1, &[7; 6], &frames);
    let art = decode(&whole).unwrap();
    assert!(art.frames.iter().map(|it| it.milliseconds).eq([Some(100), Some(20)]));
    assert_eq!(decode(&whole[..whole.len() - 1]).unwrap(), art);
    let cropped = decode(&file(1, 1, &[7; 6], &frames)).unwrap();
    assert_eq!((art.warnings.len(), cropped.warnings.len()), (0, 1));
}
