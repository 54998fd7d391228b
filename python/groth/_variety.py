"""The questions to a variety, and the varieties of permutations."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Literal, SupportsIndex, TypeAlias, cast

from . import _arguments
from ._arguments import Cell, Degree, Permutation, optional_text, permutation, text, whole
from ._elements import Element, call_of, in_a_type
from ._entries import of_entries
from ._errors import MemoryLimitError, UndefinedError
from ._formulas import Monomial, runs
from ._input import Input
from ._limits import Limits, budget
from ._one_line import OneLine
from ._polynomial import Polynomial
from ._requests import request
from ._results import Cost, Invariants, Round, Term, Zip
from ._singularities import Singularities, singularities_in
from ._streams import Items

if TYPE_CHECKING:
    from typing_extensions import Unpack

Question: TypeAlias = Literal[
    "invariants",
    "multiplicity",
    "series",
    "term_counts",
    "tangent_cone",
    "k_polynomial",
    "hilbert_polynomial",
]

# The memory of an entry in a dictionary with its tuple, and of each factor in that tuple.
TERM_BYTES = 150
FACTOR_BYTES = 8


class Variety(Input):
    """What a `Pair` and a `Ladder` share. It remembers its costly answers, and threads may share it.

    The regularity, the multiplicity and the Hilbert series need a homogeneous ideal, which it is
    whenever v avoids 321. Otherwise they raise `UndefinedError`; ask the `tangent_cone`.
    """

    __slots__ = ()

    def __init__(self) -> None:
        raise TypeError("make a Pair or a Ladder")

    @property
    def v(self) -> OneLine:
        """The larger permutation in one-line notation, or in another type its reduced word."""
        return OneLine(self._inner.v()) if self._inner.has_pair() else self._word("v")

    @property
    def w(self) -> OneLine:
        """The smaller permutation."""
        return OneLine(self._inner.w()) if self._inner.has_pair() else self._word("w")

    def _word(self, key: str) -> OneLine:
        word = self._ask(key, {}, only="variables")
        if word is None:
            raise UndefinedError(f"in this type only a Pair has {key}")
        return OneLine(word)

    def invariants(self, **limits: Unpack[Limits]) -> Invariants:
        """The degree of G, with the invariants that need no series. Every pair has them."""
        found = self._ask(None, limits, command="invariants")
        found.setdefault("homogeneous", None if found.get("regularity") is None else True)
        return Invariants(*map(found.get, Invariants.__match_args__))

    def kl_polynomial(self, **limits: Unpack[Limits]) -> list[int]:
        """The coefficients of the Kazhdan–Lusztig polynomial of the point, from degree 0.

        For `Pair(v, w)` its indices are w₀v and w₀w.

        >>> groth.schubert_variety("45312", at="14325").kl_polynomial()
        [1, 0, 1]
        """
        return list(self._only("kl_polynomial", limits))

    def kl_mu(self, **limits: Unpack[Limits]) -> int:
        """Its coefficient in the degree (ℓ(W) − ℓ(U) − 1) / 2, and 0 if that is no integer."""
        return cast(int, self._only("kl_mu", limits))

    def multigraded_k_polynomial(self, **limits: Unpack[Limits]) -> Polynomial:
        """The K-polynomial for the weights T_v(i) / T_j, which every pair has.

        >>> groth.Pair("4321", "2143").multigraded_k_polynomial()
        1 - 2*T_1^(-1)*T_4 + T_1^(-2)*T_4^2
        """
        key = "multigraded_k_polynomial"
        asked = request("hilbert", only=key)
        return Polynomial(self._inner.ask(asked, key, False, budget(limits)))

    def core(self, **limits: Unpack[Limits]) -> Pair | None:
        """The pair that is left when this one is shrunk; `None` if nothing is left.

        >>> groth.schubert_variety("3412").core()
        Pair([4, 2, 3, 1], [2, 1, 4, 3])
        """
        if not self._inner.has_pair():
            found = self._ask(None, limits, command="cone", only="core")
            return Pair(**found["core"], type=found["type"]) if found["core"]["v"] else None
        core = self._inner.core(budget(limits))
        return None if core is None else Pair._of(core)

    def cost(
        self,
        question: Question = "series",
        **limits: Unpack[Limits],
    ) -> Cost:
        """What an answer will take, said before the work starts."""
        return Cost(*self._inner.cost(text(question, "the question"), budget(limits)))

    def term_counts(self, degree: Degree = None, **limits: Unpack[Limits]) -> dict[int, int]:
        """The number of terms of G_{v,w}(t) in each degree, without making one.

        >>> groth.Pair("3412", "1324").term_counts()
        {1: 2, 2: 1}
        """
        flags = {"command": "expand", "count": True, "degree": _arguments.degree(degree)}
        return {part["degree"]: part["count"] for part in self._ask("term_counts", limits, **flags)}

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
        ladder or R_v (`"skew"`) for a ladder. In another type `(j,)` is the letter j of the word of v.

        >>> next(groth.Pair("3412", "1324").terms("max"))
        Term(coefficient=-1, cells=((1, 2), (2, 1)))
        """
        first = None if head is None else whole(head, "head", saturate=True)
        part, naming = _arguments.degree(degree), optional_text(coordinates, "coordinates")
        _, stream = self._inner.terms(
            request("expand", degree=part, head=first, coordinates=naming), budget(limits)
        )
        return map(as_term if self._inner.has_pair() else of_letters, Items(stream))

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
        count, stream = self._inner.terms(
            request("expand", degree=part, coordinates=naming), budget(limits)
        )
        needed = count * (TERM_BYTES + FACTOR_BYTES * self.codimension())
        limit = budget(limits).max_memory
        if needed > limit:
            cause = f"the polynomial needs about {needed} bytes, over the memory limit of {limit}"
            raise MemoryLimitError(f"{cause}; terms() makes one term at a time", needed, limit)
        factor = cache(lambda cell: (f"t_{cell[0]}_{cell[1]}".removesuffix("_0"), 1))
        terms: dict[Monomial, int] = {
            tuple(map(factor, cells)): sign for sign, cells in Items(stream)
        }
        return Polynomial(terms)

    def largest_diagram(self, **limits: Unpack[Limits]) -> list[Cell]:
        """A largest K-diagram in R_v, which witnesses the regularity of a 321-avoiding pair."""
        return list(self._ask("largest_diagram", limits, command="invariants", witness=True))

    def zip(self, **limits: Unpack[Limits]) -> Zip:
        """Robichaux's zip algorithm, for a 321-avoiding pair.

        >>> groth.Pair("67812345", "12634758").zip()
        Zip(bound=3, regularity=3, lower_decomposable=True, ...)
        """
        found = self._ask(None, limits, command="zip")
        numbers = found["zip"], found["regularity"], found["lower_decomposable"]
        filling = tuple((entry["cell"], entry["moves"]) for entry in found["filling"])
        return Zip(*numbers, tuple(map(Round._of, found["rounds"])), filling, (*found["diagram"],))


def as_term(term: tuple[int, list[Cell]]) -> Term:
    return Term(term[0], tuple(term[1]))


def of_letters(term: tuple[int, list[Cell]]) -> Term:
    return Term(term[0], tuple(cell[:1] for cell in term[1]))


class Pair(Variety):
    """The Kazhdan–Lusztig variety of permutations v ≥ w.

    A permutation is a list or tuple in one-line notation, a permutation of Sage or SymPy, or a
    string in any spelling that the command reads.

    >>> groth.Pair([3, 4, 1, 2], "s2")
    Pair([3, 4, 1, 2], [1, 3, 2, 4])

    With a `type` they are elements of its Weyl group. Outside type A a list is then a reduced word.

    >>> groth.Pair([2, 1, 2], "s2", type="C2").h_vector()
    [1, 1]
    """

    __slots__ = ()

    def __init__(self, v: Element, w: Element, *, type: object = None) -> None:
        self._inner = of_entries(**in_a_type(type, None, {"v": v, "w": w}))

    def singularities(self, *, points: bool = False, **limits: Unpack[Limits]) -> Singularities:
        """The singular locus of a whole `schubert_variety`.

        `points` adds each singular point that has all descents of w, on both sides.

        >>> found = groth.schubert_variety("4231").singularities()
        >>> found.is_gorenstein, [component.h_vector for component in found.components]
        (True, [[1, 1]])
        """
        asked = request("singularities", points=bool(points), format="json")
        return singularities_in(self._inner.ask(asked, None, True, budget(limits)))

    def class_size(self) -> int:
        """The number of distinct pairs among it, its inverse and their conjugates: 1, 2 or 4."""
        return self._inner.class_size()

    def __reduce__(self) -> tuple[object, ...]:
        if self._inner.has_pair() and not self._inner.point():
            return Pair, (self._inner.v(), self._inner.w())
        return Pair._of_flags, (self._inner.flags(),)

    def __repr__(self) -> str:
        if not self._inner.has_pair():
            return call_of(self._inner.flags())
        if point := self._inner.point():
            w, at = point
            near = "" if at == sorted(at) else f", at={runs(at)}"
            return f"schubert_variety({runs(w)}{near})"
        return f"Pair({runs(self.v)}, {runs(self.w)})"


def matrix_schubert(u: Permutation) -> Pair:
    """The matrix Schubert variety of u, of codimension ℓ(u).

    >>> groth.matrix_schubert([1, 4, 3, 2]).regularity()
    2
    """
    return Pair._of(of_entries(matrix_schubert=permutation(u, "u")))
