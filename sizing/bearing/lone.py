"""The kind `bearing`: the lightest ball bearing for a bore and a load."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from sizing.bearing.rating import Service, candidates, rate
from sizing.catalogue.bearings import Bearing, bearing_bores
from sizing.core.calc import Calc
from sizing.core.errors import TaskError, at_key
from sizing.core.selection import select
from sizing.core.units import HOUR, MM, RPM, N
from sizing.task.schema import ApplicationFactor, Length, Life, Speed, Task, signed
from sizing.text import Amount, Text

Load = Annotated[float, signed(N, 1e9, negative=False)]


class BearingTask(Task):
    bore: Length
    radial_load: Load
    axial_load: Load = 0.0
    speed: Speed
    life: Life = 10000.0
    application_factor: ApplicationFactor = 1.0


TASK = BearingTask


@dataclass(frozen=True)
class LoneBearing:
    bearing: Bearing

    @property
    def parts(self) -> Mapping[str, object]:
        return {"bearing": self.bearing}


def calculate(calc: Calc, task: BearingTask) -> LoneBearing:
    b = calc.scope("bearing", "station")
    calc.heading(Text("heading.given"))
    d = b.given("d", task, "bore", MM)
    if d.raw not in bearing_bores():
        cause = no_such_bore(d.raw)
        b.require(not d.pins, cause, d)
        raise TaskError(at_key("bore", cause))
    F_r = b.given("F_r", task, "radial_load", N, may_vanish=True)
    F_a = b.given("F_a", task, "axial_load", N, may_vanish=True)
    n, K_A = b.given("n", task, "speed", RPM), b.given("K_A", task, "application_factor")
    service = Service(n, K_A, b.given("life", task, "life", HOUR, symbol="L_h"))
    calc.heading(Text("heading.bearing"))
    b.headline("designation", "d", "D", "B", "C", "P", "L_10h")

    def trial(bearing: Bearing) -> LoneBearing:
        rate(b, bearing, F_r, F_a, service)
        return LoneBearing(bearing)

    return select(calc, candidates(b, d.raw), trial, name=lambda bearing: bearing.designation, decides=lambda _: True)


def no_such_bore(d: float) -> Text:
    nearest = sorted(sorted(bearing_bores(), key=lambda bore: abs(bore - d))[:2])
    return Text("error.no_such_bore", bore=Amount(d, MM), below=nearest[0], above=Amount(nearest[1], MM))
