"""Hilbert series, regularity and Grothendieck polynomials of Kazhdan–Lusztig and ladder varieties.

Start from a `Pair` of permutations v ≥ w, or from a `Ladder`. Every answer is exact.

>>> import groth
>>> x = groth.Ladder.matrix(4, 6, minors=3)
>>> x.dimension(), x.regularity(), x.h_vector()
(16, 4, [1, 8, 36, 40, 20])
>>> groth.schubert_variety("3412").tangent_cone().multiplicity()
2

Whatever can take long accepts the keywords of `Limits`, and stops at Ctrl-C.
"""

from . import _native
from ._asm import Asm, asm
from ._betti import BettiTable
from ._classical import grothendieck, schubert
from ._cone import TangentCone
from ._errors import (
    DisagreementError,
    Error,
    InputError,
    InputTypeError,
    InputWarning,
    LimitError,
    MemoryLimitError,
    NotComputedError,
    SizeLimitError,
    TermLimitError,
    TimeLimitError,
    UndefinedError,
)
from ._grassmannian import Grassmannian, GrassmannianPoint, grassmannian
from ._ideal import Block, ConeIdeal, Equations, Ideal
from ._ladder import Ladder
from ._limits import Limits
from ._listings import asms, ladders, pairs, points, read_batch, varieties
from ._one_line import OneLine
from ._picture import Picture, pictures
from ._polynomial import HilbertSeries, Polynomial
from ._results import (
    AsmInvariants,
    Box,
    Certificate,
    Cost,
    Invariants,
    Report,
    Round,
    Route,
    Term,
    Zip,
)
from ._schubert import kl_polynomial, schubert_variety
from ._singularities import Component, Singularities, SingularPoint
from ._space import Space, space
from ._survey import survey
from ._variety import Pair, Variety, matrix_schubert

__version__: str = _native.VERSION

__all__ = [
    "Asm",
    "AsmInvariants",
    "BettiTable",
    "Block",
    "Box",
    "Certificate",
    "Component",
    "ConeIdeal",
    "Cost",
    "DisagreementError",
    "Equations",
    "Error",
    "Grassmannian",
    "GrassmannianPoint",
    "HilbertSeries",
    "Ideal",
    "InputError",
    "InputTypeError",
    "InputWarning",
    "Invariants",
    "Ladder",
    "LimitError",
    "Limits",
    "MemoryLimitError",
    "NotComputedError",
    "OneLine",
    "Pair",
    "Picture",
    "Polynomial",
    "Report",
    "Round",
    "Route",
    "SingularPoint",
    "Singularities",
    "SizeLimitError",
    "Space",
    "TangentCone",
    "Term",
    "TermLimitError",
    "TimeLimitError",
    "UndefinedError",
    "Variety",
    "Zip",
    "asm",
    "asms",
    "grassmannian",
    "grothendieck",
    "kl_polynomial",
    "ladders",
    "matrix_schubert",
    "pairs",
    "pictures",
    "points",
    "read_batch",
    "schubert",
    "schubert_variety",
    "space",
    "survey",
    "varieties",
]

# Tracebacks and pickles name a class by its module, and the private modules may be rearranged.
for _name in __all__:
    globals()[_name].__module__ = __name__
