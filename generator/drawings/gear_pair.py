"""The assembly sheet of a pair of gears."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from generator.assemblies.gears import inside_hub, toothed_segment
from generator.assemblies.model import Assembly
from generator.drawings.engine.balloons import Balloons
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Drawing, Fact, Remark, View
from generator.drawings.engine.figure import (
    Figure,
    centre_cross,
    centre_line,
    cut,
    drawn,
    face,
    merged,
    rectangle,
    region,
)
from generator.drawings.engine.linear import Linear, Side
from generator.drawings.engine.marks import Box, Layer
from generator.drawings.gear import gear_face, gear_section
from generator.drawings.keyways import BORE_FIT
from generator.drawings.marking import Marking
from generator.drawings.shaft_assembly import keyed_shaft
from generator.drawings.shaft_marking import mounting_shoulder
from generator.drawings.teeth import distance_tolerance
from generator.profiles.curves import Arc
from generator.profiles.keys import keyed_bore
from sizing.catalogue.fits import fit
from sizing.gear.dimensions import Bevel, Cylindrical, Gear, Worm
from sizing.gear.lone import GearPair
from sizing.shaft.carrying import GearedShaft
from sizing.text import Text


@dataclass(frozen=True)
class _Shown:
    """One gear in the frame of its teeth."""

    figure: Callable[[float], Figure]
    points: list[complex]  # inside each of its items
    ends: tuple[float, float]  # on its axis
    seat: float  # the diameter by which it is mounted, at its first end
    fit: str
    shoulder: float  # the face from which its mesh is set


def _shown(made: Gear | GearedShaft, angle: float) -> _Shown:
    if isinstance(made, Gear):
        key, half = made.core.key, made.core.b_g / 2
        floor = key.d / 2 - key.t
        one = face(rectangle(made.shift - key.l / 2, floor, made.shift + key.l / 2, floor + key.h))
        keys = merged([one, *[one.flipped()] * (key.count - 1)])
        points = [inside_hub(made) - 0.3 * half, complex(made.shift + 0.2 * key.l, floor + key.h / 2)]
        ends = made.shift - half, made.shift + half
        return _Shown(lambda scale: keys.over(gear_section(made, scale, angle)), points, ends, key.d, BORE_FIT, ends[0])
    shaft = made.assembly.shaft
    x, first = toothed_segment(shaft).on_shaft(0).real, shaft.segment_at(shaft.keyways[0].x)
    points = [complex(0, 0.2 * first.d), *(complex(way.x - x, way.key.d / 2) for way in shaft.keyways)]
    ends = first.start - x, shaft.end - x
    shoulder = mounting_shoulder(shaft, toothed_segment(shaft)).real - x
    return _Shown(lambda scale: keyed_shaft(shaft, scale).mapped(1, -x), points, ends, first.d, first.fit, shoulder)


def pair_drawing(assembly: Assembly, pair: GearPair) -> Drawing:
    """The driving gear lies along X, and its teeth hide those of its mate, which is under it."""
    (teeth, mate), m = pair.teeth, Marking()
    first, second = _shown(pair.made[0], 45), _shown(pair.made[1], 135)
    turn, shift = (
        (1j, complex(teeth.apex, -mate.apex)) if isinstance(teeth, Bevel) and isinstance(mate, Bevel) else (1, 0j)
    )
    if isinstance(teeth, Cylindrical | Worm):
        shift = -1j * teeth.a
        m.add(Linear("a", 0, shift, ["right"], Caption(tolerance=distance_tolerance(teeth.a))))
    else:
        apex = complex(shift.real)
        m.add(Linear("driver mounting", first.shoulder, apex, ["below"], Caption(reference=True)))
        m.add(Linear("driven mounting", second.shoulder * turn + shift, apex, ["right"], Caption(reference=True)))
    _mark_seat(m, "driver", first, 1, 0)
    wheel, beside = pair.made[1], m.other_view()
    crossed = isinstance(teeth, Worm)
    _mark_seat(beside if crossed else m, "driven", second, turn, shift)

    def front(scale: float) -> Figure:
        if crossed and isinstance(wheel, Gear):
            return first.figure(scale) + _keys_end_on(wheel).over(gear_face(wheel, scale)).mapped(1, shift)
        if crossed:
            return first.figure(scale) + _end_on(mate.d_a, mate.d, scale).mapped(1, shift)
        both = first.figure(scale).over(second.figure(scale).mapped(turn, shift))
        return both + merged(centre_line(end, shift.real, scale) for end in (0, shift) if turn != 1)

    def views(scale: float) -> list[View]:
        if not crossed:
            return [View(front(scale), m.notes)]
        worm = cut([Arc(0, teeth.d_f / 2)]) + _end_on(teeth.d_a, teeth.d, scale)
        if isinstance(bored := pair.made[0], Gear):
            bore = keyed_bore(bored.core.key)
            hatches = [replace(hatch, region=hatch.region - region(bore)) for hatch in worm.hatches]
            worm = _keys_end_on(bored).over(replace(worm, hatches=hatches) + drawn(bore))
        section = worm.over(second.figure(scale).mapped(1, shift))
        return [View(front(scale), m.notes), View(section, beside.notes, projection="right")]

    points = [*first.points, *(point * turn + shift for point in second.points)]
    if crossed:  # the wheel is seen along its axis
        points = [
            *first.points,
            *(shift + 1j * p.imag * way for p, way in zip(second.points, (-0.8 + 0.6j, 1), strict=False)),
        ]
    numbered = sorted(enumerate(points, 1), key=lambda item: item[1].real)
    for below in (False, True):
        m.notes.append(Balloons([item for item in numbered if (item[0] > len(first.points)) == below], below))
    box = Box(*front(1).silhouette.bounds)
    bottom = complex(shift.real, -teeth.a - teeth.wheel_outside / 2 if isinstance(teeth, Worm) else box.bottom)
    top = teeth.point(teeth.addendum) if isinstance(teeth, Bevel) else 1j * box.top
    m.add(Linear("height", bottom, complex(top.real, box.top), ["right"], Caption(reference=True)))
    facts = [
        Fact(Text(f"fact.{name}_teeth"), f"z_{n}", one.z)
        for n, name, one in ((1, "driver", teeth), (2, "driven", mate))
    ]
    remarks = [Remark(Text("remark.set_mesh" if not isinstance(teeth, Cylindrical) else "remark.parallel_shafts"))]
    for body, made in zip(assembly.bodies, pair.made, strict=True):
        if isinstance(made, GearedShaft):
            one, other = (support.bearing.designation for support in made.assembly.supports)
            remarks.append(Remark(Text("remark.runs_in", name=body.name, one=one, other=other)))
    return Drawing(
        stem="assembly",
        name=Text("kind.gear_pair"),
        views=views,
        span=(box.width, box.height),
        least_scale=max(120 / max(box.width, box.height), 0.9 / teeth.m),
        sizes=m.sizes,
        mass=assembly.mass,
        data=[Fact(Text("mesh.m"), "m", round(teeth.m, 3)), *facts],
        remarks=remarks,
        items=assembly.items,
    )


def _keys_end_on(gear: Gear) -> Figure:
    key = gear.core.key
    one = face(rectangle(-key.b / 2, key.d / 2 - key.t, key.b / 2, key.d / 2 - key.t + key.h))
    return merged([one, *[one.flipped()] * (key.count - 1)])


def _end_on(tip: float, pitch: float, scale: float) -> Figure:
    return face([Arc(0, tip / 2)]) + drawn([Arc(0, pitch / 2)], Layer.CENTRE) + centre_cross(0, tip / 2, scale)


def _mark_seat(m: Marking, name: str, shown: _Shown, turn: complex, shift: complex) -> None:
    one, other = (complex(shown.ends[0], y * shown.seat / 2) * turn + shift for y in (-1, 1))
    side: Side = "left" if turn == 1 else "below"
    m.add(Linear(f"{name} seat", one, other, [side], diameter(fit(shown.seat, shown.fit) if shown.fit else None)))
