use pixel_dsl::{Compressed, format::Mono, pix};

const PAGES: Compressed<Mono, 8> = pix!({ sprite s 8x8 { fill #fff } }, format = ssd1306, compress);
const FAULTY: Compressed<Mono, 8> = pix!({ sprite s 8x8 { fill q } }, format = mono, compress);
pix!(mod wide, { sprite long 65536x1 { fill #f00 } }, compress);

fn main() {}
