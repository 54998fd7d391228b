from itertools import permutations

import groth
import pytest


def test_the_published_counts_in_s5():
    found = [groth.schubert_variety(w).singularities() for w in permutations(range(1, 6))]
    counts = [
        sum(getattr(x, name) for x in found)
        for name in ("is_smooth", "is_factorial", "is_gorenstein")
    ]
    assert counts == [88, 89, 116]


def test_components_and_points():
    found = groth.schubert_variety("34512").singularities(points=True)
    assert found.schubert_variety == [3, 4, 5, 1, 2]
    assert {(c.kind, c.codimension, c.multiplicity) for c in found.components} == {("3412", 3, 2)}
    assert ([1, 2], [1, 1]) in [(p.kl_polynomial, p.h_vector) for p in found.points]
    assert groth.schubert_variety("34512").singularities().points is None
    with pytest.raises(groth.UndefinedError):
        groth.schubert_variety("3412", at="1324").singularities()


def test_mu_of_mclarnan_and_warrington():
    x = groth.schubert_variety([10, 5, 7, 8, 2, 9, 3, 4, 6, 1], at="5..1,10..6")
    assert (x.kl_polynomial(), x.kl_mu()) == ([1, 7, 19, 26, 17, 4], 4)


def test_the_classes_hold_every_core():
    assert sum(x.class_size() for x in groth.pairs(6, cores=True, classes=True)) == 152
    with pytest.raises(groth.InputError):
        groth.pairs(4, classes=True)


def test_the_polynomial_in_the_usual_order():
    assert groth.kl_polynomial("1234", "4231") == [1, 1]
    assert groth.kl_polynomial([3, 1, 4, 2], [3, 4, 1, 2]) == [1]
    assert groth.kl_polynomial("4231", "1234") == groth.kl_polynomial("213", "132") == []
    with pytest.raises(groth.InputError, match="kl_polynomial"):
        groth.Pair("1234", "4231")
    assert groth.Pair("4231", "1234").kl_polynomial() == [1]


def test_the_grassmannian_spelling_is_refused():
    w = "grassmannian:2:2,1"
    for ask in (lambda: groth.schubert_variety(w), lambda: groth.kl_polynomial("id", w)):
        with pytest.raises(groth.InputError, match="shortest"):
            ask()


def test_a_point_has_the_numbers_of_its_variety():
    x = groth.schubert_variety("4231", at="2143")
    for ring in (x, x.tangent_cone()):
        assert (ring.dimension(), ring.embedding_dimension(), ring.a_invariant()) == (5, 6, -4)
        assert ring.hilbert_function(3) == [1, 6, 20]
    assert groth.Pair(x.v, x.w).dimension() == 3
    assert eval(f"groth.{x!r}") == x != groth.Pair(x.v, x.w)
    with pytest.raises(groth.InputError, match="not in X_W"):
        groth.schubert_variety("213", at="132")
