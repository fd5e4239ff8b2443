"""What a calculation records, in the order in which a report shows it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Literal

from sizing.core.formula import Const, Expr
from sizing.core.units import Unit
from sizing.text import Amount, Text, Wording, listing

Origin = Literal["given", "table", "default", "computed", "adopted"]
Status = Literal["ok", "oversized", "fails"]
Plain = float | str | None

DOUBTFUL = ("recalled", "estimated", "extrapolated")


@dataclass(eq=False)
class Value(Expr):
    """A named figure or word. `value` is in `unit`; arithmetic on it makes a formula."""

    name: str
    value: Plain
    unit: Unit
    origin: Origin
    label: Text
    symbol: str
    owner: Wording  # the part or place that it belongs to
    formula: Expr | None = field(default=None, repr=False)
    source: Text | None = None  # the table or rule that gave it
    basis: str = ""  # one of DOUBTFUL, where the figure is no sure one
    departure: Text | None = None  # how and why it differs from the course
    wording: Text | None = None  # the translation of a word
    replaces: Plain = None  # what it would be without its pin
    tabulated: bool = False  # a cell of a table in the report, in place of a step
    pins: frozenset[str] = frozenset()  # the pins that it rests on

    def __post_init__(self) -> None:
        self.raw = self.value * self.unit.scale if isinstance(self.value, int | float) else math.nan

    @property
    def shown(self) -> Amount | Text | str:
        if self.wording:
            return self.wording
        return Amount(self.value, self.unit) if isinstance(self.value, int | float) else self.value or "–"


Limit = Value | Const


@dataclass(frozen=True, eq=False)
class Check:
    """A value held against its limits. Beyond `usual` it is oversized, which is a remark and no failure."""

    subject: Value
    lower: Limit | None
    upper: Limit | None
    usual: Limit | None
    advice: Text  # what to change when it fails
    basis: str = ""
    minor: bool = False  # left out of summaries while it holds

    @property
    def name(self) -> str:
        return self.subject.name

    @property
    def value(self) -> float:
        return self.subject.raw / self.subject.unit.scale

    @property
    def min(self) -> float | None:
        return self._number(self.lower)

    @property
    def max(self) -> float | None:
        return self._number(self.upper)

    @property
    def usual_max(self) -> float | None:
        return self._number(self.usual)

    @property
    def margin(self) -> float:
        """The factor by which the nearer hard limit is cleared: below 1 the check fails."""
        raw = self.subject.raw
        ratios = [math.inf]
        if self.lower is not None:
            ratios.append(_ratio(raw, self.lower.raw))
        if self.upper is not None:
            ratios.append(_ratio(self.upper.raw, raw))
        return min(ratios)

    @property
    def status(self) -> Status:
        if self.margin < 1 - 1e-9:
            return "fails"
        return "oversized" if self.usual is not None and self.subject.raw > self.usual.raw * (1 + 1e-9) else "ok"

    @property
    def hidden_failure(self) -> Amount | None:
        """What the subject's formula gives, if that would fail and only a pin in its place passes."""
        own = self.subject.replaces
        if self.subject.formula is None or not isinstance(own, int | float) or self.status == "fails":
            return None
        unpinned = replace(self, subject=replace(self.subject, value=own))
        return Amount(own, self.subject.unit) if unpinned.status == "fails" else None

    @property
    def pins(self) -> frozenset[str]:
        limits = (limit.pins for limit in (self.lower, self.upper) if isinstance(limit, Value))
        return self.subject.pins.union(*limits)

    @property
    def breach(self) -> Text:
        """The limit that a failing check breaks, in words."""
        too_low = self.lower is not None and self.subject.raw < self.lower.raw
        limit = Amount((self.min if too_low else self.max) or 0.0, self.subject.unit)
        return Text(
            "check.below" if too_low else "check.above",
            label=self.subject.label,
            name=self.name,
            value=self.subject.shown,
            limit=limit,
        )

    @property
    def limits(self) -> Text:
        """All its limits, in words."""
        limits = {"at_least": self.min, "at_most": self.max, "usual": self.usual_max}
        unit = self.subject.unit
        return listing([Text(f"check.{name}", limit=Amount(n, unit)) for name, n in limits.items() if n is not None])

    def _number(self, limit: Limit | None) -> float | None:
        return None if limit is None else limit.raw / self.subject.unit.scale


def _ratio(larger: float, smaller: float) -> float:
    if smaller > 0:
        return larger / smaller
    return math.inf if larger >= smaller else -math.inf


@dataclass(frozen=True)
class Rejected:
    """A standard size that was tried, with the first check that it failed."""

    candidate: Text | str
    check: Check
    steps: tuple[Entry, ...] = ()  # its working up to that check, where a report is to show it


@dataclass(frozen=True)
class Heading:
    text: Text
    level: int = 1  # 0 is as 1, without a number
    number: int | None = None  # where it is not the next one


@dataclass(frozen=True)
class Note:
    text: Text


@dataclass(frozen=True)
class Figure:
    """A place for the picture that the report knows by `name`."""

    name: str
    subject: object  # the dimensions that it shows


@dataclass(frozen=True)
class Headline:
    """Values for the summary."""

    names: tuple[str, ...]


Entry = Value | Check | Rejected | Heading | Note | Figure | Headline
