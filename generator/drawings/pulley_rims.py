"""The enlarged groove, ribs or tooth gap of a pulley."""

import cmath
import math

from generator.drawings.engine.angle import Angle
from generator.drawings.engine.caption import Caption
from generator.drawings.engine.drawing import Detail, View
from generator.drawings.engine.figure import Figure, centre_line, cut, drawn, face, merged
from generator.drawings.engine.leaders import Radius, Surface
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Layer
from generator.drawings.marking import Marking
from generator.profiles.curves import Arc, Line, mapped
from generator.profiles.pulley import gap_side, groove_places, rim_top, teeth_outline
from generator.profiles.wheel import wheel_section_outline
from sizing.belt.dimensions import Grooves, Pulley, Ribs, Rim, Teeth
from sizing.catalogue.fits import Tolerance
from sizing.text import Text


def _angle(m: Marking, right: Line, left: Line, degrees: float, allowed: str) -> None:
    """Between two flanks, each run upwards."""
    one, other = right.end - right.start, left.end - left.start
    vertex = right.start + one * ((left.start - right.start) / other).imag / (one / other).imag
    m.sizes["angle"] = degrees
    m.notes.append(Angle("angle", vertex, right.end, left.end, Caption(suffix=f" ±{allowed}"), from_vertex=False))


def rim_window(rim: Rim) -> Arc:
    """Around the last grooves of the section."""
    form = rim.form
    assert isinstance(form, Grooves | Ribs)
    spacing, edge = (form.e, form.f) if isinstance(form, Grooves) else (form.pitch, form.edge)
    width = edge + spacing * (min(form.count, 2 if isinstance(form, Grooves) else 3) - 0.45)
    return Arc(
        complex(rim.B / 2 - width / 2, (rim.outside + rim.root) / 4),
        0.56 * math.hypot(width, (rim.outside - rim.root) / 2),
    )


def grooves_detail(m: Marking, pulley: Pulley) -> Detail:
    rim, form, window = pulley.rim, pulley.rim.form, rim_window(pulley.rim)
    assert isinstance(form, Grooves | Ribs)
    spacing, top, curves = form.e if isinstance(form, Grooves) else form.pitch, 0.5j * rim.outside, rim_top(rim)
    places = groove_places(form.count, spacing)[::-1][: 2 if isinstance(form, Grooves) else 3]
    flanks = [c for c in curves if isinstance(c, Line) and abs((c.end - c.start).imag) > 1e-6][::-1]
    m.add(Linear("edge", top + places[0], top + rim.B / 2, ["above"]))
    if form.count > 1:
        allowed = Tolerance(0.3, -0.3) if isinstance(form, Grooves) else Tolerance(0.05, -0.05)
        m.add(
            Linear(
                "spacing",
                top + places[1],
                top + places[0],
                ["above"],
                Caption(f"{form.count - 1}× " * (form.count > 2), tolerance=allowed),
            )
        )
    far = 2 * len(places) - 2
    if isinstance(form, Grooves):
        datum = complex(places[0], rim.d_w / 2)
        m.add(
            Linear(
                "datum width",
                datum - form.datum_width / 2,
                datum + form.datum_width / 2,
                ["below"],
                Caption(reference=True),
            )
        )
        _angle(m, flanks[far], flanks[far + 1].part(1, 0), form.angle, "30′")
    else:
        _angle(m, flanks[far], flanks[far + 1].part(1, 0), 40, "30′")
        root, tip = [c for c in curves if isinstance(c, Arc)][::-1][1:3]
        m.add(Radius("root radius", root, caption=Caption(suffix=" max")))
        m.add(Radius("tip radius", tip, caption=Caption(suffix=" min")))
    m.roughness(1.6, [Surface(flank) for flank in flanks[: far + 2]])
    figure = cut(wheel_section_outline(curves, pulley.core)).within([window])

    def view(scale: float) -> View:
        lines = [centre_line(complex(x, rim.root / 2), top + x, scale) for x in places[:2]]
        if isinstance(form, Grooves):
            lines.append(
                centre_line(complex(places[-1] - form.f * 0.6, rim.d_w / 2), complex(rim.B / 2, rim.d_w / 2), scale)
            )
        return View(merged([figure, *lines]), m.notes, "X")

    return Detail(view, 2 * window.radius, 50, is_enlarged=True)


def gap_detail(m: Marking, rim: Rim, teeth: Teeth) -> Detail:
    (_, root, flank, tip), edge = gap_side(rim, teeth)
    assert isinstance(root, Arc) and isinstance(flank, Line) and isinstance(tip, Arc)
    pitch = math.pi * rim.d_w / teeth.count
    outline = mapped(teeth_outline(rim, teeth), cmath.rect(1, math.pi / teeth.count))
    near = Figure(drawn([*outline[-8:], *outline[:16]]).strokes, (), face(outline).silhouette)
    figure = (near + drawn([Arc(0, rim.d_w / 2, math.pi / 2 - 0.5, 1)], Layer.CENTRE)).within(
        [Arc(0.25j * (rim.outside + rim.root), 0.8 * pitch)]
    )
    m.add(
        Linear("gap", -edge.conjugate(), edge, ["above"], Caption(tolerance=Tolerance(round(pitch / 100 + 0.05, 2), 0)))
    )
    _angle(m, flank, flank.flipped().mapped(-1), teeth.angle, "1°30′")
    m.add(Radius("root radius", root, inside=False, caption=Caption(suffix=" max")))
    m.add(Radius("tip radius", tip.flipped().mapped(-1)))
    m.roughness(3.2, [Surface(flank), Surface(flank.flipped().mapped(-1).part(1, 0))])
    axis = 0.5j * rim.root, 0.5j * rim.d_w
    return Detail(
        lambda scale: View(Figure(figure.strokes) + centre_line(*axis, scale), m.notes, Text("view.tooth_gap")),
        1.6 * pitch,
        60,
    )
