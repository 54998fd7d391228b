"""Schubert and Richardson varieties in G/P, for every Lie type."""

from __future__ import annotations

from . import _native
from ._arguments import numbers, optional_text
from ._elements import Element, Weight, call_of, element, in_a_type
from ._entries import entries_in, of_entries, of_flags
from ._errors import InputError
from ._grassmannian import Grassmannian, Partition, Projective, in_a_grassmannian
from ._input import Input
from ._variety import Pair, Variety


class Space(Projective):
    """What `space` gives. Its ring is the homogeneous coordinate ring."""

    __slots__ = ()

    def at(self, point: Element) -> Variety:
        """The variety near a fixed point. Outside type A a list is a strict partition.

        >>> groth.space("LG(3,6)", mu=[2, 1]).at([3, 2, 1]).h_vector()
        [1, 3]
        """
        flags = self._inner.flags()
        group = entries_in(flags)["type"]
        in_a_type(group, None, {"at": point})
        given = element(point, "the point")
        if isinstance(given, list) and not (group[0] == "A" and group[1:].isdigit()):
            given = ",".join(map(str, [*given, 0]))
        near = of_a_type(of_flags(flags, at=given))
        assert isinstance(near, Variety)
        return near

    def __reduce__(self) -> tuple[object, ...]:
        return Space._of_flags, (self._inner.flags(),)

    def __repr__(self) -> str:
        return call_of(self._inner.flags())


def of_a_type(inner: _native.Input) -> Input:
    """An input that was given with a type or a space, in its class."""
    keys = entries_in(inner.flags())
    if "grassmannian" in keys:
        return in_a_grassmannian(inner)
    return (Space if "weight" in keys and "at" not in keys else Pair)._of(inner)


def space(
    name: str | None = None,
    lam: Partition | None = None,
    mu: Partition | None = None,
    *,
    type: object = None,
    weight: Weight | None = None,
    schubert_variety: Element = None,
    opposite: Element = None,
) -> Space | Grassmannian:
    """G/P by its name, or by a type and a dominant weight; or a Richardson variety in it.

    `lam` or `schubert_variety` counts the dimension, and `mu` or `opposite` the codimension.

    >>> groth.space("LG(4,8)").degree(), groth.space(type="A2", weight=[3, 0]).h_vector()
    (768, [1, 7, 1])
    """
    elements = {"schubert_variety": schubert_variety, "opposite": opposite}
    entries = in_a_type(type, weight, {}, **elements)
    if name is not None and type is None and entries["type"] is not None:
        # Sage's elements must be of the type of the space.
        whole = entries_in(of_entries(space=optional_text(name, "name"), at="e").flags())
        entries = in_a_type(whole["type"], weight, {}, **elements) | {"type": None}
    parts = [("lambda", lam), ("mu", mu)]
    partitions = [(key, numbers(given, key)) for key, given in parts if given is not None]
    found = of_a_type(of_entries(*partitions, space=optional_text(name, "name"), **entries))
    if not isinstance(found, (Space, Grassmannian)):
        raise InputError("a space needs a name, or a type and a weight")
    return found
