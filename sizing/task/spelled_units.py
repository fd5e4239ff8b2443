"""Units as people spell them. The spelling is taken apart here; pint only ever sees known names."""

import re
from functools import cache
from importlib.resources import files
from typing import Any

from sizing.core.errors import TaskError
from sizing.core.units import PERCENT, ROOT_MPA, Unit
from sizing.text import Text

_WHOLE = {
    "Nm": "N*m", "kNm": "kN*m", "Nmm": "N*mm", "daNm": "daN*m", "kpm": "kp*m",
    "rpm": "1/min", "o/min": "1/min", "°": "deg", "in": "inch",
}  # fmt: skip
_RAISED = str.maketrans("⁻¹²³−·⋅", "-123-**")
_FACTOR = re.compile(r"([*/]?)([A-Za-z]+)\^?(-?[1-3])?")


def convert(number: float, spelling: str, unit: Unit) -> float:
    """`number` of the spelled unit, in `unit`."""
    if spelling in (unit.name, unit.pretty):
        return number
    typed = _parse(spelling)
    if unit in (PERCENT, ROOT_MPA) or typed.dimensionality != _parse(unit.name).dimensionality:
        raise TaskError(Text("error.wrong_unit", unit=spelling, wanted=unit.name))
    return float(f"{(number * typed).m_as(_parse(unit.name)):.14g}")


@cache
def _parse(spelling: str) -> Any:
    text = re.sub(r"\s*([*/^-])\s*", r"\1", spelling.translate(_RAISED))
    text = re.sub(r"\s+", "*", _WHOLE.get(text, text))
    text = text[1:] if text.startswith("1/") else text
    registry = _registry()
    unit, position, divided = registry.dimensionless, 0, False
    while position < len(text):
        factor = _FACTOR.match(text, position)
        # In a/b*c, some mean c above the line and some below.
        if not factor or factor[2] not in _names() or (divided and factor[1] != "/"):
            raise TaskError(Text("error.unknown_unit", unit=spelling))
        divided = factor[1] == "/"
        unit *= registry.Unit(factor[2]) ** (int(factor[3] or 1) * (-1 if divided else 1))
        position = factor.end()
    return unit


@cache
def _definitions() -> list[str]:
    lines = files("sizing.task").joinpath("units.txt").read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


@cache
def _names() -> set[str]:
    return {line.split()[0] for line in _definitions()}


@cache
def _registry() -> Any:
    import pint  # slow to import, and not needed for a task in the units of the result

    registry: Any = pint.UnitRegistry(None)
    for line in _definitions():
        registry.define(line)
    return registry
