//! Blitting, against pictures and against the `image` crate's overlay.

mod support;

use fastrand::Rng;
use image::{RgbaImage, imageops};
use pixel_dsl::{Flip, FrameBuffer, Sprite, pix};
use pixel_dsl_core::Format;
use support::encoded::encode;

#[test]
fn a_region_is_flipped_clipped_and_leaves_its_holes() {
    pix!(mod art, { sprite other 3x3 { fill #fff } sprite hook 2x2 { #f00 . / #0f0 #00f } }, atlas);
    let mut bytes = pix!({ sprite s 4x2 { fill #000 } }, array);
    let mut frame = FrameBuffer::new(&mut bytes, 4).unwrap();
    frame.blit_region(&art::ATLAS, art::atlas::HOOK, 0, 0, Flip::Both);
    frame.blit_region(&art::ATLAS, art::atlas::HOOK, 3, -1, Flip::None);
    for far in [i32::MIN, i32::MAX] {
        frame.blit(&art::OTHER, far, 0, Flip::Both);
        frame.blit(&art::OTHER, 0, far, Flip::None);
    }
    assert_eq!(bytes, pix!({ sprite s 4x2 { #00f #0f0 #000 #0f0 / #000 #f00 #000 #000 } }, array));
}

#[test]
fn a_buffer_must_hold_whole_rows() {
    for (length, width) in [(7, 1), (12, 2), (8, 0)] {
        assert!(FrameBuffer::new(&mut vec![0; length], width).is_none());
    }
}

#[test]
fn blending_agrees_with_the_image_crate() {
    let mut rng = Rng::with_seed(4);
    let noise = |rng: &mut Rng| -> Sprite {
        let (width, height) = (rng.u32(1..9), rng.u32(1..9));
        let pixel = |_| [rng.u8(..), rng.u8(..), rng.u8(..), [0, 255, rng.u8(..)][rng.usize(..3)]];
        encode(width, &(0..width * height).map(pixel).collect::<Vec<_>>(), Format::Rgba8888)
    };
    for flip in [Flip::None, Flip::Horizontal, Flip::Vertical, Flip::Both].repeat(100) {
        let (below, top) = (noise(&mut rng), noise(&mut rng));
        let (x, y) = (rng.i32(-6..8), rng.i32(-6..8));
        let mut bytes = below.data().to_vec();
        FrameBuffer::new(&mut bytes, below.width()).unwrap().blit(&top, x, y, flip);

        let (mut expected, top) = (RgbaImage::from(below), RgbaImage::from(top));
        assert_eq!(expected.as_raw(), below.data());
        let top = match flip {
            Flip::None => top,
            Flip::Horizontal => imageops::flip_horizontal(&top),
            Flip::Vertical => imageops::flip_vertical(&top),
            _ => imageops::rotate180(&top),
        };
        imageops::overlay(&mut expected, &top, x.into(), y.into());
        // That crate works in floats and truncates.
        assert!(
            bytes.iter().zip(expected.as_raw()).all(|(ours, theirs)| ours.abs_diff(*theirs) <= 1)
        );
    }
}
