#!/usr/bin/env python3
"""Runs examples/avr under simavr, where usize has 16 bits.

The expected sums are worked out here, with none of the project's Rust.
"""
import os
import re
import subprocess
import sys

from thumb import ROOT, output, source_toolchain

OUTPUT = ROOT / "target/avr"
BLACK, WHITE, RED, BLUE = 0x000000, 0xFFFFFF, 0xFF0000, 0x0000FF


def picture(width, height, ground, *rectangles):
    """Each pixel as (x, y, colour), row by row, with None where it is transparent."""
    rows = [[ground] * width for _ in range(height)]
    for left, top, right, bottom, color in rectangles:
        for row in rows[top : bottom + 1]:
            row[left : right + 1] = [color] * (right + 1 - left)
    return [(x, y, color) for y, row in enumerate(rows) for x, color in enumerate(row)]


def sum_of_pixels(pixels):
    return sum((y << 13 | x << 1 | 1) * ((color or 0) + 1) for x, y, color in pixels) % 2**32


def sum_of_bytes(data):
    total = 0
    for byte in data:
        total = (total * 31 + byte) % 2**32
    return total


def report(*description):
    pixels = picture(*description)
    last = [color for _, _, color in pixels[:-33:-1]]
    row = b"".join(bytes(4) if c is None else (c << 8 | 255).to_bytes(4, "big") for c in last)
    drawn = [pixel for pixel in pixels if pixel[2] is not None]
    return [sum_of_pixels(drawn), sum_of_pixels(pixels[-1000:]), sum_of_bytes(row)]


ONE_BIT = report(301, 230, BLACK, (3, 220, 290, 229, WHITE))
TABLE = report(201, 170, None, (1, 1, 9, 9, RED), (3, 160, 190, 169, BLUE))
EXPECTED = {
    "rgb565": report(64, 80, RED, (0, 64, 63, 79, BLUE)),
    "rgba8888": report(2100, 1, None, (2050, 0, 2090, 0, BLUE)),
    "gray4": report(131, 130, None, (3, 120, 125, 129, WHITE)),
    "xbm": report(66000, 1, BLACK, (65600, 0, 65990, 0, WHITE)),
    "mono": ONE_BIT,
    "ssd1306": ONE_BIT,
    "indexed": TABLE,
    "wasm4": TABLE,
    "gba4": report(136, 128, RED, (3, 120, 125, 127, BLUE)),
    "progmem": [sum_of_bytes(b"\xf8\x00" * 128 * 64 + b"\x00\x1f" * 128 * 16)],
}


def program(name):
    return OUTPUT / f"avr-none/release/{name}.elf"


def printed(name):
    command = ["simavr", "-m", "atmega1284p", "-f", "16000000", program(name)]
    text = output(*command, stderr=subprocess.STDOUT, timeout=120)
    return [int(number, 16) for number in re.findall(r"([0-9a-f]{8})\.", text)]


def ram(name):
    _, data, bss = output("avr-size", program(name)).splitlines()[1].split()[:3]
    return int(data) + int(bss)


def check(holds, claim):
    print("ok    " if holds else "FAILED", claim)
    return holds


def main():
    cargo, variables = source_toolchain()
    env = {**os.environ, **variables, "CARGO_TARGET_DIR": str(OUTPUT)}
    build = [cargo, "build", "-Zbuild-std=core", "--quiet", "--release", "--locked"]
    output(*build, cwd=ROOT / "examples/avr", env=env, timeout=900)
    results = [check(printed(name) == sums, f"{name} is read rightly") for name, sums in EXPECTED.items()]
    results.append(check(ram("rgb565") >= 64 * 80 * 2, "a Sprite's data is in RAM"))
    results.append(check(ram("progmem") < 64, "an array in program memory is not"))
    sys.exit(not all(results))


main()
