"""The properties that every kind of input has. Each computes no more than it needs."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from ._cone import TangentCone
from ._graded import Graded
from ._limits import Limits, budget
from ._one_line import OneLine

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Ring(Graded):
    """The quotient ring of an input."""

    __slots__ = ()

    def regularity(self, **limits: Unpack[Limits]) -> int:
        """The Castelnuovo–Mumford regularity of the quotient ring, without the series.

        >>> groth.Ladder.matrix(40, 40, minors=14).regularity()
        351
        """
        return self._inner.regularity(budget(limits))

    def ring_dimension(self, **limits: Unpack[Limits]) -> int:
        """The Krull dimension. For a projective variety it is one more than the variety's."""
        return cast(int, self._only("ring_dimension", limits))

    def ring_codimension(self, **limits: Unpack[Limits]) -> int:
        """The height of the ideal."""
        return cast(int, self._only("ring_codimension", limits))

    def variety_dimension(self, **limits: Unpack[Limits]) -> int:
        """The dimension of the variety."""
        return cast(int, self._only("variety_dimension", limits))

    def variety_codimension(self, **limits: Unpack[Limits]) -> int:
        """Its codimension in the Grassmannian, the flag variety or the affine space."""
        return cast(int, self._only("variety_codimension", limits))

    def degree(self, **limits: Unpack[Limits]) -> int:
        """The multiplicity of a graded ring or a projective variety. A point has none."""
        return cast(int, self._only("degree", limits))

    def a_invariant(self, **limits: Unpack[Limits]) -> int:
        """The regularity minus the dimension, for a Cohen–Macaulay ring."""
        return cast(int, self._only("a_invariant", limits))

    def k_polynomial(self, **limits: Unpack[Limits]) -> list[int]:
        """The coefficients of h(t) (1 − t)^codimension, from degree 0.

        >>> groth.Ladder.matrix(2, 3, minors=2).k_polynomial()
        [1, 0, -3, 2]
        """
        return list(self._only("k_polynomial", limits))

    def components(self, **limits: Unpack[Limits]) -> list[OneLine]:
        """The permutations of the components. For an `Asm` they have the size of its completion."""
        return list(map(OneLine, self._only("components", limits)))

    def is_equidimensional(self, **limits: Unpack[Limits]) -> bool:
        """Whether all components have one dimension."""
        return cast(bool, self._only("equidimensional", limits))

    def depth(self, **limits: Unpack[Limits]) -> int:
        """The depth of the quotient ring."""
        return cast(int, self._only("depth", limits))

    def projective_dimension(self, **limits: Unpack[Limits]) -> int:
        """The length of its minimal free resolution."""
        return cast(int, self._only("projective_dimension", limits))

    def is_cohen_macaulay(self, **limits: Unpack[Limits]) -> bool:
        """Whether the depth is the dimension."""
        return cast(bool, self._only("cohen_macaulay", limits))

    def is_homogeneous(self, **limits: Unpack[Limits]) -> bool:
        """Whether the ideal is homogeneous."""
        return cast(bool, self._only("homogeneous", limits))

    def is_gorenstein(self, **limits: Unpack[Limits]) -> bool:
        """Whether the graded ring is Gorenstein."""
        return cast(bool, self._only("gorenstein", limits))

    def is_ring_gorenstein(self, **limits: Unpack[Limits]) -> bool:
        """The same, also for a projective variety, where `is_gorenstein` has two meanings."""
        return cast(bool, self._only("ring_gorenstein", limits))

    def is_variety_gorenstein(self, **limits: Unpack[Limits]) -> bool:
        """Whether the whole variety is Gorenstein at every point."""
        return cast(bool, self._only("variety_gorenstein", limits))

    def is_gorenstein_point(self, **limits: Unpack[Limits]) -> bool | None:
        """Whether the local ring is Gorenstein; `None` if a short test does not decide it.

        >>> groth.schubert_variety("34512").is_gorenstein_point()
        True
        """
        found = self._ask("gorenstein_point", limits, command="cone", only="gorenstein-point")
        return cast("bool | None", found)

    def is_smooth(self, **limits: Unpack[Limits]) -> bool:
        """Whether the variety is smooth at its origin, or a projective variety everywhere."""
        return cast(bool, self._only("smooth", limits))

    def embedding_dimension(self, **limits: Unpack[Limits]) -> int:
        """The dimension of the tangent space at the origin."""
        return cast(int, self._only("embedding_dimension", limits))

    def tangent_cone(self, **limits: Unpack[Limits]) -> TangentCone:
        """The tangent cone at the origin. The limits hold for each question to it."""
        return TangentCone(self, **limits)
