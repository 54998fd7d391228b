"""The library's requests: a command with its flags as keywords."""

from __future__ import annotations

import functools
import json
import operator
import warnings

from . import _native
from ._errors import InputTypeError


def as_json(value: object) -> int | float:
    """A number of Sage or NumPy."""
    for convert in (operator.index, float):
        try:
            return convert(value)  # type: ignore[arg-type]
        except (TypeError, ValueError):
            pass
    raise InputTypeError(f"a flag must be a string, a number or a bool, not {type(value).__name__}")


def request(command: str, **flags: object) -> _native.Request:
    """A flag that is `None` is left out."""
    return _native.Request(json.dumps({"command": command, **flags}, default=as_json))


# For the flags that the package chooses itself. Their answer is read as a record.
usual_request = functools.lru_cache(maxsize=64)(functools.partial(request, format="json"))


def rendered(inner: _native.Input, request: _native.Request, budget: _native.Budget) -> str:
    content, remarks = _native.render(inner, request, budget)
    for remark in remarks:
        warnings.warn(remark, stacklevel=3)
    return content
