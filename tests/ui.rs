//! Runs the cases in `trybuild/`.

use std::fs;
use std::path::Path;
use std::process::Command;

#[test]
fn compiler_errors() {
    // Two cases need files in the root of the crate that trybuild makes.
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/pixel-dsl");
    fs::create_dir_all(root.join("art")).unwrap();
    fs::write(root.join("art/twin.pix"), "sprite in_root 1x1 { #000 }").unwrap();
    fs::File::create(root.join("huge.pix")).unwrap().set_len((64 << 20) + 1).unwrap();

    let cases = trybuild::TestCases::new();
    cases.compile_fail("trybuild/fail/*.rs");
    // rustc words most of these, differently in each version. troubleshooting.rs holds them on any.
    let version = Command::new(env!("CARGO")).arg("--version").output().unwrap().stdout;
    if version.starts_with(b"cargo 1.95.") {
        cases.compile_fail("trybuild/types/*.rs");
    }
    cases.pass("trybuild/pass/*.rs");
}
