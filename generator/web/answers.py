"""A design, its alternatives and its errors, as the page shows them."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import sizing
from generator.options import HEADS, list_options
from generator.report.summary import check_line, rich, summarise, value_line
from sizing.core.entries import Check, Heading, Rejected, Value
from sizing.core.errors import Conflict, WordedError
from sizing.task.quantities import as_decimal
from sizing.text import Amount, Text, render, significant

_ALARMS = ("note.no_design", "note.pin_hides")  # which belong beside the verdict


def design_answer(task: Mapping[str, Any], lang: str) -> dict[str, Any]:
    design = sizing.solve(task)
    summary = summarise(design, lang)
    sections: list[dict[str, Any]] = [{"heading": summary.kind, "rows": []}]
    for entry in design.entries:
        rows = sections[-1]["rows"]
        if isinstance(entry, Heading) and entry.level <= 1:
            sections.append({"heading": entry.text.render(lang), "rows": []})
        elif isinstance(entry, Heading):
            rows.append({"heading": entry.text.render(lang)})
        elif isinstance(entry, Value):
            rows.append(_value(entry, lang))
        elif isinstance(entry, Check):
            rows.append(vars(check_line(entry, lang)))
        elif isinstance(entry, Rejected):
            rejected = Text("check.rejected", candidate=entry.candidate, breach=entry.check.breach)
            rows.append({"remark": rich(rejected, lang)})
    alarms = [note for note in design.notes if note.key in _ALARMS]
    return {
        "status": "fails" if not design.ok else "doubtful" if alarms else "ok",
        "verdict": summary.verdict,
        "advice": summary.problems + [rich(note, lang) for note in alarms],
        "notes": [rich(note, lang) for note in design.notes if note not in alarms],
        "headlines": [_value(value, lang) for value in design.headlines],
        "checks": [vars(line) for line in summary.checks],
        "sections": [section for section in sections if section["rows"]],
    }


def _value(value: Value, lang: str) -> dict[str, Any]:
    mark = Text(f"basis.{value.basis}").render(lang) if value.basis else ""
    pin = {"typed": _typed(value, lang), "unit": vars(value.unit), "is_word": isinstance(value.value, str)}
    if value.formula and isinstance(value.replaces, int | float):
        mark = f"{Text('web.calculated').render(lang)} {Amount(value.replaces, value.unit).render(lang)}"
    return vars(value_line(value, lang)) | {"mark": mark} | pin


def _typed(value: Value, lang: str) -> str:
    """What would pin it as it is, but for the unit."""
    if isinstance(value.value, bool | str) or value.value is None:
        return str(value.value).lower() if isinstance(value.value, bool) else value.value or ""
    return as_decimal(significant(value.value, lang))


def options_answer(task: Mapping[str, Any], rank: str, lang: str) -> dict[str, Any]:
    design, found = list_options(task, rank, lang)
    labels = {name: value.label for name, value in design.values.items()}
    return {
        "heads": [head.render(lang) for head in HEADS],
        "options": [
            asdict(option) | {"cells": [*option.cells(lang)[:-1], render(labels.get(option.check, option.check), lang)]}
            for option in found
        ],
    }


def problems_answer(error: WordedError, lang: str) -> dict[str, Any]:
    """Each problem with the dotted keys that it is about, where lists count from 1."""
    if isinstance(error, Conflict):
        keys = [f"adopt.{pin}" for pin in sorted(error.pins)]
        return {"problems": [{"keys": keys, "cause": error.cause.render(lang), "message": error.message(lang)}]}
    return {
        "problems": [
            {
                "keys": [problem.args["name"]] if problem.key == "error.at_key" else [],
                "cause": render(problem.args["cause"] if problem.key == "error.at_key" else problem, lang),
                "message": problem.render(lang),
            }
            for problem in error.problems
        ]
    }
