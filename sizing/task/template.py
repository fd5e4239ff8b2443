"""A task in which `{column}` stands for a roster's cell. Cells go in as values, after the TOML has been read."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from sizing.core.errors import TaskError, at_key
from sizing.task.quantities import has_unit
from sizing.text import Text

_PLACE = re.compile(r"\{\{|\}\}|\{([^{}]+)\}")


def columns_of(template: object) -> Iterator[str]:
    if isinstance(template, str):
        yield from filter(None, _PLACE.findall(template))
    elif isinstance(template, Mapping | list):
        for entry in template.values() if isinstance(template, Mapping) else template:
            yield from columns_of(entry)


def filled(template: Any, cells: Mapping[str, str], key: str = "") -> Any:
    """Only a title may take an empty cell: leaving a key out would silently give it its default."""
    if isinstance(template, Mapping):
        return {name: filled(entry, cells, f"{key}.{name}".lstrip(".")) for name, entry in template.items()}
    if isinstance(template, list):
        return [filled(entry, cells, key) for entry in template]
    if not isinstance(template, str):
        return template
    if key.startswith("title"):
        return _PLACE.sub(lambda place: cells[place[1]] if place[1] else place[0][0], template)
    if empty := [column for column in columns_of(template) if not cells[column]]:
        raise TaskError(at_key(key, Text("error.empty_cell", column=empty[0])))
    # A cell's own unit takes the place of the template's.
    if (
        (lone := re.fullmatch(r"\{([^{}]+)\}([^{}]+)", template))
        and has_unit(f"1 {lone[2]}")
        and has_unit(cells[lone[1]])
    ):
        return cells[lone[1]]
    return _PLACE.sub(lambda place: cells[place[1]] if place[1] else place[0][0], template)
