"""The recorded entries as rows of the report: the working on the left, the result on the right."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from generator.report.figures import draw_figure
from generator.report.formulas import Setter, amount, symbol
from generator.report.summary import rich
from sizing.core.entries import Check, Entry, Figure, Heading, Limit, Note, Rejected, Value
from sizing.core.formula import Op
from sizing.text import Amount, Text, Wording, render, significant

Row = dict[str, Any]

_COLUMNS = 5


def rows(entries: Sequence[Entry], lang: str) -> Iterator[Row]:
    values = (entry for entry in entries if isinstance(entry, Value))
    shared = {label for label, count in Counter(value.label for value in values).items() if count > 1}
    for section in _sections(entries):
        owners = Counter(entry.owner for entry in section if isinstance(entry, Value))
        for form, group in groupby(section, _form):
            if form == "rejected":
                yield from _rejections([entry for entry in group if isinstance(entry, Rejected)], lang)
            elif form == "table":
                yield _table(list(group), lang)
            else:
                yield from (row for entry in group if (row := _row(entry, shared, owners, lang)))


def _form(entry: Entry) -> str:
    value = entry.subject if isinstance(entry, Check) else entry
    return (
        "rejected" if isinstance(entry, Rejected) else "table" if isinstance(value, Value) and value.tabulated else ""
    )


def _table(entries: list[Entry], lang: str) -> Row:
    """A column for each owner, a few at a time, and a row for each value that any of them has."""
    columns: dict[Wording, dict[str, Value]] = {}
    order: list[str] = []
    for value in (entry for entry in entries if isinstance(entry, Value)):
        column = columns.setdefault(value.owner, {})
        if value.symbol not in order:
            order.insert(order.index(next(reversed(column))) + 1 if column else 0, value.symbol)
        column[value.symbol] = value
    checks = {entry.subject.owner: _check(entry, lang) for entry in entries if isinstance(entry, Check)}
    owners, parts = list(columns), []
    size = math.ceil(len(owners) / math.ceil(len(owners) / _COLUMNS))
    for group in (owners[start : start + size] for start in range(0, len(owners), size)):
        lines = []
        for name in order:
            if found := next((columns[owner][name] for owner in group if name in columns[owner]), None):
                cells = [_cell(columns[owner].get(name), lang) for owner in group]
                lines.append({"symbol": symbol(name), "unit": found.unit.pretty, "cells": cells})
        names = [next(iter(columns[owner].values())).name.rpartition(".")[0] for owner in group]
        verdicts = [checks.get(owner) for owner in group]
        parts.append(
            {"owners": [render(owner, lang) for owner in group], "names": names, "lines": lines, "checks": verdicts}
        )
    return {"type": "table", "parts": parts}


def _cell(value: Value | None, lang: str) -> str:
    if value is None or not isinstance(value.value, int | float):
        return ""
    return significant(value.value, lang, 4) + "*" * bool(value.basis) + "!" * (value.origin == "adopted")


def _sections(entries: Sequence[Entry]) -> list[list[Entry]]:
    sections: list[list[Entry]] = [[]]
    for entry in entries:
        sections += [[]] * isinstance(entry, Heading)
        sections[-1].append(entry)
    return sections


def _row(entry: Entry, shared: set[Text], owners: Counter[Wording], lang: str) -> Row | None:
    """A value says whose it is if other parts have one like it, and its section is mostly about something else."""
    match entry:
        case Heading():
            return {"type": "heading", "level": entry.level, "number": entry.number, "text": rich(entry.text, lang)}
        case Value():
            return _value(entry, entry.label in shared and 2 * owners[entry.owner] <= owners.total(), lang)
        case Check():
            return _check(entry, lang)
        case Note():
            return {"type": "note", "text": rich(entry.text, lang)}
        case Figure():
            return {
                "type": "figure",
                "svg": draw_figure(entry, lang),
                "caption": rich(Text(f"figure.{entry.name}"), lang),
            }
    return None


def _value(value: Value, with_owner: bool, lang: str) -> Row:
    owner = render(value.owner, lang)
    owner = owner[:1].lower() + owner[1:] if isinstance(value.owner, Text) else owner
    label = Text("report.of", label=value.label, owner=owner) if with_owner else value.label
    marks = [Text("origin.adopted")] * (value.origin == "adopted") + [Text(f"basis.{value.basis}")] * bool(value.basis)
    numeric = isinstance(value.shown, Amount)
    return {
        "type": "value",
        "name": value.name,
        "label": rich(label, lang),
        "marks": [mark.render(lang) for mark in marks],
        "working": _working(value, lang),
        "source": rich(source, lang) if (source := _source(value)) else None,
        "departure": rich(value.departure, lang) if value.departure else None,
        "result": _equation(value, lang) if numeric else None,
        "word": None if numeric else render(value.shown, lang),
    }


def _working(value: Value, lang: str) -> list[list[tuple[str, str]]]:
    """The sides of the equation: symbol, formula, numbers, result. A pinned value shows what its formula gave."""
    own = value.replaces if value.origin == "adopted" else value.value
    if value.formula is None or not isinstance(own, int | float):
        return []
    name, result = symbol(value.symbol), amount(own, value.unit, lang)
    formula, numbers = (Setter(lang, numbers).terms(value.formula) for numbers in (False, True))
    worked = [numbers] if isinstance(value.formula, Op) and numbers != formula else []
    return [[(name, name)], formula, *worked, [(result, result)]]


def _source(value: Value) -> Text | None:
    if value.origin == "adopted" and value.replaces not in (None, value.value):
        own = value.replaces
        return Text("report.pinned_over", own=Amount(own, value.unit) if isinstance(own, int | float) else str(own))
    if value.source:
        return Text("report.from_table", source=value.source) if value.origin == "table" else value.source
    return Text("origin.default") if value.origin == "default" else None


def _equation(value: Value, lang: str) -> str:
    return f"{symbol(value.symbol)} = {amount(value.raw / value.unit.scale, value.unit, lang)}"


def _check(check: Check, lang: str) -> Row:
    subject = check.subject

    def limit(bound: Limit) -> str:
        number = amount(bound.raw / subject.unit.scale, subject.unit, lang)
        return f"{symbol(bound.symbol)} = {number}" if isinstance(bound, Value) else number

    # Each relation is printed as it is, not as it ought to be.
    relations = []
    if check.lower:
        relations.append(
            f"{'<' if check.status == 'fails' and subject.raw < check.lower.raw else '>='} {limit(check.lower)}"
        )
    if check.upper:
        relations.append(
            f"{'>' if check.status == 'fails' and subject.raw > check.upper.raw else '<='} {limit(check.upper)}"
        )
    remarks = [Text("check.usual", limit=Amount(check.usual_max, subject.unit))] if check.usual_max is not None else []
    remarks += [check.advice] * (check.status == "fails")
    return {
        "type": "check",
        "name": check.name,
        "relations": [f"{_equation(subject, lang)} {relation}" for relation in relations or [""]],
        "remarks": [rich(remark, lang) for remark in remarks],
        "marks": [Text("report.limit_is", basis=Text(f"basis.{check.basis}")).render(lang)] if check.basis else [],
        "status": check.status,
        "verdict": Text(f"status.{check.status}").render(lang),
    }


def _rejections(rejected: list[Rejected], lang: str) -> Iterator[Row]:
    lines = [
        {
            "candidate": render(tried.candidate, lang),
            "label": rich(tried.check.subject.label, lang),
            "relations": _check(tried.check, lang)["relations"],
        }
        for tried in rejected
    ]
    yield {"type": "rejected", "lines": lines}
    if steps := [step for step in rejected[-1].steps if isinstance(step, Value)]:
        yield {
            "type": "heading",
            "level": 2,
            "text": rich(Text("report.last_tried", candidate=rejected[-1].candidate), lang),
        }
        yield from ({**row, "tried": True, "departure": None} for row in rows(steps, lang))
        turned_down = {"status": "oversized", "verdict": Text("report.turned_down").render(lang), "remarks": []}
        yield _check(rejected[-1].check, lang) | turned_down
        yield {"type": "heading", "level": 2, "text": rich(Text("report.chosen"), lang)}
