#!/usr/bin/env python3
"""Prints what drawing text takes on Cortex-M, in QEMU, beside u8g2-fonts and MonoFont.

The font is DejaVu Sans. Each way to draw is a program of its own, built at opt-level "s". It fails
if one of ours can panic, or on the Cortex-M4 takes more code or stack than the manual allows.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / ".ci"))
from thumb import OUTPUT, ROOT, cargo, output, sections

CRATE = OUTPUT / "text"
TARGETS = {"Cortex-M4": "thumbv7em-none-eabi", "Cortex-M0": "thumbv6m-none-eabi"}
QUIET = subprocess.DEVNULL
MOST_CODE, MOST_STACK = 3072, 1536
QEMU = (
    "qemu-system-arm -machine mps2-an386 -nographic -nic none -icount shift=0 "
    "-semihosting-config enable=on,target=native -kernel"
)
MANIFEST = f"""[workspace]
[package]
name = "text"
edition = "2024"
[dependencies]
cortex-m-rt = "0.7"
cortex-m-semihosting = "0.6"
embedded-graphics = "0.8"
pixel-dsl = {{ path = "{ROOT}", features = ["embedded-graphics", "ttf"] }}
u8g2-fonts = {{ version = "0.8", features = ["embedded_graphics_textstyle"] }}
[build-dependencies]
dejavu = "2"
[profile.release]
opt-level = "s"
lto = true
codegen-units = 1
"""
BUILD_SCRIPT = """fn main() {
    let path = std::env::var("OUT_DIR").unwrap() + "/sans.ttf";
    std::fs::write(path, dejavu::sans::regular()).unwrap();
}
"""


def ours(size: int, bits: int, verb: str) -> str:
    font = f'pixel_dsl::include_font!("$OUT_DIR/sans.ttf", size = {size}, format = alpha{bits})'
    return f"{font}.{verb}(Rgb565::WHITE{', Rgb565::BLUE' if verb == 'blended' else ''})"


OURS = {
    f"`{verb}`, `alpha{bits}`, {size} px": ours(size, bits, verb)
    for size in (16, 48)
    for verb, bits in (("tinted", 1), ("tinted", 4), ("blended", 1), ("blended", 4))
}
PEERS = {
    "u8g2-fonts, Helvetica of 16 px, transparent": "u8g2_fonts::U8g2TextStyle::new("
    "u8g2_fonts::fonts::u8g2_font_helvR12_tr, Rgb565::WHITE)",
    "`MonoFont` 9x18, with a background": "mono_font::MonoTextStyleBuilder::new()"
    ".font(&mono_font::ascii::FONT_9X18).text_color(Rgb565::WHITE)"
    ".background_color(Rgb565::BLUE).build()",
}


def write_crate(styles: list[str]) -> None:
    shutil.rmtree(CRATE, ignore_errors=True)
    (CRATE / "src/bin").mkdir(parents=True)
    shutil.copy(ROOT / "benches/device/memory.x", CRATE)
    (CRATE / "Cargo.toml").write_text(MANIFEST)
    (CRATE / "build.rs").write_text(BUILD_SCRIPT)
    program = (ROOT / "benches/text.rs.in").read_text()
    (CRATE / "src/bin/no_text.rs").write_text(program.replace("write(STYLE, &mut panel);", ""))
    for number, style in enumerate(styles):
        text = program.replace("STYLE", style)
        # A peer may panic, so it gets a handler that exists.
        text = text.replace("there_is_panic_code()\n", "loop {}\n", style in PEERS.values())
        (CRATE / f"src/bin/text_{number}.rs").write_text(text)


def main() -> int:
    styles = OURS | PEERS
    write_crate(list(styles.values()))
    failures = []
    for core, target in TARGETS.items():
        variable = f"CARGO_TARGET_{target.upper().replace('-', '_')}_RUSTFLAGS"
        os.environ[variable] = "-Clink-arg=-Tlink.x"
        cargo(CRATE, "build", "--target", target, target=target)
        print(f"\n| {core} | Instructions a glyph | Calls | Code, B | Stack, B |")
        print("|---|--:|--:|--:|--:|")
        for number, name in enumerate(styles):
            program = OUTPUT / target / f"release/text_{number}"
            printed = output(*QEMU.split(), program, stdin=QUIET, stderr=QUIET, timeout=60)
            glyphs, instructions, calls, stack = (int(it, 16) for it in printed.split())
            empty = sections("no_text", target)[".text"]
            code = len(sections(program.name, target)[".text"]) - len(empty)
            cost = f"{instructions // glyphs:,} | {calls / glyphs:.2f}"
            print(f"| {name} | {cost} | {code:,} | {stack:,} |")
            if core == "Cortex-M4" and name in OURS and (code > MOST_CODE or stack > MOST_STACK):
                failures.append(f"{name} takes too much code or stack")
    print("", *failures, sep="\n")
    return bool(failures)


sys.exit(main())
