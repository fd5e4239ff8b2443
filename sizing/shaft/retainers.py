"""What holds a part on the side away from its shoulder: a retaining ring, or a lock nut under a large thrust."""

import math
from dataclasses import dataclass

from sizing.catalogue.bearings import lock_nut, retaining_ring
from sizing.catalogue.table import Row
from sizing.core.rounding import round_up
from sizing.shaft.dimensions import Collar, Segment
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


def thread_relief(d: float, pitch: float) -> tuple[float, float]:
    """The width and the diameter of the groove into which a metric thread runs out."""
    return round_up(2.5 * pitch, 0.5), round(d - 1.6 * pitch, 1)


def lock_thread(row: Row, step: float, end: float, owner: str) -> tuple[Segment, Segment]:
    """The relief and the thread for a lock nut, from the end of a seat at `step` on to `end`."""
    thread, pitch = row["thread_mm"], row["pitch_mm"]
    width, d = thread_relief(thread, pitch)
    relief = round(step + math.copysign(width, end - step), 6)
    return (
        Segment(min(step, relief), max(step, relief), d, owner),
        Segment(min(relief, end), max(relief, end), thread, owner, "6g", pitch=pitch),
    )


def lock_nut_at(row: Row, face: float, outward: int) -> Collar:
    start, end = sorted((face, face + outward * row["width_mm"]))
    return Collar("lock_nut", start, end, row["thread_mm"], row["outside_mm"], row.words["designation"])
