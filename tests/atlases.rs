//! The options of atlases.

use pixel_dsl::{Flip, FrameBuffer, include_pix, pix};

#[test]
fn extruded_edges_repeat_outwards() {
    include_pix!(mod art, "examples/game/art.pix", atlas, extrude = 2, format = indexed);
    for (sprite, region) in art::ALL.iter().zip(art::atlas::ALL) {
        for y in 0..region.height + 4 {
            for x in 0..region.width + 4 {
                let nearest = |at: u32, side: u32| at.saturating_sub(2).min(side - 1);
                let edge = sprite.pixel(nearest(x, region.width), nearest(y, region.height));
                assert_eq!(art::ATLAS.pixel(region.x + x - 2, region.y + y - 2), edge);
            }
        }
    }
}

#[test]
fn a_trimmed_sprite_is_drawn_in_the_same_place() {
    macro_rules! check {
        ($name:ident $($option:tt)*) => {
            pix!(mod $name, {
                sprite spark 16x12 { rect 2,3 6,5 #f00  pixel 2,3 #00f }
                sprite moved 16x12 { rect 9,1 13,3 #f00  pixel 9,1 #00f }
                sprite blank 8x8 { fill . }
            }, atlas, trim $($option)*);
            let spark = $name::atlas::SPARK;
            assert_eq!((spark.width, spark.height, spark.offset_x, spark.offset_y), (5, 3, 2, 3));
            assert_eq!((spark.original_width, spark.original_height), (16, 12));
            assert_eq!(spark.uv, $name::atlas::MOVED.uv);
            assert!($name::ATLAS.width() * $name::ATLAS.height() <= 20);
            for (sprite, region) in $name::ALL.iter().zip($name::atlas::ALL) {
                for flip in [Flip::None, Flip::Horizontal, Flip::Vertical, Flip::Both] {
                    let [mut whole, mut trimmed] = [[0; 14 * 14 * 4]; 2];
                    FrameBuffer::new(&mut whole, 14).unwrap().blit(sprite, -3, 1, flip);
                    FrameBuffer::new(&mut trimmed, 14).unwrap().blit_region(&$name::ATLAS, region, -3, 1, flip);
                    assert_eq!(whole, trimmed, "{flip:?}");
                }
            }
        };
    }
    check!(colors);
    check!(indices, format = indexed);
    check!(masked, format = rgb565);
}

#[test]
fn sides_are_powers_of_two_and_within_the_most() {
    macro_rules! size {
        ($($option:tt)*) => {{
            pix!(mod art, {
                sprite a 16x16 { fill #001 } sprite b 16x16 { fill #002 } sprite c 16x16 { fill #003 }
                sprite d 16x16 { fill #004 } sprite e 16x16 { fill #005 }
            }, atlas, $($option)*);
            let sides = [art::ATLAS.width(), art::ATLAS.height()];
            [sides[0].min(sides[1]), sides[0].max(sides[1])]
        }};
    }
    assert_eq!(size!(max_size = 48), [32, 48]);
    assert_eq!(size!(power_of_two).iter().product::<u32>(), 2048);
    assert_eq!(size!(power_of_two, max_size = 64), [32, 64]);
}

#[test]
fn a_narrowed_region_flips_in_place() {
    pix!(mod art, { sprite bar 3x1 { #100 #200 #300 } }, atlas);
    let mut part = art::atlas::BAR;
    part.width = 2;
    let mut bytes = [0; 12];
    FrameBuffer::new(&mut bytes, 3).unwrap().blit_region(&art::ATLAS, part, 0, 0, Flip::Horizontal);
    assert_eq!([bytes[0], bytes[4], bytes[8]], [0x22, 0x11, 0]);
}

#[test]
fn a_compressed_atlas_decodes_to_the_plain_one() {
    macro_rules! check {
        ($($options:tt)*) => {{
            include_pix!(mod plain, "examples/game/art/", atlas, scale = 3, $($options)*);
            include_pix!(mod fast, "examples/game/art/", atlas, scale = 3, compress = fast, $($options)*);
            include_pix!(mod small, "examples/game/art/", atlas, scale = 3, compress, $($options)*);
            let mut bytes = vec![0; fast::ATLAS.decoded_len()];
            assert_eq!(fast::ATLAS.decode_into(&mut bytes).unwrap(), plain::ATLAS.data());
            assert_eq!(small::ATLAS.decode_into(&mut bytes).unwrap(), plain::ATLAS.data());
            assert!(small::ATLAS.pixels().eq(plain::ATLAS.pixels()));
            assert!(fast::bat::BAT_0.pixels().eq(plain::bat::BAT_0.pixels()));
            assert_eq!(small::atlas::ALL, plain::atlas::ALL);
            assert_eq!(small::atlas::slime::animation::HURT, plain::atlas::slime::animation::HURT);
            assert_eq!(small::slime::slice::HIT_BOX, plain::slime::slice::HIT_BOX);
        }};
    }
    check!();
    check!(format = bgra8888, bleed, trim, padding = 1);
    check!(format = rgb565, extrude = 1);
    check!(format = indexed, power_of_two);
}

#[test]
fn a_compressed_picture_undoes_premultiplying() {
    let sheer = pixel_dsl::pix!({ sprite s 9x9 { fill #ff000080 } }, premultiply, compress);
    assert_eq!(sheer.decode_into(&mut [0; 324]).unwrap()[..4], [128, 0, 0, 128]);
    assert!(sheer.is_premultiplied() && sheer.pixels().all(|it| it.to_array() == [255, 0, 0, 128]));
}

#[test]
fn bleeding_colours_the_neighbours_and_draws_nothing_more() {
    let bled = pixel_dsl::pix!({ sprite s 5x2 { #f00 . #00f . .  . . . . . } }, bleed);
    let (red, both, blue) = ([255, 0, 0, 0], [128, 0, 128, 0], [0, 0, 255, 0]);
    let rows =
        [[[255, 0, 0, 255], both, [0, 0, 255, 255], blue, [0; 4]], [red, both, blue, blue, [0; 4]]];
    assert_eq!(bled.data(), rows.as_flattened().as_flattened());
    let mut words = [7; 10];
    pixel_dsl::WordFrameBuffer::new(&mut words, 5).unwrap().blit(
        &bled,
        0,
        0,
        pixel_dsl::Flip::None,
    );
    assert_eq!(words, [0xff0000, 7, 0xff, 7, 7, 7, 7, 7, 7, 7]);

    // Once it is trimmed, the neighbours of a sprite are the padding.
    pixel_dsl::pix!(mod art, { sprite a 3x1 { . #f00 . } sprite b 1x1 { #00f } }, atlas, trim, padding = 1, bleed);
    assert_eq!(art::ATLAS.data().as_chunks::<4>().0[1], both);
}
