"""The numbers, against closed formulas and the paper, and each question against the command."""

import json
from collections.abc import Callable
from dataclasses import asdict
from fractions import Fraction
from itertools import islice
from math import comb
from pathlib import Path

import groth
import pytest
import sympy

Printed = Callable[..., str]
LOPSIDED = ("46128935(10)7", "412368597(10)")


def test_the_two_minors_are_a_segre_product() -> None:
    x = groth.Ladder.matrix(40, 50, minors=2)
    assert x.h_vector() == [comb(39, i) * comb(49, i) for i in range(40)]
    assert (x.variables(), x.dimension(), x.codimension()) == (2000, 89, 39 * 49)
    assert (x.regularity(), x.a_invariant(), x.multiplicity()) == (39, -50, comb(88, 39))
    values = [comb(39 + k, k) * comb(49 + k, k) for k in range(5)]
    assert x.hilbert_function(5) == values
    polynomial, binomials = x.hilbert_polynomial(), x.hilbert_polynomial_in_binomials()
    assert all(type(c) is Fraction and type(c.numerator) is int for c in polynomial)
    assert sum(c * 4**i for i, c in enumerate(polynomial)) == values[4]
    assert sum(c * comb(4 + j, j) for j, c in enumerate(binomials)) == values[4]
    assert not x.is_gorenstein() and groth.Ladder.matrix(4, 4, 2).is_gorenstein()


def test_negative_coefficients_keep_their_sign() -> None:
    assert groth.Ladder.matrix(10, 20, 1).k_polynomial() == [
        (-1) ** i * comb(200, i) for i in range(201)
    ]


def test_the_examples_of_the_paper(root: Path) -> None:
    marks = [((4, 0), 3), ((4, 2), 2), ((6, 3), 2)]
    x = groth.Ladder([5, 5, 5, 5, 2, 2], mu=[2, 1], marks=marks)
    assert x == groth.Ladder.read(root / "examples/example-5-1.ladder")
    assert x.marks() == marks and x.pair().w == (1, 2, 4, 6, 3, 8, 5, 9, 10, 7, 11)
    x = groth.Ladder.read(root / "examples/example-5-5.ladder")
    assert (x.regularity(), x.a_invariant(), x.multiplicity()) == (7, -33, 7728)
    assert len(x.largest_diagram()) == x.codimension() + 7


def test_a_cone_answers_where_the_variety_does_not() -> None:
    x = groth.schubert_variety("3412")
    assert not x.is_homogeneous() and x.invariants().regularity is None
    for question in (
        x.regularity,
        x.h_vector,
        x.multiplicity,
        x.hilbert_polynomial,
        x.k_polynomial,
    ):
        with pytest.raises(groth.UndefinedError):
            question()
    cone = x.tangent_cone()
    assert cone.certificate() == groth.Certificate(True, 1, -3, None)
    assert (cone.embedding_dimension(), cone.hilbert_function(3)) == (5, [1, 5, 14])
    assert groth.schubert_variety("3412", at="2143").tangent_cone().is_smooth()


@pytest.mark.parametrize("coordinates", ["rothe", "skew"])
def test_terms_are_those_of_expand(printed: Printed, coordinates: str) -> None:
    x = groth.Pair(*LOPSIDED)
    answer = json.loads(printed("expand", *LOPSIDED, "--coordinates", coordinates, "--format=json"))
    terms = [(int(t["coefficient"]), tuple(map(tuple, t["cells"]))) for t in answer["terms"]]
    assert list(x.terms(coordinates=coordinates)) == terms
    assert list(x.terms("max", head=1, coordinates=coordinates)) == terms[3:4]
    assert x.term_counts() == {7: 3, 8: 2} and x.term_counts(8) == {8: 2}
    assert list(x.grothendieck(coordinates=coordinates)) == [
        (tuple((f"t_{i}_{j}", 1) for i, j in cells), sign) for sign, cells in terms
    ]


def test_g_specialises_to_the_k_polynomial(root: Path) -> None:
    x, t = groth.Ladder.read(root / "examples/example-5-1.ladder"), sympy.Symbol("t")
    k = sum(term.coefficient * (1 - t) ** len(term.cells) for term in x.terms())
    assert sympy.Poly(k, t).all_coeffs()[::-1] == x.k_polynomial()
    assert len(x.grothendieck()) == 471


def test_zip_and_invariants_are_the_commands(printed: Printed, root: Path) -> None:
    file = root / "examples/zip-falls-short.ladder"
    x, answer = groth.Ladder.read(file), json.loads(printed("zip", file, "--format=json"))
    z = x.zip()
    assert (z.bound, z.regularity, z.lower_decomposable) == (6, 7, answer["lower_decomposable"])
    assert [list(cell) for cell in z.diagram] == answer["diagram"]
    assert [{"cell": list(cell), "moves": moves} for cell, moves in z.filling] == answer["filling"]
    for ours, theirs in zip(z.rounds, answer["rounds"], strict=True):
        assert ours.gain == theirs["gain"]
        assert [list(cell) for cell in ours.main_diagonal] == theirs["main_diagonal"]
        assert [list(cell) for cell in ours.longest_diagonals] == theirs["longest_diagonals"]
        assert [box[1:4] for box in ours.boxes] == [
            (box["room"], box["component"], box["shift"]) for box in theirs["boxes"]
        ]
    answer = json.loads(printed("invariants", file, "--format=json")) | {"homogeneous": True}
    assert asdict(x.invariants()).items() <= answer.items()
    assert x.cost().method == json.loads(printed("hilbert", file, "--format=json"))["method"]


@pytest.mark.parametrize("format", ["text", "json", "m2", "latex"])
@pytest.mark.parametrize("name", ["invariants", "hilbert", "cone", "zip", "expand"])
def test_render_is_the_command(printed: Printed, name: str, format: str) -> None:
    assert groth.Pair(*LOPSIDED).render(name, format) == printed(
        name, *LOPSIDED, "--format", format
    )


def test_exports_are_the_commands(printed: Printed) -> None:
    x = groth.Pair(*LOPSIDED)
    assert x.export("m2") == printed("export", *LOPSIDED)
    assert x.export(cone=True) == printed("export", *LOPSIDED, "--cone")
    flags = ["--to=singular", "--field=101", "--generators", "--verify"]
    script = x.export("singular", field=101, generators=True, verify=True)
    assert script == printed("export", *LOPSIDED, *flags)


@pytest.mark.parametrize("what", groth.pictures())
def test_pictures_are_the_commands(printed: Printed, root: Path, what: str) -> None:
    file = root / "examples/example-5-1.ladder"
    picture = groth.Ladder.read(file).draw(what)
    assert picture.text() == printed("draw", file, "--what", what)
    assert picture._repr_svg_() == printed("draw", file, "--what", what, "--format=svg")


def test_a_picture_takes_a_style_and_a_term(printed: Printed, tmp_path: Path) -> None:
    x = groth.Pair(*LOPSIDED)
    x.draw(panel=2, scale=0.5, titles=False, colour=False).save(tmp_path / "a.tex")
    flags = ["--panel=2", "--scale=0.5", "--no-title", "--bw", "--format=tikz"]
    assert (tmp_path / "a.tex").read_text() == printed("draw", *LOPSIDED, *flags)
    with pytest.raises(groth.InputError, match="rsvg-convert"):
        x.draw().save(tmp_path / "a.png")
    assert [file.name for file in tmp_path.iterdir()] == ["a.tex"]
    assert x.draw("pipes", term=4).text() == printed("draw", *LOPSIDED, "--what=pipes", "--term=4")
    drawn = [x.draw(term=term, titles=False).text() for term in (list(x.terms())[3], 4, 1)]
    assert drawn[0] == drawn[1] != drawn[2]


def test_classical_polynomials() -> None:
    x1, x2, y1, y2, beta = sympy.symbols("x_1 x_2 y_1 y_2 beta")
    assert groth.schubert("312", double=True).to_sympy() == sympy.expand((x1 - y1) * (x1 - y2))
    weights = [x + y1 + beta * x * y1 for x in (x1, x2)]
    g = groth.grothendieck("231", double=True, beta=True)
    assert g.to_sympy() == sympy.expand(weights[0] * weights[1]) and g.degree() == 4
    assert groth.grothendieck("231", double=True).to_sympy() == g.to_sympy().subs(beta, -1)
    assert groth.grothendieck("1432", degree="min") == groth.schubert("1432")
    assert groth.grothendieck("132", beta=True, degree=2).to_sympy() == beta * x1 * x2
    assert str(groth.grothendieck("132", degree=9)) == "0" and str(groth.schubert([])) == "1"


def test_the_ideal_in_sympy() -> None:
    ideal = groth.Ladder.matrix(2, 3, minors=2).ideal()
    matrix = sympy.Matrix(ideal.matrix())
    assert ideal.to_sympy().contains(matrix[:, [0, 2]].det())
    assert not ideal.to_sympy().contains(matrix[0, 0])
    assert groth.Pair("21", "12").ideal().to_sympy().is_zero()
    with pytest.raises(groth.UndefinedError, match="without variables"):
        groth.Pair("1", "1").ideal().to_sympy()


def test_a_report_is_true_only_if_the_routes_that_were_asked_for_agree(monkeypatch):
    x = groth.Pair("3412", "1324")
    monkeypatch.setenv("PATH", "")
    assert [(r.agree, bool(r)) for r in (x.check(), x.check(macaulay2=True))] == [
        (True, True),
        (None, False),
    ]


@pytest.mark.macaulay2
def test_macaulay2_confirms(root: Path) -> None:
    for x in (groth.Pair(*LOPSIDED), groth.Ladder.read(root / "examples/example-5-1.ladder")):
        assert x.check(macaulay2=True).checks[-1][:2] == ("Macaulay2", "passed")


def test_listings(printed: Printed) -> None:
    for flags, options in [((), {}), (("--all",), {"all": True}), (("--cores",), {"cores": True})]:
        lines = printed("pairs", 6, "--shard=2/7", *flags).splitlines()
        assert list(groth.pairs(6, shard=(2, 7), **options)) == [
            groth.Pair(*line.split()) for line in lines
        ]
    assert len(set(groth.pairs(4, all=True))) == 213
    assert len(list(islice(groth.pairs(50), 3))) == 3


def test_a_batch_of_single_permutations(tmp_path: Path) -> None:
    file = tmp_path / "batch"
    file.write_text("231\n")
    assert list(groth.read_batch(file, lines="schubert-variety")) == [
        (1, groth.schubert_variety("231"))
    ]
    assert list(groth.read_batch(file, lines="matrix-schubert")) == [
        (1, groth.Pair("456123", "231"))
    ]


def test_a_batch_goes_on_after_a_bad_line(tmp_path: Path, root: Path) -> None:
    file = tmp_path / "batch"
    file.write_text("name,w,v\na,1324,3412\nb,1124,3412\n\nc,12,21\n", encoding="utf-16")
    first, (number, error), last = groth.read_batch(file)
    assert (first, last) == ((2, groth.Pair("3412", "1324")), (5, groth.Pair("21", "12")))
    assert number == 3 and isinstance(error, groth.InputError)
    file.write_text(f"{root / 'examples/generic.ladder'}\n{tmp_path / 'absent'}\n")
    (_, ladder), (_, error) = groth.read_batch(file, lines="ladder-files")
    assert ladder == groth.Ladder.matrix(4, 6, 3) and isinstance(error, groth.InputError)
    with pytest.raises(FileNotFoundError):
        next(groth.read_batch(tmp_path / "absent"))
