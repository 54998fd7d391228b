"""The examples in the docstrings, in the manual and in the notebook."""

import ast
import doctest
from collections.abc import Callable
from pathlib import Path

import groth
import pytest

SOURCES = sorted(Path(groth.__file__).parent.glob("*.py"))


def run(text: str, name: str) -> None:
    test = doctest.DocTestParser().get_doctest(text, {"groth": groth}, name, name, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert attempted and not failed


@pytest.mark.parametrize(
    "file", [f for f in SOURCES if ">>>" in f.read_text()], ids=lambda f: f.name
)
def test_docstrings(file: Path) -> None:
    nodes = ast.walk(ast.parse(file.read_text()))
    kinds = (ast.Module, ast.ClassDef, ast.FunctionDef)
    run("\n\n".join(ast.get_docstring(n) or "" for n in nodes if isinstance(n, kinds)), file.name)


@pytest.mark.parametrize(
    ("page", "fence"),
    [
        ("python.md", "pycon"),
        ("questions.md", "pycon"),
        ("lie-types.md", "pycon"),
        ("tutorial-survey.md", "pycon"),
        pytest.param("python.md", "pycon sage", marks=pytest.mark.sage),
    ],
)
def test_the_manual(root: Path, page: str, fence: str) -> None:
    blocks = (root / "docs" / page).read_text().split("```")[1::2]
    run("\n".join(block for block in blocks if block.startswith(fence + "\n")), page)


def test_the_readme(root: Path, python: Callable[[str], str]) -> None:
    code = (root / "README.md").read_text().split("# file: first.py\n")[1].split("```")[0]
    claimed = [line.split("  # ")[1] for line in code.splitlines() if line.startswith("print")]
    assert claimed and python(code).splitlines() == claimed


def test_the_notebook(root: Path) -> None:
    import nbclient
    import nbformat

    notebook = nbformat.read(root / "examples/tour.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=str(root / "examples"), kernel_name="python3", timeout=600)
    shown = {
        kind for c in notebook.cells for out in c.get("outputs", []) for kind in out.get("data", [])
    }
    assert {"image/svg+xml", "text/latex"} <= shown
