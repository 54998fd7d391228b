"""Ladders."""

from __future__ import annotations

import os
from collections.abc import Iterable
from itertools import groupby
from typing import Any, SupportsIndex

from . import _native
from ._arguments import Cell, Mark, at_a_cell, items, numbers, text, whole
from ._entries import Value, of_entries, warned
from ._errors import Error, InputError, UndefinedError
from ._variety import Pair, Variety


def listed(marks: object, name: str) -> list[tuple[Cell, int]] | None:
    if marks is None:
        return None
    return [at_a_cell(mark, "a mark", "((p, q), r)") for mark in items(marks, name)]


def size_of(size: object, name: str) -> int | None:
    return None if size is None else whole(size, name)


def build(marks: object, minors: object, **shape: Value) -> _native.Input:
    if marks is None and minors is None:
        raise InputError("a ladder needs minors=r, or marks=[((p, q), r), ...]")
    return warned(
        of_entries(**shape, mark=listed(marks, "marks"), minors=size_of(minors, "minors"))
    )


def partitions(shape: Any, mu: object) -> dict[str, Value]:
    if hasattr(shape, "outer") and hasattr(shape, "inner"):
        if mu is not None:
            raise InputError("a skew partition has its own mu")
        mu, shape = shape.inner(), shape.outer()
    return {"lambda": numbers(shape, "lambda"), "mu": None if mu is None else numbers(mu, "mu")}


def square(size: object) -> tuple[int, int]:
    side = whole(size, "the size")
    return side, side


class Ladder(Variety):
    """The determinantal variety of a two-sided mixed ladder of the shape λ/μ.

    The rows are flush right, and μ is cut from the upper right corner. A mark `((p, q), r)` asks
    for the r-minors in the rows 1 to p and the columns from q + 1 on, and `minors=r` for all of
    them. The shape may be Sage's `Partition` or `SkewPartition`. A `symmetric` or `skew_symmetric`
    ladder has no pair, and the questions that need one raise `UndefinedError`.

    >>> x = groth.Ladder([5, 5, 5, 5, 2, 2], mu=[2, 1], marks=[((4, 0), 3), ((4, 2), 2), ((6, 3), 2)])
    >>> x.regularity(), x.a_invariant()
    (4, -10)
    """

    __slots__ = ()

    def __init__(
        self,
        shape: Iterable[Any],
        mu: Iterable[SupportsIndex] | None = None,
        marks: Iterable[Mark] | None = None,
        *,
        minors: SupportsIndex | None = None,
    ) -> None:
        self._inner = build(marks, minors, **partitions(shape, mu))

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
        return cls._of(
            build(marks, minors, matrix=(whole(rows, "rows"), whole(columns, "columns")))
        )

    @classmethod
    def symmetric(
        cls,
        shape: SupportsIndex | Iterable[SupportsIndex],
        mu: Iterable[SupportsIndex] | None = None,
        marks: Iterable[Mark] | None = None,
        *,
        minors: SupportsIndex | None = None,
    ) -> Ladder:
        """A ladder in a symmetric matrix: a whole one of this size, or the shape λ/μ, not mirrored.

        A mark `((p, q), r)` asks for the r-minors in the first p rows and q columns.

        >>> groth.Ladder.symmetric(4, minors=3).h_vector()
        [1, 3, 6]
        """
        if isinstance(shape, Iterable):
            outline = partitions(shape, mu)
        elif mu is None:
            outline = {"matrix": square(shape)}
        else:
            raise InputError("mu needs a partition as the shape; for all minors, write minors=r")
        return cls._of(build(marks, minors, symmetric=True, **outline))

    @classmethod
    def skew_symmetric(
        cls,
        size: SupportsIndex | None = None,
        *,
        blocks: Iterable[Mark] | None = None,
        pfaffians: SupportsIndex | None = None,
    ) -> Ladder:
        """A Pfaffian ladder. Without a size, its variables are the cells in some block.

        A block `((a, b), 2r)` asks for the 2r-Pfaffians in the rows and columns a to b.

        >>> groth.Ladder.skew_symmetric(6, pfaffians=4).h_vector()
        [1, 6, 6, 1]
        """
        inner = of_entries(
            skew_symmetric=True,
            matrix=None if size is None else square(size),
            block=listed(blocks, "blocks") or None,
            pfaffians=size_of(pfaffians, "pfaffians"),
        )
        return cls._warned(inner)

    @classmethod
    def parse(cls, content: str | bytes) -> Ladder:
        r"""The ladder in the text of a ladder file.

        >>> groth.Ladder.parse("matrix 4 x 6\nminors 3").multiplicity()
        105
        """
        file = content if isinstance(content, bytes) else text(content, "a ladder").encode()
        return cls._warned(_native.parse_ladder(file))

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> Ladder:
        """The ladder in a file."""
        with open(os.fspath(path), "rb") as file:
            content = file.read(_native.MAX_TEXT_BYTES + 1)
        name = f"{os.fsdecode(path)}: "
        try:
            return cls._warned(_native.parse_ladder(content), name)
        except Error as error:
            error.args = (name + str(error),)
            raise

    @classmethod
    def _warned(cls, inner: _native.Input, prefix: str = "") -> Ladder:
        return cls._of(warned(inner, prefix))

    def shape(self) -> tuple[list[int], list[int]]:
        """λ and μ. Counted from the right, row i has the cells μ_i + 1 to λ_i.

        A symmetric ladder counts from the left, and so does a Pfaffian one, whose shape is the part
        above the diagonal.

        >>> groth.Ladder([3, 3, 2], mu=[1], minors=2).shape()
        ([3, 3, 2], [1])
        """
        return self._inner.partitions()[0]

    def cells(self) -> list[Cell]:
        """The cell (i, j) of each variable z_i_j, row by row.

        >>> groth.Ladder([2, 1], minors=1).cells()
        [(1, 1), (1, 2), (2, 2)]
        """
        return self._inner.cells()

    def marks(self) -> list[tuple[Cell, int]]:
        """The marks, along the border from the top; or the blocks of Pfaffians."""
        return self._inner.marks()

    def pair(self) -> Pair:
        """The pair whose ideal J_{v,w} is that of the ladder."""
        return Pair._of(self._inner.pair())

    def __reduce__(self) -> tuple[object, ...]:
        if not has_exact_partitions(self._inner):
            return Ladder.parse, (file_of(self._inner),)
        return Ladder, (*self.shape(), self.marks())

    def __repr__(self) -> str:
        if not has_exact_partitions(self._inner):
            return f"Ladder.parse({file_of(self._inner)!r})"
        parts = self.shape()
        mu = f", mu={repeats(parts[1])}" if parts[1] else ""
        return f"Ladder({repeats(parts[0])}{mu}, marks={self.marks()})"


def file_of(inner: _native.Input) -> str:
    return inner.flags().removeprefix("--").replace(" --", "\n")


def has_exact_partitions(inner: _native.Input) -> bool:
    try:
        return inner.partitions()[1]
    except UndefinedError:
        # A ladder file may hold a Grassmannian.
        return False


def repeats(parts: list[int]) -> str:
    """Python code for a partition, such as `[100] * 75 + [75] * 25` if that is much shorter."""
    short = " + ".join(f"[{part}] * {len(list(group))}" for part, group in groupby(parts))
    return short if 2 * len(short) < len(repr(parts)) else repr(parts)
