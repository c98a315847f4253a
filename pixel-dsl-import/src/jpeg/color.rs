//! From the planes of the components to colours.

use super::plane::Plane;
use super::segments::{ColorSpace, FrameHeader};
use pixel_dsl_core::__private::Pixel;
use pixel_dsl_core::Image;

/// The picture, `reduction` times smaller each way than the frame.
pub(super) fn image(
    frame: &FrameHeader,
    planes: &[Plane],
    space: ColorSpace,
    reduction: usize,
) -> Image {
    let (width, height) = (frame.width.div_ceil(reduction), frame.height.div_ceil(reduction));
    let mut image = Image::transparent(width as u32, height as u32);
    let mut upsamplers: Vec<_> =
        (0..).zip(planes).map(|(at, plane)| Upsampler::new(frame, at, plane, reduction)).collect();
    for (y, pixels) in image.pixels_mut().chunks_mut(width).enumerate() {
        let mut rows: [&[u8]; 4] = [&[]; 4];
        for (row, upsampler) in rows.iter_mut().zip(&mut upsamplers) {
            *row = upsampler.row(y);
        }
        convert(rows, space, pixels);
    }
    image
}

/// Brings a subsampled component to the picture's size, as libjpeg does.
struct Upsampler<'a> {
    plane: &'a Plane,
    /// Along each axis, so many samples stand for so many pixels.
    ratio: [(usize, usize); 2],
    /// The samples that lie within the picture.
    size: [usize; 2],
    row: Box<[u8]>,
}

impl<'a> Upsampler<'a> {
    fn new(frame: &FrameHeader, component: usize, plane: &'a Plane, reduction: usize) -> Self {
        let (sampling, samples) = (frame.components[component].sampling, frame.samples(component));
        let ratio = [0, 1].map(|axis| {
            (sampling[axis] * plane.block_size[axis], frame.most_sampling(axis) * 8 / reduction)
        });
        let size = [0, 1].map(|axis| (samples[axis] * plane.block_size[axis]).div_ceil(8));
        // One more, so that pixels can be written in pairs.
        Self { plane, ratio, size, row: vec![0; frame.width.div_ceil(reduction) + 1].into() }
    }

    fn row(&mut self, y: usize) -> &[u8] {
        let ([(from_x, to_x), (from_y, to_y)], [width, height], plane) =
            (self.ratio, self.size, self.plane);
        let line = |y: usize| &plane.samples[y * plane.stride..][..plane.stride];
        let near = line(y * from_y / to_y);
        let is_tall = to_y == 2 * from_y;
        let far = match y % 2 {
            _ if !is_tall => near,
            0 => line((y / 2).saturating_sub(1)),
            _ => line((y / 2 + 1).min(height - 1)),
        };
        let (row, mut x) = (&mut *self.row, 0);
        // Only what is doubled is interpolated: three parts of the nearer sample to one of the other.
        if to_x == 2 * from_x && (is_tall || to_y == from_y) && width > 2 {
            let mut here = 3 * near[0] as u32 + far[0] as u32;
            let mut before = here;
            while x < width {
                let next = x + 1;
                let after =
                    if next < width { 3 * near[next] as u32 + far[next] as u32 } else { here };
                let (most, to) = (3 * here + 7, 2 * x);
                (row[to], row[to + 1]) =
                    (((most + before + 1) >> 4) as u8, ((most + after) >> 4) as u8);
                (before, here, x) = (here, after, next);
            }
        } else if to_x == from_x && !is_tall {
            return near;
        } else {
            let far = if to_x == from_x { far } else { near };
            while x + 1 < row.len() {
                let at = x * from_x / to_x;
                row[x] = ((3 * near[at] as u32 + far[at] as u32 + 2) >> 2) as u8;
                x += 1;
            }
        }
        row
    }
}

fn convert([first, second, third, black]: [&[u8]; 4], space: ColorSpace, pixels: &mut [Pixel]) {
    let mut x = 0;
    while x < pixels.len() {
        pixels[x] = match space {
            ColorSpace::Gray => [first[x], first[x], first[x], 255],
            ColorSpace::Rgb | ColorSpace::Cmyk => [first[x], second[x], third[x], 255],
            ColorSpace::YCbCr | ColorSpace::Ycck => {
                let (luma, blue, red) =
                    (first[x] as f32 + 0.5, second[x] as f32 - 128.0, third[x] as f32 - 128.0);
                let green = luma - 0.344_136 * blue - 0.714_136 * red;
                [(luma + 1.402 * red) as u8, green as u8, (luma + 1.772 * blue) as u8, 255]
            }
        };
        x += 1;
    }
    // Inks are stored inverted, as Photoshop began to, and YCCK inverts three of them once more.
    let flip = if space == ColorSpace::Ycck { 255 } else { 0 };
    for (pixel, &white) in pixels.iter_mut().zip(black) {
        let lit = |level: u8| (((level ^ flip) as u32 * white as u32 + 127) / 255) as u8;
        *pixel = [lit(pixel[0]), lit(pixel[1]), lit(pixel[2]), 255];
    }
}
