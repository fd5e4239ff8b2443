"""report.pdf."""

import re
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


def report_data(design: Design, lang: str) -> dict[str, Any]:
    given = design.title_block
    header = {"institution": given.institution, "author": given.author, "date": given.date or today(lang)}
    header["number"] = given.drawing_number
    return {
        "lang": lang[:2],
        "words": {word: Text(f"report.{word}").render(lang) for word in re.findall(r"words\.(\w+)", _template())},
        "header": {
            name: {"caption": Text(f"header.{name}").render(lang), "text": text} for name, text in header.items()
        },
        "summary": asdict(summarise(design, lang)),
        "rows": list(rows(design.entries, lang)),
    }


def write_report(design: Design, path: Path, lang: str) -> None:
    path.write_bytes(typeset(_template(), report_data(design, lang)))


def _template() -> str:
    return files("generator.report").joinpath("report.typ").read_text(encoding="utf-8")
