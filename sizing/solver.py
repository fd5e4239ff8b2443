"""From a task to its design."""

import os
from collections.abc import Mapping
from typing import Any

from sizing.core.calc import Calc, Record
from sizing.core.design import Design, TitleBlock
from sizing.core.entries import Check, Value
from sizing.core.errors import Halt, TaskError, at_key
from sizing.core.pins import Pins
from sizing.kinds import KINDS, load_kind
from sizing.task.reader import read_file, validate
from sizing.task.words import read_word
from sizing.text import Text


def solve(task: str | os.PathLike[str] | Mapping[str, Any]) -> Design:
    """Size and check a task, given as the path of its file or as a mapping of the same keys.

    Bad input raises `TaskError`. A design that fails a check, or cannot be finished, has `ok` false.
    """
    table = task if isinstance(task, Mapping) else read_file(task)
    name = kind_of(table)
    kind = load_kind(name)
    keys = validate(kind.schema, table)
    record = Record(Pins(keys.adopt))
    calc = Calc(record)
    try:
        geometry = kind.calculate(calc, keys)
    except Halt as halt:
        geometry = None
        calc.note(Text("note.no_design", cause=halt.cause))
    names = [entry.name for entry in record.entries if isinstance(entry, Value)]
    if geometry is not None:
        record.pins.refuse_unused(names)
    elif unreached := record.pins.unused(names):
        calc.note(Text("note.pins_unreached", pins=", ".join(unreached)))
    for check in [entry for entry in record.entries if isinstance(entry, Check)]:
        if own := check.hidden_failure:
            calc.note(Text("note.pin_hides", name=check.name, pin=check.subject.shown, own=own))
    title_block = TitleBlock(**keys.title_block.model_dump()) if keys.title_block else TitleBlock()
    return Design(name, keys.title, title_block, tuple(record.entries), geometry, record.choices)


def kind_of(table: Mapping[str, Any]) -> str:
    typed = [entry for key, entry in table.items() if str(key).strip().lower() == "kind"]
    if not typed:
        raise TaskError(at_key("kind", Text("error.missing_kind", options=", ".join(KINDS))))
    try:
        return read_word(typed[0], KINDS)
    except TaskError as error:
        raise TaskError(at_key("kind", error.problems[0])) from None
