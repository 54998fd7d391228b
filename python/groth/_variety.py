"""The questions to a variety, and the varieties of permutations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING, Literal, SupportsFloat, SupportsIndex

from . import _arguments, _command, _native
from ._arguments import (
    Cell,
    Degree,
    Permutation,
    items,
    numbers,
    optional_text,
    permutation,
    text,
    whole,
)
from ._errors import LimitError, MemoryLimitError
from ._formulas import Monomial, runs
from ._graded import Graded, TangentCone
from ._ideal import Ideal
from ._limits import Limits, budget, system_limits
from ._picture import PREVIEW_LIMITS, Picture
from ._polynomial import Polynomial
from ._results import Box, Cost, Invariants, Report, Round, Route, Term, Zip
from ._streams import Items

if TYPE_CHECKING:
    from typing_extensions import Self, Unpack


# The memory of an entry in a dictionary with its tuple, and of each factor in that tuple.
TERM_BYTES = 150
FACTOR_BYTES = 8


class Variety(Graded):
    """What a `Pair` and a `Ladder` share. It remembers its costly answers, and threads may share it.

    The regularity, the multiplicity and the Hilbert series need a homogeneous ideal, which it is
    whenever v avoids 321. Otherwise they raise `UndefinedError`; ask the `tangent_cone`.
    """

    __slots__ = ()

    def __init__(self) -> None:
        raise TypeError("make a Pair or a Ladder")

    @classmethod
    def _of(cls, inner: _native.Variety) -> Self:
        variety = object.__new__(cls)
        variety._inner = inner
        return variety

    @property
    def v(self) -> tuple[int, ...]:
        """The larger permutation, in one-line notation."""
        return tuple(self._inner.v())

    @property
    def w(self) -> tuple[int, ...]:
        """The smaller permutation."""
        return tuple(self._inner.w())

    def regularity(self, **limits: Unpack[Limits]) -> int:
        """The Castelnuovo–Mumford regularity of the quotient ring, without the series.

        >>> groth.Ladder.matrix(40, 40, minors=14).regularity()
        351
        """
        return self._inner.regularity(budget(limits))

    def a_invariant(self, **limits: Unpack[Limits]) -> int:
        """The regularity minus the dimension."""
        return self._inner.a_invariant(budget(limits))

    def invariants(self, **limits: Unpack[Limits]) -> Invariants:
        """The degree of G, with the invariants that need no series. Every pair has them."""
        found = self._inner.invariants(budget(limits))
        return Invariants(self.variables(), self.dimension(), self.codimension(), *found)

    def is_homogeneous(self, **limits: Unpack[Limits]) -> bool:
        """Whether the ideal is homogeneous."""
        return self._inner.is_homogeneous(budget(limits))

    def is_gorenstein(self, **limits: Unpack[Limits]) -> bool:
        """Whether the graded ring is Gorenstein."""
        return self._inner.is_gorenstein(budget(limits))

    def k_polynomial(self, **limits: Unpack[Limits]) -> list[int]:
        """The coefficients of h(t) (1 − t)^codimension, from degree 0.

        >>> groth.Ladder.matrix(2, 3, minors=2).k_polynomial()
        [1, 0, -3, 2]
        """
        return self._inner.k_polynomial(budget(limits))

    def multigraded_k_polynomial(self, **limits: Unpack[Limits]) -> Polynomial:
        """The K-polynomial for the weights T_v(i) / T_j, which every pair has.

        >>> groth.Pair("4321", "2143").multigraded_k_polynomial()
        1 - 2*T_1^(-1)*T_4 + T_1^(-2)*T_4^2
        """
        return Polynomial(self._inner.multigraded(budget(limits)))

    def tangent_cone(self, **limits: Unpack[Limits]) -> TangentCone:
        """The tangent cone at the origin. The limits hold for each question to it."""
        return TangentCone(self, **limits)

    def core(self, **limits: Unpack[Limits]) -> Pair | None:
        """The pair that is left when this one is shrunk; `None` if nothing is left.

        >>> groth.schubert_variety("3412").core()
        Pair([4, 2, 3, 1], [2, 1, 4, 3])
        """
        core = self._inner.core(budget(limits))
        return None if core is None else Pair._of(core)

    def cost(
        self,
        question: Literal["invariants", "multiplicity", "series", "term_counts"] = "series",
        **limits: Unpack[Limits],
    ) -> Cost:
        """What an answer will take, said before the work starts."""
        return Cost(*self._inner.cost(text(question, "the question"), budget(limits)))

    def term_counts(self, degree: Degree = None, **limits: Unpack[Limits]) -> dict[int, int]:
        """The number of terms of G_{v,w}(t) in each degree, without making one.

        >>> groth.Pair("3412", "1324").term_counts()
        {1: 2, 2: 1}
        """
        return dict(self._inner.term_counts(_arguments.degree(degree), budget(limits)))

    def terms(
        self,
        degree: Degree = None,
        *,
        head: SupportsIndex | None = None,
        coordinates: Literal["rothe", "skew"] | None = None,
        **limits: Unpack[Limits],
    ) -> Iterator[Term]:
        """The terms of G_{v,w}(t), lazily, by ascending degree.

        `degree` is a number, `"min"` or `"max"`, and `head` keeps only the first terms. More than
        `max_terms` are refused at once. Cells are named in D(v) for a pair (`"rothe"`), and in the
        ladder or R_v (`"skew"`) for a ladder.

        >>> next(groth.Pair("3412", "1324").terms("max"))
        Term(coefficient=-1, cells=((1, 2), (2, 1)))
        """
        first = None if head is None else whole(head, "head", saturate=True)
        part, naming = _arguments.degree(degree), optional_text(coordinates, "coordinates")
        _, stream = self._inner.terms(part, first, naming, budget(limits))
        return map(as_term, Items(stream))

    def grothendieck(
        self,
        degree: Degree = None,
        *,
        coordinates: Literal["rothe", "skew"] | None = None,
        **limits: Unpack[Limits],
    ) -> Polynomial:
        """The unspecialized Grothendieck polynomial G_{v,w}(t): the sum of the `terms`.

        >>> groth.Pair("3412", "1324").grothendieck()
        t_1_2 + t_2_1 - t_1_2*t_2_1
        """
        part, naming = _arguments.degree(degree), optional_text(coordinates, "coordinates")
        count, stream = self._inner.terms(part, None, naming, budget(limits))
        needed = count * (TERM_BYTES + FACTOR_BYTES * self.codimension())
        limit = min(budget(limits).max_memory, system_limits()[0])
        if needed > limit:
            cause = f"the polynomial needs about {needed} bytes, over the memory limit of {limit}"
            raise MemoryLimitError(f"{cause}; terms() makes one term at a time", needed, limit)
        factor = cache(lambda cell: (f"t_{cell[0]}_{cell[1]}", 1))
        terms: dict[Monomial, int] = {
            tuple(map(factor, cells)): sign for sign, cells in Items(stream)
        }
        return Polynomial(terms)

    def largest_diagram(self, **limits: Unpack[Limits]) -> list[Cell]:
        """A largest K-diagram in R_v, which witnesses the regularity of a 321-avoiding pair."""
        return self._inner.largest_diagram(budget(limits))

    def zip(self, **limits: Unpack[Limits]) -> Zip:
        """Robichaux's zip algorithm, for a 321-avoiding pair.

        >>> groth.Pair("67812345", "12634758").zip()
        Zip(bound=3, regularity=3, lower_decomposable=True, ...)
        """
        bound, decomposable, found, filling, diagram = self._inner.zip(budget(limits))
        rounds = tuple(Round(gain, tuple(map(Box._make, boxes))) for gain, boxes in found)
        return Zip(bound, self.regularity(**limits), decomposable, rounds, (*filling,), (*diagram,))

    def check(
        self, *, macaulay2: bool = False, timeout: SupportsIndex = 60, **limits: Unpack[Limits]
    ) -> Report:
        """Runs every independent route that the size allows.

        With `macaulay2`, the program `M2` on PATH is one more, for at most `timeout` seconds.

        >>> groth.Pair("456123", "145236").check().agree
        True
        """
        seconds = whole(timeout, "timeout")
        routes = [Route(*route) for route in self._inner.check(budget(limits))]
        if macaulay2:
            routes.append(_command.ask_macaulay2(*self._as_input(), seconds))
        return Report(tuple(routes))

    def ideal(self, **limits: Unpack[Limits]) -> Ideal:
        """The defining ideal: J_{v,w} for a pair, and I_{L,M} for a ladder."""
        return Ideal(self, **limits)

    def export(
        self,
        to: Literal["m2", "singular"] = "m2",
        *,
        field: SupportsIndex | str = "QQ",
        generators: bool = False,
        verify: bool = False,
        cone: bool = False,
        **limits: Unpack[Limits],
    ) -> str:
        """A script that defines the ring and the ideal, over `"QQ"` or modulo a prime.

        `generators` writes the minors out. `verify` adds assertions of groth's numbers, and `cone`
        those of the tangent cone too, even where that may take long.
        """
        name = text(field, "field") if isinstance(field, str) else str(whole(field, "field"))
        flags = bool(generators), bool(verify), bool(cone)
        return _native.export(self._inner, text(to, "the system"), name, *flags, budget(limits))

    def render(
        self,
        command: Literal["invariants", "hilbert", "cone", "zip", "expand"],
        format: Literal["text", "json", "m2", "latex"] = "text",
        **limits: Unpack[Limits],
    ) -> str:
        """A result as that command writes it, for a paper or for another program.

        >>> groth.Pair("3412", "1324").render("invariants", "json")[:42]
        '{"v":[3,4,1,2],"w":[1,3,2,4],"variables":4'
        """
        command_name, format_name = text(command, "the command"), text(format, "the format")
        return _native.render(self._inner, command_name, format_name, budget(limits))

    def draw(
        self,
        what: str | None = None,
        *,
        term: SupportsIndex | str | Term | Iterable[Cell] | None = None,
        panel: SupportsIndex | None = None,
        scale: SupportsFloat = 1.0,
        titles: bool = True,
        colour: bool = True,
        **limits: Unpack[Limits],
    ) -> Picture:
        """One of the `groth.pictures()`; by default the ladder, or the Rothe diagrams of a pair.

        `term` chooses the term of the pictures `"term"` and `"pipes"`: its number from 1, `"max"`,
        or one of the `terms`. `panel` keeps one panel, counted from 1.
        """
        style = (
            float(scale),
            None if panel is None else whole(panel, "panel"),
            bool(titles),
            bool(colour),
        )
        picture = Picture(self, optional_text(what, "what"), spelled_term(term), style, limits)
        # A picture, a panel or a scale that cannot be is refused here, and not when it is shown.
        _ = picture._drawing
        if style[:2] != (1.0, None):
            picture._repr_svg_()
        return picture

    def _as_input(self) -> tuple[dict[str, bytes], list[str]]:
        """Files for the command, and the words that name them."""
        return {"v": str([*self.v]).encode(), "w": str([*self.w]).encode()}, ["@v", "@w"]

    def __eq__(self, other: object) -> bool:
        return self._inner == other._inner if isinstance(other, Variety) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._inner)

    def _repr_svg_(self) -> str | None:
        try:
            return self.draw(**PREVIEW_LIMITS)._repr_svg_()
        except LimitError:
            return None


def as_term(term: tuple[int, list[Cell]]) -> Term:
    return Term(term[0], tuple(term[1]))


def spelled_term(term: object) -> str | None:
    if term is None or isinstance(term, str):
        return optional_text(term, "term")
    if not isinstance(term, Iterable):
        return str(whole(term, "term"))
    cells = items(term.cells if isinstance(term, Term) else term, "term")
    return str([numbers(cell, "a cell") for cell in cells])


class Pair(Variety):
    """The Kazhdan–Lusztig variety of permutations v ≥ w.

    A permutation is a list or tuple in one-line notation, a permutation of Sage or SymPy, or a
    string in any spelling that the command reads.

    >>> groth.Pair([3, 4, 1, 2], "s2")
    Pair([3, 4, 1, 2], [1, 3, 2, 4])
    """

    __slots__ = ()

    def __init__(self, v: Permutation, w: Permutation) -> None:
        self._inner = _native.pair(permutation(v, "v"), permutation(w, "w"))

    def __reduce__(self) -> tuple[object, ...]:
        return Pair, (self.v, self.w)

    def __repr__(self) -> str:
        return f"Pair({runs(self.v)}, {runs(self.w)})"


def matrix_schubert(u: Permutation) -> Pair:
    """The matrix Schubert variety of u.

    >>> groth.matrix_schubert([1, 4, 3, 2]).regularity()
    2
    """
    return Pair._of(_native.matrix_schubert(permutation(u, "u")))


def schubert_variety(w: Permutation, at: Permutation | None = None) -> Pair:
    """The Schubert variety X_w, of dimension ℓ(w), near a point `at` ≤ w; by default the identity.

    >>> groth.schubert_variety("3412")
    Pair([4, 3, 2, 1], [2, 1, 4, 3])
    """
    point = [] if at is None else permutation(at, "at")
    return Pair._of(_native.schubert_variety(permutation(w, "w"), point))
