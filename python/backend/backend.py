"""Maturin's build backend, with the `groth` command added to the wheel.

Maturin builds a module or a program, and not both. A Python script that called into the module would
start slowly, and under the interpreter's signal handlers. So cargo builds the command first, in the
module's workspace and with its features, and the module then links the same compiled library.
"""

import json
import platform
import shutil
import subprocess
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import maturin
from maturin import *

# Maturin puts this folder into the wheel, and pip puts its scripts on PATH.
DATA = Path("groth._native.data")


@contextmanager
def command(settings: Mapping[str, Any] | None) -> Iterator[None]:
    words = maturin.get_maturin_pep517_args(settings)
    flags = {"--profile": "release"} | {
        flag: words[words.index(flag) + 1] for flag in ("--profile", "--target") if flag in words
    }
    build = ["cargo", "build", "--locked", "--manifest-path=python/Cargo.toml", "--package=groth"]
    if "--zig" in words:
        # The command must run on the glibc of manylinux2014 too. This needs cargo-zigbuild.
        build[1] = "zigbuild"
        flags["--target"] = (
            flags.get("--target", f"{platform.machine()}-unknown-linux-gnu") + ".2.17"
        )
    build += [
        "--bin=groth",
        "--message-format=json-render-diagnostics",
        *map("=".join, flags.items()),
    ]
    messages = map(json.loads, subprocess.check_output(build).splitlines())
    (DATA / "scripts").mkdir(parents=True, exist_ok=True)
    try:
        shutil.copy(next(filter(None, (m.get("executable") for m in messages))), DATA / "scripts")
        yield
    finally:
        shutil.rmtree(DATA)


def build_wheel(
    wheel_directory: str, config_settings: Any = None, metadata_directory: Any = None
) -> str:
    with command(config_settings):
        return str(maturin.build_wheel(wheel_directory, config_settings, metadata_directory))


def build_editable(
    wheel_directory: str, config_settings: Any = None, metadata_directory: Any = None
) -> str:
    with command(config_settings):
        return str(maturin.build_editable(wheel_directory, config_settings, metadata_directory))
