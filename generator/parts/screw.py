"""A power screw and its nut. Both are about Z, with z = 0 in the middle of the bearing, and so they mesh as built."""

import cadquery as cq

from generator.parts.shaft import build_shaft
from generator.parts.turned import build_turned
from generator.profiles.nut import nut_shape
from sizing.screw.dimensions import Nut
from sizing.shaft.dimensions import Shaft


def build_screw(screw: Shaft) -> cq.Solid:
    return build_shaft(screw)


def build_nut(nut: Nut) -> cq.Solid:
    return build_turned(nut_shape(nut))
