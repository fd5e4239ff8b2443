"""The assembly sheet of a belt drive."""

from generator.assemblies.model import Assembly
from generator.drawings.engine.balloons import Balloons
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Drawing, Fact, Remark, View
from generator.drawings.engine.figure import Figure, centre_line, cut, drawn, face, merged, rectangle, region
from generator.drawings.engine.leaders import CuttingPlane
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Layer
from generator.drawings.keyways import BORE_FIT
from generator.drawings.marking import Marking
from generator.drawings.pulley import pulley_face, pulley_section
from generator.drawings.turned import turned_section
from generator.profiles.belt import belt_path
from generator.profiles.curves import Arc, Line, joined, path
from generator.profiles.pulley import flange_ring, groove_places
from sizing.belt.dimensions import BeltDrive, Pulley
from sizing.catalogue.fits import fit
from sizing.core.units import KW, MM, RPM, N
from sizing.text import Amount, Text


def _levels(drive: BeltDrive) -> tuple[float, float]:
    """Of the belt's inner and outer side, from its line."""
    heights = [point.imag for point in drive.belt.section]
    return min(heights) - (drive.belt.teeth.height if drive.belt.teeth else 0), max(heights)


def _radius(drive: BeltDrive, index: int) -> float:
    rim = (drive.driver, drive.driven)[index].rim
    return max(
        rim.outside / 2, rim.flanges.outside / 2 if rim.flanges else 0, drive.lines[index] / 2 + _levels(drive)[1]
    )


def _front(drive: BeltDrive, scale: float) -> Figure:
    wheels = []
    for pulley, x in ((drive.driver, 0.0), (drive.driven, drive.a)):
        key, flanges = pulley.core.key, pulley.rim.flanges
        one = face(rectangle(-key.b / 2, key.d / 2 - key.t, key.b / 2, key.d / 2 - key.t + key.h))
        wheel = pulley_face(pulley, scale)
        if flanges:
            ring = [Arc(0, flanges.outside / 2)]
            wheel = Figure(drawn(ring).strokes, (), region(ring) - region([Arc(0, flanges.seat / 2 + 0.01)])).over(
                wheel
            )
        wheels.append(merged([one, *[one.mapped(-1)] * (key.count - 1)]).over(wheel).mapped(1, x))
    inner, outer = (belt_path(drive, level) for level in _levels(drive))
    band = Figure(drawn([*inner, *outer]).strokes, (), region(outer) - region(inner))
    pitch = drawn(belt_path(drive) if drive.belt.teeth else [], Layer.CENTRE)
    return merged(wheels).over(band) + pitch + centre_line(0, drive.a, scale)


def _cut_through(drive: BeltDrive, pulley: Pulley, index: int, scale: float) -> Figure:
    """With its axis along X, and the belt on the outer side, which is -Y for the driver."""
    belt, rim, key = drive.belt, pulley.rim, pulley.core.key
    outline = joined(path([point + 0.5j * drive.lines[index] for point in belt.section]))
    one = cut(outline, 135, 0.8)
    belts = merged(one.mapped(1, x) for x in groove_places(belt.count, belt.spacing))
    keys = face(rectangle(-key.l / 2, key.d / 2 - key.t, key.l / 2, key.d / 2 - key.t + key.h))
    parts = [belts if index else belts.flipped(), keys, *[keys.flipped()] * (key.count - 1)]
    if rim.flanges:
        ring = turned_section(flange_ring(rim.flanges), 135, 0.6, behind=False)
        parts += [ring.mapped(side, side * rim.B / 2) for side in (1, -1)]
    return merged(parts).over(pulley_section(pulley, scale))


def _plan(drive: BeltDrive, scale: float) -> Figure:
    wheels = [
        _cut_through(drive, pulley, index, scale).mapped(-1j, index * drive.a)
        for index, pulley in enumerate((drive.driver, drive.driven))
    ]
    half = max(point.real for point in drive.belt.section)
    edges = [y + side * half for y in groove_places(drive.belt.count, drive.belt.spacing) for side in (1, -1)]
    start, end = drive.driver.rim.outside / 2, drive.a - drive.driven.rim.outside / 2
    return merged([*wheels, drawn(Line(complex(start, y), complex(end, y)) for y in edges)])


def _points(drive: BeltDrive) -> list[complex]:
    """Inside each item in the front view, in the order of the parts list."""

    def of(pulley: Pulley, x: float) -> list[complex]:
        key, core, flanges = pulley.core.key, pulley.core, pulley.rim.flanges
        hub = (key.d + core.d_g) / 4
        points = [x - hub * (0.94 - 0.34j), complex(x, key.d / 2 - key.t + key.h / 2)]
        return points + ([x + (flanges.seat + flanges.outside) / 4 * (0.6 + 0.8j)] if flanges else [])

    span = belt_path(drive, sum(_levels(drive)) / 2)[3]
    middle = (drive.a + _radius(drive, 0) - _radius(drive, 1)) / 2
    on_belt = span.at((middle - span.start.real) / (span.end - span.start).real)
    return [*of(drive.driver, 0), on_belt, *of(drive.driven, drive.a)]


def belt_drive_drawing(assembly: Assembly, drive: BeltDrive) -> Drawing:
    first, second, a, front = _radius(drive, 0), _radius(drive, 1), drive.a, Marking()
    tallest, x = max((first, 0.0), (second, a))
    front.notes.append(Balloons(sorted(enumerate(_points(drive), 1), key=lambda item: item[1].real)))
    front.notes.append(CuttingPlane("A", Line(-first, a + second), -1j))
    front.add(Linear("a", -1j * first, a - 1j * second, ["below"]))
    front.add(Linear("length", -first, a + second, ["below"], Caption(reference=True)))
    front.add(Linear("height", x - 1j * tallest, x + 1j * tallest, ["right" if x else "left"], Caption(reference=True)))
    plan = front.other_view()
    for name, pulley, place in (("driver", drive.driver, 0.0), ("driven", drive.driven, a)):
        core, half = pulley.core, pulley.core.b_g / 2
        ends = (complex(place + side * core.key.d / 2, -half) for side in (-1, 1))
        plan.add(Linear(f"{name} bore", next(ends), next(ends), ["below"], diameter(fit(core.key.d, BORE_FIT))))
        side = core.d_g / 2 if place else -core.d_g / 2
        plan.add(
            Linear(
                f"{name} hub", complex(place + side, -half), complex(place + side, half), ["right" if place else "left"]
            )
        )
    widest, place = max((drive.driver.rim, 0.0), (drive.driven.rim, a), key=lambda one: one[0].width)
    if all(widest.width > pulley.core.b_g for pulley in (drive.driver, drive.driven)):
        edge = place + (widest.outside if place else -widest.outside) / 2
        ends = (complex(edge, side * widest.width / 2) for side in (-1, 1))
        plan.add(Linear("width", next(ends), next(ends), ["right" if place else "left"], Caption(reference=True)))
    remarks = [Text("remark.belt_travel", slacken=Amount(drive.slacken, MM), tighten=Amount(drive.tighten, MM))]
    remarks += [
        Text("remark.belt_alignment"),
        Text("remark.belt_section"),
        *[Text("remark.matched_set")] * (drive.belt.count > 1),
        *[Text("remark.flat_belt")] * (drive.belt.kind == "flat"),
    ]
    remarks += [Text("remark.flange_fit", d=p.rim.flanges.seat) for p in (drive.driver, drive.driven) if p.rim.flanges]
    facts = [
        Fact(Text("belt.P"), "P", Amount(drive.power, KW, 4)),
        Fact(Text("fact.driver_speed"), "n_1", Amount(drive.driver.speed, RPM, 4)),
        Fact(Text("belt.F_p"), "F_p", Amount(drive.F_p, N, 3)),
        Fact(Text("belt.F_R"), "F_R", Amount(drive.F_R, N, 3)),
    ]
    width = max(max(p.rim.width, p.core.b_g) for p in (drive.driver, drive.driven))
    return Drawing(
        stem="assembly",
        name=Text("kind.belt_drive"),
        views=lambda scale: [
            View(_front(drive, scale), front.notes),
            View(_plan(drive, scale), plan.notes, "A-A", "below"),
        ],
        span=(a + first + second, 2 * tallest + width),
        least_scale=max(170 / (a + first + second), 12 / min(drive.lines)),
        sizes=front.sizes,
        mass=assembly.mass,
        data=facts,
        remarks=[Remark(text) for text in remarks],
        items=assembly.items,
    )
