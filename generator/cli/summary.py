"""A design as text for the terminal."""

from typing import TYPE_CHECKING, Any

import typer

from sizing.core.design import Design
from sizing.core.entries import Check, Heading, Rejected, Value
from sizing.text import Text, render

if TYPE_CHECKING:
    from generator.batch.row import Digest

_STYLES: dict[str, dict[str, Any]] = {
    "ok": {"fg": "green"},
    "oversized": {"fg": "yellow"},
    "fails": {"fg": "red", "bold": True},
}


def print_design(design: Design, lang: str) -> None:
    """A line per value, under the name by which it can be pinned."""
    width = max(map(len, design.values), default=0)
    lines = [typer.style(" – ".join(filter(None, (Text(f"kind.{design.kind}").render(lang), design.title))), bold=True)]
    for entry in design.entries:
        if isinstance(entry, Heading):
            lines += ["", typer.style(entry.text.render(lang), bold=entry.level <= 1, underline=entry.level > 1)]
        elif isinstance(entry, Value):
            marks = [Text(f"origin.{entry.origin}")] * (entry.origin == "adopted")
            marks += [Text(f"basis.{entry.basis}")] * bool(entry.basis)
            label = entry.label.render(lang) + "".join(f" [{mark.render(lang)}]" for mark in marks)
            lines.append(f"  {entry.name:<{width}}  {render(entry.shown, lang):<16}  {typer.style(label, dim=True)}")
        elif isinstance(entry, Check):
            verdict = Text(f"status.{entry.status}").render(lang)
            lines.append(
                typer.style(f"  → {entry.name}: {entry.limits.render(lang)}: {verdict}", **_STYLES[entry.status])
            )
        elif isinstance(entry, Rejected):
            line = Text("check.rejected", candidate=entry.candidate, breach=entry.check.breach)
            lines.append(typer.style(f"  × {line.render(lang)}", dim=True))
    typer.echo("\n".join(lines))
    print_verdict(design, lang)


def print_verdict(design: Design, lang: str, stderr: bool = False) -> None:
    for note in design.notes:
        typer.secho(note.render(lang), fg="yellow", err=stderr)
    for check in design.failing:
        typer.secho(
            Text("check.breach_advice", breach=check.breach, advice=check.advice).render(lang), fg="red", err=stderr
        )
    typer.secho(design.verdict.render(lang), fg="green" if design.ok else "red", bold=True, err=stderr)


def print_row(lang: str, done: int, count: int, name: str, digest: "Digest", kept: bool) -> None:
    """The progress of a batch."""
    verdict = Text(f"batch.{digest.verdict}").render(lang) + f" ({Text('batch.kept').render(lang)})" * kept
    lines = [f"[{done}/{count}] {name}: {verdict}", *(digest.messages if digest.verdict != "ok" else ())]
    typer.secho("\n    ".join(lines), fg="green" if digest.verdict == "ok" else "red", err=True)
