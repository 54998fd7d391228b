"""Some properties of many inputs, as the rows of a table."""

from __future__ import annotations

import warnings
from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _native
from ._arguments import items, text, whole
from ._errors import InputError, InputTypeError, InputWarning
from ._input import Input
from ._limits import Limits, budget
from ._requests import request

if TYPE_CHECKING:
    from typing_extensions import Unpack


def survey(
    inputs: Iterable[Input],
    properties: str | Iterable[str],
    *,
    cone: bool = False,
    values: SupportsIndex | None = None,
    **limits: Unpack[Limits],
) -> list[dict[str, Any]]:
    """A row for each input, in order and on all cores. `pandas.DataFrame` takes them as they are.

    The properties are those of the ring, or with `cone` of the tangent cone. `values` is the length
    of `hilbert_function`. Every row has the same keys: `"input"` with its flags, the properties,
    `"note"` and `"error"`. A property without a value is `None`, and the note says why. The error is
    that of an input whose work ended early, as at the limit on memory. `timeout` is for the whole.

    >>> rows = groth.survey(groth.varieties(grassmannian=(2, 4)), ["degree", "variety_smooth"])
    >>> rows[4]["input"], rows[4]["degree"], rows[4]["variety_smooth"]
    ('--grassmannian 2,4 --lambda 2,1', 2, False)
    """
    keys = keys_of(properties)
    count = None if values is None else whole(values, "values")
    asked = request("cone" if cone else "hilbert", only=keys, values=count, format="json")
    within = budget(limits)
    inners = [inner_of(each) for each in inputs]
    found = _native.survey(inners, asked, within)
    for remark, times in Counter(remark for each in inners for remark in each.warnings()).items():
        warnings.warn(f"{times} of {len(inners)} inputs: {remark}", InputWarning, stacklevel=2)
    # A series is its h-vector and its dimension.
    columns = [part for key in keys for part in (SERIES if key == "series" else [key])]
    if values is not None:
        columns.append("hilbert_function")
    blank = dict.fromkeys([*columns, "note"])
    return [
        {"input": inner.flags(), **blank, **known, "error": error}
        for inner, (known, error) in zip(inners, found, strict=True)
    ]


SERIES = ["h_vector", "dimension"]


def keys_of(properties: str | Iterable[str]) -> list[str]:
    words = (
        properties.split(",") if isinstance(properties, str) else items(properties, "properties")
    )
    if not words:
        raise InputError('name a property, such as "depth"')
    return [text(word, "a property").strip().lower().replace("-", "_") for word in words]


def inner_of(given: object) -> _native.Input:
    if not isinstance(given, Input):
        raise InputTypeError(f"an input must be a variety of groth, not {type(given).__name__}")
    return given._inner
