"""Schubert and Richardson varieties in a Grassmannian, by partitions."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, NoReturn, SupportsIndex

from . import _native
from ._arguments import numbers, whole
from ._entries import of_entries
from ._errors import InputError, UndefinedError
from ._input import Input
from ._limits import Limits, budget
from ._requests import request
from ._singularities import Singularities, singularities_in
from ._variety import Variety

if TYPE_CHECKING:
    from typing_extensions import Unpack

Partition = Iterable[SupportsIndex]


def ambiguous(method: str, of_ring: str, of_variety: str) -> InputError:
    return InputError(
        f"{method}() could be asked of the projective variety or of its ring; "
        f"ask for {of_variety}() or {of_ring}()"
    )


class Projective(Input):
    """A projective variety. Its ring is that of the affine cone over it."""

    __slots__ = ()

    def __init__(self) -> None:
        raise TypeError("call groth.grassmannian or groth.space")

    def dimension(self, **limits: Unpack[Limits]) -> NoReturn:
        """Refused: ask for `variety_dimension` or `ring_dimension`."""
        raise ambiguous("dimension", "ring_dimension", "variety_dimension")

    def codimension(self, **limits: Unpack[Limits]) -> NoReturn:
        """Refused: ask for `variety_codimension` or `ring_codimension`."""
        raise ambiguous("codimension", "ring_codimension", "variety_codimension")

    def is_gorenstein(self, **limits: Unpack[Limits]) -> NoReturn:
        """Refused: ask `is_variety_gorenstein` or `is_ring_gorenstein`."""
        raise ambiguous("is_gorenstein", "is_ring_gorenstein", "is_variety_gorenstein")

    def tangent_cone(self, **limits: Unpack[Limits]) -> NoReturn:
        """Refused: a tangent cone needs a point, which `at` gives."""
        raise UndefinedError("a tangent cone needs a point of the variety; give one with at()")

    def singularities(self, *, points: bool = False, **limits: Unpack[Limits]) -> Singularities:
        """The singular locus of a Schubert variety, or of an opposite one.

        >>> found = groth.grassmannian(3, 7, lam=[4, 3, 1]).singularities()
        >>> sorted(component.partition for component in found.components)
        [[2, 2, 1], [4, 0, 0]]
        """
        asked = request("singularities", points=bool(points), format="json")
        return singularities_in(self._inner.ask(asked, None, True, budget(limits)))


class Grassmannian(Projective):
    """What `grassmannian` gives. Its ring is the Plücker ring."""

    __slots__ = ("_given",)
    _given: tuple[int, int, list[int] | None, list[int] | None]

    def at(self, point: Partition) -> GrassmannianPoint:
        """The variety near a fixed point. Outside it, only the Kazhdan–Lusztig polynomial answers.

        >>> groth.grassmannian(2, 4, lam=[2, 1]).at([]).kl_polynomial()
        [1, 1]
        """
        parts = numbers(point, "the point")
        near = GrassmannianPoint._of(parsed(*self._given, parts))
        near._given = (self, parts)
        return near

    def __reduce__(self) -> tuple[object, ...]:
        return grassmannian, self._given

    def __repr__(self) -> str:
        k, n, lam, mu = self._given
        named = [("lam", lam), ("mu", mu)]
        keywords = "".join(f", {name}={parts}" for name, parts in named if parts is not None)
        return f"grassmannian({k}, {n}{keywords})"


class GrassmannianPoint(Variety):
    """What `Grassmannian.at` gives: a pair, with k(n − k) variables."""

    __slots__ = ("_given",)
    _given: tuple[Grassmannian, list[int]]

    def __reduce__(self) -> tuple[object, ...]:
        return Grassmannian.at, self._given

    def __repr__(self) -> str:
        return f"{self._given[0]!r}.at({self._given[1]})"


def parsed(k: int, n: int, *partitions: list[int] | None) -> _native.Input:
    return of_entries(*zip(("lambda", "mu", "at"), partitions, strict=False), grassmannian=(k, n))


def in_a_grassmannian(inner: _native.Input) -> Grassmannian | GrassmannianPoint:
    """The same input, made by the functions that remember their arguments."""
    found = inner.ask(
        request("invariants", only="variety-dimension"), "grassmannian", True, budget({})
    )
    variety = grassmannian(found["k"], found["n"], found["lambda"], found["mu"])
    made = variety if found["at"] is None else variety.at(found["at"])
    # This one may share its work with others.
    made._inner = inner
    return made


def grassmannian(
    k: SupportsIndex, n: SupportsIndex, lam: Partition | None = None, mu: Partition | None = None
) -> Grassmannian:
    """The Richardson variety λ/μ among the k-planes in n-space.

    `lam` alone gives the Schubert variety of dimension |λ|, and `mu` alone that of codimension |μ|.

    >>> groth.grassmannian(2, 5).h_vector(), groth.grassmannian(3, 7, mu=[1]).multiplicity()
    ([1, 3, 1], 462)
    """
    outer = None if lam is None else numbers(lam, "lam")
    inner = None if mu is None else numbers(mu, "mu")
    given = (whole(k, "k"), whole(n, "n"), outer, inner)
    variety = Grassmannian._of(parsed(*given))
    variety._given = given
    return variety
