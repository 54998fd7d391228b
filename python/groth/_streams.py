"""Iterators over what the native module makes in chunks."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from typing import TypeVar

from . import _native

Item = TypeVar("Item")


class Items(Iterator[Item]):
    """The items of a stream.

    A generator would look finished after Ctrl-C, and a survey that was taken up again would lack
    its rest without a sign. This goes on.
    """

    def __init__(self, stream: _native.Stream[Item]) -> None:
        self._stream: _native.Stream[Item] | None = stream
        self._ready: deque[Item] = deque()

    def __next__(self) -> Item:
        while not self._ready:
            if self._stream is None:
                raise StopIteration
            if not self._stream.fill(self._ready):
                self._stream = None
        return self._ready.popleft()
