"""Numbers, quantities and words of a task, read or refused with the cause."""

import math
import re
from collections.abc import Collection

from sizing.core.errors import TaskError, not_one_of
from sizing.core.units import ONE, Unit
from sizing.task.spelled_units import convert
from sizing.text import Text

LARGEST = 1e12

# Thousands may be spaced. The 1 of "60 1/min" belongs to the unit.
_QUANTITY = re.compile(
    r"(?P<number>[+-]?(?:(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?)"
    r" ?(?P<unit>(?:1 ?/|[^0-9.,+ -]).*)?"
)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_COUNTED_IN_THOUSANDS = {"h", "N", "W", "Nm", "N*m", "N·m", "Nmm", "N*mm", "1/min", "min-1", "min⁻¹", "rpm", "o/min"}


def read_quantity(typed: object, unit: Unit) -> float:
    """A number with its unit, such as "60 kW", in `unit`. A plain number needs none."""
    if isinstance(typed, bool) or not isinstance(typed, int | float | str):
        raise TaskError(Text("error.not_a_number", typed=_quoted(typed)))
    number, spelling = _split(typed) if isinstance(typed, str) else (typed, "")
    if not abs(number) <= LARGEST:
        raise TaskError(Text("error.too_large", limit=LARGEST))
    if unit is ONE:
        if spelling:
            raise TaskError(Text("error.takes_no_unit", unit=spelling))
        return float(number)
    if not spelling and number == 0:
        return 0.0
    if not spelling:
        raise TaskError(Text("error.needs_unit", example=f'"{number:g} {unit.name}"'))
    return convert(number, spelling, unit)


def read_word(typed: object, options: Collection[str] | None) -> str:
    """One of `options`, whatever its case and spacing; any text where there are none."""
    if not isinstance(typed, str):
        raise TaskError(Text("error.not_text", typed=_quoted(typed)))
    if options is None:
        return typed
    for option in options:
        if _folded(option) == _folded(typed):
            return option
    raise TaskError(not_one_of(typed, options))


def require_positive(number: float) -> float:
    if number <= 0:
        raise TaskError(Text("error.not_positive", value=number))
    if number < 1 / LARGEST:
        raise TaskError(Text("error.too_small", limit=1 / LARGEST))
    return number


def require_whole(number: float) -> int:
    if number != math.floor(number):
        raise TaskError(Text("error.not_whole", value=number))
    return int(number)


def _split(typed: str) -> tuple[float, str]:
    text = " ".join(typed.split())
    match = _QUANTITY.fullmatch(text)
    # "601/min" may be 60 or 601 turns a minute.
    if not match or re.search(r"[0-9]1/", text):
        raise TaskError(Text("error.not_a_number", typed=_quoted(typed)))
    digits, spelling = match["number"], match["unit"] or ""
    # 9.525 mm is a pitch; 20.000 h and 1.455 1/min are thousands to some people and decimals to others.
    if _MAYBE_THOUSANDS.fullmatch(digits) and (digits.endswith("0") or spelling in _COUNTED_IN_THOUSANDS):
        fraction = digits.replace(",", ".")
        fraction = f"{float(fraction):g}" if digits.endswith("0") else fraction + "0"
        raise TaskError(Text("error.ambiguous", typed=digits, large=re.sub("[.,]", "", digits), small=fraction))
    return float(digits.replace(" ", "").replace(",", ".")), spelling


def _folded(word: str) -> str:
    return re.sub(r"[\s_]+", "", word).casefold()


def _quoted(typed: object) -> str:
    text = f'"{typed}"' if isinstance(typed, str) else str(typed)
    return text if len(text) <= 60 else text[:59] + "…"
