"""A power screw with its nut, about the Z axis."""

import math
from dataclasses import dataclass

from generator.assemblies.fittings import STEEL, Member, turned_part
from generator.assemblies.keyed import key_item, key_part, seated_keys
from generator.assemblies.model import Colour, Item, Part, builder
from generator.assemblies.placement import Matrix, placed
from generator.profiles.nut import nut_shape
from generator.profiles.shaft import shaft_volume
from sizing.screw.dimensions import BRONZE, PowerScrew
from sizing.text import Text

BRONZE_COLOUR: Colour = (0.80, 0.56, 0.28)
BRONZE_DENSITY = 8.7e-6  # kg/mm³


@dataclass(frozen=True)
class ScrewSet:
    screw: Part
    nut: Part
    turning: list[Member]
    key_item: Item
    screw_item: Item
    nut_item: Item


def screw_set(whole: PowerScrew) -> ScrewSet:
    shaft, thread = whole.shaft, whole.nut.thread
    screw = Part(
        "screw", Text("part.screw"), builder("screw", "build_screw", shaft), shaft_volume(shaft), STEEL, thread.d / 1000
    )
    nut = turned_part("nut", nut_shape(whole.nut), BRONZE_COLOUR, BRONZE_DENSITY)
    (keyway,) = shaft.keyways
    key = key_part("screw_key", keyway.key, Text("part.key"))
    return ScrewSet(
        screw,
        nut,
        [(screw, placed()), *seated_keys(key, keyway.key, keyway.x)],
        key_item(key, keyway.key),
        Item(screw.name, 1, thread.designation, shaft.material, screw.mass, screw.stem),
        Item(nut.name, 1, thread.designation, BRONZE, nut.mass, nut.stem),
    )


def screw_angle(whole: PowerScrew, travel: float) -> float:
    """By which the screw has turned about +Z when the nut has gone so far. A right-hand one turns clockwise."""
    thread = whole.nut.thread
    return math.tau * travel / thread.lead * (1 if thread.left else -1)


def stroke_places(whole: PowerScrew, travel: float) -> list[Matrix]:
    """Of what turns, of what travels, and of what stands."""
    return [placed(turn=screw_angle(whole, travel)), placed(z=travel), placed()]


def checked_travels(whole: PowerScrew) -> list[float]:
    return [0, whole.stroke / 2, whole.stroke]
