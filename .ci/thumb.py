"""Builds for a Cortex-M3 and reads the result, for firmware.py and benches/flash.py.

avr.py and windows.py share the toolchain.
"""
import os
import shutil
import struct
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TARGET = "thumbv7m-none-eabi"
OUTPUT = ROOT / "target/thumb"


def output(*command, **options):
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE, **options).stdout


def source_toolchain():
    """A Cargo that can build the library from source, and its environment: rustup's or Debian's."""
    if Path(output("rustc", "--print", "sysroot").strip(), "lib/rustlib/src/rust/library").is_dir():
        return "cargo", {"RUSTC_BOOTSTRAP": "1"}

    def program(package, name):
        return next(p for p in output("dpkg", "-L", package).split() if p.endswith(f"bin/{name}"))
    return program("cargo-web", "cargo"), {"RUSTC": program("rustc-web", "rustc"), "RUSTC_BOOTSTRAP": "1"}


def cargo(folder, verb, *arguments, target=TARGET):
    """Uses rustup's target if it is installed, or else Debian's compiler and library source."""
    env = {**os.environ, "CARGO_TARGET_DIR": str(OUTPUT)}
    command = ["cargo", verb]
    if not Path(output("rustc", "--print", "target-libdir", "--target", target).strip()).is_dir():
        program, variables = source_toolchain()
        env.update(variables)
        env[f"CARGO_TARGET_{target.upper().replace('-', '_')}_LINKER"] = "ld.lld"
        command = [program, verb, "-Zbuild-std=core,alloc"]
    return output(*command, "--quiet", "--release", *arguments, cwd=folder, env=env, timeout=900)


def build_programs(crate, dependencies, programs):
    """Makes the folder `crate` anew with a binary for each named program, and builds it for size."""
    shutil.rmtree(crate, ignore_errors=True)
    shutil.copytree(ROOT / "examples/firmware/.cargo", crate / ".cargo")
    shutil.copy(ROOT / "examples/firmware/memory.x", crate)
    package = f'[workspace]\n[package]\nname = "{crate.name}"\nedition = "2024"\n'
    profile = '[profile.release]\nopt-level = "s"\nlto = true\ncodegen-units = 1\n'
    (crate / "Cargo.toml").write_text(f"{package}[dependencies]\n{dependencies}{profile}")
    (crate / "src/bin").mkdir(parents=True)
    for name, text in programs.items():
        (crate / f"src/bin/{name}.rs").write_text(text)
    cargo(crate, "build")


def sections(binary, target=TARGET):
    """The bytes of each section that takes memory on the device."""
    elf = (OUTPUT / target / "release" / binary).read_bytes()
    (start,) = struct.unpack_from("<I", elf, 32)
    size, count, names = struct.unpack_from("<HHH", elf, 46)
    headers = [struct.unpack_from("<6I", elf, start + size * n) for n in range(count)]
    found = {}
    for name, kind, flags, _, offset, length in headers:
        if flags & 2:  # SHF_ALLOC
            title = elf[headers[names][4] + name :].split(b"\0", 1)[0].decode()
            found[title] = bytes(length) if kind == 8 else elf[offset : offset + length]  # SHT_NOBITS
    return found
