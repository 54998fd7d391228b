"""`render` is the command with all its flags, and the modules import each other one way."""

import ast
import graphlib
import subprocess
import sys
from pathlib import Path

import groth
import pytest


@pytest.mark.parametrize(
    ("name", "flags", "words"),
    [
        ("check", {}, []),
        ("hilbert", {"only": "h-vector", "values": 3}, ["--only=h-vector", "--values=3"]),
        ("cone", {"polynomial": True, "basis": "binomial"}, ["--polynomial", "--basis=binomial"]),
        ("expand", {"head": 2, "coordinates": "skew"}, ["--head=2", "--coordinates=skew"]),
        ("invariants", {"witness": True}, ["--witness"]),
    ],
)
@pytest.mark.parametrize("format", ["text", "json", "m2", "latex"])
def test_render_takes_the_flags(printed, name, flags, words, format):
    ours = groth.Pair("456123", "145263").render(name, format, threads=1, **flags)
    assert ours == printed(name, "456123", "145263", "--format", format, *words)
    ours = groth.matrix_schubert("2413").render("poly", format, double=True)
    assert ours == printed("poly", "2413", "--double", "--format", format)


def test_a_huge_k_polynomial_is_factored():
    assert "h(t) * (1 - t)^10201" in groth.Ladder.matrix(102, 102, 2).render("hilbert")


def test_a_wrong_flag_is_refused():
    for flags in ({"value": 3}, {"only": "all"}, {"values": object()}):
        with pytest.raises(groth.InputError):
            groth.Pair("21", "12").render("hilbert", **flags)


def test_the_zero_ideal_is_warned_of():
    with pytest.warns(groth.InputWarning, match="the ideal is zero") as caught:
        groth.Ladder.matrix(2, 2, minors=3)
    assert caught[0].filename == __file__


def test_every_question_has_a_cost():
    x = groth.Pair("12..1", "1,7,8,2,3,4,5,6")
    assert x.cost("invariants").method == x.invariants().method == "level formula"
    for question in ("tangent_cone", "k_polynomial", "hilbert_polynomial"):
        assert x.cost(question).method == "determinant"
    assert (
        groth.matrix_schubert("1,3,5,2,7,6,4").cost("multiplicity").method
        == "transition recurrence"
    )


def test_hints_are_in_pythons_words():
    with pytest.raises(groth.UndefinedError, match=r"tangent_cone\(\)\.multiplicity") as caught:
        groth.schubert_variety("3412").multiplicity()
    assert caught.value.hints == ("tangent_cone",)
    assert "--" not in str(caught.value)


def test_a_nested_cgroup_lowers_the_limit(tmp_path):
    files = {
        "proc/self/cgroup": "0::/job/step",
        "proc/self/mountinfo": "1 0 0:1 / /cg rw - cgroup2 cgroup2 rw",
        "cg/job/memory.high": str(100 << 20),
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content)
    code = "import groth; groth.Ladder.matrix(400, 400, 134).h_vector(max_memory='1T')"
    environment = {"GROTH_TEST_ROOT": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, check=False
    )
    assert b"memory limit of 42 MiB" in done.stderr


def test_no_modules_import_each_other_in_a_circle():
    def imports(file):
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.ImportFrom) and node.level:
                yield from [node.module] if node.module else (name.name for name in node.names)

    graph = {file.stem: set(imports(file)) for file in Path(groth.__file__).parent.glob("*.py*")}
    order = list(graphlib.TopologicalSorter(graph).static_order())
    assert order.index("_graded") < order.index("_variety")
