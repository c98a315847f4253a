//! Compressed atlases, `bleed` and `exclude`.

use crate::macros::{assert_built, joined};
use crate::streams::{STREAMS, hexadecimal};
use crate::{fast::FAST, table};
use pixel_dsl::format::{Rgb565, Rgba8888};
use pixel_dsl::stream::{Fast, Stream};
use pixel_dsl::{Animation, Compressed, Compressible, Region, include_pix};

include_pix!(mod plain, "fixtures/numbered/", atlas);
include_pix!(mod small, "fixtures/numbered/", atlas, compress);
include_pix!(mod fast, "fixtures/numbered/", atlas, format = rgb565, compress = fast);

fn decoded<F: Compressible, const WIDTH: usize, S: Stream>(it: Compressed<F, WIDTH, S>) -> Vec<u8> {
    it.decode_into(&mut vec![0; it.decoded_len()]).unwrap().to_vec()
}

#[test]
fn a_compressed_atlas_holds_the_released_stream() {
    const WIDTH: usize = plain::ATLAS.width() as usize;
    const SMALL: Compressed<Rgba8888, WIDTH> = small::ATLAS;
    const QUICK: Compressed<Rgb565, WIDTH, Fast> = fast::ATLAS;
    let line = "build numbered -o out.bin --atlas --compress";
    assert_eq!(hexadecimal(SMALL.data()), table::recorded(STREAMS, line));
    let line = "build numbered -o out.bin --atlas --format rgb565 --compress=fast";
    assert_eq!(hexadecimal(QUICK.data()), table::recorded(FAST, line));
    assert_built(&decoded(SMALL), "numbered --atlas");
    assert_built(&decoded(QUICK), "numbered --atlas --format rgb565");
}

#[test]
fn its_regions_stay_and_its_sprites_are_compressed() {
    const RUN: Animation<Region> = small::atlas::animation::RUN;
    assert_eq!((small::atlas::ALL, RUN.frames()), (plain::atlas::ALL, &plain::atlas::RUN[..]));
    assert_eq!(decoded(small::BAT), plain::BAT.data());
}

#[test]
fn it_tells_whether_it_is_premultiplied() {
    include_pix!(
        mod glass,
        ["fixtures/images/glass.png", "fixtures/images/veil.png"],
        atlas,
        premultiply,
        compress
    );
    let are = const { [glass::ATLAS.is_premultiplied(), small::ATLAS.is_premultiplied()] };
    assert_eq!(are, [true, false]);
    assert_built(&decoded(glass::ATLAS), "images/glass.png images/veil.png --atlas --premultiply");
}

#[test]
fn bleeding() {
    include_pix!(mod art, "fixtures/numbered/", atlas, padding = 1, bleed, compress = fast);
    assert_built(&decoded(art::ATLAS), "numbered --atlas --padding 1 --bleed");
    assert_built(
        include_pix!("fixtures/images/holed.png", bleed).data(),
        "images/holed.png --bleed",
    );
}

#[test]
fn excluded_files() {
    include_pix!(mod one, "fixtures/art/", exclude = "enemies/");
    include_pix!(mod several, "fixtures/art/", exclude = ["*.png", "!bat.png"]);
    include_pix!(mod entry, [("fixtures/art/", exclude = ["*.aseprite", "/1up.png"])]);
    assert_built(&joined(&one::ALL), "art --all --exclude enemies/");
    assert_built(&joined(&several::ALL), "art --all --exclude *.png,!bat.png");
    assert_built(&joined(&entry::ALL), "art --all --exclude *.aseprite,/1up.png");
}
