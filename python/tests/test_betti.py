"""Betti tables, against Macaulay2's and the classical ones."""

import json
import pickle
from pathlib import Path

import groth
import pytest

DATA = Path(__file__).parents[2] / "tests" / "data" / "betti.json"


def test_the_tables_of_macaulay2():
    for known in json.loads(DATA.read_text())["values"][::5]:
        if "ladder" in known:
            x = groth.Ladder.parse(known["ladder"])
        else:
            x = groth.asm(known["asm"]) if "asm" in known else groth.Pair(known["v"], known["w"])
        table = x.betti(prune=True, field=32003)
        assert (table.rows, table.linear_forms) == (known["pruned"], known["linear_forms"])


def test_a_table_reads_as_in_macaulay2():
    table = groth.Ladder.matrix(3, 3, minors=2).betti()
    assert repr(table).splitlines() == [
        "       0 1  2 3 4",
        "total: 1 9 16 9 1",
        "    0: 1 .  . . .",
        "    1: . 9 16 9 .",
        "    2: . .  . . 1",
    ]
    assert (table.characteristic, table.depth, table.is_level) == (0, 5, True)
    assert pickle.loads(pickle.dumps(table)) == table


def test_a_table_that_is_cut_short_has_no_regularity():
    table = groth.Ladder.matrix(3, 3, minors=2).betti(length=2, field=5)
    assert table.totals() == [1, 9, 16]
    assert (table.regularity, table.cohen_macaulay_type, table.characteristic) == (None, None, 5)


def test_the_socle():
    assert groth.Ladder.matrix(2, 6, minors=2).cohen_macaulay_type() == 5
    assert groth.Ladder.symmetric(4, minors=3).is_level()
    with pytest.raises(groth.UndefinedError, match="not Cohen-Macaulay"):
        groth.asm("00+0/+0-+/0+00/00+0").cohen_macaulay_type()


def test_a_table_that_cannot_fit_is_refused_with_a_way_out():
    with pytest.raises(groth.LimitError, match="length="):
        groth.Ladder([6] * 6, mu=[2, 1], minors=2).betti()
