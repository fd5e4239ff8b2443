"""The page on which an element's calculation is written."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING, TypedDict, Unpack

from sizing.core.entries import DOUBTFUL, Check, Entry, Figure, Heading, Headline, Limit, Note, Origin, Plain, Value
from sizing.core.errors import Conflict, Halt
from sizing.core.formula import Const, Expr
from sizing.core.pins import Pins
from sizing.core.rounding import round_middle
from sizing.core.units import ONE, Unit
from sizing.task.words import means
from sizing.text import Amount, Text, Wording

if TYPE_CHECKING:
    from sizing.catalogue.table import Cell
    from sizing.task.schema import Table

_ROUNDING = 1e-3  # a pin this close to an exact value is that value, rounded


class Marks(TypedDict, total=False):
    """What a step may say about its value beside the number."""

    symbol: str  # in formulas; the name, unless given
    label: str  # the name whose label it takes, if not its own
    source: Text
    basis: str
    departure: Text | None
    exact: bool  # fixed by geometry: a pin has to agree with it
    signed: bool  # may be zero or negative
    may_vanish: bool  # may be zero
    rests_on: str  # a pin of this scope that it was taken from, ahead of that pin's own value


@dataclass
class Record:
    """All entries of one calculation. `watch` sees each check as it is made; selection uses it."""

    pins: Pins
    entries: list[Entry] = field(default_factory=list)
    watch: Callable[[Check], None] | None = None
    choices: Sequence[Mapping[str, str | int]] = ()
    draft: bool = False  # pins on exact values are for the final page, and are ignored on this one


class Calc:
    """Writes values named `prefix.name`, whose labels are `topic.name` in the text catalogue.

    Numbers are passed in the unit given with them. Every value takes its pin, if it has one.
    """

    def __init__(self, record: Record, prefix: str = "", topic: str = "", owner: Wording = "") -> None:
        self.record, self.prefix, self.topic, self.owner = record, prefix, topic, owner

    def scope(self, prefix: str, topic: str = "", owner: Wording = "") -> Calc:
        return Calc(self.record, prefix, topic or prefix, owner or Text(f"part.{prefix}"))

    def scratch(self) -> Calc:
        """The same scope and pins on a page of its own, for trying something out."""
        return Calc(Record(self.record.pins, draft=True), self.prefix, self.topic, self.owner)

    def on(self, page: Calc) -> Calc:
        """This scope, writing where `page` does."""
        return Calc(page.record, self.prefix, self.topic, self.owner)

    @contextmanager
    def tabulating(self) -> Iterator[None]:
        """What is written meanwhile goes into a table of the report, with a row for each owner."""
        start = len(self.record.entries)
        yield
        for entry in self.record.entries[start:]:
            if isinstance(entry, Value):
                entry.tabulated = True

    def heading(self, text: Text, level: int = 1) -> None:
        self.record.entries.append(Heading(text, level))

    def note(self, text: Text) -> None:
        self.record.entries.append(Note(text))

    def figure(self, name: str, subject: object) -> None:
        self.record.entries.append(Figure(name, subject))

    def headline(self, *names: str) -> None:
        """Put values of this scope into the summary."""
        self.record.entries.append(Headline(tuple(map(self.full, names))))

    def offer(self, name: str, pins: Iterable[str | int]) -> None:
        """The standard sizes that a value could be pinned to. Only the first choice that is still open is kept."""
        if not self.record.choices and self.full(name) not in self.record.pins:
            self.record.choices = [{self.full(name): pin} for pin in pins]

    def pinned(self, name: str, unit: Unit = ONE, *, whole: bool = False) -> float | None:
        """A pin ahead of its value, for a selection that has to follow it."""
        return self.record.pins.number(self.full(name), unit, whole=whole)

    def pinned_word(self, name: str, options: Collection[str]) -> str | None:
        return self.record.pins.word(self.full(name), options)

    def given(self, name: str, task: Table, key: str, unit: Unit = ONE, **marks: Unpack[Marks]) -> Value:
        """A number of the task, or the schema's default for it."""
        return self._number(name, getattr(task, key), unit, task.origin(key), marks)

    def default(self, name: str, number: float, unit: Unit = ONE, **marks: Unpack[Marks]) -> Value:
        return self._number(name, number, unit, "default", marks)

    def table(self, name: str, cell: Cell, unit: Unit = ONE, **marks: Unpack[Marks]) -> Value:
        cited: Marks = {"source": cell.source, "basis": cell.basis, **marks}
        return self._number(name, cell.number, unit, "table", cited)

    def state(
        self, name: str, number: float | None, unit: Unit = ONE, origin: Origin = "computed", **marks: Unpack[Marks]
    ) -> Value:
        """A number that follows from a rule and not from a formula; `source` says which."""
        return self._number(name, number, unit, origin, marks)

    def derive(self, name: str, formula: Expr, unit: Unit = ONE, **marks: Unpack[Marks]) -> Value:
        pins = pins_of(formula) if self.record.pins.exist else frozenset()
        return self._number(name, formula.raw / unit.scale, unit, "computed", marks, formula, pins)

    def rounded(
        self, name: str, of: Expr, rule: Callable[[float], float], unit: Unit = ONE, **marks: Unpack[Marks]
    ) -> Value:
        """`of` after a rounding that `source` describes."""
        number = rule(of.raw / unit.scale) if math.isfinite(of.raw) else math.nan
        return self._number(name, number, unit, "computed", marks, pins=pins_of(of))

    def choose(self, name: str, between: tuple[Value, Value], **marks: Unpack[Marks]) -> Value:
        """A round figure in the middle of a range."""
        low, high = between
        unit = low.unit
        number = round_middle(low.raw / unit.scale, high.raw / unit.scale)
        cited: Marks = {"source": Text("rule.middle", low=low.shown, high=high.shown), **marks}
        return self._number(name, number, unit, "default", cited, pins=pins_of(low, high))

    def word(
        self,
        name: str,
        word: str,
        origin: Origin,
        options: Collection[str] | None = None,
        *,
        translated: bool = False,
        **marks: Unpack[Marks],
    ) -> Value:
        """A designation, or with `translated` a word that the text catalogue has under `word.`."""
        pin = None if self.record.draft and marks.get("exact") else self.record.pins.word(self.full(name), options)
        if pin is not None and marks.get("exact"):
            if not means(pin, word):
                self._disagree(name, word, frozenset())
            pin = word
        value = self._write(name, word, pin, ONE, origin, {"symbol": "", **marks}, None, frozenset())
        value.wording = Text(f"word.{value.value}") if translated else None
        return value

    def flag(self, name: str, truth: bool, **marks: Unpack[Marks]) -> Value:
        """Yes or no, which follows from other values: a pin has to agree with it."""
        pin = None if self.record.draft else self.record.pins.truth(self.full(name))
        if pin not in (None, truth):
            self._disagree(name, str(truth).lower(), frozenset())
        value = self._write(name, truth, pin, ONE, "computed", {"symbol": "", **marks}, None, frozenset())
        value.wording = Text("word.yes" if truth else "word.no")
        return value

    def check(
        self,
        value: Value,
        *,
        at_least: Limit | float | None = None,
        at_most: Limit | float | None = None,
        usual_up_to: Limit | float | None = None,
        advice: Text,
        basis: str = "",
        vital: bool = False,
        minor: bool = False,
    ) -> Check:
        """Hold a value against limits. Nothing can be computed past a `vital` check that fails."""
        lower, upper, usual = (
            Const(limit, value.unit) if isinstance(limit, int | float) else limit
            for limit in (at_least, at_most, usual_up_to)
        )
        check = Check(value, lower, upper, usual, advice, basis, minor)
        self.record.entries.append(check)
        if self.record.watch:
            self.record.watch(check)
        if vital and check.status == "fails":
            _stop(Text("check.breach_advice", breach=check.breach, advice=advice), check.pins)
        return check

    def require(self, possible: bool, cause: Text, *involved: Value) -> None:
        """Stop where the geometry is impossible, blaming the pins behind `involved`."""
        if not possible:
            _stop(cause, pins_of(*involved))

    def require_less(self, smaller: Value, larger: Value) -> None:
        cause = Text("error.not_less", small=smaller.name, a=smaller.shown, large=larger.name, b=larger.shown)
        self.require(smaller.raw < larger.raw, cause, smaller, larger)

    def written(self, name: str) -> Value:
        full = self.full(name)
        return next(e for e in reversed(self.record.entries) if isinstance(e, Value) and e.name == full)

    def full(self, name: str) -> str:
        return f"{self.prefix}.{name}"

    def _number(
        self,
        name: str,
        number: float | None,
        unit: Unit,
        origin: Origin,
        marks: Marks,
        formula: Expr | None = None,
        pins: frozenset[str] = frozenset(),
    ) -> Value:
        signed, may_vanish = marks.get("signed", False), marks.get("may_vanish", False)
        if "rests_on" in marks:
            pins |= {self.full(marks["rests_on"])}
        whole = isinstance(number, int) and unit is ONE
        pin = self.record.pins.number(self.full(name), unit, whole=whole, signed=signed, zero=may_vanish)
        if self.record.draft and marks.get("exact"):
            pin = None
        sound = number is None or (math.isfinite(number) and (signed or number > 0 or (may_vanish and number == 0)))
        if not sound and (pin is None or marks.get("exact")):
            _stop(Text("error.no_value", name=self.full(name), label=self._label(marks.get("label", name))), pins)
        if pin is not None and number is None and marks.get("exact"):
            self._disagree(name, "–", pins)
        if pin is not None and number is not None and marks.get("exact"):
            if not math.isclose(pin, number, rel_tol=_ROUNDING, abs_tol=1e-9):
                self._disagree(name, Amount(number, unit), pins)
            if not math.isclose(pin, number, rel_tol=1e-6, abs_tol=1e-9):
                self.note(Text("note.kept_exact", name=self.full(name), value=Amount(number, unit)))
            pin = number
        return self._write(name, number if sound else None, pin, unit, origin, marks, formula, pins)

    def _write(
        self,
        name: str,
        own: Plain,
        pin: Plain,
        unit: Unit,
        origin: Origin,
        marks: Marks,
        formula: Expr | None,
        pins: frozenset[str],
    ) -> Value:
        full, label, symbol = self.full(name), self._label(marks.get("label", name)), marks.get("symbol", name)
        if pin is not None:
            value = Value(
                full, pin, unit, "adopted", label, symbol, self.owner, formula, replaces=own, pins=frozenset([full])
            )
        else:
            basis = marks.get("basis", "")
            value = Value(full, own, unit, origin, label, symbol, self.owner, formula, marks.get("source"), pins=pins)
            value.basis, value.departure = basis if basis in DOUBTFUL else "", marks.get("departure")
        self.record.entries.append(value)
        return value

    def _disagree(self, name: str, own: Amount | str, pins: frozenset[str]) -> None:
        raise Conflict(Text("error.fixed", name=self.full(name), value=own), pins | {self.full(name)})

    def _label(self, name: str) -> Text:
        return _label(self.topic, name)


@cache
def _label(topic: str, name: str) -> Text:
    return Text(f"{topic}.{name}")


def proportion(rule: str, symbol: str = "", fixed: bool = True) -> Marks:
    """For a size that follows a rule of the project's own. A `fixed` one cannot be pinned to another figure."""
    marks: Marks = {"source": Text(f"proportion.{rule}"), "basis": "estimated", "exact": fixed}
    return marks | {"symbol": symbol} if symbol else marks


def pins_of(*formulas: Expr) -> frozenset[str]:
    leaves = (leaf for formula in formulas for leaf in formula.leaves())
    return frozenset().union(*(leaf.pins for leaf in leaves if isinstance(leaf, Value)))


def _stop(cause: Text, pins: frozenset[str]) -> None:
    raise Conflict(cause, pins) if pins else Halt(cause)
