"""Real Sage: its objects as input, and its own answers against ours."""

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import groth
import pytest

pytestmark = pytest.mark.sage


@pytest.fixture(autouse=True)
def sage() -> None:
    import_module("sage.all" if find_spec("sage.all") else "sage.all__sagemath_combinat")


def test_to_sage_needs_no_import_before_it(python: Callable[[str], str]) -> None:
    assert python("print(groth.schubert('132').to_sage())") == "x_1 + x_2\n"


def test_sage_objects_are_input() -> None:
    from sage.combinat.partition import Partition
    from sage.combinat.permutation import Permutation, Permutations
    from sage.combinat.skew_partition import SkewPartition
    from sage.rings.integer import Integer

    assert groth.Pair(Permutation([2, 3, 1]), Permutation([])) == groth.Pair("231", "123")
    assert groth.Pair(Permutations(3).from_reduced_word([1, 2]), "id") == groth.Pair("s1s2", "id")
    ladder = groth.Ladder([4, 4, 2], [1], [((2, 0), 2)])
    marks = [((Integer(2), Integer(0)), Integer(2))]
    assert groth.Ladder(Partition([4, 4, 2]), Partition([1]), marks) == ladder
    assert groth.Ladder(SkewPartition([[4, 4, 2], [1]]), marks=marks) == ladder
    assert ladder.hilbert_function(Integer(2), threads=Integer(1)) == [1, 9]


def test_hilbert_series_are_sages(root: Path) -> None:
    ladder = groth.Ladder.read(root / "examples/example-5-1.ladder")
    for x in [ladder, ladder.pair(), groth.matrix_schubert("2413"), *groth.pairs(4)]:
        if x.variables():
            assert x.ideal().to_sage().hilbert_series() == x.hilbert_series().to_sage(), x


def test_schubert_polynomials_are_sages() -> None:
    from sage.combinat.permutation import Permutations
    from sage.combinat.schubert_polynomial import SchubertPolynomialRing
    from sage.rings.integer_ring import ZZ

    ring = ZZ["x_1, x_2, x_3, x_4, x_5"]
    for u in Permutations(5):
        theirs = SchubertPolynomialRing(ZZ)(u).expand()
        assert groth.schubert(u).to_sage(ring) == theirs(*ring.gens()[: theirs.parent().ngens()])


def test_rings() -> None:
    from sage.misc.latex import latex
    from sage.rings.finite_rings.finite_field_constructor import GF
    from sage.rings.integer_ring import ZZ

    k = groth.Pair("4321", "2143").multigraded_k_polynomial().to_sage()
    first, last = k.parent().gens()
    assert k == (1 - last / first) ** 2
    square = groth.schubert("312").to_sage()
    assert square == square.parent().gen() ** 2 and groth.schubert("1").to_sage() == 1
    x = groth.Pair("3412", "1324")
    assert x.hilbert_series().numerator().to_sage() == ZZ["t"]([1, 1])
    assert latex(x.hilbert_series()) == r"\frac{1 + t}{(1 - t)^{3}}"
    assert x.ideal().to_sage(GF(7)).ring().characteristic() == 7
    assert groth.Pair("1", "1").ideal().to_sage().is_zero()
    assert groth.Polynomial({(("t", 1),): 10**5000}).to_sage() == ZZ["t"]([0, 10**5000])
    with pytest.raises(groth.InputError, match="x_1"):
        groth.schubert("21").to_sage(ZZ["a, b"])
