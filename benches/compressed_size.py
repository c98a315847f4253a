#!/usr/bin/env python3
"""Prints the size of compressed pictures, table included, beside oxipng's PNG of the same pixels.

    benches/compressed_size.py target/debug/pixel-dsl ["FILE FORMAT [FLAG...]"]...

It needs Python's `oxipng`. With no pictures, it takes the project's own.
"""
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import oxipng

OWN = [
    "examples/art/splash.pix mono",
    "examples/art/splash.pix indexed --compact",
    "examples/art/slime.pix indexed",
    "examples/art/things.pix indexed --compact",
    "docs/img/dial.png rgb565",
    "docs/img/game.png indexed",
    "docs/img/heart.png indexed",
    "docs/img/ripples.png indexed",
    "docs/img/wiring.png rgba8888",
]


def build(picture, suffix, *more):
    file, format, *flags = picture.split()
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "out" + suffix)
        command = [sys.argv[1], "build", file, "-o", output, "--format", format, *flags, *more]
        subprocess.run(command, check=True)
        return output.read_bytes()


print("| Picture | Format | Plain | PNG | `fast` | `small` | `small` / PNG |\n|---|---|--:|--:|--:|--:|--:|")
ratios = []
for picture in sys.argv[2:] or OWN:
    header = build(picture, ".h")
    table = sum(4 * int(count) for count in re.findall(rb"_table\[(\d+)\]", header))
    plain = table + sum(map(int, re.findall(rb"_(?:data|mask)\[(\d+)\]", header)))
    ours = table + len(build(picture, ".bin", "--compress"))
    fast = table + len(build(picture, ".bin", "--compress=fast"))
    png = len(oxipng.optimize_from_memory(build(picture, ".png"), level=4))
    ratios.append(ours / png)
    file, options = picture.split(maxsplit=1)
    print(f"| {Path(file).name} | `{options}` | {plain:,} | {png:,} | {fast:,} | {ours:,} | {ours / png:.2f} |")
print(f"\nGeometric mean: {statistics.geometric_mean(ratios):.2f}")
