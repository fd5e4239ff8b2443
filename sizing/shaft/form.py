"""A shaft's form, whether designed or given, before its keys are cut."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sizing.core.rounding import round_down
from sizing.shaft.dimensions import Collar, Segment, Shaft, Step, Support
from sizing.shaft.proportions import edge_chamfer, fillet_radius, undercut
from sizing.shaft.seats import Seat

FITS = {"press": "r6", "transition": "k6", "loose": "h6"}  # of a hub's seat, under a bore of H7


@dataclass(frozen=True)
class Form:
    shaft: Shaft
    seats: Mapping[str, Seat]
    positions: Mapping[str, float]  # of all stations
    key_rooms: Mapping[str, tuple[float, float]]  # between which each hub's keyway may lie
    supports: tuple[Support, ...]
    collars: tuple[Collar, ...] = ()


def journal_fit(d: float) -> str:
    """For an inner ring that turns under a normal load; recalled."""
    return "k6" if d <= 100 else "m6"


def chamfers(segments: Sequence[Segment]) -> tuple[float, float]:
    """One size for all steps, which the lowest has room for, and one for both ends."""
    lowest = min(
        (abs(a.d - b.d) / 2 for a, b in pairwise(segments) if a.d != b.d and not (a.gear or b.gear)), default=9.0
    )
    shortest = min(segment.end - segment.start for segment in segments)
    thinnest = min(segment.d for segment in segments)
    limit = min(0.3 * lowest, shortest / 4, edge_chamfer(thinnest) / 2)
    step = max((size for size in (0.2, 0.3, 0.5, 1.0) if size <= limit + 1e-9), default=0.0)
    ends = (min(edge_chamfer(s.d), round_down((s.end - s.start) / 3, 0.1)) for s in (segments[0], segments[-1]))
    return step, min(ends)


def steps_between(segments: Sequence[Segment], chamfer: float, clearance: Callable[[float], float]) -> list[Step]:
    """A ground segment ends in an undercut and any other in a fillet, within the `clearance` of the part there."""
    steps = []
    for left, right in pairwise(segments):
        if left.d != right.d:
            step = Step(left, right, 0)
            thin, room = step.thin, min(0.9 * step.height - chamfer * (not step.thick.gear), clearance(step.x))
            cut = undercut(thin.d, room) if thin.finish == "ground" else None
            if cut and cut.R - cut.t <= room and 2.5 * cut.f <= thin.end - thin.start:
                steps.append(Step(left, right, cut.R, cut))
            else:
                steps.append(Step(left, right, fillet_radius(thin.d, min(room, (thin.end - thin.start) / 3))))
    return steps
