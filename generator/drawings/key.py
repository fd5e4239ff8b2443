"""The sheet of a parallel key."""

from generator.assemblies.model import Part
from generator.drawings.engine.caption import Caption
from generator.drawings.engine.drawing import Drawing, Remark, View
from generator.drawings.engine.figure import centre_line, cut, drawn, face, merged
from generator.drawings.engine.leaders import Callout, CuttingPlane, Roughness, Surface
from generator.drawings.engine.linear import Linear
from generator.profiles.curves import Arc, Line, mapped
from generator.profiles.keys import key_plan, key_section
from sizing.catalogue.fits import fit
from sizing.key.dimensions import Key
from sizing.text import Text


def key_drawing(part: Part, key: Key) -> Drawing:
    return Drawing(
        stem=part.stem,
        name=part.name,
        views=lambda scale: _views(key, scale),
        span=(key.l, key.b),
        least_scale=8 / key.h,
        sizes={"l": key.l, "b": key.b, "h": key.h, "chamfer": key.r},
        mass=part.mass,
        material=key.material,
        roughness=6.3,
        remarks=[
            Remark(Text("remark.key", size=key.size, standard=key.standard, count=key.count)),
            Remark(Text("remark.key_chamfers", size=key.r), ("chamfer",)),
        ],
    )


def _views(key: Key, scale: float) -> list[View]:
    end, half, straight = key.l / 2, key.b / 2, (key.l - key.b) / 2
    outline = key_plan(key)
    assert isinstance(outline[0], Arc)
    axes = [
        centre_line(-end, end, scale),
        *(centre_line(x - 1j * half, x + 1j * half, scale) for x in (-straight, straight)),
    ]
    plan = View(
        merged([face(outline), drawn(key_plan(key, key.r)), *axes]),
        [
            Linear("l", -end, end, ["above"], Caption(tolerance=fit(key.l, "h12"))),
            Callout("R", [Surface(outline[0].part(0.9, 0.5))]),
            CuttingPlane("A", Line(straight / 2 - 1j * half, straight / 2 + 1j * half), 1),
        ],
    )
    # Seen from the left, the plan's near side, which is the key's top, lies on the right.
    flank = Line(complex(key.r, half), complex(key.h - key.r, half))
    section = View(
        cut(mapped(key_section(key), -1j), spacing=2) + centre_line(0, key.h, scale),
        [
            Linear("b", flank.end.conjugate(), flank.end, ["right"], Caption(tolerance=fit(key.b, "h9"))),
            Linear(
                "h",
                -1j * (half - key.r),
                complex(key.h, key.r - half),
                ["below"],
                Caption(tolerance=fit(key.h, "h11" if key.h < key.b else "h9")),
            ),
            Roughness(3.2, [Surface(flank, extendable=True)]),
            Roughness(3.2, [Surface(flank.flipped().part(1, 0))]),
        ],
        "A-A",
    )
    return [plan, section]
