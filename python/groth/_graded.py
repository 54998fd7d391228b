"""The questions that a variety and its tangent cone share."""

from __future__ import annotations

import numbers
from fractions import Fraction
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, SupportsIndex, cast

from . import _native
from ._arguments import text, whole
from ._errors import InputError
from ._limits import Limits, budget
from ._polynomial import HilbertSeries, in_t
from ._requests import usual_request

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Reduced(NamedTuple):
    """A fraction in lowest terms. `Fraction` copies a `Rational` without a costly gcd."""

    numerator: int
    denominator: int


numbers.Rational.register(Reduced)


class Graded:
    """A standard graded ring."""

    __slots__ = ("_inner",)
    _inner: _native.Input
    # The command that gives its series.
    _command: ClassVar[str] = "hilbert"

    def variables(self) -> int:
        """The number of variables, which for a pair is ℓ(v)."""
        return self._inner.variables()

    def dimension(self, **limits: Unpack[Limits]) -> int:
        """The Krull dimension, which for a pair is ℓ(v) − ℓ(w)."""
        return self.variables() - self.codimension(**limits)

    def codimension(self, **limits: Unpack[Limits]) -> int:
        """The codimension, which for a pair is ℓ(w)."""
        return self._inner.codimension(self._budget(limits))

    def multiplicity(self, **limits: Unpack[Limits]) -> int:
        """h(1), which is often far cheaper than the h-vector."""
        return cast(int, self._only("multiplicity", limits))

    def h_vector(self, **limits: Unpack[Limits]) -> list[int]:
        """The coefficients of the numerator of the Hilbert series, from degree 0."""
        return cast("list[int]", self._only("h_vector", limits))

    def hilbert_series(self, **limits: Unpack[Limits]) -> HilbertSeries:
        """h(t) / (1 − t)^dimension."""
        return HilbertSeries(in_t(self.h_vector(**limits)), self._only("dimension", limits))

    def hilbert_function(self, count: SupportsIndex, **limits: Unpack[Limits]) -> list[int]:
        """The values in the degrees 0 to `count` − 1.

        >>> groth.Ladder.matrix(3, 3, minors=2).hilbert_function(4)
        [1, 9, 36, 100]
        """
        count = whole(count, "count", saturate=True)
        asked = usual_request(self._command, only="hilbert-function", values=count)
        return list(self._inner.ask(asked, "hilbert_function", False, self._budget(limits)))

    def hilbert_polynomial(self, **limits: Unpack[Limits]) -> list[Fraction]:
        """The coefficients of the Hilbert polynomial, from degree 0.

        >>> groth.Ladder.matrix(3, 3, minors=2).hilbert_polynomial()[-2:]
        [Fraction(3, 2), Fraction(1, 4)]
        """
        found = self._ask("hilbert_polynomial", limits, only="h-vector", polynomial=True)
        return [Fraction(cast(Fraction, Reduced(*coefficient))) for coefficient in found]

    def hilbert_polynomial_in_binomials(self, **limits: Unpack[Limits]) -> list[int]:
        """The same as Σ c_j binom(k + j, j): the integers c_j from j = 0. It is nearly free."""
        flags = {"only": "h-vector", "polynomial": True, "basis": "binomial"}
        return list(self._ask("hilbert_polynomial_in_binomials", limits, **flags))

    def properties(self, *keys: str, **limits: Unpack[Limits]) -> dict[str, Any]:
        """Any properties by their keys, as `--only` has them.

        Of several, one without a value is `None`, and the key `"note"` says why.

        >>> groth.Ladder.matrix(3, 3, minors=2).properties("depth", "gorenstein")
        {'depth': 5, 'gorenstein': True}
        """
        names = [text(key, "a key").strip().lower().replace("-", "_") for key in keys]
        if not names:
            raise InputError('name a property, such as "depth"')
        asked = usual_request(self._command, only=",".join(names))
        found = self._inner.ask(asked, None, False, self._budget(limits))
        also = ["h_vector", "dimension"] * ("series" in names)
        return {key: found[key] for key in [*names, *also, "note"] if key in found}

    def _only(self, key: str, limits: Limits) -> Any:
        return self._ask(key, limits, only=key.replace("_", "-"))

    def _ask(self, key: str | None, limits: Limits, /, **flags: object) -> Any:
        """A key of the answer, or all, for a request whose work the size of the input bounds."""
        asked = usual_request(flags.pop("command", self._command), **flags)
        return self._inner.ask(asked, key, True, self._budget(limits))

    def _budget(self, limits: Limits) -> _native.Budget:
        return budget(limits)
