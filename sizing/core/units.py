"""The units of results, and their size in the inner system: mm, N, s, rad (so mass is in tonnes)."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Unit:
    name: str  # as in result.json
    pretty: str  # as in reports and messages
    scale: float  # one of this unit, in the inner system


ONE = Unit("", "", 1.0)
PERCENT = Unit("%", "%", 0.01)
MM = Unit("mm", "mm", 1.0)
MM2 = Unit("mm2", "mm²", 1.0)
N = Unit("N", "N", 1.0)
KN = Unit("kN", "kN", 1e3)
NM = Unit("N*m", "N·m", 1e3)
KW = Unit("kW", "kW", 1e6)
RPM = Unit("1/min", "min⁻¹", 1 / 60)
PER_S = Unit("1/s", "s⁻¹", 1.0)
M_S = Unit("m/s", "m/s", 1e3)
MM_S = Unit("mm/s", "mm/s", 1.0)
MPA = Unit("N/mm2", "N/mm²", 1.0)
DEG = Unit("deg", "°", math.pi / 180)
HOUR = Unit("h", "h", 3600.0)
KG = Unit("kg", "kg", 1e-3)
KG_M = Unit("kg/m", "kg/m", 1e-6)
MM3 = Unit("mm3", "mm³", 1.0)
W_CM = Unit("W/cm", "W/cm", 100.0)
N_CM = Unit("N/cm", "N/cm", 0.1)
ROOT_MPA = Unit("(N/mm2)^0.5", "√(N/mm²)", 1.0)
KG_M3 = Unit("kg/m3", "kg/m³", 1e-12)
KG_M2 = Unit("kg*m2", "kg·m²", 1e3)
M_S2 = Unit("m/s2", "m/s²", 1e3)
