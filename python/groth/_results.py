"""Answers that are plain records."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from ._arguments import Cell
from ._one_line import OneLine


class Term(NamedTuple):
    """A term of G_{v,w}(t): 1 or −1, times t_(i,j) for each of the cells."""

    coefficient: int
    cells: tuple[tuple[int, ...], ...]


class RankTable(list[list[int]]):
    """The rows of a table of ranks, which is known to have no border."""

    __slots__ = ()


@dataclass(frozen=True)
class Invariants:
    """What `groth invariants` prints.

    `regularity` and `a_invariant` are `None` unless `homogeneous` is true. That is `None` if a
    short test did not decide it; `Variety.is_homogeneous` takes the time. `grothendieck_degree` is
    `None` for a ladder without a pair.
    """

    variables: int
    dimension: int
    codimension: int
    grothendieck_degree: int | None
    regularity: int | None
    a_invariant: int | None
    homogeneous: bool | None
    method: str


@dataclass(frozen=True)
class AsmInvariants:
    """What `groth invariants` prints for an alternating sign matrix."""

    variables: int
    dimension: int
    codimension: int
    components: tuple[OneLine, ...]
    equidimensional: bool
    regularity: int
    depth: int
    projective_dimension: int
    cohen_macaulay: bool


@dataclass(frozen=True)
class Certificate:
    """Whether a tangent cone is Cohen–Macaulay, with its regularity and its a-invariant.

    `None` is "not known" or "not computed", and `note` then says why.
    """

    cohen_macaulay: bool | None
    regularity: int | None
    a_invariant: int | None
    note: str | None


@dataclass(frozen=True)
class Cost:
    """A route with its rough time and bytes, which are `None` where they show only as it runs."""

    method: str
    seconds: float | None
    memory: int | None


class Box(NamedTuple):
    """A box of D^(i), with its entries in T^(i) and S^(i), and whether it is in Λ^(i) and Q^(i)."""

    cell: Cell
    room: int
    component: int
    shift: int | None
    in_main_diagonal: bool
    in_longest_diagonal: bool


@dataclass(frozen=True)
class Round:
    """One round of the zip algorithm."""

    gain: int
    boxes: tuple[Box, ...]

    @classmethod
    def _of(cls, keys: dict[str, Any]) -> Round:
        diagonals = set(keys["main_diagonal"]), set(keys["longest_diagonals"])
        rows = ((*box.values(), *(box["cell"] in d for d in diagonals)) for box in keys["boxes"])
        return cls(keys["gain"], tuple(map(Box._make, rows)))

    @property
    def main_diagonal(self) -> tuple[Cell, ...]:
        """The cells of Λ^(i)."""
        return tuple(box.cell for box in self.boxes if box.in_main_diagonal)

    @property
    def longest_diagonals(self) -> tuple[Cell, ...]:
        """The cells of Q^(i)."""
        return tuple(box.cell for box in self.boxes if box.in_longest_diagonal)


@dataclass(frozen=True, repr=False)
class Zip:
    """Robichaux's zip algorithm. Its `bound` Zip(v, w) can fall short of the `regularity`.

    `filling` has the non-zero entries of F_{v,w}, and `diagram` the cells of D_zip^K in R_v.
    """

    bound: int
    regularity: int
    lower_decomposable: bool
    rounds: tuple[Round, ...]
    filling: tuple[tuple[Cell, int], ...]
    diagram: tuple[Cell, ...]

    def __repr__(self) -> str:
        return (
            f"Zip(bound={self.bound}, regularity={self.regularity}, "
            f"lower_decomposable={self.lower_decomposable}, ...)"
        )


class Route(NamedTuple):
    """One route of a check. Its `status` is `"passed"`, `"failed"` or `"skipped"`."""

    name: str
    status: str
    detail: str


@dataclass(frozen=True, repr=False)
class Report:
    """Independent routes, run against each other. It is true only if they `agree`.

    That is `None` if every route was skipped, or if Macaulay2 was asked and gave no answer.
    """

    checks: tuple[Route, ...]
    agree: bool | None

    def __bool__(self) -> bool:
        return self.agree is True

    def __repr__(self) -> str:
        width = max((len(route.name) for route in self.checks), default=0)
        return "\n".join(f"{name:{width}}  {status}: {why}" for name, status, why in self.checks)
