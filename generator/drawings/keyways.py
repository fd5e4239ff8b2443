"""A keyed bore, as every hub's sheet shows it."""

from dataclasses import replace

from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Detail, View
from generator.drawings.engine.figure import centre_cross, drawn
from generator.drawings.engine.leaders import Radius, Roughness, Surface
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.symbols import Control, Datum
from generator.profiles.curves import Arc
from generator.profiles.keys import hub_groove, keyed_bore
from sizing.catalogue.fits import Tolerance, fit
from sizing.core.rounding import round_nearest
from sizing.key.dimensions import Key
from sizing.text import Text

BORE_FIT, AXIS = "H7", "A"


def depth_tolerance(key: Key) -> float:
    """Of a groove's depth; recalled from DIN 6885-1."""
    return 0.1 if key.h <= 6 else 0.2 if key.h <= 28 else 0.3


def symmetry(key: Key, datum: str) -> Control:
    """General tolerances would allow 0.6 mm; this is the tolerance of the groove's width."""
    return Control("symmetry", round_nearest(fit(key.b, "H9").upper, 0.01), datum)


def bore_sizes(key: Key) -> dict[str, float]:
    return {"bore": key.d, "keyway width": key.b, "keyway depth": key.d + key.count * key.t_hub, "keyway radius": key.r}


def bore_view(key: Key, main_scale: float, may_project: bool) -> View | Detail:
    """The bore alone, seen along its axis: in projection if it is large enough there, else enlarged."""
    if may_project and key.d * main_scale >= 45:
        return replace(_bore(key, main_scale), title=None, projection="right")
    return Detail(lambda scale: _bore(key, scale), key.d, 38, growth=2)


def _bore(key: Key, scale: float) -> View:
    radius, top = key.d / 2, key.d / 2 + key.t_hub
    side, corner, *_, other_side = hub_groove(key)
    assert isinstance(corner, Arc)
    foot = complex(0, -radius) if key.count == 1 else corner.end.conjugate()
    twice = f"{key.count}× " * (key.count > 1)
    depth = Caption(tolerance=Tolerance(key.count * depth_tolerance(key), 0))
    annotations = [
        Linear("bore", -radius, radius, ["below"], diameter(fit(key.d, BORE_FIT)), tag=Datum(AXIS)),
        Linear(
            "keyway width",
            other_side.start,
            side.end,
            ["above"],
            Caption(twice, tolerance=fit(key.b, "JS9")),
            tag=symmetry(key, AXIS),
        ),
        Linear("keyway depth", foot, corner.end, ["right", "left"], depth),
        Radius("keyway radius", corner.flipped().mapped(-1), caption=Caption(suffix=" max")),
        Roughness(1.6, [Surface(Arc(0, radius, start, 0.7)) for start in (3.6, 5.1, 2.2)]),
        Roughness(3.2, [Surface(side, extendable=True), Surface(other_side)]),
    ]
    return View(drawn(keyed_bore(key)) + centre_cross(0, top, scale), annotations, Text("view.bore"))
