"""Numbers and quantities of a task, read or refused with the cause."""

import math
import re

from sizing.core.errors import TaskError, quoted
from sizing.core.units import MM, ONE, Unit
from sizing.task.spelled_units import convert, factors
from sizing.text import Text
from sizing.text.spelling import tidied

LARGEST = 1e12

# Thousands may be spaced, or marked where that cannot be a decimal sign. The 1 of "60 1/min" belongs to the unit.
_QUANTITY = re.compile(
    r"(?P<sign>[+-]?)(?:(?:(?P<whole>\d{1,3})[ -])?(?P<above>\d{1,2})/(?P<below>2|4|8|16|32|64)(?= ?(?:in|col|[\"″”]))"
    r"|(?P<grouped>[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?:(?:(?P=mark)\d{3})+|(?:(?P=mark)\d{3})*(?!(?P=mark))[.,]\d+))"
    r"|(?P<number>(?:(?:\d{1,3}(?:[ '’]\d{3})+(?!\d)|\d+)(?:[.,]\d+)?|[.,]\d+)(?:[eE][+-]?\d+)?))"
    r" ?(?P<unit>(?:1 ?/|[^0-9.,+ -]).*)?",
    re.ASCII,
)
_DIAMETER = re.compile(r"^(?:[Øø⌀∅ФфΦφϕ]|fi) ?")
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_COUNTED_IN_THOUSANDS = {"h", "N", "daN", "kp", "lb", "lbf", "W", "min", "psi"}


def read_quantity(typed: object, unit: Unit) -> float:
    """A number with its unit, such as "60 kW", in `unit`. A plain number needs none."""
    if isinstance(typed, bool) or not isinstance(typed, int | float | str):
        raise TaskError(Text("error.not_a_number", typed=quoted(typed)))
    number, spelling = _split(typed, unit) if isinstance(typed, str) else (typed, "")
    if not abs(number) <= LARGEST:
        raise TaskError(Text("error.too_large", limit=LARGEST))
    if unit is ONE:
        if spelling:
            raise TaskError(Text("error.takes_no_unit", unit=spelling[:40]))
        return float(number)
    if not spelling and number == 0:
        return 0.0
    if not spelling:
        raise TaskError(Text("error.needs_unit", example=f'"{number:g} {unit.name}"'))
    return convert(number, spelling, unit)


def has_unit(typed: str) -> bool:
    match = _QUANTITY.fullmatch(_DIAMETER.sub("", _tidied(typed)))
    return bool(match and match["unit"] and factors(match["unit"]))


def as_decimal(number: str) -> str:
    """With a fourth decimal where three could be taken for thousands."""
    return number + "0" * bool(_MAYBE_THOUSANDS.fullmatch(number.lstrip("-")))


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


def _tidied(typed: str) -> str:
    return re.sub("^[−–]", "-", tidied(typed))


def _split(typed: str, unit: Unit) -> tuple[float, str]:
    text = _tidied(typed)
    is_diameter = unit is MM and _DIAMETER.match(text)  # which on a drawing is in millimetres
    match = _QUANTITY.fullmatch(text[is_diameter.end() :] if is_diameter else text) if len(text) < 200 else None
    # "601/min" may be 60 or 601 turns a minute.
    if not match or re.search(r"[0-9]1/[^0-9]", text):
        raise TaskError(Text("error.not_a_number", typed=quoted(typed)))
    sign, spelling = -1 if match["sign"] == "-" else 1, match["unit"] or ("mm" if is_diameter else "")
    if match["above"]:
        return sign * (int(match["whole"] or 0) + int(match["above"]) / int(match["below"])), spelling
    digits = match["number"] or match["grouped"].replace(match["mark"], "")
    # 9.525 mm is a pitch; 20.000 h and 1.455 1/min are thousands to some people and decimals to others.
    counted = any(name in _COUNTED_IN_THOUSANDS for name, _ in (factors(spelling) or ())[:1]) if spelling else False
    if _MAYBE_THOUSANDS.fullmatch(digits) and (digits.endswith("0") or counted):
        fraction = digits.replace(",", ".")
        fraction = f"{float(fraction):g}" if digits.endswith("0") else fraction + "0"
        raise TaskError(Text("error.ambiguous", typed=digits, large=re.sub("[.,]", "", digits), small=fraction))
    return sign * float(re.sub("[ '’]", "", digits).replace(",", ".")), spelling
