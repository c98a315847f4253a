const S: pixel_dsl::Sprite = pixel_dsl::pix!(
    "sprite s 2x1 {
        #2ecc71 #abcde"
);

fn main() {}
