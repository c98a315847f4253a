//! Runs the cases in `trybuild/`.

use std::fs;
use std::path::Path;

#[test]
fn compiler_errors() {
    // Two cases need files in the root of the crate that trybuild makes.
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/pixel-dsl");
    fs::create_dir_all(root.join("art")).unwrap();
    fs::write(root.join("art/twin.pix"), "sprite in_root 1x1 { #000 }").unwrap();
    fs::File::create(root.join("huge.pix")).unwrap().set_len((64 << 20) + 1).unwrap();

    let cases = trybuild::TestCases::new();
    cases.compile_fail("trybuild/fail/*.rs");
    cases.pass("trybuild/pass/*.rs");
}

/// troubleshooting.rs holds their words and cures on any version.
#[test]
#[rustversion::attr(not(stable(1.95)), ignore = "needs Rust 1.95, as rustc words these errors")]
fn errors_that_rustc_words() {
    trybuild::TestCases::new().compile_fail("trybuild/types/*.rs");
}
