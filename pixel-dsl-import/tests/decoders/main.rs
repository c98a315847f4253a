//! Image files, held to other implementations and to their specifications.

mod bmps;
mod gifs;
mod jpegs;
mod pngs;
mod qois;
#[path = "../support/mod.rs"]
mod support;

use pixel_dsl_core::Diagnostic;
use pixel_dsl_core::art::Art;
use support::indices;

fn noise(rng: &mut fastrand::Rng, length: usize) -> Vec<u8> {
    (0..length).map(|_| rng.u8(..)).collect()
}

fn colors(art: &Art, frame: usize) -> Vec<u8> {
    support::image(art, frame).data().to_vec()
}

fn oracle(file: &[u8]) -> Vec<u8> {
    image::load_from_memory(file).unwrap().into_rgba8().into_raw()
}

#[track_caller]
fn assert_refused(result: Result<Art, Diagnostic>, words: &str) {
    let error = format!("{:?}", result.unwrap_err());
    assert!(error.contains(words), "{error}");
}

/// A cut file is refused or whole; a changed one is refused or keeps the promises of `Art`.
fn damage(file: &[u8], decode: impl Fn(&[u8]) -> Result<Art, Diagnostic>) {
    let whole = decode(file).unwrap();
    let mut rng = fastrand::Rng::with_seed(file.len() as u64);
    for _ in 0..20 {
        match decode(&file[..rng.usize(..file.len())]) {
            // A GIF may end after any frame.
            Ok(art) if file.starts_with(b"GIF") => assert!(art.frames.len() <= whole.frames.len()),
            Ok(art) => assert_eq!(art, whole),
            cut => assert_refused(cut, "cut short"),
        }
        let mut changed = file.to_vec();
        changed[rng.usize(..file.len())] ^= 1 << rng.u8(..8);
        if let Ok(art) = decode(&changed) {
            let size = art.frames[0].picture.area() as usize * 4;
            assert!(size > 4096 || (0..art.frames.len()).all(|it| colors(&art, it).len() == size));
        }
    }
}
