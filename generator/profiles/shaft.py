"""A shaft's outlines. X runs along the axis and Y is the radius."""

import cmath
import math

import numpy as np

from generator.profiles.curves import Arc, Corner, Curve, Line, area, joined, mapped, path, revolved_volume
from generator.profiles.keys import groove_edge, key_turns
from generator.profiles.teeth import teeth_volume, tip_outline, worm_run
from generator.profiles.thread import LEAD_IN, ThreadRun
from sizing.gear.dimensions import Worm
from sizing.key.dimensions import Key
from sizing.shaft.dimensions import CentreHole, CrossHole, Segment, Shaft, Step

RUN_OUT = math.radians(15)  # of an undercut


def step_corners(step: Step, chamfer: float) -> list[Corner]:
    """From the thinner segment up to the edge of the shoulder."""
    radius, x = step.thin.d / 2, step.x
    corners = [Corner(complex(x, radius), step.radius)]
    if step.thick.trapezoid:
        return [*corners, Corner(complex(x - step.side * step.height * LEAD_IN, radius + step.height))]
    if cut := step.undercut:
        mouth = complex(x + step.side * cut.f, radius)
        floor = mouth - step.side * cut.t / math.tan(RUN_OUT) - 1j * cut.t
        corners = [Corner(mouth), Corner(floor), Corner(complex(x, radius - cut.t), cut.R)]
    return [*corners, Corner(complex(x, radius + step.height), chamfer=0 if step.thick.gear else chamfer)]


def contour(shaft: Shaft, foot: float = 0.0, tips: bool = True) -> list[Curve]:
    """The outside, from left to right, with both end faces down to the radius `foot`.

    Without `tips` it runs under the teeth of gears, though still over those of a worm.
    """
    features = [(step.x, step_corners(step, shaft.chamfer)[:: -step.side]) for step in shaft.steps]
    for s in shaft.segments:
        if s.gear and (tips or isinstance(s.gear.teeth, Worm)):
            corners = [Corner(s.on_shaft(curve.start)) for curve in tip_outline(s.gear.teeth)[1:]]
            features.append(((s.start + s.end) / 2, corners[:: s.gear.direction]))
    for groove in shaft.grooves:
        top, floor = shaft.segment_at(groove.start).d / 2, groove.d / 2
        ends = ((groove.start, top), (groove.start, floor), (groove.end, floor), (groove.end, top))
        features.append((groove.start, [Corner(complex(x, y)) for x, y in ends]))
    first, last = (
        Corner(complex(x, segment.d / 2), chamfer=shaft.end_chamfer)
        for x, segment in ((shaft.start, shaft.segments[0]), (shaft.end, shaft.segments[-1]))
    )
    tip = [last]
    if shaft.segments[-1].trapezoid:  # its end is the mirror image of its start
        low, high = (corner.point.imag for corner in step_corners(shaft.steps[-1], 0))
        tip = [Corner(complex(shaft.end - (high - low) * LEAD_IN, high)), Corner(complex(shaft.end, low))]
    between = [corner for _, corners in sorted(features, key=lambda feature: feature[0]) for corner in corners]
    return path([complex(shaft.start, foot), first, *between, *tip, complex(shaft.end, foot)])


def centre_hole_points(hole: CentreHole) -> list[complex]:
    """From the mouth in the face at x = 0 inwards: the cone of 60°, the pilot, and the drill's point of 120°."""
    pilot, mouth = hole.pilot / 2, hole.mouth / 2
    return [
        1j * mouth,
        complex((mouth - pilot) * 3**0.5, pilot),
        complex(hole.depth, pilot),
        hole.depth + pilot / 3**0.5,
    ]


def shaft_outline(shaft: Shaft) -> list[Curve]:
    if hole := shaft.centre_hole:
        points = centre_hole_points(hole)
        inside = [
            *(shaft.end - point.conjugate() for point in points),
            *(shaft.start + point for point in points[::-1]),
        ]
        return joined([*contour(shaft, hole.mouth / 2, tips=False), *path(inside)])
    return joined(contour(shaft, shaft.bore / 2, tips=False))


def keyed_section(key: Key) -> list[Curve]:
    """Across the shaft, with the first keyway on +Y."""
    mouth, floor = complex(key.b / 2, groove_edge(key)), complex(key.b / 2, key.d / 2 - key.t)
    groove = path([mouth, Corner(floor, key.r), Corner(-floor.conjugate(), key.r), -mouth.conjugate()])
    half = math.asin(key.b / key.d)
    one: list[Curve] = [*groove, Arc(0, key.d / 2, math.pi / 2 + half, math.tau / key.count - 2 * half)]
    return [curve for turn in key_turns(key) for curve in mapped(one, turn)]


def spline_slots(segment: Segment, outside: float) -> list[list[Curve]]:
    """The spaces between the teeth, out to a diameter of `outside`; a tooth lies on +Y."""
    spline = segment.spline
    assert spline
    step, arcs = math.tau / spline.count, []
    for d in (spline.root, outside):
        flank = math.asin(spline.width / d)
        arcs.append(Arc(0, d / 2, math.pi / 2 + flank, step - 2 * flank))
    slot = joined([arcs[0], Line(arcs[0].end, arcs[1].end), arcs[1].part(1, 0)])
    return [mapped(slot, cmath.rect(1, step * index)) for index in range(spline.count)]


def shaft_volume(shaft: Shaft) -> float:
    keyways = sum(keyway.key.count * _keyway_volume(keyway.key) for keyway in shaft.keyways)
    holes = sum(_hole_volume(hole, shaft.segment_at(hole.x).d, shaft.bore) for hole in shaft.holes)
    slots = sum((s.end - s.start) * sum(map(area, spline_slots(s, s.d))) for s in shaft.segments if s.spline)
    gears = (s.gear.teeth for s in shaft.segments if s.gear)
    teeth = sum(teeth_volume(teeth) for teeth in gears if not isinstance(teeth, Worm))
    threads = sum(run.removed for run in thread_runs(shaft))
    return revolved_volume(shaft_outline(shaft)) + teeth - keyways - holes - slots - threads


def thread_runs(shaft: Shaft) -> list[ThreadRun]:
    """The helical thread of a power screw, between the feet of its two cones; or those of worms."""
    if (thread := shaft.segments[-1].trapezoid) and thread.helical:
        outline = contour(shaft)
        return [ThreadRun.of(thread, outline[-4].start, outline[-2].end, inside=False)]
    return [
        worm_run(s.gear.teeth, s.on_shaft(0).real) for s in shaft.segments if s.gear and isinstance(s.gear.teeth, Worm)
    ]


def _keyway_volume(key: Key) -> float:
    across = np.linspace(-key.b / 2, key.b / 2, 401)
    lengths = key.l - key.b + 2 * np.sqrt(np.maximum(key.b**2 / 4 - across**2, 0))
    depths = np.sqrt(key.d**2 / 4 - across**2) - (key.d / 2 - key.t)
    fillet = (1 - math.pi / 4) * key.r**2 * (2 * (key.l - key.b) + math.pi * key.b)
    return float(np.trapezoid(lengths * depths, across)) - fillet


def _hole_volume(hole: CrossHole, d: float, bore: float) -> float:
    across = np.linspace(-hole.d / 2, hole.d / 2, 401)
    chord, outer, inner = (2 * np.sqrt(np.maximum(size**2 / 4 - across**2, 0)) for size in (hole.d, d, bore))
    return float(np.trapezoid(chord * (outer - inner), across))
