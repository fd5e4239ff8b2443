"""What the page starts from: its words, the form of each kind, and tasks as it holds them."""

import datetime
import math
import tomllib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any

from generator import options
from sizing.core.pins import flatten
from sizing.kinds import KINDS, sample_file
from sizing.solver import kind_of
from sizing.task.keys import Key, keys_of, option_name
from sizing.text import Text, render, significant
from sizing.text.catalogue import templates


@cache
def setup(lang: str) -> dict[str, Any]:
    starts = []
    for letter in "ab":
        text = files("generator.examples").joinpath(f"drive_{letter}.toml").read_text(encoding="utf-8")
        starts.append(("assignment", f"variant_{letter}", Text("serve.variant", letter=letter.upper()), text))
    starts += [("elements", kind, Text(f"kind.{kind}"), sample_file(kind)) for kind in KINDS]
    return {
        "words": {key[4:]: Text(key).render(lang) for key in templates() if key.startswith("web.")},
        "starts": [
            {"group": group, "id": stem, "name": name.render(lang), "task": as_held(tomllib.loads(text))}
            for group, stem, name, text in starts
        ],
        "forms": {kind: _field(Key("table", inner=keys_of(kind)), lang) for kind in KINDS},
        "with_options": list(options.KINDS),
    }


def _field(key: Key, lang: str) -> dict[str, Any]:
    default = key.default
    if isinstance(default, int | float) and not isinstance(default, bool):
        default = significant(default, lang)
    return {
        "shape": key.shape,
        "name": key.name,
        "label": render(key.label, lang),
        "help": render(key.help, lang),
        "required": key.required,
        "default": default,
        "unit": vars(key.unit),
        "options": [[option, render(option_name(option), lang)] for option in key.options],
        "inner": [_field(inner, lang) for inner in key.inner],
        "length": key.length,
    }


def as_held(table: Mapping[str, Any]) -> dict[str, Any]:
    """The same task in JSON's types, with its keys as the form spells them and its pins by dotted names."""
    kind = kind_of(table)
    apart = (Key("text", "kind"), Key("text", "format"), Key("text", "adopt"))
    task: dict[str, Any] = _held(table, Key("table", inner=keys_of(kind) + apart)) | {"kind": kind}
    pins = list(flatten(task["adopt"])) if isinstance(task.get("adopt"), Mapping) else []
    return task | {"adopt": dict(pins)} if pins and len(dict(pins)) == len(pins) else task


def _held(value: Any, key: Key | None) -> Any:
    entry = key.inner[0] if key and key.shape in ("list", "map") else None
    if isinstance(value, Mapping):
        known = {inner.name: inner for inner in key.inner} if key and key.shape == "table" else {}
        lowered = [name.strip().lower() for name in value]
        names = [
            low if low in known and lowered.count(low) == 1 else name for name, low in zip(value, lowered, strict=True)
        ]
        return {name: _held(one, known.get(name, entry)) for name, one in zip(names, value.values(), strict=True)}
    if isinstance(value, list):
        return [_held(one, entry) for one in value]
    beyond_json = isinstance(value, int | float) and not (abs(value) < 2**53 and math.isfinite(value))
    return str(value) if beyond_json or isinstance(value, datetime.date | datetime.time) else value
