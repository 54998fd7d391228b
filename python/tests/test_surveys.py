"""The listings, and `survey`."""

import itertools
import math
import os
import pickle
import signal

import groth
import pytest


def test_the_listings_are_lazy_and_give_each_kind_in_its_class():
    assert next(groth.varieties(20)) == groth.schubert_variety(range(1, 21))
    assert isinstance(next(groth.ladders(30, 40, minors=3)), groth.Ladder)
    assert set(groth.varieties(3)) == set(
        map(groth.schubert_variety, itertools.permutations([1, 2, 3]))
    )
    assert len(list(groth.varieties(groth.grassmannian(3, 7)))) == math.comb(7, 3)
    assert len(list(groth.points(groth.schubert_variety("45123")))) == 46
    variety = groth.grassmannian(3, 6, lam=[3, 2, 1])
    points = list(groth.points(variety))
    assert len(points) == 14
    assert points[0] == variety.at([]) == pickle.loads(pickle.dumps(points[0]))
    halves = [set(groth.ladders(6, skew_symmetric=True, pfaffians=4, shard=(k, 2))) for k in (1, 2)]
    assert len(halves[0] ^ halves[1]) == math.comb(8, 4) // 5


@pytest.mark.parametrize(
    "call",
    [
        lambda: groth.ladders(3, 4),
        lambda: groth.ladders(3, 4, minors=2, symmetric=True),
        lambda: groth.varieties(),
        lambda: groth.varieties(4231),
        lambda: groth.points("4231"),
        lambda: groth.points(groth.Pair("3412", "1324")),
        lambda: groth.survey([], []),
        lambda: groth.survey([], ["depht"]),
        lambda: groth.survey(["3412"], ["depth"]),
    ],
)
def test_a_bad_call_is_refused_before_any_item(call):
    with pytest.raises(groth.Error):
        call()


def test_rows_have_one_set_of_keys_whatever_is_missing():
    pandas = pytest.importorskip("pandas")
    inputs = [groth.grassmannian(2, n) for n in range(4, 9)]
    inputs += [groth.schubert_variety("4231"), groth.Ladder.matrix(150, 150, minors=50)]
    rows = groth.survey(inputs, "variety-dimension,degree,h_vector", max_memory="1M")
    keys = ["input", "variety_dimension", "degree", "h_vector", "note", "error"]
    assert all(list(row) == keys for row in rows)
    catalan = [math.comb(2 * m, m) // (m + 1) for m in range(2, 7)]
    assert [row["degree"] for row in rows[:6]] == [*catalan, None]
    assert "point" in rows[5]["note"]
    assert [row["error"] is not None for row in rows] == [False] * 6 + [True]
    assert rows[6]["variety_dimension"] == 49 * (300 - 49)
    assert pandas.DataFrame(rows).shape == (7, 6)


def test_a_survey_of_cones_is_in_order_and_tells_its_progress():
    steps = []
    points = list(groth.points(groth.schubert_variety("4231")))
    rows = groth.survey(
        points, ["multiplicity"], cone=True, threads=3, progress=lambda *step: steps.append(step)
    )
    singular = {groth.schubert_variety("4231", at=u) for u in ["1234", "1243", "2134", "2143"]}
    assert [row["multiplicity"] for row in rows] == [1 + (x in singular) for x in points]
    assert steps[-1][::2] == ("inputs", 20)


def test_a_shared_warning_comes_once():
    with pytest.warns(groth.InputWarning, match="3 of 6 inputs: the ideal is zero") as caught:
        groth.survey(groth.ladders(2, 3, minors=2), ["regularity"])
    assert len(caught) == 1


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
def test_ctrl_c_stops_a_survey():
    endless = [groth.schubert_variety("7..12,1..6")] * 4
    with pytest.raises(KeyboardInterrupt):
        groth.survey(
            endless, ["kl_polynomial"], progress=lambda *_: signal.raise_signal(signal.SIGINT)
        )
