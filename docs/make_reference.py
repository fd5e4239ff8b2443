"""Writes keys.md and values.md from the code: `make reference`."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import sizing
from sizing.belt.choice import FAMILIES
from sizing.kinds import KINDS, sample_file
from sizing.task.keys import Key, keys_of
from sizing.text import render, significant

DOCS = Path(__file__).parent
MADE = "Made from the code by `make reference`."
_LONGEST_LIST = 10


def _table(*rows: Sequence[str]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]))


def _takes(key: Key) -> str:
    words = [f"`{option}`" for option in key.options]
    if key.shape == "choice":
        return ", ".join(words if len(words) <= _LONGEST_LIST else [*words[:3], f"… ({len(words)} in all)"])
    if key.shape == "number":
        low, high = (None if end is None else significant(end, "en") for end in key.ends)
        span = f"{low} to {high}" if low and high else f"up to {high}" if high else ""
        return " or ".join([f"{span} {key.unit.name}".strip() or "number", *words])
    if key.shape in ("list", "map"):
        entries = f"{key.length or ''} {'in a list' if key.shape == 'list' else 'by name'}"
        return f"{_takes(key.inner[0])}, {entries.strip()}"
    return {"flag": "`true`, `false`"}.get(key.shape, key.shape)


def _key_rows(keys: Sequence[Key], above: str = "") -> Iterator[list[str]]:
    for key in keys:
        default = key.default
        shown = significant(default, "en") if type(default) in (int, float) else f"`{default}`" if default else ""
        shown = "required" if key.required else f"`{default}`".lower() if isinstance(default, bool) else shown
        yield [f"`{above}{key.name}`", _takes(key), shown, f"{render(key.label, 'en')}. {render(key.help, 'en')}"]
        entry, path = key, f"{above}{key.name}"
        while entry.shape in ("list", "map"):
            entry, path = entry.inner[0], path + ("[]" if entry.shape == "list" else ".NAME")
        yield from _key_rows(entry.inner, f"{path}.")


def keys_page() -> str:
    heads, everywhere = ("Key", "Takes", "Default", "Meaning"), ("title", "title_block")
    shared = [key for key in keys_of("key") if key.name in everywhere]
    parts = ["# Keys", f"{MADE} [Tasks](tasks.md) says how to type them. A figure needs its unit.", "## Every kind"]
    parts.append(_table(heads, *_key_rows(shared)))
    for kind in KINDS:
        own = sorted((key for key in keys_of(kind) if key.name not in everywhere), key=lambda key: not key.required)
        parts += [f"## `{kind}`", _table(heads, *_key_rows(own))]
    return "\n\n".join(parts) + "\n"


def _tasks() -> Iterator[dict[str, Any]]:
    """Between them they take each way through the calculations."""
    samples = {kind: tomllib.loads(sample_file(kind)) for kind in KINDS}
    yield from samples.values()
    fatigue = {"stress": "12 MPa", "cycles": 1e7, "exponent": 8, "life": "1000 h"}
    yield from (samples["belt_drive"] | {"belt": belt, "ratio": 5, "fatigue": fatigue} for belt in FAMILIES)
    yield tomllib.loads(re.sub(r"^# (?!gear\.|A\.)", "", sample_file("shaft"), flags=re.M))
    yield samples["chain_drive"] | {"power": "60 kW", "speed": "60 rpm"}
    yield from (tomllib.loads(path.read_text(encoding="utf-8")) for path in sorted(DOCS.parent.glob("examples/*.toml")))


def values_page() -> str:
    topics: dict[str, tuple[dict[str, None], dict[str, list[str]]]] = {}
    for design in map(sizing.solve, _tasks()):
        for name, value in design.values.items():
            prefix, _, own = name.rpartition(".")
            prefixes, rows = topics.setdefault(value.label.key.partition(".")[0], ({}, {}))
            prefixes[prefix] = None
            row = rows.setdefault(own, [f"`{own}`", value.unit.name, value.label.render().replace("|", "\\|"), ""])
            row[3] = "yes" if name in design.checks else row[3]
    parts = [
        "# Names of values",
        f"{MADE} A value is named `PREFIX.name`, in `result.json` and in `[adopt]` alike. The prefix is its part, or "
        "the name that the task gives to a station, gear, stage or shaft. These are the names that the samples and "
        "examples lead to; `pogon size` shows those of any task.",
    ]
    for topic, (prefixes, rows) in topics.items():
        some = ", ".join(f"`{prefix}`" for prefix in list(prefixes)[:_LONGEST_LIST])
        heads = ("Name", "Unit", "Meaning", "Checked")
        parts += [
            f"## {topic}",
            f"Under {some}{' and others' * (len(prefixes) > _LONGEST_LIST)}.",
            _table(heads, *rows.values()),
        ]
    return "\n\n".join(parts) + "\n"


PAGES = {"keys.md": keys_page, "values.md": values_page}

if __name__ == "__main__":
    for name, page in PAGES.items():
        (DOCS / name).write_text(page(), encoding="utf-8", newline="\n")
