"""The enlarged views of a shaft's sheet: keyways across, undercuts, and ring grooves."""

from generator.drawings.engine.angle import Angle
from generator.drawings.engine.caption import Caption
from generator.drawings.engine.drawing import Detail, View
from generator.drawings.engine.figure import Figure, centre_cross, cut, drawn, face, region
from generator.drawings.engine.leaders import Radius
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Hatch, Layer
from generator.drawings.keyways import depth_tolerance, symmetry
from generator.profiles.curves import Arc, joined, mapped, path
from generator.profiles.shaft import contour, keyed_section, step_corners
from sizing.catalogue.fits import Tolerance, fit
from sizing.core.rounding import round_down
from sizing.key.dimensions import Key
from sizing.shaft.dimensions import Groove, Shaft, Step
from sizing.text import Text


def keyway_sizes(letter: str, key: Key) -> dict[str, float]:
    return {
        f"{letter} width": key.b,
        f"{letter} depth": key.d - key.t if key.count == 1 else key.t,
        f"{letter} radius": key.r,
    }


def keyway_section(letter: str, key: Key, bore: float, axis: str) -> Detail:
    """Seen from the left, so that the keyway that faces the reader of the main view lies on the right."""
    outline = mapped(keyed_section(key), -1j)
    lower, corner, floor, _, upper, *_ = outline
    assert isinstance(corner, Arc)
    twice = f"{key.count}× " * (key.count > 1)
    back, allowed = complex(-key.d / 2), Tolerance(0, -depth_tolerance(key))
    if key.count == 2:  # each from the seat's circle, since a size across both would let one be too deep
        back, allowed = -back, Tolerance(depth_tolerance(key), 0)
    notes = [
        Linear(
            f"{letter} width",
            lower.start,
            upper.end,
            ["right"],
            Caption(twice, tolerance=fit(key.b, "P9")),
            tag=symmetry(key, axis),
        ),
        Linear(
            f"{letter} depth",
            back,
            floor.end,
            ["above"],
            Caption(twice, tolerance=allowed),
        ),
        Radius(f"{letter} radius", corner, inside=True, caption=Caption(suffix=" max")),
    ]
    figure = cut(outline) + drawn([Arc(0, key.d / 2, -0.6, 1.2)] * (key.count == 2), Layer.THIN)
    if bore:
        hole = [Arc(0, bore / 2)]
        figure = Figure(
            [*figure.strokes, *drawn(hole).strokes], [Hatch(figure.silhouette - region(hole))], figure.silhouette
        )
    return Detail(
        lambda scale: View(figure + centre_cross(0, key.d / 2, scale), notes, f"{letter}-{letter}"), key.d, 24
    )


def undercut_window(step: Step) -> Arc:
    assert step.undercut
    f = step.undercut.f
    return Arc(complex(step.x + step.side * 0.45 * f, step.thin.d / 2 + 0.1 * f), f)


def undercut_sizes(letter: str, step: Step) -> dict[str, float]:
    assert step.undercut
    return {
        f"{letter} radius": step.undercut.R,
        f"{letter} depth": step.undercut.t,
        f"{letter} width": step.undercut.f,
        f"{letter} run-out": 15,
    }


def undercut_detail(letter: str, shaft: Shaft, step: Step) -> Detail:
    relief, window = step.undercut, undercut_window(step)
    assert relief
    corners = step_corners(step, 0)
    mouth, floor, side = corners[0].point, corners[1].point, step.side
    fillet = next(curve for curve in path(corners) if isinstance(curve, Arc))
    seat, slope = mouth + 0.1 * side * relief.f, mouth + 0.1 * relief.f * (mouth - floor) / abs(mouth - floor)
    notes = [
        Radius(f"{letter} radius", fillet, inside=True),
        Linear(f"{letter} width", fillet.end, mouth, ["above", "below"]),
        Linear(
            f"{letter} depth",
            fillet.start,
            mouth,
            ["left" if side > 0 else "right"],
            Caption(tolerance=Tolerance(0.1, 0)),
        ),
        Angle(f"{letter} run-out", mouth, *((seat, slope) if side > 0 else (slope, seat))),
    ]
    figure = Figure(face(joined(contour(shaft))).within([window]).strokes)
    caption = Text("view.undercut", R=relief.R, t=relief.t)
    return Detail(lambda scale: View(figure, notes, letter, caption=caption), 2 * window.radius, 30)


def groove_window(shaft: Shaft, groove: Groove) -> Arc:
    depth = (shaft.segment_at(groove.start).d - groove.d) / 2
    return Arc(
        complex((groove.start + groove.end) / 2, (groove.d + depth) / 2),
        1.1 * max(groove.end - groove.start, 1.3 * depth),
    )


def groove_detail(letter: str, shaft: Shaft, groove: Groove) -> Detail:
    window, top = groove_window(shaft, groove), 0.5j * shaft.segment_at(groove.start).d
    caption = Caption(tolerance=fit(groove.end - groove.start, "H13"))
    width = Linear(f"{letter} width", groove.start + top, groove.end + top, ["above"], caption)
    figure = face(joined(contour(shaft))).within([window])
    return Detail(
        lambda scale: View(
            figure, [width], letter, caption=Text("view.groove", r=round_down((groove.end - groove.start) / 11, 0.05))
        ),
        2 * window.radius,
        14,
    )
