#!/usr/bin/env python3
"""Counts the instructions that drawing takes on Cortex-M, in QEMU, beside ImageRaw and tinyqoi.

    benches/device.py [--only BUILD] [PICTURE...]

Pictures are opaque PNGs, and from 40x40 to 320x240. The counts repeat exactly, and are not cycles.
It fails if two ways draw different pixels, or if on the Cortex-M4 a plain format takes over 1.05
of ImageRaw's instructions, or a blended icon over 2.5, or a sprite with transparency over its
share in CUT_OUT_TARGETS.
"""

import argparse
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from programs import QEMU, ROOT, built

# A Cortex-M4 runs the instructions of a Cortex-M0 too, so one board counts both.
BUILDS = {
    "m4": ("thumbv7em-none-eabi", "s", ""),
    "m4-level-3": ("thumbv7em-none-eabi", "3", ""),
    "m4-mipidsi": ("thumbv7em-none-eabi", "s", "mipidsi"),
    "m0": ("thumbv6m-none-eabi", "s", ""),
}
CUT_OUT_TARGETS = {"rgb565": 1.0, "indexed": 2.0, "tinted": 1.5}


@dataclass
class Count:
    instructions: int
    pixels: int
    size: int
    checksum: int

    def __str__(self) -> str:
        cost = f"{self.instructions / self.pixels:,.1f}"
        return f"{cost}; {self.size:,} B" if self.size else cost


Ways = dict[str, Count]


def measure(target: str, level: str, features: str) -> dict[str, Ways]:
    """For each picture or format, the count of each way to draw it."""
    folder = built(ROOT / "benches/device", target, level, "--locked", "--features", features)
    command = [*QEMU, str(folder / "device")]
    lines = subprocess.check_output(command, stdin=subprocess.DEVNULL, text=True, timeout=600)
    counts: dict[str, Ways] = {}
    for picture, way, *numbers in (line.split("\t") for line in lines.splitlines()):
        counts.setdefault(picture, {})[way] = Count(*map(int, numbers))
    return counts


def print_tables(counts: dict[str, Ways]) -> None:
    """One table for the pictures that are drawn in the same ways."""
    for ways in dict.fromkeys(tuple(ways) for ways in counts.values()):
        pictures = [picture for picture in counts if tuple(counts[picture]) == ways]
        print("\n| | " + " | ".join(pictures) + " |\n|---" + "|--:" * len(pictures) + "|")
        for way in ways:
            print(f"| {way} | " + " | ".join(str(counts[it][way]) for it in pictures) + " |")


def faults(ways: Ways, has_targets: bool) -> list[str]:
    found = []
    for alike in (
        ("plain", "ImageRaw", "tinyqoi", "tinybmp"),
        ("plain patch", "fast patch", "small patch"),
    ):
        if len({ways[way].checksum for way in alike if way in ways}) > 1:
            found.append(f"{' and '.join(alike)} draw different pixels")
    streams = {ways[way].checksum for way in ("plain", "fast", "small") if way in ways}
    if "tinyqoi" in ways and len(streams) > 1:
        found.append("a stream draws other pixels than the plain format")
    peer = ways.get("ImageRaw")
    if has_targets and peer and ways["plain"].instructions > 1.05 * peer.instructions:
        found.append("plain takes over 1.05 of ImageRaw")
    peer = ways.get("ImageRaw of rgb565")
    if has_targets and peer and ways["blended"].instructions > 2.5 * peer.instructions:
        found.append("blended takes over 2.5 of ImageRaw")
    return found


def slow_cut_outs(ways: Ways) -> list[str]:
    peer = ways.get("ImageRaw, whole")
    return [
        f"{way} takes over {most} of ImageRaw"
        for way, most in CUT_OUT_TARGETS.items()
        if peer and ways[way].instructions > most * peer.instructions
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=BUILDS)
    parser.add_argument("pictures", nargs="*", type=Path)
    arguments = parser.parse_args()
    if arguments.pictures:
        os.environ["PICTURES"] = os.pathsep.join(str(it.resolve()) for it in arguments.pictures)
    failures = []
    for build in [arguments.only] if arguments.only else BUILDS:
        print(f"\n## {build}: instructions a pixel, and bytes")
        counts = measure(*BUILDS[build])
        print_tables(counts)
        for picture, ways in counts.items():
            failures += [f"{build}, {picture}: {it}" for it in faults(ways, build != "m0")]
            if build == "m4" and picture != "checkerboard":
                failures += [f"{build}, {picture}: {it}" for it in slow_cut_outs(ways)]
    print("", *failures, sep="\n")
    return bool(failures)


sys.exit(main())
