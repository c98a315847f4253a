//! Pixels on their way to a format: colours, or numbers into a list of colours.

pub(crate) mod color;
pub(crate) mod image;

use crate::support::names::Names;
use crate::{Image, Rgba};
use alloc::{rc::Rc, string::String, vec, vec::Vec};

/// What every kind of source is read into.
#[derive(Clone, Debug)]
pub struct Picture {
    /// With a gamut, each pixel is a place in it, as a little-endian `u32`. So numbers are moved,
    /// scaled and packed into an atlas by the same code as colours.
    pub image: Image,
    /// The colours that the pixels are numbers into.
    pub gamut: Option<Rc<ColorTable>>,
}

/// Colours in the order that their table is to have. There may be more than any table holds.
#[derive(Clone, Debug, PartialEq)]
pub struct ColorTable {
    /// The colour of each number.
    pub colors: Vec<Rgba>,
    /// Whose they are.
    pub owner: Owner,
}

/// Whom a [`ColorTable`] belongs to.
#[derive(Clone, Debug, PartialEq)]
pub enum Owner {
    /// One sprite, or the frames of one image. An atlas of such sprites joins their lists.
    Sprite,
    /// A palette or a file, as messages call it: "palette `ink`".
    Shared(String),
    /// Pictures that keep one table even when it is compact.
    Frames,
}

impl From<Image> for Picture {
    fn from(image: Image) -> Self {
        Self { image, gamut: None }
    }
}

impl Picture {
    /// The colours themselves.
    pub fn into_colors(mut self) -> Image {
        self.resolve();
        self.image
    }

    /// Replaces numbers by their colours.
    pub fn resolve(&mut self) {
        if let Some(gamut) = self.gamut.take() {
            let colors = gamut.colors.as_slice();
            let mut rest = self.image.pixels_mut();
            while let [pixel, tail @ ..] = rest {
                // Most numbers are one byte, which is far cheaper to read unoptimised.
                let place = if let [low, 0, 0, 0] = *pixel { low as usize } else { number(*pixel) };
                let color = &colors[place];
                *pixel = [color.r, color.g, color.b, color.a];
                rest = tail;
            }
        }
    }

    /// The caller has passed [`check_scale`](crate::limits::check_scale).
    #[must_use]
    pub fn enlarged(self, scale: u32) -> Self {
        Self { image: self.image.enlarged(scale), ..self }
    }
}

/// The number that a pixel of a numbered picture holds.
#[inline(always)]
pub fn number([a, b, c, d]: [u8; 4]) -> usize {
    (a as u32 | (b as u32) << 8 | (c as u32) << 16 | (d as u32) << 24) as usize
}

/// Replaces each number `n` in `image` by `numbers[n]`.
pub fn renumber(image: &mut Image, numbers: &[u32]) {
    let pixels = image.pixels_mut();
    let (mut at, count) = (0, pixels.len());
    while at < count {
        pixels[at] = numbers[number(pixels[at])].to_le_bytes();
        at += 1;
    }
}

/// Replaces colours by numbers, in order of appearance, and returns the colours.
///
/// All invisible pixels are one colour, which comes first. `reserves_clear` keeps that place even
/// if there are none.
pub fn number_by_appearance(images: &mut [Image], reserves_clear: bool) -> Vec<Rgba> {
    let is_clear = |image: &Image| !image.has_no_alpha_under(1);
    let starts_clear = reserves_clear || images.is_empty() || images.iter().any(is_clear);
    let mut colors = vec![Rgba::TRANSPARENT; starts_clear.into()];
    let mut known = Names::default();
    let mut numbered = Vec::new();
    for image in &*images {
        let mut numbers = Image::transparent(image.width, image.height);
        let (pixels, out) = (image.pixels(), numbers.pixels_mut());
        let (mut at, count) = (0, pixels.len());
        while at < count {
            if at > 0 && number(pixels[at]) == number(pixels[at - 1]) {
                out[at] = out[at - 1];
            } else if pixels[at][3] > 0 {
                let earlier = known.insert_bytes(&pixels[at], colors.len());
                out[at] = (earlier.unwrap_or(colors.len()) as u32).to_le_bytes();
                if earlier.is_none() {
                    colors.push(Rgba::from_array(pixels[at]));
                }
            }
            at += 1;
        }
        numbered.push(numbers);
    }
    images.swap_with_slice(&mut numbered);
    colors
}

/// Numbers `images` by appearance, as frames that share one table.
pub fn number_frames(mut images: Vec<Image>, reserves_clear: bool) -> Vec<Picture> {
    let colors = number_by_appearance(&mut images, reserves_clear);
    let gamut = Rc::new(ColorTable { colors, owner: Owner::Frames });
    let mut pictures = Vec::with_capacity(images.len());
    for image in images {
        pictures.push(Picture { image, gamut: Some(gamut.clone()) });
    }
    pictures
}
