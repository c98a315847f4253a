use pixel_dsl::{DeltaAnimation, format::Mono, pix};

type Film = DeltaAnimation<Mono, 1>;

const STILL: Film = pix!({ sprite a 1x1 { #fff } }, format = mono, delta);
const ALONE: Film = pix!({ sprite a_0 1x1 { #fff } }, format = mono, delta);
const GROWS: Film = pix!({ sprite a_0 1x1 { #fff } sprite a_1 1x2 { fill #fff } }, format = mono, delta);
const TRAILS: Film = pix!({ sprite a_0 1x1 { #fff } sprite a_1 1x1 { . } }, format = mono, delta);
const PAGES: Film = pix!({ sprite a_0 1x1 { #fff } sprite a_1 1x1 { #000 } }, format = ssd1306, delta);
pix!(mod art, { sprite a_0 1x1 { #fff } sprite a_1 1x1 { #000 } }, delta);

fn main() {}
