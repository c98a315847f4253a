//! Puts fonts of the `dejavu` crate where `include_font!` can read them. A font file of your own
//! needs no build script.

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    fs::write(folder.join("regular.ttf"), dejavu::sans::regular())?;
    fs::write(folder.join("mono.ttf"), dejavu::sans_mono::regular())?;
    fs::write(folder.join("bold.ttf"), dejavu::sans::bold())
}
