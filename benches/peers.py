"""Expand one polynomial with a peer from PyPI, for the benchmark.

Usage: peers.py schubmult|symfn PERMUTATION

Prints the seconds that the expansion took, the number of terms, and the value at x_i = i + 1.
"""

import math
import sys
import time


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


def main() -> None:
    peer = {"schubmult": schubmult_grothendieck, "symfn": symfn_schubert}[sys.argv[1]]
    print(*peer([int(entry) for entry in sys.argv[2].split(",")]))


if __name__ == "__main__":
    main()
