"""report.pdf."""

from dataclasses import asdict
from importlib.resources import files
from pathlib import Path
from typing import Any

from generator.drawings.engine.frame import today
from generator.export.typeset import typeset
from generator.report.steps import rows
from generator.report.summary import summarise
from sizing.core.design import Design
from sizing.text import Text

_WORDS = (
    "name",
    "working",
    "results",
    "page",
    "design",
    "checks",
    "check",
    "rejected",
    "departure",
    "figure",
    "legend",
)


def report_data(design: Design, lang: str) -> dict[str, Any]:
    given = design.title_block
    header = {"institution": given.institution, "author": given.author, "date": given.date or today(lang)}
    header["number"] = given.drawing_number
    return {
        "lang": lang[:2],
        "words": {word: Text(f"report.{word}").render(lang) for word in _WORDS},
        "header": {
            name: {"caption": Text(f"header.{name}").render(lang), "text": text} for name, text in header.items()
        },
        "summary": asdict(summarise(design, lang)),
        "rows": list(rows(design.entries, lang)),
    }


def write_report(design: Design, path: Path, lang: str) -> None:
    template = files("generator.report").joinpath("report.typ").read_text(encoding="utf-8")
    path.write_bytes(typeset(template, report_data(design, lang)))
