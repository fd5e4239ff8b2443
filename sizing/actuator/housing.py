"""What stands: the housing's tube and flange, and the cover. The bolts clamp flange and cover to the machine's wall."""

import math

from sizing.actuator.dimensions import Cover, Flange, GuideBush, HousingTube
from sizing.bolt.joint import Bolts
from sizing.bolt.lone import BoltSet, bolt_set
from sizing.core.calc import Calc, proportion
from sizing.core.entries import Value
from sizing.core.formula import PI
from sizing.core.rounding import round_up
from sizing.core.units import MM, MPA
from sizing.screw.dimensions import OVERTRAVEL, PowerScrew
from sizing.text import Amount, Text

_SPIGOT = 5.0  # on which the tube is centred
_BENDING = 120.0  # N/mm² that the flange is allowed: half the yield strength of S235


def size_housing(
    calc: Calc, screw: PowerScrew, bush: GuideBush, bolts: Bolts, F: Value
) -> tuple[HousingTube, Flange, Cover, BoltSet]:
    f, bearing, around = calc.scope("flange"), screw.bearing, screw.surroundings
    assert around.outer_seal
    weld = float(round_up(0.5 * (bush.collar - bush.outside) / 2))
    hub = f.default(
        "d_hub",
        float(round_up(max(1.25 * bearing.D, bush.collar + 3 * weld + 2))),
        MM,
        **proportion("flange_hub", "D_g"),
    )
    reach = round_up(0.6 * bolts.flats + 3)  # of a bolt's head, with room for a spanner
    least = max(hub.raw + 2 * reach, 1.8 * bolts.flats / math.sin(math.pi / bolts.count))
    circle = f.default("d_circle", round_up(least, 5), MM, **proportion("bolt_circle", "D_0", fixed=False))
    f.require(least <= circle.raw <= 4 * least, Text("error.bolt_circle", least=Amount(round_up(least), MM)), circle)
    # The ring between hub and bolts is taken as a cantilever.
    bending = math.sqrt(3 * F.raw * (circle.raw - hub.raw) / (math.pi * hub.raw * _BENDING))
    t = f.default("t", float(round_up(max(8, bolts.d, bending))), MM, **proportion("flange_thickness"))
    sigma = f.derive("sigma", 3 * F * (circle - hub) / (PI * hub * t**2), MPA, basis="estimated")
    f.check(sigma, at_most=_BENDING, advice=Text("advice.bolts"), basis="estimated", minor=True)

    stop = bearing.B / 2
    shoulder = screw.nut.start - OVERTRAVEL - 2 - _SPIGOT
    face = -stop - 4
    cause = Text("error.bolts_too_large", bolt=f"M{bolts.d:g}")
    f.require(
        face + t.raw <= shoulder - 2, cause, t, circle, *map(calc.scope("bolts").written, ("A_s_req", "designation"))
    )
    throat = min(around.throat, bush.outside - 6)
    outside = circle.raw + 2 * round_up(0.6 * bolts.flats + 1)
    flange = Flange(
        face,
        face + t.raw,
        stop,
        shoulder,
        shoulder + _SPIGOT,
        outside,
        hub.raw,
        bush.outside,
        bearing.D,
        throat,
        circle.raw,
    )
    boss = round_up(max(around.throat, around.outer_seal.outside) + max(10, bearing.D / 6), 5)
    start = -stop - around.spigot - around.flange
    cover = Cover(start, max(face - t.raw, start + 3), boss, around.outer_seal)
    b = calc.scope("bolts")
    t_cover = f.state("t_cover", face - cover.back, MM, **proportion("cover", "t_p"))
    grip = b.derive(
        "grip",
        t + t_cover + b.default("wall", float(round_up(1.25 * bolts.d)), MM, symbol="s_k"),
        MM,
        symbol="l_b",
        exact=True,
    )
    tube = HousingTube(shoulder, bush.shoulder, bush.outside, bush.collar, bush.screws, weld)
    return tube, flange, cover, bolt_set(b, bolts, grip)
