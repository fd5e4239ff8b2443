"""Units as people spell them. The spelling is taken apart here; pint only ever sees known names."""

import re
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from sizing.core.errors import TaskError
from sizing.core.units import PERCENT, ROOT_MPA, Unit
from sizing.text import Text
from sizing.text.spelling import as_it_looks, plain

Factors = tuple[tuple[str, int], ...]  # names of `units.txt`, each with its power

_OTHER_NAMES = {
    "N*m": "nm", "kN*m": "knm", "N*mm": "nmm", "N*cm": "ncm", "daN*m": "danm", "daN*cm": "dancm", "kp*cm": "kpcm",
    "kp*m": "kpm kgm kgfm", "lbf*ft": "ftlb lbft ftlbf lbfft", "lbf*inch": "inlb lbin inlbf",
    "inch": "in inches col cola inc inca", "lb": "lbs", "kp": "kgf", "kW": "kvt", "W": "vt", "KS": "ps",
    "h": "hr hours sat sata sati c cas casa casova", "s": "sec sek", "deg": "degrees stepen stepena stepeni",
}  # fmt: skip
_TURNS = re.compile(r"^(?:1|o|ob|obr|r|rev|u)?\.?/(?=[a-z])", re.IGNORECASE)
_SIGNS = str.maketrans({"−": "-", "–": "-", "·": "*", "⋅": "*", "∙": "*", "•": "*", "×": "*"})
_WHOLE = {"°": "deg", "º": "deg", "˚": "deg", '"': "inch", "″": "inch", "”": "inch", "''": "inch"}
_FACTOR = re.compile(r"([*/.]?)([A-Za-z]+)(?:\^?(-?[1-3]))?")


def convert(number: float, spelling: str, unit: Unit) -> float:
    """`number` of the spelled unit, in `unit`."""
    if spelling in (unit.name, unit.pretty):
        return number
    if (typed := factors(spelling)) is None:
        raise TaskError(Text("error.unknown_unit", unit=spelling[:40]))
    if unit not in (PERCENT, ROOT_MPA) and (wanted := factors(unit.name)):
        # Where a force belongs, a pound is one.
        for reading in (typed, tuple(("lbf" if name == "lb" else name, power) for name, power in typed)):
            if (size := _size(reading, wanted)) is not None:
                return float(f"{number * size:.14g}")
    raise TaskError(Text("error.wrong_unit", unit=spelling, wanted=unit.name))


@lru_cache(maxsize=256)
def factors(spelling: str) -> Factors | None:
    """Cyrillic letters are read as they sound, and failing that as they look."""
    whole = _WHOLE.get(spelling, spelling)
    return _factors(plain(whole)) or _factors(plain(as_it_looks(whole))) if len(whole) < 40 else None


def _factors(latin: str) -> Factors | None:
    text = re.sub(r"\s*([*/^-])\s*", r"\1", latin.translate(_SIGNS)).rstrip(".")
    text = re.sub(r"\s+|-(?=[A-Za-z])", "*", "1/min" if text.lower() == "rpm" else text)
    text, found, position, divided = _TURNS.sub("/", text), list[tuple[str, int]](), 0, False
    while position < len(text):
        factor = _FACTOR.match(text, position)
        # In a/b*c, some mean c above the line and some below.
        if not factor or not (names := _named(factor[2])) or (divided and factor[1] != "/"):
            return None
        divided = factor[1] == "/"
        found += [(name, int(factor[3] or 1) * (-1 if divided else 1)) for name in names.split("*")]
        position = factor.end()
    return tuple(found) or None


def _named(name: str) -> str | None:
    """Case matters only where it tells mega from milli."""
    return name if name in ("MN", "MW") else _names().get(name.lower())


@cache
def _definitions() -> list[str]:
    lines = files("sizing.task").joinpath("units.txt").read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


@cache
def _names() -> dict[str, str]:
    own = {name.lower(): name for line in _definitions() if (name := line.split()[0]) not in ("MN", "MW")}
    return own | {other: name for name, others in _OTHER_NAMES.items() for other in others.split()}


@lru_cache(maxsize=256)
def _size(typed: Factors, wanted: Factors) -> float | None:
    """Of one unit in the other, if they are of one kind."""
    if typed == wanted:
        return 1.0
    ratio = _registry().Quantity(1.0)
    for name, power in (*typed, *((name, -power) for name, power in wanted)):
        ratio *= _registry().Unit(name) ** power
    return None if ratio.dimensionality else float(ratio.m_as(""))


@cache
def _registry() -> Any:
    import pint  # slow to import, and not needed for a task in the units of the result

    registry: Any = pint.UnitRegistry(None)
    for line in _definitions():
        registry.define(line)
    return registry
