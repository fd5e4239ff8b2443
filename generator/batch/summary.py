"""`summary.csv` and the summary page. Rows are read one by one, so a long roster takes no more memory."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from generator.batch.row import Digest
from generator.export.folder import Manifest, move_in, staging, writing
from generator.export.spreadsheet import write_csv
from generator.report.page import page_template
from sizing.text import Text, significant


@dataclass(frozen=True)
class Line:
    name: str
    folder: str
    digest: Digest


def write_summary(lines: Callable[[], Iterator[Line]], title: str, folder: Path, lang: str, delimiter: str) -> None:
    """The roster's `delimiter` tells what its user's spreadsheet expects; that of a workbook is unknown."""
    found: dict[str, tuple[str, str, str]] = {}
    counts = Counter[str]()
    for line in lines():
        counts[line.digest.verdict] += 1
        found |= {name: (part, label, unit) for name, (part, label, _, unit) in line.digest.values.items()}
    parts = Counter(part for part, _, _ in found.values())
    columns = {name: heads for part in parts for name, heads in found.items() if heads[0] == part}
    style = {";": "sr", ",": "en"}.get(delimiter, lang)

    def figure(value: float | str, style: str, digits: int = 6) -> str:
        if isinstance(value, str):  # a bolt class of 4.8 would become a date where the comma is decimal
            return value.replace(".", ",") if style != "en" and re.fullmatch(r"\d+\.\d+", value) else value
        return significant(value, style, digits).replace("−", "-")

    def rows() -> Iterator[list[str]]:
        heads = [Text(f"batch.{word}").render(lang) for word in ("row", "folder", "verdict", "failing", "messages")]
        yield heads + [f"{name} [{unit}]" if unit else name for name, (*_, unit) in columns.items()]
        for line in lines():
            d = line.digest
            cells = [
                line.name,
                line.folder,
                Text(f"batch.{d.verdict}").render(lang),
                ", ".join(d.failing),
                " ".join(d.messages),
            ]
            yield cells + [figure(d.values[name][2], style) if name in d.values else "" for name in columns]

    with writing(folder), staging(folder) as stage:
        write_csv(rows(), stage / "summary.csv", style)
        page = page_template("summary.html", lang).stream(
            title=title,
            lines=lines(),
            columns=columns,
            parts=parts,
            counts=counts,
            figure=lambda value: figure(value, lang, 4),
        )
        page.dump(str(stage / "index.html"), "utf-8", "replace")
        move_in(stage, folder, Manifest("", dict.fromkeys(("summary.csv", "index.html"), "summary")), ())
