"""The load on the shafts, the stresses in the belt, and its life."""

import math
from typing import Annotated

from sizing.belt.dimensions import BeltStresses
from sizing.belt.family import Rated, Running
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import cos
from sizing.core.units import HOUR, MPA, ONE, N
from sizing.task.schema import Life, Table, quantity
from sizing.text import Text


class FatigueKeys(Table):
    """The belt stands `stress` for `cycles` bendings."""

    stress: Annotated[float, quantity(MPA)]
    cycles: Annotated[float, quantity(ONE)]
    exponent: Annotated[float, quantity(ONE, 1, 30)]
    life: Life | None = None


def shaft_load(b: Calc, run: Running, rated: Rated, F_p: Value) -> Value:
    return b.derive("F_R", 2 * (F_p + rated.mass * run.v**2) * cos(run.gamma), N)


def belt_stresses(b: Calc, run: Running, rated: Rated, fatigue: FatigueKeys | None) -> None:
    wheels, small = run.wheels, run.wheels.small
    tight = b.derive("sigma_1", b.written("F_1") / rated.area, MPA)
    slack = b.derive("sigma_2", b.written("F_2") / rated.area, MPA, signed=True)
    centrifugal = b.derive("sigma_c", rated.density * run.v**2, MPA)
    bending = [b.derive(f"sigma_s{n}", rated.E_s * rated.height / d, MPA) for n, d in enumerate(wheels.d_w, 1)]
    peak = b.derive("sigma_max", tight + centrifugal + bending[small], MPA)
    if rated.belt.kind == "flat":
        b.check(peak, at_most=b.written("sigma_allow"), advice=Text("advice.flat_belt"))
    b.headline("sigma_max")
    first, second = (
        d.raw / 2 * (run.beta.raw if n == small else math.tau - run.beta.raw) for n, d in enumerate(wheels.lines)
    )
    span, both = (run.L.raw - first - second) / 2, (bending[0].raw, bending[1].raw)
    b.figure("belt_stresses", BeltStresses((first, second), span, tight.raw, slack.raw, centrifugal.raw, both))
    if fatigue is None:
        b.state("life", None, HOUR, symbol="L_h", exact=True, source=Text("rule.no_constants"))
        return
    limit, cycles = b.given("sigma_N0", fatigue, "stress", MPA), b.given("N_0", fatigue, "cycles")
    m, factors = b.given("exponent", fatigue, "exponent", symbol="m"), b.default("c_s", 1.0) * b.default("c_NR", 1.0)
    life = b.derive("life", factors * cycles / b.written("f_s") * (limit / peak) ** m, HOUR, symbol="L_h")
    b.headline("life")
    if fatigue.life:
        b.check(
            life,
            at_least=b.given("life_req", fatigue, "life", HOUR, symbol="L_h_min"),
            advice=Text("advice.small_pulley"),
        )
