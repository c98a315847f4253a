//! Every way of drawing gives the bytes of the plain formula, applied to one pixel at a time.

mod support;

use fastrand::Rng;
use pixel_dsl::__private::{Metadata, region, sprite, trimmed};
use pixel_dsl::{Blit, Flip, FrameBuffer, Region, Rgba, Sprite, WordFrameBuffer, format, pix};
use pixel_dsl_core::Format;
use support::encoded::encode;

const FLIPS: [Flip; 4] = [Flip::None, Flip::Horizontal, Flip::Vertical, Flip::Both];
const CASES: usize = 150;

/// Source-over with straight alpha, rounded to the nearest.
fn over(top: Rgba, below: [u8; 4]) -> [u8; 4] {
    if top.a == 0 {
        return below;
    }
    let near = u32::from(top.a) * 255;
    let far = u32::from(below[3]) * u32::from(255 - top.a);
    let total = near + far;
    let mix = |top, below| (u32::from(top) * near + u32::from(below) * far + total / 2) / total;
    [mix(top.r, below[0]), mix(top.g, below[1]), mix(top.b, below[2]), (total + 127) / 255]
        .map(|channel| channel as u8)
}

fn over_0rgb(top: Rgba, below: u32) -> u32 {
    let [_, r, g, b] = below.to_be_bytes();
    let [r, g, b, _] = over(top, [r, g, b, 255]);
    if top.a == 0 { below } else { u32::from_be_bytes([0, r, g, b]) }
}

#[derive(Clone, Copy)]
enum Alphas {
    Opaque,
    CutOut,
    Any,
}

fn color(rng: &mut Rng, alphas: Alphas) -> [u8; 4] {
    let alpha = match alphas {
        Alphas::CutOut if rng.bool() => return [0; 4],
        Alphas::Any => [0, 255, rng.u8(..)][rng.usize(..3)],
        _ => 255,
    };
    [rng.u8(..), rng.u8(..), rng.u8(..), alpha]
}

fn any_alphas(rng: &mut Rng) -> Alphas {
    [Alphas::Opaque, Alphas::CutOut, Alphas::Any][rng.usize(..3)]
}

/// A region that may be trimmed, and may reach past the sprite.
fn any_region(rng: &mut Rng, width: u32, height: u32) -> Region {
    let (across, down) = (rng.u32(..=width), rng.u32(..=height));
    let kept = region(rng.u32(..=width / 2), rng.u32(..=height / 2), across, down, width, height);
    let (left, top) = (rng.u32(..3), rng.u32(..3));
    trimmed(kept, left, top, left + across + rng.u32(..3), top + down + rng.u32(..3))
}

/// Draws on both kinds of frame in a random way. `colors` has the pixels that should be drawn.
fn check<F: format::Format>(rng: &mut Rng, blit: Blit<F>, colors: &Sprite<F>) {
    let (width, height) = (rng.u32(1..60), rng.u32(1..12));
    let (x, y) = (rng.i32(-12..20), rng.i32(-4..5));
    let flip = FLIPS[rng.usize(..4)];
    let scale = [1, 1, 1, 1, 2, 3][rng.usize(..6)];
    let mut blit = blit.flip(flip).scale(scale);
    let mut part = region(0, 0, colors.width(), colors.height(), 1, 1);
    if rng.bool() {
        part = any_region(rng, colors.width(), colors.height());
        blit = blit.region(part);
    }
    let alphas = any_alphas(rng);
    let mut bytes: Vec<_> = (0..width * height).map(|_| color(rng, alphas)).collect();
    let mut words: Vec<_> = bytes.iter().map(|_| rng.u32(..)).collect();

    let (mut expected_bytes, mut expected_words) = (bytes.clone(), words.clone());
    for down in 0..part.height * scale {
        for across in 0..part.width * scale {
            let Some(top) = colors.pixel(part.x + across / scale, part.y + down / scale) else {
                continue;
            };
            let mut to_x = part.offset_x * scale + across;
            let mut to_y = part.offset_y * scale + down;
            if matches!(flip, Flip::Horizontal | Flip::Both) {
                to_x = part.original_width * scale - 1 - to_x;
            }
            if matches!(flip, Flip::Vertical | Flip::Both) {
                to_y = part.original_height * scale - 1 - to_y;
            }
            let (to_x, to_y) = (to_x.wrapping_add_signed(x), to_y.wrapping_add_signed(y));
            if to_x < width && to_y < height {
                let at = (to_y * width + to_x) as usize;
                expected_bytes[at] = over(top, bytes[at]);
                expected_words[at] = over_0rgb(top, words[at]);
            }
        }
    }
    FrameBuffer::new(bytes.as_flattened_mut(), width).unwrap().draw(blit, x, y);
    WordFrameBuffer::new(&mut words, width).unwrap().draw(blit, x, y);
    let case = format!("{flip:?} x{scale} at {x},{y} on {width}x{height}, {part:?}");
    assert!(bytes == expected_bytes, "RGBA: {case}");
    assert!(words == expected_words, "0RGB: {case}");
}

fn check_format<F: format::Format>(format: Format, most_colors: usize) {
    let mut rng = Rng::with_seed(most_colors as u64);
    let tile = if matches!(format, Format::Gba4 | Format::GameBoy) { 8 } else { 1 };
    for _ in 0..CASES {
        let width = rng.u32(1..45).next_multiple_of(tile);
        let height = rng.u32(1..9).next_multiple_of(tile);
        let alphas = any_alphas(&mut rng);
        let colors: Vec<_> = (0..most_colors).map(|_| color(&mut rng, alphas)).collect();
        // Runs of one colour fill whole blocks.
        let run = [1, 1, 11][rng.usize(..3)];
        let runs = std::iter::repeat_with(|| vec![colors[rng.usize(..most_colors)]; run]);
        let pixels: Vec<_> = runs.flatten().take((width * height) as usize).collect();
        let sprite: Sprite<F> = encode(width, &pixels, format);
        check(&mut rng, Blit::new(&sprite), &sprite);
    }
}

#[test]
fn every_format() {
    macro_rules! formats {
        ($($name:ident $colors:tt)*) => { $(check_format::<format::$name>(Format::$name, $colors);)* };
    }
    formats!(Rgba8888 99 Bgra8888 99 Rgb888 9 Bgr888 9 Rgb565 9 Rgb565Le 9 Gray8 9 Gray4 9 Gray2 9);
    formats!(Rgb565A8 99 Mono 9 Xbm 9 Ssd1306 9 Gba4 15 GameBoy 3 Wasm4 2 Wasm4 3);
    formats!(Indexed 2 Indexed 4 Indexed 16 Indexed 200);
}

#[test]
fn opaque_cut_out_and_premultiplied_colours() {
    let mut rng = Rng::with_seed(1);
    let kinds = [
        (Metadata::Opaque, Alphas::Opaque),
        (Metadata::CutOut, Alphas::CutOut),
        (Metadata::Premultiplied, Alphas::Any),
    ];
    for (metadata, alphas) in kinds.repeat(CASES) {
        let (width, height) = (rng.u32(1..45), rng.u32(1..9));
        let pixels = (0..width * height).map(|_| color(&mut rng, alphas));
        let data = pixels.flat_map(|it| it.map(|channel| channel.min(it[3]))).collect::<Vec<_>>();
        let data = &*data.leak();
        let rgba: Sprite = sprite(width, height, data, metadata);
        check(&mut rng, Blit::new(&rgba), &rgba);
        let bgra: Sprite<format::Bgra8888> = sprite(width, height, data, metadata);
        check(&mut rng, Blit::new(&bgra), &bgra);
    }
}

#[test]
fn the_macros_tell_the_kinds_apart() {
    pix!(mod art, {
        sprite opaque 2x1 { #123 #000 }
        sprite cut_out 2x1 { #000 . }
        sprite nearly_opaque 2x1 { #123 #102030c0 }
        sprite nearly_cut_out 3x1 { . #123 #10203001 }
    });
    let kinds = [Metadata::Opaque, Metadata::CutOut, Metadata::Solid, Metadata::Alpha];
    for (it, metadata) in art::ALL.into_iter().zip(kinds) {
        assert_eq!(it, sprite(it.width(), 1, it.data(), metadata));
    }
}

#[test]
fn another_table_of_any_length() {
    let mut rng = Rng::with_seed(2);
    for bits in [1, 2, 4, 8].repeat(CASES) {
        let (width, height) = (rng.u32(1..45), rng.u32(1..9));
        let length = (width * u32::from(bits)).div_ceil(8) * height;
        let data = &*(0..length).map(|_| rng.u8(..)).collect::<Vec<_>>().leak();
        let alphas = any_alphas(&mut rng);
        let table = (0..rng.usize(..2 << bits)).map(|_| color(&mut rng, alphas).into());
        let table: &mut [Rgba] = table.collect::<Vec<_>>().leak();
        if rng.bool() && !table.is_empty() {
            table[rng.usize(..table.len())].a = 0;
        }
        let table = &*table;
        let with = |colors| -> Sprite<format::Indexed> {
            sprite(width, height, data, Metadata::Table { colors, bits, solid: false })
        };
        check(
            &mut rng,
            Blit::new(&with(&[Rgba::TRANSPARENT; 256][..1 << bits])).table(table),
            &with(table),
        );
    }
}

#[test]
fn every_alpha_and_level_over_an_opaque_frame() {
    let all = (0..=255).flat_map(|alpha| (0..=255).map(move |level| [level, level, !level, alpha]));
    let sprite: Sprite = encode(256, &all.collect::<Vec<_>>(), Format::Rgba8888);
    for below in [[0, 0, 0, 255], [255; 4], [1, 127, 128, 255], [254, 77, 200, 255]] {
        let mut bytes = vec![below; 256 * 256];
        FrameBuffer::new(bytes.as_flattened_mut(), 256).unwrap().blit(&sprite, 0, 0, Flip::None);
        assert!(bytes.into_iter().eq(sprite.pixels().map(|top| over(top, below))));
    }
}

#[test]
fn extreme_scales_and_places() {
    let sprite = pix! { sprite s 2x1 { #000001 #000002 } };
    let drawn = |scale, x, flip| {
        let mut words = [9; 2];
        let blit = Blit::new(&sprite).scale(scale).flip(flip);
        WordFrameBuffer::new(&mut words, 2).unwrap().draw(blit, x, 0);
        words
    };
    assert_eq!(drawn(0, -1, Flip::None), [9, 9]);
    assert_eq!(drawn(u32::MAX, i32::MIN, Flip::Both), [2, 2]);
    assert_eq!(drawn(u32::MAX, i32::MAX, Flip::None), [9, 9]);
    assert_eq!(drawn(1 << 31, i32::MIN + 1, Flip::None), [1, 2]);
}

#[test]
fn clear_replaces_every_pixel() {
    for length in [0, 1, 7, 5000] {
        let mut bytes = vec![9; length * 4];
        FrameBuffer::new(&mut bytes, 1).unwrap().clear(Rgba::new(1, 2, 3, 4));
        assert_eq!(bytes, [1, 2, 3, 4].repeat(length));
        let mut words = vec![9; length];
        WordFrameBuffer::new(&mut words, 1).unwrap().clear(Rgba::new(1, 2, 3, 4));
        assert_eq!(words, vec![0x0001_0203; length]);
    }
    assert!(WordFrameBuffer::new(&mut [0; 3], 2).is_none());
    assert!(WordFrameBuffer::new(&mut [], 0).is_none());
}
