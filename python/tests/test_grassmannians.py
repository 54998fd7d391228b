import json
import pickle
from pathlib import Path

import groth
import pytest

DATA = Path(__file__).parents[2] / "tests" / "data" / "grassmannians.json"


def test_the_values_of_macaulay2():
    for known in json.loads(DATA.read_text())["values"]:
        x = groth.grassmannian(known["k"], known["n"], lam=known["lambda"], mu=known["mu"])
        assert (x.variables(), x.ring_dimension()) == (known["variables"], known["dimension"])
        assert x.variety_dimension() == known["dimension"] - 1
        assert x.h_vector() == known["h_vector"]
        assert x.at(known["at"]).tangent_cone().h_vector() == known["cone_h_vector"]


def test_a_point_outside_has_only_its_polynomial():
    outside = groth.grassmannian(2, 4, lam=[2, 1]).at([2, 2])
    assert outside.kl_polynomial() == []
    with pytest.raises(groth.InputError, match="row 2"):
        outside.h_vector()
    with pytest.raises(groth.InputError, match="leaves the box"):
        groth.grassmannian(2, 4, lam=[3])


def test_what_is_too_large_is_not_computed():
    x = groth.grassmannian(40, 80)
    assert (x.ring_dimension(), x.regularity(), x.is_ring_gorenstein()) == (1601, 1521, True)
    for ask in (x.variables, x.ring_codimension, x.k_polynomial):
        with pytest.raises(groth.NotComputedError):
            ask()


def test_nothing_about_the_affine_cone_passes_for_the_variety():
    x = groth.grassmannian(3, 7, mu=[2, 1])
    assert (x.variety_codimension(), x.ring_codimension(), x.is_variety_gorenstein()) == (
        3,
        18,
        True,
    )
    for ask in (x.dimension, x.codimension, x.is_gorenstein):
        with pytest.raises(groth.InputError, match="ring_.*variety_|variety_.*ring_"):
            ask()
    for ask in (x.tangent_cone, x.is_gorenstein_point, x.at([2, 1]).degree):
        with pytest.raises(groth.UndefinedError, match="point"):
            ask()
    x = groth.grassmannian(2, 4)
    assert (x.is_smooth(), x.degree(), str(x.hilbert_series())) == (True, 2, "(1 + t) / (1 - t)^5")
    k = groth.grassmannian(2, 4, lam=[2, 1]).at([]).multigraded_k_polynomial()
    assert k.coefficient(T_1=1, T_2=1, T_3=-1, T_4=-1) == -1


def test_each_reads_back_as_itself():
    x = groth.grassmannian(3, 7, [4, 3, 1], mu=[1])
    for y in (x, x.at([2, 1])):
        assert pickle.loads(pickle.dumps(y)) == y == eval(f"groth.{y!r}")
    assert x != x.at([2, 1])
    of_a_file = groth.Ladder.parse("grassmannian 3 7\nlambda = 4 3 1\nmu = 1")
    assert pickle.loads(pickle.dumps(of_a_file)) == x
