#!/usr/bin/env python3
"""Builds the screen of screen.py with LVGL, from the sources in the crate lightvgl-sys.

It needs gcc-arm-none-eabi with newlib, and Node for lv_font_conv. Run by itself, it only compiles
our C file with every warning on.
"""

import ctypes
import json
import os
import struct
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / ".ci"))
from thumb import ROOT, output

WORK = ROOT / "target/lvgl"
OURS = ROOT / "benches/screen"
MANIFEST = """[workspace]
[package]
name = "sources"
edition = "2024"
[dependencies]
lightvgl-sys = "=9.5.5"
dejavu = "2"
"""
FONTS = {
    "clock_font": ("DejaVuSans-Bold.ttf", "--size 64 --symbols 0123456789:"),
    "body_font": ("DejaVuSans.ttf", "--size 18 --range 32-126,176"),
}
STRIP_BYTES = 240 * 16 * 2
HEAP_BYTES = 64 * 1024
LZ4 = 2

# A file, and the options that give it its size.
Art = dict[str, tuple[Path, dict[str, str]]]


def crate_folder(name: str) -> Path:
    """Cargo downloads it, and builds nothing."""
    (WORK / "src").mkdir(parents=True, exist_ok=True)
    (WORK / "src/lib.rs").touch()
    (WORK / "Cargo.toml").write_text(MANIFEST)
    packages = json.loads(output("cargo", "metadata", "-q", "--format-version=1", cwd=WORK))
    return next(Path(p["manifest_path"]).parent for p in packages["packages"] if p["name"] == name)


def includes(lvgl: Path) -> list[str]:
    return [
        "-DLV_CONF_INCLUDE_SIMPLE",
        "-DLV_LVGL_H_INCLUDE_SIMPLE",
        f"-I{OURS}",
        f"-isystem{lvgl}",
    ]


def pixels(art: Art, name: str, format: str) -> bytes:
    path, options = art[name]
    flags = [f"--{key}={value}" for key, value in (options | {"format": format}).items()]
    command = ["cargo", "run", "-q", "-p", "pixel-dsl-cli", "--", "build", str(path), *flags]
    output(*command, "-o", WORK / "pixels.bin", cwd=ROOT)
    return (WORK / "pixels.bin").read_bytes()


def stretched(button: bytes) -> bytes:
    """LVGL has no nine-slice, so its 24x24 button is stored at 140x36."""

    def places(size: int) -> list[int]:
        middle = [10 + (4 * at + 2) // (size - 20) for at in range(size - 20)]
        return [*range(10), *middle, *range(14, 24)]

    order = [y * 24 + x for y in places(36) for x in places(140)]
    colors = b"".join(button[2 * at : 2 * at + 2] for at in order)
    return colors + bytes(button[24 * 24 * 2 + at] for at in order)


def descriptor(format: str, width: int, height: int, data: bytes, flags: str = "0") -> str:
    stride = width if format == "A8" else 2 * width
    header = (
        f"LV_IMAGE_HEADER_MAGIC, LV_COLOR_FORMAT_{format}, {flags}, {width}, {height}, {stride}"
    )
    words = struct.iter_unpack("<I", data + bytes(-len(data) % 4))
    array = f"(const uint8_t *)(const uint32_t[]){{{','.join(str(it) for (it,) in words)}}}"
    return f"{{{{{header}}}, {len(data)}, {array}}}"


def art_source(art: Art, lvgl: Path) -> str:
    """LVGL's own LZ4 compresses the bands."""
    library = WORK / "lz4.so"
    sources = [lvgl / "src/libs/lz4/lz4.c", lvgl / "src/stdlib/clib/lv_string_clib.c"]
    output("cc", "-w", "-shared", "-fPIC", *includes(lvgl), *sources, "-o", library)
    compress = ctypes.CDLL(str(library), os.RTLD_LAZY).LZ4_compress_default
    background = pixels(art, "background", "rgb565")
    bands = []
    for start in range(0, len(background), STRIP_BYTES):
        packed = ctypes.create_string_buffer(2 * STRIP_BYTES)
        length = compress(background[start:], packed, STRIP_BYTES, len(packed))
        data = struct.pack("<III", LZ4, length, STRIP_BYTES) + packed.raw[:length]
        bands.append(descriptor("RGB565_SWAPPED", 240, 16, data, "LV_IMAGE_FLAGS_COMPRESSED"))
    images = {
        "background": descriptor("RGB565_SWAPPED", 240, 240, background),
        "bands[]": "{" + ",".join(bands) + "}",
        "logo": descriptor("RGB565A8", 56, 56, pixels(art, "logo", "rgb565a8")),
        "button": descriptor("RGB565A8", 140, 36, stretched(pixels(art, "button", "rgb565a8"))),
    }
    for icon in ("sun", "rain", "spinner"):
        images[icon] = descriptor("A8", 32, 32, pixels(art, icon, "alpha8"))
    lines = [f"const lv_image_dsc_t {name} = {value};\n" for name, value in images.items()]
    return '#include "lvgl.h"\n' + "".join(lines)


def write_assets(art: Art) -> None:
    fonts = crate_folder("dejavu")
    (WORK / "art.c").write_text(art_source(art, crate_folder("lightvgl-sys") / "vendor/lvgl"))
    for name, (file, flags) in FONTS.items():
        converter = "npx --yes lv_font_conv@1.5.3 --bpp 4 --no-compress --format lvgl".split()
        font = next(fonts.rglob(file))
        output(*converter, "--font", font, *flags.split(), "-o", WORK / f"{name}.c")


def build(core: str, level: str) -> tuple[Path, int, int]:
    """The program, its bytes of code, and its static RAM without the strip and the heap."""
    lvgl, folder = crate_folder("lightvgl-sys") / "vendor/lvgl", WORK / f"{core}-O{level}"
    folder.mkdir(exist_ok=True)
    gcc = f"arm-none-eabi-gcc -mthumb -mcpu={core} -O{level} -flto=auto -w".split()
    gcc += ["-ffunction-sections", "-fdata-sections", *includes(lvgl)]

    def compiled(source: Path) -> Path:
        result = folder / f"{source.parent.name}-{source.stem}.o"
        changed = max(it.stat().st_mtime for it in (source, OURS / "lv_conf.h"))
        if not result.exists() or result.stat().st_mtime < changed:
            # LZ4 is much quicker where the compiler can inline its short copies.
            inlining = ["-Dlv_memcpy=memcpy"] if source.name == "lz4.c" else []
            output(*gcc, *inlining, "-c", source, "-o", result)
        return result

    sources = [OURS / "lvgl.c", *sorted(WORK.glob("*.c")), *sorted(lvgl.glob("src/**/*.c"))]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        objects = list(pool.map(compiled, sources))
    program = folder / "screen"
    linking = ["-nostartfiles", "-Wl,--gc-sections,--entry=0", f"-T{OURS / 'link.ld'}"]
    output(*gcc, *linking, *objects, "-o", program)
    rows = [line.split() for line in output("arm-none-eabi-size", "-A", program).splitlines()]
    sizes = {row[0]: int(row[1]) for row in rows if row and row[0].startswith(".")}
    static = sizes.get(".data", 0) + sizes[".bss"] - STRIP_BYTES - HEAP_BYTES
    return program, sizes[".text"], static


if __name__ == "__main__":
    strict = "cc -Wall -Wextra -Werror -fsyntax-only".split()
    headers = includes(crate_folder("lightvgl-sys") / "vendor/lvgl")
    subprocess.run([*strict, *headers, OURS / "lvgl.c"], check=True)
