"""Polynomials as text and LaTeX, in full or shortened. Python's limit on digits is never met."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import TypeAlias

Monomial: TypeAlias = tuple[tuple[str, int], ...]

# A shortened formula keeps this many terms, factors in a term, and digits in a number.
MAX_TERMS = 24
MAX_FACTORS = 24
MAX_DIGITS = 40


def ends(count: int, most: int) -> tuple[int, int]:
    """How many items to show from the start and from the end."""
    return (count, 0) if count <= most else (most // 4, most // 8)


@dataclass(frozen=True)
class Writer:
    latex: bool
    short: bool

    @property
    def dots(self) -> str:
        return r"\cdots" if self.latex else "..."

    def remark(self, words: str) -> str:
        return rf"\;(\text{{{words}}})\;" if self.latex else f"({words})"

    def number(self, number: int) -> str:
        digits = str(Decimal(number))
        if not self.short or len(digits) <= MAX_DIGITS:
            return digits
        dots = r"\ldots " if self.latex else "..."
        return digits[:6] + dots + digits[-6:] + self.remark(f"{len(digits)} digits")

    def power(self, name: str, exponent: int) -> str:
        if self.latex:
            stem, *indices = name.split("_")
            name = r"\beta" if stem == "beta" else stem
            name += "_{" + ",".join(indices) + "}" if indices else ""
        if exponent == 1:
            return name
        if self.latex:
            return f"{name}^{{{exponent}}}"
        return f"{name}^{exponent}" if exponent > 0 else f"{name}^({exponent})"

    def term(self, monomial: Monomial, coefficient: int) -> str:
        """With its sign in front."""
        is_cut = self.short and len(monomial) > MAX_FACTORS
        factors = [self.power(*power) for power in (monomial[:4] if is_cut else monomial)]
        if is_cut:
            factors += [self.dots, self.power(*monomial[-1])]
        if abs(coefficient) != 1 or not factors:
            factors.insert(0, self.number(abs(coefficient)))
        return ("- " if coefficient < 0 else "+ ") + (" " if self.latex else "*").join(factors)

    def sum(self, terms: Mapping[Monomial, int]) -> str:
        def written(monomials: Iterable[Monomial]) -> list[str]:
            return [self.term(monomial, terms[monomial]) for monomial in monomials]

        first, last = ends(len(terms), MAX_TERMS) if self.short else (len(terms), 0)
        parts = written(islice(terms, first))
        if last:
            parts.append(f"+ {self.dots} " + self.remark(f"{len(terms) - first - last} terms"))
            parts += written(islice(terms, len(terms) - last, None))
        line = " ".join(parts) or "+ 0"
        return line[2:] if line[0] == "+" else "-" + line[2:]


def runs(numbers: Sequence[int]) -> str:
    """Python code for a permutation: a list if it is short, and otherwise its runs in a string."""
    if len(numbers) <= MAX_TERMS:
        return repr(list(numbers))
    starts = [i for i, value in enumerate(numbers) if i == 0 or value != numbers[i - 1] + 1]
    spans = zip(starts, [*starts[1:], len(numbers)], strict=True)
    words = (str(numbers[i]) + (f"..{numbers[j - 1]}" if j > i + 1 else "") for i, j in spans)
    return repr(",".join(words))
