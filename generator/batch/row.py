"""The job of one row. It takes a task and returns files, so it needs no disk in common with its caller."""

import tempfile
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import generator
import sizing
from generator.export.folder import read_manifest
from generator.export.result import json_bytes
from generator.worker import Crash
from sizing.core.design import FORMAT, Design
from sizing.core.errors import TaskError, WordedError
from sizing.text import Text, render

Verdict = Literal["ok", "fails", "bad_input", "unverified", "crashed"]

_KERNEL = threading.Lock()  # a Dask worker may have several threads, and the kernel is for one


@dataclass(frozen=True)
class Order:
    task: Mapping[str, Any]
    lang: str
    size_only: bool


@dataclass(frozen=True)
class Digest:
    """What the summary says of a row. `values` are by name, each with its part, label, figure and unit."""

    verdict: Verdict
    failing: list[str] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)
    values: dict[str, tuple[str, str, float | str, str]] = field(default_factory=dict)
    is_built: bool = False


@dataclass(frozen=True)
class Outcome:
    digest: Digest
    files: Mapping[str, tuple[str, bytes]]  # the group and the content of each


def run_row(order: Order) -> Outcome:
    try:
        design = sizing.solve(order.task)
        files = {"result.json": ("always", json_bytes(design.to_dict(order.lang)))}
        if order.size_only:
            return Outcome(_digest(design, order.lang, is_built=False), files)
        with _KERNEL, tempfile.TemporaryDirectory(prefix="pogon-") as work:
            try:
                generator.build(design, work, lang=order.lang)
                digest = _digest(design, order.lang, is_built=True)
            except generator.VerificationError as error:
                digest = Digest(
                    "unverified", messages=[fault.render(order.lang) for fault in error.problems[:-1] or error.problems]
                )
            written = read_manifest(Path(work)).files
            return Outcome(
                digest, files | {name: (group, Path(work, name).read_bytes()) for name, group in written.items()}
            )
    except Exception as error:
        return stopped(error if isinstance(error, WordedError) else Crash.of(error), order)


def stopped(error: WordedError, order: Order) -> Outcome:
    """A result with no values, whose notes say why."""
    messages = error.message(order.lang).splitlines()
    result = {"format": FORMAT, "kind": str(order.task.get("kind", "")), "title": "", "ok": False}
    content = result | {"values": {}, "checks": {}, "rejected": [], "notes": messages}
    digest = Digest("bad_input" if isinstance(error, TaskError) else "crashed", messages=messages)
    return Outcome(digest, {"result.json": ("always", json_bytes(content))})


def _digest(design: Design, lang: str, is_built: bool) -> Digest:
    advice = [Text("check.breach_advice", breach=check.breach, advice=check.advice) for check in design.failing]
    values: dict[str, tuple[str, str, float | str, str]] = {}
    for value in design.headlines:
        figure = (
            value.value if type(value.value) in (int, float) and value.value is not None else render(value.shown, lang)
        )
        values[value.name] = render(value.owner, lang), value.label.render(lang), figure, value.unit.pretty
    messages = [text.render(lang) for text in (*advice, *design.notes)]
    return Digest("ok" if design.ok else "fails", [check.name for check in design.failing], messages, values, is_built)
