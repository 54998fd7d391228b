"""Elements of Weyl groups as arguments."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, SupportsIndex, TypeAlias

from ._arguments import numbers, permutation, text
from ._entries import Value, entries_in
from ._errors import InputError

# A spelling, the letters of a reduced word, or an element of Sage's `WeylGroup`. In type A a list is
# one-line notation.
Element: TypeAlias = Any
Weight: TypeAlias = Iterable[SupportsIndex]


def type_name(value: object) -> str:
    """Of a string, or of a `CartanType` of Sage. The library refuses a relabelled or affine one."""
    name = str(value) if hasattr(value, "cartan_matrix") else text(value, "type")
    return "".join(c for c in name if c not in "[]' ").replace(",", "", 1).upper().replace("X", "x")


def type_of(value: Any) -> str | None:
    """That of an element of Sage's `WeylGroup`."""
    parent: Any = value.parent() if callable(getattr(value, "parent", None)) else None
    return type_name(parent.cartan_type()) if "WeylGroup" in type(parent).__name__ else None


def element(value: Element, name: str) -> Value:
    if type_of(value) is None:
        return permutation(value, name)
    return "".join(f"s{letter}" for letter in numbers(value.reduced_word(), name)) or "e"


def in_a_type(
    group: object, weight: Weight | None, required: dict[str, Element], **others: Element
) -> dict[str, Value]:
    """The entries of elements. Those of Sage name their type themselves."""
    elements = required | others
    named = {type_of(value) for value in elements.values()} | {
        None if group is None else type_name(group)
    }
    types = sorted(str(name) for name in named if name is not None)
    if len(types) > 1:
        raise InputError(f"the types {' and '.join(types)} differ")
    given = {
        key: element(value, "w" if key == "schubert_variety" else key)
        for key, value in elements.items()
        if value is not None or key in required
    }
    entries: dict[str, Value] = {"type": types[0] if types else None, **given}
    return entries | {"weight": None if weight is None else numbers(weight, "weight")}


def call_of(flags: str) -> str:
    """The call that makes an input of a type."""
    values = {
        key: repr(value) if value[0].isalpha() else f"[{value.replace(',', ', ')}]"
        for key, value in entries_in(flags).items()
    }
    if "v" in values:
        return f"Pair({values['v']}, {values['w']}, type={values['type']})"
    names = {"lambda": "lam", "schubert-variety": "schubert_variety"}
    if "weight" not in values:
        first = values.pop("schubert-variety")
        return f"schubert_variety({', '.join([first, *map('='.join, values.items())])})"
    point = f".at({values.pop('at')})" if "at" in values else ""
    arguments = ", ".join(f"{names.get(key, key)}={value}" for key, value in values.items())
    return f"space({arguments}){point}"
