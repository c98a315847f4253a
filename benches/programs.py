"""Builds small programs for QEMU's Cortex-M4 board, which runs a Cortex-M0's instructions too."""

import os
import shutil
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / ".ci"))
import thumb

ROOT: Path = thumb.ROOT
QEMU = (
    "qemu-system-arm -machine mps2-an386 -nographic -nic none -icount shift=0 "
    "-semihosting-config enable=on,target=native -kernel"
).split()
# All programs have the same dependencies, so that those are compiled once.
DEPENDENCIES = f"""[dependencies]
cortex-m-rt = "0.7"
cortex-m-semihosting = "0.6"
embedded-graphics = "0.8"
embedded-hal = "1"
mipidsi = "0.10"
tinygif = "0.0.4"
u8g2-fonts = {{ version = "0.8", features = ["embedded_graphics_textstyle"] }}
[dependencies.pixel-dsl]
path = "{ROOT}"
features = ["compress", "embedded-graphics", "jpeg", "svg", "ttf"]
[build-dependencies]
dejavu = "2"
[profile.release]
lto = true
codegen-units = 1
"""
BUILD_SCRIPT = """fn main() {
    let folder = std::env::var("OUT_DIR").unwrap();
    std::fs::write(format!("{folder}/sans.ttf"), dejavu::sans::regular()).unwrap();
    std::fs::write(format!("{folder}/bold.ttf"), dejavu::sans::bold()).unwrap();
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
}
"""


def write_crate(name: str, programs: dict[str, str]) -> Path:
    """A crate with a binary for each named source. They have DejaVu Sans in `$OUT_DIR`."""
    crate: Path = thumb.OUTPUT / name
    shutil.rmtree(crate, ignore_errors=True)
    (crate / "src/bin").mkdir(parents=True)
    for file in ("memory.x", "Cargo.lock"):
        shutil.copy(ROOT / "benches/device" / file, crate)
    package = f'[workspace]\n[package]\nname = "{name}"\nedition = "2024"\n'
    (crate / "Cargo.toml").write_text(package + DEPENDENCIES)
    (crate / "build.rs").write_text(BUILD_SCRIPT)
    for program, text in programs.items():
        (crate / f"src/bin/{program}.rs").write_text(text)
    return crate


def built(crate: Path, target: str, level: str, *flags: str) -> Path:
    """Builds a crate at an opt-level, and gives the folder of its binaries."""
    os.environ["CARGO_PROFILE_RELEASE_OPT_LEVEL"] = level
    os.environ[f"CARGO_TARGET_{target.upper().replace('-', '_')}_RUSTFLAGS"] = "-Clink-arg=-Tlink.x"
    thumb.cargo(crate, "build", "--target", target, *flags, target=target)
    return Path(thumb.OUTPUT, target, "release")


def code_bytes(program: str, target: str) -> int:
    return len(thumb.sections(program, target)[".text"])
