"""The kind `belt_drive`: an open belt with both pulleys."""

from typing import Annotated

from pydantic import Field

from sizing.belt.choice import FAMILIES, belt_scopes, size_belt
from sizing.belt.dimensions import BeltDrive
from sizing.belt.family import Duty
from sizing.belt.stresses import FatigueKeys
from sizing.core.calc import Calc
from sizing.core.units import KW, MM, ONE, RPM
from sizing.key.task import KeyChoice, SeatDiameter
from sizing.task.schema import Power, Speed, one_of, quantity
from sizing.task.service import ServiceKeys, write_conditions
from sizing.text import Text

BeltKind = Annotated[str, one_of(lambda: FAMILIES)]
Bores = Annotated[list[SeatDiameter], Field(min_length=2, max_length=2)]
CentreDistance = Annotated[float, quantity(MM, high=20_000)]


class BeltDriveTask(ServiceKeys, KeyChoice):
    belt: BeltKind
    power: Power
    speed: Speed
    ratio: Annotated[float, quantity(ONE, 0.05, 20)]
    bores: Bores
    centre_distance: CentreDistance | None = None
    fatigue: FatigueKeys | None = None


TASK = BeltDriveTask


def calculate(calc: Calc, task: BeltDriveTask) -> BeltDrive:
    scopes = belt_scopes(calc, "belt", "driver", "driven")
    b = scopes.belt
    calc.heading(Text("heading.given"))
    P, n = b.given("P", task, "power", KW), scopes.pulleys[0].given("n", task, "speed", RPM, symbol="n_1")
    i, conditions = b.given("i", task, "ratio"), write_conditions(calc, task)
    calc.heading(Text(f"heading.{task.belt}_belt"))
    C_A = conditions.belt_factor(b, task.belt == "toothed")
    duty = Duty(P, n, i, C_A, conditions.K_A, (task.bores[0], task.bores[1]), task.centre_distance)
    return size_belt(scopes, duty, task.belt, task, task.fatigue)
