"""An open belt's path, anticlockwise from the top of the driver, which is at the origin."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise

from generator.profiles.curves import Arc, Curve, Line, area, joined
from sizing.belt.dimensions import BeltDrive


def belt_path(drive: BeltDrive, offset: float = 0.0) -> list[Curve]:
    """The arc on the driver, a span, the arc on the driven pulley and the other span, `offset` outside its line."""
    first, second = (d / 2 for d in drive.lines)
    top = math.pi / 2 + math.asin((second - first) / drive.a)
    one, other = Arc(0, first + offset, top, math.tau - 2 * top), Arc(drive.a, second + offset, -top, 2 * top)
    return [one, Line(one.end, other.start), other, Line(other.end, one.start)]


def _ends(drive: BeltDrive) -> list[float]:
    """How far along its line each piece of the path begins, and the last ends."""
    lengths = (c.radius * c.sweep if isinstance(c, Arc) else abs(c.end - c.start) for c in belt_path(drive))
    return list(accumulate(lengths, initial=0.0))


def toothed_inside(drive: BeltDrive) -> list[Curve]:
    """The inner outline of a toothed belt, which has a tooth at the start of the path."""
    teeth, ends = drive.belt.teeth, _ends(drive)
    assert teeth
    land, pitch = drive.belt.section[0].imag, ends[-1] / teeth.count
    paths = {level: belt_path(drive, level) for level in (land, land - teeth.height)}

    def run(start: float, end: float, level: float) -> Iterator[Curve]:
        for turn in (-ends[-1], 0):
            for curve, (low, high) in zip(paths[level], pairwise(ends), strict=True):
                first, last = max(start - turn, low), min(end - turn, high)
                if last - first > 0.02:
                    yield curve.part((first - low) / (high - low), (last - low) / (high - low))

    curves: list[Curve] = []
    for middle in (index * pitch for index in range(teeth.count)):
        curves += run(middle - teeth.tip / 2, middle + teeth.tip / 2, land - teeth.height)
        curves += run(middle + teeth.root / 2, middle + pitch - teeth.root / 2, land)
    return joined(curves)


def pulley_turns(drive: BeltDrive) -> tuple[float, float]:
    """By which each pulley is turned so that a toothed belt meshes with it."""
    if not drive.belt.teeth:
        return 0.0, 0.0
    one, _, other, _ = belt_path(drive)
    assert isinstance(one, Arc) and isinstance(other, Arc)
    ends = _ends(drive)
    pitch = ends[-1] / drive.belt.teeth.count
    first, second = (
        (arc.first + (-start % pitch - pitch / 2) / arc.radius - math.pi / 2) % (pitch / arc.radius)
        for arc, start in ((one, 0.0), (other, ends[2]))
    )
    return first, second


def belt_volume(drive: BeltDrive) -> float:
    """Of one belt, by Pappus."""
    section = drive.belt.section
    if drive.belt.teeth:
        return (area(belt_path(drive, section[-1].imag)) - area(toothed_inside(drive))) * 2 * abs(section[0].real)
    edges = [(a, b, (a.conjugate() * b).imag) for a, b in pairwise([*section, section[0]])]
    moment = sum((a.imag + b.imag) * cross for a, b, cross in edges) / 6
    return abs(drive.belt.length * sum(cross for *_, cross in edges) / 2 + math.tau * moment)
