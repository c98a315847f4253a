//! Holds the macros against the pictures that the TypeScript Pixel-DSL publishes.

mod support;

use std::{env, fs, io::BufReader, path::PathBuf};
use support::{Project, manifest};

#[test]
#[ignore = "needs PIX_GALLERY: a folder of .pix files, each beside its enlarged PNG"]
fn sprites_equal_their_published_pictures() {
    let folder = PathBuf::from(env::var_os("PIX_GALLERY").unwrap()).canonicalize().unwrap();
    let project = Project::new(&manifest("upstream-gallery", "2024"));
    let mut checks = Vec::new();
    for source in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if source.extension().is_none_or(|extension| extension != "pix") {
            continue;
        }
        let picture = BufReader::new(fs::File::open(source.with_extension("png")).unwrap());
        let mut reader = png::Decoder::new(picture).read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut pixels).unwrap();
        assert_eq!(frame.color_type, png::ColorType::Rgba);

        let text = fs::read_to_string(&source).unwrap();
        let sheet = pixel_dsl_core::Sheet::compile(&text, &Default::default()).unwrap();
        let (scale, number) = (frame.width / sheet.sprites()[0].width(), checks.len());
        project.write(&format!("src/{number}.rgba"), pixels);
        checks.push(format!(
            "assert!(pixel_dsl::include_pix!({source:?}, scale = {scale}).data() \
             == include_bytes!(\"{number}.rgba\"), {source:?});"
        ));
    }
    assert!(!checks.is_empty());
    project.write("src/main.rs", format!("fn main() {{ {} }}", checks.concat()));
    project.succeeds("run");
}
