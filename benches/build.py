#!/usr/bin/env python3
"""Builds real dependent crates with default profiles, and prints ratios of medians.

usage: build.py [cold] [rebuild] [scaling] [languages] [images] [fonts] [release] [art] [peer]
With no argument, every part runs but the slow `peer`. `release` and `art` need the git history.
`art` needs Pillow, and takes its photographs from the folder PHOTOS if that is set.
`fonts` runs only if it is named, and takes font files from LATIN_FONT and CJK_FONT.
"""
import io
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = Path(tempfile.mkdtemp(prefix="pixel-dsl-bench-"))
OURS = f'pixel-dsl.path = "{ROOT}"'
FOUR = """proc-macro2 = "1"
quote = "1"
proc-macro-error2 = { version = "2", default-features = false }
syn = { version = "3", default-features = false, features = ["derive", "parsing", "proc-macro"] }"""
PEER = 'embedded-sprites = "0.2"\nembedded-graphics = "0.8"'
LAST_RELEASE = (ROOT / ".ci/last-release").read_text().strip()
SHORTS = "abcdefghijklmnop"
PALETTE = "palette p {\n%s}\n" % "".join(f"  c_{s} {s} #{n * 987653:06x}\n" for n, s in enumerate(SHORTS))


def grid(width, height, name="s", cells=SHORTS):
    rows = "".join(" ".join(random.choices(cells, k=width)) + "\n" for _ in range(height))
    return f"sprite {name} {width}x{height} {{\n{rows}}}\n"


def ops(width, height, count, colors=SHORTS):
    def op():
        x, y, reach = random.randrange(width), random.randrange(height), max(width // 5, 2)
        corner = f"{x + random.randrange(reach)},{y + random.randrange(reach)}"
        shapes = [f"rect {x},{y} {corner}", f"line {x},{y} {corner}", f"circle {x},{y} {random.randrange(reach // 2)}"]
        return f"{random.choice([*shapes, f'pixel {x},{y}'])} {random.choice(colors)}\n"
    return f"sprite s {width}x{height} {{\nfill a\n{''.join(op() for _ in range(count))}}}\n"


def program(items, used):
    return f"{items}\nfn main() {{ std::hint::black_box({used}); }}\n"


def one(call):
    return program(f"const S: pixel_dsl::Sprite = pixel_dsl::{call};", "S")


FROM_FILE = one('include_pix!("art.pix")')
MODULE = program('pixel_dsl::include_pix!(mod art, "art.pix");', "&art::ALL")
FROM_BYTES = program('const S: &[u8] = include_bytes!("0.bin");', "S")


class Crate:
    """`files` makes the crate's sources, with new art at each call."""

    def __init__(self, files, dependencies=OURS, fails=False, env={}):
        self.folder, self.files, self.fails = Path(tempfile.mkdtemp(dir=WORK)), files, fails
        self.target, self.env = WORK / "target", env
        (self.folder / "src").mkdir()
        package = f'[package]\nname = "c{self.folder.name}"\nedition = "2021"\n'
        (self.folder / "Cargo.toml").write_text(f"{package}[dependencies]\n{dependencies}\n")
        shutil.copy(ROOT / "Cargo.lock", self.folder)
        self.edit()
        subprocess.run(["cargo", "fetch", "--quiet"], cwd=self.folder, check=True)

    def edit(self):
        for name, content in self.files().items():
            (self.folder / "src" / name).write_bytes(content.encode() if isinstance(content, str) else content)

    def touch(self):
        (self.folder / "src/main.rs").touch()

    def clean(self):
        self.target = self.folder / "target"
        shutil.rmtree(self.target, ignore_errors=True)

    def build(self):
        """Seconds, and the peak megabytes of the largest process."""
        env = {k: v for k, v in os.environ.items() if not k.startswith(("CARGO_INCR", "CARGO_PROFILE", "RUSTFLAGS"))}
        command = ["cargo", "build", "--quiet", "--offline", "--target-dir", self.target]
        start = time.perf_counter()
        cargo = subprocess.Popen(command, cwd=self.folder, env=env | self.env, stderr=subprocess.DEVNULL if self.fails else None)
        _, status, usage = os.wait4(cargo.pid, 0)
        assert bool(status) == self.fails, self.folder
        return time.perf_counter() - start, usage.ru_maxrss / 1024


def medians(crates, prepare, rounds):
    """Alternates between the crates, so that a busy machine slows them alike."""
    samples = [[] for _ in crates]
    for _ in range(rounds):
        for crate, taken in zip(crates, samples):
            prepare(crate)
            taken.append(crate.build())
    return [[statistics.median(column) for column in zip(*taken)] for taken in samples]


def rebuilds(crates, prepare, rounds):
    for crate in crates:
        crate.build()
    return medians(crates, prepare, rounds)


def table(*columns):
    print("\n| " + " | ".join(columns) + " |\n" + "|---" * len(columns) + "|", flush=True)


def row(*cells):
    print("| " + " | ".join(cells) + " |", flush=True)


def versus(ours, base):
    return f"{ours[0]:.2f} s / {base[0]:.2f} s = {ours[0] / base[0]:.2f}"


def pix(source, main=FROM_FILE, **options):
    return Crate(lambda: {"main.rs": main, "art.pix": source()}, **options)


def cold():
    table("Cold build", "Ours / an empty crate with the four dependencies")
    empty = Crate(lambda: {"main.rs": "fn main() {}"}, FOUR)
    # Cargo compiles path dependencies incrementally, and those from a registry or git not.
    ours = [pix(lambda: PALETTE + grid(16, 16), env=env) for env in ({"CARGO_INCREMENTAL": "0"}, {})]
    installed, by_path, base = medians([*ours, empty], Crate.clean, 7)
    row("One 16x16 sprite, as from a registry or git", versus(installed, base))
    row("The same, as a path dependency", versus(by_path, base))


def last_release():
    old = WORK / "release"
    if not old.exists():
        subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, old], check=True)
        subprocess.run(["git", "checkout", "--quiet", LAST_RELEASE], cwd=old, check=True)
    return old


def depend_on(root, *features):
    return f'pixel-dsl = {{ path = "{root}", features = {list(features)} }}'


def release():
    old = last_release()
    table("Work", "Now / the last release")
    small = lambda: PALETTE + grid(16, 16)

    def both(source, main=FROM_FILE, **options):
        return [pix(source, main, dependencies=it, **options) for it in (OURS, f'pixel-dsl.path = "{old}"')]

    row("Cold build, as from a registry or git", versus(*medians(both(small, env={"CARGO_INCREMENTAL": "0"}), Crate.clean, 7)))
    row("Cold build, as a path dependency", versus(*medians(both(small), Crate.clean, 5)))
    importing = [pix(small, dependencies=depend_on(it, "import"), env={"CARGO_INCREMENTAL": "0"}) for it in (ROOT, old)]
    row("Cold build with `import`, as from a registry or git", versus(*medians(importing, Crate.clean, 5)))
    for work, crates in [
        ("a 320x240 grid", both(lambda: PALETTE + grid(320, 240))),
        ("1024x1024 from 1,000 ops", both(lambda: PALETTE + ops(1024, 1024, 1000))),
        ("a module of 500 grids", both(lambda: PALETTE + "".join(grid(32, 32, f"s{n}") for n in range(500)), MODULE)),
    ]:
        row(f"Rebuild of {work}", versus(*rebuilds(crates, Crate.touch, 15)))


def rebuild():
    table("Rebuild: ours / `include_bytes!`", "After touching the source", "After changing the art", "Peak memory")

    def compare(work, ours, length, count=1, main=FROM_BYTES):
        base = Crate(lambda: {"main.rs": main, **{f"{n}.bin": random.randbytes(length) for n in range(count)}}, "")
        touched, edited = (rebuilds([ours, base], step, 15) for step in (Crate.touch, Crate.edit))
        row(work, versus(*touched), versus(*edited), f"{edited[0][1] / edited[1][1]:.2f}")

    compare("64x64 grid", pix(lambda: PALETTE + grid(64, 64)), 64 * 64 * 4)
    compare("320x240 from 1,000 ops", pix(lambda: PALETTE + ops(320, 240, 1000)), 320 * 240 * 4)
    compare("320x240 grid from a file", pix(lambda: PALETTE + grid(320, 240)), 320 * 240 * 4)
    inline = lambda: {"main.rs": one("pix! { %s }" % (re.sub(r"#\w+", r'"\g<0>"', PALETTE) + grid(320, 240)))}
    compare("320x240 grid inline", Crate(inline), 320 * 240 * 4)
    compare("1024x1024 from 1,000 ops", pix(lambda: PALETTE + ops(1024, 1024, 1000)), 1024 * 1024 * 4)
    constants = "".join(f'const S{n}: &[u8] = include_bytes!("{n}.bin");\n' for n in range(500))
    main = program(constants, "&[%s]" % ", ".join(f"S{n}" for n in range(500)))
    sheet = lambda: PALETTE + "".join(grid(32, 32, f"s{n}") for n in range(500))
    compare("A module of 500 32x32 grids", pix(sheet, MODULE), 32 * 32 * 4, 500, main)


def scaling():
    table("Ten times the", "From", "Time", "Memory", "Time, all in error", "Memory, all in error")

    def entries(count, is_faulty):
        lines = "".join(f"c{n} s{n} #{n:06x}{'0' * is_faulty}\n" for n in range(count))
        return f"palette p {{\n{lines}}}\nsprite s 1x1 {{ s0 }}"

    cells = lambda is_faulty: ["zz", "y", "?"] if is_faulty else SHORTS
    for what, count, main, source in [
        ("Cells", 400_000, FROM_FILE, lambda n, bad: PALETTE + grid(1000, n // 1000, cells=cells(bad))),
        ("Ops", 20_000, FROM_FILE, lambda n, bad: PALETTE + ops(64, 64, n, cells(bad))),
        ("Sprites", 500, MODULE, lambda n, bad: PALETTE + "".join(grid(8, 8, f"s{k}", cells(bad)) for k in range(n))),
        ("Palette entries", 20_000, FROM_FILE, entries),
    ]:
        ratios = []
        for bad in (False, True):
            crates = [pix(lambda n=n: source(n, bad), main, fails=bad) for n in (count, count * 10)]
            small, large = rebuilds(crates, Crate.touch, 3)
            ratios += [f"{large[0] / small[0]:.1f}", f"{large[1] / small[1]:.1f}"]
        row(what, f"{count:,}", *ratios)


def languages():
    table("Added to a rebuild", "Seconds")
    dependency = f'pixel-dsl = {{ path = "{ROOT}", features = ["pikchr", "picjs"] }}'
    rows = "down; " + "".join(f'[right; box "in {n}" fill lightblue; arrow "to" above; circle "op"; arrow; oval "out"];' for n in range(4))
    example = lambda name: f'include_picjs!("{ROOT}/examples/diagrams/{name}.picjs", width = 128, height = 64, fps = %d, allow = cramped_text)'
    works = {
        "Pikchr, 20 objects at their natural size": f'pikchr!(r#"{rows}"#)',
        "picjs, 31 frames of the state machine at 128x64": example("states") % 10,
    }
    for work, call in works.items():
        crates = [Crate(lambda it=it: {"main.rs": program("", it)}, dependency) for it in (f"pixel_dsl::{call}", "0")]
        with_it, without = rebuilds(crates, Crate.touch, 7)
        row(work, f"{with_it[0] - without[0]:.2f}")


def png(width, height):
    """A noisy gradient, which compresses about as a photograph does."""
    def chunk(kind, data):
        return len(data).to_bytes(4, "big") + kind + data + zlib.crc32(kind + data).to_bytes(4, "big")
    # Filter 1 stores each byte's difference from the pixel to its left.
    rows = b"".join(b"\1" + bytes(random.choices([*range(12), *range(246, 256)], k=width * 3)) for _ in range(height))
    header = width.to_bytes(4, "big") + height.to_bytes(4, "big") + bytes([8, 2, 0, 0, 0])
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def images():
    table("With `import`", "Ours / the other")
    dependency = f'pixel-dsl = {{ path = "{ROOT}", features = ["import"] }}'
    ours = lambda size, **options: Crate(lambda: {"main.rs": one('include_pix!("art.png")'), "art.png": png(*size)}, dependency, **options)
    gif = b"GIF89a\1\0\1\0\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\1\0\1\0\0\2\2\x44\1\0;"
    other = Crate(lambda: {"main.rs": program("", 'include_gif::include_gif!("src/art.gif")'), "art.gif": gif}, 'include_gif = "1"')
    installed, by_path, base = medians([ours((16, 16), env={"CARGO_INCREMENTAL": "0"}), ours((16, 16)), other], Crate.clean, 3)
    row("Cold build as from a registry or git, against include_gif", versus(installed, base))
    row("The same, as a path dependency", versus(by_path, base))
    base = Crate(lambda: {"main.rs": FROM_BYTES, "0.bin": random.randbytes(320 * 240 * 4)}, "")
    row("Rebuild of a 320x240 PNG, against `include_bytes!`", versus(*rebuilds([ours((320, 240)), base], Crate.touch, 15)))


def fonts():
    table("Added to a rebuild", "Seconds")
    latin, cjk = (os.environ[name] for name in ("LATIN_FONT", "CJK_FONT"))
    glyphs = "chars = '\\u{4e00}'..='\\u{59b7}'"
    for work, arguments in {
        "ASCII at 16 pixels": f'"{latin}", size = 16',
        "ASCII at 48 pixels in `alpha4`": f'"{latin}", size = 48, format = alpha4',
        "3,000 Chinese characters at 16 pixels": f'"{cjk}", size = 16, {glyphs}',
        "The same in `alpha4`": f'"{cjk}", size = 16, {glyphs}, format = alpha4',
    }.items():
        calls = (f"pixel_dsl::include_font!({arguments})", "0")
        crates = [Crate(lambda it=it: {"main.rs": program("", it)}, depend_on(ROOT, "ttf")) for it in calls]
        with_it, without = rebuilds(crates, Crate.touch, 7)
        row(work, f"{with_it[0] - without[0]:.2f}")
    cold = [pix(lambda: PALETTE + grid(16, 16), dependencies=depend_on(ROOT, it), env={"CARGO_INCREMENTAL": "0"}) for it in ("font", "ttf")]
    for feature, (seconds, _) in zip(("font", "ttf"), medians(cold, Crate.clean, 1)):
        row(f"A cold build with `{feature}`", f"{seconds:.1f}")


def art():
    from PIL import Image, ImageOps
    sources = sorted(Path(os.environ.get("PHOTOS", ROOT / "examples/displays/art")).glob("*.jpg"))

    def photo(number, size, kind, **options):
        file, left = io.BytesIO(), number // len(sources) % 8 / 20
        whole = Image.open(sources[number % len(sources)])
        part = whole.crop((whole.width * left, 0, whole.width * (left + 0.6), whole.height))
        ImageOps.fit(part, size).save(file, kind, **options)
        return file.getvalue()

    def crate(call, files, dependencies, root="main.rs"):
        items = f"pixel_dsl::include_pix!(pub mod art, {call});"
        return Crate(lambda: {root: items if root == "lib.rs" else program(items, "&art::ALL"), **files}, dependencies)

    table("Rebuild after an edit to the code", "Seconds")
    forty = {f"p{n}x.png": photo(n, (320, 240), "PNG") for n in range(40)}
    call = "[%s], format = indexed, colors = 256, dither, compress" % ", ".join(f'"{name}"' for name in forty)
    ours = depend_on(ROOT, "import", "compress")
    library = crate(call, forty, ours, "lib.rs")
    icon = (ROOT / "examples/displays/art/icons/rain.svg").read_text()
    icons = {f"i{n}x.svg": icon.replace("1.5", f"1.5{n}", 1) for n in range(100)}
    camera = {"a.jpg": photo(0, (4000, 3000), "JPEG", quality=92)}
    shrunk, optimised = '"a.jpg", width = 400, allow = slow_photo', "\n[profile.dev.build-override]\nopt-level = 3"
    every = depend_on(ROOT, "compress", "jpeg", "svg")
    works = {
        "No art": Crate(lambda: {"main.rs": program("", "0")}, ""),
        "100 SVG icons at 24 pixels": crate('"src/", height = 24, format = alpha4', icons, every),
        "A 12-megapixel JPEG, shrunk to 400 pixels": crate(shrunk, camera, every),
        "The same with `build-override`": crate(shrunk, camera, every + optimised),
        "Forty photographs": crate(call, forty, ours),
        "The same in the last release": crate(call, forty, depend_on(last_release(), "import", "compress")),
        "Forty with `build-override`": crate(call, forty, every + optimised),
        "Forty in a crate of their own": Crate(
            lambda: {"main.rs": program("", "&art::art::ALL")}, f'art = {{ path = "{library.folder}", package = "c{library.folder.name}" }}'),
    }
    for work, (seconds, _) in zip(works, rebuilds(list(works.values()), Crate.touch, 3)):
        row(work, f"{seconds:.2f}")


def peer():
    table("Work", "embedded-sprites / ours")
    main = program(
        '#[embedded_sprites::include_image]\nconst S: embedded_sprites::image::Image<'
        'embedded_graphics::pixelcolor::Rgb888> = "src/art.ppm";', "&S")

    def both(side, count):
        colors = [(n * 987653 % 2**24).to_bytes(3, "big") for n in range(count)]
        image = lambda: f"P6 {side} {side} 255\n".encode() + b"".join(random.choices(colors, k=side * side))
        source = lambda: grid(side, side, cells=[f"#{color.hex()}" for color in colors])
        return [Crate(lambda: {"main.rs": main, "art.ppm": image()}, PEER), pix(source)]

    row("Cold build, 16x16", versus(*medians(both(16, 16), Crate.clean, 1)))
    for count in (16, 4096):
        row(f"Rebuild, 64x64 from {count:,} colours", versus(*rebuilds(both(64, count), Crate.edit, 3)))


PARTS = {part.__name__: part for part in (cold, rebuild, scaling, languages, images, fonts, release, art, peer)}
random.seed(1)
try:
    for name in sys.argv[1:] or [name for name in PARTS if name not in ("fonts", "peer")]:
        PARTS[name]()
finally:
    shutil.rmtree(WORK)
