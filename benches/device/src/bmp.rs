//! Wraps an indexed sprite of 4 or 8 bits as a BMP file, so that tinybmp gets the same picture.

use pixel_dsl::{Sprite, format::Indexed};

const HEADERS: usize = 54;

const fn padded_stride(sprite: &Sprite<Indexed>) -> usize {
    sprite.stride().next_multiple_of(4)
}

pub const fn length(sprite: &Sprite<Indexed>) -> usize {
    HEADERS + sprite.table().len() * 4 + padded_stride(sprite) * sprite.height() as usize
}

/// `N` is at least the sprite's [`length`].
pub const fn file<const N: usize>(sprite: &Sprite<Indexed>) -> [u8; N] {
    let (colors, height) = (sprite.table(), sprite.height() as usize);
    let start = HEADERS + colors.len() * 4;
    let fields = [
        length(sprite),
        0,
        start,
        40,
        sprite.width() as usize,
        height,
        1 | (sprite.bits() as usize) << 16,
        0,
        length(sprite) - start,
        0,
        0,
        colors.len(),
        0,
    ];
    let mut file = [0; N];
    (file[0], file[1]) = (b'B', b'M');
    let mut at = 2;
    while at < length(sprite) {
        file[at] = if at < HEADERS {
            (fields[(at - 2) / 4] as u32).to_le_bytes()[(at - 2) % 4]
        } else if at < start {
            let color = colors[(at - HEADERS) / 4];
            [color.b, color.g, color.r, 0][(at - HEADERS) % 4]
        } else {
            let (row, byte) =
                ((at - start) / padded_stride(sprite), (at - start) % padded_stride(sprite));
            let from = (height - 1 - row) * sprite.stride() + byte;
            if byte < sprite.stride() { sprite.data()[from] } else { 0 }
        };
        at += 1;
    }
    file
}
