//! Shows sprites made by the macros in the terminal, two pixels to a character.

use pixel_dsl::{Rgba, Sprite, include_pix, pix};
use std::io::{self, Write};

const HEART: Sprite = pix! {
    palette love { red r #e43b44  shine w #fff }
    sprite heart 7x6 {
        . r r . r r .
        r w r r r r r
        r r r r r r r
        . r r r r r .
        . . r r r . .
        . . . r . . .
    }
};

const GALLERY: [Sprite; 3] = [
    HEART,
    include_pix!("art.pix", sprite = "mushroom"),
    include_pix!("art.pix", sprite = "sunset"),
];

fn main() -> io::Result<()> {
    let mut out = io::stdout().lock();
    let height = GALLERY.iter().map(Sprite::height).max().unwrap_or(0);
    for y in (0..height).step_by(2) {
        for sprite in GALLERY {
            let visible = |x, y| sprite.pixel(x, y).filter(|color| color.a > 0);
            for x in 0..sprite.width() + 3 {
                match (visible(x, y), visible(x, y + 1)) {
                    (Some(top), Some(low)) => write!(out, "\x1b[38;{};48;{}m▀", rgb(top), rgb(low)),
                    (Some(top), None) => write!(out, "\x1b[38;{}m▀", rgb(top)),
                    (None, Some(low)) => write!(out, "\x1b[38;{}m▄", rgb(low)),
                    (None, None) => write!(out, " "),
                }?;
                write!(out, "\x1b[0m")?;
            }
        }
        writeln!(out)?;
    }
    Ok(())
}

fn rgb(Rgba { r, g, b, .. }: Rgba) -> String {
    format!("2;{r};{g};{b}")
}
