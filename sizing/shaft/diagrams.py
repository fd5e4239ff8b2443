"""What the report's pictures of a shaft are drawn from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sizing.shaft.beam import Action, Beam
from sizing.shaft.dimensions import Shaft
from sizing.text import Wording


@dataclass(frozen=True)
class Diagrams:
    shaft: Shaft
    positions: Mapping[str, float]
    labels: Mapping[str, tuple[str, Wording]]  # each station's index in symbols, and its name
    actions: Sequence[Action]  # one for each station, in order
    loads: Sequence[str]  # the stations that are no bearings
    beam: Beam | None = None
    safeties: Sequence[tuple[float, float]] = ()
    least_safety: float = 0.0
