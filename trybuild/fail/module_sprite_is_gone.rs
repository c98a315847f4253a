pixel_dsl::pix!(mod art, { sprite hero 1x1 { #000 } });

fn main() {
    let _ = art::VILLAIN;
}
