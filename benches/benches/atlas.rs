//! The size of a compressed atlas and the time to decode it, beside the `png` crate.
//!
//! Arguments name folders of art. With `--profile dev` it times what an unoptimised game does.

use pixel_dsl::__private::unpack;
use pixel_dsl::format::Rgba8888;
use pixel_dsl::stream::{Fast, Small};
use pixel_dsl_core::Encoded;
use pixel_dsl_pipeline::files::{ListedPath, gather};
use pixel_dsl_pipeline::{Caller, Compression, Entry, Job, Language, Output, Settings, Source};
use std::hint::black_box;
use std::path::Path;
use std::time::Instant;

const WIDEST: usize = 8192;
const ROUNDS: usize = 7;

fn atlas(path: &Path, compress: Option<Compression>) -> Encoded {
    let mut settings = Settings::default();
    (settings.atlas, settings.nested, settings.compress) = (true, true, compress);
    let list = [ListedPath { path, as_typed: path, settings: None }];
    let files = gather(&list, &settings, Caller::Command).expect("a folder of art").files;
    let contents = Vec::from_iter(
        files.iter().map(|it| std::fs::read(path.join(&it.inner)).expect("a readable file")),
    );
    let sources = files.iter().zip(&contents).map(|(file, bytes)| Source {
        entry: Entry { folders: &file.folders, ..Entry::default() },
        ..Source::new(&file.inner, Language::Pix, bytes)
    });
    let outcome =
        Job::new(Caller::Command, Output::Bytes, settings).artwork(&Vec::from_iter(sources));
    outcome.made.and_then(|it| it.pixels.atlas).expect("art without errors").texture
}

fn png_file(Encoded { width, height, data, .. }: &Encoded) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, *width, *height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_compression(png::Compression::High);
    encoder.write_header().and_then(|mut it| it.write_image_data(data)).expect("a whole picture");
    file
}

/// The bytes of `stored` and the median time to decode them, which must give `plain`.
fn cost(stored: &[u8], plain: &[u8], decode: impl Fn(&[u8], &mut [u8])) -> String {
    let mut buffer = vec![0; plain.len()];
    let mut times = [(); ROUNDS].map(|()| {
        let start = Instant::now();
        decode(black_box(stored), black_box(&mut buffer));
        start.elapsed()
    });
    assert!(buffer == plain, "the pixels differ");
    times.sort();
    format!("{} B, {:.1} ms", stored.len(), times[ROUNDS / 2].as_secs_f64() * 1e3)
}

fn main() {
    let mut folders = Vec::from_iter(std::env::args().skip(1).filter(|it| !it.starts_with("--")));
    if folders.is_empty() {
        folders.push(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/img").into());
    }
    println!("| Folder | Atlas | PNG | `fast` | `small` |\n|---|---|--:|--:|--:|");
    for folder in folders {
        let streams = [None, Some(Compression::Fast), Some(Compression::Small)];
        let [plain, fast, small] = streams.map(|it| atlas(folder.as_ref(), it));
        let png = cost(&png_file(&plain), &plain.data, |file, buffer| {
            let decoder = png::Decoder::new(std::io::Cursor::new(file));
            decoder.read_info().and_then(|mut it| it.next_frame(buffer)).expect("a PNG file");
        });
        let fast = cost(&fast.data, &plain.data, |stream, buffer| {
            unpack::<Rgba8888, WIDEST, Fast>(stream, 0, buffer).expect("room for it all");
        });
        let small = cost(&small.data, &plain.data, |stream, buffer| {
            unpack::<Rgba8888, WIDEST, Small>(stream, 0, buffer).expect("room for it all");
        });
        println!("| {folder} | {}x{} | {png} | {fast} | {small} |", plain.width, plain.height);
    }
}
