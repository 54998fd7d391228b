"""The singularities of a whole Schubert variety."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ._one_line import OneLine


@dataclass(frozen=True)
class Component:
    """A component X_at of the singular locus, with the singularity at its general point.

    `kind` is the pattern that makes it: `"4231"`, `"3412"` or `"45312"`. In a Grassmannian,
    `partition` names the component, in the convention of the variety. With a type, `word`
    spells `at`, there is a `kl_polynomial` and no `kind`, and h is `None` if it is not found quickly.
    """

    at: OneLine
    codimension: int
    kind: str | None
    multiplicity: int | None
    h_vector: list[int] | None
    is_gorenstein: bool
    partition: list[int] | None = None
    word: str | None = field(default=None, repr=False)
    kl_polynomial: list[int] | None = field(default=None, repr=False)


@dataclass(frozen=True)
class SingularPoint:
    """`is_gorenstein` is `None` if a short test did not decide it."""

    at: OneLine
    h_vector: list[int]
    kl_polynomial: list[int]
    is_gorenstein: bool | None
    partition: list[int] | None = None


@dataclass(frozen=True)
class Singularities:
    """What `groth singularities` prints. `points` is `None` unless they were asked for."""

    schubert_variety: OneLine
    dimension: int
    is_smooth: bool
    is_factorial: bool
    is_gorenstein: bool
    is_local_complete_intersection: bool | None
    components: tuple[Component, ...]
    points: tuple[SingularPoint, ...] | None
    is_rationally_smooth: bool


def singularities_in(found: dict[str, Any]) -> Singularities:
    def fields(record: dict[str, Any]) -> dict[str, Any]:
        is_gorenstein = record.pop("gorenstein")
        return record | {"at": OneLine(record["at"]), "is_gorenstein": is_gorenstein}

    points = found.get("points")
    return Singularities(
        OneLine(found["schubert_variety"]),
        found["dimension"],
        found["smooth"],
        found["factorial"],
        found["gorenstein"],
        found["local_complete_intersection"],
        tuple(Component(**fields({"kind": None} | record)) for record in found["components"]),
        None if points is None else tuple(SingularPoint(**fields(record)) for record in points),
        found["rationally_smooth"],
    )
