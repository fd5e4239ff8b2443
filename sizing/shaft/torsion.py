"""The first estimate of a shaft's diameter, from torsion alone."""

from sizing.catalogue.steels import Steel
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, cbrt
from sizing.core.units import MM, MPA
from sizing.text import Amount, Text


def endurance_limit(shaft: Calc, name: str, steel: Steel, stress: str, cycle: str, symbol: str) -> Value:
    """The middle of the table's range."""
    low, high = steel.endurance(stress, cycle)
    source = Text(
        "rule.endurance", table=low.source, steel=steel.endurance_row, low=low.number, high=Amount(high.number, MPA)
    )
    stand_in = steel.endurance_row != steel.jus
    departure = Text("departure.endurance_row", steel=steel.name, row=steel.endurance_row) if stand_in else None
    middle = (low.number + high.number) / 2
    return shaft.state(name, middle, MPA, "table", symbol=symbol, source=source, departure=departure)


def torsion_diameter(shaft: Calc, steel: Steel, T: Value, K_A: Value) -> Value:
    tau_D0 = endurance_limit(shaft, "tau_D0", steel, "torsion", "pulsating", "tau_D(0)")
    S = shaft.default("S_torsion", 3.0, symbol="S")
    tau_allow = shaft.derive("tau_allow", tau_D0 / S, MPA, symbol="tau_ud")
    return shaft.derive("d_min", cbrt(16 * T * K_A / (PI * tau_allow)), MM, symbol="d_i", source=Text("rule.torsion"))
