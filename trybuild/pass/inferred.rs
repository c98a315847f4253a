//! A call's type must still be inferred, coerced and promoted as that of a plain value is.

use core::fmt::Debug;
use pixel_dsl::{Compressed, Sprite, format::Rgba8888, pix};

static BORROWED: Option<&Sprite> = Some(&pix! { sprite s 1x1 { #fff } });
const LISTED: &[Sprite] = &[pix! { sprite s 1x1 { #fff } }];

fn promoted() -> &'static Compressed<Rgba8888, 9> {
    &pix!({ sprite s 9x9 { fill #fff } }, compress)
}

fn opaque() -> impl Debug {
    pix! { sprite s 1x1 { #fff } }
}

fn main() {
    let boxed: Box<dyn Debug> = Box::new(pix! { sprite s 1x1 { #fff } });
    let erased: &dyn Debug = &pix!({ sprite s 1x1 { #fff } });
    assert_eq!([format!("{boxed:?}"), format!("{erased:?}")], [(); 2].map(|()| format!("{:?}", opaque())));
    assert_eq!(BORROWED, LISTED.first());
    assert_eq!(promoted().width(), pix!({ sprite s 9x1 { fill #fff } }).width());
}
