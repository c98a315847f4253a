use pixel_dsl::pix;

pix!(mod large, { sprite a 20x20 { fill #f00 } sprite b 20x20 { fill #00f } }, atlas, max_size = 32);
pix!(mod loose, { sprite a 1x1 { . } }, trim);
pix!(mod tiled, { sprite a 8x8 { fill . } }, atlas, format = gba4, extrude = 1);

fn main() {}
