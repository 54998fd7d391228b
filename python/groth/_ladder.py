"""Ladders."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from itertools import groupby
from typing import Any, SupportsIndex, TypeAlias

from . import _native
from ._arguments import Cell, items, numbers, text, whole
from ._errors import Error, InputError, InputWarning
from ._variety import Pair, Variety

Mark: TypeAlias = (
    tuple[tuple[SupportsIndex, SupportsIndex], SupportsIndex] | Iterable[SupportsIndex]
)


def read_mark(mark: object) -> tuple[Cell, int]:
    parts = items(mark, "a mark")
    if len(parts) == 2:
        parts = [*items(parts[0], "the point of a mark"), parts[1]]
    if len(parts) != 3:
        raise InputError("a mark must be ((p, q), r)")
    p, q, size = numbers(parts, "a mark")
    return (p, q), size


def build(
    shape: Cell | tuple[list[int], list[int]], marks: object, minors: object
) -> _native.Input:
    if marks is None and minors is None:
        raise InputError("a ladder needs minors=r, or marks=[((p, q), r), ...]")
    found = [] if marks is None else [read_mark(mark) for mark in items(marks, "marks")]
    return warned(_native.ladder(shape, found, None if minors is None else whole(minors, "minors")))


def warned(inner: _native.Input, prefix: str = "") -> _native.Input:
    """Passes the warnings about a ladder on to the caller of the method that made it."""
    for remark in inner.warnings():
        warnings.warn(prefix + remark, InputWarning, stacklevel=4)
    return inner


class Ladder(Variety):
    """The determinantal variety of a two-sided mixed ladder of the shape λ/μ.

    The rows are flush right, and μ is cut from the upper right corner. A mark `((p, q), r)` asks
    for the r-minors in the rows 1 to p and the columns from q + 1 on, and `minors=r` for all of
    them. The shape may be Sage's `Partition` or `SkewPartition`.

    >>> x = groth.Ladder([5, 5, 5, 5, 2, 2], mu=[2, 1], marks=[((4, 0), 3), ((4, 2), 2), ((6, 3), 2)])
    >>> x.regularity(), x.a_invariant()
    (4, -10)
    """

    __slots__ = ("_file",)
    # The file that was read, which is kept only if λ and μ cannot give the shape.
    _file: bytes

    def __init__(
        self,
        shape: Iterable[Any],
        mu: Iterable[SupportsIndex] | None = None,
        marks: Iterable[Mark] | None = None,
        *,
        minors: SupportsIndex | None = None,
    ) -> None:
        if hasattr(shape, "outer") and hasattr(shape, "inner"):
            if mu is not None:
                raise InputError("a skew partition has its own mu")
            mu, shape = shape.inner(), shape.outer()
        parts = numbers(shape, "lambda"), [] if mu is None else numbers(mu, "mu")
        self._inner = build(parts, marks, minors)

    @classmethod
    def matrix(
        cls,
        rows: SupportsIndex,
        columns: SupportsIndex,
        minors: SupportsIndex | None = None,
        *,
        marks: Iterable[Mark] | None = None,
    ) -> Ladder:
        """A full matrix.

        >>> groth.Ladder.matrix(2, 3, minors=2)
        Ladder([3, 3], marks=[((2, 0), 2)])
        """
        return cls._of(build((whole(rows, "rows"), whole(columns, "columns")), marks, minors))

    @classmethod
    def parse(cls, content: str | bytes) -> Ladder:
        r"""The ladder in the text of a ladder file.

        >>> groth.Ladder.parse("matrix 4 x 6\nminors 3").multiplicity()
        105
        """
        return cls._parse(
            content if isinstance(content, bytes) else text(content, "a ladder").encode()
        )

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> Ladder:
        """The ladder in a file."""
        with open(os.fspath(path), "rb") as file:
            content = file.read(_native.MAX_TEXT_BYTES + 1)
        name = f"{os.fsdecode(path)}: "
        try:
            return cls._parse(content, name)
        except Error as error:
            error.args = (name + str(error),)
            raise

    @classmethod
    def _parse(cls, file: bytes, prefix: str = "") -> Ladder:
        inner = warned(_native.parse_ladder(file), prefix)
        ladder = cls._of(inner)
        if not inner.partitions()[1]:
            ladder._file = file
        return ladder

    def shape(self) -> tuple[list[int], list[int]]:
        """λ and μ. Counted from the right, row i has the cells μ_i + 1 to λ_i.

        >>> groth.Ladder([3, 3, 2], mu=[1], minors=2).shape()
        ([3, 3, 2], [1])
        """
        return self._inner.partitions()[0]

    def cells(self) -> list[Cell]:
        """The cell (i, j) of each variable z_i_j, row by row.

        >>> groth.Ladder([2, 1], minors=1).cells()
        [(1, 1), (1, 2), (2, 2)]
        """
        rows = enumerate(self._inner.rows(), 1)
        return [(i, j) for i, (first, last) in rows for j in range(first, last + 1)]

    def marks(self) -> list[tuple[Cell, int]]:
        """The marks, along the border from the top."""
        return self._inner.marks()

    def pair(self) -> Pair:
        """The pair whose ideal J_{v,w} is that of the ladder."""
        return Pair._of(self._inner.pair())

    def __reduce__(self) -> tuple[object, ...]:
        parts, are_exact = self._inner.partitions()
        return (Ladder, (*parts, self.marks())) if are_exact else (Ladder.parse, (self._file,))

    def __repr__(self) -> str:
        parts, are_exact = self._inner.partitions()
        if not are_exact:
            return f"Ladder.parse({self._file!r})"
        mu = f", mu={repeats(parts[1])}" if parts[1] else ""
        return f"Ladder({repeats(parts[0])}{mu}, marks={self.marks()})"


def repeats(parts: list[int]) -> str:
    """Python code for a partition, such as `[100] * 75 + [75] * 25` if that is much shorter."""
    short = " + ".join(f"[{part}] * {len(list(group))}" for part, group in groupby(parts))
    return short if 2 * len(short) < len(repr(parts)) else repr(parts)
