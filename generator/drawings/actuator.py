"""The assembly sheets of the actuator, of its housing and of its inner cylinder."""

from collections.abc import Iterable, Mapping, Sequence
from functools import reduce

from generator.assemblies.actuator import ActuatorSet
from generator.assemblies.model import Item
from generator.drawings.engine.balloons import Balloons
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Detail, Drawing, Fact, Remark, View
from generator.drawings.engine.figure import Figure, centre_line, cut, drawn, face, merged, rectangle
from generator.drawings.engine.leaders import DetailLetter, Surface
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Layer, Stroke
from generator.drawings.engine.placing import Annotation
from generator.drawings.engine.symbols import Datum
from generator.drawings.marking import Marking, end_face, inside, outside
from generator.drawings.nut import drawn_nut
from generator.drawings.shaft_assembly import bearing_section, collar_section, keyed_shaft, seal_section
from generator.drawings.turned import axes_of, outside_view, turned_section
from generator.profiles import actuator as shapes
from generator.profiles.bearing import ball_planes
from generator.profiles.curves import Arc, Line, joined, path
from generator.profiles.fasteners import hexagon_bolt, hexagon_nut
from generator.profiles.turned import Turned
from sizing.actuator.dimensions import Actuator
from sizing.catalogue.fits import fit
from sizing.core.units import MM, NM, RPM, N
from sizing.screw.dimensions import OVERTRAVEL, CrossPins
from sizing.text import Amount, Text

_LEGIBLE = 1 / 2  # below this scale, the balloons go to enlarged views


def _stacked(figures: Iterable[Figure]) -> Figure:
    """Each hides those after it."""
    return reduce(Figure.over, figures)


def _pins(pins: CrossPins, *places: float, threaded: bool = False) -> Figure:
    upper = merged(
        face(rectangle(x - pins.d / 2, pins.floor, x + pins.d / 2, pins.floor + pins.length)) for x in places
    )
    roots = (x + side * 0.4 * pins.d + 1j * pins.floor for x in places for side in (-1, 1) if threaded)
    upper += drawn((Line(root, root + 1j * pins.length) for root in roots), Layer.THIN)
    return upper + upper.flipped()


def _inner_cylinder(whole: Actuator) -> Figure:
    t = whole.tube
    pins = _pins(t.pins, t.start + t.pins.offset, t.end - t.pins.offset)
    ends = turned_section(drawn_nut(whole.screw.nut), 45, 1.2) + turned_section(shapes.eye(whole), 45, 2)
    return _stacked([pins, ends, turned_section(shapes.inner_tube(t, as_drawn=True), 135, 1.8)])


def _housing(whole: Actuator) -> Figure:
    h, b = whole.housing, whole.bush
    root, leg = complex(h.start, h.outside / 2), h.weld * 2**0.5
    weld = cut(joined(path([root, root + leg, root + 1j * leg])), 45, 0.25)
    inner = [
        _pins(b.screws, b.shoulder - b.screws.offset, threaded=True),
        turned_section(shapes.guide_bush(b), 45, 1.2),
    ]
    return (
        _stacked(
            [*inner, turned_section(shapes.flange(whole), 45, 2.5), turned_section(shapes.housing_tube(h), 135, 2.5)]
        )
        + weld
        + weld.flipped()
    )


def _balloons(items: Mapping[str, Item], points: Mapping[str, complex], shown: Iterable[str] = ()) -> list[Annotation]:
    numbers = {name: number for number, name in enumerate(items, 1)}
    ordered = sorted(((numbers[name], points[name]) for name in shown or items), key=lambda item: item[1].real)
    rows = [[item for item in ordered if (item[1].imag < 0) == below] for below in (False, True)]
    return [Balloons(row, below) for row, below in zip(rows, (False, True), strict=True) if row]


def _sub_assembly(
    item: Item,
    items: Mapping[str, Item],
    figure: Figure,
    axes: Sequence[Turned],
    m: Marking,
    remarks: list[Remark],
    wall: float,
) -> Drawing:
    left, low, right, high = figure.silhouette.bounds
    return Drawing(
        stem=item.stem,
        name=item.name,
        views=lambda scale: [
            View(
                merged(
                    [figure, centre_line(left, right, scale), *(axes_of(shape, scale, own=False) for shape in axes)]
                ),
                m.notes,
            )
        ],
        span=(right - left, high - low),
        least_scale=2.4 / wall,
        sizes=m.sizes,
        mass=item.mass,
        remarks=remarks,
        items=list(items.values()),
    )


def housing_drawing(made: ActuatorSet, whole: Actuator) -> Drawing:
    f, h, b, m = whole.flange, whole.housing, whole.bush, Marking()
    x, wall = b.shoulder - b.screws.offset, (h.bore + h.outside) / 4
    points = {
        "flange": complex((f.stop + f.shoulder) / 2, (f.seat + f.hub) / 4),
        "housing_tube": complex((h.start + b.start) / 2, wall),
        "guide_bush": complex(b.start + 2, (b.bore + b.outside) / 4),
        "set_screw": complex(x, wall),
    }
    m.notes += _balloons(made.housing_items, points)
    m.add(
        Linear(
            "length",
            complex(f.face, 1 - f.outside / 2),
            complex(b.end, 1 - b.collar / 2),
            ["below"],
            Caption(reference=True),
        )
    )
    m.length("screws", (x, h.outside), (b.end, b.collar - 1), "below")
    m.diameter("seat", f.seat, f.face, "left", "H7")
    m.across("bore", h.bore, (f.end + 10, (f.end + b.start) / 2), diameter(fit(h.bore, "H8")), Datum("A"))
    m.across(
        "bush", h.bore, (b.start, x - b.screws.d), Caption("Ø", tolerance=fit(h.bore, "H8"), mate=fit(h.bore, "h7"))
    )
    m.runout(0.05, inside(f.face + 1, f.stop - 1, f.seat))
    m.runout(0.05, end_face(f.face, f.seat + 2, f.outside - 1, -1))
    root, leg = complex(h.start, -h.outside / 2), h.weld * 2**0.5
    m.callout(Text("view.weld", a=h.weld), [Surface(Line(root + leg, root - 1j * leg))], weld=h.weld)
    m.callout(
        Text("view.tapped", d=b.screws.d),
        outside(x - b.screws.d / 2, x + b.screws.d / 2, 2 * (b.screws.floor + b.screws.length)),
        tapped=b.screws.d,
    )
    remarks = [Remark(Text("remark.weld_first")), Remark(Text("remark.tap_together")), Remark(Text("remark.machined"))]
    axes = [shapes.flange(whole), shapes.housing_tube(h)]
    return _sub_assembly(
        made.items["housing_assembly"], made.housing_items, _housing(whole), axes, m, remarks, (h.outside - h.bore) / 2
    )


def tube_assembly_drawing(made: ActuatorSet, whole: Actuator) -> Drawing:
    t, nut, e, m = whole.tube, whole.screw.nut, whole.eye, Marking()
    left, right, pins, centre = t.start + t.pins.offset, t.end - t.pins.offset, t.pins, t.end + e.centre
    points = {
        "nut": complex(nut.start + nut.flange_width / 2, (t.outside + nut.spigot.thread.d) / 4),
        "pin": complex(left, pins.floor + pins.length / 2),
        "tube": complex((t.start + t.end) / 2, (t.outside / 2 - t.key.t + t.spigot.thread.bore / 2) / 2),
        "eye": complex(t.end + e.neck, 0.3 * e.d),
    }
    m.notes += _balloons(made.tube_items, points)
    m.add(
        Linear(
            "length",
            complex(nut.start, 1 - nut.flange_d / 2),
            complex(centre, -e.d / 2),
            ["below"],
            Caption(reference=True),
        )
    )
    m.length("left pins", (t.start, nut.flange_d - 1), (left, t.outside), "below")
    m.length("right pins", (right, t.outside), (t.end, t.outside - 1), "below")
    m.diameter("piston", nut.flange_d, nut.start, "left", "e8")
    m.across(
        "tube",
        t.outside,
        ((t.start + 3 * t.end) / 4 - 30, (t.start + 3 * t.end) / 4 - 10),
        diameter(fit(t.outside, "f7")),
        Datum("A"),
    )
    m.runout(0.05, outside(nut.start + 1, t.start - 1, nut.flange_d))
    depth = round(t.outside / 2 - pins.floor, 3)
    m.callout(
        Text("view.pins", d=pins.d, depth=depth),
        outside(right - pins.d / 2, right + pins.d / 2, t.outside),
        pins=pins.d,
        depth=depth,
    )
    remarks = [Remark(Text("remark.pin_together")), Remark(Text("remark.eye_turned")), Remark(Text("remark.machined"))]
    axes = [shapes.inner_tube(t), shapes.eye(whole)]
    wall = (t.outside - t.spigot.thread.bore) / 2
    return _sub_assembly(made.items["tube_assembly"], made.tube_items, _inner_cylinder(whole), axes, m, remarks, wall)


def _section(whole: Actuator, scale: float) -> Figure:
    screw, f, key = whole.screw, whole.flange, whole.bush.key
    bolt = outside_view(hexagon_nut(whole.bolts), scale).over(outside_view(hexagon_bolt(whole.bolts), scale))
    bolt = bolt.mapped(1, complex(f.disc_end, f.bolt_circle / 2))
    floor = key.d / 2 - key.t
    guide = face(rectangle(whole.bush.key_x - key.l / 2, floor, whole.bush.key_x + key.l / 2, floor + key.h))
    wall = turned_section(shapes.machine_wall(whole), behind=False)
    small = [bearing_section(screw.bearing), collar_section(screw.lock_nut), seal_section(whole.cover.seal, -1)]
    parts = [keyed_shaft(screw.shaft, scale), merged([*small, guide, bolt, bolt.flipped()]), _inner_cylinder(whole)]
    parts += [
        turned_section(shapes.cover(whole), 135, 2),
        _housing(whole),
        Figure([Stroke(s.curve, Layer.THIN) for s in wall.strokes]),
    ]
    return (
        _stacked(parts)
        + axes_of(shapes.eye(whole), scale, own=False)
        + centre_line(screw.shaft.end, shapes.eye(whole).span[1], scale)
    )


def _points(whole: Actuator) -> dict[str, complex]:
    """A point inside each item."""
    screw, f, seal, lock, b = whole.screw, whole.flange, whole.cover.seal, whole.screw.lock_nut, whole.screw.bearing
    (keyway,), level = screw.shaft.keyways, f.bolt_circle / 2 + 0.2 * whole.bolts.bolts.d
    key, guide = keyway.key, whole.bush.key
    return {
        "screw": complex(screw.shaft.start + 1.5, key.d / 6),
        "key": complex(keyway.x - key.l / 2 + 2, key.d / 2 - key.t + key.h / 2),
        "seal": complex(seal.start + 1, (0.14 * seal.bore + 0.86 * seal.outside) / 2),
        "lock_nut": complex((lock.start + lock.end) / 2, (lock.bore + lock.outside) / 4),
        "bearing": complex(ball_planes(b)[-1], (b.D + b.d) / 4),
        "housing_assembly": complex(screw.nut.start + 12, (whole.housing.bore + whole.housing.outside) / 4),
        "hex_nut": complex(f.disc_end - whole.bolts.grip - whole.bolts.nut_height / 2, level),
        "cover": complex(max(whole.cover.back + 1, seal.end), (whole.cover.boss + f.hub) / 4),
        "bolt": complex(min(f.disc_end - 1, 0), level),
        "guide_key": complex(whole.bush.key_x, guide.d / 2 - guide.t + guide.h / 2),
        "tube_assembly": complex(whole.tube.end + whole.eye.neck, 0.3 * whole.eye.d),
    }


def actuator_drawing(made: ActuatorSet, whole: Actuator) -> Drawing:
    screw, f, c, e, t, m = whole.screw, whole.flange, whole.cover, whole.eye, whole.tube, Marking()
    start, centre, end, drive = screw.shaft.start, t.end + e.centre, t.end + e.centre + e.d / 2, screw.shaft.segments[0]
    m.add(Linear("length", complex(start, 1 - drive.d / 2), end, ["below"], Caption(reference=True)))
    m.length("eye", (c.back, f.outside - 1), (centre, e.d), "below")
    m.length("drive end", (start, drive.d - 2), (c.back, f.outside - 1), "below")
    m.diameter("drive", drive.d, start + 1, "left", drive.fit)
    m.diameter("boss", c.boss, c.start, "left", "h8")
    m.diameter("bolt circle", f.bolt_circle, f.disc_end - whole.bolts.length, "left")
    m.diameter("flange", f.outside, c.back, "left")
    middle = (t.start + whole.bush.start) / 2
    m.across(
        "guide",
        t.outside,
        (whole.bush.start, whole.bush.shoulder),
        Caption("Ø", tolerance=fit(t.outside, "H8"), mate=fit(t.outside, "f7")),
    )
    piston = Caption("Ø", tolerance=fit(whole.housing.bore, "H8"), mate=fit(whole.housing.bore, "e8"))
    m.across("piston", whole.housing.bore, (t.start + t.spigot.length + 4, middle), piston)
    points = _points(whole)
    far = ["guide_key", "tube_assembly"]
    ends = {
        "X": (
            start - 4,
            screw.nut.start + screw.nut.length + 4,
            f.outside / 2 + 2,
            [name for name in made.items if name not in far],
        ),
        "Y": (whole.bush.start - 6, end + 4, whole.housing.outside / 2 + 8, far),
    }

    def views(scale: float) -> list[View | Detail]:
        if scale >= _LEGIBLE:
            return [View(_section(whole, scale), [*_balloons(made.items, points), *m.notes])]
        windows = {
            letter: rectangle(left, -screw.bearing.d / 2, right, half)
            for letter, (left, right, half, _) in ends.items()
        }
        letters = [DetailLetter(letter, Arc(complex(right, half), 0.1)) for letter, (_, right, half, _) in ends.items()]
        marked = _section(whole, scale) + drawn((curve for window in windows.values() for curve in window), Layer.THIN)

        def detail(letter: str) -> Detail:
            left, right, _, shown = ends[letter]
            notes = _balloons(made.items, points, shown)
            return Detail(
                lambda own: View(_section(whole, own).within(windows[letter]), notes, letter),
                right - left,
                2 * scale * (right - left),
            )

        return [View(marked, [*letters, *m.notes]), *map(detail, ends)]

    torque = Amount(whole.bolts.bolts.torque, NM, 2)
    remarks = [
        Text("remark.actuator_order"),
        Text("remark.actuator_use", over=OVERTRAVEL),
        Text("remark.bearing_rating", rating=Amount(whole.rating, N)),
        Text("remark.bolt_torque", wall=whole.wall, torque=torque),
    ]
    facts = [
        ("F", "F", Amount(whole.force, N)),
        ("stroke", "h", Amount(screw.stroke, MM)),
        ("n", "n", Amount(whole.speed, RPM, 3)),
    ]
    mounting = [
        Fact(Text("fact.eye"), "", Text("fact.eye_size", bore=e.bore, width=e.width)),
        Fact(Text("fact.bolt_holes"), "", Text("view.holes", count=whole.bolts.bolts.count, d=whole.bolts.bolts.hole)),
    ]
    return Drawing(
        stem="assembly",
        name=Text("kind.actuator"),
        views=views,
        span=(end - start, f.outside),
        least_scale=_LEGIBLE,
        sizes=m.sizes,
        mass=made.assembly.mass,
        data=[*(Fact(Text(f"screw.{name}"), symbol, value) for name, symbol, value in facts), *mounting],
        remarks=[Remark(text) for text in remarks + [Text("remark.needs_brake")] * (not whole.self_locking)],
        items=made.assembly.items,
        paper="A3",
    )
