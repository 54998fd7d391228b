"""Permutations as results."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any, NoReturn


def as_tuples(operation: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    def method(self: OneLine, other: object) -> Any:
        if not isinstance(other, (tuple, list)):
            return NotImplemented
        result = operation(tuple(self), tuple(other))
        return OneLine(result) if isinstance(result, tuple) else result

    return method


class OneLine(list[int]):
    """A permutation in one-line notation. It compares, hashes and prints as a tuple does.

    It is a list that cannot change, because Sage's `Permutation` takes every tuple for a cycle.

    >>> v = groth.Pair("3412", "1324").v
    >>> v, v == (3, 4, 1, 2), v[:2]
    ((3, 4, 1, 2), True, (3, 4))
    """

    __slots__ = ()

    __eq__, __ne__ = as_tuples(operator.eq), as_tuples(operator.ne)
    __lt__, __le__ = as_tuples(operator.lt), as_tuples(operator.le)
    __gt__, __ge__ = as_tuples(operator.gt), as_tuples(operator.ge)
    __add__ = __iadd__ = as_tuples(operator.add)
    __radd__ = as_tuples(lambda self, other: other + self)

    def __mul__(self, count: Any) -> OneLine:
        return OneLine(super().__mul__(count))

    __rmul__ = __imul__ = __mul__

    def __getitem__(self, index: Any) -> Any:
        item = super().__getitem__(index)
        return OneLine(item) if isinstance(index, slice) else item

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(self))

    def __reduce__(self) -> tuple[object, ...]:
        return OneLine, (tuple(self),)

    def __repr__(self) -> str:
        return repr(tuple(self))

    def _refuse(self, *arguments: object, **keywords: object) -> NoReturn:
        raise TypeError("a permutation cannot be changed; list() gives a copy that can")

    __setitem__ = __delitem__ = append = extend = insert = pop = remove = _refuse
    clear = reverse = sort = _refuse
