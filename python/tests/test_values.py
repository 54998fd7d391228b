"""Input in its many forms, bad input, and objects as Python values."""

import itertools
import pickle
from collections.abc import Callable

import groth
import pytest
from groth import Ladder, Pair
from sympy.combinatorics import Permutation

X = Pair("3412", "1324")
MARGINS = "shape:\n. x x .\n. x x .\nminors 2"


@pytest.mark.parametrize(
    "u",
    [(2, 3, 1), "231", "s1s2", "v=(2,3,1)", "code:1,1,0", iter([2, 3, 1]), Permutation([1, 2, 0])],
)
def test_a_permutation_in_any_form(u: object) -> None:
    assert Pair(u, "id") == Pair([2, 3, 1], [1, 2, 3])


def test_a_permutation_takes_the_size_of_its_partner() -> None:
    assert Pair("w0", [2, 3, 1]).v == (3, 2, 1) and Pair([2, 1], []).w == (1, 2)
    assert groth.schubert_variety("w0", at=[1, 3, 2]) == groth.schubert_variety("321", at="132")


@pytest.mark.parametrize(
    "call",
    [
        lambda: Pair("1324", "3412"),
        lambda: Pair("w=21", "12"),
        lambda: Pair([1, 1], "id"),
        lambda: Pair([0, 1], "id"),
        lambda: Pair([-1], "id"),
        lambda: Pair([10**5000], "id"),
        lambda: Pair([2.0, 1.0], "id"),
        lambda: Pair({2, 1}, "id"),
        lambda: Pair(3412, 1324),
        lambda: Pair(None, "id"),
        lambda: Pair("\ud800", "id"),
        lambda: Ladder([2, 3], minors=2),
        lambda: Ladder([], minors=2),
        lambda: Ladder([3, 3]),
        lambda: Ladder([3, 3], minors=0),
        lambda: Ladder([3, 3], marks=[((2**63 - 1, 2**63 - 1), 2)]),
        lambda: Ladder([3, 3], marks=[(1, 2)]),
        lambda: Ladder.parse(b"\xff\x00\xfe"),
        lambda: groth.pairs(0),
        lambda: groth.pairs(4, shard=(0, 2)),
        lambda: groth.pairs(4, all=True, cores=True),
        lambda: X.terms("most"),
        lambda: X.terms(coordinates="polar"),
        lambda: X.draw("portrait"),
        lambda: X.draw(scale=float("nan")),
        lambda: X.draw(panel=9),
        lambda: X.export("maple"),
        lambda: X.export(field=4),
        lambda: X.h_vector(threads=0),
        lambda: X.h_vector(max_memory="much"),
        lambda: X.hilbert_function(-1),
    ],
)
def test_bad_input_is_a_value_error(call: Callable[[], object]) -> None:
    with pytest.raises(groth.InputError) as caught:
        call()
    assert isinstance(caught.value, ValueError) and isinstance(caught.value, groth.Error)


@pytest.mark.parametrize(
    "call",
    [
        lambda: Pair(itertools.count(1), "id"),
        lambda: Ladder.matrix(2**62, 2**62, 2),
        lambda: Ladder([2**63 - 1], minors=1),
        lambda: groth.pairs(21, all=True),
        lambda: X.hilbert_function(10**30),
        lambda: X.hilbert_function(10**15, max_memory=10**30),
        lambda: Ladder.matrix(9, 9, 3).grothendieck(),
        lambda: Ladder.matrix(6, 6, 3).grothendieck(max_memory="1M"),
        lambda: Ladder.matrix(6, 6, 3).render("expand", max_memory="1M"),
    ],
)
def test_a_limit_has_its_sizes(call: Callable[[], object]) -> None:
    with pytest.raises(groth.LimitError) as caught:
        call()
    copy = pickle.loads(pickle.dumps(caught.value, 0))
    assert copy.needed == caught.value.needed > copy.limit and str(copy) == str(caught.value)


def test_places_warnings_and_unknown_keywords() -> None:
    with pytest.raises(groth.InputError) as caught:
        Ladder.parse("matrix 4 x 4\nmark (3, 1) 2")
    assert pickle.loads(pickle.dumps(caught.value)).line == 2
    with pytest.warns(groth.InputWarning):
        Ladder.parse("matrix 2 x 2\nminors 3")
    with pytest.raises(TypeError, match="max_memroy"):
        X.regularity(max_memroy=1)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_objects_compare_hash_and_pickle(protocol: int) -> None:
    ladder = Ladder([3, 3, 2], [1], minors=2)
    values = [
        X,
        ladder,
        ladder.pair(),
        Ladder.parse(MARGINS),
        X.tangent_cone(),
        X.ideal(),
        X.draw(),
    ]
    values += [X.hilbert_series(), X.grothendieck(), X.zip(), X.check(), X.invariants(), X.cost()]
    copies = pickle.loads(pickle.dumps(values, protocol))
    assert copies == values and len({*values, *copies}) == len(values)


def test_repr_is_code() -> None:
    large = Ladder([100] * 75 + [75] * 25, [25] * 25, minors=34)
    for x in (X, X.tangent_cone(), large, large.pair(), Ladder.parse(MARGINS)):
        assert eval(repr(x), vars(groth)) == x and len(repr(x)) < 200


def test_no_formula_meets_the_limit_on_digits() -> None:
    huge = 10**5000 + 7
    series = groth.HilbertSeries(groth.Polynomial({(): 1, (("t", 1),): -huge}), 3)
    digits = "1" + "0" * 4999 + "7"
    assert str(series) == f"(1 - {digits}*t) / (1 - t)^3"
    assert series.latex() == rf"\frac{{1 - {digits} t}}{{(1 - t)^{{3}}}}"
    assert repr(series) == "(1 - 100000...000007(5001 digits)*t) / (1 - t)^3"
    assert pickle.loads(pickle.dumps(series, 0)) == series
    assert pickle.loads(pickle.dumps(groth.TermLimitError("", huge, 1), 0)).needed == huge


def test_the_k_polynomial_of_a_large_matrix() -> None:
    k = Ladder.matrix(125, 125, minors=2).k_polynomial()
    assert max(k) > 10**4300 and k[:3] == [1, 0, -((125 * 124 // 2) ** 2)] and sum(k) == 0


def test_what_is_shown_unasked_is_short() -> None:
    series = Ladder.matrix(200, 200, minors=2).hilbert_series()
    assert len(repr(series)) < 400 and len(series._repr_latex_()) < 600
    assert "(191 terms)" in repr(series) and str(series).count("+") == 199
    assert len(Ladder.matrix(50_000, 50_000, 2)._repr_svg_() or "") < 10**6
