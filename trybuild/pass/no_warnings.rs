#![deny(warnings)]

use pixel_dsl::{Sprite, pix};

pub const ONE_LINE: Sprite = pix! { sprite s 2x3 { . . . . . #fff } };
pub const ROWS: Sprite = pix! {
    sprite s 3x2 {
        /// A remark.
        #f00 . "#2ecc71"

        . #00f .
    }
};
pub const ALLOWED: Sprite = pix!({ sprite s 2x3 { . . . / . . . } }, allow = uneven_rows);
pix!(pub mod both, { sprite s 2x2 { . / . . . } sprite t 1x1 { pixel 5,5 . } }, allow = [uneven_rows, off_canvas]);

macro_rules! square {
    ($a:tt $b:tt $c:tt $d:tt) => {
        pix! {
            sprite s 2x2 {
                $a $b
                $c $d
            }
        }
    };
}
pub const GATHERED: Sprite = square!(. . .
    .);

fn main() {}
