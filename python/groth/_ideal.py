"""The defining ideal."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from ._errors import UndefinedError
from ._graded import Graded
from ._limits import Limits, budget
from ._polynomial import Polynomial, optional, sage_ring

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Block(NamedTuple):
    """All minors of one size in a submatrix, whose rows and columns count from 1."""

    size: int
    rows: tuple[int, ...]
    columns: tuple[int, ...]


class Generated:
    """An ideal in the variables of a matrix."""

    __slots__ = ("_blocks", "_limits", "_rows", "_variety")
    _is_cone: ClassVar[bool] = False

    def __init__(self, variety: Graded, **limits: Unpack[Limits]) -> None:
        self._variety, self._limits = variety, limits
        self._rows, blocks = variety._inner.ideal(budget(limits))
        self._blocks = tuple(Block(size, (*rows,), (*columns,)) for size, rows, columns in blocks)

    def _matrix(self) -> list[list[int | str]]:
        names = {"z": "z_{0}_{1}", "m": "z_{1}_{0}", "n": "-z_{1}_{0}"}
        return [
            [names[x].format(i, j) if x in names else int(x) for j, x in enumerate(row, 1)]
            for i, row in enumerate(self._rows, 1)
        ]

    def variables(self) -> tuple[str, ...]:
        """The names of all variables of the ring, row by row."""
        rows = enumerate(self._rows, 1)
        return tuple(f"z_{i}_{j}" for i, row in rows for j, x in enumerate(row, 1) if x == "z")

    def generators(self, **limits: Unpack[Limits]) -> list[Polynomial]:
        """The generators, written out."""
        found = self._variety._inner.generators(self._is_cone, budget(self._limits | limits))
        return [Polynomial(terms) for terms in found]

    def to_sympy(self, **limits: Unpack[Limits]) -> Any:
        """An ideal of SymPy's `QQ.old_poly_ring` in all the variables."""
        sympy = optional("sympy")
        generators = [minor.to_sympy() for minor in self.generators(**limits)]
        symbols = [sympy.Symbol(name) for name in self.variables()]
        if not symbols:
            raise UndefinedError("SymPy has no polynomial ring without variables")
        return sympy.QQ.old_poly_ring(*symbols).ideal(*generators)

    def to_sage(self, field: Any = None, **limits: Unpack[Limits]) -> Any:
        """An ideal of Sage's polynomial ring in all the variables, by default over `QQ`."""
        generators = self.generators(**limits)
        field = optional("sage.rings.rational_field").QQ if field is None else field
        ring = sage_ring(field, self.variables())
        return ring.ideal([minor.to_sage(ring) for minor in generators])

    def __eq__(self, other: object) -> bool:
        return self._variety == other._variety if type(other) is type(self) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._variety)

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self._variety,)

    def __repr__(self) -> str:
        return f"{self._variety!r}.ideal()"


class Equations(Generated):
    """The ideal of an input of any Lie type, in characteristic 0. No generator is redundant.

    >>> groth.space("LG(2,4)").ideal().generators()
    [x_1*x_5 - x_2*x_4 + x_3^2]
    """

    __slots__ = ("_generators", "_names")

    def __init__(self, variety: Graded, **limits: Unpack[Limits]) -> None:
        self._variety = variety
        self._names, self._generators = variety._inner.equations(budget(limits))

    def variables(self) -> tuple[str, ...]:
        """The names of all variables of the ring. `export` says which root each belongs to."""
        return tuple(self._names)

    def generators(self, **limits: Unpack[Limits]) -> list[Polynomial]:
        """The generators, written out."""
        return [Polynomial(terms) for terms in self._generators]


class ConeIdeal(Generated):
    """The ideal of a tangent cone over the rationals. Its generators are found when asked for.

    >>> groth.Pair("4231", "2143").tangent_cone().ideal().generators()
    [z_1_1, z_1_2*z_2_1 + z_1_3*z_3_1]
    """

    __slots__ = ()
    _is_cone = True

    def __repr__(self) -> str:
        return f"{self._variety!r}.tangent_cone().ideal()"


class Ideal(Generated):
    """An ideal of minors of a matrix of variables, zeros and ones.

    >>> ideal = groth.Pair("3412", "1324").ideal()
    >>> ideal.blocks()
    (Block(size=2, rows=(1, 2), columns=(1, 2)),)
    >>> ideal.generators()
    [z_1_1*z_2_2 - z_1_2*z_2_1]
    """

    __slots__ = ()

    def matrix(self) -> list[list[int | str]]:
        """The rows. An entry is 0, 1, or the name of a variable, with `-` in a skew-symmetric matrix."""
        return self._matrix()

    def blocks(self) -> tuple[Block, ...]:
        """The blocks whose minors, or in a skew-symmetric matrix Pfaffians, generate the ideal."""
        return self._blocks

    def __eq__(self, other: object) -> bool:
        """Whether the matrices and the blocks are the same."""
        if not isinstance(other, Ideal):
            return NotImplemented
        return (self._rows, self._blocks) == (other._rows, other._blocks)

    def __hash__(self) -> int:
        return hash(self._blocks)
