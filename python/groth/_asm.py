"""Alternating sign matrices, and any northwest rank conditions."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, SupportsIndex, cast

from . import _native
from ._arguments import Permutation, items, numbers, permutation, shard_of, text, whole
from ._errors import InputError, InputWarning
from ._input import Input
from ._limits import Limits, budget
from ._one_line import OneLine
from ._requests import usual_request
from ._results import AsmInvariants
from ._streams import Items

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Asm(Input):
    """The variety of a partial alternating sign matrix. Make one with `groth.asm`.

    Its ring need be neither a domain nor Cohen–Macaulay, so the h-vector may have negative entries,
    and its degree need not be the regularity.
    """

    __slots__ = ()

    def __init__(self) -> None:
        raise TypeError("make one with groth.asm")

    @classmethod
    def from_rank_table(cls, table: Any) -> Asm:
        """From the corner sums, with or without Sage's border of zeros.

        A border gets an `InputWarning`, unless the table is a matrix of Sage.

        >>> groth.Asm.from_rank_table([[0, 1, 1], [1, 1, 2], [1, 2, 3]])
        asm([[0, 1, 0], [1, -1, 1], [0, 1, 0]])
        """
        inner = _native.asm(spelled(table), True)
        for remark in [] if hasattr(table, "base_ring") else inner.warnings():
            warnings.warn(remark, InputWarning, stacklevel=2)
        return cls._of(inner)

    @classmethod
    def from_ranks(
        cls, rows: SupportsIndex, columns: SupportsIndex, ranks: Iterable[Iterable[SupportsIndex]]
    ) -> Asm:
        """Each `(i, j, r)` bounds by r the rank of the first i rows and j columns.

        >>> groth.Asm.from_ranks(2, 3, [(1, 1, 0), (2, 2, 1)])
        asm([[0, 1, 0], [1, -1, 1]])
        """
        conditions = [numbers(condition, "a condition") for condition in items(ranks, "ranks")]
        if any(len(condition) != 3 for condition in conditions):
            raise InputError("a condition must be (i, j, r)")
        size = whole(rows, "rows"), whole(columns, "columns")
        return cls._of(_native.rank_conditions(size, conditions))

    @classmethod
    def intersection(cls, *permutations: Permutation) -> Asm:
        """The intersection of matrix Schubert varieties.

        >>> groth.Asm.intersection("213", "132").components()
        [(2, 3, 1), (3, 1, 2)]
        """
        return cls._of(_native.intersection([permutation(u, "u") for u in permutations]))

    def matrix(self) -> list[list[int]]:
        """The rows."""
        return cast("list[list[int]]", self._conditions("asm", {}))

    def invariants(self, **limits: Unpack[Limits]) -> AsmInvariants:
        """What `groth invariants` prints."""
        found = self._inner.ask(usual_request("invariants"), None, False, budget(limits))
        found["components"] = tuple(map(OneLine, found["components"]))
        return AsmInvariants(*map(found.get, AsmInvariants.__match_args__))

    def components(self, **limits: Unpack[Limits]) -> list[OneLine]:
        """The permutations of the components. They have the size of the completed matrix."""
        return list(map(OneLine, self._inner.components(budget(limits))))

    def is_equidimensional(self, **limits: Unpack[Limits]) -> bool:
        """Whether all components have one dimension."""
        return self.invariants(**limits).equidimensional

    def depth(self, **limits: Unpack[Limits]) -> int:
        """The depth of the quotient ring."""
        return self.invariants(**limits).depth

    def projective_dimension(self, **limits: Unpack[Limits]) -> int:
        """The length of its minimal free resolution."""
        return self.invariants(**limits).projective_dimension

    def is_cohen_macaulay(self, **limits: Unpack[Limits]) -> bool:
        """Whether the depth is the dimension."""
        return self.invariants(**limits).cohen_macaulay

    def __reduce__(self) -> tuple[object, ...]:
        return asm, (self.matrix(),)

    def __repr__(self) -> str:
        return f"asm({self.matrix()})"


def spelled(matrix: Any) -> str:
    if isinstance(matrix, str):
        return text(matrix, "the matrix")
    if hasattr(matrix, "left_key"):
        # Sage's AlternatingSignMatrix. Its permutations have a `to_matrix` too, which is transposed.
        matrix = matrix.to_matrix()
    if hasattr(matrix, "tolist"):
        matrix = matrix.tolist()
    rows = (items(row, "a row of the matrix") for row in items(matrix, "the matrix"))
    lines = [", ".join(map(entry, row)) for row in rows]
    if not all(lines):
        raise InputError("a row of the matrix has no entries")
    return "\n".join(lines)


def entry(value: Any) -> str:
    for number in (0, 1, -1):
        if value == number:
            return str(number)
    return str(value if isinstance(value, float) else whole(value, "an entry"))


def asm(matrix: Any) -> Asm:
    """The variety of a partial alternating sign matrix: rows, a matrix of Sage, NumPy or SymPy, or text.

    A permutation matrix has its 1 in row i at the column w(i). Sage's `Permutation.to_matrix()` is
    the transpose of that, which changes no number, but inverts the components.

    >>> groth.asm([[0, 1, 0], [1, -1, 1], [0, 1, 0]]).regularity()
    1
    """
    return Asm._of(_native.asm(spelled(matrix), False))


def asms(n: SupportsIndex, *, shard: tuple[SupportsIndex, SupportsIndex] = (1, 1)) -> Iterator[Asm]:
    """Every alternating sign matrix of size n, lazily; `shard=(k, m)` gives part k of m.

    >>> sum(x.is_cohen_macaulay() for x in groth.asms(4))
    39
    """
    return map(Asm._of, Items(_native.asms(whole(n, "n"), shard_of(shard))))
