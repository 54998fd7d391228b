"""The `groth` command that was installed with this package."""

from __future__ import annotations

import os

from ._errors import Error
from ._results import Route


def path() -> str:
    """Where the command is, whatever PATH holds."""
    from importlib.metadata import files

    for file in files("groth") or []:
        if file.name in ("groth", "groth.exe"):
            return os.path.normpath(str(file.locate()))
    raise Error("the groth command was not installed with this package")


def ask_macaulay2(files: dict[str, bytes], words: list[str], seconds: int) -> Route:
    """The route `Macaulay2` of `groth check`, for an input whose words name these files.

    The command sees to it that Macaulay2 ends with it, however it ends.
    """
    import json
    import subprocess
    import tempfile
    from pathlib import Path

    flags = ["--macaulay2", "--timeout", str(seconds), "--format", "json", "--quiet"]
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        done = subprocess.run(
            [path(), "check", *words, *flags], cwd=folder, capture_output=True, check=False
        )
    for route in json.loads(done.stdout)["checks"] if done.stdout else []:
        if route["name"] == "Macaulay2":
            return Route(**route)
    return Route("Macaulay2", "skipped", done.stderr.decode(errors="replace").strip())
