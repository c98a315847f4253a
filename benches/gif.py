#!/usr/bin/env python3
"""Prints what playing GIF files takes on a Cortex-M4, in QEMU, with `delta` and with tinygif.

Usage: gif.py [FILE.gif ...]

tinygif plays the file as `gifsicle -O3` leaves it. Each draws one loop through mipidsi, on a
display of 320x240, and is a program of its own, built at opt-level "s".
"""

import subprocess
import sys
from pathlib import Path

from programs import QEMU, ROOT, built, code_bytes, write_crate

TARGET = "thumbv7em-none-eabi"
METHODS = ("fast", "small")
QUIET = subprocess.DEVNULL


def programs(files: list[Path]) -> dict[str, str]:
    plays = {"gif_none": "(0, 0)"}
    for number, file in enumerate(files):
        for method in METHODS:
            call = f'"{file}", compress = {method}, background = "#000"'
            plays[f"gif_{number}_{method}"] = f"ours!(display, {call})"
        plays[f"gif_{number}_tinygif"] = f'peer!(display, "../../{number}.gif")'
    program = (ROOT / "benches/gif.rs.in").read_text()
    program = program.replace("SCREENS", str(ROOT / "benches/device/src/screens.rs"))
    return {name: program.replace("PLAY", play) for name, play in plays.items()}


def cells(program: Path) -> str:
    ran = subprocess.run([*QEMU, program], stdin=QUIET, capture_output=True, text=True, timeout=300)
    if ran.returncode != 0:
        return "panics | | | |"
    flash, frames, ticks, sent, stack = map(int, ran.stdout.split())
    code = code_bytes(program.name, TARGET) - code_bytes("gif_none", TARGET)
    return f"{flash:,} | {40 * ticks // frames:,} | {sent // frames:,} | {code:,} | {stack:,}"


def main() -> None:
    files = [Path(it).resolve() for it in sys.argv[1:]] or [ROOT / "docs/img/hanoi.gif"]
    crate = write_crate("gif", programs(files))
    for number, file in enumerate(files):
        subprocess.check_call(["gifsicle", "-O3", file, "-o", crate / f"{number}.gif"])
    folder = built(crate, TARGET, "s")
    print("| File | Player | Flash, B | Instructions a frame | Bytes on the bus a frame ", end="")
    print("| Code, B | Stack, B |\n|---|---" + "|--:" * 5 + "|")
    for number, file in enumerate(files):
        for player in (*METHODS, "tinygif"):
            print(f"| {file.name} | {player} | {cells(folder / f'gif_{number}_{player}')} |")


main()
