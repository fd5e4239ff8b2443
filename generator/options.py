"""Every standard design that passes, found by pinning in turn each choice that a calculation offers."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Protocol, runtime_checkable

import sizing
from generator.products import products_of
from sizing.core.design import Design
from sizing.core.errors import Conflict, TaskError, at_key, not_one_of
from sizing.text import Text, render, significant

RANKS = ("mass", "size", "margin")
HEADS = [Text(f"options.{word}") for word in ("design", "mass", "size", "margin", "check")]
# The kinds that have options, each with the element that is chosen and the others whose checks count for its margin.
KINDS = {
    "chain_drive": ("chain",),
    "belt_drive": ("belt",),
    "power_screw": ("thread", "screw", "spindle"),
    "actuator": ("thread", "screw", "spindle"),
}


@runtime_checkable
class _Sized(Protocol):
    @property
    def size(self) -> float: ...


@dataclass(frozen=True)
class Option:
    name: str
    mass: float  # of the whole assembly, in kg
    size: float  # in mm
    margin: float  # the factor by which the nearest limit is cleared
    check: str  # whose limit that is
    adopt: Mapping[str, str | int]

    def cells(self, lang: str) -> list[str]:
        """Under `HEADS`."""
        figures = (significant(n, lang, digits) for n, digits in ((self.mass, 3), (self.size, 4), (self.margin, 3)))
        return [self.name, *figures, self.check]


def list_options(task: Mapping[str, Any], rank: str = "mass", lang: str = "en") -> tuple[Design, list[Option]]:
    """The task's own design, and the options with the best first. The task's pins hold for all."""
    if rank not in RANKS:
        raise TaskError(at_key("--rank", not_one_of(rank, RANKS)))
    design = sizing.solve(task)
    if design.kind not in KINDS:
        raise TaskError(at_key("kind", Text("options.no_kind", kinds=", ".join(KINDS))))
    found = [_option(one, pins, lang) for one, pins in _passing(task, design, {})]
    return design, sorted(found, key=lambda one: (-one.margin if rank == "margin" else getattr(one, rank), one.mass))


def _passing(
    task: Mapping[str, Any], design: Design, pins: dict[str, str | int]
) -> Iterator[tuple[Design, dict[str, str | int]]]:
    if not design.choices and design.ok:
        yield design, pins
    for choice in design.choices:
        with suppress(Conflict):
            chosen = {**pins, **choice}
            own: Mapping[str, Any] = next((table for key, table in task.items() if key.strip().lower() == "adopt"), {})
            others = {key: entry for key, entry in task.items() if key.strip().lower() != "adopt"}
            yield from _passing(task, sizing.solve({**others, "adopt": {**own, **chosen}}), chosen)


def _option(design: Design, pins: Mapping[str, str | int], lang: str) -> Option:
    owners = KINDS[design.kind]
    rated = (check for check in design.main_checks if check.name.split(".")[0] in owners or check.name == "nut.p")
    nearest = min(rated, key=lambda check: check.margin)
    name = render(design.values[f"{owners[0]}.designation"].shown, lang)
    assert isinstance(design.geometry, _Sized)
    return Option(name, products_of(design)[""].assembly.mass, design.geometry.size, nearest.margin, nearest.name, pins)
