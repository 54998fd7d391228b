"""Many inputs: all pairs of a size, and the lines of a file."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Literal, SupportsIndex

from . import _native
from ._arguments import shard_of, text, whole
from ._asm import Asm
from ._entries import warned
from ._errors import Error
from ._grassmannian import in_a_grassmannian
from ._input import Input
from ._ladder import Ladder
from ._streams import Items
from ._variety import Pair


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
) -> Iterator[tuple[int, Input | Error]]:
    """The inputs in a file that the command's `--batch` reads, lazily, each after its line number.

    A bad line gives its error in place of a variety, and the rest are still read.
    """
    items = Items(_native.batch(os.fspath(path), text(lines, "lines")))
    return map(opened, items)


def opened(line: tuple[int, _native.Input | Error]) -> tuple[int, Input | Error]:
    number, item = line
    return number, item if isinstance(item, Error) else wrapped(item)


def wrapped(inner: _native.Input) -> Input:
    """An input in the class of its kind, which its first flag tells."""
    first = warned(inner).flags().partition(" ")[0]
    if first == "--grassmannian":
        return in_a_grassmannian(inner)
    is_a_pair = first in ("--v", "--schubert-variety", "--matrix-schubert")
    return (Asm if first == "--asm" else Pair if is_a_pair else Ladder)._of(inner)
