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
