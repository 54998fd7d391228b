"""Pictures."""

from __future__ import annotations

import contextlib
import os
import sys
import warnings
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from . import _native
from ._arguments import text
from ._errors import LimitError
from ._graded import Graded
from ._limits import Limits, budget
from ._requests import request

# The memory for a picture that a prompt or a notebook shows unasked, and the most text to show.
PREVIEW_LIMITS: Limits = {"max_memory": 32 << 20}
MAX_SHOWN_CHARACTERS = 20_000


def pictures() -> dict[str, str]:
    """The names that `Variety.draw` takes, with what each shows.

    >>> groth.pictures()["rothe"]
    'the Rothe diagrams D(v) and D(w)'
    """
    return dict(_native.pictures())


@dataclass(frozen=True, repr=False)
class Picture:
    """What `Variety.draw` returns. A notebook shows it as SVG, and a terminal as text.

    >>> groth.Pair("231", "213").draw("rothe", panel=1)
    D(v)
    □ ●──
    □ │ ●
    ●─┼─┼
    """

    _variety: Graded
    _what: str | None
    _term: str | None
    _style: tuple[float, int | None, bool, bool]
    _limits: Limits = field(compare=False)

    @cached_property
    def _drawing(self) -> _native.Drawing:
        asked = request("draw", what=self._what, term=self._term)
        return _native.Drawing(self._variety._inner, asked, budget(self._limits))

    def text(self) -> str:
        """Unicode text."""
        return self._render("text", self._limits)

    def svg(self) -> str:
        """The text of an SVG file."""
        return self._render("svg", self._limits)

    def tikz(self) -> str:
        """A `tikzpicture`, which needs only the package `tikz`."""
        return self._render("tikz", self._limits)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a file, whole or not at all. Its extension is `.svg`, `.tex` or `.txt`."""
        target = Path(path).resolve()
        content = self._render(text(Path(path).suffix[1:], "the extension"), self._limits)
        draft = target.with_name(f".groth-{os.urandom(8).hex()}")
        try:
            draft.write_text(content, encoding="utf-8")
            draft.replace(target)
        except OSError as error:
            raise OSError(error.errno, error.strerror, os.fspath(path)) from None
        finally:
            with contextlib.suppress(OSError):
                draft.unlink()

    def _render(self, format: str, limits: Limits) -> str:
        content, warning = self._drawing.render(format, self._style, budget(limits))
        if warning:
            warnings.warn(warning, stacklevel=3)
        return content

    def __reduce__(self) -> tuple[object, ...]:
        return Picture, (self._variety, self._what, self._term, self._style, {})

    def __str__(self) -> str:
        return self.text().rstrip("\n")

    def __repr__(self) -> str:
        try:
            content = self._render("text", PREVIEW_LIMITS)
        except LimitError:
            content = ""
        if 0 < len(content) <= MAX_SHOWN_CHARACTERS:
            return content.rstrip("\n")
        return "<a picture too large to show as text; use print(), .svg() or .save()>"

    def _latex_(self) -> str:
        """For Sage's `latex`, whose preamble then loads TikZ."""
        if module := sys.modules.get("sage.misc.latex"):
            module.latex.add_to_preamble(r"\usepackage{tikz}")
        return self.tikz()

    def _repr_svg_(self) -> str | None:
        try:
            return self._render("svg", PREVIEW_LIMITS)
        except LimitError:
            return None
