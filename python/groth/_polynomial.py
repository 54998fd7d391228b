"""Polynomials and series as values. For arithmetic they turn into SymPy's or Sage's."""

from __future__ import annotations

import contextlib
import functools
import importlib
from collections.abc import Iterable, Iterator, Mapping
from types import MappingProxyType
from typing import Any

from ._errors import InputError
from ._formulas import Monomial, Writer

# The order of the families of variables.
STEMS = ["beta", "t", "z", "x", "y", "T"]


@functools.cache
def start_sage() -> None:
    """Sage's modules import each other in circles, so a plain Python must enter by one of these."""
    for module in ("sage.all", "sage.all__sagemath_categories"):
        with contextlib.suppress(ImportError):
            importlib.import_module(module)
            return


def optional(module: str) -> Any:
    """A module of SymPy or Sage."""
    if module.startswith("sage"):
        start_sage()
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        how = "run this in Sage" if module.startswith("sage") else "pip install sympy"
        raise ImportError(f"this needs {module.split('.')[0]}: {how}") from error


def sage_ring(base: Any, names: Iterable[str], *, laurent: bool = False) -> Any:
    """A ring that is multivariate however few its variables, by default over the integers."""
    base, names = optional("sage.rings.integer_ring").ZZ if base is None else base, list(names)
    if laurent:
        module = optional("sage.rings.polynomial.laurent_polynomial_ring")
        return module.LaurentPolynomialRing(base, len(names), names)
    module = optional("sage.rings.polynomial.polynomial_ring_constructor")
    return module.PolynomialRing(base, len(names), names)


def place(name: str) -> tuple[int, list[int]]:
    stem, *indices = name.split("_")
    return STEMS.index(stem), [int(index) for index in indices]


class Polynomial:
    """A polynomial with integer coefficients, by ascending degree. Exponents may be negative.

    It iterates over pairs of a monomial and its coefficient. `str` writes all of it, and `repr`
    shortens a huge one.

    >>> g = groth.grothendieck("132")
    >>> g
    x_1 + x_2 - x_1*x_2
    >>> len(g), g.variables(), g.coefficient(x_1=1, x_2=1)
    (3, ('x_1', 'x_2'), -1)
    >>> list(g)[-1]
    ((('x_1', 1), ('x_2', 1)), -1)
    """

    __slots__ = ("_terms",)

    def __init__(self, terms: dict[Monomial, int]) -> None:
        self._terms = terms

    def terms(self) -> Mapping[Monomial, int]:
        """The coefficient of each monomial, which is a tuple of `(variable, exponent)`."""
        return MappingProxyType(self._terms)

    def coefficient(self, **exponents: int) -> int:
        """The coefficient of one monomial."""
        try:
            names = sorted((name for name in exponents if exponents[name]), key=place)
        except ValueError:
            raise InputError("variables have names such as x_1, y_2, t_1_2 and beta") from None
        return self._terms.get(tuple((name, exponents[name]) for name in names), 0)

    def variables(self) -> tuple[str, ...]:
        """The names of the variables that occur."""
        return tuple(sorted({name for monomial in self._terms for name, _ in monomial}, key=place))

    def degree(self) -> int | None:
        """The total degree, to which beta does not count; `None` for zero."""
        degrees = (sum(e for name, e in monomial if name != "beta") for monomial in self._terms)
        return max(degrees, default=None)

    def latex(self) -> str:
        """All of it as LaTeX, without dollar signs."""
        return Writer(latex=True, short=False).sum(self._terms)

    def to_sympy(self) -> Any:
        """A SymPy expression in symbols with the same names.

        >>> groth.schubert("132", double=True).to_sympy()
        x_1 + x_2 - y_1 - y_2
        """
        sympy = optional("sympy")
        symbols = {name: sympy.Symbol(name) for name in self.variables()}
        return sympy.Add(
            *(sympy.Mul(c, *(symbols[name] ** e for name, e in monomial)) for monomial, c in self)
        )

    def to_sage(self, ring: Any = None) -> Any:
        """An element of a Sage ring that has the same names among its variables.

        By default that is the polynomial ring over `ZZ` in the variables that occur, or the Laurent
        ring if an exponent is negative.
        """
        if ring is None:
            names = self.variables() or ("x_1",)
            is_laurent = any(e < 0 for monomial in self._terms for _, e in monomial)
            ring = sage_ring(None, names, laurent=is_laurent)
            if names == ("t",):
                ring = ring.base_ring()["t"]
        places = {name: index for index, name in enumerate(ring.variable_names())}
        if missing := [name for name in self.variables() if name not in places]:
            raise InputError(f"the ring has no variable {missing[0]}")
        is_univariate = len(places) == 1 and not hasattr(ring.gen().exponents()[0], "__len__")
        terms: dict[object, int] = {}
        for monomial, coefficient in self:
            exponents = [0] * len(places)
            for name, exponent in monomial:
                exponents[places[name]] = exponent
            terms[exponents[0] if is_univariate else tuple(exponents)] = coefficient
        return ring(terms)

    def __iter__(self) -> Iterator[tuple[Monomial, int]]:
        return iter(self._terms.items())

    def __len__(self) -> int:
        return len(self._terms)

    def __eq__(self, other: object) -> bool:
        return self._terms == other._terms if isinstance(other, Polynomial) else NotImplemented

    def __hash__(self) -> int:
        return hash(frozenset(self))

    # The oldest pickle protocols write an `int` in decimal, which fails past 4,300 digits.
    def __reduce__(self) -> tuple[object, ...]:
        return Polynomial, ({},), [(monomial, hex(c)) for monomial, c in self]

    def __setstate__(self, state: list[tuple[Monomial, str]]) -> None:
        self._terms = {monomial: int(c, 16) for monomial, c in state}

    def __str__(self) -> str:
        return Writer(latex=False, short=False).sum(self._terms)

    def __repr__(self) -> str:
        return Writer(latex=False, short=True).sum(self._terms)

    def _repr_latex_(self) -> str:
        return f"${Writer(latex=True, short=True).sum(self._terms)}$"

    _latex_ = latex


def in_t(coefficients: Iterable[int]) -> Polynomial:
    return Polynomial({(("t", i),) if i else (): c for i, c in enumerate(coefficients) if c})


class HilbertSeries:
    """h(t) / (1 − t)^dimension. `str` writes all of it, and `repr` shortens a huge one.

    >>> series = groth.Pair("456123", "145236").hilbert_series()
    >>> series
    (1 + 4*t + t^2) / (1 - t)^5
    >>> series.to_sympy().series(n=3)
    1 + 9*t + 36*t**2 + O(t**3)
    """

    __slots__ = ("_dimension", "_numerator")

    def __init__(self, numerator: Polynomial, dimension: int) -> None:
        self._numerator = numerator
        self._dimension = dimension

    def numerator(self) -> Polynomial:
        """The h-polynomial."""
        return self._numerator

    def dimension(self) -> int:
        """The exponent of 1 − t in the denominator."""
        return self._dimension

    def latex(self) -> str:
        """All of it as LaTeX, without dollar signs."""
        return self._written(Writer(latex=True, short=False))

    def to_sympy(self) -> Any:
        """A SymPy expression in the symbol `t`."""
        return self._numerator.to_sympy() / (1 - optional("sympy").Symbol("t")) ** self._dimension

    def to_sage(self) -> Any:
        """An element of the fraction field of `ZZ["t"]`, like Sage's own Hilbert series."""
        ring = optional("sage.rings.integer_ring").ZZ["t"]
        return self._numerator.to_sage(ring) / (1 - ring.gen()) ** self._dimension

    def _written(self, writer: Writer) -> str:
        h = writer.sum(self._numerator.terms())
        if self._dimension == 0:
            return h
        below = writer.power("(1 - t)", self._dimension)
        if writer.latex:
            return rf"\frac{{{h}}}{{{below}}}"
        return f"({h}) / {below}" if len(self._numerator) > 1 else f"{h} / {below}"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, HilbertSeries):
            return NotImplemented
        return (self._dimension, self._numerator) == (other._dimension, other._numerator)

    def __hash__(self) -> int:
        return hash((self._numerator, self._dimension))

    def __reduce__(self) -> tuple[object, ...]:
        return HilbertSeries, (self._numerator, self._dimension)

    def __str__(self) -> str:
        return self._written(Writer(latex=False, short=False))

    def __repr__(self) -> str:
        return self._written(Writer(latex=False, short=True))

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._written(Writer(latex=True, short=True))}$"

    _latex_ = latex
