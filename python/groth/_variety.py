"""The questions to a variety, and the varieties of permutations."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Literal, SupportsIndex, TypeAlias, cast

from . import _arguments
from ._arguments import Cell, Degree, Permutation, optional_text, permutation, text, whole
from ._entries import of_entries
from ._errors import MemoryLimitError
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
        """The larger permutation, in one-line notation."""
        return OneLine(self._inner.v())

    @property
    def w(self) -> OneLine:
        """The smaller permutation."""
        return OneLine(self._inner.w())

    def invariants(self, **limits: Unpack[Limits]) -> Invariants:
        """The degree of G, with the invariants that need no series. Every pair has them."""
        found = {"homogeneous": True} | self._ask(None, limits, command="invariants")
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
        ladder or R_v (`"skew"`) for a ladder.

        >>> next(groth.Pair("3412", "1324").terms("max"))
        Term(coefficient=-1, cells=((1, 2), (2, 1)))
        """
        first = None if head is None else whole(head, "head", saturate=True)
        part, naming = _arguments.degree(degree), optional_text(coordinates, "coordinates")
        _, stream = self._inner.terms(
            request("expand", degree=part, head=first, coordinates=naming), budget(limits)
        )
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
        count, stream = self._inner.terms(
            request("expand", degree=part, coordinates=naming), budget(limits)
        )
        needed = count * (TERM_BYTES + FACTOR_BYTES * self.codimension())
        limit = budget(limits).max_memory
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


class Pair(Variety):
    """The Kazhdan–Lusztig variety of permutations v ≥ w.

    A permutation is a list or tuple in one-line notation, a permutation of Sage or SymPy, or a
    string in any spelling that the command reads.

    >>> groth.Pair([3, 4, 1, 2], "s2")
    Pair([3, 4, 1, 2], [1, 3, 2, 4])
    """

    __slots__ = ()

    def __init__(self, v: Permutation, w: Permutation) -> None:
        self._inner = of_entries(v=permutation(v, "v"), w=permutation(w, "w"))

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
        point = self._inner.point()
        return (
            (schubert_variety, (*point,)) if point else (Pair, (self._inner.v(), self._inner.w()))
        )

    def __repr__(self) -> str:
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


def schubert_variety(w: Permutation, at: Permutation | None = None) -> Pair:
    """The Schubert variety X_w, of dimension ℓ(w), near a point `at` ≤ w; by default the identity.

    Its numbers are those of X_w there. Its `v` and `w` are the pair of the slice through the point,
    which has ℓ(at) variables fewer, and which gives the `ideal`, the `terms` and the pictures.

    >>> groth.schubert_variety("4231", at="2143").embedding_dimension()
    6
    """
    point = None if at is None else permutation(at, "at")
    inner = of_entries(schubert_variety=permutation(w, "w"), at=point)
    inner.require_a_ring()
    return Pair._of(inner)


def kl_polynomial(x: Permutation, w: Permutation, **limits: Unpack[Limits]) -> list[int]:
    """The coefficients of the Kazhdan–Lusztig polynomial P_{x,w}, from degree 0.

    Unless x ≤ w it is 0, which has none.

    >>> groth.kl_polynomial("1234", "4231"), groth.kl_polynomial("213", "132")
    ([1, 1], [])
    """
    inner = of_entries(schubert_variety=permutation(w, "w"), at=permutation(x, "x"))
    return list(inner.ask(request("kl"), "kl_polynomial", True, budget(limits)))
