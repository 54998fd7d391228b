"""The polynomials of one permutation."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import _arguments, _native
from ._arguments import Degree, Permutation, permutation
from ._entries import spelled
from ._limits import Limits, budget
from ._polynomial import Polynomial
from ._requests import request

if TYPE_CHECKING:
    from typing_extensions import Unpack


def grothendieck(
    u: Permutation,
    *,
    double: bool = False,
    beta: bool = False,
    degree: Degree = None,
    **limits: Unpack[Limits],
) -> Polynomial:
    """The Grothendieck polynomial. A cell has the weight x + y − xy, or with `beta` x + y + βxy.

    Without `double`, y is 0. `degree` keeps the terms of one degree in x and y, and `"min"` and
    `"max"` are far cheaper than the whole.

    >>> groth.grothendieck([1, 3, 2], beta=True)
    x_1 + x_2 + beta*x_1*x_2
    >>> groth.grothendieck([1, 3, 2], degree="max")
    -x_1*x_2
    """
    flags = {"double": bool(double), "beta": bool(beta), "degree": _arguments.degree(degree)}
    return poly(u, request("poly", **flags), limits)


def schubert(u: Permutation, *, double: bool = False, **limits: Unpack[Limits]) -> Polynomial:
    """The Schubert polynomial. With `double`, a cell has the weight x − y.

    >>> groth.schubert("231"), groth.schubert("312")
    (x_1*x_2, x_1^2)
    """
    return poly(u, request("poly", double=bool(double), schubert=True), limits)


def poly(u: Permutation, request: _native.Request, limits: Limits) -> Polynomial:
    inner = _native.permutation(spelled(permutation(u, "u")))
    return Polynomial(inner.ask(request, "terms", False, budget(limits)))
