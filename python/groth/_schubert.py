"""Schubert varieties and their points, in every Lie type."""

from __future__ import annotations

from typing import TYPE_CHECKING, overload

from ._elements import Element, Weight, in_a_type
from ._entries import of_entries
from ._limits import Limits, budget
from ._requests import request
from ._space import Space
from ._variety import Pair

if TYPE_CHECKING:
    from typing_extensions import Unpack


@overload
def schubert_variety(
    w: Element, at: Element = None, *, type: object = None, opposite: Element = None
) -> Pair: ...


@overload
def schubert_variety(
    w: Element, at: Element = None, *, type: object = None, weight: Weight, opposite: Element = None
) -> Pair | Space: ...


def schubert_variety(
    w: Element,
    at: Element = None,
    *,
    type: object = None,
    weight: Weight | None = None,
    opposite: Element = None,
) -> Pair | Space:
    """The Schubert variety X_w, of dimension ℓ(w), near a point `at` ≤ w; by default the identity.

    Its numbers are those of X_w there. Its `v` and `w` are the pair of the slice through the point,
    which has ℓ(at) variables fewer, and which gives the `ideal`, the `terms` and the pictures.

    With a `type` it lies in that flag variety, and with a `weight` too in G/P. There it is a `Space`
    unless it has a point. `opposite` keeps the part in that opposite Schubert variety.

    >>> groth.schubert_variety("4231", at="2143").embedding_dimension()
    6
    >>> [groth.schubert_variety("s2s1s2", type=name).is_smooth() for name in ("B2", "C2")]
    [False, True]
    """
    inner = of_entries(**in_a_type(type, weight, {"schubert_variety": w}, at=at, opposite=opposite))
    inner.require_a_ring()
    return (Space if weight is not None and at is None else Pair)._of(inner)


def kl_polynomial(
    x: Element,
    w: Element,
    *,
    type: object = None,
    weight: Weight | None = None,
    **limits: Unpack[Limits],
) -> list[int]:
    """The coefficients of the Kazhdan–Lusztig polynomial P_{x,w}, from degree 0.

    Unless x ≤ w it is 0, which has none.

    >>> groth.kl_polynomial("1234", "4231"), groth.kl_polynomial("213", "132")
    ([1, 1], [])
    """
    inner = of_entries(**in_a_type(type, weight, {"schubert_variety": w, "at": x}))
    return list(inner.ask(request("kl"), "kl_polynomial", True, budget(limits)))
