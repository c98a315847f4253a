#!/usr/bin/env python3
"""Prints what drawing text takes on Cortex-M, in QEMU, beside u8g2-fonts and MonoFont.

The font is DejaVu Sans. Each way to draw is a program of its own, built at opt-level "s". It fails
if one of ours can panic, or on the Cortex-M4 takes more code or stack than the manual allows.
"""

import subprocess
import sys
from pathlib import Path

from programs import QEMU, ROOT, built, code_bytes, write_crate

TARGETS = {"Cortex-M4": "thumbv7em-none-eabi", "Cortex-M0": "thumbv6m-none-eabi"}
QUIET = subprocess.DEVNULL
MOST_CODE, MOST_STACK = 3200, 1536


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


def programs(styles: list[str]) -> dict[str, str]:
    program = (ROOT / "benches/text.rs.in").read_text()
    driver = (ROOT / "benches/text_driver.rs.in").read_text()
    driver = driver.replace("SCREENS", str(ROOT / "benches/device/src/screens.rs"))
    texts = {
        "no_text": program.replace("write(STYLE, &mut panel);", ""),
        "text_driver": driver.replace("MEASURE_ALL", "".join(f"measure({it});" for it in styles)),
    }
    for number, style in enumerate(styles):
        # A peer may panic, so it gets a handler that exists.
        text = program.replace("there_is_panic_code()\n", "loop {}\n", style in PEERS.values())
        texts[f"text_{number}"] = text.replace("STYLE", style)
    return texts


def run(program: Path) -> str:
    command = [*QEMU, str(program)]
    return subprocess.check_output(command, stdin=QUIET, stderr=QUIET, text=True, timeout=60)


def main() -> int:
    styles = OURS | PEERS
    crate = write_crate("text", programs(list(styles.values())))
    failures = []
    for core, target in TARGETS.items():
        folder = built(crate, target, "s")
        print(f"\n| {core}, a glyph | Instructions | Through mipidsi | Address windows ", end="")
        print("| Bytes on the bus | Code, B | Stack, B |\n|---" + "|--:" * 6 + "|")
        on_driver = run(folder / "text_driver").splitlines()
        for number, name in enumerate(styles):
            printed = run(folder / f"text_{number}")
            glyphs, instructions, _, stack = (int(it, 16) for it in printed.split())
            code = code_bytes(f"text_{number}", target) - code_bytes("no_text", target)
            count, driven, windows, sent = map(int, on_driver[number].split())
            cost = f"{driven // count:,} | {windows / count:.1f} | {sent // count:,}"
            print(f"| {name} | {instructions // glyphs:,} | {cost} | {code:,} | {stack:,} |")
            if core == "Cortex-M4" and name in OURS and (code > MOST_CODE or stack > MOST_STACK):
                failures.append(f"{name} takes too much code or stack")
    print("", *failures, sep="\n")
    return bool(failures)


sys.exit(main())
