"""The tangent cone."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from . import _native
from ._graded import Graded
from ._ideal import ConeIdeal
from ._limits import Limits, budget
from ._results import Certificate

if TYPE_CHECKING:
    from typing_extensions import Unpack


class TangentCone(Graded):
    """The tangent cone of a variety at its origin. Each answer is found when it is asked for.

    >>> cone = groth.schubert_variety("3412").tangent_cone()
    >>> cone.h_vector(), cone.is_smooth(), cone.regularity()
    ([1, 1], False, 1)
    """

    __slots__ = ("_limits", "_variety")
    _command = "cone"

    def __init__(self, variety: Graded, **limits: Unpack[Limits]) -> None:
        budget(limits)
        self._inner, self._variety, self._limits = variety._inner, variety, limits

    def embedding_dimension(self, **limits: Unpack[Limits]) -> int:
        """The dimension of the tangent space."""
        return cast(int, self._only("embedding_dimension", limits))

    def is_smooth(self, **limits: Unpack[Limits]) -> bool:
        """Whether the point is smooth."""
        return cast(bool, self._only("smooth", limits))

    def method(self, **limits: Unpack[Limits]) -> str:
        """The route to the h-vector."""
        if not self._inner.has_pair():
            return str(self._ask("method", limits))
        return self._inner.cost("tangent_cone", self._budget(limits))[0]

    def certificate(self, **limits: Unpack[Limits]) -> Certificate:
        """Tries to prove the cone Cohen–Macaulay. Ask for this first if you want the series too."""
        found = self._ask(None, limits, only="cohen-macaulay,regularity,a-invariant")
        return Certificate(*map(found.get, Certificate.__match_args__))

    def is_cohen_macaulay(self, **limits: Unpack[Limits]) -> bool | None:
        """`None` if there is no proof either way."""
        return self.certificate(**limits).cohen_macaulay

    def regularity(self, **limits: Unpack[Limits]) -> int | None:
        """The regularity of the cone's ring; `None` unless that was proved Cohen–Macaulay."""
        return self.certificate(**limits).regularity

    def a_invariant(self, **limits: Unpack[Limits]) -> int | None:
        """The regularity minus the dimension, under the same condition."""
        return self.certificate(**limits).a_invariant

    def ideal(self, **limits: Unpack[Limits]) -> ConeIdeal:
        """The ideal of the lowest forms, in the variables of the variety."""
        return ConeIdeal(self._variety, **(self._limits | limits))

    def _budget(self, limits: Limits) -> _native.Budget:
        return budget(self._limits | limits)

    def __eq__(self, other: object) -> bool:
        return self._variety == other._variety if isinstance(other, TangentCone) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._variety)

    def __reduce__(self) -> tuple[object, ...]:
        return TangentCone, (self._variety,)

    def __repr__(self) -> str:
        return f"{self._variety!r}.tangent_cone()"
