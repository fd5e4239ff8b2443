"""What all tasks share, and the types of their keys."""

import datetime
import unicodedata
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, model_validator

from sizing.catalogue.steels import steel_names
from sizing.core.design import FORMAT
from sizing.core.entries import Origin
from sizing.core.errors import TaskError
from sizing.core.units import HOUR, KN, KW, MM, NM, ONE, RPM, N, Unit
from sizing.task.quantities import read_quantity, require_positive, require_whole
from sizing.task.words import read_flag, read_word
from sizing.text import Amount, Text

LONGEST_TEXT = 200


@dataclass(frozen=True)
class Reader(BeforeValidator):
    """Reads a figure or a word, and tells a form what to offer for it."""

    unit: Unit = ONE
    ends: tuple[float | None, float | None] = (None, None)  # of its range, in that unit
    options: Callable[[], Collection[str]] | None = None


def quantity(
    unit: Unit, low: float | None = None, high: float | None = None, whole: bool = False, usual: Unit | None = None
) -> Reader:
    """A positive figure, held in `unit`, and most often typed in `usual`."""

    def read(typed: object) -> float:
        number = require_positive(read_quantity(typed, unit))
        if low is not None and number < low:
            raise TaskError(Text("error.below", value=Amount(number, unit), limit=Amount(low, unit)))
        if high is not None and number > high:
            raise TaskError(Text("error.above", value=Amount(number, unit), limit=Amount(high, unit)))
        return require_whole(number) if whole else number

    factor = unit.scale / (usual or unit).scale
    return Reader(read, unit=usual or unit, ends=(low and low * factor, high and high * factor))


def signed(unit: Unit, limit: float, negative: bool = True) -> Reader:
    """A figure that may be zero, and unless told otherwise below zero."""

    def read(typed: object) -> float:
        number, low = read_quantity(typed, unit), -limit * negative
        if not low <= number <= limit:
            value, ends = Amount(number, unit), (Amount(low, unit), Amount(limit, unit))
            raise TaskError(Text("error.outside", value=value, low=ends[0], high=ends[1]))
        return number

    return Reader(read, unit=unit, ends=(-limit * negative, limit))


def count(low: int, high: int) -> Reader:
    return quantity(ONE, low, high, whole=True)


def one_of(options: Callable[[], Collection[str]]) -> Reader:
    """A word of a list that may have to be read from a table first."""
    return Reader(lambda typed: read_word(typed, options()), options=options)


def _line(typed: object) -> str:
    if isinstance(typed, bool) or not isinstance(typed, str | int | datetime.date):
        return read_word(typed, None)
    text = unicodedata.normalize("NFC", " ".join(str(typed).split()))
    if len(text) > LONGEST_TEXT:
        raise TaskError(Text("error.text_too_long", limit=LONGEST_TEXT))
    for letter in text:
        if unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffe\uffff":
            raise TaskError(Text("error.control_character", code=f"U+{ord(letter):04X}"))
    return text


def _format(typed: object) -> int:
    if isinstance(typed, bool) or typed not in (FORMAT, str(FORMAT)):
        raise TaskError(Text("error.format", typed=str(typed), known=FORMAT))
    return FORMAT


Line = Annotated[str, BeforeValidator(_line)]
Flag = Annotated[bool, BeforeValidator(read_flag)]
Power = Annotated[float, quantity(KW)]
Speed = Annotated[float, quantity(RPM)]
Force = Annotated[float, quantity(N, usual=KN)]
Torque = Annotated[float, quantity(NM)]
Length = Annotated[float, quantity(MM)]
Life = Annotated[float, quantity(HOUR)]
ApplicationFactor = Annotated[float, quantity(ONE, 1, 10)]
SteelName = Annotated[str, one_of(steel_names)]


class Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _in_any_case(cls, table: object) -> object:
        """Two spellings of one key stay as they are, and so are refused."""
        if not isinstance(table, Mapping):
            return table
        keys = {field.alias or name for name, field in cls.model_fields.items()}
        lowered = [str(key).strip().lower() for key in table]
        pairs = zip(lowered, table.items(), strict=True)
        return {low if low in keys and lowered.count(low) == 1 else key: entry for low, (key, entry) in pairs}

    def origin(self, key: str) -> Origin:
        return "given" if key in self.model_fields_set else "default"


class TitleBlockKeys(Table):
    author: Line = ""
    institution: Line = ""
    date: Line = ""
    drawing_number: Line = ""


class Task(Table):
    format: Annotated[int, BeforeValidator(_format)] = FORMAT
    kind: str
    title: Line = ""
    title_block: TitleBlockKeys | None = None
    adopt: dict[str, Any] = {}
