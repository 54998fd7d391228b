"""The exceptions, and Python's words for the library's hints."""

from __future__ import annotations


class Error(Exception):
    """The base of every refusal. `hints` names the ways out, such as `"max_memory"`."""

    hints: tuple[str, ...] = ()


class InputError(Error, ValueError):
    """The input is not what it claims to be. `line` and `column` give the place in a text."""

    line: int | None = None
    column: int | None = None


class InputTypeError(InputError, TypeError):
    """Bad input that Python would call a `TypeError`."""


class UndefinedError(Error, ValueError):
    """The input is valid, but what was asked is not defined for it."""


class NotComputedError(UndefinedError):
    """What was asked may have a value, but groth has no route to it for this input."""


class DisagreementError(Error):
    """A result failed its own confirmation, and was withheld."""


class LimitError(Error):
    """The work would pass a limit. It needs about `needed`, or more, in the unit of `limit`."""

    def __init__(self, message: str, needed: int | None = None, limit: int | None = None) -> None:
        super().__init__(message)
        self.needed = needed
        self.limit = limit

    def __reduce__(self) -> tuple[object, ...]:
        needed = None if self.needed is None else hex(self.needed)
        return type(self), self.args, {**vars(self), "needed": needed}

    def __setstate__(self, state: dict[str, object] | None) -> None:
        vars(self).update(state or {})
        if state and isinstance(needed := state["needed"], str):
            self.needed = int(needed, 16)


class MemoryLimitError(LimitError):
    """The work would pass `max_memory`. The sizes are bytes."""


class TermLimitError(LimitError):
    """The result would pass `max_terms`."""


class SizeLimitError(LimitError):
    """The input passes a fixed limit, such as the size 1,000,000 of a permutation."""


class TimeLimitError(LimitError):
    """The work passed `timeout`. The sizes are milliseconds."""


class InputWarning(UserWarning):
    """An input was read, but may not be the one that was meant."""


KINDS: dict[str, type[Error]] = {
    "invalid": InputError,
    "undefined": UndefinedError,
    "not_computed": NotComputedError,
    "memory_limit": MemoryLimitError,
    "term_limit": TermLimitError,
    "size_limit": SizeLimitError,
    "time_limit": TimeLimitError,
    "disagreement": DisagreementError,
}

HINTS = {
    "max_memory": "max_memory= lifts the limit, as far as the system allows",
    "max_terms": "max_terms= lifts the limit",
    "timeout": "timeout= lifts the limit",
    "fixed_limit": "this limit is fixed",
    "schubert_variety": "w >= v holds. For the Schubert variety X_w at the point v, ask for "
    "groth.schubert_variety(w, at=v), and for P_{v,w} groth.kl_polynomial(v, w). If the arguments "
    "are only swapped, put the larger first, but that pair is another variety",
    "tangent_cone": "tangent_cone() gives them, as in tangent_cone().multiplicity()",
    "invariants": "regularity() and a_invariant() need no series",
    "fewer_terms": "term_counts(), degree= and head= give less",
    "coordinate_ring": "the variety itself gives the numbers of its coordinate ring",
    "border": "say border=True to take them off, or border=False to keep them",
    "fewer_columns": "length= computes only the first columns",
}


def refusal(
    kind: str,
    cause: str,
    missing: str | None,
    hints: list[tuple[str, str]],
    place: tuple[int, int, str, int] | None,
    sizes: tuple[int | None, int | None],
) -> Error:
    """The exception for an error of the library. The native module calls this."""
    worded = (words if name == "text" else HINTS.get(name) for name, words in hints)
    message = "; ".join(filter(None, [cause, missing, *worded]))
    if place:
        line, column, excerpt, caret = place
        message = f"line {line}, column {column}: {message}\n  {excerpt}\n  {' ' * caret}^"
    error = KINDS.get(kind, Error)(message)
    error.hints = tuple(name for name, _ in hints if name in HINTS)
    if place:
        vars(error).update(line=line, column=column)
    if isinstance(error, LimitError):
        error.needed, error.limit = sizes
    return error
