"""The keywords that limit a call, and what the system allows."""

from __future__ import annotations

import functools
import os
import re
import sys
from collections.abc import Callable
from typing import SupportsIndex, TypedDict

from ._arguments import LARGEST, whole
from ._errors import InputError, InputTypeError
from ._native import Budget

# As for the command's --threads.
MAX_THREADS = 4096

# The allocator reserves 64 MiB of address space for each thread, and more as it goes.
ADDRESS_SPACE_OF_A_THREAD = 512 << 20


class Limits(TypedDict, total=False):
    """The keywords of every call that can take long.

    `max_memory` is in bytes, or a size such as `"16G"`; by default 2 GiB. `max_terms` is by default
    ten million, and `threads` one for each core. `progress=True` writes a line on standard error. A
    function in its place is called as `progress(stage, done, total)`, in the calling thread, and an
    exception from it stops the work.

    >>> groth.Ladder.matrix(3, 3, minors=2).grothendieck(max_terms=5)
    Traceback (most recent call last):
    groth.TermLimitError: the expansion has 13 terms, over the limit of 5; ...
    """

    max_memory: SupportsIndex | str | None
    max_terms: SupportsIndex | None
    threads: SupportsIndex | None
    progress: bool | Callable[[str, int, int], object] | None


USUAL = Budget(None, None, 0, None)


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
        None if memory is None else size(memory),
        None if terms is None else whole(terms, "max_terms", saturate=True),
        count,
        show if progress is True else None if progress is False else progress,
    )


def size(value: SupportsIndex | str) -> int:
    """Bytes. Every unit is a power of 1024."""
    if not isinstance(value, str):
        return whole(value, "max_memory", saturate=True)
    match = re.fullmatch(r"(\d+(?:\.\d*)?) *([KMGT]?)(?:I?B)?", value.strip().upper())
    if not match:
        raise InputError("max_memory must be a number of bytes, or a size such as '512M' or '16G'")
    return int(min(float(match[1]) * 1024 ** " KMGT".index(match[2] or " "), LARGEST))


def show(stage: str, done: int, total: int) -> None:
    """One line for each stage, which is written over as the work advances."""
    line = f"{stage}: {done} of {total}"
    print(f"\r{line:<60}", end="\n" if done == total else "", file=sys.stderr, flush=True)


def number_in(file: str) -> int | None:
    try:
        with open(file) as lines:
            return int(lines.read().split()[0])
    except (OSError, ValueError, IndexError):
        return None


@functools.cache
def machine_memory() -> int:
    """The memory of the machine, or half of what a container has."""
    files = ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"]
    limits = [limit // 2 for limit in map(number_in, files) if limit]
    return min([os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"), *limits])


def system_limits() -> tuple[int, int | None]:
    """The most bytes and threads that a call may plan for. The native module asks before each."""
    if sys.platform == "win32":
        return LARGEST, None
    import resource

    limits = [resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    limits = [limit for limit in limits if limit != resource.RLIM_INFINITY]
    if not limits:
        return machine_memory(), None
    used = (number_in("/proc/self/statm") or 0) * resource.getpagesize()
    room = max(min(limits) - used, min(limits) // 16)
    # The allocator takes up to twice what is used, and the answer is copied for Python.
    return min(room // 4, machine_memory()), room // ADDRESS_SPACE_OF_A_THREAD + 1
