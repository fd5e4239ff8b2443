"""The design at a glance, for the report's first page and the results page."""

from dataclasses import dataclass

from sizing.core.design import Design
from sizing.core.entries import Check, Value
from sizing.text import Run, Symbol, Text, Wording, render, runs

Rich = list[str | dict[str, str]]  # plain text, and symbols as {"base": ..., "index": ...}


def rich(wording: Wording, lang: str) -> Rich:
    return [_run(run) for run in runs(wording, lang)]


def _run(run: Run) -> str | dict[str, str]:
    return run if isinstance(run, str) else {"base": run.base, "index": run.index}


@dataclass(frozen=True)
class Line:
    owner: str
    label: Rich
    symbol: Rich
    value: str
    name: str
    limits: str = ""
    status: str = ""
    verdict: str = ""


@dataclass(frozen=True)
class Summary:
    kind: str
    title: str
    ok: bool
    verdict: str
    problems: list[Rich]
    notes: list[Rich]
    values: list[Line]
    checks: list[Line]
    further_checks: str


def summarise(design: Design, lang: str) -> Summary:
    checks = design.main_checks
    further = len(design.checks) - len(checks)
    problems = [Text("check.breach_advice", breach=check.breach, advice=check.advice) for check in design.failing]
    return Summary(
        kind=Text(f"kind.{design.kind}").render(lang),
        title=design.title,
        ok=design.ok,
        verdict=design.verdict.render(lang),
        problems=[rich(problem, lang) for problem in problems],
        notes=[rich(note, lang) for note in design.notes],
        values=[value_line(value, lang) for value in design.headlines],
        checks=[check_line(check, lang) for check in checks],
        further_checks=Text("report.further_checks", count=further).render(lang) if further else "",
    )


def value_line(value: Value, lang: str, limits: str = "", status: str = "") -> Line:
    symbol = rich(Symbol.of(value.symbol), lang) if value.symbol else []
    verdict = Text(f"status.{status}").render(lang) if status else ""
    owner, shown = render(value.owner, lang), render(value.shown, lang)
    return Line(owner, rich(value.label, lang), symbol, shown, value.name, limits, status, verdict)


def check_line(check: Check, lang: str) -> Line:
    return value_line(check.subject, lang, check.limits.render(lang), check.status)
