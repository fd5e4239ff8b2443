"""A design as text for the terminal."""

from rich.console import Console
from rich.text import Text as Styled

from sizing.core.design import Design
from sizing.core.entries import Check, Heading, Rejected, Value
from sizing.text import Text, render

_COLOURS = {"ok": "green", "oversized": "yellow", "fails": "bold red"}


def print_design(design: Design, lang: str) -> None:
    """A line per value, under the name by which it can be pinned."""
    width = max(map(len, design.values), default=0)
    page = Styled(" – ".join(filter(None, (Text(f"kind.{design.kind}").render(lang), design.title))) + "\n", end="")
    page.stylize("bold")
    for entry in design.entries:
        if isinstance(entry, Heading):
            page.append(f"\n{entry.text.render(lang)}\n", "bold" if entry.level == 1 else "underline")
        elif isinstance(entry, Value):
            marks = [Text(f"origin.{entry.origin}")] * (entry.origin == "adopted")
            marks += [Text(f"basis.{entry.basis}")] * bool(entry.basis)
            page.append(f"  {entry.name:<{width}}  {render(entry.shown, lang):<16}  ")
            page.append(entry.label.render(lang) + "".join(f" [{mark.render(lang)}]" for mark in marks) + "\n", "dim")
        elif isinstance(entry, Check):
            verdict = Text(f"status.{entry.status}").render(lang)
            page.append(f"  → {entry.name}: {entry.limits.render(lang)}: {verdict}\n", _COLOURS[entry.status])
        elif isinstance(entry, Rejected):
            line = Text("check.rejected", candidate=entry.candidate, breach=entry.check.breach)
            page.append(f"  × {line.render(lang)}\n", "dim")
    Console(soft_wrap=True, highlight=False).print(page)
    print_verdict(design, lang)


def print_verdict(design: Design, lang: str, stderr: bool = False) -> None:
    console = Console(soft_wrap=True, highlight=False, stderr=stderr)
    for note in design.notes:
        console.print(Styled(note.render(lang), "yellow"))
    for check in design.failing:
        console.print(Styled(Text("check.breach_advice", breach=check.breach, advice=check.advice).render(lang), "red"))
    console.print(Styled(design.verdict.render(lang), "bold green" if design.ok else "bold red"))
