"""The keys that say how hard a drive is worked."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import BeforeValidator

from sizing.catalogue.belts import SHOCKS, STARTING_TORQUES, service_factor
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.units import HOUR, ONE
from sizing.task.quantities import has_unit, read_quantity
from sizing.task.schema import Table, one_of, quantity
from sizing.text import Text


def _hours(typed: object) -> object:
    """A plain number, which may come with its unit."""
    return read_quantity(typed, HOUR) if isinstance(typed, str) and has_unit(typed) else typed


class ServiceKeys(Table):
    shocks: Annotated[str, one_of(lambda: SHOCKS)] = "light"
    hours_per_day: Annotated[float, quantity(ONE, high=24), BeforeValidator(_hours)] = 8.0
    starting_torque: Annotated[str, one_of(lambda: STARTING_TORQUES)] = "normal"


@dataclass(frozen=True)
class Conditions:
    shocks: str
    hours: float
    starting_torque: str
    K_A: Value  # for gears, shafts and keys

    def belt_factor(self, belt: Calc, toothed: bool) -> Value:
        return belt.table("C_A", service_factor(toothed, self.shocks, self.starting_torque, self.hours))


def write_conditions(calc: Calc, keys: ServiceKeys) -> Conditions:
    s = calc.scope("service")
    shocks = str(s.word("shocks", keys.shocks, keys.origin("shocks"), SHOCKS, translated=True).value)
    hours = s.given("hours", keys, "hours_per_day", symbol="t_d")
    start = s.word(
        "starting_torque", keys.starting_torque, keys.origin("starting_torque"), STARTING_TORQUES, translated=True
    )
    K_A = s.default("K_A", 1 + 0.25 * SHOCKS.index(shocks), basis="recalled", source=Text("rule.by_shocks"))
    return Conditions(shocks, hours.raw, str(start.value), K_A)
