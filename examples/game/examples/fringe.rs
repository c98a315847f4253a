//! A white cloud with linear filtering, without and with `bleed`. An argument names a PNG to save.

use macroquad::prelude::*;
use pixel_dsl::{Sprite, include_pix};

const CLOUDS: [Sprite; 2] =
    [include_pix!("art.pix", sprite = "cloud"), include_pix!("art.pix", sprite = "cloud", bleed)];

fn window() -> Conf {
    Conf { window_width: 460, window_height: 110, ..Default::default() }
}

#[macroquad::main(window)]
async fn main() {
    let textures =
        CLOUDS.map(|it| Texture2D::from_rgba8(it.width() as u16, it.height() as u16, it.data()));
    loop {
        clear_background(Color::from_hex(0x8fd3f4));
        for (texture, x) in textures.iter().zip([25.0, 243.0]) {
            let params =
                DrawTextureParams { dest_size: Some(texture.size() * 8.0), ..Default::default() };
            draw_texture_ex(texture, x, 15.0, WHITE, params);
        }
        if let Some(path) = std::env::args().nth(1) {
            return get_screen_data().export_png(&path);
        }
        next_frame().await;
    }
}
