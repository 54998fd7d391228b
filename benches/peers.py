"""Expand one polynomial with a peer from PyPI, for the benchmark.

Usage: peers.py schubmult|symfn PERMUTATION, peers.py coxeter U W, peers.py coxeter-column W,
or peers.py coxeter-words FILE, whose lines are groth's flags for points of one Lie type.

Prints the seconds that the call took. Then come the number of terms and the value at x_i = i + 1,
or the coefficients of the Kazhdan-Lusztig polynomial, or of the sum of several.
"""

import importlib
import math
import sys
import time
from pathlib import Path
from typing import Any


def schubmult_grothendieck(u: list[int]) -> tuple[float, int, int]:
    """The Grothendieck polynomial. schubmult gives the beta form, which is valued at -1."""
    import schubmult

    start = time.perf_counter()
    polynomial = schubmult.Gx(u).expand()
    seconds = time.perf_counter() - start
    point = {
        symbol: int(str(symbol)[2:]) + 1 if str(symbol).startswith("x_") else -1
        for symbol in polynomial.free_symbols
    }
    return seconds, len(polynomial.args), int(polynomial.xreplace(point))


def symfn_schubert(u: list[int]) -> tuple[float, int, int]:
    """The Schubert polynomial."""
    import symfn

    start = time.perf_counter()
    terms = symfn.schubert_expand([(u, 1)])
    seconds = time.perf_counter() - start
    value = sum(
        coefficient * math.prod(x**power for x, power in enumerate(powers, start=2))
        for powers, coefficient in terms
    )
    return seconds, len(terms), value


def reduced_word(u: list[int]) -> list[int]:
    word: list[int] = []
    while descent := next((i for i in range(1, len(u)) if u[i - 1] > u[i]), 0):
        u[descent - 1], u[descent] = u[descent], u[descent - 1]
        word.insert(0, descent)
    return word


def coxeter_group(letter: str, rank: int) -> Any:
    for module in ("sage.all__sagemath_modules", "sage.rings.polynomial.laurent_polynomial_ring"):
        importlib.import_module(module)
    return importlib.import_module("sage.libs.coxeter3.coxeter").get_CoxGroup([letter, rank])


def coxeter(u: list[int], w: list[int]) -> tuple[float, ...]:
    group = coxeter_group("A", len(w) - 1)
    lower, upper = group(reduced_word(u)), group(reduced_word(w))
    start = time.perf_counter()
    polynomial = lower.kazhdan_lusztig_polynomial(upper)
    return time.perf_counter() - start, *polynomial.list()


def coxeter_column(w: list[int]) -> tuple[float, ...]:
    group = coxeter_group("A", len(w) - 1)
    upper = group(reduced_word(w))
    start = time.perf_counter()
    column = [x.kazhdan_lusztig_polynomial(upper) for x in group.bruhat_interval([], upper)]
    return time.perf_counter() - start, *sum(column[1:], column[0]).list()


def coxeter_words(path: str) -> tuple[float, ...]:
    lines = [line.split() for line in Path(path).read_text().splitlines()]
    group = coxeter_group(lines[0][1][0], int(lines[0][1][1:]))

    def element(word: str) -> Any:
        return group([int(letter) for letter in word.split("s")[1:]])

    pairs = [(element(line[5] if len(line) > 4 else "e"), element(line[3])) for line in lines]
    start = time.perf_counter()
    column = [lower.kazhdan_lusztig_polynomial(upper) for lower, upper in pairs]
    return time.perf_counter() - start, *sum(column[1:], column[0]).list()


def main() -> None:
    if sys.argv[1] == "coxeter-words":
        print(*coxeter_words(sys.argv[2]))
        return
    u, *others = ([int(entry) for entry in word.split(",")] for word in sys.argv[2:])
    if sys.argv[1] == "coxeter":
        print(*coxeter(u, *others))
    elif sys.argv[1] == "coxeter-column":
        print(*coxeter_column(u))
    else:
        print(*{"schubmult": schubmult_grothendieck, "symfn": symfn_schubert}[sys.argv[1]](u))


if __name__ == "__main__":
    main()
