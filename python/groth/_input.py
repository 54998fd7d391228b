"""The questions that every kind of input answers."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal, SupportsFloat, SupportsIndex, cast

from . import _native
from ._arguments import Cell, items, numbers, optional_text, text, whole
from ._betti import BettiTable, table_in
from ._entries import of_flags
from ._errors import InputError, LimitError, UndefinedError
from ._ideal import Equations, Ideal
from ._limits import Limits, budget, seconds
from ._picture import PREVIEW_LIMITS, Picture
from ._polynomial import Polynomial
from ._requests import rendered, request
from ._results import RankTable, Report, Route, Term
from ._ring import Ring

if TYPE_CHECKING:
    from typing_extensions import Self, Unpack


class Input(Ring):
    """An input. It remembers its costly answers, and threads may share it."""

    __slots__ = ()

    @classmethod
    def _of(cls, inner: _native.Input) -> Self:
        variety = object.__new__(cls)
        variety._inner = inner
        return variety

    @classmethod
    def _of_flags(cls, flags: str) -> Self:
        """For pickles."""
        return cls._of(of_flags(flags))

    def check(self, *, macaulay2: bool = False, **limits: Unpack[Limits]) -> Report:
        """Runs every independent route that the size allows.

        With `macaulay2`, the program `M2` on PATH is one more. `timeout` is then for it alone, and
        by default 60 seconds.

        >>> groth.Pair("456123", "145236").check().agree
        True
        """
        asked = request("check", **for_macaulay2(bool(macaulay2), limits))
        found = self._inner.ask(asked, None, False, budget(limits))
        routes = (Route(**route) for route in found["checks"])
        asked_for = (route for route in routes if macaulay2 or route.name != "Macaulay2")
        return Report(tuple(asked_for), found["agree"])

    def betti(
        self,
        *,
        length: SupportsIndex | None = None,
        prune: bool = False,
        field: Any = None,
        **limits: Unpack[Limits],
    ) -> BettiTable:
        """The Betti table of the ring, or of the tangent cone where the ideal is not homogeneous.

        `length` keeps the columns up to that one, `prune` leaves out the linear forms of the ideal,
        and `field` is a prime, or `"QQ"` for a table that is proved over the rationals. Without one,
        the table marks what is not proved there. Apart from whole matrices, the cost is exponential.

        >>> groth.Ladder.matrix(2, 3, minors=2).betti().rows
        [[1, 0, 0], [0, 3, 2]]
        """
        last = None if length is None else whole(length, "length", saturate=True)
        name = None if field is None else field_name(field)
        asked = request("betti", length=last, prune=bool(prune), field=name)
        return table_in(self._inner.ask(asked, None, False, budget(limits)))

    def cohen_macaulay_type(self, *, field: Any = "QQ", **limits: Unpack[Limits]) -> int:
        """The last Betti number of a Cohen–Macaulay ring, without the rest of the table.

        >>> groth.Ladder.matrix(3, 5, minors=3).cohen_macaulay_type()
        6
        """
        return cast(int, self._of_the_socle("cohen_macaulay_type", field, limits))

    def is_level(self, *, field: Any = "QQ", **limits: Unpack[Limits]) -> bool:
        """Whether the last column of a Cohen–Macaulay ring's Betti table has one entry."""
        return cast(bool, self._of_the_socle("level", field, limits))

    def _of_the_socle(self, key: str, field: Any, limits: Limits) -> Any:
        asked = request("betti", only=key, field=field_name(field))
        return self._inner.ask(asked, key, False, budget(limits))

    def ideal(self, **limits: Unpack[Limits]) -> Ideal | Equations:
        """The defining ideal: J_{v,w} for a pair, I_{L,M} for a ladder, and `Equations` in a type."""
        return (Equations if self._inner.flags().startswith("--type") else Ideal)(self, **limits)

    def rank_table(self) -> list[list[int]]:
        """The bound on the rank of each upper left corner, for an `asm` or a `matrix_schubert`."""
        return RankTable(self._conditions("rank_table", {}))

    def essential_set(self) -> list[tuple[Cell, int]]:
        """For the same, the conditions that follow from no other, as cells with their ranks.

        >>> groth.matrix_schubert("2143").essential_set()
        [((1, 1), 0), ((3, 3), 2)]
        """
        return [(box["cell"], box["rank"]) for box in self._conditions("essential_set", {})]

    def antidiagonal_ideal(self, **limits: Unpack[Limits]) -> list[Polynomial]:
        """For the same, the minimal generators of the lead ideal.

        >>> groth.matrix_schubert("2143").antidiagonal_ideal()
        [z_1_1, z_1_3*z_2_2*z_3_1]
        """
        found = self._conditions("antidiagonals", limits)
        return [Polynomial({tuple((f"z_{i}_{j}", 1) for i, j in cells): 1}) for cells in found]

    def _conditions(self, key: str, limits: Limits) -> Any:
        asked = request("conditions", antidiagonals=key == "antidiagonals")
        return self._inner.ask(asked, key, False, budget(limits))

    def export(
        self,
        to: Literal["m2", "singular"] = "m2",
        *,
        field: Any = "QQ",
        generators: bool = False,
        verify: bool = False,
        cone: bool = False,
        betti: bool = False,
        **limits: Unpack[Limits],
    ) -> str:
        """A script that defines the ring and the ideal, over `"QQ"`, a prime, or Sage's `GF(p)`.

        `generators` writes the minors out. `verify` adds assertions of groth's numbers, and `cone`
        those of the tangent cone too, even where that may take long. `betti` adds the table.
        """
        name = field_name(field)
        flags = {"generators": bool(generators), "verify": bool(verify), "cone": bool(cone)}
        flags["betti"] = bool(betti)
        asked = request("export", to=text(to, "the system").lower(), field=name, **flags)
        return rendered(self._inner, asked, budget(limits))

    def render(self, command: str, format: str = "text", **flags: Any) -> str:
        r"""What a command writes, for a paper or for another program.

        The keywords are the command's flags, with `_` for `-`, and those of `Limits`. `"poly"` takes
        the permutation of a matrix Schubert variety.

        >>> groth.Pair("3412", "1324").render("invariants", "json")[:56]
        '{"v":[3,4,1,2],"w":[1,3,2,4],"input":"--v 3412 --w 1324"'
        >>> groth.Pair("3412", "1324").render("hilbert", only="series")
        '(1 + t) / (1 - t)^3\n'
        >>> groth.matrix_schubert("132").render("poly", "latex", schubert=True)
        '$x_{1} + x_{2}$\n'
        """
        names = flags.keys() & Limits.__optional_keys__
        limits = cast(Limits, {name: flags.pop(name) for name in names})
        if command == "check":
            flags |= for_macaulay2(flags.get("macaulay2", False), limits)
        asked = request(text(command, "the command"), format=text(format, "the format"), **flags)
        return rendered(self._inner, asked, budget(limits))

    def draw(
        self,
        what: str | None = None,
        *,
        term: SupportsIndex | str | Term | Iterable[Cell] | None = None,
        panel: SupportsIndex | None = None,
        scale: SupportsFloat = 1.0,
        titles: bool = True,
        colour: bool = True,
        color: bool | None = None,
        **limits: Unpack[Limits],
    ) -> Picture:
        """One of the `groth.pictures()`; by default the ladder, or the Rothe diagrams of a pair.

        `term` chooses the term of the pictures `"term"` and `"pipes"`: its number from 1, `"max"`,
        or one of the `terms`. `panel` keeps one panel, counted from 1. `color` is `colour`.
        """
        style = (
            float(scale),
            None if panel is None else whole(panel, "panel"),
            bool(titles),
            bool(colour if color is None else color),
        )
        picture = Picture(self, optional_text(what, "what"), spelled_term(term), style, limits)
        # A picture, a panel or a scale that cannot be is refused here, and not when it is shown.
        _ = picture._drawing
        if style[:2] != (1.0, None):
            picture._repr_svg_()
        return picture

    def __eq__(self, other: object) -> bool:
        return self._inner == other._inner if isinstance(other, Input) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._inner)

    def _repr_svg_(self) -> str | None:
        try:
            return self.draw(**PREVIEW_LIMITS)._repr_svg_()
        except (LimitError, UndefinedError):
            return None


def for_macaulay2(macaulay2: bool, limits: Limits) -> dict[str, Any]:
    """The flags of `check`. Macaulay2 takes the limit on time for itself."""
    limit = seconds(limits.pop("timeout", None)) if macaulay2 else None
    return {"macaulay2": macaulay2, "timeout": limit and min(limit, 1e18)}


def field_name(field: Any) -> str:
    if isinstance(field, str):
        return text(field, "field")
    if not hasattr(field, "characteristic"):
        return str(whole(field, "field"))
    p = int(field.characteristic())
    if p == 0 and str(field) in ("QQ", "Rational Field"):
        return "QQ"
    # Sage's rings say whether they are prime fields, and SymPy's finite fields have a modulus.
    is_of_sage = callable(getattr(field, "is_prime_field", None))
    size = p if is_of_sage and field.is_prime_field() else getattr(field, "mod", 0)
    if p == 0 or size != p:
        raise InputError(f"the field must be QQ or a prime field, and not {field}")
    return str(p)


def spelled_term(term: object) -> str | None:
    if term is None or isinstance(term, str):
        return optional_text(term, "term")
    if not isinstance(term, Iterable):
        return str(whole(term, "term"))
    cells = items(term.cells if isinstance(term, Term) else term, "term")
    return str([numbers(cell, "a cell") for cell in cells])
