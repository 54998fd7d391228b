"""Every Lie type."""

import json
import pickle

import groth
import pytest


@pytest.fixture(scope="module")
def known(root):
    return json.loads((root / "tests" / "data" / "lie-types.json").read_text())


def test_the_known_values(known):
    for row in known["pairs"]:
        x = groth.Pair(row["v"], row["w"], type=row["type"])
        assert x.v == row["v"]
        assert x.term_counts() == dict(row["term_counts"])
        assert x.invariants().homogeneous == (row.get("h_vector") and True)
    for row in known["polynomials"]:
        if not row["type"].startswith("A"):
            assert groth.kl_polynomial(row["x"], row["w"], type=row["type"]) == row["kl_polynomial"]
    for row in known["varieties"]:
        found = groth.schubert_variety(row["w"], type=row["type"]).singularities()
        assert found.is_rationally_smooth == row["rationally_smooth"]
        assert sorted(list(it.at) for it in found.components) == sorted(row["components"])


def test_terms_are_named_by_the_places_of_letters():
    x = groth.Pair("s2s1s2", "s2", type="C2")
    assert [term.cells for term in x.terms()] == [((1,),), ((3,),), ((1,), (3,))]
    assert str(x.grothendieck()) == "t_1 + t_3 - t_1*t_3"
    assert x.ideal().variables() == ("t_1", "t_2", "t_3")
    assert groth.Pair("s1s2s1s2", "s2", type="C2").core() == x


def test_a_space_has_a_ring_and_points():
    x = groth.space("LG(4,8)")
    assert (x.degree(), x.variety_dimension(), x.ring_dimension()) == (768, 10, 11)
    with pytest.raises(groth.InputError, match="variety_dimension"):
        x.dimension()
    assert groth.space("G(3,7)", mu=[1]) == groth.grassmannian(3, 7, mu=[1])
    whole = groth.schubert_variety("w0", type="C4", weight=[0, 0, 0, 1])
    assert whole == x and whole.at([2, 1]) == x.at("s4s3s4")
    assert sum(1 for _ in groth.points(x)) == sum(1 for _ in groth.varieties(space="LG(4,8)")) == 16
    rows = groth.survey(groth.varieties(type="C3"), ["variety_smooth"])
    assert sum(row["variety_smooth"] for row in rows) == 28


@pytest.mark.parametrize(
    "call",
    [
        "Pair('s2s1s2', 's2', type='C2')",
        "schubert_variety('s2s1s2', type='B2')",
        "schubert_variety('s2s1s2', type='B2', opposite='s1', at='s1s2')",
        "space(type='C3', weight=[0, 0, 1], lam=[3, 1], mu=[1])",
        "space(type='C3', weight=[0, 0, 1], mu=[1]).at([2, 1])",
        "space(type='A1xA2', weight=[1, 2, 0], schubert_variety='s1s2').at('s2')",
    ],
)
def test_an_input_prints_as_its_call_and_pickles(call):
    x = eval(call, vars(groth))
    assert repr(x) == call
    copy = pickle.loads(pickle.dumps(x))
    assert copy == x and type(copy) is type(x)
    assert x._repr_svg_() is None or "--weight 0,0,1" in x._inner.flags()


def test_a_batch_has_a_type(tmp_path):
    (tmp_path / "lines").write_text("s2s1s2 s2\n--space LG(2,4)\n")
    found = [x for _, x in groth.read_batch(tmp_path / "lines", type="C2")]
    assert found == [groth.Pair("s2s1s2", "s2", type="C2"), groth.space("LG(2,4)")]


@pytest.mark.sage
def test_the_numbering_and_the_elements_of_sage():
    from sage.all__sagemath_modules import CartanType, WeylCharacterRing, WeylGroup

    for name in ["A3", "B3", "C3", "D5", "E6", "E7", "E8", "F4", "G2", "A1xB2"]:
        characters = WeylCharacterRing(name, style="coroots")
        rank = characters.rank()
        for node in range(rank):
            weight = [int(i == node) for i in range(rank)]
            ours = groth.space(type=CartanType(name), weight=weight)
            assert ours.variables() == characters(*weight).degree(), (name, node)

    s = WeylGroup("B2").simple_reflections()
    assert groth.schubert_variety(s[2] * s[1] * s[2]) == groth.schubert_variety("s2s1s2", type="B2")
    assert groth.schubert_variety(s[1] * s[2]) == groth.schubert_variety("s1s2", type="B2")
    assert groth.space("Q(3)", schubert_variety=s[2] * s[1]).variety_dimension() == 2
    for w in WeylGroup("A3"):
        assert groth.schubert_variety(w) == groth.schubert_variety(list(w.to_permutation()))
    with pytest.raises(groth.InputError, match="differ"):
        groth.Pair(s[1], "e", type="C2")
    with pytest.raises(groth.InputError, match="differ"):
        groth.space("LG(2,4)", schubert_variety=s[2])
    for other in [["A", 2, 1], CartanType("F4").dual()]:
        with pytest.raises(groth.InputError):
            groth.schubert_variety(WeylGroup(other).simple_reflection(1))
