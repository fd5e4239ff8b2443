"""What holds a part on the side away from its shoulder: a retaining ring, or a lock nut under a large thrust."""

import math
from dataclasses import dataclass

from sizing.catalogue.bearings import lock_nut, retaining_ring
from sizing.catalogue.table import Row
from sizing.core.rounding import round_up
from sizing.shaft.proportions import edge_chamfer

_GROOVE_PRESSURE = 50.0  # N/mm²; an estimate, low enough for a ring that bears on a chamfered part


@dataclass(frozen=True)
class Retainer:
    row: Row
    is_nut: bool
    length: float  # of shaft that it needs beyond the part's face


def choose_retainer(d: float, thrust: float, prefer_nut: bool) -> Retainer | None:
    ring, nut = retaining_ring(d), lock_nut(d)
    strong = ring and thrust <= _GROOVE_PRESSURE * math.pi / 4 * (d**2 - ring["groove_mm"] ** 2)
    if ring and strong and not (prefer_nut and nut):
        return Retainer(ring, False, round_up(ring["thickness_mm"] + ring["edge_mm"] + edge_chamfer(d)))
    return Retainer(nut, True, round_up(nut["width_mm"] + nut["pitch_mm"] + edge_chamfer(d))) if nut else None
