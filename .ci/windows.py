#!/usr/bin/env python3
"""Checks that the workspace and its tests compile for Windows. Nothing is linked or run."""

import os
import subprocess
from pathlib import Path

from thumb import ROOT, output, source_toolchain

TARGET = "x86_64-pc-windows-gnu"


def main() -> None:
    command, variables = ["cargo", "check"], {}
    if not Path(output("rustc", "--print", "target-libdir", "--target", TARGET).strip()).is_dir():
        cargo, variables = source_toolchain()
        command = [cargo, "check", "-Zbuild-std"]
    flags = ["--quiet", "--locked", "--workspace", "--all-targets", "--target", TARGET]
    env = {**os.environ, **variables, "CARGO_TARGET_DIR": str(ROOT / "target")}
    subprocess.run([*command, *flags], cwd=ROOT, env=env, check=True)


main()
