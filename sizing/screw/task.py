"""The keys of a power screw, and the given data that they make."""

from dataclasses import dataclass
from typing import Annotated

from sizing.catalogue.steels import Steel, find_steel, steel_names
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.units import M_S, MM, MM_S, MPA, N
from sizing.shaft.material import endurance_limit
from sizing.task.schema import Flag, Force, SteelName, Table, count, one_of, quantity

LONGEST_STROKE = 3000.0
HANDS = ("right", "left")


class ScrewKeys(Table):
    force: Force
    stroke: Annotated[float, quantity(MM, 10, LONGEST_STROKE)]
    speed: Annotated[float, quantity(M_S, high=2, usual=MM_S)]
    material: SteelName = "E295"
    starts: Annotated[int, count(1, 2)] = 1
    hand: Annotated[str, one_of(lambda: HANDS)] = "right"
    plain_threads: Flag = False


@dataclass(frozen=True)
class Duty:
    F: Value
    h: Value
    v: Value
    left: bool
    steel: Steel
    sigma_D: Value
    tau_D: Value
    E: Value
    helical: bool


def write_duty(calc: Calc, keys: ScrewKeys) -> Duty:
    s = calc.scope("screw")
    F, h = s.given("F", keys, "force", N), s.given("stroke", keys, "stroke", MM, symbol="h")
    v = s.given("v", keys, "speed", M_S)
    hand = calc.scope("thread").word("hand", keys.hand, keys.origin("hand"), HANDS, translated=True)
    steel = find_steel(str(s.word("material", keys.material, keys.origin("material"), steel_names()).value))
    sigma_D = endurance_limit(s, "sigma_D0", steel, "tension", "pulsating", "sigma_D(0)")
    tau_D = endurance_limit(s, "tau_D0", steel, "torsion", "pulsating", "tau_D(0)")
    E = s.default("E", 206000.0, MPA)
    return Duty(F, h, v, hand.value == "left", steel, sigma_D, tau_D, E, not keys.plain_threads)
