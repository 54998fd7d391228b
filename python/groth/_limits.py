"""The keywords that limit a call."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import SupportsFloat, SupportsIndex, TypedDict

from ._arguments import text, whole
from ._errors import InputError, InputTypeError
from ._native import Budget, size

# As for the command's --threads.
MAX_THREADS = 4096


class Limits(TypedDict, total=False):
    """The keywords of every call that can take long.

    `max_memory` is in bytes, or a size such as `"16G"`; by default 2 GiB. `max_terms` is by default
    ten million, and `threads` one for each core. `timeout` is in seconds; by default there is none.
    `progress=True` writes a line on standard error. A function in its place is called as `progress(stage, done, total)`, in the calling thread, and an
    exception from it stops the work.

    >>> groth.Ladder.matrix(3, 3, minors=2).grothendieck(max_terms=5)
    Traceback (most recent call last):
    groth.TermLimitError: the expansion has 13 terms, over the limit of 5; ...
    """

    max_memory: SupportsIndex | str | None
    max_terms: SupportsIndex | None
    threads: SupportsIndex | None
    timeout: SupportsFloat | None
    progress: bool | Callable[[str, int, int], object] | None


USUAL = Budget(None, None, 0, None, None)


def budget(limits: Limits) -> Budget:
    if not limits:
        return USUAL
    for name in limits.keys() - Limits.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {name!r}")
    memory, terms = limits.get("max_memory"), limits.get("max_terms")
    threads, progress = limits.get("threads"), limits.get("progress")
    count = 0 if threads is None else whole(threads, "threads")
    if threads is not None and not 1 <= count <= MAX_THREADS:
        raise InputError(f"threads must be from 1 to {MAX_THREADS}")
    if not (progress is None or isinstance(progress, bool) or callable(progress)):
        raise InputTypeError("progress must be True, False or a function")
    return Budget(
        None if memory is None else in_bytes(memory),
        None if terms is None else whole(terms, "max_terms", saturate=True),
        count,
        seconds(limits.get("timeout")),
        show if progress is True else None if progress is False else progress,
    )


def seconds(timeout: SupportsFloat | None) -> float | None:
    if timeout is None:
        return None
    if not hasattr(timeout, "__float__"):
        raise InputTypeError(f"timeout must be a number, not {type(timeout).__name__}")
    if not float(timeout) >= 0:
        raise InputError("timeout must not be negative")
    return float(timeout)


def in_bytes(memory: SupportsIndex | str) -> int:
    if isinstance(memory, str):
        return size(text(memory, "max_memory"))
    return whole(memory, "max_memory", saturate=True)


def show(stage: str, done: int, total: int) -> None:
    """One line for each stage, which is written over as the work advances."""
    line = f"{stage}: {done} of {total}" if total else stage
    print(f"\r{line:<60}", end="\n" if done == total > 0 else "", file=sys.stderr, flush=True)
