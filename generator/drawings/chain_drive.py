"""The assembly sheet of a chain drive."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from generator.assemblies.chain_drive import Side
from generator.assemblies.model import Assembly
from generator.drawings.engine.balloons import Balloons
from generator.drawings.engine.caption import Caption
from generator.drawings.engine.drawing import Detail, Drawing, Fact, Remark, View
from generator.drawings.engine.figure import Figure, centre_line, cut, drawn, face, merged, rectangle, torn
from generator.drawings.engine.leaders import CuttingPlane, Radius
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Layer, Stroke
from generator.drawings.keyways import BORE_FIT
from generator.drawings.shaft_assembly import extent, shaft_section
from generator.drawings.sprocket import sprocket_face, sprocket_section
from generator.profiles.chain import PLATES, link_kind, link_members, plate_outline, plate_thickness, round_piece
from generator.profiles.curves import Arc, Curve, Line
from generator.profiles.keys import key_turns
from generator.profiles.sprocket import tooth_outline
from sizing.catalogue.fits import fit
from sizing.chain.dimensions import Chain, ChainDrive, Sprocket
from sizing.chain.linkage import Pose
from sizing.core.rounding import round_up
from sizing.core.units import KW, MM, RPM
from sizing.shaft.form import FITS
from sizing.text import Amount, Text

_LEGIBLE_PITCH = 4.5  # mm on the paper, below which the chain is drawn as a chain line


def chain_drive_drawing(assembly: Assembly, drive: ChainDrive, both: Sequence[Side]) -> Drawing:
    pose = drive.linkage.pose(0)
    left, right, low, high = _envelope(drive, pose)
    sizes = {"a_mount": drive.linkage.a, "length": right - left, "height": high - low, "chain width": drive.chain.l_pin}
    for name, side in zip(("driver", "driven"), both, strict=True):
        first, last = extent(side.whole)
        sizes |= {f"{name} bore": side.sprocket.bore, f"{name} shaft": last - first}
    seating = Detail(lambda scale: _seating(drive.driver, scale), max(drive.chain.l_pin, 1.5 * drive.chain.p), 60)
    sags = (0.01 * drive.linkage.a, 0.02 * drive.linkage.a) if drive.sag[1] <= 0.02 * drive.linkage.a else drive.sag
    low_sag, high_sag = (Amount(sag, MM, 2) for sag in sags)
    return Drawing(
        stem="assembly",
        name=Text("kind.chain_drive"),
        views=lambda scale: [_front(drive, pose, scale), _plan(drive, both, scale), seating],
        span=(right - left, high - low + drive.driven_shaft.shaft.end - drive.driven_shaft.shaft.start),
        least_scale=_LEGIBLE_PITCH / drive.chain.p,
        sizes=sizes,
        mass=assembly.mass,
        data=list(_facts(drive)),
        remarks=[
            Remark(Text("remark.sag", low=low_sag, high=high_sag, travel=Amount(round_up(drive.chain.p), MM))),
            Remark(Text("remark.rotation")),
            Remark(Text("remark.alignment")),
            Remark(Text("remark.conventions")),
        ],
        items=assembly.items,
    )


def _facts(drive: ChainDrive) -> Iterator[Fact]:
    linkage = drive.linkage
    yield Fact(Text("chain.P"), "P", Amount(drive.power, KW))
    yield Fact(Text("fact.driver_speed"), "n_1", Amount(drive.speed, RPM))
    yield Fact(Text("chain.i"), "i", Amount(linkage.z_2 / linkage.z_1, digits=4))
    yield Fact(Text("fact.driver_teeth"), "z_1", linkage.z_1)
    yield Fact(Text("fact.driven_teeth"), "z_2", linkage.z_2)
    yield Fact(Text("fact.pitch"), "p", Amount(linkage.p, MM))
    yield Fact(Text("chain.links"), "Z", linkage.links)


def _envelope(drive: ChainDrive, pose: Pose) -> tuple[float, float, float, float]:
    """The room that the running chain needs, in whole millimetres: left, right, bottom and top."""
    half, a = drive.chain.g_1 / 2, drive.linkage.a
    first, second = (max(s.gap.d / 2 + half, s.gap.d_a / 2) for s in (drive.driver, drive.driven))
    left, top = -first, max(first, second)
    low = min(-top, min(pin.imag for pin in pose.pins) - half)
    return left, left + math.ceil(a + second - left), top - math.ceil(top - low), top


def _front(drive: ChainDrive, pose: Pose, scale: float) -> View:
    a, real = drive.linkage.a, drive.chain.p * scale >= _LEGIBLE_PITCH
    wheels = []
    for sprocket, x, angle in ((drive.driver, 0, pose.driver_angle), (drive.driven, a, pose.driven_angle)):
        rim = face(tooth_outline(sprocket.gap) if real else [Arc(0, sprocket.gap.d_a / 2)])
        keys = [face(_key_end(sprocket)).mapped(turn) for turn in key_turns(sprocket.key)]
        shaft = cut([Arc(0, sprocket.bore / 2)], spacing=1.5)
        # The body is drawn upright, so that its centre lines serve the dimensions.
        wheels.append(
            (rim.mapped(cmath.rect(1, angle)) + merged(keys).over(shaft + sprocket_face(sprocket, scale))).mapped(1, x)
        )
    chain = _links(drive.chain, pose) if real else drawn(_spans(drive, pose), Layer.CENTRE)
    left, right, low, high = _envelope(drive, pose)
    tight = min((pin for pin in pose.pins if pin.imag > 0), key=lambda pin: abs(pin.real - a / 2))
    items = [
        _on_body(drive.driver),
        _on_shaft(drive.driver),
        tight,
        a + _on_body(drive.driven),
        a + _on_shaft(drive.driven),
    ]
    tallest = a * (drive.driven.gap.d >= drive.driver.gap.d)
    lowest = min(pose.pins, key=lambda pin: pin.imag).real
    notes = [
        Balloons(list(enumerate(items, 1))),
        CuttingPlane("A", Line(left, right), -1j),
        Linear(
            "a_mount", -0.5j * drive.driver.gap.d_a, a - 0.5j * drive.driven.gap.d_a, ["below"], Caption(reference=True)
        ),
        Linear("length", left, right, ["below"], Caption(reference=True)),
        Linear(
            "height",
            complex(lowest, low),
            complex(tallest, high),
            ["right" if tallest else "left"],
            Caption(reference=True),
        ),
    ]
    for name, sprocket, x, start in (("driver", drive.driver, 0, -0.6), ("driven", drive.driven, a, 3.3)):
        caption = Caption(tolerance=fit(sprocket.bore, BORE_FIT), mate=fit(sprocket.bore, FITS["transition"]))
        notes.append(Radius(f"{name} bore", Arc(x, sprocket.bore / 2, start, 0.4), caption=caption, whole=True))
    return View(chain.over(merged(wheels)), notes)


def _key_end(sprocket: Sprocket) -> list[Curve]:
    key = sprocket.key
    return rectangle(-key.b / 2, key.d / 2 - key.t, key.b / 2, key.d / 2 - key.t + key.h)


def _on_shaft(sprocket: Sprocket) -> complex:
    return sprocket.bore * (0.25 + 0.12j)


def _on_body(sprocket: Sprocket) -> complex:
    return cmath.rect((sprocket.bore + sprocket.d_g) / 4, 0.85 * math.pi)


def _links(chain: Chain, pose: Pose) -> Figure:
    plates = {kind: face(plate_outline(chain, piece)) for kind, piece in PLATES.items()}
    layers: dict[str, list[Figure]] = {"outer": [], "cranked": [], "inner": []}
    for index, pin in enumerate(pose.pins):
        kind = link_kind(index, len(pose.pins))
        layers[kind].append(plates[kind].mapped((pose.pins[(index + 1) % len(pose.pins)] - pin) / chain.p, pin))
    outer, cranked, inner = map(merged, layers.values())
    pins = drawn((Arc(pin, chain.d_pin / 2) for pin in pose.pins), Layer.THIN)
    return outer.over(cranked).over(replace(inner, strokes=[Stroke(s.curve, Layer.THIN) for s in inner.strokes])) + pins


def _spans(drive: ChainDrive, pose: Pose) -> Iterator[Curve]:
    """The tight span as a line and the slack one as an arc, each between its last seated rollers."""
    wheels = ((0, drive.driver.gap.d / 2), (drive.linkage.a, drive.driven.gap.d / 2))
    pins = pose.pins
    seated = [any(abs(abs(pin - x) - radius) < 1e-6 for x, radius in wheels) for pin in pins]
    for start in (index for index in range(len(pins)) if seated[index - 1] and not seated[index]):
        end = next(index for index in range(start, 2 * len(pins)) if seated[index % len(pins)])
        first, middle, last = pins[start - 1], pins[(start + end) // 2 % len(pins)], pins[end % len(pins)]
        yield Arc.through(first, middle, last) if first.real < last.real else Line(first, last)


def _plan(drive: ChainDrive, both: Sequence[Side], scale: float) -> View:
    """From above, so that what is in front in the main view lies at the bottom."""
    a = drive.linkage.a
    figures, notes = [], []
    for name, side, x in zip(("driver", "driven"), both, (0, a), strict=True):
        wheel = sprocket_section(side.sprocket, scale).mapped(1, side.middle)
        turn = -1j * side.direction
        figures.append(shaft_section(side.whole, scale, wheel).mapped(turn, x - turn * side.middle))
        first, last = (x + turn * (end - side.middle) for end in extent(side.whole))
        notes.append(Linear(f"{name} shaft", first, last, ["right" if x else "left"], Caption(reference=True)))
    start, end = drive.driver.gap.d_a / 2, a - drive.driven.gap.d_a / 2
    figures += [drawn([Line(complex(start, z), complex(end, z))], Layer.CENTRE) for z in drive.chain.strand_planes]
    return View(merged(figures), notes, "A-A", projection="below")


def _seating(sprocket: Sprocket, scale: float) -> View:
    """A section through one joint of the chain, seated between the teeth."""
    chain, axis = sprocket.chain, sprocket.gap.d / 2
    pieces = [face(rectangle(-chain.l_pin / 2, axis - chain.d_pin / 2, chain.l_pin / 2, axis + chain.d_pin / 2))]
    for member in [*link_members(chain, "inner"), *link_members(chain, "outer")]:
        if member.x or member.piece == "pin":
            continue
        if member.piece.endswith("plate"):
            outline = plate_outline(chain, member.piece)[0]
            assert isinstance(outline, Arc)
            left, right = sorted((member.z, member.z + member.side * plate_thickness(chain, member.piece)))
            inner, outer = (chain.d_bush if member.piece == "inner_plate" else chain.d_pin) / 2, outline.radius
            angle = 45 if member.piece == "inner_plate" else 135 if member.side > 0 else 120
        else:
            tube = round_piece(chain, member.piece)
            left, right, inner, outer = (
                member.z - tube.length / 2,
                member.z + tube.length / 2,
                tube.inside / 2,
                tube.outside / 2,
            )
            angle = 135 if member.piece == "roller" else 60
        spacing = 0.8 if member.piece == "bush" else 1.4
        pieces += [
            cut(rectangle(left, axis + side * inner, right, axis + side * outer), angle, spacing) for side in (1, -1)
        ]
    reach = chain.l_pin / 2 + 0.1 * chain.p
    floor = (
        max(sprocket.d_s / 2 - 0.25 * chain.p, sprocket.d_g / 2 + 0.01 * chain.p)
        if chain.strands > 1
        else axis - 0.7 * chain.p
    )
    wheel = sprocket_section(sprocket, scale).within(torn(-reach, floor, reach, axis + chain.p))
    figure = merged(pieces).over(wheel) + centre_line(
        complex(-chain.l_pin / 2, axis), complex(chain.l_pin / 2, axis), scale
    )
    corner = complex(chain.l_pin / 2, axis + chain.d_pin / 2)
    return View(
        figure,
        [Linear("chain width", -corner.conjugate(), corner, ["above"], Caption(reference=True))],
        Text("view.seating"),
    )
