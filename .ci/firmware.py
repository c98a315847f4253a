#!/usr/bin/env python3
"""Runs examples/firmware in QEMU, and checks its frame buffer and what it stores.

The expected frame is worked out here, with none of the project's Rust.
"""
import re
import sys

from thumb import ROOT, cargo, sections

FIRMWARE = ROOT / "examples/firmware"
WIDTH, HEIGHT = 64, 40


def first_grid(name):
    """The first sprite of a file as rows of (r, g, b), with None for `.`."""
    text = (ROOT / "examples/art" / name).read_text()
    colors = {s: tuple(bytes.fromhex(h)) for s, h in re.findall(r"(\w) #(\w{6})", text)}
    body = re.search(r"sprite .*\{\n([^}]*)\}", text)[1]
    return [[colors.get(cell) for cell in row.split()] for row in body.splitlines()]


def rgb565(color):
    r, g, b = (round(channel * top / 255) for channel, top in zip(color, (31, 63, 31)))
    return r << 11 | g << 5 | b


def received():
    """The sprite of run_time.rs. Its line has a slope just over 1/2, so half pixels round up."""
    def color(x, y):
        if y == (x + 1) // 2:
            return (255, 0, 0)
        inside = (x - 2000000004) ** 2 + (y - 8) ** 2 <= 1999999996**2
        return (255, 255, 0) if inside else (0, 0, 255)
    return [[color(x, y) for x in range(16)] for y in range(16)]


def frame(layers):
    pixels = [[4 << 11 | 10 << 5 | 12] * WIDTH for _ in range(HEIGHT)]
    for grid, left, top in layers:
        for y, row in enumerate(grid, top):
            for x, color in enumerate(row, left):
                if color and 0 <= x < WIDTH and 0 <= y < HEIGHT:
                    pixels[y][x] = rgb565(color)
    return ["".join(f"{pixel:04x}" for pixel in row) for row in pixels]


def check(holds, claim):
    print("ok    " if holds else "FAILED", claim)
    return holds


def main():
    slime, potion = first_grid("slime.pix"), first_grid("things.pix")
    large = [[cell for cell in row for _ in range(2)] for row in slime for _ in range(2)]
    is_dark = lambda color: color and 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2] < 128
    outline = [[(255,) * 3 if is_dark(cell) else (0,) * 3 for cell in row] for row in slime]
    layers = [(slime, 1, 1), (slime, 14, 1), (slime, -4, 33), (large, 14, 16), (outline, 30, 1)]
    layers += [(large, 43, -3), (potion, 40, 24), (potion[6:], 57, 30)]

    drawn = cargo(FIRMWARE, "run", "--locked").split()
    stored = sections("firmware")
    flash = b"".join(stored.values())
    shared = b"".join(rgb565(c or (0, 0, 0)).to_bytes(2, "big") for row in slime for c in row)
    unused = b"".join(bytes((*c, 255)) if c else bytes(4) for row in potion for c in row)
    potion_colors = [bytes((*color, 255)) for row in potion for color in row if color]
    with_core = cargo(FIRMWARE, "run", "--locked", "--features=run-time").split()
    results = [
        check(drawn == frame(layers), "the frame buffer is the expected one"),
        check(flash.count(shared) == 1, "a sprite that two crates use is stored once"),
        check(shared in stored[".rodata"], "it is in flash"),
        check(all(it in stored[".qspi"] for it in potion_colors), "`section` has moved a sprite"),
        check(unused not in flash, "an unused sprite is not stored"),
        check(not stored[".data"] and not stored[".bss"], ".data and .bss are empty"),
        check(with_core == frame([*layers, (received(), 46, 2)]), "the core draws on the device"),
    ]
    sys.exit(not all(results))


main()
