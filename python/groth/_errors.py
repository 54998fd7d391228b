"""The exceptions. The native module raises them by name."""

from __future__ import annotations


class Error(Exception):
    """The base of every refusal."""


class InputError(Error, ValueError):
    """The input is not what it claims to be. `line` and `column` give the place in a text."""

    line: int | None = None
    column: int | None = None


class InputTypeError(InputError, TypeError):
    """Bad input that Python would call a `TypeError`."""


class UndefinedError(Error, ValueError):
    """The input is valid, but what was asked is not defined for it."""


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


class InputWarning(UserWarning):
    """A ladder was read, but may not be the one that was meant."""
