"""Many inputs: whole families, and the lines of a file."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from typing import Literal, SupportsIndex, TypeAlias

from . import _native
from ._arguments import numbers, optional_text, shard_of, text, whole
from ._asm import Asm
from ._elements import Weight, in_a_type, type_name
from ._entries import of_entries, warned
from ._errors import Error, InputTypeError
from ._input import Input
from ._ladder import Ladder, size_of
from ._space import of_a_type
from ._streams import Items
from ._variety import Pair

Shard: TypeAlias = tuple[SupportsIndex, SupportsIndex]


def members(
    command: str, shard: Shard, of: _native.Input | None = None, **flags: object
) -> Iterator[_native.Input]:
    return Items(_native.listing(json.dumps({"command": command, **flags}), of, shard_of(shard)))


def pairs(
    n: SupportsIndex,
    *,
    all: bool = False,
    cores: bool = False,
    classes: bool = False,
    shard: Shard = (1, 1),
) -> Iterator[Pair]:
    """Every comparable 321-avoiding pair of S_n, lazily; or `all` pairs; or all `cores`.

    `classes` keeps one core of each class under the symmetries; see `Pair.class_size`. `shard=(k, m)`
    gives part k of m, counted from 1. The pairs of one listing share their work on cores.

    >>> sum(1 for _ in groth.pairs(5))
    455
    >>> sum(not x.tangent_cone().is_smooth() for x in groth.pairs(4, all=True))
    6
    """
    flags = {"all": bool(all), "cores": bool(cores), "classes": bool(classes)}
    return map(Pair._of, members("pairs", shard, None, n=whole(n, "n"), **flags))


def asms(n: SupportsIndex, *, shard: Shard = (1, 1)) -> Iterator[Asm]:
    """Every alternating sign matrix of size n, lazily; `shard=(k, m)` gives part k of m.

    >>> sum(x.is_cohen_macaulay() for x in groth.asms(4))
    39
    """
    return map(Asm._of, members("asms", shard, n=whole(n, "n")))


def ladders(
    rows: SupportsIndex,
    columns: SupportsIndex | None = None,
    *,
    minors: SupportsIndex | None = None,
    one_sided: bool = False,
    symmetric: bool = False,
    skew_symmetric: bool = False,
    pfaffians: SupportsIndex | None = None,
    shard: Shard = (1, 1),
) -> Iterator[Ladder]:
    """Every ladder that fills a box and is connected through its edges, lazily.

    Without `columns` the box is square. `one_sided` keeps the shapes without μ. A `skew_symmetric`
    ladder has `pfaffians` in place of `minors`.

    >>> sum(1 for _ in groth.ladders(4, 5, minors=2))
    490
    """
    height = whole(rows, "rows")
    found = members(
        "ladders",
        shard,
        matrix=f"{height}x{height if columns is None else whole(columns, 'columns')}",
        minors=size_of(minors, "minors"),
        one_sided=bool(one_sided),
        symmetric=bool(symmetric),
        skew_symmetric=bool(skew_symmetric),
        pfaffians=size_of(pfaffians, "pfaffians"),
    )
    return map(Ladder._of, found)


def varieties(
    within: SupportsIndex | Input | None = None,
    *,
    grassmannian: tuple[SupportsIndex, SupportsIndex] | None = None,
    space: str | None = None,
    type: object = None,
    weight: Weight | None = None,
    shard: Shard = (1, 1),
) -> Iterator[Input]:
    """Every Schubert variety of S_n for a number n, or inside a variety, or of a space or a type.

    >>> sum(x.is_smooth() for x in groth.varieties(4))
    22
    """
    if sum(given is not None for given in (within, grassmannian, space, type)) != 1:
        raise InputTypeError("give one of a size, a variety, grassmannian=(k, n), space= and type=")
    if isinstance(within, Input) and weight is None:
        return map(wrapped, members("varieties", shard, within._inner))
    if within is not None and weight is None:
        return map(wrapped, members("varieties", shard, n=whole(within, "the size")))
    whole_space = of_entries(
        grassmannian=None if grassmannian is None else (*numbers(grassmannian, "grassmannian"),),
        space=optional_text(space, "space"),
        **in_a_type(type, weight, {}, schubert_variety=None if type is None else "w0"),
    )
    return map(wrapped, members("varieties", shard, whole_space))


def points(variety: Input, *, classes: bool = False, shard: Shard = (1, 1)) -> Iterator[Input]:
    """A `schubert_variety`, a `grassmannian` or a `space` at each of its fixed points, lazily.

    `classes` keeps the highest point of each double coset. The points share their work.

    >>> list(groth.points(groth.schubert_variety("4231"), classes=True))
    [schubert_variety([4, 2, 3, 1], at=[2, 1, 4, 3]), schubert_variety([4, 2, 3, 1], at=[4, 2, 3, 1])]
    """
    if not isinstance(variety, Input):
        raise InputTypeError("the variety must be a schubert_variety, a grassmannian or a space")
    return map(wrapped, members("points", shard, variety._inner, classes=bool(classes)))


def read_batch(
    path: str | os.PathLike[str],
    *,
    lines: Literal["pairs", "matrix-schubert", "schubert-variety", "ladder-files", "asm"] = "pairs",
    type: object = None,
) -> Iterator[tuple[int, Input | Error]]:
    """The inputs in a file that the command's `--batch` reads, lazily, each after its line number.

    A bad line gives its error in place of a variety, and the rest are still read. `type` is that
    of the lines that name none.
    """
    group = None if type is None else type_name(type)
    items = Items(_native.batch(os.fspath(path), text(lines, "lines"), group))
    return map(opened, items)


def opened(line: tuple[int, _native.Input | Error]) -> tuple[int, Input | Error]:
    number, item = line
    return number, item if isinstance(item, Error) else wrapped(item)


def wrapped(inner: _native.Input) -> Input:
    """An input in the class of its kind, which its first flag tells."""
    first = warned(inner).flags().partition(" ")[0]
    if first in ("--grassmannian", "--type"):
        return of_a_type(inner)
    is_a_pair = first in ("--v", "--schubert-variety", "--matrix-schubert")
    return (Asm if first == "--asm" else Pair if is_a_pair else Ladder)._of(inner)
