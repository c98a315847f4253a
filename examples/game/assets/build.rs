//! Without this, Cargo would not notice a new file in the folder.

fn main() {
    println!("cargo::rerun-if-changed=../art");
}
