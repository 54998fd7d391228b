"""Many inputs: all pairs of a size, and the lines of a file."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator
from typing import Literal, SupportsIndex

from . import _native
from ._arguments import shard_of, text, whole
from ._asm import Asm
from ._errors import Error, InputError, InputWarning
from ._ladder import Ladder
from ._streams import Items
from ._variety import Pair, Variety


def pairs(
    n: SupportsIndex,
    *,
    all: bool = False,
    cores: bool = False,
    classes: bool = False,
    shard: tuple[SupportsIndex, SupportsIndex] = (1, 1),
) -> Iterator[Pair]:
    """Every comparable 321-avoiding pair of S_n, lazily; or `all` pairs; or all `cores`.

    `classes` keeps one core of each class under the symmetries; see `Pair.class_size`. `shard=(k, m)`
    gives part k of m, counted from 1. The pairs of one listing share their work on cores.

    >>> sum(1 for _ in groth.pairs(5))
    455
    >>> sum(not x.tangent_cone().is_smooth() for x in groth.pairs(4, all=True))
    6
    """
    stream = _native.pairs(whole(n, "n"), bool(all), bool(cores), bool(classes), shard_of(shard))
    return map(Pair._of, Items(stream))


def read_batch(
    path: str | os.PathLike[str],
    *,
    lines: Literal["pairs", "matrix-schubert", "schubert-variety", "ladder-files", "asm"] = "pairs",
) -> Iterator[tuple[int, Variety | Asm | Error]]:
    """The inputs in a file that the command's `--batch` reads, lazily, each after its line number.

    A bad line gives its error in place of a variety, and the rest are still read.
    """
    items = Items(_native.batch(os.fspath(path), text(lines, "lines")))
    return filter(None, map(opened, items))


def opened(
    line: tuple[int, _native.Input | str | Error | InputWarning],
) -> tuple[int, Variety | Asm | Error] | None:
    number, entry = line
    if isinstance(entry, InputWarning):
        warnings.warn(entry, stacklevel=2)
        return None
    if not isinstance(entry, str):
        return number, entry if isinstance(entry, Error) else (
            Pair if entry.has_pair() else Asm
        )._of(entry)
    try:
        return number, Ladder.read(entry)
    except Error as error:
        return number, error
    except (OSError, ValueError) as error:
        return number, InputError(f"cannot read the ladder file: {error}")
