"""The parts around a shaft, each made once however often it is used."""

from dataclasses import dataclass, field

from generator.assemblies.model import Colour, Item, Part, builder
from generator.assemblies.placement import Matrix, axes, placed
from generator.profiles.bearing import ball, ball_centres, ball_planes, bearing_ring
from generator.profiles.turned import Turned
from sizing.catalogue.bearings import Bearing
from sizing.catalogue.steels import DENSITY
from sizing.text import Text

Member = tuple[Part, Matrix]

STEEL: Colour = (0.72, 0.74, 0.77)
_COLOURS: dict[str, Colour] = {
    "inner_ring": (0.83, 0.84, 0.86),
    "outer_ring": (0.83, 0.84, 0.86),
    "ball": (0.93, 0.93, 0.95),
    "spacer": (0.76, 0.70, 0.55),
    "ring": (0.30, 0.30, 0.33),
    "lock_nut": (0.50, 0.50, 0.54),
    "seal": (0.18, 0.18, 0.18),
    "housing": (0.40, 0.56, 0.48),
    "cover": (0.50, 0.66, 0.57),
    "cap_screw": (0.28, 0.29, 0.32),
    "hub": (0.60, 0.58, 0.68),
    "wall": (0.60, 0.58, 0.68),
    "bolt": (0.28, 0.29, 0.32),
    "hex_nut": (0.36, 0.37, 0.40),
    "dowel": (0.28, 0.29, 0.32),
    "set_screw": (0.28, 0.29, 0.32),
}
_FINENESS = {"ball": 1500, "inner_ring": 2000, "outer_ring": 2000}  # thin or doubly curved parts need finer meshes
_RUBBER_AND_STEEL = 2.5e-6  # kg/mm³ of a seal; an estimate


def along(x: float, direction: int = 1) -> Matrix:
    """On the Z axis, and turned end for end about Y if `direction` is negative."""
    return placed(z=x) @ axes(x=(direction, 0, 0), z=(0, 0, direction))


def turned_part(stem: str, shape: Turned, colour: Colour, density: float = DENSITY, name: Text | None = None) -> Part:
    build = builder("turned", "build_turned", shape)
    return Part(
        stem,
        name or Text(f"part.{stem}"),
        build,
        shape.volume,
        colour,
        shape.radius / 1200,
        density,
        is_round=shape.is_round,
    )


@dataclass
class Store:
    prefix: str  # of the stems
    _parts: dict[tuple[str, Turned, Text], Part] = field(default_factory=dict)

    def part(self, kind: str, shape: Turned, name: Text | None = None, buried: bool = False) -> Part:
        key = (kind, shape, name or Text(f"part.{kind}"))
        if key not in self._parts:
            number = 1 + sum(other[0] == kind for other in self._parts)
            self._parts[key] = Part(
                f"{self.prefix}{kind}_{number}",
                key[2],
                builder("turned", "build_turned", shape),
                shape.volume,
                _COLOURS[kind],
                shape.radius / _FINENESS.get(kind, 800),
                _RUBBER_AND_STEEL if kind == "seal" else DENSITY,
                buried,
                is_round=shape.is_round,
            )
        return self._parts[key]

    def bearing(self, bearing: Bearing, x: float, housed: bool) -> tuple[Member, list[Member], Item]:
        """Its inner ring, its other parts, and its line of the parts list."""
        inner, outer = (
            self.part(f"{side}_ring", bearing_ring(bearing, side == "outer"), buried=housed)
            for side in ("inner", "outer")
        )
        sphere = self.part("ball", ball(bearing), buried=housed)
        balls = [
            (sphere, placed(at.real, at.imag, x + plane))
            for plane in ball_planes(bearing)
            for at in ball_centres(bearing)
        ]
        mass = inner.mass + outer.mass + len(balls) * sphere.mass
        size = Text("part.bearing_size", name=bearing.designation, d=bearing.d, D=bearing.D, B=bearing.B)
        return (inner, along(x)), [(outer, along(x)), *balls], Item(Text("part.bearing"), 1, size, "", mass)
