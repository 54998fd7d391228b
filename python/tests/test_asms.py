import pickle

import groth
import pytest
import sympy

ROWS = [[0, 1, 0], [1, -1, 1], [0, 1, 0]]
SMALLEST = groth.asm(ROWS)


def test_every_input_gives_one_matrix(tmp_path):
    floats = [[float(x) for x in row] for row in ROWS]
    for other in ("0+0/+-+/0+0", floats, sympy.Matrix(ROWS), tuple(map(tuple, ROWS))):
        assert groth.asm(other) == SMALLEST
    assert groth.Asm.from_rank_table(SMALLEST.rank_table()) == SMALLEST
    assert pickle.loads(pickle.dumps(SMALLEST)) == eval(repr(SMALLEST), vars(groth)) == SMALLEST
    (tmp_path / "asms").write_text("0+0/+-+/0+0\n")
    assert list(groth.read_batch(tmp_path / "asms", lines="asm")) == [(1, SMALLEST)]


def test_a_ring_that_is_not_cohen_macaulay():
    (x,) = (x for x in groth.asms(5) if x.components() == [(3, 4, 5, 1, 2), (4, 5, 1, 2, 3)])
    assert x.is_equidimensional() and not x.is_cohen_macaulay()
    assert x.depth() < x.dimension() == 19
    assert x.depth() + x.projective_dimension() == 25
    assert x.multiplicity() == sum(x.h_vector()) == 2
    assert x.check().agree


def test_the_conditions():
    assert SMALLEST.essential_set() == [((1, 1), 0), ((2, 2), 1)]
    assert list(map(str, SMALLEST.antidiagonal_ideal())) == ["z_1_1", "z_1_2*z_2_1"]
    assert groth.matrix_schubert("231").rank_table() == [[0, 1, 1], [0, 1, 2], [1, 2, 3]]
    with pytest.raises(groth.UndefinedError):
        groth.Pair("321", "213").essential_set()


def test_what_a_matrix_gives_reads_back_as_that_matrix():
    corners = [
        groth.asm([row[:n] for row in x.matrix()[:3]]) for x in groth.asms(4) for n in (2, 3)
    ]
    for x in corners:
        rows, columns = len(x.matrix()), len(x.matrix()[0])
        assert groth.Asm.from_rank_table(x.rank_table()) == x
        assert groth.Asm.from_rank_table(list(x.rank_table()), border=False) == x
        bordered = [[0, *row] for row in [[0] * columns, *x.rank_table()]]
        assert groth.Asm.from_rank_table(bordered, border=True) == x
        assert groth.Asm.from_ranks(rows, columns, x.essential_set()) == x
    table = groth.asm("000/0+0/00+").rank_table()
    assert groth.Asm.from_rank_table(table).codimension() == 5
    with pytest.raises(groth.InputError, match="border=False"):
        groth.Asm.from_rank_table(list(table))
    with pytest.raises(groth.InputError, match="no border"):
        groth.Asm.from_rank_table(SMALLEST.rank_table(), border=True)


def test_a_data_frame_and_an_intersection():
    pandas = pytest.importorskip("pandas")
    frame = pandas.DataFrame(ROWS)
    for other in (frame, frame.astype(float), str(frame), frame.to_csv()):
        assert groth.asm(other) == SMALLEST
    assert groth.Asm.intersection(groth.asm("0"), "132") == SMALLEST


@pytest.mark.parametrize("rows", [[[1, 1]], [[0, 1], [1]], [[0.5]], [], [[1], []], [[2]], [1, 0]])
def test_bad_matrices(rows):
    with pytest.raises(groth.InputError):
        groth.asm(rows)


@pytest.mark.sage
def test_the_matrices_of_sage():
    import sage.all__sagemath_combinat
    import sage.all__sagemath_modules  # noqa: F401
    from sage.combinat.alternating_sign_matrix import AlternatingSignMatrix

    theirs = AlternatingSignMatrix(ROWS)
    assert groth.asm(theirs) == groth.asm(theirs.to_matrix()) == groth.asm(str(theirs)) == SMALLEST
    assert groth.Asm.from_rank_table(theirs.corner_sum_matrix(), border=True) == SMALLEST
    assert SMALLEST.ideal().to_sage().hilbert_numerator().list() == SMALLEST.k_polynomial()
