"""A power screw's nut going out and back."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from generator.assemblies.model import Body, Part
from generator.assemblies.screw import screw_angle, stroke_places
from generator.motion.model import Motion
from generator.verify.findings import Findings
from sizing.screw.dimensions import PowerScrew

_KEYS_PER_TURN = 6


def stroke_motion(screw: PowerScrew, bodies: Sequence[Body], uncut: Collection[Part], frames: int) -> Motion:
    """All parts but the `uncut` ones are shown cut open, and bolts and balls in front of the cut are left out."""

    def travels(count: int) -> list[float]:
        return [screw.stroke * (1 - abs(2 * index / count - 1)) for index in range(count)]

    halves = {part: part.cut_open() for body in bodies for part, _ in body.members if part not in uncut}
    kept = ([(part, at) for part, at in body.members if at[0, 3] > -1e-6] for body in bodies)
    shown = [
        replace(body, members=[(halves.get(part, part), at) for part, at in members])
        for body, members in zip(bodies, kept, strict=True)
    ]
    keys = 2 * math.ceil(_KEYS_PER_TURN * screw.stroke / screw.nut.thread.lead)
    places, key_places = (
        [stroke_places(screw, travel)[: len(bodies)] for travel in travels(n)] for n in (frames, keys)
    )
    poses = [
        {"screw_angle": round(math.degrees(screw_angle(screw, travel)), 6) + 0.0, "travel": round(travel, 6)}
        for travel in travels(frames)
    ]
    content = {"lead": screw.nut.thread.lead, "frames": poses}
    return Motion(places, places[0], content, Findings({"frames": frames}), 8.0, (-1, 0.4, -0.3), key_places, shown)
