"""The tests run against the installed package, and read the examples and docs of the checkout."""

import subprocess
import sys
import sysconfig
from collections.abc import Callable
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def root() -> Path:
    return Path(__file__).parents[2]


@pytest.fixture(scope="session")
def command() -> str:
    return str(Path(sysconfig.get_path("scripts"), "groth"))


@pytest.fixture(scope="session")
def printed(command: str) -> Callable[..., str]:
    """What the command prints for these arguments."""
    return lambda *words: subprocess.check_output([command, *map(str, words)], text=True)


@pytest.fixture(scope="session")
def python() -> Callable[[str], str]:
    """What a fresh interpreter prints for this code."""
    return lambda code: subprocess.check_output(
        [sys.executable, "-c", f"import groth\n{code}"], text=True, timeout=60
    )
