"""A parallel key."""

import cadquery as cq

from generator.parts.shapes import only_solid, prism
from generator.profiles.keys import key_plan
from sizing.key.dimensions import Key


def build_key(key: Key) -> cq.Solid:
    """A round-ended key with chamfered edges. It stands on the XY plane, centred, with its length along X."""
    plain = cq.Workplane(obj=prism(key_plan(key), 0, key.h))
    return only_solid(plain.faces("|Z").edges().chamfer(key.r).val())
