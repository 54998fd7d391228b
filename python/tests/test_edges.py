"""Permutations as results, limits on time, and the user's own names in errors."""

import copy
import json
import pickle

import groth
import pytest
import sympy


def test_a_permutation_serves_as_the_tuple():
    v = groth.Pair("3412", "1324").v
    assert v == (3, 4, 1, 2) == v and [v != (3, 4, 1, 2)] == [False] and (3, 4) < v < (4,)
    assert {(3, 4, 1, 2): "found"}[v] == "found" and {v[1:]} == {(4, 1, 2)}
    assert (0,) + v + (5,) == (0, 3, 4, 1, 2, 5)
    assert json.dumps(v) == "[3, 4, 1, 2]"
    assert pickle.loads(pickle.dumps(v)) == copy.deepcopy(v) == v
    with pytest.raises(TypeError):
        v[0] = 1
    old = b"cgroth\nPair\n((I2\nI1\nt(I1\nI2\nttR."
    assert pickle.loads(old) == groth.Pair("21", "12")


def test_a_schubert_variety_keeps_its_point():
    x = pickle.loads(pickle.dumps(groth.schubert_variety("4231", at="2143")))
    assert json.loads(x.render("cone", "json"))["at"] == [2, 1, 4, 3]


def test_a_timeout():
    x = groth.Ladder([240] * 180 + [180] * 60, [60] * 60, minors=81)
    with pytest.raises(groth.TimeLimitError, match="0.1 s; timeout= lifts") as caught:
        x.h_vector(timeout=0.1)
    assert caught.value.limit == 100
    assert groth.Ladder.matrix(20, 20, 2).multiplicity(timeout=60) == sympy.binomial(38, 19)
    with pytest.raises(groth.InputTypeError):
        x.h_vector(timeout="1")


def test_errors_name_the_users_file(tmp_path):
    (tmp_path / "mine.ladder").write_text("matrix 2 x 2\nminor")
    with pytest.raises(groth.InputError, match="mine.ladder: line 2"):
        groth.Ladder.read(tmp_path / "mine.ladder")
    with pytest.raises(FileNotFoundError, match="mine.svg"):
        groth.Pair("21", "12").draw().save(tmp_path / "missing" / "mine.svg")
    with pytest.raises(FileNotFoundError, match="mine.txt"):
        list(groth.read_batch(tmp_path / "mine.txt"))
    with pytest.raises(groth.InputError, match="word:2,1,3,2"):
        groth.grothendieck([2, 1, 3, 2])


def test_a_comment_that_could_be_a_row(tmp_path):
    (tmp_path / "a.csv").write_text("name,v,w\n#1,3412,1324\nb,21,12\n")
    (_, error), last = groth.read_batch(tmp_path / "a.csv")
    assert "a comment, or a row" in str(error)
    assert last == (3, groth.Pair("21", "12"))


def test_a_batch_gives_each_kind_in_its_class(tmp_path):
    made = [
        groth.grassmannian(2, 4, [2, 1]),
        groth.grassmannian(2, 4, [2, 1]).at([]),
        groth.Ladder.symmetric(3, minors=2),
        groth.asm("0+/+0"),
    ]
    (tmp_path / "a").write_text("".join(x.render("invariants", "json") for x in made))
    found = [x for _, x in groth.read_batch(tmp_path / "a")]
    assert (found, [type(x) for x in found]) == (made, [type(x) for x in made])


def test_other_spellings_of_keywords():
    x = groth.Pair("3412", "1324")
    assert x.draw("pipes", color=False).svg() == x.draw("pipes", colour=False).svg()
    assert x.draw("pipes", color=False).svg() != x.draw("pipes").svg()
    assert x.export(field=sympy.GF(7)) == x.export(field=7)
    assert x.export(field=sympy.QQ) == x.export()
    with pytest.raises(groth.InputError):
        x.export(field=sympy.ZZ)


@pytest.mark.sage
def test_in_sage():
    from sage.all__sagemath_combinat import QQ, Permutation
    from sage.misc.latex import latex
    from sage.rings.finite_rings.finite_field_constructor import GF

    x = groth.Pair("3412", "1324")
    assert Permutation(x.v) == Permutation([3, 4, 1, 2])
    assert Permutation(x.w[:3]).inverse() == [1, 3, 2]
    assert (x.export(field=GF(7)), x.export(field=QQ)) == (x.export(field=7), x.export())
    with pytest.raises(groth.InputError):
        x.export(field=GF(7)["x"])
    assert latex(x.draw()).startswith(r"\begin{tikzpicture}")
    cone = groth.Pair("6537412", "1365427").tangent_cone()
    assert cone.ideal().to_sage().hilbert_series() == cone.hilbert_series().to_sage()
