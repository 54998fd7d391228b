"""An input from its entries. The keywords are the keys that the command has as flags."""

from __future__ import annotations

import warnings
from collections.abc import Sequence

from . import _native
from ._errors import InputWarning

# A spelling, or numbers. `None` and `False` leave the key out.
Value = str | int | Sequence[object] | None


def spelled(value: Value) -> str:
    if isinstance(value, list) and len(value) == 1 and isinstance(value[0], int):
        # Without the comma, its digits would be the entries of a permutation.
        return f"[{value[0]},]"
    return "" if value is True else str(value)


def of_entries(*repeated: tuple[str, Value], **single: Value) -> _native.Input:
    entries = [
        (key, spelled(value), not isinstance(value, str))
        for key, value in (*repeated, *single.items())
        if value is not None and value is not False
    ]
    return _native.of_entries(entries)


def entries_in(flags: str) -> dict[str, str]:
    """Those of the flags of an input that has each key once, and each with a value."""
    return dict(flag.split(" ") for flag in flags.removeprefix("--").split(" --"))


def of_flags(flags: str, **more: Value) -> _native.Input:
    return of_entries(*entries_in(flags).items(), **more)


def warned(inner: _native.Input, prefix: str = "") -> _native.Input:
    """Passes the warnings about an input on to the caller of the method that made it."""
    for remark in inner.warnings():
        warnings.warn(prefix + remark, InputWarning, stacklevel=4)
    return inner
