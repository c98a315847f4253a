#!/usr/bin/env python3
"""Prints what a watch's screen takes on a Canvas on Cortex-M, in QEMU, and with --lvgl in LVGL too.

The counts repeat exactly, and are not cycles. It fails if our program can panic, or on the
Cortex-M4 at opt-level "s" takes more code or RAM than the manual allows.
"""

import argparse
import subprocess
import sys
from pathlib import Path

import lvgl
from programs import QEMU, ROOT, built, code_bytes, write_crate

BUILDS = {
    "m4": ("thumbv7em-none-eabi", "cortex-m4", "s"),
    "m4-level-3": ("thumbv7em-none-eabi", "cortex-m4", "3"),
    "m0": ("thumbv6m-none-eabi", "cortex-m0", "s"),
}
MOST_CODE, MOST_RAM = 12 * 1024, 2 * 1024
EXAMPLE = ROOT / "examples/displays/art"
ART: lvgl.Art = {
    "background": (EXAMPLE / "lake.jpg", {"width": "240", "height": "240", "fit": "cover"}),
    "sun": (EXAMPLE / "icons/sun.svg", {"width": "32"}),
    "rain": (EXAMPLE / "icons/rain.svg", {"width": "32"}),
    "spinner": (EXAMPLE / "icons/cloud.svg", {"width": "32"}),
    "logo": (EXAMPLE / "compass.svg", {"width": "56"}),
    "button": (EXAMPLE / "button.svg", {"width": "24"}),
}

# For each name, the instructions and the bytes of RAM.
Counts = dict[str, tuple[int, int]]


def programs(art: lvgl.Art) -> dict[str, str]:
    text = (ROOT / "benches/screen/screen.rs.in").read_text()
    for name, (path, options) in art.items():
        arguments = [f'"{path}"', *(f"{key} = {value}" for key, value in options.items())]
        text = text.replace(f"{name.upper()}_ART", ", ".join(arguments))
    drawing = text.replace("DRAW_ALL", "draw(black_box(strips), buffer, black_box(parts));")
    nothing = '(|buffer| measure(black_box("nothing"), ALL, buffer, &[]))'
    return {
        "no_screen": text.replace("DRAW_ALL", "").replace("PROGRAM", nothing),
        "screen": drawing.replace("PROGRAM", "screen"),
        "screen_ways": drawing.replace("PROGRAM", "ways"),
    }


def run(program: Path) -> Counts:
    command, quiet = [*QEMU, str(program)], subprocess.DEVNULL
    printed = subprocess.check_output(
        command, stdin=quiet, stderr=quiet, cwd=program.parent, text=True, timeout=300
    )
    rows = (line.split("\t") for line in printed.splitlines())
    return {name: (int(instructions, 16), int(ram, 16)) for name, instructions, ram in rows}


def figures(counts: Counts, code: int, static_ram: int) -> dict[str, int]:
    return {
        "Instructions for the blended layers": counts["plain"][0] - counts["background"][0],
        "The time's rectangle": counts["time"][0],
        "The whole screen": counts["plain"][0],
        "The whole screen, its background compressed": counts["compressed"][0],
        "Code, B": code,
        "RAM beyond the strip, B": static_ram + counts["plain"][1],
        "The same, with the background compressed": static_ram + counts["compressed"][1],
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=BUILDS)
    parser.add_argument("--lvgl", action="store_true", help="see lvgl.py for what this needs")
    parser.add_argument("--art", type=Path, help=f"a folder of other PNGs: {', '.join(ART)}")
    arguments = parser.parse_args()
    art = ART
    if arguments.art:
        art = {name: (arguments.art.resolve() / f"{name}.png", ART[name][1]) for name in ART}
    crate = write_crate("screen", programs(art))
    if arguments.lvgl:
        lvgl.write_assets(art)
    is_too_large = False
    for name in [arguments.only] if arguments.only else BUILDS:
        target, core, level = BUILDS[name]
        folder = built(crate, target, level)
        code = code_bytes("screen", target) - code_bytes("no_screen", target)
        counts = run(folder / "screen")
        columns = {"pixel-dsl": figures(counts, code, 0)}
        if arguments.lvgl:
            program, peer_code, static_ram = lvgl.build(core, level)
            columns["LVGL"] = figures(run(program), peer_code, static_ram)
        print(f"\n| {name} | {' | '.join(columns)} |\n|---" + "|--:" * len(columns) + "|")
        for row in columns["pixel-dsl"]:
            print(f"| {row} | " + " | ".join(f"{it[row]:,}" for it in columns.values()) + " |")
        print("\n| Instructions for each pixel or glyph | |\n|---|--:|")
        for way, (instructions, _) in run(folder / "screen_ways").items():
            title, count = way.split("/")
            print(f"| {title} | {instructions / int(count):,.1f} |")
        if name == "m4" and (code > MOST_CODE or counts["compressed"][1] > MOST_RAM):
            is_too_large = True
            print("\nThe screen takes too much code or RAM.")
    return is_too_large


sys.exit(main())
