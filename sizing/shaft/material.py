"""A shaft's steel, and the diameter that torsion alone asks for."""

from sizing.catalogue.steels import DENSITY, Steel
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, cbrt
from sizing.core.units import KG_M3, MM, MPA
from sizing.shaft.brief import Material
from sizing.text import Amount, Text


def write_material(shaft: Calc, steel: Steel, reversing: bool = False, treatment: str = "none") -> Material:
    R_m = shaft.table("R_m", steel.tensile_strength, MPA)
    R_e = shaft.table("R_e", steel.row.cell("yield_MPa"), MPA)
    sigma_D = endurance_limit(shaft, "sigma_Dm1", steel, "bending", "reversed", "sigma_D(−1)")
    if reversing:
        tau_D = endurance_limit(shaft, "tau_Dm1", steel, "torsion", "reversed", "tau_D(−1)")
    else:
        tau_D = endurance_limit(shaft, "tau_D0", steel, "torsion", "pulsating", "tau_D(0)")
    E, G = shaft.default("E", 210000.0, MPA), shaft.default("G", 81000.0, MPA)
    density = shaft.default("density", round(DENSITY * 1e9, 6), KG_M3, symbol="rho", may_vanish=True)
    return Material(steel, R_m, R_e, sigma_D, tau_D, E, G, density, treatment)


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


def torsion_diameter(shaft: Calc, material: Material, T: Value, K_A: Value) -> Value:
    """As in the course's chain example."""
    S = shaft.default("S_torsion", 3.0, symbol="S")
    tau_allow = shaft.derive("tau_allow", material.tau_D / S, MPA, symbol="tau_ud")
    needed = cbrt(16 * T * K_A / (PI * tau_allow))
    return shaft.derive(
        "d_min", needed, MM, symbol="d_i", source=Text("rule.torsion"), departure=Text("departure.torsion")
    )
