"""Alternating sign matrices, and any northwest rank conditions."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, SupportsIndex, cast

from ._arguments import Mark, Permutation, at_a_cell, items, permutation, text, whole
from ._entries import of_entries
from ._errors import InputError
from ._input import Input
from ._limits import Limits, budget
from ._one_line import OneLine
from ._requests import usual_request
from ._results import AsmInvariants, RankTable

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
    def from_rank_table(cls, table: Any, *, border: bool | None = None) -> Asm:
        """From the corner sums, with or without Sage's border of zeros.

        `border` says whether a first row and column of zeros are that border. It is needed if the
        rest is the table of a whole alternating sign matrix, except for what `rank_table()` returns.

        >>> groth.Asm.from_rank_table([[0, 1, 1], [1, 1, 2], [1, 2, 3]])
        asm([[0, 1, 0], [1, -1, 1], [0, 1, 0]])
        >>> groth.Asm.from_rank_table([[0, 0], [0, 1]], border=False)
        asm([[0, 0], [0, 1]])
        """
        if border is None and isinstance(table, RankTable):
            border = False
        flag = [] if border is None else [("border" if border else "no-border", True)]
        return cls._of(of_entries(*flag, rank_table=spelled(table)))

    @classmethod
    def from_ranks(cls, rows: SupportsIndex, columns: SupportsIndex, ranks: Iterable[Mark]) -> Asm:
        """Each `(i, j, r)` or `((i, j), r)` bounds by r the rank of the first i rows and j columns.

        >>> groth.Asm.from_ranks(2, 3, [(1, 1, 0), (2, 2, 1)])
        asm([[0, 1, 0], [1, -1, 1]])
        """
        found = (at_a_cell(rank, "a condition", "(i, j, r)") for rank in items(ranks, "ranks"))
        conditions = [[*cell, rank] for cell, rank in found]
        size = whole(rows, "rows"), whole(columns, "columns")
        return cls._of(of_entries(matrix=size, rank=conditions))

    @classmethod
    def intersection(cls, *permutations: Permutation | Input) -> Asm:
        """The intersection of the matrix Schubert varieties of permutations, and of any `Asm`s.

        >>> groth.Asm.intersection("213", "132").components()
        [(2, 3, 1), (3, 1, 2)]
        """
        given = [permutation(u, "u") for u in permutations if not isinstance(u, Input)]
        matrices = [x._conditions("asm", {}) for x in permutations if isinstance(x, Input)]
        # Beside a matrix without conditions, one permutation is an `Asm` too.
        free = [[[1]]] if len(given) == 1 and not matrices else []
        return cls._of(
            of_entries(
                *(("matrix-schubert", u) for u in given), *(("asm", a) for a in matrices + free)
            )
        )

    def matrix(self) -> list[list[int]]:
        """The rows."""
        return cast("list[list[int]]", self._conditions("asm", {}))

    def invariants(self, **limits: Unpack[Limits]) -> AsmInvariants:
        """What `groth invariants` prints."""
        found = self._inner.ask(usual_request("invariants"), None, False, budget(limits))
        found["components"] = tuple(map(OneLine, found["components"]))
        return AsmInvariants(*map(found.get, AsmInvariants.__match_args__))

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
    if hasattr(matrix, "to_numpy"):
        # A DataFrame of pandas, which iterates over the labels of its columns.
        matrix = matrix.to_numpy()
    if hasattr(matrix, "tolist"):
        matrix = matrix.tolist()
    rows = (items(row, "a row of the matrix") for row in items(matrix, "the matrix"))
    lines = [", ".join(map(entry, row)) for row in rows]
    if not all(lines):
        raise InputError("a row of the matrix has no entries")
    # In brackets, no row is taken for the labels of the columns.
    return "\n".join(f"[{line}]" for line in lines)


def entry(value: Any) -> str:
    for number in (0, 1, -1):
        if value == number:
            return str(number)
    return str(value if isinstance(value, float) else whole(value, "an entry"))


def asm(matrix: Any) -> Asm:
    """The variety of a partial alternating sign matrix: rows, text, or a matrix of Sage, NumPy, SymPy or pandas.

    A permutation matrix has its 1 in row i at the column w(i). Sage's `Permutation.to_matrix()` is
    the transpose of that, which changes no number, but inverts the components.

    >>> groth.asm([[0, 1, 0], [1, -1, 1], [0, 1, 0]]).regularity()
    1
    """
    return Asm._of(of_entries(asm=spelled(matrix)))
